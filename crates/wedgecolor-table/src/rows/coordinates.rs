//! From the cells of a row to its coordinates.

use std::cmp::Ordering;

use wedgecolor::Ends;

use super::{ORDER_AXIS, Parser, axis_of};
use crate::columns::Column;
use crate::message::{Advice, Fault, Message, Remedy, decode, quoted};
use crate::records::Record;
use crate::values::{Decimal, Kind, Problem, SECONDS_PER_DAY, parse_digits, parse_iso};

/// A value and what it stands for, or `None` for an empty cell.
pub type Reading = Option<(Decimal, Kind)>;

/// The indices of start and end among the coordinates of a shape that has them.
pub const START: usize = 0;
pub const END: usize = 1;

/// What exports write for the end of something that goes on.
const STILL_RUNNING: &[&str] = &[
    "unknown",
    "none",
    "running",
    "ongoing",
    "present",
    "current",
    "open",
    "unlimited",
];

impl Parser<'_> {
    #[inline(always)]
    pub(super) fn read_values(&mut self, record: &Record) -> Result<(), Box<Fault>> {
        let layout = self.layout;
        for (index, column) in layout.coordinates.iter().enumerate() {
            if self.take_plain_value(record, column, index).is_none() {
                self.values[index] = self.coordinate(record, column, index)?;
            }
        }
        if let Some(column) = &layout.order {
            let reading = self.read_cell(record, column)?;
            self.values[ORDER_AXIS] = self.finite(record, column, reading, ORDER_AXIS)?;
        }
        if layout.family.has_ends() {
            self.settle_ends(record)
        } else {
            Ok(())
        }
    }

    /// The common case, kept quick: digits or an ISO time, on an axis that has had the like before.
    /// The value goes straight to its place, since copying one that was just written stalls.
    #[inline(always)]
    fn take_plain_value(&mut self, record: &Record, column: &Column, index: usize) -> Option<()> {
        let (&Column::At(place), true) = (column, self.takes_cells_as_they_are) else {
            return None;
        };
        let cell = &record.text[self.cells.span(place)?];
        match self.conventions.kinds[axis_of(self.layout.family, index)]? {
            Kind::Number => self.values[index] = parse_digits(cell)?.into(),
            kind => self.values[index] = parse_iso(cell, kind)?,
        }
        Some(())
    }

    /// A coordinate in any spelling, from its own cell and any that go with it.
    #[inline(never)]
    fn coordinate(
        &mut self,
        record: &Record,
        column: &Column,
        index: usize,
    ) -> Result<Decimal, Box<Fault>> {
        let layout = self.layout;
        let has_ends = layout.family.has_ends();
        let reading = match (&layout.days[index], &layout.duration) {
            (Some(day), _) => self.on_own_day(record, index, day)?,
            (None, Some(duration)) if index == END => self.after_duration(record, duration)?,
            _ => match self.read_cell(record, column)? {
                Some(time) if time.1.is_clock() && has_ends && index <= END => {
                    Some(self.on_shared_day(record, time)?)
                }
                reading => reading,
            },
        };
        // Only a start may be minus infinity, and only an end plus infinity.
        let infinity = has_ends.then_some(if index == START {
            Decimal::NEG_INFINITY
        } else {
            Decimal::INFINITY
        });
        match reading {
            None if has_ends && index == END => self.open_end(record),
            Some((value, _)) if !value.is_finite() && Some(value) == infinity => Ok(value),
            _ => self.finite(record, column, reading, axis_of(layout.family, index)),
        }
    }

    #[inline]
    pub(super) fn read_cell(
        &mut self,
        record: &Record,
        column: &Column,
    ) -> Result<Reading, Box<Fault>> {
        let cell = self.cell(record, column);
        match self.conventions.spelling.read(&cell) {
            Ok(reading) => Ok(Some(reading)),
            Err(_) if cell.is_empty() => Ok(None),
            Err(problem) => Err(self.problem(record, column, problem)),
        }
    }

    /// The fault for a cell that is not empty and has no value.
    #[cold]
    pub(super) fn problem(&self, record: &Record, column: &Column, problem: Problem) -> Box<Fault> {
        let mut message = problem.message();
        let remedy = match (problem, self.conventions.spelling.unusable_pattern()) {
            (Problem::Open(question), _) => Remedy::Settle(question),
            (Problem::Conflict(_), _) => Remedy::Nothing,
            (Problem::Unreadable | Problem::NotInPattern | Problem::ShortYear, Some(pattern)) => {
                let text = format!(
                    "is not at fault: no whole date or time can be read with the pattern {pattern:?}"
                );
                message = Message::advising(text, Advice::CorrectDateFormat);
                Remedy::Nothing
            }
            (Problem::ShortYear, None) => Remedy::SkipUnadvised,
            _ => Remedy::Skip,
        };
        let layout = self.layout;
        let is_end = layout.family.has_ends()
            && (*column == layout.coordinates[END]
                || layout.days[END].as_ref() == Some(column)
                    && layout.days[START] != layout.days[END]);
        let cell = decode(&self.cell(record, column)).into_owned();
        let is_word = !cell.contains(|letter: char| {
            letter.is_ascii_digit() || letter == ',' || letter.is_control()
        });
        if remedy == Remedy::Skip && is_end && is_word && cell.len() <= 40 {
            // Skipping would lose a row that is still running.
            let goes_on = STILL_RUNNING
                .iter()
                .any(|word| cell.eq_ignore_ascii_case(word));
            message.advice = Some(Advice::Missing(cell));
            return self.fault(
                record,
                column,
                if goes_on {
                    Remedy::SkipUnadvised
                } else {
                    remedy
                },
                message,
            );
        }
        self.fault(record, column, remedy, message)
    }

    /// A value that must be finite, and of the kind of the others on its axis.
    #[inline]
    fn finite(
        &mut self,
        record: &Record,
        column: &Column,
        reading: Reading,
        axis: usize,
    ) -> Result<Decimal, Box<Fault>> {
        if let Some((value, kind)) = reading
            && value.is_finite()
            && let Some(joined) = self.conventions.kinds[axis].unwrap_or(kind).join(kind)
        {
            self.conventions.kinds[axis] = Some(joined);
            return Ok(value);
        }
        Err(self.unfit(record, column, reading, axis))
    }

    #[cold]
    fn unfit(&self, record: &Record, column: &Column, reading: Reading, axis: usize) -> Box<Fault> {
        match (reading, self.conventions.kinds[axis]) {
            (Some((value, kind)), Some(known)) if value.is_finite() => {
                let (this, others) = (kind.describe(), known.describe());
                let message =
                    format!("is {this}, but an earlier value is {others}; write them all one way");
                self.fault(record, column, Remedy::Nothing, message)
            }
            (Some(_), _) => self.fault(
                record,
                column,
                Remedy::Skip,
                "is infinite where a finite value is needed; correct it",
            ),
            (None, _) => self.lacking(record, column),
        }
    }

    #[cold]
    pub(super) fn lacking(&self, record: &Record, column: &Column) -> Box<Fault> {
        self.fault(
            record,
            column,
            Remedy::Skip,
            "stands where a value is needed; fill it in",
        )
    }

    /// The end of a row whose cell is empty. In the genome formats, whose columns have no header to
    /// line up with, a doubled tab may have pushed the end into the next cell.
    fn open_end(&self, record: &Record) -> Result<Decimal, Box<Fault>> {
        let layout = self.layout;
        if let Column::At(index) = layout.coordinates[END]
            && layout.doubts_empty_ends
            && self.cells.raw(record.text, index) == Some(b"")
            && !layout.holds_labels(&Column::At(index + 1), &self.cells)
            && let Ok((next, Kind::Number)) = self
                .conventions
                .spelling
                .clone()
                .read(&self.cell(record, &Column::At(index + 1)))
            && next > self.values[START]
        {
            let message = "comes before a number that may be the end; remove the extra tab, or write inf for a row without an end";
            return Err(self.fault(record, &Column::At(index), Remedy::Skip, message));
        }
        Ok(Decimal::INFINITY)
    }

    /// Checks that the end is not before the start, and makes an inclusive one half-open.
    #[inline(always)]
    fn settle_ends(&mut self, record: &Record) -> Result<(), Box<Fault>> {
        if self.layout.overnight {
            self.require_date(record)?;
        }
        match self.values[START].cmp(&self.values[END]) {
            Ordering::Less => {}
            Ordering::Equal => self.rows_without_length += 1,
            Ordering::Greater => self.end_before_start(record)?,
        }
        if self.layout.ends == Ends::Inclusive {
            self.include_end(record)
        } else {
            Ok(())
        }
    }

    fn end_before_start(&mut self, record: &Record) -> Result<(), Box<Fault>> {
        let next_day = self.end_on_next_day(record);
        if let Some(end) = next_day.filter(|_| self.layout.overnight) {
            self.values[END] = end;
            return Ok(());
        }
        let start = quoted(self.cell(record, &self.layout.coordinates[START]));
        let text = format!("is an end before its start, {start}");
        let (remedy, message) = match (next_day, self.conventions.kinds[0]) {
            (Some(_), _) => (
                Remedy::SkipUnadvised,
                Message::advising(text, Advice::Overnight),
            ),
            (None, Some(Kind::Clock)) => (
                Remedy::Skip,
                Message::advising(text, Advice::OvernightWithoutDate),
            ),
            _ => (Remedy::Skip, format!("{text}; correct or swap them").into()),
        };
        Err(self.fault(record, &self.layout.coordinates[END], remedy, message))
    }

    /// Moves an inclusive end past its unit, which makes the row half-open.
    fn include_end(&mut self, record: &Record) -> Result<(), Box<Fault>> {
        let unit = match self.conventions.kinds[0] {
            Some(Kind::Number) | None => Some(1),
            Some(Kind::Date) => Some(SECONDS_PER_DAY),
            Some(_) => None,
        };
        let [start, end, ..] = self.values;
        let unit = unit.filter(|_| start.is_whole() && end.is_whole());
        if let Some(moved) = unit.and_then(|unit| {
            if end.is_finite() {
                end.checked_add(unit.into())
            } else {
                Some(end)
            }
        }) {
            self.values[END] = moved;
            return Ok(());
        }
        let columns = &self.layout.coordinates;
        let start_fits = start.is_whole()
            && matches!(
                self.read_cell(record, &columns[START]),
                Ok(Some((_, Kind::Number | Kind::Date)))
            );
        let text = "has no unit to include, as inclusive ends take only whole numbers and dates";
        Err(self.fault(
            record,
            &columns[usize::from(start_fits)],
            Remedy::Nothing,
            Message::advising(text, Advice::NotInclusive),
        ))
    }
}
