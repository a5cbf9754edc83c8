//! Reading the top of a file: first its format, then the names of its columns.

use std::collections::HashSet;
use std::ops::Range;

use wedgecolor::Family;

use super::head::{Head, MAX_COLUMNS, too_many_columns};
use super::top_lines::TopLines;
use super::{Layout, Needs, Settings, find_header, match_names};
use crate::bytes::Source;
use crate::formats::{Format, Naming, may_be_numbered_bed};
use crate::message::{Advice, Message, Result, decode};
use crate::records::{Cells, Line};

/// How many rows are searched for keys that the first one leaves out.
const KEY_SAMPLE: usize = 10_000;

/// Reads the top of a source. Rows without a header may continue those of an `earlier` file.
pub fn read(
    source: &mut Source,
    settings: &Settings,
    needs: &Needs,
    earlier: Option<&Layout>,
) -> Result<Head> {
    let mut lines = TopLines { source, at: 0 };
    let stated = settings
        .stated_format()
        .or(earlier.map(|layout| layout.head.format));
    let expect_ends = settings.columns.is_empty() && needs.family.has_ends();
    let (format, first) = find_format(&mut lines, stated, expect_ends)?;
    if let Some(first) = &first
        && stated.is_none()
        && settings.columns.is_empty()
        && format.is_delimited()
        && needs.family == Family::Intervals
        && may_be_numbered_bed(lines.text(first))
    {
        let message = Message::advising(
            "column 1 may be a chromosome or a start",
            Advice::ChooseBedOrTsv,
        );
        return Err(lines.error(first.start, message));
    }
    let mut head = match (first, format.facts().naming) {
        (None, _) => Head::new(format, b'\t', lines.source.text.len()),
        (Some(_), Naming::Header) => {
            find_header::find(&mut lines, format, settings, needs, earlier)?
        }
        (Some(first), Naming::Keys) if earlier.is_none() => {
            from_keys(&mut lines, format, first, settings, needs)?
        }
        (Some(first), _) => from_first_line(&lines, format, first),
    };
    if let Some(earlier) = earlier.filter(|earlier| continues(&head, &earlier.head)) {
        head = earlier.head.continued_at(head.body);
    }
    if head.width > MAX_COLUMNS {
        return Err(lines.error(head.first_offset(), too_many_columns()));
    }
    head.newline =
        first_newline(&lines.source.text[head.header.as_ref().map_or(0, |header| header.end)..]);
    Ok(head)
}

/// The format, and the first line that is not a remark.
fn find_format(
    lines: &mut TopLines,
    mut known: Option<Format>,
    expect_ends: bool,
) -> Result<(Format, Option<Range<usize>>)> {
    while let Some(line) = lines.next_line()? {
        let text = lines.text(&line);
        known = known.or_else(|| Format::from_directive(text));
        if known.is_some_and(|format| format.tail_in(text) == Some(0)) {
            break;
        }
        if !known.unwrap_or(Format::Csv).is_remark(text) {
            let format = known.unwrap_or_else(|| Format::from_content(text, expect_ends));
            return Ok((format, Some(line)));
        }
    }
    Ok((known.unwrap_or(Format::Csv), None))
}

/// Whether these are more rows of a file that began with `earlier`. The search for a header has
/// its own test.
fn continues(head: &Head, earlier: &Head) -> bool {
    head.format == earlier.format
        && !head.format.is_delimited()
        && head.header.is_none()
        && head.width > 0
}

fn first_newline(text: &[u8]) -> &'static [u8] {
    match memchr::memchr2(b'\n', b'\r', text).map(|at| &text[at..]) {
        Some([b'\r', b'\n', ..]) => b"\r\n",
        Some([b'\r', ..]) => b"\r",
        _ => b"\n",
    }
}

/// Takes the width from the first line, and the names too if it is a header.
fn from_first_line(lines: &TopLines, format: Format, first: Range<usize>) -> Head {
    let mut head = Head::new(format, b'\t', first.start);
    let (text, mut cells) = (lines.text(&first), Cells::default());
    head.split(text, &mut cells);
    head.width = cells.len().max(3);
    let names: Vec<String> = (0..cells.len())
        .filter_map(|index| Some(decode(cells.raw(text, index)?).into()))
        .collect();
    let found = match_names::coordinates(&names[..names.len().min(3)], &["start", "end"], &[]);
    if matches!(format.facts().naming, Naming::StandardOrHeader(_))
        && found.is_ok_and(|columns| columns == [1, 2])
    {
        (head.names, head.named, head.header, head.body) = (names, true, Some(first), lines.at);
    }
    head
}

/// Collects keys until the coordinates are among them. A live stream gets one row to show them.
fn from_keys(
    lines: &mut TopLines,
    format: Format,
    first: Range<usize>,
    settings: &Settings,
    needs: &Needs,
) -> Result<Head> {
    let mut head = Head::new(format, b'\t', first.start);
    let is_live = needs.online && lines.source.size.is_none();
    let sample = if is_live { 1 } else { KEY_SAMPLE };
    let (mut next, mut rows, mut cells) = (Some(first), 0, Cells::default());
    let mut seen = HashSet::new();
    while let Some(line) = next {
        let text = lines.text(&line);
        match head.split(text, &mut cells) {
            Line::Broken(reason) if !settings.skip_invalid => {
                return Err(lines.error(line.start, reason));
            }
            Line::Row => {
                let keys = (0..cells.len()).filter_map(|index| format.key(text, &cells, index));
                let keys = keys.map(|key| decode(&key).into_owned());
                head.names
                    .extend(keys.filter(|key| seen.insert(key.clone())));
                rows += 1;
                let found = || {
                    match_names::coordinates(&head.names, needs.family.columns(), &settings.columns)
                        .is_ok()
                };
                if rows == sample || head.names.len() > 1000 || found() {
                    break;
                }
            }
            _ => {}
        }
        next = lines.next_line()?;
    }
    head.width = head.names.len().max(1);
    Ok(head)
}
