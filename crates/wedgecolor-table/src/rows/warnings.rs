//! Warnings where a documented default is probably not what the file means.

use wedgecolor::Ends;

use super::{Conventions, SharedDay};
use crate::bytes::{Source, count_lines};
use crate::columns::{Column, Layout, Settings, usual_names};
use crate::formats::{Circles, Format, commented_row};
use crate::message::{Advice, Message, observer, quoted};
use crate::records::{Cells, Line, Record, Records};
use crate::values::{Kind, Spelling, Unit};

/// The warnings that the top of a file calls for.
pub fn of_head(source: &Source, layout: &Layout, spelling: &Spelling) {
    let head = &layout.head;
    let is_duration = |column| layout.name_of(column).is_some_and(usual_names::is_duration);
    if let [start, end, ..] = &layout.coordinates[..]
        && layout.family.has_ends()
        && layout.duration.is_none()
        && is_duration(end)
        && !is_duration(start)
    {
        let text = format!(
            "{} is read as the end, not as a length",
            layout.describe(end)
        );
        observer().warn(Message::advising(
            text,
            Advice::Duration(layout.argument(end)),
        ));
    }
    if layout.ends == Ends::Inclusive && layout.duration.is_some() {
        let text = "inclusive ends make each row one unit longer than its duration";
        observer().warn(Message::advising(text, Advice::HalfOpen));
    }
    if layout.ends == Ends::Inclusive && spelling.has_months() {
        observer().warn("an inclusive end that is a month includes only its first day; write its last day to include it all".into());
    }
    if head.format == Format::Bed && head.width == 12 && !layout.added.is_empty() {
        let text = "with a 13th column this is no longer BED12, and bedtools may ignore its blocks; give it the first 12, as `cut -f1-12` does";
        observer().warn(text.into());
    }
    let above = &source.text[..head.first_offset()];
    if head.format.is_delimited()
        && let Some(record) = Records::new(above, 0, &[])
            .flatten()
            .find(|record| looks_like_row(record, layout, spelling))
    {
        let (name, line) = (&source.name, count_lines(&above[..record.offset]) + 1);
        observer().warn(format!("{name}, line {line} looks like a row, and is passed over as it stands above the table; move it down if it is one").into());
    }
}

fn looks_like_row(record: &Record, layout: &Layout, spelling: &Spelling) -> bool {
    let mut cells = Cells::default();
    if layout.head.split(record.text, &mut cells) != Line::Row || cells.len() != layout.head.width {
        return false;
    }
    let cell = |column| layout.cell(&cells, record.text, column).unwrap_or_default();
    layout
        .coordinates
        .first()
        .is_some_and(|first| spelling.is_value(&cell(first)))
}

/// The warnings that the first valid row calls for.
pub fn of_first_row(layout: &Layout, conventions: &Conventions) {
    let kind = conventions.kinds[0];
    if kind.is_some_and(Kind::is_clock) {
        of_unread_days(layout, conventions);
    }
    if let SharedDay::In(day) = &conventions.day
        && !layout.name_of(day).is_some_and(usual_names::is_day)
    {
        let text = format!(
            "the times are taken on the dates in {}, the only ones; call it \"date\" if that is meant, and remove it if not",
            layout.describe(day)
        );
        observer().warn(text.into());
    }
    if let Some(duration) = &layout.duration
        && kind == Some(Kind::Number)
        && duration.unit.is_some_and(|unit| unit != Unit::SECONDS)
        && duration.unit_of_start.is_none()
    {
        let text = format!(
            "the starts are numbers without a unit, and are taken to have that of {}",
            layout.describe(&layout.coordinates[1])
        );
        observer().warn(Message::advising(text, Advice::UnitOfStart));
    }
}

/// Times of day may come with days that nothing reads.
fn of_unread_days(layout: &Layout, conventions: &Conventions) {
    let text = "the times count as those of one day";
    let is_day = |column: &Column| layout.name_of(column).is_some_and(usual_names::is_day);
    if conventions.day == SharedDay::Unclear {
        observer().warn(Message::advising(
            format!("{text}, as several columns hold dates"),
            Advice::JoinDays,
        ));
    } else if let Some(name) = layout
        .head
        .names
        .iter()
        .find(|name| usual_names::is_day(name))
        && !layout.by.iter().any(is_day)
    {
        observer().warn(Message::advising(
            text,
            Advice::GroupBy(name.clone(), "the days"),
        ));
    }
}

/// The warnings about a file as a whole, for which its text is shown piece by piece.
#[derive(Debug)]
pub struct FileWatch {
    format: Format,
    has_content: bool,
    /// Whether `#` starts a comment only by a guess at the format, and none has got a warning yet.
    doubts_comments: bool,
    circles: Circles,
}

impl FileWatch {
    pub fn new(layout: &Layout, settings: &Settings) -> FileWatch {
        let format = layout.head.format;
        FileWatch {
            format,
            has_content: false,
            doubts_comments: format == Format::Bed && settings.stated_format().is_none(),
            circles: Circles::default(),
        }
    }

    /// Takes more whole lines.
    pub fn see(&mut self, text: &[u8]) {
        self.has_content = self.has_content || !text.trim_ascii_start().is_empty();
        if self.doubts_comments
            && let Some(line) = commented_row(text)
        {
            self.doubts_comments = false;
            let text = format!(
                "{} looks like a row, and is a comment since the file is read as BED",
                quoted(line)
            );
            observer().warn(Message::advising(text, Advice::ChooseBedOrTsv));
        }
        if self.format == Format::Gff3 && self.circles.crossed.is_none() {
            self.circles.scan(text);
            if let Some(sequence) = &self.circles.crossed {
                observer().warn(format!(
                    "{} is circular, and features past its end are not wrapped, so they do not meet those at its start; cut them in two at the origin",
                    quoted(sequence)
                ).into());
            }
        }
    }

    /// Ends the watch, given the number of rows that were found, valid or not.
    pub fn finish(self, source: &Source, rows: usize) {
        let name = &source.name;
        if self.has_content && rows == 0 {
            observer()
                .warn(format!("{name} has no rows, only a header, titles or comments").into());
        }
        if source.lacks_end_block() {
            observer().warn(format!("{name} lacks the end-of-file block of BGZF, so it may be cut short; get a whole copy").into());
        }
    }
}
