//! The verdict in words.

use std::collections::BTreeSet;

use wedgecolor::{Model, NO_COLOR, Property, Report, Witness};
use wedgecolor_table::{Table, quoted};

use crate::summary::{self, Summarize, count};

/// The most rows of a witness that are listed.
const LISTED_ROWS: usize = 20;

/// A line for the verdict, and another for the witness if there is one.
pub fn verdict(table: &Table, report: &Report<i64>, model: Model) -> String {
    let Report {
        property,
        threshold,
        ..
    } = *report;
    let size = format!("{}, {}", table.intake.size(), count(report.colors, "color"));
    let outcome = if report.proper { "holds" } else { "fails" };
    let heading = match (property, report.proper) {
        (Property::TwoColors, _) => format!("Threshold {threshold} {outcome}"),
        (Property::AllDistinct, true) if threshold == 2 => "No two rows clash".into(),
        (Property::AllDistinct, false) if threshold == 2 => "Two rows clash".into(),
        (Property::ConflictFree, true) => "Conflict-free".into(),
        (Property::ConflictFree, false) => "Not conflict-free".into(),
        _ => format!("Threshold {threshold} {outcome} for {property}"),
    };
    let Some(witness) = &report.witness else {
        let guarantee = summary::guarantee(table.layout.family, model, property, threshold);
        return format!("{heading}: {size}; {guarantee}.\n");
    };
    let lowest = match property {
        Property::ConflictFree => String::new(),
        Property::AllDistinct if threshold == 2 => String::new(),
        _ => format!(
            "; the lowest threshold that holds is {}",
            witness.rows.len() + 1
        ),
    };
    let rows = witness
        .clash
        .as_ref()
        .map_or(&witness.rows[..], |pair| pair);
    let (place, fault) = (
        place(table, witness, rows, model),
        fault(table, witness, rows, property, model),
    );
    format!("{heading}: {size}{lowest}.\n{place}, and {fault}.\n")
}

/// Which rows meet, where and when.
fn place(table: &Table, witness: &Witness<i64>, rows: &[usize], model: Model) -> String {
    let numbers = rows
        .iter()
        .take(LISTED_ROWS)
        .map(|&row| table.row_number(row).to_string());
    let mut listed = numbers.collect::<Vec<_>>().join(", ");
    if rows.len() > LISTED_ROWS {
        listed += &format!(" and {} more", rows.len() - LISTED_ROWS);
    }
    let range: Vec<String> = table
        .range_of(witness)
        .iter()
        .map(|(name, kind, value)| format!("{name} = {}", kind.format(value)))
        .collect();
    let (noun, relation) = match (rows.len(), table.layout.family.is_points()) {
        (1, true) => ("Row", "lies alone in the range with"),
        (1, false) => ("Row", "alone covers"),
        (_, true) => ("Rows", "lie in the range with"),
        (_, false) => ("Rows", "cover"),
    };
    let group = table.group_name(witness.group.unwrap_or(0));
    let group = group.map_or(String::new(), |name| format!(" of group {}", quoted(name)));
    let when = match model {
        Model::Offline => String::new(),
        _ if witness.clash.is_some() => String::new(),
        _ => format!(
            " once row {} has arrived",
            table.row_number(witness.after_row)
        ),
    };
    format!(
        "{noun} {listed}{group} {relation} {}{when}",
        range.join(", ")
    )
}

/// What is wrong with their colors.
fn fault(
    table: &Table,
    witness: &Witness<i64>,
    rows: &[usize],
    property: Property,
    model: Model,
) -> String {
    let labels: BTreeSet<_> = rows.iter().map(|&row| table.labels[row]).collect();
    let first = table.labels[rows[0]];
    let name = || quoted(&table.label_names()[first as usize]);
    // Semi-online, a row may have been waiting for the color that it has now.
    let is_settled = model != Model::SemiOnline;
    match property {
        _ if rows.len() == 1 => "has no color".into(),
        _ if witness.clash.is_some() => format!("both have the color {}", name()),
        _ if is_settled && labels.len() == 1 && first != NO_COLOR => {
            format!("all have the color {}", name())
        }
        Property::ConflictFree => "none has a color of its own".into(),
        Property::Distinct(3..) if is_settled => {
            let colors = labels.iter().filter(|&&label| label != NO_COLOR).count();
            format!("have only {}", count(colors, "color"))
        }
        Property::Distinct(3..) => "have too few colors by then".into(),
        _ => "no two of them have different colors".into(),
    }
}
