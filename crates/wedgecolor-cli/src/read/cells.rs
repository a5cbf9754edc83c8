//! Cutting a record into cells, without copying them.

use std::borrow::Cow;
use std::ops::Range;

use super::records::after_quotes;
use super::{Format, Head, json};

/// What a record turned out to be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Line {
    /// A blank line or a comment, which is passed through.
    Remark,
    Row,
    /// A row that cannot be cut into cells, and why.
    Broken(String),
}

/// Where the cells of one record lie. One value serves a whole file, so rows cost no allocation.
#[derive(Debug, Default)]
pub struct Cells {
    pub(super) spans: Vec<Range<usize>>,
    /// In JSON Lines, the key of each cell.
    pub(super) keys: Vec<Range<usize>>,
    /// In BED, whether spaces stand for tabs.
    pub spaced: bool,
    /// In JSON Lines, whether the line is no object, and so has no place for a new cell.
    pub broken: bool,
}

impl Cells {
    pub fn len(&self) -> usize {
        self.spans.len()
    }

    pub fn span(&self, index: usize) -> Option<Range<usize>> {
        self.spans.get(index).cloned()
    }

    /// A cell without the spaces around it.
    #[inline]
    pub fn raw<'a>(&self, text: &'a [u8], index: usize) -> Option<&'a [u8]> {
        Some(text[self.span(index)?].trim_ascii())
    }

    /// What a cell says, without its quotes or escapes.
    #[inline]
    pub fn content<'a>(
        &self,
        format: Format,
        text: &'a [u8],
        index: usize,
    ) -> Option<Cow<'a, [u8]>> {
        let raw = self.raw(text, index)?;
        Some(match format {
            Format::Csv | Format::Tsv => unquote(raw),
            Format::Jsonl => json::content(raw),
            Format::Bed if self.spaced && index >= 3 && raw == b"." => Cow::Borrowed(b""),
            Format::Bed => unquote(raw),
            Format::Gtf | Format::Gff3 => raw.into(),
        })
    }

    /// Whether the cells of a CSV record are empty from `first` on.
    pub fn blank_from(&self, text: &[u8], first: usize) -> bool {
        (first..self.len()).all(|index| matches!(self.raw(text, index), Some(b"" | b"\"\"")))
    }

    /// Cuts a record below the header.
    #[inline]
    pub fn split(&mut self, head: &Head, text: &[u8]) -> Line {
        match head.format {
            Format::Csv | Format::Tsv => {
                self.split_delimited(text, head.separator);
                // With more cells, or where rows have only one, `#` may well start a value.
                let is_comment = text.starts_with(b"#")
                    && self.len() == 1
                    && (head.width > 1 || text.starts_with(b"# "));
                if is_comment || self.blank_from(text, 0) {
                    return Line::Remark;
                }
            }
            format if format.is_remark(text) => return Line::Remark,
            Format::Bed => self.split_bed(text),
            Format::Gtf | Format::Gff3 => self.split_tabs(text),
            Format::Jsonl => {
                let outcome = json::split(text, self);
                self.broken = outcome.is_err();
                return outcome.map_or_else(Line::Broken, |()| Line::Row);
            }
        }
        Line::Row
    }

    pub(super) fn split_delimited(&mut self, text: &[u8], separator: u8) {
        self.spans.clear();
        let mut start = 0;
        while start <= text.len() {
            let mut at = start
                + text[start..]
                    .iter()
                    .take_while(|&&byte| byte == b' ')
                    .count();
            if text.get(at) == Some(&b'"') {
                at = after_quotes(text, at).unwrap_or(at);
            }
            at += text[at..]
                .iter()
                .take_while(|&&byte| byte != separator)
                .count();
            self.spans.push(start..at);
            start = at + 1;
        }
    }

    #[inline]
    fn split_tabs(&mut self, text: &[u8]) {
        self.spans.clear();
        let mut start = 0;
        for at in memchr::memchr_iter(b'\t', text) {
            self.spans.push(start..at);
            start = at + 1;
        }
        self.spans.push(start..text.len());
    }

    /// Cuts at tabs, so that names may hold spaces, unless spaces part the first three cells.
    #[inline]
    pub(super) fn split_bed(&mut self, text: &[u8]) {
        self.split_tabs(text);
        self.spaced = self.len() < 3
            || has_space(&text[..self.spans[2].end]) && !self.has_tabs_around_ends(text);
        if self.spaced {
            self.spans.clear();
            let mut start = 0;
            for word in text.split(u8::is_ascii_whitespace) {
                self.spans
                    .extend((!word.is_empty()).then_some(start..start + word.len()));
                start += word.len() + 1;
            }
        }
    }

    /// Whether tabs set off a BED row's start and end, although its first three cells hold a space.
    #[cold]
    fn has_tabs_around_ends(&self, text: &[u8]) -> bool {
        let words = |index| {
            self.raw(text, index)
                .unwrap_or_default()
                .split(|&byte| byte == b' ')
        };
        let is_number = |word: &[u8]| word.first().is_some_and(u8::is_ascii_digit);
        let is_position = |index| words(index).count() == 1 && words(index).all(is_number);
        let name_has_ends = words(0).skip(1).filter(|word| is_number(word)).count() >= 2;
        is_position(1) && is_position(2) && !name_has_ends
    }
}

#[inline]
fn has_space(text: &[u8]) -> bool {
    memchr::memchr(b' ', text).is_some()
}

#[inline]
fn unquote(raw: &[u8]) -> Cow<'_, [u8]> {
    let [b'"', inner @ .., b'"'] = raw else {
        return raw.into();
    };
    if !inner.contains(&b'"') {
        return inner.trim_ascii().into();
    }
    let mut doubled = false;
    let keep = |byte: &u8| {
        doubled = *byte == b'"' && !doubled;
        doubled || *byte != b'"'
    };
    inner.trim_ascii().iter().copied().filter(keep).collect()
}
