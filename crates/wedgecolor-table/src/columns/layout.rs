//! Which column of a file serves which purpose, and what a row says there.

use std::borrow::Cow;

use wedgecolor::{Ends, Family};

use super::Head;
use crate::message::{decode, quoted};
use crate::records::Cells;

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
    pub(crate) order: Option<Column>,
    pub(crate) colored_at: Option<Column>,
    /// The names of the columns that the output adds.
    pub(crate) added: Vec<String>,
}

impl Layout {
    /// What a row says in a column, or `None` if the row leaves it out.
    #[inline]
    pub(crate) fn cell<'a>(
        &self,
        cells: &Cells,
        text: &'a [u8],
        column: &Column,
    ) -> Option<Cow<'a, [u8]>> {
        let index = match column {
            Column::At(index) => *index,
            Column::FromEnd(back) => cells.len().max(self.head.width) - 1 - back,
            Column::Key(name) => return self.head.format.lookup(text, cells, name),
        };
        self.head.format.cell(text, cells, index)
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
