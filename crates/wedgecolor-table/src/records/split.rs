//! Cutting text into records: lines, except that a quoted cell may hold line breaks.

use memchr::{memchr, memchr2, memchr3, memrchr2};

use super::scan::first_nearby;
use crate::bytes::MAX_RECORD_BYTES;
use crate::message::{Fault, Remedy};

/// One record, as it stands in the input.
#[derive(Clone, Copy, Debug)]
pub struct Record<'a> {
    pub offset: usize,
    pub text: &'a [u8],
    /// Empty at the end of a file that has no final line break.
    pub newline: &'a [u8],
    /// Whether a quoted cell holds a line break.
    pub spans_lines: bool,
}

impl Record<'_> {
    /// The offset of the next record.
    pub fn end(&self) -> usize {
        self.offset + self.text.len() + self.newline.len()
    }
}

/// The records of a text, from an offset on.
#[derive(Clone, Debug)]
pub struct Records<'a> {
    text: &'a [u8],
    at: usize,
    separators: &'a [u8],
    more_to_come: bool,
}

impl<'a> Records<'a> {
    /// A quote opens a cell after any of `separators`. Without any, quotes mean nothing.
    pub fn new(text: &'a [u8], at: usize, separators: &'a [u8]) -> Records<'a> {
        Records {
            text,
            at,
            separators,
            more_to_come: false,
        }
    }

    /// If more text may follow, an unfinished last record is left alone.
    pub fn more_to_come(self, more_to_come: bool) -> Records<'a> {
        Records {
            more_to_come,
            ..self
        }
    }

    /// The offset after the first records that fill about `bytes`, or all that are whole and sound.
    pub fn skip_about(self, bytes: usize) -> Result<usize, Box<Fault>> {
        let (start, text) = (self.at, self.text);
        let window = &text[start..text.len().min(start + bytes)];
        let plain = self.separators.is_empty() || memchr(b'"', window).is_none();
        if let Some(last) = memrchr2(b'\n', b'\r', window).filter(|_| plain) {
            return Ok(start + last + newline_at(text, start + last).len());
        }
        let mut end = start;
        for record in self {
            match record {
                Err(fault) if end == start => return Err(fault),
                Ok(record) if end < start + bytes => end = record.end(),
                _ => break,
            }
        }
        Ok(end)
    }

    /// The length of the record that `rest` starts with, if a line break ends it. `has_quotes` is set
    /// if it has a quoted cell.
    #[inline]
    fn length(&self, rest: &[u8], has_quotes: &mut bool) -> Result<Option<usize>, Box<Fault>> {
        if self.separators.is_empty() {
            return Ok(memchr2(b'\n', b'\r', rest));
        }
        let mut at = 0;
        while let Some(found) = memchr3(b'\n', b'\r', b'"', &rest[at..]).map(|found| at + found) {
            if rest[found] != b'"' {
                return Ok(Some(found));
            }
            at = found + 1;
            if self.is_border(rest[..found].iter().rev()) {
                *has_quotes = true;
                let spans_lines = |end| memchr2(b'\n', b'\r', &rest[found..end]).is_some();
                match after_quotes(rest, found) {
                    Some(end) if self.is_border(rest[end..].iter()) || !spans_lines(end) => {
                        at = end
                    }
                    None if self.more_to_come => break,
                    _ => {
                        let message = "a quote opens a cell and is not closed; close it, or put the whole cell in quotes and double the quotes inside";
                        return Err(Fault::new(self.at + found, Remedy::Nothing, message));
                    }
                }
            }
        }
        Ok(None)
    }

    /// Whether only spaces come before the cell ends, in the direction of `bytes`.
    fn is_border<'b>(&self, mut bytes: impl Iterator<Item = &'b u8>) -> bool {
        let next = bytes.find(|&&byte| byte != b' ');
        next.is_none_or(|byte| self.separators.contains(byte) || matches!(byte, b'\n' | b'\r'))
    }

    /// The common case, kept quick: a short line in which no quote can hide a line break.
    #[inline(always)]
    fn short_line(&self) -> Option<Record<'a>> {
        let rest = &self.text[self.at..];
        let length = if self.separators.is_empty() {
            first_nearby(rest, *b"\n\r")?
        } else {
            first_nearby(rest, *b"\n\r\"").filter(|&at| rest[at] != b'"')?
        };
        Some(Record {
            offset: self.at,
            text: &rest[..length],
            newline: newline_at(rest, length),
            spans_lines: false,
        })
    }

    fn read(&self) -> Result<Option<Record<'a>>, Box<Fault>> {
        let rest = &self.text[self.at..];
        let mut has_quotes = false;
        let found = self.length(rest, &mut has_quotes)?;
        let length = found.unwrap_or(rest.len());
        if length > MAX_RECORD_BYTES {
            let message = format!(
                "the line is longer than the limit of {} MiB; check the file's line breaks and quotes",
                MAX_RECORD_BYTES >> 20
            );
            return Err(Fault::new(self.at, Remedy::Nothing, message));
        }
        let whole = found.is_some() || !(self.more_to_come || rest.is_empty());
        Ok(whole.then(|| Record {
            offset: self.at,
            text: &rest[..length],
            newline: newline_at(rest, length),
            spans_lines: has_quotes && memchr2(b'\n', b'\r', &rest[..length]).is_some(),
        }))
    }
}

impl<'a> Iterator for Records<'a> {
    type Item = Result<Record<'a>, Box<Fault>>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if let Some(record) = self.short_line() {
            self.at = record.end();
            return Some(Ok(record));
        }
        let record = self.read().transpose()?;
        self.at = record.as_ref().map_or(self.text.len(), Record::end);
        Some(record)
    }
}

#[inline]
fn newline_at(text: &[u8], at: usize) -> &[u8] {
    match &text[at..] {
        [b'\r', b'\n', ..] => b"\r\n",
        rest => &rest[..rest.len().min(1)],
    }
}

/// The offset after the quote that closes the one at `open`. Two quotes in a row close nothing.
pub fn after_quotes(text: &[u8], open: usize) -> Option<usize> {
    let mut at = open + 1;
    loop {
        at += memchr(b'"', &text[at..])? + 1;
        if text.get(at) != Some(&b'"') {
            return Some(at);
        }
        at += 1;
    }
}
