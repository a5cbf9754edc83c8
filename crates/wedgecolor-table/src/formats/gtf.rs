//! GTF: features with attributes like `key "value";`, which a comment may follow.

use std::borrow::Cow;

use super::features::{self, ATTRIBUTES, Style};
use super::syntax::{Addition, Facts, Flaw, Grid, Naming, Syntax};
use crate::records::{Cells, Line};

const STYLE: Style = Style {
    gap: b" ",
    before_value: b" \"",
    after_value: b"\";",
    omits_empty: false,
    length: attributes_end,
};

pub struct Gtf;

impl Syntax for Gtf {
    fn facts() -> &'static Facts {
        &Facts {
            names: &["gtf"],
            extensions: &["gtf"],
            naming: Naming::Standard(
                "seqname source feature start end score strand frame attributes",
            ),
            ..features::FACTS
        }
    }

    fn is_announced_by(line: &[u8]) -> bool {
        features::version(line).is_some_and(|version| !version.starts_with(b"3"))
    }

    fn recognizes(line: &[u8], _: bool) -> bool {
        features::has_spaced_attributes(line) == Some(true)
    }

    fn is_remark(line: &[u8]) -> bool {
        features::is_remark(line)
    }

    #[inline]
    fn split(text: &[u8], _: Grid, cells: &mut Cells) -> Line {
        features::split(text, cells)
    }

    fn content<'a>(raw: &'a [u8], _: usize, _: &Cells) -> Cow<'a, [u8]> {
        raw.into()
    }

    fn lookup<'a>(text: &'a [u8], cells: &Cells, key: &str) -> Option<Cow<'a, [u8]>> {
        Self::raw_value(text, cells, key).map(Cow::from)
    }

    fn raw_value<'a>(text: &'a [u8], cells: &Cells, key: &str) -> Option<&'a [u8]> {
        let column = cells.raw(text, ATTRIBUTES)?;
        memchr::memmem::find(column, key.as_bytes())?;
        let column = &column[..attributes_end(column)];
        let mut start = 0;
        for end in unquoted(column, b';').chain([column.len()]) {
            if let Some(value) = features::value_of(&column[start..end], key) {
                return Some(value);
            }
            start = end + 1;
        }
        None
    }

    /// A quote that is left open would swallow a new attribute.
    fn flaw(text: &[u8], cells: &Cells) -> Option<Flaw> {
        let column = cells.raw(text, ATTRIBUTES)?;
        let quotes = memchr::memchr_iter(b'"', &column[..attributes_end(column)]).count();
        (quotes % 2 == 1).then_some(Flaw {
            index: ATTRIBUTES,
            message: "has a quote that is not closed; close it",
        })
    }

    fn allows_name(name: &str) -> bool {
        features::is_plain(name)
    }

    fn extend(text: &[u8], cells: &Cells, new: &Addition, out: &mut Vec<u8>) {
        features::add_attributes(text, cells, new, &STYLE, out);
    }
}

/// The places of `mark` outside double quotes.
fn unquoted(text: &[u8], mark: u8) -> impl Iterator<Item = usize> {
    let mut inside = false;
    memchr::memchr2_iter(mark, b'"', text).filter(move |&at| {
        inside ^= text[at] == b'"';
        text[at] == mark && !inside
    })
}

/// Where the attributes stop, before any comment.
fn attributes_end(column: &[u8]) -> usize {
    let is_comment =
        |&at: &usize| matches!(column[..at].trim_ascii_end(), [.., b';' | b'"'] | b".");
    let comment = unquoted(column, b'#').find(is_comment);
    comment.map_or(column.len(), |at| column[..at].trim_ascii_end().len())
}
