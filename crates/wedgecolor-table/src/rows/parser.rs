//! From a record to the values of a row.

use std::borrow::Cow;

use super::{Conventions, ORDER_AXIS};
use crate::columns::{Column, Layout};
use crate::message::{Fault, Message, Remedy, quoted};
use crate::records::{Cells, Line, Record};
use crate::values::Decimal;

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
    pub(super) layout: &'a Layout,
    skip_invalid: bool,
    pub(super) takes_cells_as_they_are: bool,
    pub conventions: Conventions,
    pub cells: Cells,
    /// The coordinates, an inclusive end already moved past its unit, and at [`ORDER_AXIS`] the order.
    pub values: [Decimal; ORDER_AXIS + 1],
    /// How many rows so far end where they start.
    pub rows_without_length: usize,
    key: Vec<u8>,
}

impl<'a> Parser<'a> {
    pub fn new(layout: &'a Layout, conventions: Conventions, skip_invalid: bool) -> Parser<'a> {
        Parser {
            layout,
            skip_invalid,
            takes_cells_as_they_are: conventions.takes_cells_as_they_are(layout),
            conventions,
            cells: Cells::default(),
            values: [Decimal::ZERO; ORDER_AXIS + 1],
            rows_without_length: 0,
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
            Err(fault)
                if matches!(fault.remedy, Remedy::Skip | Remedy::SkipUnadvised)
                    && self.skip_invalid =>
            {
                self.conventions.kinds = kinds;
                Ok(Row::Skipped)
            }
            Err(fault) => Err(fault),
        }
    }

    /// A cell of the last row; empty if the row leaves it out.
    #[inline(always)]
    pub fn cell<'t>(&self, record: &Record<'t>, column: &Column) -> Cow<'t, [u8]> {
        self.layout
            .cell(&self.cells, record.text, column)
            .unwrap_or_default()
    }

    /// The name of the last row's group: its cells, with a byte between them that text lacks.
    #[inline]
    pub fn group<'t>(&'t mut self, record: &Record<'t>) -> &'t [u8] {
        if let [column] = &self.layout.by[..]
            && let Cow::Borrowed(cell) = self.cell(record, column)
        {
            return cell;
        }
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
}
