//! Columns that a command asks for once the table is loaded.

use rayon::prelude::*;
use wedgecolor::Item;

use super::{Entry, Table};
use crate::columns::Column;
use crate::message::{Advice, Message, Result, Setting, decode};
use crate::records::{Cells, Record};
use crate::rows::Interner;

impl Table {
    /// The item of each row by its name in a column, which makes a seeded sample repeatable.
    pub fn named_items(&self, wanted: &str, setting: impl Into<Setting>) -> Result<Vec<Item>> {
        let Some(column) = self.find_filled(wanted, setting.into())? else {
            return Ok(Vec::new());
        };
        let of_chunk = |chunk| {
            let mut items = Vec::new();
            self.walk(chunk, |record, cells, entry| {
                if let Entry::Row(_) = entry {
                    // A name is the same in every encoding.
                    items.push(self.with_name(record, cells, &column, |name| {
                        Item::named(decode(name).as_bytes())
                    }));
                }
            });
            items
        };
        Ok(self.chunks.par_iter().flat_map_iter(of_chunk).collect())
    }

    /// The item of each row by the first appearance of its name, which tells all names apart.
    pub fn numbered_items(&self, wanted: &str, setting: impl Into<Setting>) -> Result<Vec<Item>> {
        let (mut names, mut items) = (Interner::default(), Vec::new());
        if let Some(column) = self.find_filled(wanted, setting.into())? {
            self.each_name(&column, |name, _, _| {
                items.push(match name {
                    b"" => Item::ALONE,
                    _ => Item::numbered(names.id(name)),
                });
            });
        }
        Ok(items)
    }

    /// The column that the user means, which some row must have; `None` if there are no rows.
    pub(super) fn find_filled(&self, wanted: &str, setting: Setting) -> Result<Option<Column>> {
        if self.layout.head.width == 0 {
            return Ok(None);
        }
        // Without a header, later rows may have more cells than the first.
        let mut layout = self.layout.clone();
        layout.head.width = self.width;
        let column = layout.column(wanted, setting);
        let column = column.map_err(|message| message.after(format_args!("{}: ", self.name)))?;
        if matches!(&column, Column::Key(name) if self.intake.rows > 0 && !self.has_key(name)) {
            let text = format!("{}: no row has the {}", self.name, layout.describe(&column));
            return Err(Message::advising(text, Advice::CorrectColumn(setting)).into());
        }
        Ok(Some(column))
    }

    /// Calls `visit` with what each row says in a column, in order.
    pub(super) fn each_name<'t>(
        &'t self,
        column: &Column,
        mut visit: impl FnMut(&[u8], &Record<'t>, &Cells),
    ) {
        for chunk in &self.chunks {
            self.walk(chunk, |record, cells, entry| {
                if let Entry::Row(_) = entry {
                    self.with_name(record, cells, column, |name| visit(name, record, cells));
                }
            });
        }
    }

    fn with_name<T>(
        &self,
        record: &Record,
        cells: &Cells,
        column: &Column,
        then: impl FnOnce(&[u8]) -> T,
    ) -> T {
        let cell = self.layout.cell(cells, record.text, column);
        // The genome formats write a dot for nothing.
        let has_dots = self.layout.head.format.facts().has_chromosomes;
        match cell.as_deref().unwrap_or_default().trim_ascii() {
            b"." if has_dots => then(b""),
            name => then(name),
        }
    }
}
