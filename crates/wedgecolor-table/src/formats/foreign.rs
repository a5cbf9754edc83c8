//! Text formats that hold intervals and are not read, known by their first lines.

use crate::message::Foreign;

/// The lines of the header that SAM and Picard's lists share start with this.
pub const SAM_MARK: &[u8] = b"@";

/// Whether a text starts with that header.
pub fn has_sam_header(text: &[u8]) -> bool {
    text.starts_with(b"@HD\tVN:") || text.starts_with(b"@SQ\tSN:")
}

/// The format of a file that starts with `text`, if it is one of these.
pub fn recognize(text: &[u8]) -> Option<Foreign> {
    let lines = text
        .split(|byte| b"\r\n".contains(byte))
        .map(<[u8]>::trim_ascii_end);
    let mut lines = lines.filter(|line| !line.is_empty());
    if has_sam_header(text) {
        let is_list = lines
            .find(|line| !line.starts_with(SAM_MARK))
            .is_some_and(|line| tabs(line).len() == 5);
        return Some(if is_list {
            Foreign::Picard
        } else {
            Foreign::Sam
        });
    }
    let (first, second) = (lines.next()?, lines.next().unwrap_or_default());
    if first.starts_with(b"##fileformat=VCF") || first.starts_with(b"#CHROM\tPOS\tID\tREF\t") {
        Some(Foreign::Vcf)
    } else if first.eq_ignore_ascii_case(b"BEGIN:VCALENDAR") {
        Some(Foreign::ICalendar)
    } else if is_whole(first) && memchr::memmem::find(second, b" --> ").is_some() {
        Some(Foreign::Srt)
    } else if is_rule(second) && !first.iter().any(|byte| b",;|\t".contains(byte)) {
        Some(Foreign::FixedWidth)
    } else {
        is_paf(first).then_some(Foreign::Paf)
    }
}

fn tabs(line: &[u8]) -> Vec<&[u8]> {
    line.split(|&byte| byte == b'\t').take(12).collect()
}

fn is_whole(cell: &[u8]) -> bool {
    !cell.is_empty() && cell.iter().all(u8::is_ascii_digit)
}

/// Whether a line underlines two or more columns.
fn is_rule(line: &[u8]) -> bool {
    line.iter().all(|byte| b"- ".contains(byte)) && memchr::memmem::find(line, b"-- --").is_some()
}

/// A query and a target, each with a length, a start and an end, and a strand between them.
fn is_paf(line: &[u8]) -> bool {
    let cells = tabs(line);
    cells.len() == 12
        && matches!(cells[4], b"+" | b"-" | b"*")
        && [1, 2, 3, 6, 7, 8, 9, 10, 11]
            .iter()
            .all(|&index| is_whole(cells[index]))
}
