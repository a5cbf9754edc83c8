//! A whole input in memory, as the library's [`Rows`].
//!
//! A table keeps the file's text and 8 bytes for each coordinate, and no index of rows: whatever
//! needs a row's text cuts its chunk again. Coordinates are keys in the exact order of the values,
//! and [`Table::axis`] turns them back.

mod fill;
mod items;
mod load;
mod loader;
mod parsed;
mod regular;
mod rewrite;
mod texts;
mod warnings;
mod waves;
mod witness;

use std::ops::Range;

use wedgecolor::{Color, Ends, Family, Groups, Rows};

use crate::bytes::{Encoding, count_lines};
use crate::columns::{Column, Layout};
use crate::message::{Error, Fault, Remedy, decode};
use crate::records::{Cells, Line, Record};
use crate::rows::{Intake, Interner, axis_of};
use crate::values::Axis;
pub use fill::GivenLabels;
pub use texts::RowTexts;

/// Whole records that one thread handles.
#[derive(Debug)]
struct Chunk {
    bytes: Range<usize>,
    /// How many valid and how many skipped rows come before it.
    rows_before: usize,
    skipped_before: usize,
    /// If each line is a valid row with the same number of cells, that number.
    even_width: Option<usize>,
}

/// The rows of a file. Its row indices count valid rows from 0; see [`Table::row_number`].
#[derive(Debug)]
pub struct Table {
    /// What messages call the file.
    pub name: String,
    /// Its columns.
    pub layout: Layout,
    /// The groups, each in its order of arrival.
    pub groups: Groups,
    /// The colors that were read, numbered in order of appearance. Empty if none were.
    pub labels: Vec<Color>,
    /// The index of the row at whose arrival each row got its color. Empty if that was not read.
    pub colored_at: Vec<u32>,
    /// The values of [`Needs::prefer`](crate::Needs::prefer).
    pub preferences: Option<Axis>,
    /// What was read.
    pub intake: Intake,
    text: Vec<u8>,
    encoding: Encoding,
    chunks: Vec<Chunk>,
    axes: Vec<Axis>,
    group_names: Interner,
    label_names: Interner,
    /// For each skipped row, the number of valid rows before it.
    skipped: Vec<usize>,
    /// The number of cells that rows are padded to.
    width: usize,
}

impl Rows for Table {
    type Coordinate = i64;

    fn family(&self) -> Family {
        self.layout.family
    }

    fn count(&self) -> usize {
        self.intake.rows
    }

    #[inline(always)]
    fn coordinate(&self, row: usize, column: usize) -> i64 {
        // Starts and ends take turns on the first axis.
        if column < 2 && self.layout.family.has_ends() {
            self.axes[0].keys()[2 * row + column]
        } else {
            self.axis(column).keys()[row]
        }
    }

    fn ends(&self) -> Ends {
        self.layout.ends_as_read()
    }
}

impl Table {
    /// The axis of a coordinate column: its kind, and the value of each key.
    #[inline]
    pub fn axis(&self, column: usize) -> &Axis {
        &self.axes[axis_of(self.layout.family, column)]
    }

    /// The number by which the user knows a row: from 1, skipped rows included.
    pub fn row_number(&self, row: usize) -> usize {
        row + 1 + self.skipped.partition_point(|&before| before <= row)
    }

    /// The cells that make a group, or `None` if the rows are not grouped.
    pub fn group_name(&self, group: u32) -> Option<String> {
        (!self.layout.by.is_empty())
            .then(|| decode(self.group_names.name(group)).replace('\0', ","))
    }

    /// The text of each color in [`Table::labels`].
    pub fn label_names(&self) -> Vec<String> {
        self.label_names
            .names()
            .map(|name| decode(name).into())
            .collect()
    }

    /// Calls `visit` on each record of a chunk, with its index if it is a valid row.
    fn walk<'t>(&'t self, chunk: &Chunk, mut visit: impl FnMut(&Record<'t>, &Cells, Entry)) {
        let (head, mut cells) = (&self.layout.head, Cells::default());
        let (mut row, mut skipped) = (chunk.rows_before, chunk.skipped_before);
        for record in head
            .records(&self.text[..chunk.bytes.end], chunk.bytes.start)
            .flatten()
        {
            let entry = match head.split(record.text, &mut cells) {
                Line::Remark => Entry::Remark,
                _ if self.skipped.get(skipped) == Some(&row) => Entry::Skipped,
                _ => Entry::Row(row),
            };
            row += usize::from(matches!(entry, Entry::Row(_)));
            skipped += usize::from(entry == Entry::Skipped);
            visit(&record, &cells, entry);
        }
    }

    /// The error for a row whose `colored_at` does not fit its arrival or its color.
    pub fn bad_colored_at(&self, row: usize) -> Error {
        let column = self
            .layout
            .colored_at
            .as_ref()
            .expect("colored_at was read");
        let message = "this must be the row itself or one that arrives later in its group, and empty exactly when the color is; correct it";
        self.error_at(row, column, message)
    }

    fn visit_row(&self, row: usize, mut visit: impl FnMut(&Record, &Cells)) {
        let after = self
            .chunks
            .partition_point(|chunk| chunk.rows_before <= row);
        self.walk(&self.chunks[after - 1], |record, cells, entry| {
            if entry == Entry::Row(row) {
                visit(record, cells);
            }
        });
    }

    /// An error about one cell of a row.
    pub fn error_at(&self, row: usize, column: &Column, message: &str) -> Error {
        let mut offset = 0;
        self.visit_row(row, |record, _| offset = record.offset);
        let fault =
            Fault::new(offset, Remedy::Nothing, message).in_column(self.layout.describe(column));
        fault
            .located(&self.name, count_lines(&self.text[..offset]) + 1)
            .into()
    }
}

/// What a record is to the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Entry {
    Remark,
    Skipped,
    Row(usize),
}
