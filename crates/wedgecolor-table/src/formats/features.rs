//! What GTF and GFF3 share: eight cells between tabs, a ninth of attributes, and a FASTA tail.

use wedgecolor::NO_COLOR;

use super::syntax::{Addition, Facts, is_blank_or_comment, push_value};
use crate::records::{Cells, Line};

/// The index of the cell of attributes.
pub const ATTRIBUTES: usize = 8;

pub const FACTS: Facts = Facts {
    key_noun: Some("attribute"),
    fewest_cells: 5,
    has_chromosomes: true,
    has_inclusive_ends: true,
    has_tail: true,
    ..Facts::TABLE
};

pub fn is_strand(cell: &[u8]) -> bool {
    matches!(cell, b"+" | b"-" | b"." | b"?")
}

/// The version that a `##gff-version` line gives.
pub fn version(line: &[u8]) -> Option<&[u8]> {
    Some(line.strip_prefix(b"##gff-version")?.trim_ascii_start())
}

/// If a line looks like a feature, whether a space follows the name of its first attribute.
pub fn has_spaced_attributes(line: &[u8]) -> Option<bool> {
    let mut cells = Cells::default();
    cells.split_tabs(line);
    let cell = |index| cells.raw(line, index).unwrap_or_default();
    let is_whole = |index| !cell(index).is_empty() && cell(index).iter().all(u8::is_ascii_digit);
    let has_space = |index| cell(index).contains(&b' ');
    let is_feature = cells.len() >= 8
        && !(0..3).any(has_space)
        && !is_whole(2)
        && is_whole(3)
        && is_whole(4)
        && is_strand(cell(6));
    // A name in GFF3 may hold spaces too, but an equals sign ends it before any quote or semicolon.
    let attributes = cell(ATTRIBUTES);
    let name_ends = attributes
        .iter()
        .position(|byte| b"=\";".contains(byte))
        .unwrap_or(attributes.len());
    is_feature.then(|| {
        attributes[..name_ends].contains(&b' ') && attributes.get(name_ends) != Some(&b'=')
    })
}

/// Where the sequences at the end of a file begin, in text that starts a line.
pub fn tail_in(text: &[u8]) -> Option<usize> {
    memchr::memchr2_iter(b'#', b'>', text).find(|&at| {
        (at == 0 || matches!(text[at - 1], b'\n' | b'\r'))
            && (text[at] == b'>' || text[at..].starts_with(b"##FASTA"))
    })
}

#[inline]
pub fn is_remark(line: &[u8]) -> bool {
    is_blank_or_comment(line) || is_for_browser(line)
}

/// Whether a line is a `track` or `browser` line, and no row of a chromosome of that name.
#[inline]
fn is_for_browser(line: &[u8]) -> bool {
    let rest = line
        .strip_prefix(b"track")
        .or_else(|| line.strip_prefix(b"browser"));
    rest.is_some_and(|rest| {
        rest.first().is_none_or(u8::is_ascii_whitespace)
            && !rest
                .trim_ascii_start()
                .first()
                .is_some_and(u8::is_ascii_digit)
    })
}

#[inline]
pub fn split(text: &[u8], cells: &mut Cells) -> Line {
    if is_remark(text) {
        return Line::Remark;
    }
    cells.split_tabs(text);
    Line::Row
}

/// Whether a name has none of the marks that part attributes.
pub fn is_plain(name: &str) -> bool {
    !name.contains([' ', ';', '=', '"', '#', ','])
}

/// The value of `attribute`, if its name is `key`.
pub fn value_of<'a>(attribute: &'a [u8], key: &str) -> Option<&'a [u8]> {
    let [b' ' | b'=', value @ ..] = attribute.trim_ascii().strip_prefix(key.as_bytes())? else {
        return None;
    };
    match value.trim_ascii() {
        [b'"', inner @ .., b'"'] => Some(inner),
        value => Some(value),
    }
}

/// How a format writes an attribute.
pub struct Style {
    /// After the semicolon that ends the attribute before.
    pub gap: &'static [u8],
    pub before_value: &'static [u8],
    pub after_value: &'static [u8],
    /// Whether an attribute without a value is left out.
    pub omits_empty: bool,
    /// The length of the attributes in their cell.
    pub length: fn(&[u8]) -> usize,
}

/// Writes a row with new attributes after its own.
pub fn add_attributes(
    text: &[u8],
    cells: &Cells,
    new: &Addition,
    style: &Style,
    out: &mut Vec<u8>,
) {
    let is_written = |value: u32| value != NO_COLOR || !style.omits_empty;
    if !new.values.iter().any(|&value| is_written(value)) {
        return out.extend_from_slice(text);
    }
    let column = cells.span(ATTRIBUTES).unwrap_or(text.len()..text.len());
    let place = column.start + (style.length)(&text[column.clone()]);
    let old = text[column.start..place].trim_ascii();
    // A lone dot stands for no attributes, and cannot stay beside one.
    out.extend_from_slice(&text[..if old == b"." { column.start } else { place }]);
    for index in cells.len()..=ATTRIBUTES {
        out.extend_from_slice(if index < ATTRIBUTES { b"\t." } else { b"\t" });
    }
    let mut is_first = matches!(old, b"" | b".");
    for (name, &value) in new
        .names
        .iter()
        .zip(new.values)
        .filter(|(_, value)| is_written(**value))
    {
        if !std::mem::take(&mut is_first) {
            out.extend((!out.trim_ascii_end().ends_with(b";")).then_some(b';'));
            out.extend_from_slice(style.gap);
        }
        out.extend(name.as_bytes().iter().chain(style.before_value));
        push_value(value, b"", out);
        out.extend_from_slice(style.after_value);
    }
    out.extend_from_slice(&text[place..]);
}
