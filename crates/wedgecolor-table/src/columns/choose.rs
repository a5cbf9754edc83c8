//! Choosing the columns of the coordinates, the groups and the order.

use wedgecolor::Ends;

use super::match_names::{self, Miss};
use super::{Column, Head, Layout, Needs, Settings, read_head};
use crate::bytes::Source;
use crate::message::{Advice, Message, Result, Setting, quoted};

impl Layout {
    /// Reads the top of a source and finds the columns. Rows without a header may continue those of
    /// an `earlier` file.
    pub(crate) fn read(
        source: &mut Source,
        settings: &Settings,
        needs: &Needs,
        earlier: Option<&Layout>,
    ) -> Result<Layout> {
        let head = read_head::read(source, settings, needs, earlier)?;
        let inclusive = head.format.facts().has_inclusive_ends && needs.family.has_ends();
        let mut layout = Layout {
            family: needs.family,
            ends: settings.ends.unwrap_or(if inclusive {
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
                .choose_columns(settings, needs)
                .map_err(|message| message.at(&source.name, line))?;
        }
        Ok(layout)
    }

    fn choose_columns(&mut self, settings: &Settings, needs: &Needs) -> Result<(), Message> {
        self.choose_coordinates(settings)?;
        self.choose_groups(settings)?;
        self.order = needs
            .order
            .map(|wanted| self.column(wanted, Setting::Order))
            .transpose()?;
        // Preferences are read as an order is, and no command takes both.
        if let Some(wanted) = needs.prefer {
            self.order = Some(self.column(wanted, Setting::Prefer)?);
        }
        self.choose_labels(needs)
    }

    fn choose_coordinates(&mut self, settings: &Settings) -> Result<(), Message> {
        let (names, roles) = (&self.head.names, self.family.columns());
        self.coordinates = match &settings.columns[..] {
            [] if names.is_empty() && self.head.format.is_delimited() => {
                (0..roles.len()).map(Column::At).collect()
            }
            [] => {
                let found = match_names::coordinates(names, roles, &[])
                    .map_err(|miss| miss.describe(names, roles))?;
                found
                    .into_iter()
                    .map(|index| self.column_at(index))
                    .collect()
            }
            chosen => chosen
                .iter()
                .map(|wanted| self.column(wanted, Setting::Columns))
                .collect::<Result<_, _>>()?,
        };
        Ok(())
    }

    fn choose_groups(&mut self, settings: &Settings) -> Result<(), Message> {
        if self.head.format.facts().has_chromosomes {
            self.by.push(Column::At(0));
        }
        for wanted in &settings.by {
            let column = self.column(wanted, Setting::By)?;
            if !self.by.contains(&column) {
                self.by.push(column);
            }
        }
        Ok(())
    }

    /// The column that has this place among the names.
    fn column_at(&self, index: usize) -> Column {
        if self.head.has_only_keys() {
            Column::Key(self.head.names[index].clone())
        } else {
            Column::At(index)
        }
    }

    /// The column that the user gave to a setting, by name or number.
    pub fn find(&self, wanted: &str, setting: impl Into<Setting>) -> Result<Column> {
        Ok(self.column(wanted, setting.into())?)
    }

    pub(crate) fn column(&self, wanted: &str, setting: Setting) -> Result<Column, Message> {
        let Head { names, width, .. } = &self.head;
        let count = if self.head.has_only_keys() {
            names.len()
        } else {
            *width
        };
        let shown = &names[..count.min(names.len())];
        let found =
            match_names::number(wanted).map_or_else(|| match_names::named(shown, wanted), Ok);
        let (text, advice) = match found {
            Ok(index) if index < count => return Ok(self.column_at(index)),
            Err(Miss::Absent(_)) if self.head.has_keys() && !wanted.is_empty() => {
                return Ok(Column::Key(wanted.into()));
            }
            Ok(_) => (
                format!("there is no column {wanted}, only {count}"),
                Advice::CorrectColumn(setting),
            ),
            Err(Miss::Absent(_)) if names.is_empty() => (
                format!("there is no header, so no column {}", quoted(wanted)),
                Advice::NumberColumn(setting),
            ),
            Err(Miss::Absent(_)) => (
                format!(
                    "there is no column {}. {}",
                    quoted(wanted),
                    match_names::list(shown)
                ),
                Advice::ChooseColumn(setting),
            ),
            Err(Miss::Ambiguous(..)) => (
                format!("several columns are called {}", quoted(wanted)),
                Advice::NumberColumn(setting),
            ),
        };
        Err(Message::advising(text, advice))
    }
}
