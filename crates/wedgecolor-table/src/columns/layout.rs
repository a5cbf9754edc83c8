//! Which column of a file serves which purpose, and what a row says there.

use std::borrow::Cow;

use wedgecolor::{Ends, Family};

use super::Head;
use crate::message::{decode, quoted};
use crate::records::Cells;
use crate::values::{Kind, Unit};

/// Where a row keeps a value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Column {
    /// The cell at this index.
    At(usize),
    /// A key in JSON Lines, an attribute in GTF and GFF3.
    Key(String),
    /// So many cells before the last.
    FromEnd(usize),
}

/// How to read a column of durations.
#[derive(Clone, Debug)]
pub struct Duration {
    /// The unit of a number, and of the first part of `1:30`.
    pub unit: Option<Unit>,
    /// Whether the user gave it, and not the name of the column.
    pub is_unit_stated: bool,
    /// The unit that the name of the start gives.
    pub unit_of_start: Option<Unit>,
}

impl Duration {
    /// What 1 means on the axis, if that is known.
    pub fn unit_of_axis(&self, kind: Kind) -> Option<Unit> {
        if kind == Kind::Number {
            self.unit_of_start
        } else {
            Some(Unit::SECONDS)
        }
    }
}

/// A file's head, and the columns that a command uses.
#[derive(Clone, Debug)]
pub struct Layout {
    pub(crate) head: Head,
    /// What the rows are.
    pub family: Family,
    /// Whether a row covers its start and end, as the file has them.
    pub ends: Ends,
    /// The column of each coordinate.
    pub coordinates: Vec<Column>,
    /// The columns that make a group.
    pub by: Vec<Column>,
    /// The column of the labels that are read.
    pub label: Option<Column>,
    /// For each coordinate, the column of its date if its own holds only a time.
    pub(crate) days: [Option<Column>; 3],
    /// Set if the second coordinate's column holds a duration, and not the end.
    pub(crate) duration: Option<Duration>,
    pub(crate) overnight: bool,
    /// The texts that count as empty cells.
    pub(crate) missing: Vec<String>,
    /// Whether an empty end before a number is taken for a doubled tab.
    pub(crate) doubts_empty_ends: bool,
    /// The column that is in `by` for its name alone.
    pub(crate) guessed_chromosome: Option<Column>,
    pub(crate) order: Option<Column>,
    pub(crate) colored_at: Option<Column>,
    /// The names of the columns that the output adds.
    pub(crate) added: Vec<String>,
}

