//! Choosing the columns of the coordinates, the groups and the order.

use wedgecolor::Ends;

use super::match_names::{self, Miss};
use super::pick::{self, Picked};
use super::{Column, Duration, Head, Layout, Needs, Settings, read_head, usual_names};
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
        let layout = Layout::read_known_format(source, settings, needs, earlier);
        read_head::refuse_foreign(source, settings, needs, layout.is_err())?;
        layout
    }

    fn read_known_format(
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
            days: Default::default(),
            duration: None,
            overnight: settings.overnight,
            missing: settings
                .missing
                .iter()
                .map(|text| text.trim().into())
                .collect(),
            doubts_empty_ends: head.format.facts().has_chromosomes
                && !settings.first_release_defaults,
            guessed_chromosome: None,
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
                .choose_columns(settings, needs, earlier.is_some())
                .map_err(|message| message.at(&source.name, line))?;
        }
        Ok(layout)
    }

    fn choose_columns(
        &mut self,
        settings: &Settings,
        needs: &Needs,
        is_resumed: bool,
    ) -> Result<(), Message> {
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
        self.choose_labels(needs)?;
        // A stream that has begun under a name keeps it.
        if let Some(name) = self
            .added
            .first()
            .filter(|name| !is_resumed && self.head.format.reserves_name(name))
        {
            let text = format!(
                "{name:?} is reserved in this format, as is every name that starts with a capital"
            );
            return Err(Message::advising(text, Advice::RenameNewColumn));
        }
        if !settings.first_release_defaults {
            self.group_by_chromosome();
        }
        Ok(())
    }

    fn choose_coordinates(&mut self, settings: &Settings) -> Result<(), Message> {
        let mut has_duration = settings.duration.is_some();
        if settings.columns.is_empty() {
            for (role, pick) in self.usual_coordinates(settings)?.into_iter().enumerate() {
                self.coordinates.push(self.column_at(pick.index));
                self.days[role] = pick.day.map(|day| self.column_at(day));
                has_duration |= pick.is_duration;
            }
        }
        for (role, wanted) in settings.columns.iter().enumerate() {
            let (day, time) = match_names::halves(&self.head.names, wanted).unzip();
            self.days[role] = day
                .map(|day| self.column(day, Setting::Columns))
                .transpose()?;
            self.coordinates
                .push(self.column(time.unwrap_or(wanted), Setting::Columns)?);
        }
        if let Some(wanted) = &settings.duration {
            self.coordinates
                .insert(1, self.column(wanted, Setting::Duration)?);
            self.days.swap(1, 2);
        }
        let unit = |role: usize| {
            self.name_of(&self.coordinates[role])
                .and_then(usual_names::unit)
        };
        self.duration = has_duration.then(|| Duration {
            unit: settings.duration_unit.or_else(|| unit(1)),
            is_unit_stated: settings.duration_unit.is_some(),
            unit_of_start: unit(0),
        });
        if settings.duration_unit.is_some() && !has_duration {
            return Err(Message::advising(
                "a unit is given, and no column is read as a duration",
                Advice::DurationForUnit,
            ));
        }
        Ok(())
    }

    /// The coordinates that the settings leave open: by name, or without a header the first columns.
    fn usual_coordinates(&self, settings: &Settings) -> Result<Vec<Picked>, Message> {
        let (names, roles) = (&self.head.names, self.family.columns());
        let open = settings.open_roles(roles);
        if names.is_empty() && self.head.format.is_delimited() {
            return Ok((0..roles.len())
                .filter(|&role| open.contains(&roles[role]))
                .map(Picked::at)
                .collect());
        }
        pick::usual(names, &open).map_err(|miss| miss.describe(names, roles))
    }

    /// Positions on two chromosomes never meet, in whatever format they come.
    fn group_by_chromosome(&mut self) {
        if let Some(index) = usual_names::chromosome(&self.head.names)
            && !self.head.format.facts().has_chromosomes
            && let column = self.column_at(index)
            && !self.columns().any(|used| *used == column)
        {
            self.by.insert(0, column.clone());
            self.guessed_chromosome = Some(column);
        }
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
        let found = match_names::chosen(&self.head.aliases, wanted)
            .or_else(|_| match_names::chosen(shown, wanted));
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
                    match_names::list(if self.head.aliases.is_empty() {
                        shown
                    } else {
                        &self.head.aliases
                    })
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
