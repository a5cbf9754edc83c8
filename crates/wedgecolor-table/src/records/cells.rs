//! Where the cells of a record lie. Each format has its own way to find them.

use std::ops::Range;

/// What a record turned out to be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Line {
    /// A blank line or a comment, which is passed through.
    Remark,
    Row,
    /// A row that cannot be cut into cells, and why.
    Broken(String),
}

/// The cells of one record. One value serves a whole file, so rows cost no allocation.
#[derive(Debug, Default)]
pub struct Cells {
    pub spans: Vec<Range<usize>>,
    /// In JSON Lines, the key of each cell.
    pub keys: Vec<Range<usize>>,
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

    /// Whether the cells are empty from `first` on.
    pub fn blank_from(&self, text: &[u8], first: usize) -> bool {
        (first..self.len()).all(|index| matches!(self.raw(text, index), Some(b"" | b"\"\"")))
    }

    /// Cuts at every tab.
    #[inline]
    pub fn split_tabs(&mut self, text: &[u8]) {
        self.spans.clear();
        let mut start = 0;
        for at in memchr::memchr_iter(b'\t', text) {
            self.spans.push(start..at);
            start = at + 1;
        }
        self.spans.push(start..text.len());
    }
}
