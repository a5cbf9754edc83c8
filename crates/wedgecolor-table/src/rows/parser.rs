//! From a record to the values of a row.

use std::borrow::Cow;

use wedgecolor::Ends;

use super::{Conventions, ORDER_AXIS, axis_of};
use crate::columns::{Column, Layout, MAX_COLUMNS, taken, too_many_columns};
use crate::message::{Advice, Fault, Message, Remedy, quoted};
use crate::records::{Cells, Line, Record};
use crate::values::{Decimal, Kind, Problem, SECONDS_PER_DAY};

/// What a record holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Row {
    /// No row at all.
    Remark,
    /// An invalid row that is passed through.
    Skipped,
    /// A row whose values are now in the parser.
    Valid,
}

/// Reads rows one by one, and keeps the values of the last.
#[derive(Debug)]
pub struct Parser<'a> {
    layout: &'a Layout,
    skip_invalid: bool,
    pub conventions: Conventions,
    pub cells: Cells,
    /// The coordinates, an inclusive end already moved past its unit, and at [`ORDER_AXIS`] the order.
    pub values: [Decimal; ORDER_AXIS + 1],
    key: Vec<u8>,
}

impl<'a> Parser<'a> {
    pub fn new(layout: &'a Layout, conventions: Conventions, skip_invalid: bool) -> Parser<'a> {
        Parser {
            layout,
            skip_invalid,
            conventions,
            cells: Cells::default(),
            values: [Decimal::ZERO; ORDER_AXIS + 1],
            key: Vec::new(),
        }
    }

    #[inline]
    pub fn read(&mut self, record: &Record) -> Result<Row, Box<Fault>> {
        let kinds = self.conventions.kinds;
        let outcome = match self.layout.head.split(record.text, &mut self.cells) {
            Line::Remark => return Ok(Row::Remark),
            Line::Broken(reason) => Err(Fault::new(record.offset, Remedy::Skip, reason)),
            Line::Row => self
                .check_cells(record)
                .and_then(|()| self.read_values(record)),
        };
        match outcome {
            Ok(()) => Ok(Row::Valid),
            Err(fault) if fault.remedy == Remedy::Skip && self.skip_invalid => {
                self.conventions.kinds = kinds;
                Ok(Row::Skipped)
            }
            Err(fault) => Err(fault),
        }
    }

    /// A cell of the last row; empty if the row leaves it out.
    #[inline]
    pub fn cell<'t>(&self, record: &Record<'t>, column: &Column) -> Cow<'t, [u8]> {
        self.layout
            .cell(&self.cells, record.text, column)
            .unwrap_or_default()
    }

    /// The name of the last row's group: its cells, with a byte between them that text lacks.
    #[inline]
    pub fn group(&mut self, record: &Record) -> &[u8] {
        self.key.clear();
        for (place, column) in self.layout.by.iter().enumerate() {
            self.key.extend((place > 0).then_some(0));
            let cell = self.cell(record, column);
            self.key.extend_from_slice(&cell);
        }
        &self.key
    }

    /// A fault in a cell of the last row. The message follows the cell's text.
    #[cold]
    pub fn fault(
        &self,
        record: &Record,
        column: &Column,
        remedy: Remedy,
        message: impl Into<Message>,
    ) -> Box<Fault> {
        let cell = self.cell(record, column);
        let subject: String = if cell.is_empty() {
            "an empty cell".into()
        } else {
            quoted(cell)
        };
        Fault::new(record.offset, remedy, message.into().after(subject + " "))
            .in_column(self.layout.describe(column))
    }

    /// Checks that the row has room for the new columns, and no cells that belong nowhere.
    #[inline]
    fn check_cells(&self, record: &Record) -> Result<(), Box<Fault>> {
        let (head, cells, text) = (&self.layout.head, &self.cells, record.text);
        let fewest = head.format.facts().fewest_cells;
        if cells.len() < fewest {
            let text = format!("the row stops before column {fewest}, its end");
            let message = Message::advising(text, Advice::CompleteRowOrNameFormat);
            return Err(Fault::new(record.offset, Remedy::Skip, message));
        }
        if cells.len() > head.width && head.named && !cells.blank_from(text, head.width) {
            let message = format!(
                "the row has {} cells and the header {}; put quotes around cells that hold the separator, or name every column",
                cells.len(),
                head.width
            );
            return Err(Fault::new(record.offset, Remedy::Skip, message)
                .in_column(format!("column {}", head.width + 1)));
        }
        if cells.len() > MAX_COLUMNS {
            return Err(Fault::new(
                record.offset,
                Remedy::Nothing,
                too_many_columns(),
            ));
        }
        if head.has_keys() {
            self.check_keys(record)
        } else {
            Ok(())
        }
    }

    fn check_keys(&self, record: &Record) -> Result<(), Box<Fault>> {
        let (layout, text) = (self.layout, record.text);
        if let Some(name) = layout
            .added
            .iter()
            .find(|name| layout.has_key(&self.cells, text, name))
        {
            return Err(Fault::new(record.offset, Remedy::Nothing, taken(name)));
        }
        let format = layout.head.format;
        if let Some(flaw) = format.flaw(text, &self.cells) {
            return Err(self.fault(record, &Column::At(flaw.index), Remedy::Skip, flaw.message));
        }
        let keys = || (0..self.cells.len()).map_while(|index| format.key(text, &self.cells, index));
        let is_repeated = |column: &&Column| match column {
            Column::Key(name) => keys().filter(|key| **key == *name.as_bytes()).count() > 1,
            _ => false,
        };
        match layout.columns().find(is_repeated) {
            Some(column) => Err(self.fault(
                record,
                column,
                Remedy::Skip,
                "is one of two values under this key; remove one",
            )),
            None => Ok(()),
        }
    }

    #[inline]
    fn read_values(&mut self, record: &Record) -> Result<(), Box<Fault>> {
        let layout = self.layout;
        let has_ends = layout.family.has_ends();
        for (index, column) in layout.coordinates.iter().enumerate() {
            let infinity = has_ends.then_some(if index == 0 {
                Decimal::NEG_INFINITY
            } else {
                Decimal::INFINITY
            });
            let is_end = has_ends && index == 1;
            self.values[index] = self.value(
                record,
                column,
                axis_of(layout.family, index),
                infinity,
                is_end,
            )?;
        }
        if let Some(column) = &layout.order {
            self.values[ORDER_AXIS] = self.value(record, column, ORDER_AXIS, None, false)?;
        }
        if has_ends && self.values[0] > self.values[1] {
            let start = quoted(self.cell(record, &layout.coordinates[0]));
            let message = format!("is an end before its start, {start}; correct or swap them");
            return Err(self.fault(record, &layout.coordinates[1], Remedy::Skip, message));
        }
        if has_ends && layout.ends == Ends::Inclusive {
            self.include_end(record)
        } else {
            Ok(())
        }
    }

    /// Reads one cell, which may be the given `infinity`, and if `is_end` may be empty.
    #[inline]
    fn value(
        &mut self,
        record: &Record,
        column: &Column,
        axis: usize,
        infinity: Option<Decimal>,
        is_end: bool,
    ) -> Result<Decimal, Box<Fault>> {
        let cell = self.cell(record, column);
        let (remedy, message) = match self.conventions.spelling.read(&cell) {
            Ok((value, kind)) if value.is_finite() => {
                let known = self.conventions.kinds[axis].unwrap_or(kind);
                if let Some(joined) = known.join(kind) {
                    self.conventions.kinds[axis] = Some(joined);
                    return Ok(value);
                }
                let (this, others) = (kind.describe(), known.describe());
                (
                    Remedy::Nothing,
                    format!("is {this}, but an earlier value is {others}; write them all one way")
                        .into(),
                )
            }
            Ok((value, _)) if Some(value) == infinity => return Ok(value),
            Ok(_) => (
                Remedy::Skip,
                "is infinite where a finite value is needed; correct it".into(),
            ),
            Err(_) if cell.is_empty() && is_end => return Ok(Decimal::INFINITY),
            Err(_) if cell.is_empty() => (
                Remedy::Skip,
                "stands where a value is needed; fill it in".into(),
            ),
            Err(problem @ Problem::Open(question)) => (Remedy::Settle(question), problem.message()),
            Err(problem @ Problem::Conflict(_)) => (Remedy::Nothing, problem.message()),
            Err(problem) => (Remedy::Skip, problem.message()),
        };
        Err(self.fault(record, column, remedy, message))
    }

    /// Moves an inclusive end past its unit, which makes the row half-open.
    fn include_end(&mut self, record: &Record) -> Result<(), Box<Fault>> {
        let unit = match self.conventions.kinds[0] {
            Some(Kind::Number) | None => Some(1),
            Some(Kind::Date) => Some(SECONDS_PER_DAY),
            Some(_) => None,
        };
        let [start, end, ..] = self.values;
        let moved = unit
            .filter(|_| start.is_whole() && end.is_whole())
            .and_then(|unit| {
                if end.is_finite() {
                    end.checked_add(unit.into())
                } else {
                    Some(end)
                }
            });
        self.values[1] = moved.ok_or_else(|| {
            let read = self
                .conventions
                .spelling
                .clone()
                .read(&self.cell(record, &self.layout.coordinates[0]));
            let start_fits = start.is_whole() && matches!(read, Ok((_, Kind::Number | Kind::Date)));
            let message = Message::advising(
                "has no unit to include, as inclusive ends take only whole numbers and dates",
                Advice::NotInclusive,
            );
            self.fault(
                record,
                &self.layout.coordinates[usize::from(start_fits)],
                Remedy::Nothing,
                message,
            )
        })?;
        Ok(())
    }
}