impl Layout {
    /// What a row says in a column, or `None` if the row leaves it out.
    #[inline(always)]
    pub(crate) fn cell<'a>(
        &self,
        cells: &Cells,
        text: &'a [u8],
        column: &Column,
    ) -> Option<Cow<'a, [u8]>> {
        let format = self.head.format;
        let cell = match column {
            Column::Key(name) => format.lookup(text, cells, name)?,
            _ => format.cell(text, cells, self.index(column, cells)?)?,
        };
        // Few cells get past the first test, which keeps plain files quick.
        let is_empty = (!self.missing.is_empty() || *cell == *b".")
            && self.counts_as_empty(&cell, column, cells);
        Some(if is_empty { Cow::Borrowed(b"") } else { cell })
    }

    /// The place of a column among the cells of a row, unless it goes by a key.
    #[inline]
    pub(crate) fn index(&self, column: &Column, cells: &Cells) -> Option<usize> {
        match column {
            Column::At(index) => Some(*index),
            Column::FromEnd(back) => Some(cells.len().max(self.head.width) - 1 - back),
            Column::Key(_) => None,
        }
    }

    fn counts_as_empty(&self, cell: &[u8], column: &Column, cells: &Cells) -> bool {
        let is_missing = || self.missing.iter().any(|text| *text == decode(cell));
        if !self.holds_labels(column, cells) {
            return is_missing();
        }
        // Whatever 0 stands for among the coordinates, it is a label like any other that we write.
        self.head.format.facts().placeholder == Some(cell)
            || !cell.iter().all(u8::is_ascii_digit) && is_missing()
    }

    /// Whether a column of a row is that of the labels, or of `colored_at`.
    pub(crate) fn holds_labels(&self, column: &Column, cells: &Cells) -> bool {
        let place = self.index(column, cells);
        self.label
            .iter()
            .chain(&self.colored_at)
            .any(|other| other == column || place.is_some() && self.index(other, cells) == place)
    }

    /// What start and end mean once the parser has moved inclusive ends past their unit.
    pub fn ends_as_read(&self) -> Ends {
        match self.ends {
            Ends::Closed | Ends::Open if self.family.has_ends() => self.ends,
            _ => Ends::HalfOpen,
        }
    }

    /// Makes the layout of a labeled file that of its input, if the labels are the last column.
    pub(crate) fn forget_labels(&mut self) {
        let last = self.head.width.saturating_sub(1);
        if [Some(Column::FromEnd(0)), Some(Column::At(last))].contains(&self.label.take()) {
            self.head.width = last;
            if self.head.named {
                self.head.names.pop();
            }
        }
    }

    /// Whether a row has a key or attribute of this name.
    pub(crate) fn has_key(&self, cells: &Cells, text: &[u8], name: &str) -> bool {
        self.head.format.lookup(text, cells, name).is_some()
    }

    /// All the columns that are read.
    pub(crate) fn columns(&self) -> impl Iterator<Item = &Column> {
        self.coordinates
            .iter()
            .chain(self.days.iter().flatten())
            .chain(&self.by)
            .chain(&self.order)
            .chain(&self.label)
            .chain(&self.colored_at)
    }

    /// The name and text of each cell of a row. A column without a name goes by its number.
    pub(crate) fn fields(&self, cells: &Cells, text: &[u8]) -> Vec<(String, String)> {
        let format = self.head.format;
        let field = |index: usize| {
            let key = format
                .key(text, cells, index)
                .map(|key| decode(&key).into());
            let name = key.or_else(|| self.head.names.get(index).cloned());
            let cell = format.cell(text, cells, index).unwrap_or_default();
            (
                name.unwrap_or_else(|| (index + 1).to_string()),
                decode(&cell).into(),
            )
        };
        (0..cells.len()).map(field).collect()
    }

    /// What the file calls a column, if anything.
    pub fn name_of<'a>(&'a self, column: &'a Column) -> Option<&'a str> {
        let name = match column {
            Column::At(index) => self.head.names.get(*index)?,
            Column::Key(name) => name,
            Column::FromEnd(_) => return None,
        };
        (!name.is_empty()).then_some(name)
    }

    /// The column of the cell at `index` in a row.
    pub(crate) fn column_of(&self, cells: &Cells, text: &[u8], index: usize) -> Column {
        self.head
            .format
            .key(text, cells, index)
            .map_or(Column::At(index), |key| Column::Key(decode(&key).into()))
    }

    /// A column as a setting would give it.
    pub(crate) fn argument(&self, column: &Column) -> String {
        match (self.name_of(column), column) {
            (None, Column::At(index)) => (index + 1).to_string(),
            (name, _) => name.unwrap_or_default().into(),
        }
    }

    /// A column as messages name it.
    pub fn describe(&self, column: &Column) -> String {
        match (column, self.name_of(column)) {
            (Column::At(index), Some(name)) => format!("column {} ({})", index + 1, quoted(name)),
            (Column::At(index), None) => format!("column {}", index + 1),
            (Column::Key(name), _) => {
                format!(
                    "{} {}",
                    self.head.format.facts().key_noun.unwrap_or("key"),
                    quoted(name)
                )
            }
            (Column::FromEnd(back), _) => format!("column {}", self.head.width - back),
        }
    }
}
