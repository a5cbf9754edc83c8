//! Repeating a record with its new cells, in the way of its format.

use encoding_rs::WINDOWS_1252;
use wedgecolor::NO_COLOR;

use crate::read::{Cells, Format, Layout, Record, attributes_end};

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
        let spaced = head.format == Format::Bed && !text[header.clone()].contains(&b'\t');
        for name in &self.layout.added {
            out.push(if spaced { b' ' } else { head.separator });
            let needs_quotes = name
                .bytes()
                .any(|byte| byte == head.separator || byte == b'"');
            let name = if needs_quotes {
                format!("\"{}\"", name.replace('"', "\"\""))
            } else {
                name.clone()
            };
            match str::from_utf8(text) {
                Err(error) if error.error_len().is_some() => {
                    out.extend_from_slice(&WINDOWS_1252.encode(&name).0)
                }
                _ => out.extend_from_slice(name.as_bytes()),
            }
        }
        self.end_line(&text[header.end..head.body], out);
    }

    /// Writes a record as it is.
    pub fn copy(&self, record: &Record, out: &mut Vec<u8>) {
        out.extend_from_slice(record.text);
        self.end_line(record.newline, out);
    }

    /// Writes a row with one value for each new column. [`NO_COLOR`] is an empty cell.
    #[inline]
    pub fn row(&self, record: &Record, cells: &Cells, values: &[u32], out: &mut Vec<u8>) {
        match self.layout.head.format {
            Format::Csv | Format::Tsv | Format::Bed => {
                self.add_cells(record.text, cells, values, out)
            }
            Format::Gtf | Format::Gff3 => self.add_attributes(record.text, cells, values, out),
            Format::Jsonl if cells.broken => out.extend_from_slice(record.text),
            Format::Jsonl => self.add_members(record.text, cells, values, out),
        }
        self.end_line(record.newline, out);
    }

    #[inline]
    fn end_line(&self, newline: &[u8], out: &mut Vec<u8>) {
        out.extend_from_slice(if newline.is_empty() {
            self.layout.head.newline
        } else {
            newline
        });
    }

    #[inline]
    fn add_cells(&self, text: &[u8], cells: &Cells, values: &[u32], out: &mut Vec<u8>) {
        let head = &self.layout.head;
        // Between spaces an empty cell would vanish, so it gets BED's placeholder.
        let (separator, empty): (u8, &[u8]) = if cells.spaced {
            (b' ', b".")
        } else {
            (head.separator, b"")
        };
        // Cells past the header's last stay behind the new ones, or they would be taken for them.
        let has_surplus = head.named && cells.len() > self.width;
        let place = cells
            .span(self.width - 1)
            .filter(|_| has_surplus)
            .map_or(text.len(), |last| last.end);
        out.extend_from_slice(&text[..place]);
        let padding = std::iter::repeat_n(&NO_COLOR, self.width.saturating_sub(cells.len()));
        for &value in padding.chain(values) {
            out.push(separator);
            push_value(value, empty, out);
        }
        out.extend_from_slice(&text[place..]);
    }

    fn add_attributes(&self, text: &[u8], cells: &Cells, values: &[u32], out: &mut Vec<u8>) {
        let format = self.layout.head.format;
        let column = cells.span(8).unwrap_or(text.len()..text.len());
        let place = column.start + attributes_end(format, &text[column.clone()]);
        let old = text[column.start..place].trim_ascii();
        // A lone dot stands for no attributes, and cannot stay beside one.
        out.extend_from_slice(&text[..if old == b"." { column.start } else { place }]);
        (cells.len()..9)
            .for_each(|index| out.extend_from_slice(if index < 8 { b"\t." } else { b"\t" }));
        let (between, before, after): (&[u8], &[u8], &[u8]) = match format {
            Format::Gtf => (b" ", b" \"", b"\";"),
            _ => (b"", b"=", b""),
        };
        let mut is_first = matches!(old, b"" | b".");
        for (name, &value) in self.layout.added.iter().zip(values) {
            if !std::mem::take(&mut is_first) {
                out.extend((!out.trim_ascii_end().ends_with(b";")).then_some(b';'));
                out.extend_from_slice(between);
            }
            out.extend(name.as_bytes().iter().chain(before));
            push_value(value, b"", out);
            out.extend_from_slice(after);
        }
        out.extend_from_slice(&text[place..]);
    }

    fn add_members(&self, text: &[u8], cells: &Cells, values: &[u32], out: &mut Vec<u8>) {
        let place = text
            .trim_ascii_end()
            .strip_suffix(b"}")
            .unwrap_or(text)
            .trim_ascii_end()
            .len();
        let spaced = cells
            .span(0)
            .is_some_and(|first| text[..first.start].ends_with(b" "));
        let (comma, colon): (&[u8], &[u8]) = if spaced { (b", ", b": ") } else { (b",", b":") };
        out.extend_from_slice(&text[..place]);
        for (name, &value) in self.layout.added.iter().zip(values) {
            if !out.ends_with(b"{") {
                out.extend_from_slice(comma);
            }
            out.extend_from_slice(
                serde_json::Value::from(name.as_str())
                    .to_string()
                    .as_bytes(),
            );
            out.extend_from_slice(colon);
            push_value(value, b"null", out);
        }
        out.extend_from_slice(&text[place..]);
    }
}

#[inline]
fn push_value(value: u32, empty: &[u8], out: &mut Vec<u8>) {
    match value {
        NO_COLOR => out.extend_from_slice(empty),
        _ => out.extend_from_slice(itoa::Buffer::new().format(value).as_bytes()),
    }
}
