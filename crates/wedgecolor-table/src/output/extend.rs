//! Repeating a record with its new cells, in the way of its format.

use encoding_rs::WINDOWS_1252;

use crate::columns::Layout;
use crate::formats::{Addition, Grid, push_value};
use crate::records::{Cells, Matrix, Record};

/// Adds the new columns of a layout to its header and rows.
#[derive(Debug)]
pub struct Extender<'a> {
    layout: &'a Layout,
    /// Shorter rows are padded to this many cells.
    width: usize,
}

impl<'a> Extender<'a> {
    pub fn new(layout: &'a Layout, width: usize) -> Extender<'a> {
        Extender { layout, width }
    }

    /// Writes all above the first row. `text` is the start of the input.
    pub fn head(&self, text: &[u8], out: &mut Vec<u8>) {
        let head = &self.layout.head;
        let Some(header) = &head.header else {
            return out.extend_from_slice(&text[..head.body]);
        };
        out.extend_from_slice(&text[..header.end]);
        let separator = head
            .format
            .header_separator(&text[header.clone()], head.separator);
        for name in &self.layout.added {
            out.push(separator);
            let needs_quotes = name
                .bytes()
                .any(|byte| byte == head.separator || byte == b'"');
            let name = if needs_quotes {
                format!("\"{}\"", name.replace('"', "\"\""))
            } else {
                name.clone()
            };
            // A text that is merely cut short inside a character is still UTF-8.
            let is_code_page = || str::from_utf8(text).is_err_and(|e| e.error_len().is_some());
            if !name.is_ascii() && is_code_page() {
                out.extend_from_slice(&WINDOWS_1252.encode(&name).0);
            } else {
                out.extend_from_slice(name.as_bytes());
            }
        }
        self.end_line(&text[header.end..head.body], out);
    }

    /// Writes a record as it is.
    pub fn copy(&self, record: &Record, out: &mut Vec<u8>) {
        out.extend_from_slice(record.text);
        self.end_line(record.newline, out);
    }

    /// Writes a row with one value for each new column. `NO_COLOR` is an empty cell.
    #[inline]
    pub fn row(&self, record: &Record, cells: &Cells, values: &[u32], out: &mut Vec<u8>) {
        let Layout { head, added, .. } = self.layout;
        let grid = Grid {
            width: self.width,
            ..head.grid()
        };
        head.format.extend(
            record.text,
            cells,
            &Addition {
                grid,
                names: added,
                values,
            },
            out,
        );
        self.end_line(record.newline, out);
    }

    /// Whether [`append`](Self::append) suits rows of this many cells.
    pub fn can_append_to(&self, width: usize) -> bool {
        width == self.width && self.layout.added.len() == 1 && !self.layout.head.has_keys()
    }

    /// Like [`row`](Self::row) on each line, where the new cell simply comes last.
    pub fn append(&self, lines: &Matrix, values: &[u32], out: &mut Vec<u8>) {
        let head = &self.layout.head;
        let empty = head.format.facts().placeholder.unwrap_or_default();
        for (row, &value) in lines.rows().zip(values) {
            let text = row.cell(0);
            out.extend_from_slice(text);
            out.push(head.separator);
            push_value(value, empty, out);
            self.end_line(&row.line()[text.len()..], out);
        }
    }

    #[inline(always)]
    fn end_line(&self, newline: &[u8], out: &mut Vec<u8>) {
        match *newline {
            [] => out.extend_from_slice(self.layout.head.newline),
            [byte] => out.push(byte),
            _ => out.extend_from_slice(newline),
        }
    }
}
