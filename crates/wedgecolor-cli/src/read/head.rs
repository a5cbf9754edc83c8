//! The top of a file: its format, and everything above the first row.
//!
//! Lines are taken one at a time, and none past the one that decides, because an online run must
//! answer a header before the first row exists.

use std::ops::Range;

use anyhow::{Error, Result, anyhow};
use wedgecolor::Family;

use super::header::{self, SEPARATORS};
use super::{Cells, Format, Layout, Line, Needs, Records, Source, decode, json, names};
use crate::options::Input;

/// The most columns of a table.
pub const MAX_COLUMNS: usize = 100_000;
/// How many objects of JSON Lines are searched for keys that the first one leaves out.
const JSON_SAMPLE: usize = 10_000;

/// What the first lines of a file say.
#[derive(Clone, Debug)]
pub struct Head {
    pub format: Format,
    pub separator: u8,
    /// From the header, the format's specification or the first object. May be empty.
    pub names: Vec<String>,
    /// Whether `names` comes from a header, if only from that of a resumed file.
    pub named: bool,
    /// The text of the header.
    pub header: Option<Range<usize>>,
    /// The offset after the header, or of the first row.
    pub body: usize,
    /// The number of cells in the header, or in the first row. 0 if there is neither.
    pub width: usize,
    pub newline: &'static [u8],
}

impl Head {
    /// Reads the top of a source. Rows without a header may continue those of an `earlier` file.
    pub fn read(
        source: &mut Source,
        input: &Input,
        needs: &Needs,
        earlier: Option<&Layout>,
    ) -> Result<Head> {
        let mut lines = Lines { source, at: 0 };
        let stated = input
            .stated_format()
            .or(earlier.map(|layout| layout.head.format));
        let (format, first) =
            lines.find_format(stated, input.columns.is_empty() && needs.family.has_ends())?;
        let is_guess = stated.is_none() && input.columns.is_empty() && format.is_delimited();
        if let Some(first) = &first
            && is_guess
            && needs.family == Family::Intervals
            && Format::is_numbered_bed(lines.text(first))
        {
            let message =
                "column 1 may be a chromosome or a start; choose with --format bed or --format tsv";
            return Err(lines.error(first.start, message));
        }
        let mut head = Head::new(format, b'\t', lines.at);
        match first {
            None => head.body = lines.source.text.len(),
            Some(_) if format.is_delimited() => {
                head = header::find(&mut lines, format, input, needs, earlier)?
            }
            Some(first) if format == Format::Jsonl && earlier.is_none() => {
                head.read_keys(&mut lines, first, input, needs)?
            }
            Some(first) => head.read_first_feature(&lines, first),
        }
        if let Some(earlier) = earlier
            .map(|layout| &layout.head)
            .filter(|earlier| head.continues(earlier))
        {
            head = Head {
                header: None,
                body: head.body,
                ..earlier.clone()
            };
        }
        if head.width > MAX_COLUMNS {
            let message = format!(
                "there are more than {MAX_COLUMNS} columns, which is the limit; check the file's line breaks"
            );
            return Err(lines.error(head.first_offset(), &message));
        }
        let text = &lines.source.text[head.header.as_ref().map_or(0, |header| header.end)..];
        head.newline = match memchr::memchr2(b'\n', b'\r', text).map(|at| &text[at..]) {
            Some([b'\r', b'\n', ..]) => b"\r\n",
            Some([b'\r', ..]) => b"\r",
            _ => b"\n",
        };
        Ok(head)
    }

    pub(super) fn new(format: Format, separator: u8, body: usize) -> Head {
        Head {
            format,
            separator,
            names: format.standard_names(),
            named: false,
            header: None,
            body,
            width: 0,
            newline: b"\n",
        }
    }

    /// Whether these are more rows of a BED or JSON Lines file that began with `earlier`.
    fn continues(&self, earlier: &Head) -> bool {
        self.format == earlier.format
            && !self.format.is_delimited()
            && self.header.is_none()
            && self.width > 0
    }

    /// The offset of the header, or else of the first row.
    pub fn first_offset(&self) -> usize {
        self.header
            .as_ref()
            .map_or(self.body, |header| header.start)
    }

    /// The records of `text` from an offset on.
    pub fn records<'a>(&'a self, text: &'a [u8], at: usize) -> Records<'a> {
        let separators = if self.format.is_delimited() {
            std::slice::from_ref(&self.separator)
        } else {
            &[]
        };
        Records::new(text, at, separators)
    }

