//! GFF3: features with attributes like `key=value`, parted by semicolons.

use std::borrow::Cow;

use super::features::{self, ATTRIBUTES, Style};
use super::syntax::{Addition, Facts, Grid, Naming, Syntax};
use crate::records::{Cells, Line};

const STYLE: Style = Style {
    gap: b"",
    before_value: b"=",
    after_value: b"",
    length: <[u8]>::len,
};

pub struct Gff3;

impl Syntax for Gff3 {
    fn facts() -> &'static Facts {
        &Facts {
            names: &["gff3", "gff"],
            extensions: &["gff3"],
            naming: Naming::Standard("seqid source type start end score strand phase attributes"),
            ..features::FACTS
        }
    }

    fn is_announced_by(line: &[u8]) -> bool {
        features::version(line).is_some_and(|version| version.starts_with(b"3"))
    }

    fn recognizes(line: &[u8], _: bool) -> bool {
        features::has_spaced_attributes(line) == Some(false)
    }

    fn tail_in(text: &[u8]) -> Option<usize> {
        features::tail_in(text)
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
        let mut attributes = column.split(|&byte| byte == b';');
        attributes.find_map(|attribute| features::value_of(attribute, key))
    }

    fn allows_name(name: &str) -> bool {
        features::is_plain(name)
    }

    fn extend(text: &[u8], cells: &Cells, new: &Addition, out: &mut Vec<u8>) {
        features::add_attributes(text, cells, new, &STYLE, out);
    }
}
