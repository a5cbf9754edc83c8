//! The words in a picture.

use wedgecolor::{Family, Model, NO_COLOR, Property};

use crate::palette::Palette;
use crate::panel::{Mark, Panel};
use crate::svg::shorten;
use crate::violation::Violation;
use crate::{Plot, spell};

/// The widths in pixels beyond which the names of colors and the fields of a row are cut short.
pub(crate) const NAME_WIDTH: f64 = 160.0;
const FIELD_WIDTH: f64 = 1500.0;

/// A number with its noun: "1 row", "2 rows".
pub(crate) fn count(n: usize, noun: &str) -> String {
    let plural = if n == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", spell::whole(n as i128))
}

/// What one row of `family` is called.
pub(crate) fn noun(family: Family) -> &'static str {
    match family {
        Family::Intervals => "interval",
        Family::Wedges => "wedge",
        Family::Bottomless => "bottomless rectangle",
        Family::Octants => "octant",
        _ => "point",
    }
}

/// What the whole picture shows, and whether the threshold holds.
pub(crate) fn summary(plot: &Plot, panels: &[Panel], palette: &Palette) -> String {
    let shown = panels.iter().map(|panel| panel.marks.len()).sum();
    let mut text = count(shown, noun(plot.family()));
    if !palette.swatches.is_empty() {
        text += &format!(" in {}", count(palette.swatches.len(), "color"));
    }
    if panels.len() > 1 {
        text += &format!(", {}", count(panels.len(), "group"));
    }
    match panels.iter().map(|panel| panel.hidden).sum::<usize>() {
        0 => {}
        hidden => {
            text += &format!(
                " ({} more outside the window)",
                spell::whole(hidden as i128)
            )
        }
    }
    if plot.even {
        text += ", coordinates evenly spaced";
    }
    match verdict(plot, panels) {
        Some(verdict) => format!("{text}. {verdict}."),
        None => text + ".",
    }
}

/// What came of the check, if there was one.
fn verdict(plot: &Plot, panels: &[Panel]) -> Option<String> {
    let failed = panels
        .iter()
        .filter(|panel| panel.violation.is_some())
        .count();
    let scope = |at_all_times: &str| match failed {
        0 if !is_offline(plot) => at_all_times.to_owned(),
        1.. if panels.len() > 1 => format!(" in {}", count(failed, "group")),
        _ => String::new(),
    };
    let (article, verb) = if failed == 0 {
        ("no", "holds")
    } else {
        ("a", "fails")
    };
    let fault = |name| format!("There is {article} {name}{}", scope(" at any prefix"));
    let outcome = format!("{verb}{}", scope(" at every prefix"));
    let threshold = plot.threshold.unwrap_or(2);
    Some(match (plot.property, plot.threshold) {
        (None, None) => return None,
        (None | Some(Property::TwoColors), _) => format!("Threshold {threshold} {outcome}"),
        (Some(Property::ConflictFree), _) => fault("conflict"),
        (Some(Property::AllDistinct), None | Some(2)) => fault("clash"),
        (Some(property), _) => format!("Threshold {threshold} for {property} {outcome}"),
    })
}

fn is_offline(plot: &Plot) -> bool {
    plot.model.unwrap_or(plot.family().default_model()) == Model::Offline
}

/// What is wrong in a panel.
pub(crate) fn violation(plot: &Plot, panel: &Panel, violation: &Violation) -> String {
    let family = plot.family();
    let rows = count(violation.rows.len(), noun(family));
    let colors = match violation.color {
        NO_COLOR => format!("without {}", plot.property.unwrap_or_default()),
        color => format!("all of {}", shorten(&(plot.color_name)(color), NAME_WIDTH)),
    };
    let range = if family == Family::Intervals {
        "stretch"
    } else {
        noun(family.dual())
    };
    let range = if violation.visible {
        format!("the marked {range}")
    } else {
        format!("one {range} outside the window")
    };
    let verb = match (family.is_points(), violation.rows.len()) {
        (true, 1) => "lies in",
        (true, _) => "lie in",
        (false, 1) => "covers",
        (false, _) => "cover",
    };
    let mut text = format!("{rows}, {colors}, {verb} {range}");
    if !is_offline(plot) {
        text += &format!(
            " once row {} has arrived",
            (plot.row_number)(violation.after_row)
        );
    }
    if panel.moment() < panel.marks.len() {
        text += ". Pale rows come later";
    }
    text + "."
}

/// The text on or beside a mark.
pub(crate) fn label(plot: &Plot, mark: &Mark) -> String {
    match &plot.label {
        Some(label) => label(mark.row),
        None => (plot.row_number)(mark.row).to_string(),
    }
}

/// The lines to show when the pointer is over a mark.
pub(crate) fn hover(plot: &Plot, mark: &Mark) -> String {
    let mut lines = vec![format!("row {}", (plot.row_number)(mark.row))];
    if let Some(fields) = &plot.fields {
        let line = |(name, value)| shorten(&format!("{name}: {value}"), FIELD_WIDTH);
        lines.extend(fields(mark.row).into_iter().map(line));
    } else {
        let line = |(column, name)| format!("{name}: {}", (plot.values)((mark.row, column)));
        lines.extend(plot.family().columns().iter().enumerate().map(line));
        if mark.color != NO_COLOR {
            lines.push(shorten(&(plot.color_name)(mark.color), FIELD_WIDTH));
        }
    }
    lines.join("\n")
}