    /// Takes the width of BED, GTF or GFF3 from the first line, which in BED may be a header.
    fn read_first_feature(&mut self, lines: &Lines, first: Range<usize>) {
        let (text, mut cells) = (lines.text(&first), Cells::default());
        cells.split(self, text);
        (self.body, self.width) = (first.start, cells.len().max(3));
        let names: Vec<String> = (0..cells.len())
            .filter_map(|index| Some(decode(cells.raw(text, index)?).into()))
            .collect();
        let found = names::coordinates(&names[..names.len().min(3)], &["start", "end"], &[]);
        if self.format == Format::Bed && found.is_ok_and(|columns| columns == [1, 2]) {
            (self.names, self.named, self.header, self.body) = (names, true, Some(first), lines.at);
        }
    }

    /// Collects keys until the coordinates are among them. A live stream gets one object to show them.
    fn read_keys(
        &mut self,
        lines: &mut Lines,
        first: Range<usize>,
        input: &Input,
        needs: &Needs,
    ) -> Result<()> {
        self.body = first.start;
        let sample = if needs.online && lines.source.size.is_none() {
            1
        } else {
            JSON_SAMPLE
        };
        let (mut next, mut objects, mut cells) = (Some(first), 0, Cells::default());
        let mut seen = std::collections::HashSet::new();
        while let Some(line) = next {
            let text = lines.text(&line);
            match cells.split(self, text) {
                Line::Broken(reason) if !input.skip_invalid => {
                    return Err(lines.error(line.start, &reason));
                }
                Line::Row => {
                    let keys = json::keys(text, &cells).map(|key| decode(&key).into_owned());
                    self.names
                        .extend(keys.filter(|key| seen.insert(key.clone())));
                    objects += 1;
                    let found = || {
                        names::coordinates(&self.names, needs.family.columns(), &input.columns)
                            .is_ok()
                    };
                    if objects == sample || self.names.len() > 1000 || found() {
                        break;
                    }
                }
                _ => {}
            }
            next = lines.next(&[])?;
        }
        self.width = self.names.len().max(1);
        Ok(())
    }
}

/// The lines at the top of a source, read on demand.
pub(super) struct Lines<'a> {
    source: &'a mut Source,
    /// The offset of the next line.
    pub at: usize,
}

impl Lines<'_> {
    pub fn text(&self, line: &Range<usize>) -> &[u8] {
        &self.source.text[line.clone()]
    }

    pub fn error(&self, offset: usize, message: &str) -> Error {
        anyhow!(
            "{}, line {}: {message}",
            self.source.name,
            self.source.line_at(offset)
        )
    }

    /// The next record of a table whose separator is not known yet. Quotes mean nothing in a comment.
    pub fn next_delimited(&mut self) -> Result<Option<Range<usize>>> {
        match self.next(&[])? {
            Some(line) if !self.text(&line).starts_with(b"#") => {
                self.at = line.start;
                self.next(SEPARATORS)
            }
            other => Ok(other),
        }
    }

    fn next(&mut self, separators: &[u8]) -> Result<Option<Range<usize>>> {
        loop {
            let source = &mut *self.source;
            let record = Records::new(&source.text, self.at, separators)
                .more_to_come(!source.ended)
                .next()
                .transpose();
            let record = record
                .map_err(|fault| fault.located(&source.name, source.line_at(fault.offset)))?;
            let seen = record.map_or(&source.text[self.at..], |record| record.text);
            if memchr::memchr(0, seen).is_some() {
                return Err(anyhow!(
                    "{} is a binary file, not a text table; convert it to CSV, TSV, BED, GTF, GFF3 or JSON Lines",
                    source.name
                ));
            }
            match record {
                Some(record) => {
                    self.at = record.end();
                    return Ok(Some(record.offset..record.offset + record.text.len()));
                }
                None if source.ended => return Ok(None),
                None => source.fill()?,
            }
        }
    }

    /// The format, and the first line that is not a remark.
    fn find_format(
        &mut self,
        mut known: Option<Format>,
        expect_bed: bool,
    ) -> Result<(Format, Option<Range<usize>>)> {
        while let Some(line) = self.next(&[])? {
            let text = self.text(&line);
            known = known.or_else(|| Format::from_directive(text));
            if known.is_some_and(|format| format.tail_in(text) == Some(0)) {
                break;
            }
            if !known.unwrap_or(Format::Csv).is_remark(text) {
                let is_array = matches!(text.trim_ascii(), b"[" | [b'[', b'{', ..]);
                let format = known.unwrap_or_else(|| {
                    if is_array {
                        Format::Jsonl
                    } else {
                        Format::from_content(text, expect_bed)
                    }
                });
                return Ok((format, Some(line)));
            }
        }
        Ok((known.unwrap_or(Format::Csv), None))
    }
}
