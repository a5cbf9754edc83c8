//! The lines at the top of a source, read on demand.
//!
//! None is read past the one that decides, because an online run must answer a header before the
//! first row exists.

use std::ops::Range;

use crate::bytes::Source;
use crate::formats::SEPARATORS;
use crate::message::{Error, Message, Result};
use crate::records::Records;

pub struct TopLines<'a> {
    pub source: &'a mut Source,
    /// The offset of the next line.
    pub at: usize,
}

impl TopLines<'_> {
    pub fn text(&self, line: &Range<usize>) -> &[u8] {
        &self.source.text[line.clone()]
    }

    pub fn error(&self, offset: usize, message: impl Into<Message>) -> Error {
        message
            .into()
            .at(&self.source.name, self.source.line_at(offset))
            .into()
    }

    /// The next line, whatever its quotes.
    pub fn next_line(&mut self) -> Result<Option<Range<usize>>> {
        self.next(&[])
    }

    /// The next record of a table whose separator is not known yet. Quotes mean nothing in a comment.
    pub fn next_delimited(&mut self) -> Result<Option<Range<usize>>> {
        match self.next_line()? {
            Some(line) if !self.text(&line).starts_with(b"#") => {
                self.at = line.start;
                self.next(SEPARATORS)
            }
            other => Ok(other),
        }
    }

    fn next(&mut self, separators: &[u8]) -> Result<Option<Range<usize>>> {
        loop {
            let source = &mut *self.source;
            let record = Records::new(&source.text, self.at, separators)
                .more_to_come(!source.ended)
                .next()
                .transpose()
                .map_err(|fault| source.locate(&fault))?;
            let seen = record.map_or(&source.text[self.at..], |record| record.text);
            if memchr::memchr(0, seen).is_some() {
                return Err(Error::invalid(format!(
                    "{} is a binary file, not a text table; convert it to CSV, TSV, BED, GTF, GFF3 or JSON Lines",
                    source.name
                )));
            }
            match record {
                Some(record) => {
                    self.at = record.end();
                    return Ok(Some(record.offset..record.offset + record.text.len()));
                }
                None if source.ended => return Ok(None),
                None => source.fill()?,
            }
        }
    }
}
