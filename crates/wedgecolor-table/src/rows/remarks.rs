//! What a run has read, and the guesses that went into it.

use wedgecolor::Ends;

use super::{Conventions, SharedDay};
use crate::columns::{Head, Layout, Settings};
use crate::formats::Format;
use crate::message::{Advice, Message};
use crate::values::Kind;

/// What a run has read.
#[derive(Debug, Default)]
pub struct Intake {
    /// The number of valid rows.
    pub rows: usize,
    /// The number of their groups.
    pub groups: usize,
    /// The number of invalid rows that were passed through.
    pub skipped: usize,
    /// Where the file might have been meant another way.
    pub notes: Vec<Message>,
    /// The warning for rows that cover nothing, which goes with the summary as it counts them.
    pub covering_nothing: Option<Message>,
}

/// The warning for so many rows that end where they start, unless the user chose what ends mean.
pub fn covering_nothing(
    rows: usize,
    layout: &Layout,
    settings: &Settings,
    conventions: &Conventions,
) -> Option<Message> {
    let text: String = match rows {
        _ if settings.ends.is_some() || layout.ends != Ends::HalfOpen => return None,
        0 => return None,
        1 => "1 row covers nothing, as it ends where it starts".into(),
        _ => format!("{rows} rows cover nothing, as they end where they start"),
    };
    if layout.overnight {
        return Some(
            format!(
                "{text}; for a shift of 24 hours, write its end with hours past 24, as in 31:00"
            )
            .into(),
        );
    }
    let has_unit = matches!(conventions.kinds[0], Some(Kind::Number | Kind::Date));
    Some(Message::advising(text, Advice::CoverEnds { has_unit }))
}

/// A note for each guess that could change the result.
pub fn notes(layout: &Layout, settings: &Settings, conventions: &Conventions) -> Vec<Message> {
    let Head {
        format,
        named,
        width,
        separator,
        ..
    } = &layout.head;
    let mut notes = Vec::new();
    if *format == Format::Bed && settings.stated_format().is_none() {
        notes.push(Message::advising(
            "Read as BED, so column 1 is the chromosome",
            Advice::OverruleFormat,
        ));
    }
    let used = layout.coordinates.len() + usize::from(layout.label.is_some());
    if format.is_delimited()
        && !named
        && settings.columns.is_empty()
        && settings.duration.is_none()
        && *width > used
    {
        let roles = layout.family.columns().join(", ");
        let advice = Advice::OverruleColumns {
            may_be_bed: *separator == b'\t',
        };
        notes.push(Message::advising(
            format!("No header, so the first columns were read as {roles}"),
            advice,
        ));
    }
    if let Some(column) = &layout.guessed_chromosome {
        notes.push(
            format!(
                "Rows were grouped by {}, as chromosomes",
                layout.describe(column)
            )
            .into(),
        );
    }
    if let SharedDay::In(day) = &conventions.day {
        let text = format!(
            "The times were taken on the dates in {}",
            layout.describe(day)
        );
        notes.push(Message::advising(
            text,
            Advice::GroupBy(layout.argument(day), "the days"),
        ));
    }
    if layout.duration.is_some() && settings.duration.is_none() {
        notes.push(
            format!(
                "Each end is the start plus {}",
                layout.describe(&layout.coordinates[1])
            )
            .into(),
        );
    }
    notes
}
