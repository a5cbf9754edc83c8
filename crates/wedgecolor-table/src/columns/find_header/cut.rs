//! A line whose separator is not known yet, as each separator would cut it.

use std::ops::Range;

use crate::columns::head::{Head, MAX_COLUMNS};
use crate::formats::{Format, SEPARATORS, split_delimited, unquote};
use crate::message::decode;
use crate::records::Cells;

/// A line as one separator cuts it.
#[derive(Clone)]
pub struct Cut {
    pub line: Range<usize>,
    /// The offset of the next line.
    pub next: usize,
    pub separator: u8,
    pub cells: Vec<String>,
}

impl Cut {
    pub fn is_blank(&self) -> bool {
        self.cells.iter().all(String::is_empty)
    }

    /// The cut of a comment, as that of a header.
    pub fn without_hash(mut self) -> Cut {
        self.cells[0] = self.cells[0].trim_start_matches(['#', ' ']).into();
        self
    }

    /// The head of a table with this header.
    pub fn as_header(&self, format: Format) -> Head {
        Head {
            names: self.cells.clone(),
            named: true,
            header: Some(self.line.clone()),
            width: self.cells.len(),
            ..Head::new(format, self.separator, self.next)
        }
    }

    /// The head of a table without a header, with this first row.
    pub fn as_first_row(&self, format: Format) -> Head {
        Head {
            width: self.cells.len(),
            ..Head::new(format, self.separator, self.line.start)
        }
    }
}

/// The separators that are still possible.
pub struct Cutter {
    /// The one for a line that none parts.
    usual: u8,
    /// Whether a `sep=` line has ruled out the others.
    is_declared: bool,
}

impl Cutter {
    pub fn new(format: Format) -> Cutter {
        Cutter {
            usual: if format == Format::Tsv { b'\t' } else { b',' },
            is_declared: false,
        }
    }

    /// Takes note of a spreadsheet's `sep=;` line, and tells whether this is one.
    pub fn declares(&mut self, text: &[u8]) -> bool {
        let Some((&separator, start)) = text.split_last() else {
            return false;
        };
        let declares = start.eq_ignore_ascii_case(b"sep=") && SEPARATORS.contains(&separator);
        if declares {
            (self.usual, self.is_declared) = (separator, true);
        }
        declares
    }

    /// A cut for each separator that parts the line, or else one with the usual separator.
    pub fn cuts(&self, text: &[u8], line: &Range<usize>, next: usize) -> Vec<Cut> {
        let mut spans = Cells::default();
        let mut cut = |separator| {
            split_delimited(text, separator, &mut spans);
            let raw =
                (0..spans.len().min(MAX_COLUMNS + 1)).filter_map(|index| spans.raw(text, index));
            let cells = raw.map(|raw| decode(&unquote(raw)).trim().into()).collect();
            Cut {
                line: line.clone(),
                next,
                separator,
                cells,
            }
        };
        let possible = if self.is_declared {
            &[self.usual]
        } else {
            SEPARATORS
        };
        let mut cuts: Vec<Cut> = possible.iter().map(|&separator| cut(separator)).collect();
        cuts.retain(|cut| cut.cells.len() > 1);
        if cuts.is_empty() {
            cuts.push(cut(self.usual));
        }
        cuts
    }
}
