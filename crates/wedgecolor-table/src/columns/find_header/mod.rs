//! Finding the header and the separator of a CSV or TSV file, below any titles and comments.
//!
//! Each line that has content is asked three questions, and the first yes ends the search:
//!
//! 1. Does it go on with the rows of a resumed file?
//! 2. Does it have values where the coordinates are without a header? Then the rows begin.
//! 3. Does it name the coordinates? Then it is the header.
//!
//! Any other line is a title, if a yes follows. Where no line names the coordinates,
//! [`Search::without_known_header`] looks back at the titles and comments. A line that starts with `#`
//! is a comment, unless [`HashRows`] finds that it fits the table.

mod cut;
mod hash_rows;
mod judge;

use std::cmp::Reverse;
use std::ops::Range;

use super::top_lines::TopLines;
use super::{Head, Layout};
use crate::formats::{Format, SEPARATORS};
use crate::message::{Advice, Message, Result};
use cut::Cut;
pub use cut::Cutter;
pub use hash_rows::HashRows;
pub use judge::Judge;

/// The most lines, comments aside, above the header.
const MAX_TITLES: usize = 100;
/// The search ends after this many lines that look like rows of some other table.
const MAX_STRAYS: usize = 3;

struct Search<'a, 's> {
    lines: &'a mut TopLines<'s>,
    format: Format,
    cutter: Cutter,
    judge: &'a Judge<'a>,
    hash_rows: HashRows<'a>,
    /// The last comment above `first_row`, and the offset after it. It may turn out to be the header.
    comment: Option<(Range<usize>, usize)>,
    /// The last line above `first_row` that could be a header, had it the right names.
    unknown_header: Option<Cut>,
    /// The first line that may be a row.
    first_row: Option<Cut>,
}

/// Reads lines from the top until it is clear where the rows begin.
pub fn find(
    lines: &mut TopLines,
    format: Format,
    judge: &Judge,
    earlier: Option<&Layout>,
) -> Result<Head> {
    lines.at = 0;
    let mut search = Search {
        lines,
        format,
        cutter: Cutter::new(format),
        judge,
        hash_rows: HashRows::new(format, judge, earlier),
        comment: None,
        unknown_header: None,
        first_row: None,
    };
    let (mut titles, mut strays, mut first_title) = (0, 0, None);
    while titles < MAX_TITLES
        && strays < MAX_STRAYS
        && let Some(cuts) = search.next_content()?
    {
        if let Some(head) = earlier.and_then(|earlier| search.as_continuation(&cuts, earlier)) {
            return Ok(search.hash_rows.head.unwrap_or(head));
        }
        if let Some(row) = cuts.iter().find(|cut| search.judge.is_row(cut)) {
            return search.begin_rows(row);
        }
        if let Some(head) = search.as_header(&cuts)? {
            return Ok(head);
        }
        titles += 1;
        strays += usize::from(search.note_title(&cuts));
        first_title = first_title.or(cuts.into_iter().next());
    }
    if let Some(head) = search.hash_rows.head {
        return Ok(head);
    }
    match (&search.first_row, first_title) {
        (Some(row), _) => search.without_known_header(row, search.judge.is_faulty_row(row)),
        (None, Some(title)) => search.without_known_header(&title, false),
        (None, None) => Ok(Head::new(format, b',', search.lines.at)),
    }
}

impl Search<'_, '_> {
    /// The ways to cut the next line that is not blank, a comment or a `sep=` line. There is none
    /// once the rows have begun among the comments.
    fn next_content(&mut self) -> Result<Option<Vec<Cut>>> {
        while let Some(line) = self.lines.next_delimited()? {
            let (text, next) = (self.lines.text(&line), self.lines.at);
            // `#` alone is a common name for a column of row numbers.
            if text.starts_with(b"#") && !text.get(1).is_some_and(|byte| SEPARATORS.contains(byte))
            {
                // Below a row it is no header, and is judged with the rows.
                if self.first_row.is_some() {
                    continue;
                }
                if self.hash_rows.see(&self.cutter, text, &line, next) {
                    break;
                }
                self.comment = Some((line, next));
            } else if !self.cutter.declares(text) {
                let cuts = self.cutter.cuts(text, &line, next);
                if !cuts.iter().any(Cut::is_blank) {
                    return Ok(Some(cuts));
                }
            }
        }
        Ok(None)
    }

