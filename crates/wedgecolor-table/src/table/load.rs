//! Loading a table, and the checks that need all its rows.

use wedgecolor::{Groups, MAX_ROWS, NO_COLOR};

use super::loader::Loader;
use super::parsed::Parsed;
use super::{Chunk, Entry, Table};
use crate::bytes::Source;
use crate::columns::{Column, Labels, Layout, Needs, Settings};
use crate::message::{Advice, Error, Message, Result, observer};
use crate::rows::warnings::{self, FileWatch};
use crate::rows::{Conventions, Intake, covering_nothing, notes};
use crate::values::{Axis, Kind};

impl Table {
    /// Reads the input of a command.
    pub fn load(settings: &Settings, needs: &Needs) -> Result<Table> {
        Table::read(Source::open(settings.file.as_deref())?, settings, needs)
    }

    pub(crate) fn read(mut source: Source, settings: &Settings, needs: &Needs) -> Result<Table> {
        let layout = Layout::read(&mut source, settings, needs, None)?;
        warnings::of_head(&source, &layout, &settings.spelling);
        // The sequences after an annotation may be on one line each.
        source.fill_all(!layout.head.format.facts().has_tail)?;
        let end = layout
            .head
            .format
            .tail_in(&source.text)
            .unwrap_or(source.text.len());
        let mut loader = Loader {
            text: &source.text[..end],
            layout: &layout,
            skip_invalid: settings.skip_invalid,
            whole: Parsed::new(Conventions::new(settings, &layout)),
            chunks: Vec::new(),
        };
        loader.run().map_err(|fault| source.locate(&fault))?;
        let Loader { whole, chunks, .. } = loader;
        if whole.rows > MAX_ROWS {
            return Err(Error::invalid(format!(
                "{} has more than {MAX_ROWS} rows, which is the limit; split it by group",
                source.name
            )));
        }
        warnings::of_first_row(&layout, &whole.conventions);
        let mut watch = FileWatch::new(&layout, settings);
        watch.see(&source.text[..end]);
        watch.finish(&source, whole.rows + whole.skipped.len());
        observer().stage("working", None);
        let mut table = Table::assemble(source, settings, layout, whole, chunks, needs)?;
        table.require_keys(needs)?;
        table.index_colored_at()?;

        table.warn_of_totals();
        table.warn_of_similar_labels();
        Ok(table)
    }

    fn assemble(
        source: Source,
        settings: &Settings,
        layout: Layout,
        whole: Parsed,
        chunks: Vec<Chunk>,
        needs: &Needs,
    ) -> Result<Table> {
        let kinds = whole
            .conventions
            .kinds
            .map(|kind| kind.unwrap_or(Kind::Number));
        let mut axes: Vec<Axis> = whole
            .axes
            .into_iter()
            .zip(kinds)
            .map(|(axis, kind)| axis.finish(kind))
            .collect();
        let mut groups = if layout.by.is_empty() {
            Groups::whole(whole.rows)
        } else {
            Groups::by(&whole.groups.ids)
        };
        let mut order = axes.pop().filter(|_| layout.order.is_some());
        let preferences = order.take_if(|_| needs.prefer.is_some());
        if let Some(order) = order {
            groups = groups.ordered_by(order.keys())?;
        }
        Ok(Table {
            intake: Intake {
                rows: whole.rows,
                groups: groups.count(),
                skipped: whole.skipped.len(),
                notes: notes(&layout, settings, &whole.conventions),
                covering_nothing: covering_nothing(
                    whole.rows_without_length,
                    &layout,
                    settings,
                    &whole.conventions,
                ),
            },
            width: layout
                .head
                .width
                .max(if layout.head.named { 0 } else { whole.width }),
            name: source.name,
            text: source.text,
            encoding: source.encoding,
            labels: whole.labels.ids,
            label_names: whole.labels.names,
            group_names: whole.groups.names,
            colored_at: whole.colored_at,
            skipped: whole.skipped,
            preferences,
            layout,
            groups,
            chunks,
            axes,
        })
    }

    /// Any row may leave out a key or attribute, but one that no row has is a mistake.
    fn require_keys(&mut self, needs: &Needs) -> Result<()> {
        let is_absent = |column: &&Column| matches!(column, Column::Key(name) if self.intake.rows > 0 && !self.has_key(name));
        let Some(column) = self.layout.columns().find(is_absent) else {
            return Ok(());
        };
        if self.layout.label.as_ref() == Some(column)
            && needs.labels == Labels::ReadIfPresent
            && needs.color_column.is_none()
        {
            (self.layout.label, self.labels) = (None, Vec::new());
            return Ok(());
        }
        let text = format!(
            "{}: no row has the {}",
            self.name,
            self.layout.describe(column)
        );
        Err(Message::advising(text, Advice::CheckKeys).into())
    }

    pub(super) fn has_key(&self, name: &str) -> bool {
        self.chunks.iter().any(|chunk| {
            let mut found = false;
            self.walk(chunk, |record, cells, entry| {
                found |=
                    matches!(entry, Entry::Row(_)) && self.layout.has_key(cells, record.text, name)
            });
            found
        })
    }

    /// Turns the row numbers of `colored_at` into row indices.
    fn index_colored_at(&mut self) -> Result<()> {
        let Some(column) = &self.layout.colored_at else {
            return Ok(());
        };
        let skipped_numbers: Vec<usize> = self
            .skipped
            .iter()
            .enumerate()
            .map(|(place, before)| before + place + 1)
            .collect();
        for row in 0..self.colored_at.len() {
            let number = self.colored_at[row] as usize;
            self.colored_at[row] = match skipped_numbers.binary_search(&number) {
                _ if number == NO_COLOR as usize => NO_COLOR,
                Err(skipped) if number - skipped <= self.intake.rows => {
                    (number - skipped - 1) as u32
                }
                _ => {
                    return Err(self.error_at(
                        row,
                        column,
                        &format!("there is no valid row {number}; correct it"),
                    ));
                }
            };
        }
        Ok(())
    }
}
