//! What the reader and the writer must know of a format.

use std::borrow::Cow;

use wedgecolor::NO_COLOR;

use crate::records::{Cells, Line};

/// Where the names of the columns come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Naming {
    /// A header, if the file has one.
    Header,
    /// The specification, which gives these.
    Standard(&'static str),
    /// The same, unless the file has a header.
    StandardOrHeader(&'static str),
    /// The keys of each row.
    Keys,
}

/// The properties of a format.
#[derive(Debug)]
pub struct Facts {
    pub names: &'static [&'static str],
    pub extensions: &'static [&'static str],
    pub naming: Naming,
    /// What the format calls a name that a row gives to one of its own values, if rows do that.
    pub key_noun: Option<&'static str>,
    /// The number of cells up to the end coordinate, where the format fixes it.
    pub fewest_cells: usize,
    /// Whether the first column is a chromosome, by which rows are always grouped.
    pub has_chromosomes: bool,
    /// Whether an end is the last unit that a row covers.
    pub has_inclusive_ends: bool,
    /// Whether sequences in FASTA may follow the rows.
    pub has_tail: bool,
    /// What stands for no label, where an empty cell will not do.
    pub placeholder: Option<&'static [u8]>,
    /// The keys under which a row gives its own name, and those of the rows that it is part of.
    pub link_keys: Option<(&'static str, &'static str)>,
}

impl Facts {
    /// Those of a plain table, for others to differ from.
    pub(super) const TABLE: Facts = Facts {
        names: &[],
        extensions: &[],
        naming: Naming::Header,
        key_noun: None,
        fewest_cells: 0,
        has_chromosomes: false,
        has_inclusive_ends: false,
        has_tail: false,
        placeholder: None,
        link_keys: None,
    };
}

/// How the cells of one file line up.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    pub separator: u8,
    /// The number of cells in a full row.
    pub width: usize,
    /// Whether a header names them.
    pub named: bool,
}

/// The cells that a row gains.
#[derive(Debug)]
pub struct Addition<'a> {
    pub grid: Grid,
    pub names: &'a [String],
    /// One for each name. [`NO_COLOR`] is an empty cell.
    pub values: &'a [u32],
}

/// A cell that breaks the rules of its format.
#[derive(Debug)]
pub struct Flaw {
    pub index: usize,
    /// What is wrong and the way out, to follow the quoted cell.
    pub message: &'static str,
}

/// One format.
pub trait Syntax {
    fn facts() -> &'static Facts;

    /// Whether a line above the data says that the file is of this format.
    fn is_announced_by(_line: &[u8]) -> bool {
        false
    }

    /// Whether the first row looks like this format and no less distinctive one.
    fn recognizes(_line: &[u8], _expect_ends: bool) -> bool {
        false
    }

    /// Whether a line is blank, a comment or a directive, going by how it starts.
    #[inline]
    fn is_remark(line: &[u8]) -> bool {
        is_blank_or_comment(line)
    }

    /// Cuts a record below the header.
    fn split(text: &[u8], grid: Grid, cells: &mut Cells) -> Line;

    /// What the cell at `index` says, without its quotes or escapes.
    fn content<'a>(raw: &'a [u8], index: usize, cells: &Cells) -> Cow<'a, [u8]>;

    /// The name that a row itself gives to one of its cells.
    fn key<'a>(_text: &'a [u8], _cells: &Cells, _index: usize) -> Option<Cow<'a, [u8]>> {
        None
    }

    /// What a row says under a key.
    fn lookup<'a>(_text: &'a [u8], _cells: &Cells, _key: &str) -> Option<Cow<'a, [u8]>> {
        None
    }

    /// The part of `text` that spells the value under a key, escapes and all.
    fn raw_value<'a>(_text: &'a [u8], _cells: &Cells, _key: &str) -> Option<&'a [u8]> {
        None
    }

    /// What keeps a row that was cut into cells from being valid.
    fn flaw(_text: &[u8], _cells: &Cells) -> Option<Flaw> {
        None
    }

    /// Whether a new column may have this name.
    fn allows_name(_name: &str) -> bool {
        true
    }

    /// Whether the specification keeps this name for itself.
    fn reserves_name(_name: &str) -> bool {
        false
    }

    /// What parts a new name from the others in a header.
    fn header_separator(_header: &[u8], usual: u8) -> u8 {
        usual
    }

    /// Writes a row with its new cells, and without a line break.
    fn extend(text: &[u8], cells: &Cells, new: &Addition, out: &mut Vec<u8>);
}

#[inline]
pub fn is_blank_or_comment(line: &[u8]) -> bool {
    matches!(line.trim_ascii_start(), [] | [b'#', ..])
}

/// Writes a label, or `empty` for none.
#[inline]
pub fn push_value(value: u32, empty: &[u8], out: &mut Vec<u8>) {
    match value {
        0..10 => out.push(b'0' + value as u8),
        NO_COLOR => out.extend_from_slice(empty),
        _ => out.extend_from_slice(itoa::Buffer::new().format(value).as_bytes()),
    }
}
