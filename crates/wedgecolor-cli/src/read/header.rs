//! Finding the header and the separator of a CSV or TSV file, below any titles and comments.
//!
//! A line is the header if it names the coordinates, and the first row if it has values in their
//! places. Other lines count as titles only if one of those two follows.

use std::ops::Range;

use anyhow::Result;

use super::head::{Lines, MAX_COLUMNS};
use super::names::{self, Miss};
use super::{Cells, Column, Format, Head, Layout, Needs, decode};
use crate::options::Input;
use crate::value::Spelling;

/// The possible separators. The comma is last, because it may also be a decimal mark.
pub const SEPARATORS: &[u8] = b"\t;|,";
/// The most lines, comments aside, above the header.
const MAX_TITLES: usize = 100;
/// The search ends after this many lines that look like rows of some other table.
const MAX_STRAYS: usize = 3;

/// A line as one separator would cut it.
#[derive(Clone)]
struct Cut {
    line: Range<usize>,
    next: usize,
    separator: u8,
    cells: Vec<String>,
}

struct Search<'a> {
    format: Format,
    roles: &'static [&'static str],
    chosen: &'a [String],
    /// Where the coordinates are without a header. Empty if the user gave names.
    places: Vec<usize>,
    spelling: Spelling,
    earlier: Option<&'a Layout>,
    /// The separator of a `sep=` line.
    declared: Option<u8>,
    /// The last comment, which may turn out to be the header.
    comment: Option<(Range<usize>, usize)>,
    /// The last line of words that could be a header, had it the right names.
    unknown_header: Option<Cut>,
    /// The first line with a value in a coordinate's place.
    first_row: Option<Cut>,
}

/// Reads lines from the top until it is clear where the rows begin.
pub fn find(
    lines: &mut Lines,
    format: Format,
    input: &Input,
    needs: &Needs,
    earlier: Option<&Layout>,
) -> Result<Head> {
    let roles = needs.family.columns();
    let places = match &input.columns[..] {
        [] => (0..roles.len()).collect(),
        chosen => chosen
            .iter()
            .map(|wanted| names::number(wanted))
            .collect::<Option<_>>()
            .unwrap_or_default(),
    };
    let spelling = input.spelling()?;
    let mut search = Search {
        format,
        roles,
        chosen: &input.columns,
        places,
        spelling,
        earlier,
        declared: None,
        comment: None,
        unknown_header: None,
        first_row: None,
    };
    lines.at = 0;
    let (mut titles, mut strays, mut first) = (0, 0, None);
    while titles < MAX_TITLES && strays < MAX_STRAYS {
        let Some(line) = lines.next_delimited()? else {
            break;
        };
        let Some(cuts) = search.cuts_of_content(lines, line) else {
            continue;
        };
        if let Some(head) = search.decide(lines, &cuts)? {
            return Ok(head);
        }
        titles += 1;
        strays += usize::from(search.remember(&cuts));
        first = first.or(cuts.into_iter().next());
    }
    match first {
        Some(first) => search.conclude(lines, &first, false),
        None => Ok(Head::new(format, b',', lines.at)),
    }
}

