//! Lines at the top that start with `#` and are rows all the same, like those of ticket numbers.

use std::ops::Range;

use super::cut::{Cut, Cutter};
use super::judge::Judge;
use crate::columns::{Head, Layout};
use crate::formats::Format;

/// Watches the `#` lines above the first other line with content.
pub struct HashRows<'a> {
    format: Format,
    judge: &'a Judge<'a>,
    earlier: Option<&'a Layout>,
    /// The last of them that names the coordinates.
    header: Option<Cut>,
    /// The head of the table, once one of them has fitted it as a row.
    pub head: Option<Head>,
}

impl<'a> HashRows<'a> {
    pub fn new(format: Format, judge: &'a Judge<'a>, earlier: Option<&'a Layout>) -> HashRows<'a> {
        HashRows {
            format,
            judge,
            earlier,
            header: None,
            head: None,
        }
    }

    /// Takes one such line, and tells whether the rows have surely begun. After `# ` they may only
    /// be an example, above the real header.
    pub fn see(&mut self, cutter: &Cutter, text: &[u8], line: &Range<usize>, next: usize) -> bool {
        if self.judge.settings.first_release_defaults {
            return false;
        }
        let mut cuts = cutter.cuts(text, line, next);
        cuts.retain(|cut| cut.cells.len() > 1);
        if let Some(head) = cuts.iter().find_map(|cut| self.head_with_row(cut)) {
            self.head.get_or_insert(head);
            return !text.starts_with(b"# ");
        }
        if !self.judge.by_number() {
            let mut headers = cuts.into_iter().map(Cut::without_hash);
            self.header = headers
                .find(|cut| matches!(self.judge.is_header(cut), Ok(true)))
                .or(self.header.take());
        }
        false
    }

    fn head_with_row(&self, row: &Cut) -> Option<Head> {
        match (&self.header, self.earlier) {
            (Some(header), _) => self
                .judge
                .is_row_under(row, header)
                .then(|| header.as_header(self.format)),
            (None, Some(earlier)) if row.separator == earlier.head.separator => self
                .judge
                .continues(row, earlier)
                .then(|| earlier.head.continued_at(row.line.start)),
            (None, _) => (self.judge.is_row(row) || self.judge.has_numbered_value(row))
                .then(|| row.as_first_row(self.format)),
        }
    }
}
