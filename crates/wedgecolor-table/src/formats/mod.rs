//! The file formats, one module each, behind one enum.
//!
//! To add one, implement [`Syntax`] in a new module, and add its line to the list below.

mod bed;
mod delimited;
mod features;
pub mod foreign;
mod gff3;
mod gtf;
mod jsonl;
mod syntax;

use std::borrow::Cow;
use std::path::Path;

pub use bed::{commented_row, may_be_numbered_bed};
pub use delimited::{SEPARATORS, split_delimited, unquote};
pub use gff3::Circles;
pub use syntax::{Addition, Facts, Flaw, Grid, Naming, push_value};

use crate::records::{Cells, Line};
use syntax::Syntax;

macro_rules! formats {
    ($($(#[$doc:meta])* $variant:ident => $syntax:ty,)*) => {
        /// A file format.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Format {
            $($(#[$doc])* $variant,)*
        }

        impl Format {
            /// All formats, the least distinctive first.
            pub const ALL: &[Format] = &[$(Format::$variant),*];
        }

        /// Takes an item of [`Syntax`] from a format's module, without a call through a pointer.
        macro_rules! syntax {
            ($format:expr, $item:ident $arguments:tt) => {
                match $format {
                    $(Format::$variant => <$syntax>::$item $arguments,)*
                }
            };
        }
    };
}

formats! {
    /// Cells between commas, semicolons, bars or tabs.
    Csv => delimited::Csv,
    /// As CSV, with a tab where the lines do not show the separator.
    Tsv => delimited::Tsv,
    /// Regions of a genome.
    Bed => bed::Bed,
    /// Gene annotations, with attributes like `key "value";`.
    Gtf => gtf::Gtf,
    /// Gene annotations, with attributes like `key=value`.
    Gff3 => gff3::Gff3,
    /// One JSON object on each line.
    Jsonl => jsonl::JsonLines,
}

impl Format {
    /// The name of the format, and then any others that it goes by.
    pub fn names(self) -> &'static [&'static str] {
        self.facts().names
    }

    /// The format that a file's name promises. `.gff` and `.txt` promise none.
    pub(crate) fn from_path(path: &Path) -> Option<Format> {
        let name = path.file_name()?.to_string_lossy().to_lowercase();
        let name = name.trim_end_matches(".gz").trim_end_matches(".bgz");
        let extension = name.rsplit_once('.')?.1;
        Format::first_that(|format| format.facts().extensions.contains(&extension))
    }

    /// The format that a line above the data gives away.
    pub(crate) fn from_directive(line: &[u8]) -> Option<Format> {
        Format::first_that(|format| syntax!(format, is_announced_by(line)))
    }

    /// The format of a file whose first line, remarks aside, is this. With `expect_ends`, a start
    /// and an end are looked for in it.
    pub(crate) fn from_content(line: &[u8], expect_ends: bool) -> Format {
        Format::first_that(|format| syntax!(format, recognizes(line, expect_ends)))
            .unwrap_or(Format::Csv)
    }

    /// The most distinctive format that passes a test.
    fn first_that(test: impl Fn(Format) -> bool) -> Option<Format> {
        Format::ALL.iter().copied().rfind(|&format| test(format))
    }

    #[inline]
    pub(crate) fn facts(self) -> &'static Facts {
        syntax!(self, facts())
    }

    /// Whether this is CSV or TSV, whose separator and header must be found.
    #[inline]
    pub(crate) fn is_delimited(self) -> bool {
        self.facts().naming == Naming::Header
    }

    #[inline(always)]
    pub(crate) fn is_remark(self, line: &[u8]) -> bool {
        syntax!(self, is_remark(line))
    }

    /// Where the rows end for good, in text that starts a line.
    pub(crate) fn tail_in(self, text: &[u8]) -> Option<usize> {
        self.facts().has_tail.then(|| features::tail_in(text))?
    }

    #[inline]
    pub(crate) fn split(self, text: &[u8], grid: Grid, cells: &mut Cells) -> Line {
        syntax!(self, split(text, grid, cells))
    }

    #[inline(always)]
    pub(crate) fn cell<'a>(
        self,
        text: &'a [u8],
        cells: &Cells,
        index: usize,
    ) -> Option<Cow<'a, [u8]>> {
        let raw = cells.raw(text, index)?;
        Some(syntax!(self, content(raw, index, cells)))
    }

    pub(crate) fn key<'a>(
        self,
        text: &'a [u8],
        cells: &Cells,
        index: usize,
    ) -> Option<Cow<'a, [u8]>> {
        syntax!(self, key(text, cells, index))
    }

    #[inline]
    pub(crate) fn lookup<'a>(
        self,
        text: &'a [u8],
        cells: &Cells,
        key: &str,
    ) -> Option<Cow<'a, [u8]>> {
        syntax!(self, lookup(text, cells, key))
    }

    pub(crate) fn raw_value<'a>(
        self,
        text: &'a [u8],
        cells: &Cells,
        key: &str,
    ) -> Option<&'a [u8]> {
        syntax!(self, raw_value(text, cells, key))
    }

    #[inline]
    pub(crate) fn flaw(self, text: &[u8], cells: &Cells) -> Option<Flaw> {
        syntax!(self, flaw(text, cells))
    }

    pub(crate) fn allows_name(self, name: &str) -> bool {
        syntax!(self, allows_name(name))
    }

    pub(crate) fn reserves_name(self, name: &str) -> bool {
        syntax!(self, reserves_name(name))
    }

    pub(crate) fn header_separator(self, header: &[u8], usual: u8) -> u8 {
        syntax!(self, header_separator(header, usual))
    }

    #[inline]
    pub(crate) fn extend(self, text: &[u8], cells: &Cells, new: &Addition, out: &mut Vec<u8>) {
        syntax!(self, extend(text, cells, new, out))
    }
}
