//! What the user should know about how a file was read.

use crate::columns::{Head, Layout, Settings};
use crate::formats::Format;
use crate::message::{Advice, Message, observer};
use crate::values::Kind;

/// What a run has read.
#[derive(Debug)]
pub struct Intake {
    /// The number of valid rows.
    pub rows: usize,
    /// The number of their groups.
    pub groups: usize,
    /// The number of invalid rows that were passed through.
    pub skipped: usize,
    /// A note on how the file was read.
    pub caveat: Option<Message>,
}

/// Warns where times of day, as `kind` tells, come with a column of days that nothing reads.
pub fn warn_of_unread_days(layout: &Layout, kind: Option<Kind>) {
    let is_day = |name: &&String| ["date", "day", "weekday"].contains(&&*name.to_lowercase());
    if kind == Some(Kind::Clock)
        && let Some(name) = layout.head.names.iter().find(is_day)
        && !layout
            .by
            .iter()
            .any(|column| layout.name_of(column) == Some(name))
    {
        let advice = Advice::GroupBy(name.clone(), "the days");
        observer().warn(Message::advising(
            "the times count as those of one day",
            advice,
        ));
    }
}

/// A note for the summary, where the file might have been meant another way.
pub fn caveat(layout: &Layout, settings: &Settings) -> Option<Message> {
    let Head {
        format,
        names,
        named,
        width,
        separator,
        ..
    } = &layout.head;
    let is_chromosome = |name: &&String| {
        ["chr", "chrom", "chromosome", "seqnames"].contains(&&*name.to_lowercase())
    };
    if *format == Format::Bed && settings.stated_format().is_none() {
        Some(Message::advising(
            "Read as BED, so column 1 is the chromosome",
            Advice::OverruleFormat,
        ))
    } else if !format.is_delimited() || *width == 0 {
        None
    } else if !named
        && settings.columns.is_empty()
        && *width > layout.coordinates.len() + usize::from(layout.label.is_some())
    {
        let roles = layout.family.columns().join(", ");
        let advice = Advice::OverruleColumns {
            may_be_bed: *separator == b'\t',
        };
        Some(Message::advising(
            format!("No header, so the first columns were read as {roles}"),
            advice,
        ))
    } else {
        let name = names
            .iter()
            .find(is_chromosome)
            .filter(|_| layout.by.is_empty())?;
        Some(Message::advising(
            "All rows were taken as one group",
            Advice::GroupBy(name.clone(), "chromosomes"),
        ))
    }
}
