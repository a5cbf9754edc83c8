//! A column of labels that some rows have already, and filling in the rest.

use std::ops::Range;
use std::path::Path;

use hashbrown::HashMap;
use wedgecolor::{Color, NO_COLOR};

use super::{Entry, Table};
use crate::columns::Column;
use crate::formats::Addition;
use crate::message::{Advice, Message, Result, Setting};
use crate::output::{Extender, Output};
use crate::records::{Cells, Record};
use crate::rows::Interner;

/// Labels that are no numbers go by numbers from here on, which no new label can reach.
const FIRST_NAMED: Color = 1 << 30;

/// The labels that a table came with.
#[derive(Debug, Default)]
pub struct GivenLabels<'t> {
    /// The label of each row, or [`NO_COLOR`]. A whole number is itself, be it `1`, `01` or `1.0`.
    pub labels: Vec<Color>,
    /// Their column, unless the file has no rows.
    pub column: Option<Column>,
    /// Each label as the file first spells it, with its quotes and escapes.
    spellings: HashMap<Color, &'t [u8]>,
}

impl Table {
    /// Reads the column `wanted`; else that called `usual`, or without names the last if it has
    /// whole numbers and nothing else.
    pub fn given_labels(&self, wanted: Option<&str>, usual: &str) -> Result<GivenLabels<'_>> {
        let head = &self.layout.head;
        let last = self.width.to_string();
        let has_names = head.named || head.has_keys();
        let by_default = if has_names { usual } else { &last };
        let Some(column) = self.find_filled(wanted.unwrap_or(by_default), Setting::Labels)? else {
            return Ok(GivenLabels::default());
        };
        let is_unfit = matches!(&column, Column::Key(key) if !head.format.allows_name(key));
        if is_unfit || self.layout.columns().any(|used| *used == column) {
            let text = format!(
                "{}: {} has another purpose, so it cannot hold the {usual}",
                self.name,
                self.layout.describe(&column)
            );
            return Err(Message::advising(text, Advice::ChooseColumn(Setting::Labels)).into());
        }
        let (mut given, mut names) = (GivenLabels::default(), Interner::default());
        self.each_name(&column, |name, record, cells| {
            if name.is_empty() {
                return given.labels.push(NO_COLOR);
            }
            let label = whole_number(name).unwrap_or_else(|| FIRST_NAMED + names.id(name));
            given.labels.push(label);
            given.spellings.entry(label).or_insert_with(|| {
                let span = self.span_of(record.text, cells, &column);
                record.text[span.unwrap_or_default()].trim_ascii()
            });
        });
        // A last column that nobody named may as well be a strand, which must not be filled in.
        let are_numbers = given
            .spellings
            .keys()
            .max()
            .is_some_and(|&label| label < FIRST_NAMED);
        if !has_names && wanted.is_none() && !are_numbers {
            let text = format!(
                "{}: the last column has no {usual} numbers, so it may be something else",
                self.name
            );
            return Err(Message::advising(text, Advice::ChooseColumn(Setting::Labels)).into());
        }
        given.column = Some(column);
        Ok(given)
    }

    /// Writes the input with `labels` in the rows that had none, spelled as in the other rows.
    pub fn save_filled(
        &self,
        path: Option<&Path>,
        given: &GivenLabels,
        labels: &[Color],
    ) -> Result<()> {
        let mut output = Output::replace(path)?;
        let extender = Extender::new(&self.layout, self.width);
        self.rewrite(&mut output, &extender, |record, cells, entry, out| {
            let (Entry::Row(row), Some(column)) = (entry, &given.column) else {
                return extender.copy(record, out);
            };
            if given.labels[row] == labels[row] {
                return extender.copy(record, out);
            }
            let mut digits = itoa::Buffer::new();
            let spelling = given.spellings.get(&labels[row]).copied();
            let spelling = spelling.unwrap_or(digits.format(labels[row]).as_bytes());
            let (mut text, span) = self.with_cell(record.text, cells, column);
            text.splice(span, spelling.iter().copied());
            let text = &text;
            extender.copy(&Record { text, ..*record }, out);
        })?;
        output.finish()
    }

    /// Where a row spells its value in a column.
    fn span_of(&self, text: &[u8], cells: &Cells, column: &Column) -> Option<Range<usize>> {
        let key = match column {
            Column::At(index) => return cells.span(*index),
            Column::FromEnd(back) => return cells.span(cells.len().checked_sub(back + 1)?),
            Column::Key(key) => key,
        };
        let value = self.layout.head.format.raw_value(text, cells, key)?;
        let start = value.as_ptr().addr() - text.as_ptr().addr();
        Some(start..start + value.len())
    }

    /// A copy of a row that does not leave out the column, and the place of its value.
    fn with_cell(&self, text: &[u8], cells: &Cells, column: &Column) -> (Vec<u8>, Range<usize>) {
        if let Some(span) = self.span_of(text, cells, column) {
            return (text.to_vec(), span);
        }
        let head = &self.layout.head;
        let mut longer = Vec::new();
        if let Column::Key(key) = column {
            // The format adds the key with some value, which is then looked up.
            let addition = Addition {
                grid: head.grid(),
                names: std::slice::from_ref(key),
                values: &[0],
            };
            head.format.extend(text, cells, &addition, &mut longer);
            let mut cells = Cells::default();
            head.split(&longer, &mut cells);
            let span = self.span_of(&longer, &cells, column);
            return (longer, span.expect("the key was added"));
        }
        // A short row is padded up to the column.
        let separator = if cells.spaced { b' ' } else { head.separator };
        longer.extend_from_slice(text);
        if let Column::At(index) = *column {
            for _ in cells.len()..index {
                longer.push(separator);
                longer.extend(head.format.facts().has_chromosomes.then_some(b'.'));
            }
        }
        longer.push(separator);
        let end = longer.len();
        (longer, end..end)
    }
}

/// The value of digits, which data frames may follow with `.0`, if it is below [`FIRST_NAMED`].
fn whole_number(name: &[u8]) -> Option<Color> {
    let name = str::from_utf8(name).ok()?;
    let (digits, zeros) = name.split_once('.').unwrap_or((name, ""));
    let is_plain = digits.bytes().all(|b| b.is_ascii_digit()) && zeros.bytes().all(|b| b == b'0');
    digits.parse().ok().filter(|&n| is_plain && n < FIRST_NAMED)
}
