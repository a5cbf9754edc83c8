//! Finding the columns that the options ask for, and naming the new ones.

use anyhow::{Result, anyhow, bail, ensure};

use super::names::{self, Miss};
use super::{Column, Format, Head, Labels, Layout, Needs, quoted};
use crate::options::Input;

const COLORED_AT: &str = "colored_at";

impl Layout {
    pub(super) fn find_columns(&mut self, input: &Input, needs: &Needs) -> Result<()> {
        let (names, roles) = (&self.head.names, needs.family.columns());
        self.coordinates = match &input.columns[..] {
            [] if names.is_empty() && self.head.format.is_delimited() => {
                (0..roles.len()).map(Column::At).collect()
            }
            [] => {
                let found = names::coordinates(names, roles, &[])
                    .map_err(|miss| anyhow!(miss.describe(names, roles)))?;
                found
                    .into_iter()
                    .map(|index| self.column_at(index))
                    .collect()
            }
            chosen => chosen
                .iter()
                .map(|wanted| self.find(wanted, "--columns"))
                .collect::<Result<_>>()?,
        };
        if self.head.format == Format::Bed || self.head.format.is_annotation() {
            self.by.push(Column::At(0));
        }
        for wanted in &input.by {
            let column = self.find(wanted, "--by")?;
            if !self.by.contains(&column) {
                self.by.push(column);
            }
        }
        self.order = needs
            .order
            .map(|wanted| self.find(wanted, "--order"))
            .transpose()?;
        match needs.labels {
            Labels::Ignore => Ok(()),
            Labels::Add(usual) => self.name_new_columns(usual, needs),
            Labels::ReadIfPresent if needs.color_column.is_none() && !self.has_usual_labels() => {
                Ok(())
            }
            Labels::Read | Labels::ReadIfPresent => self.find_labels(needs),
        }
    }

    /// Whether rows name their own values, so that one row may have what another lacks.
    fn has_keys(&self) -> bool {
        self.head.format == Format::Jsonl || self.head.format.is_annotation()
    }

    fn column_at(&self, index: usize) -> Column {
        match self.head.format {
            Format::Jsonl => Column::Key(self.head.names[index].clone()),
            _ => Column::At(index),
        }
    }

    /// The column that the user gave to `option`, by name or number.
    pub fn find(&self, wanted: &str, option: &str) -> Result<Column> {
        let Head {
            names,
            width,
            format,
            ..
        } = &self.head;
        let count = if *format == Format::Jsonl {
            names.len()
        } else {
            *width
        };
        let shown = &names[..count.min(names.len())];
        match names::number(wanted).map_or_else(|| names::named(shown, wanted), Ok) {
            Ok(index) if index < count => Ok(self.column_at(index)),
            Ok(_) => bail!("there is no column {wanted}, only {count}; correct {option}"),
            Err(Miss::Absent(_)) if self.has_keys() && !wanted.is_empty() => {
                Ok(Column::Key(wanted.into()))
            }
            Err(Miss::Absent(_)) if names.is_empty() => {
                bail!(
                    "there is no header, so no column {}; give {option} a number from 1",
                    quoted(wanted)
                )
            }
            Err(Miss::Absent(_)) => {
                bail!(
                    "there is no column {}. {}; choose by name or number with {option}",
                    quoted(wanted),
                    names::list(shown)
                )
            }
            Err(Miss::Ambiguous(..)) => bail!(
                "several columns are called {}; give {option} a number from 1",
                quoted(wanted)
            ),
        }
    }

    fn has_usual_labels(&self) -> bool {
        if self.head.named {
            return !matches!(
                names::named(&self.head.names, "color"),
                Err(Miss::Absent(_))
            );
        }
        self.has_keys() || !self.is_in_use(self.head.width - 1)
    }

    fn is_in_use(&self, index: usize) -> bool {
        self.columns().any(|column| *column == Column::At(index))
    }

    fn find_labels(&mut self, needs: &Needs) -> Result<()> {
        let by_name = self.head.named || self.has_keys();
        let from_end = usize::from(needs.colored_at);
        let label = match needs.color_column {
            // A name given when the colors were written is not in a file without a header.
            Some(wanted) if by_name || !needs.online => self.find(wanted, "--color-column")?,
            None if by_name => self.find("color", "--color-column")?,
            _ => {
                let is_free = self
                    .head
                    .width
                    .checked_sub(from_end + 1)
                    .is_some_and(|index| !self.is_in_use(index));
                ensure!(
                    is_free,
                    "there is no column of colors after the coordinates; color the file first, or choose one with --color-column"
                );
                Column::FromEnd(from_end)
            }
        };
        if needs.colored_at {
            self.colored_at = Some(match label {
                _ if by_name => self.find(COLORED_AT, "").map_err(|_| {
                    anyhow!("--model semi-online needs a column {COLORED_AT:?}, with the row at whose arrival each row got its color; add it, or choose another --model")
                })?,
                Column::At(index) => Column::At(index + 1),
                _ => Column::FromEnd(0),
            });
        }
        self.label = Some(label);
        Ok(())
    }

    fn name_new_columns(&mut self, usual: &str, needs: &Needs) -> Result<()> {
        let next = self.head.width + 1;
        let name = match needs
            .color_column
            .map(|wanted| (wanted, names::number(wanted)))
        {
            None => usual,
            Some((name, None)) => name,
            Some((_, Some(index))) if index + 1 == next && !self.has_keys() => usual,
            Some(_) => bail!(
                "no column is overwritten, and the new one is number {next}; give --color-column a new name"
            ),
        };
        let unfit = |letter: char| {
            letter.is_control() || self.head.format.is_annotation() && " ;=\"#,".contains(letter)
        };
        ensure!(
            !name.trim().is_empty() && !name.contains(unfit),
            "{name:?} cannot name a column here; give --color-column a plain word"
        );
        self.added = [name]
            .into_iter()
            .chain(needs.colored_at.then_some(COLORED_AT))
            .map(String::from)
            .collect();
        ensure!(
            self.added.get(1) != Some(&self.added[0]),
            "{name:?} is taken; give --color-column another name"
        );
        let existing = self.added.iter().find(|name| {
            self.head.named && !matches!(names::named(&self.head.names, name), Err(Miss::Absent(_)))
        });
        existing.map_or(Ok(()), |name| bail!(Layout::taken(name)))
    }

    /// The message for a new column that the input has already.
    pub(super) fn taken(name: &str) -> String {
        match name {
            COLORED_AT => format!("a column {name:?} exists already; rename or remove it"),
            _ => format!(
                "a column {name:?} exists already; give the new one another name with --color-column"
            ),
        }
    }
}
