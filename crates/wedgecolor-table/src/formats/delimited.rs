//! CSV and TSV: cells between separators, in quotes where they need them.
//!
//! The `csv` crate copies each cell and forgets its quotes, and the output must repeat them.

use std::borrow::Cow;

use super::syntax::{Addition, Facts, Grid, Syntax, push_value};
use crate::records::{Cells, Line, after_quotes};

/// The possible separators. The comma is last, because it may also be a decimal mark.
pub const SEPARATORS: &[u8] = b"\t;|,";

/// A table whose name promises tabs, or does not.
pub struct Delimited<const TABS: bool>;
pub type Csv = Delimited<false>;
pub type Tsv = Delimited<true>;

impl<const TABS: bool> Syntax for Delimited<TABS> {
    fn facts() -> &'static Facts {
        if TABS {
            &Facts {
                names: &["tsv"],
                extensions: &["tsv", "tab"],
                ..Facts::TABLE
            }
        } else {
            &Facts {
                names: &["csv"],
                extensions: &["csv"],
                ..Facts::TABLE
            }
        }
    }

    #[inline]
    fn split(text: &[u8], grid: Grid, cells: &mut Cells) -> Line {
        split_delimited(text, grid.separator, cells);
        // With more cells, or where rows have only one, `#` may well start a value.
        let is_comment = text.starts_with(b"#")
            && cells.len() == 1
            && (grid.width > 1 || text.starts_with(b"# "));
        if is_comment || cells.blank_from(text, 0) {
            Line::Remark
        } else {
            Line::Row
        }
    }

    #[inline]
    fn content<'a>(raw: &'a [u8], _: usize, _: &Cells) -> Cow<'a, [u8]> {
        unquote(raw)
    }

    #[inline]
    fn extend(text: &[u8], cells: &Cells, new: &Addition, out: &mut Vec<u8>) {
        add_cells(text, cells, new, new.grid.separator, [b""; 2], out);
    }
}

/// Cuts at each separator outside quotes.
#[inline]
pub fn split_delimited(text: &[u8], separator: u8, cells: &mut Cells) {
    if cells.split_and_find(text, separator, b'"').is_some() {
        split_around_quotes(text, separator, cells);
    }
}

fn split_around_quotes(text: &[u8], separator: u8, cells: &mut Cells) {
    cells.spans.clear();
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
        cells.spans.push(start..at);
        start = at + 1;
    }
}

/// A cell without the quotes around it, and with each doubled quote single.
#[inline(always)]
pub fn unquote(raw: &[u8]) -> Cow<'_, [u8]> {
    match raw {
        [b'"', inner @ .., b'"'] => undouble(inner),
        _ => raw.into(),
    }
}

fn undouble(inner: &[u8]) -> Cow<'_, [u8]> {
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

/// Pads a row to the width of the table with `padding`, and adds the new cells, `empty` for no label.
#[inline]
pub fn add_cells(
    text: &[u8],
    cells: &Cells,
    new: &Addition,
    separator: u8,
    [padding, empty]: [&[u8]; 2],
    out: &mut Vec<u8>,
) {
    let Grid { width, named, .. } = new.grid;
    // Cells past the header's last stay behind the new ones, or they would be taken for them.
    let place = if named && cells.len() > width {
        cells.spans[width - 1].end
    } else {
        text.len()
    };
    out.extend_from_slice(&text[..place]);
    for _ in cells.len()..width {
        out.push(separator);
        out.extend_from_slice(padding);
    }
    for &value in new.values {
        out.push(separator);
        push_value(value, empty, out);
    }
    out.extend_from_slice(&text[place..]);
}
