//! What a row must be like before its values are read.

use super::Parser;
use crate::columns::{Column, MAX_COLUMNS, taken, too_many_columns};
use crate::message::{Advice, Fault, Message, Remedy};
use crate::records::Record;

impl Parser<'_> {
    /// Checks that the row has room for the new columns, and no cells that belong nowhere.
    #[inline]
    pub(super) fn check_cells(&self, record: &Record) -> Result<(), Box<Fault>> {
        let (head, cells, text) = (&self.layout.head, &self.cells, record.text);
        if record.spans_lines {
            self.check_line_breaks(record)?;
        }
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

    /// Refuses a quoted cell whose lines are rows by themselves: its quotes may be ditto marks.
    /// Between tabs they may be any quotes, since many programs write those as they are.
    #[cold]
    fn check_line_breaks(&self, record: &Record) -> Result<(), Box<Fault>> {
        let separator = self.layout.head.separator;
        let cells =
            |line| <[u8]>::split(line, move |&byte| byte == separator).map(<[u8]>::trim_ascii);
        let is_row = |line| {
            let start = match self.layout.coordinates[0] {
                Column::At(index) => cells(line).nth(index),
                _ => None,
            };
            cells(line).count() == self.cells.len()
                && start.is_some_and(|cell| self.conventions.spelling.is_value(cell))
        };
        let mut lines = record.text.split(|byte| b"\r\n".contains(byte));
        let first = lines.next().unwrap_or_default();
        if (separator == b'\t' || cells(first).any(|cell| cell == b"\""))
            && is_row(first)
            && lines.any(is_row)
        {
            let message = "a quote joins this line with later ones that look like rows; if they are, write a lone quote as \"\"\"\", and if not, remove the line breaks from the cell";
            return Err(Fault::new(record.offset, Remedy::Nothing, message));
        }
        Ok(())
    }

    fn check_keys(&self, record: &Record) -> Result<(), Box<Fault>> {
        let (layout, text, format) = (self.layout, record.text, self.layout.head.format);
        if let Some(name) = layout
            .added
            .iter()
            .find(|name| layout.has_key(&self.cells, text, name))
        {
            return Err(Fault::new(record.offset, Remedy::Nothing, taken(name)));
        }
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
}
