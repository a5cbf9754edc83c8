//! BED: a chromosome, a start and an end, and more cells, between tabs or spaces.

use std::borrow::Cow;

use super::delimited::{add_cells, unquote};
use super::features::{self, is_strand};
use super::syntax::{Addition, Facts, Grid, Naming, Syntax};
use crate::records::{Cells, Line};

const PLACEHOLDER: &[u8] = b".";

pub struct Bed;

impl Syntax for Bed {
    fn facts() -> &'static Facts {
        &Facts {
            names: &["bed"],
            extensions: &["bed", "bedgraph", "narrowpeak", "broadpeak"],
            naming: Naming::StandardOrHeader(
                "chrom start end name score strand thickStart thickEnd itemRgb blockCount blockSizes blockStarts",
            ),
            fewest_cells: 3,
            has_chromosomes: true,
            placeholder: Some(PLACEHOLDER),
            ..Facts::TABLE
        }
    }

    fn is_announced_by(line: &[u8]) -> bool {
        let is_track = line.starts_with(b"track ") && line.contains(&b'=');
        let is_browser = line.strip_prefix(b"browser ").is_some_and(|rest| {
            let commands = ["position ", "hide ", "pack ", "full ", "dense "];
            commands
                .iter()
                .any(|command| rest.starts_with(command.as_bytes()))
        });
        is_track || is_browser || line.starts_with(b"#chrom\t")
    }

    /// Unless `expect_ends`, a name and two whole numbers are not enough.
    fn recognizes(line: &[u8], expect_ends: bool) -> bool {
        let mut cells = Cells::default();
        split_cells(line, &mut cells);
        let cell = |index| cells.raw(line, index).unwrap_or_default();
        let is_arm = matches!(cell(0), [b'1'..=b'9', b'L' | b'R']);
        let named = (is_arm || cell(0).first().is_some_and(u8::is_ascii_alphabetic))
            && !cell(0).iter().any(|byte| b",;".contains(byte));
        let is_position = |index| {
            str::from_utf8(cell(index)).is_ok_and(|text| {
                text.parse::<f64>()
                    .is_ok_and(|number| number.fract() == 0.0)
            })
        };
        let like_bed = named && (expect_ends || cell(0).starts_with(b"chr")) || is_strand(cell(5));
        // A doubled tab before the end gets its own message.
        let has_end =
            is_position(2) || cell(2).is_empty() && cell(0).starts_with(b"chr") && is_position(3);
        like_bed && is_position(1) && has_end
    }

    #[inline]
    fn is_remark(line: &[u8]) -> bool {
        features::is_remark(line)
    }

    #[inline]
    fn split(text: &[u8], _: Grid, cells: &mut Cells) -> Line {
        if Bed::is_remark(text) {
            return Line::Remark;
        }
        split_cells(text, cells);
        Line::Row
    }

    #[inline(always)]
    fn content<'a>(raw: &'a [u8], index: usize, cells: &Cells) -> Cow<'a, [u8]> {
        if cells.spaced && index >= 3 && raw == PLACEHOLDER {
            Cow::Borrowed(b"")
        } else {
            unquote(raw)
        }
    }

    fn header_separator(header: &[u8], usual: u8) -> u8 {
        if header.contains(&b'\t') { usual } else { b' ' }
    }

    #[inline]
    fn extend(text: &[u8], cells: &Cells, new: &Addition, out: &mut Vec<u8>) {
        // Between spaces an empty cell would vanish, and bedtools refuses one at the end of a row.
        let (separator, padding) = if cells.spaced {
            (b' ', PLACEHOLDER)
        } else {
            (b'\t', &b""[..])
        };
        add_cells(text, cells, new, separator, [padding, PLACEHOLDER], out);
    }
}

/// Whether a line of TSV reads as well as BED: a chromosome's number and two positions.
pub fn may_be_numbered_bed(line: &[u8]) -> bool {
    let mut numbers = line
        .split(|&byte| byte == b'\t')
        .map(|cell| str::from_utf8(cell).ok()?.trim().parse::<u64>().ok());
    matches!(
        std::array::from_fn(|_| numbers.next().flatten()),
        [Some(1..100), Some(start @ 100..), Some(end)] if start <= end
    )
}

/// The first comment among whole lines that has a start and an end, and so would be a row of TSV.
pub fn commented_row(text: &[u8]) -> Option<&[u8]> {
    let starts =
        memchr::memchr_iter(b'#', text).filter(|&at| at == 0 || b"\r\n".contains(&text[at - 1]));
    let mut lines = starts.filter_map(|at| text[at..].split(|byte| b"\r\n".contains(byte)).next());
    let is_position = |cell: &&[u8]| cell.first().is_some_and(u8::is_ascii_digit);
    lines.find(|line| {
        line.split(|&byte| byte == b'\t')
            .skip(1)
            .take(2)
            .filter(is_position)
            .count()
            == 2
    })
}

/// Cuts at tabs, so that names may hold spaces, unless spaces part the first three cells.
#[inline]
fn split_cells(text: &[u8], cells: &mut Cells) {
    let space = cells.split_and_find(text, b'\t', b' ');
    cells.spaced = cells.len() < 3
        || space.is_some_and(|at| at < cells.spans[2].end) && !has_tabs_around_ends(text, cells);
    if cells.spaced {
        split_words(text, cells);
    }
}

fn split_words(text: &[u8], cells: &mut Cells) {
    cells.spans.clear();
    let mut start = 0;
    for word in text.split(u8::is_ascii_whitespace) {
        cells
            .spans
            .extend((!word.is_empty()).then_some(start..start + word.len()));
        start += word.len() + 1;
    }
}

/// Whether tabs set off a row's start and end, although its first three cells hold a space.
#[cold]
fn has_tabs_around_ends(text: &[u8], cells: &Cells) -> bool {
    let words = |index| {
        cells
            .raw(text, index)
            .unwrap_or_default()
            .split(|&byte| byte == b' ')
    };
    let is_number = |word: &[u8]| word.first().is_some_and(u8::is_ascii_digit);
    let is_position = |index| words(index).count() == 1 && words(index).all(is_number);
    let name_has_ends = words(0).skip(1).filter(|word| is_number(word)).count() >= 2;
    is_position(1) && is_position(2) && !name_has_ends
}
