//! Which column of a file serves which purpose.

use std::borrow::Cow;

use anyhow::{Result, anyhow};
use wedgecolor::{Ends, Family};

use super::{Cells, Format, Head, Source, attributes, decode, json, quoted};
use crate::options::Input;
use crate::progress;
use crate::value::Kind;

/// What a command does with the column of colors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Labels {
    Ignore,
    /// It adds one, by default under this name.
    Add(&'static str),
    /// It reads the one that the file must have.
    Read,
    /// It reads the one that the file may have.
    ReadIfPresent,
}

/// What a command needs from its input.
#[derive(Clone, Copy, Debug)]
pub struct Needs<'a> {
    pub family: Family,
    pub labels: Labels,
    /// `--color-column`.
    pub color_column: Option<&'a str>,
    /// Whether `colored_at` goes with the colors.
    pub colored_at: bool,
    /// `--order`.
    pub order: Option<&'a str>,
    /// Whether rows are answered as they arrive.
    pub online: bool,
}

impl Needs<'_> {
    /// The coordinates and groups, and the colors as given.
    pub fn new(family: Family, labels: Labels) -> Self {
        Needs {
            family,
            labels,
            color_column: None,
            colored_at: false,
            order: None,
            online: false,
        }
    }
}

/// Where a row keeps a value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Column {
    At(usize),
    /// A key in JSON Lines, an attribute in GTF and GFF3.
    Key(String),
    /// So many cells before the last.
    FromEnd(usize),
}

/// A file's head, and the columns that a command uses.
#[derive(Clone, Debug)]
pub struct Layout {
    pub head: Head,
    pub family: Family,
    pub ends: Ends,
    pub coordinates: Vec<Column>,
    pub by: Vec<Column>,
    pub order: Option<Column>,
    pub label: Option<Column>,
    pub colored_at: Option<Column>,
    /// The names of the columns that the output adds.
    pub added: Vec<String>,
}

impl Layout {
    /// Reads the top of a source and finds the columns. See [`Head::read`] for `earlier`.
    pub fn read(
        source: &mut Source,
        input: &Input,
        needs: &Needs,
        earlier: Option<&Layout>,
    ) -> Result<Layout> {
        let head = Head::read(source, input, needs, earlier)?;
        let inclusive = head.format.is_annotation() && needs.family.has_ends();
        let mut layout = Layout {
            family: needs.family,
            ends: input.ends.unwrap_or(if inclusive {
                Ends::Inclusive
            } else {
                Ends::HalfOpen
            }),
            coordinates: Vec::new(),
            by: Vec::new(),
            order: None,
            label: None,
            colored_at: None,
            added: Vec::new(),
            head,
        };
        if layout.head.width > 0 {
            let line = source.line_at(layout.head.first_offset());
            layout
                .find_columns(input, needs)
                .map_err(|error| anyhow!("{}, line {line}: {error}", source.name))?;
        }
        Ok(layout)
    }

    /// What a row says in a column, or `None` if the row leaves it out.
    #[inline]
    pub fn cell<'a>(
        &self,
        cells: &Cells,
        text: &'a [u8],
        column: &Column,
    ) -> Option<Cow<'a, [u8]>> {
        let format = self.head.format;
        let index = match column {
            Column::At(index) => *index,
            Column::FromEnd(back) => cells.len().max(self.head.width) - 1 - back,
            Column::Key(name) if format == Format::Jsonl => json::find(text, cells, name)?,
            Column::Key(name) => {
                return attributes::find(format, cells.raw(text, 8)?, name).map(Cow::from);
            }
        };
        cells.content(format, text, index)
    }

    /// What start and end mean once the parser has moved inclusive ends past their unit.
    pub fn ends_as_read(&self) -> Ends {
        match self.ends {
            Ends::Closed | Ends::Open if self.family.has_ends() => self.ends,
            _ => Ends::HalfOpen,
        }
    }

    /// Makes the layout of a colored file that of its input, if the colors are the last column.
    pub fn forget_labels(&mut self) {
        let last = self.head.width.saturating_sub(1);
        if [Some(Column::FromEnd(0)), Some(Column::At(last))].contains(&self.label.take()) {
            self.head.width = last;
            if self.head.named {
                self.head.names.pop();
            }
        }
    }

    /// Whether a row has a key or attribute of this name.
    pub fn has_key(&self, cells: &Cells, text: &[u8], name: &str) -> bool {
        match self.head.format {
            Format::Jsonl => json::find(text, cells, name).is_some(),
            format => cells
                .raw(text, 8)
                .is_some_and(|column| attributes::find(format, column, name).is_some()),
        }
    }

    /// All the columns that are read.
    pub fn columns(&self) -> impl Iterator<Item = &Column> {
        self.coordinates
            .iter()
            .chain(&self.by)
            .chain(&self.order)
            .chain(&self.label)
            .chain(&self.colored_at)
    }

    /// The name and text of each cell of a row. A column without a name goes by its number.
    pub fn fields(&self, cells: &Cells, text: &[u8]) -> Vec<(String, String)> {
        let mut keys = json::keys(text, cells);
        let field = |index: usize| {
            let name = keys
                .next()
                .map(|key| decode(&key).into())
                .or_else(|| self.head.names.get(index).cloned());
            let cell = cells
                .content(self.head.format, text, index)
                .unwrap_or_default();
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
        match column {
            Column::At(index) => {
                match self.head.names.get(*index).filter(|name| !name.is_empty()) {
                    Some(name) => format!("column {} ({})", index + 1, quoted(name)),
                    None => format!("column {}", index + 1),
                }
            }
            Column::Key(name) if self.head.format == Format::Jsonl => {
                format!("key {}", quoted(name))
            }
            Column::Key(name) => format!("attribute {}", quoted(name)),
            Column::FromEnd(back) => format!("column {}", self.head.width - back),
        }
    }

    /// Warns where times of day, as `kind` tells, come with a column of days that nothing reads.
    pub fn warn_of_unread_days(&self, kind: Option<Kind>) {
        let is_day = |name: &&String| ["date", "day", "weekday"].contains(&&*name.to_lowercase());
        if kind == Some(Kind::Clock)
            && let Some(name) = self.head.names.iter().find(is_day)
            && !self
                .by
                .iter()
                .any(|column| self.name_of(column) == Some(name))
        {
            progress::warn(&format!(
                "the times count as those of one day; --by {name} would keep the days apart"
            ));
        }
    }

    /// A line for the summary, where the file might have been meant another way.
    pub fn caveat(&self, input: &Input) -> Option<String> {
        let Head {
            format,
            names,
            named,
            width,
            separator,
            ..
        } = &self.head;
        let is_chromosome = |name: &&String| {
            ["chr", "chrom", "chromosome", "seqnames"].contains(&&*name.to_lowercase())
        };
        if *format == Format::Bed && input.stated_format().is_none() {
            Some("Read as BED, so column 1 is the chromosome; --format says otherwise.".into())
        } else if !format.is_delimited() || *width == 0 {
            None
        } else if !named
            && input.columns.is_empty()
            && *width > self.coordinates.len() + usize::from(self.label.is_some())
        {
            let other = if *separator == b'\t' {
                "--columns or --format bed"
            } else {
                "--columns"
            };
            Some(format!(
                "No header, so the first columns were read as {}; {other} says otherwise.",
                self.family.columns().join(", ")
            ))
        } else {
            let name = names
                .iter()
                .find(is_chromosome)
                .filter(|_| self.by.is_empty())?;
            Some(format!(
                "All rows were taken as one group; --by {name} would keep chromosomes apart."
            ))
        }
    }
}
