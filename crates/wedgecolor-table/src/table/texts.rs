//! The text of rows by their index, for showing them to people.

use super::{Entry, Table};
use crate::columns::{Column, Layout};
use crate::message::decode;
use crate::records::Cells;

/// An index of a table's rows, at 16 bytes each.
#[derive(Debug)]
pub struct RowTexts<'t> {
    layout: &'t Layout,
    rows: Vec<&'t [u8]>,
}

impl Table {
    /// Indexes the rows.
    pub fn row_texts(&self) -> RowTexts<'_> {
        let mut rows = Vec::with_capacity(self.intake.rows);
        for chunk in &self.chunks {
            self.walk(chunk, |record, _, entry| {
                if matches!(entry, Entry::Row(_)) {
                    rows.push(record.text);
                }
            });
        }
        RowTexts {
            layout: &self.layout,
            rows,
        }
    }
}

impl RowTexts<'_> {
    /// What a row says in a column.
    pub fn cell(&self, row: usize, column: &Column) -> String {
        let cell = self.layout.cell(&self.cells(row), self.rows[row], column);
        decode(&cell.unwrap_or_default()).into()
    }

    /// The name and the text of each cell of a row.
    pub fn fields(&self, row: usize) -> Vec<(String, String)> {
        self.layout.fields(&self.cells(row), self.rows[row])
    }

    fn cells(&self, row: usize) -> Cells {
        let mut cells = Cells::default();
        self.layout.head.split(self.rows[row], &mut cells);
        cells
    }
}
