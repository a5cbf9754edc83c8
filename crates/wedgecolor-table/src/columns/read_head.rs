//! Reading the top of a file: first its format, then the names of its columns.

use std::collections::HashSet;
use std::ops::Range;

use wedgecolor::Family;

use super::find_header::{self, Cutter, HashRows, Judge};
use super::head::{Head, MAX_COLUMNS, too_many_columns};
use super::pick::{self, Picked};
use super::top_lines::TopLines;
use super::{Layout, Needs, Settings};
use crate::bytes::Source;
use crate::formats::{Format, Naming, foreign, may_be_numbered_bed};
use crate::message::{Advice, Message, Result, decode};
use crate::records::{Cells, Line, Record, Records};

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
    let judge = Judge::new(settings, needs);
    let (format, first) = find_format(&mut lines, stated, &judge, earlier)?;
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
        (Some(_), Naming::Header) => find_header::find(&mut lines, format, &judge, earlier)?,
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
    stated: Option<Format>,
    judge: &Judge,
    earlier: Option<&Layout>,
) -> Result<(Format, Option<Range<usize>>)> {
    let expect_ends = judge.settings.columns.is_empty()
        && judge.settings.duration.is_none()
        && judge.roles.contains(&"end");
    let table = stated.unwrap_or(Format::Csv);
    let (cutter, mut hash_rows) = (Cutter::new(table), HashRows::new(table, judge, earlier));
    let mut known = stated;
    while let Some(line) = lines.next_line()? {
        let text = lines.text(&line);
        // The `track` lines that announce BED also stand above features, which then show themselves.
        let is_open = stated.is_none() && known.is_none_or(|format| format == Format::Bed);
        if is_open {
            known = Format::from_directive(text).or(known);
        }
        let format = known.unwrap_or(Format::Csv);
        if format.tail_in(text) == Some(0) {
            break;
        }
        if !format.is_remark(text) {
            let guess = Format::from_content(text, expect_ends && hash_rows.head.is_none());
            let overrules = known.is_none() || is_open && guess.facts().has_chromosomes;
            return Ok((if overrules { guess } else { format }, Some(line)));
        }
        // A row of a genome format behind a `#` is a comment, by its specification.
        if let Some(rest) = text.strip_prefix(b"#")
            && format.is_delimited()
            && (known.is_some() || Format::from_content(rest, false).is_delimited())
            && hash_rows.see(&cutter, text, &line, lines.at)
        {
            break;
        }
    }
    let format = known.unwrap_or(Format::Csv);
    let first_row = hash_rows
        .head
        .filter(|_| format.is_delimited())
        .map(|head| head.body..head.body);
    Ok((format, first_row))
}

/// Refuses a format that we do not read, by its name. Settings may make a table of some, so with
/// those it is looked for only if reading `has_failed`.
pub fn refuse_foreign(
    source: &mut Source,
    settings: &Settings,
    needs: &Needs,
    has_failed: bool,
) -> Result<()> {
    let is_unguided =
        settings.format.is_none() && settings.columns.is_empty() && needs.family.has_ends();
    if !(has_failed || is_unguided || source.text.starts_with(b"@HD\t")) {
        return Ok(());
    }
    if foreign::has_sam_header(&source.text) {
        let mut lines = TopLines { source, at: 0 };
        while lines
            .next_line()?
            .is_some_and(|line| lines.text(&line).starts_with(foreign::SAM_MARK))
        {}
    }
    let Some(format) = foreign::recognize(&source.text) else {
        return Ok(());
    };
    let text = format!(
        "{} is {}, which is not read as it is",
        source.name,
        format.describe()
    );
    Err(Message::advising(text, Advice::Convert(format)).into())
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
    if !matches!(format.facts().naming, Naming::StandardOrHeader(_)) {
        return head;
    }
    if let Some(names) = as_names(&head, text) {
        (head.names, head.named, head.header, head.body) = (names, true, Some(first), lines.at);
    } else {
        let comments = Records::new(&lines.source.text[..first.start], 0, &[]).flatten();
        let names =
            |record: Record| as_names(&head, record.text.strip_prefix(b"#")?.trim_ascii_start());
        head.aliases = comments.filter_map(names).last().unwrap_or_default();
    }
    head
}

/// The cells of a line, if the second and the third name a start and an end.
fn as_names(head: &Head, text: &[u8]) -> Option<Vec<String>> {
    let mut cells = Cells::default();
    head.split(text, &mut cells);
    let names: Vec<String> = (0..cells.len())
        .filter_map(|index| Some(decode(cells.raw(text, index)?).into()))
        .collect();
    let picks = pick::usual(names.get(..3)?, &["start", "end"]).ok()?;
    (picks == [Picked::at(1), Picked::at(2)]).then_some(names)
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
                // A later row may have the end that a column of durations would only stand in for.
                let is_sure = |pick: &Picked| !pick.is_duration || settings.duration.is_some();
                let found = || {
                    pick::all(&head.names, needs.family.columns(), settings)
                        .is_ok_and(|picks| picks.iter().all(is_sure))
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