    /// Question 1.
    fn as_continuation(&self, cuts: &[Cut], earlier: &Layout) -> Option<Head> {
        let cut = cuts
            .iter()
            .find(|cut| cut.separator == earlier.head.separator || cut.cells.len() == 1)?;
        self.judge
            .continues(cut, earlier)
            .then(|| earlier.head.continued_at(cut.line.start))
    }

    /// After a yes to question 2. A faulty row above the sound one is a row too.
    fn begin_rows(&mut self, sound: &Cut) -> Result<Head> {
        if let Some(head) = self.hash_rows.head.take() {
            return Ok(head);
        }
        let line = self.first_row.as_ref().unwrap_or(sound).line.clone();
        let row = Cut {
            line,
            ..sound.clone()
        };
        self.first_row = Some(row.clone());
        self.without_known_header(&row, true)
    }

    /// Question 3, for the cut with the most cells first.
    fn as_header(&self, cuts: &[Cut]) -> Result<Option<Head>> {
        let mut cuts: Vec<&Cut> = cuts.iter().collect();
        cuts.sort_by_key(|cut| Reverse(cut.cells.len()));
        // Numbers fit any words, so they trust only the widest cut, and no line below a row.
        if self.judge.by_number() {
            cuts.truncate(usize::from(self.first_row.is_none()));
        }
        for cut in cuts {
            let is_header = self.judge.is_header(cut).map_err(|miss| {
                self.lines
                    .error(cut.line.start, miss.describe(&cut.cells, self.judge.roles))
            })?;
            if is_header {
                return Ok(Some(cut.as_header(self.format)));
            }
        }
        Ok(None)
    }

    /// Notes what a line might be after all, and tells whether it looks like a row of some table.
    fn note_title(&mut self, cuts: &[Cut]) -> bool {
        let Some(cut) = cuts.iter().max_by_key(|cut| cut.cells.len()) else {
            return false;
        };
        if self.first_row.is_none() {
            if self.judge.may_be_row(cut) {
                self.first_row = Some(cut.clone());
            } else if self.judge.may_be_header(cut) {
                self.unknown_header = Some(cut.clone());
            }
        }
        self.judge.is_stray_row(cut)
    }

    /// The head of a file in which no line named the coordinates. Its header is a comment right
    /// above `row`, or else a line with other names. Failing both it has none, if `row` `is_ours`.
    fn without_known_header(&self, row: &Cut, is_ours: bool) -> Result<Head> {
        if let Some(head) = self.comment_as_header(row)? {
            return Ok(head);
        }
        if let Some(header) = &self.unknown_header {
            return match self.judge.coordinates(header) {
                Ok(_) => Ok(header.as_header(self.format)),
                Err(miss) => Err(self.lines.error(
                    header.line.start,
                    miss.describe(&header.cells, self.judge.roles),
                )),
            };
        }
        if is_ours {
            return Ok(row.as_first_row(self.format));
        }
        let settings = self.judge.settings;
        let mut wanted: Vec<&str> = match &settings.columns[..] {
            [] => settings.open_roles(self.judge.roles),
            chosen => chosen.iter().map(String::as_str).collect(),
        };
        wanted.extend(settings.duration.as_deref());
        let wanted = wanted.join(", ");
        let text = format!(
            "found no header with the columns {wanted}, and no row that starts with their values"
        );
        Err(self
            .lines
            .error(row.line.start, Message::advising(text, Advice::AddHeader)))
    }

    fn comment_as_header(&self, row: &Cut) -> Result<Option<Head>> {
        let Some((comment, next)) = &self.comment else {
            return Ok(None);
        };
        if *next != row.line.start || self.judge.by_number() {
            return Ok(None);
        }
        let mut cuts = self.cutter.cuts(self.lines.text(comment), comment, *next);
        cuts.retain(|cut| cut.separator == row.separator && cut.cells.len() >= row.cells.len());
        self.as_header(&cuts.into_iter().map(Cut::without_hash).collect::<Vec<_>>())
    }
}
