//! The values of a run of rows: first of one chunk, then of all chunks joined.

use std::ops::Range;

use wedgecolor::NO_COLOR;

use crate::columns::{Column, Layout};
use crate::message::{Fault, Remedy, decode};
use crate::records::Record;
use crate::rows::{Conventions, Interner, ORDER_AXIS, Parser, Row, axis_of};
use crate::values::AxisBuilder;

#[derive(Debug)]
pub struct Parsed {
    pub conventions: Conventions,
    pub rows: usize,
    pub rows_without_length: usize,
    pub axes: [AxisBuilder; ORDER_AXIS + 1],
    pub groups: Named,
    pub labels: Named,
    /// Row numbers as the file has them.
    pub colored_at: Vec<u32>,
    /// For each skipped row, the number of valid rows before it.
    pub skipped: Vec<usize>,
    /// The most cells in a row.
    pub width: usize,
    /// The fewest cells in a record. One that is no valid row on one line, with the file's own
    /// separator, counts as having none.
    pub least_width: usize,
}

/// A column of names, as their numbers.
#[derive(Debug, Default)]
pub struct Named {
    pub ids: Vec<u32>,
    pub names: Interner,
}

impl Named {
    fn append(&mut self, other: &Named) {
        let renamed: Vec<u32> = other
            .names
            .names()
            .map(|name| self.names.id(name))
            .collect();
        self.ids.extend(
            other
                .ids
                .iter()
                .map(|&id| renamed.get(id as usize).unwrap_or(&NO_COLOR)),
        );
    }
}

impl Parsed {
    pub fn new(conventions: Conventions) -> Parsed {
        Parsed {
            conventions,
            rows: 0,
            rows_without_length: 0,
            axes: Default::default(),
            groups: Named::default(),
            labels: Named::default(),
            colored_at: Vec::new(),
            skipped: Vec::new(),
            width: 0,
            least_width: usize::MAX,
        }
    }

    /// Reads the records in `bytes`, starting from what is known of the file's conventions.
    pub fn by_rows(
        text: &[u8],
        bytes: Range<usize>,
        layout: &Layout,
        conventions: &Conventions,
        skip_invalid: bool,
    ) -> Result<Parsed, Box<Fault>> {
        let mut parser = Parser::new(layout, conventions.clone(), skip_invalid);
        let mut parsed = Parsed::new(conventions.clone());
        for record in layout.head.records(&text[..bytes.end], bytes.start) {
            let record = record?;
            let row = parser.read(&record)?;
            let is_plain = row == Row::Valid && !record.spans_lines && !parser.cells.spaced;
            let width = if is_plain { parser.cells.len() } else { 0 };
            parsed.least_width = parsed.least_width.min(width);
            match row {
                Row::Remark => continue,
                Row::Skipped => parsed.skipped.push(parsed.rows),
                Row::Valid => parsed.push(&mut parser, layout, &record)?,
            }
            parsed.width = parsed.width.max(parser.cells.len());
        }
        parsed.rows_without_length = parser.rows_without_length;
        parsed.conventions = parser.conventions;
        Ok(parsed)
    }

    #[inline]
    fn push(
        &mut self,
        parser: &mut Parser,
        layout: &Layout,
        record: &Record,
    ) -> Result<(), Box<Fault>> {
        for column in 0..layout.coordinates.len() {
            self.axes[axis_of(layout.family, column)].push(&parser.values[column]);
        }
        if layout.order.is_some() {
            self.axes[ORDER_AXIS].push(&parser.values[ORDER_AXIS]);
        }
        if !layout.by.is_empty() {
            self.groups
                .ids
                .push(self.groups.names.id(parser.group(record)));
        }
        if let Some(column) = &layout.label {
            let label = parser.cell(record, column);
            self.labels.ids.push(if label.is_empty() {
                NO_COLOR
            } else {
                self.labels.names.id(&label)
            });
        }
        if let Some(column) = &layout.colored_at {
            self.colored_at.push(row_number(parser, record, column)?);
        }
        self.rows += 1;
        Ok(())
    }

    /// Adds the rows that follow. Their conventions must have been merged.
    pub fn append(&mut self, other: &Parsed) {
        for (axis, more) in self.axes.iter_mut().zip(&other.axes) {
            axis.append(more);
        }
        self.groups.append(&other.groups);
        self.labels.append(&other.labels);
        self.colored_at.extend_from_slice(&other.colored_at);
        self.skipped
            .extend(other.skipped.iter().map(|before| self.rows + before));
        self.rows += other.rows;
        self.rows_without_length += other.rows_without_length;
        self.width = self.width.max(other.width);
    }
}

/// Reads `colored_at`. A data frame with empty cells writes `3` as `3.0`.
fn row_number(parser: &Parser, record: &Record, column: &Column) -> Result<u32, Box<Fault>> {
    let cell = parser.cell(record, column);
    if cell.is_empty() {
        return Ok(NO_COLOR);
    }
    let number = decode(&cell)
        .trim_end_matches(".0")
        .parse()
        .ok()
        .filter(|number| (1..NO_COLOR).contains(number));
    number.ok_or_else(|| {
        parser.fault(
            record,
            column,
            Remedy::Nothing,
            "is not a row number; rows are numbered from 1",
        )
    })
}
