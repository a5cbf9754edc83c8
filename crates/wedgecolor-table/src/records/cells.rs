//! Where the cells of a record lie. Each format has its own way to find them.

use std::ops::Range;

use super::scan::{WINDOW, masks};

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
        self.split_and_find(text, b'\t', b'\t');
    }

    /// Cuts at every `separator`, and gives the place of the first `watched` byte.
    #[inline(always)]
    pub fn split_and_find(&mut self, text: &[u8], separator: u8, watched: u8) -> Option<usize> {
        self.spans.clear();
        let (mut start, mut found) = (0, None);
        for (index, window) in text.chunks(WINDOW).enumerate() {
            let [mut cuts, seen] = masks(window, [separator, watched]);
            let place = |mask: u64| index * WINDOW + mask.trailing_zeros() as usize;
            found = found.or((seen != 0).then(|| place(seen)));
            while cuts != 0 {
                self.spans.push(start..place(cuts));
                start = place(cuts) + 1;
                cuts &= cuts - 1;
            }
        }
        self.spans.push(start..text.len());
        found
    }
}