impl Search<'_> {
    /// The ways to cut a line, unless it is blank, a comment or a `sep=` line.
    fn cuts_of_content(&mut self, lines: &Lines, line: Range<usize>) -> Option<Vec<Cut>> {
        match lines.text(&line) {
            [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator]
                if SEPARATORS.contains(separator) =>
            {
                self.declared = Some(*separator)
            }
            // `#` alone is a common name for a column of row numbers.
            [b'#', rest @ ..] if !rest.first().is_some_and(|byte| SEPARATORS.contains(byte)) => {
                self.comment = Some((line, lines.at))
            }
            _ => {
                let cuts = self.cuts(lines, line, lines.at);
                return Some(cuts).filter(|cuts| {
                    !cuts
                        .iter()
                        .any(|cut| cut.cells.iter().all(String::is_empty))
                });
            }
        }
        None
    }

    /// A cut for each separator that parts the line, or else one with the usual separator.
    fn cuts(&self, lines: &Lines, line: Range<usize>, next: usize) -> Vec<Cut> {
        let (text, mut spans) = (lines.text(&line), Cells::default());
        let mut cut = |separator| {
            spans.split_delimited(text, separator);
            let cells = (0..spans.len().min(MAX_COLUMNS + 1))
                .filter_map(|index| spans.content(Format::Csv, text, index));
            Cut {
                line: line.clone(),
                next,
                separator,
                cells: cells.map(|cell| decode(&cell).trim().into()).collect(),
            }
        };
        let possible = SEPARATORS
            .iter()
            .filter(|&&separator| self.declared.is_none_or(|declared| declared == separator));
        let mut cuts: Vec<Cut> = possible
            .map(|&separator| cut(separator))
            .filter(|cut| cut.cells.len() > 1)
            .collect();
        if cuts.is_empty() {
            cuts.push(cut(self.declared.unwrap_or(
                if self.format == Format::Tsv {
                    b'\t'
                } else {
                    b','
                },
            )));
        }
        cuts
    }

    fn is_value(&self, cut: &Cut, index: usize) -> bool {
        cut.cells
            .get(index)
            .is_some_and(|cell| self.spelling.is_value(cell.as_bytes()))
    }

    fn is_word(&self, cut: &Cut, index: usize) -> bool {
        cut.cells.get(index).is_some_and(|cell| !is_missing(cell)) && !self.is_value(cut, index)
    }

    fn by_number(&self) -> bool {
        !self.chosen.is_empty() && !self.places.is_empty()
    }

    /// The head, if this line settles it.
    fn decide(&mut self, lines: &Lines, cuts: &[Cut]) -> Result<Option<Head>> {
        if let Some(head) = self
            .earlier
            .and_then(|earlier| self.continuation(earlier, cuts))
        {
            return Ok(Some(head));
        }
        let is_row = |cut: &&Cut| {
            let is_open_end = |index: usize| {
                self.roles.get(1) == Some(&"end")
                    && cut.cells.get(index).is_some_and(String::is_empty)
            };
            let mut places = self.places.iter().enumerate();
            !self.places.is_empty()
                && places.all(|(role, &index)| {
                    self.is_value(cut, index) || role == 1 && is_open_end(index)
                })
        };
        if let Some(row) = cuts.iter().find(is_row) {
            let start = self
                .first_row
                .take()
                .map_or(row.line.clone(), |first| first.line);
            self.first_row = Some(Cut {
                line: start,
                ..row.clone()
            });
            return self.conclude(lines, row, true).map(Some);
        }
        self.as_header(lines, cuts)
    }

    /// The head of rows that go on from an earlier file without repeating its header.
    fn continuation(&self, earlier: &Layout, cuts: &[Cut]) -> Option<Head> {
        let cut = cuts
            .iter()
            .find(|cut| cut.separator == earlier.head.separator || cut.cells.len() == 1)?;
        let has_value =
            |column: &Column| matches!(column, Column::At(index) if self.is_value(cut, *index));
        let head = Head {
            header: None,
            body: cut.line.start,
            ..earlier.head.clone()
        };
        earlier.coordinates.iter().any(has_value).then_some(head)
    }

    fn as_header(&self, lines: &Lines, cuts: &[Cut]) -> Result<Option<Head>> {
        let mut widest_first: Vec<&Cut> = cuts.iter().collect();
        widest_first.sort_by_key(|cut| std::cmp::Reverse(cut.cells.len()));
        for cut in widest_first
            .into_iter()
            .take(if self.by_number() { 1 } else { cuts.len() })
        {
            match names::coordinates(&cut.cells, self.roles, self.chosen) {
                Ok(found)
                    if found.iter().all(|&index| self.is_word(cut, index))
                        && !(self.by_number() && self.first_row.is_some()) =>
                {
                    return Ok(Some(self.headed(cut)));
                }
                Err(miss @ Miss::Ambiguous(..)) => {
                    return Err(lines.error(cut.line.start, &miss.describe(&cut.cells, self.roles)));
                }
                _ => {}
            }
        }
        Ok(None)
    }

    fn headed(&self, cut: &Cut) -> Head {
        Head {
            names: cut.cells.clone(),
            named: true,
            header: Some(cut.line.clone()),
            width: cut.cells.len(),
            ..Head::new(self.format, cut.separator, cut.next)
        }
    }

    /// Notes what an undecided line might be, and tells whether it looks like a row of some table.
    fn remember(&mut self, cuts: &[Cut]) -> bool {
        let Some(cut) = cuts.iter().max_by_key(|cut| cut.cells.len()) else {
            return false;
        };
        let count = |test: fn(&Self, &Cut, usize) -> bool| {
            (0..cut.cells.len())
                .filter(|&index| test(self, cut, index))
                .count()
        };
        let (values, words) = (count(Self::is_value), count(Self::is_word));
        if self.first_row.is_none() {
            if self.places.iter().any(|&index| self.is_value(cut, index))
                || values >= self.roles.len()
            {
                self.first_row = Some(cut.clone());
            } else if values == 0
                && (words >= self.roles.len() || words == cut.cells.len() && self.places.is_empty())
            {
                self.unknown_header = Some(cut.clone());
            }
        }
        values >= self.roles.len()
    }

    /// The head of a file in which no line named the coordinates. `sound` tells that `last` is a good row.
    fn conclude(&self, lines: &Lines, last: &Cut, sound: bool) -> Result<Head> {
        let row = self.first_row.as_ref().unwrap_or(last);
        if let Some((comment, next)) = self
            .comment
            .clone()
            .filter(|(_, next)| *next == row.line.start && !self.by_number())
        {
            let mut cuts = self.cuts(lines, comment, next);
            cuts.retain(|cut| cut.separator == row.separator && cut.cells.len() >= row.cells.len());
            cuts.iter_mut()
                .for_each(|cut| cut.cells[0] = cut.cells[0].trim_start_matches(['#', ' ']).into());
            if let Some(head) = self.as_header(lines, &cuts)? {
                return Ok(head);
            }
        }
        if let Some(header) = &self.unknown_header {
            return match names::coordinates(&header.cells, self.roles, self.chosen) {
                Ok(_) => Ok(self.headed(header)),
                Err(miss) => {
                    Err(lines.error(header.line.start, &miss.describe(&header.cells, self.roles)))
                }
            };
        }
        let has_places = self.places.iter().all(|&index| index < row.cells.len());
        let is_meant = |&first: &usize| self.by_number() || !self.is_word(row, first);
        if sound
            || self.first_row.is_some() && has_places && self.places.first().is_some_and(is_meant)
        {
            return Ok(Head {
                width: row.cells.len(),
                ..Head::new(self.format, row.separator, row.line.start)
            });
        }
        let wanted = if self.chosen.is_empty() {
            self.roles.join(", ")
        } else {
            self.chosen.join(", ")
        };
        let message = format!(
            "found no header with the columns {wanted}, and no row that starts with their values; \
             add a header, choose columns by number with --columns, or name the format with --format"
        );
        Err(lines.error(row.line.start, &message))
    }
}

/// Whether a cell says that its value is missing.
fn is_missing(cell: &str) -> bool {
    ["", "na", "n/a", "nan", "null", "none"]
        .iter()
        .any(|word| cell.eq_ignore_ascii_case(word))
}
