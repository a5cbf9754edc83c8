//! The ninth column of GTF (`key "value";`) and GFF3 (`key=value;`).

use super::Format;

/// The places of `mark` outside double quotes, which only GTF has.
fn unquoted(format: Format, text: &[u8], mark: u8) -> impl Iterator<Item = usize> {
    let mut inside = false;
    memchr::memchr2_iter(mark, b'"', text).filter(move |&at| {
        inside ^= text[at] == b'"' && format == Format::Gtf;
        text[at] == mark && !inside
    })
}

/// Where the attributes stop. In GTF a comment may follow them.
pub fn attributes_end(format: Format, column: &[u8]) -> usize {
    let is_comment = |&at: &usize| {
        format == Format::Gtf && matches!(column[..at].trim_ascii_end(), [.., b';' | b'"'] | b".")
    };
    let comment = unquoted(format, column, b'#').find(is_comment);
    comment.map_or(column.len(), |at| column[..at].trim_ascii_end().len())
}

/// Whether a quote is left open, so that it would swallow a new attribute.
pub fn has_open_quote(format: Format, column: &[u8]) -> bool {
    let quotes = || memchr::memchr_iter(b'"', &column[..attributes_end(format, column)]).count();
    format == Format::Gtf && quotes() % 2 == 1
}

/// The value of the attribute `name`.
pub fn find<'a>(format: Format, column: &'a [u8], name: &str) -> Option<&'a [u8]> {
    memchr::memmem::find(column, name.as_bytes())?;
    let column = &column[..attributes_end(format, column)];
    let mut start = 0;
    unquoted(format, column, b';')
        .chain([column.len()])
        .find_map(|end| {
            let attribute = column[std::mem::replace(&mut start, end + 1)..end].trim_ascii();
            match attribute.strip_prefix(name.as_bytes())? {
                [b' ' | b'=', value @ ..] => match value.trim_ascii() {
                    [b'"', inner @ .., b'"'] => Some(inner),
                    value => Some(value),
                },
                _ => None,
            }
        })
}
