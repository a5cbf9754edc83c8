//! What the top of a file says: its format, the names of its columns, and where its rows begin.

use std::ops::Range;

use crate::formats::{Format, Grid, Naming};
use crate::records::{Cells, Line, Records};

/// The most columns of a table.
pub const MAX_COLUMNS: usize = 100_000;

pub fn too_many_columns() -> String {
    format!(
        "there are more than {MAX_COLUMNS} columns, which is the limit; check the file's line breaks"
    )
}

/// Everything above the first row.
#[derive(Clone, Debug)]
pub struct Head {
    pub format: Format,
    pub separator: u8,
    /// From the header, the format's specification or the first object. May be empty.
    pub names: Vec<String>,
    /// Whether `names` comes from a header, if only from that of a resumed file.
    pub named: bool,
    /// Names from a comment above the first row, which settings may use besides the standard ones.
    pub aliases: Vec<String>,
    /// The text of the header.
    pub header: Option<Range<usize>>,
    /// The offset after the header, or of the first row.
    pub body: usize,
    /// The number of cells in the header, or in the first row. 0 if there is neither.
    pub width: usize,
    pub newline: &'static [u8],
}

impl Head {
    /// The head of a file that has shown no header and no row.
    pub fn new(format: Format, separator: u8, body: usize) -> Head {
        let names = match format.facts().naming {
            Naming::Standard(names) | Naming::StandardOrHeader(names) => names,
            Naming::Header | Naming::Keys => "",
        };
        Head {
            format,
            separator,
            names: names.split_whitespace().map(String::from).collect(),
            named: false,
            aliases: Vec::new(),
            header: None,
            body,
            width: 0,
            newline: b"\n",
        }
    }

    /// The head of more rows like these, which begin at `body` without repeating the header.
    pub fn continued_at(&self, body: usize) -> Head {
        Head {
            header: None,
            body,
            ..self.clone()
        }
    }

    /// The offset of the header, or else of the first row.
    pub fn first_offset(&self) -> usize {
        self.header
            .as_ref()
            .map_or(self.body, |header| header.start)
    }

    /// Whether rows name their own values, so that one row may have what another lacks.
    #[inline]
    pub fn has_keys(&self) -> bool {
        self.format.facts().key_noun.is_some()
    }

    /// Whether every cell goes by its key, and none by its place.
    pub fn has_only_keys(&self) -> bool {
        self.format.facts().naming == Naming::Keys
    }

    #[inline]
    pub fn grid(&self) -> Grid {
        Grid {
            separator: self.separator,
            width: self.width,
            named: self.named,
        }
    }

    /// The records of `text` from an offset on.
    pub fn records<'a>(&'a self, text: &'a [u8], at: usize) -> Records<'a> {
        let separators = if self.format.is_delimited() {
            std::slice::from_ref(&self.separator)
        } else {
            &[]
        };
        Records::new(text, at, separators)
    }

    /// Cuts a record below the header.
    #[inline]
    pub fn split(&self, text: &[u8], cells: &mut Cells) -> Line {
        self.format.split(text, self.grid(), cells)
    }
}
