//! Results in plain words.

use wedgecolor::{Family, Load, Model, Property};
use wedgecolor_table::Intake;

use crate::advice::worded;
use crate::progress;

/// A number with its noun: "1 row", "2 rows".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// What a threshold promises of a property.
pub fn guarantee(family: Family, model: Model, property: Property, threshold: usize) -> String {
    let rows = match property {
        Property::ConflictFree => "rows".into(),
        _ => format!("{threshold} or more rows"),
    };
    let wherever = match family {
        Family::LinePoints => format!("wherever an interval holds {rows}"),
        Family::WedgePoints => format!("wherever a wedge holds {rows}"),
        Family::BottomlessPoints => format!("wherever a bottomless rectangle holds {rows}"),
        Family::OctantPoints => format!("wherever an octant holds {rows}"),
        _ => format!("wherever {rows} overlap"),
    };
    let promise = match property {
        Property::Distinct(colors) if colors as usize > threshold => {
            &format!("they have {colors} colors or all differ")
        }
        Property::Distinct(colors @ 3..) => &format!("they have at least {colors} colors"),
        Property::AllDistinct => "no two have the same color",
        Property::ConflictFree => "one of them has a color of its own",
        _ if model == Model::SemiOnline => "two of them already have different colors",
        _ => "they are not all one color",
    };
    match model {
        Model::Offline => format!("{wherever}, {promise}"),
        _ => format!("{wherever}, at any point in their arrival, {promise}"),
    }
}

/// How even the load is on this many colors, without a full stop.
pub fn load(load: Load, colors: usize) -> String {
    let least = load.depth.div_ceil(colors.max(1));
    let busiest = format!("the busiest color has {} at once", count(load.peak, "row"));
    // Rows without a color count toward the depth, and so the peak can be under its share of that.
    let mut words = match load.peak.checked_sub(least) {
        Some(_) => format!("{busiest}, and {least} is the least possible"),
        None => format!("{busiest}, of {} with or without a color", load.depth),
    };
    if load.excess > load.peak.saturating_sub(least) {
        words += &format!(" (one group is {} over its own least)", load.excess);
    }
    words
}

/// What a run has read, in words.
pub trait Summarize {
    /// Prints the summary: the rows, a command's `result`, and what else the user should know.
    fn summarize(&self, result: &str);
    /// "8 rows", or "8 rows in 2 groups".
    fn size(&self) -> String;
    /// Prints the part of the summary that is about the reading.
    fn remark(&self);
}

impl Summarize for Intake {
    fn summarize(&self, result: &str) {
        progress::summary(&format!("{}, {result}.", self.size()));
        self.remark();
    }

    fn size(&self) -> String {
        match self.groups {
            0 | 1 => count(self.rows, "row"),
            groups => format!("{} in {groups} groups", count(self.rows, "row")),
        }
    }

    fn remark(&self) {
        if self.skipped > 0 {
            progress::summary(&format!("Skipped {}.", count(self.skipped, "invalid row")));
        }
        for note in &self.notes {
            progress::summary(&format!("{}.", worded(note)));
        }
        if let Some(warning) = &self.covering_nothing {
            progress::warn(&worded(warning));
        }
    }
}
