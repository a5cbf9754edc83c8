//! GFF3: features with attributes like `key=value`, parted by semicolons and escaped like `%2C`.

use std::borrow::Cow;
use std::collections::HashMap;

use memchr::memmem;

use super::features::{self, ATTRIBUTES, Style};
use super::syntax::{Addition, Facts, Grid, Naming, Syntax};
use crate::records::{Cells, Line};

const STYLE: Style = Style {
    gap: b"",
    before_value: b"=",
    after_value: b"",
    omits_empty: true,
    length: <[u8]>::len,
};

pub struct Gff3;

impl Syntax for Gff3 {
    fn facts() -> &'static Facts {
        &Facts {
            names: &["gff3", "gff"],
            extensions: &["gff3"],
            naming: Naming::Standard("seqid source type start end score strand phase attributes"),
            link_keys: Some(("ID", "Parent")),
            ..features::FACTS
        }
    }

    fn is_announced_by(line: &[u8]) -> bool {
        features::version(line).is_some_and(|version| version.starts_with(b"3"))
    }

    fn recognizes(line: &[u8], _: bool) -> bool {
        features::has_spaced_attributes(line) == Some(false)
    }

    fn is_remark(line: &[u8]) -> bool {
        features::is_remark(line)
    }

    #[inline]
    fn split(text: &[u8], _: Grid, cells: &mut Cells) -> Line {
        features::split(text, cells)
    }

    #[inline]
    fn content<'a>(raw: &'a [u8], index: usize, _: &Cells) -> Cow<'a, [u8]> {
        // The escapes among the attributes keep them apart.
        if index == ATTRIBUTES {
            raw.into()
        } else {
            unescape(raw)
        }
    }

    fn lookup<'a>(text: &'a [u8], cells: &Cells, key: &str) -> Option<Cow<'a, [u8]>> {
        Self::raw_value(text, cells, key).map(unescape)
    }

    fn raw_value<'a>(text: &'a [u8], cells: &Cells, key: &str) -> Option<&'a [u8]> {
        let column = cells.raw(text, ATTRIBUTES)?;
        if memchr::memchr(b'%', column).is_none() {
            memmem::find(column, key.as_bytes())?;
        }
        column.split(|&byte| byte == b';').find_map(|attribute| {
            let Some(equals) = memchr::memchr(b'=', attribute) else {
                // Older GFF has a space there.
                return features::value_of(attribute, key);
            };
            let name = attribute[..equals].trim_ascii();
            let is_it = name == key.as_bytes() || *unescape(name) == *key.as_bytes();
            is_it.then(|| attribute[equals + 1..].trim_ascii())
        })
    }

    fn allows_name(name: &str) -> bool {
        features::is_plain(name)
    }

    fn reserves_name(name: &str) -> bool {
        name.starts_with(|first: char| first.is_ascii_uppercase())
    }

    fn extend(text: &[u8], cells: &Cells, new: &Addition, out: &mut Vec<u8>) {
        features::add_attributes(text, cells, new, &STYLE, out);
    }
}

/// A text with each `%` and two hexadecimal digits replaced by their byte.
#[inline]
fn unescape(raw: &[u8]) -> Cow<'_, [u8]> {
    if !raw.contains(&b'%') {
        return raw.into();
    }
    let digit = |at: usize| char::from(*raw.get(at)?).to_digit(16);
    let (mut text, mut at) = (Vec::new(), 0);
    while at < raw.len() {
        let (byte, length) = match (raw[at], digit(at + 1), digit(at + 2)) {
            (b'%', Some(high), Some(low)) => ((16 * high + low) as u8, 3),
            (byte, ..) => (byte, 1),
        };
        text.push(byte);
        at += length;
    }
    text.into()
}

/// The circular sequences of a file. A feature across the origin of one ends past its length.
#[derive(Debug, Default)]
pub struct Circles {
    lengths: HashMap<Vec<u8>, u64>,
    /// The first sequence with such a feature.
    pub crossed: Option<Vec<u8>>,
}

impl Circles {
    /// Looks through more whole lines.
    pub fn scan(&mut self, text: &[u8]) {
        for at in memmem::find_iter(text, b"Is_circular=true") {
            let start = memchr::memrchr2(b'\n', b'\r', &text[..at]).map_or(0, |end| end + 1);
            if let Some((sequence, end)) = sequence_and_end(&text[start..at]) {
                self.lengths.entry(sequence.into()).or_insert(end);
            }
        }
        if self.crossed.is_none() && !self.lengths.is_empty() {
            let mut features = text
                .split(|byte| b"\r\n".contains(byte))
                .filter_map(sequence_and_end);
            let crossing = features.find(|(sequence, end)| {
                self.lengths
                    .get(*sequence)
                    .is_some_and(|length| end > length)
            });
            self.crossed = crossing.map(|(sequence, _)| sequence.into());
        }
    }
}

fn sequence_and_end(line: &[u8]) -> Option<(&[u8], u64)> {
    let mut cells = line.split(|&byte| byte == b'\t');
    Some((
        cells.next()?,
        str::from_utf8(cells.nth(3)?).ok()?.parse().ok()?,
    ))
}
