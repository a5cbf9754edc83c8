//! Reading a whole input on all cores, with the result of reading it on one.
//!
//! The chunks of a wave are parsed side by side, each from what the waves before showed about the
//! file. They are joined in order, and a chunk that failed or disagrees with those before it is
//! parsed again after them. So the first fault in the file is the one reported.

use std::ops::Range;

use anyhow::{Result, bail, ensure};
use rayon::prelude::*;
use wedgecolor::{Groups, MAX_ROWS, NO_COLOR};

use super::part::Part;
use super::waves::{overlap, wave_size};
use super::{Chunk, Place, Table};
use crate::options::Input;
use crate::progress;
use crate::read::{Column, Fault, Habits, Labels, Layout, Needs, Source, Survey, quoted};
use crate::summary::Intake;
use crate::value::{Axis, Kind};

const CHUNK_BYTES: usize = 1 << 18;

impl Table {
    /// Reads the input of a command.
    pub fn load(input: &Input, needs: &Needs) -> Result<Table> {
        input.validate(needs.family)?;
        let mut source = Source::open(input.path())?;
        let layout = Layout::read(&mut source, input, needs, None)?;
        // The sequences after an annotation may be on one line each.
        source.fill_all(!layout.head.format.is_annotation())?;
        let end = layout
            .head
            .format
            .tail_in(&source.text)
            .unwrap_or(source.text.len());
        let mut loader = Loader {
            text: &source.text[..end],
            layout: &layout,
            skip_invalid: input.skip_invalid,
            whole: Part::new(Habits::new(input.spelling()?, &layout)),
            chunks: Vec::new(),
        };
        loader
            .run()
            .map_err(|fault| fault.located(&source.name, source.line_at(fault.offset)))?;
        let Loader { whole, chunks, .. } = loader;
        ensure!(
            whole.rows <= MAX_ROWS,
            "{} has more than {MAX_ROWS} rows, which is the limit; split it by group",
            source.name
        );
        layout.warn_of_unread_days(whole.habits.kinds[0]);
        progress::stage("working", None);
        let mut table = Table::assemble(source, layout, whole, chunks)?;
        table.require_keys(needs)?;
        table.index_colored_at()?;
        table.intake.caveat = table.layout.caveat(input);
        table.warn_of_totals();
        Ok(table)
    }

    fn assemble(source: Source, layout: Layout, whole: Part, chunks: Vec<Chunk>) -> Result<Table> {
        let kinds = whole.habits.kinds.map(|kind| kind.unwrap_or(Kind::Number));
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
        if let Some(order) = axes.pop().filter(|_| layout.order.is_some()) {
            groups = groups.ordered_by(order.keys())?;
        }
        Ok(Table {
            intake: Intake {
                rows: whole.rows,
                groups: groups.count(),
                skipped: whole.skipped.len(),
                caveat: None,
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
        bail!(
            "{}: no row has the {}; check the names given to --columns, --by and --color-column",
            self.name,
            self.layout.describe(column)
        )
    }

    fn has_key(&self, name: &str) -> bool {
        self.chunks.iter().any(|chunk| {
            let mut found = false;
            self.walk(chunk, |record, cells, place| {
                found |=
                    matches!(place, Place::Row(_)) && self.layout.has_key(cells, record.text, name)
            });
            found
        })
    }

    /// A spreadsheet's totals read like any row, and so might a job of that name.
    fn warn_of_totals(&self) {
        let Some(last) = self.intake.rows.checked_sub(1) else {
            return;
        };
        self.visit_row(last, |record, cells| {
            let first = cells
                .content(self.layout.head.format, record.text, 0)
                .unwrap_or_default();
            let words = [&b"total"[..], b"totals", b"grand total", b"sum"];
            if last > 0 && words.iter().any(|word| first.eq_ignore_ascii_case(word)) {
                progress::warn(&format!(
                    "the last row of {}, {}, counts as a row; remove it if it holds totals",
                    self.name,
                    quoted(first)
                ));
            }
        });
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

struct Loader<'a> {
    text: &'a [u8],
    layout: &'a Layout,
    skip_invalid: bool,
    whole: Part,
    chunks: Vec<Chunk>,
}

impl Loader<'_> {
    fn run(&mut self) -> Result<(), Box<Fault>> {
        progress::stage("parsing", Some(self.text.len() as u64));
        let mut at = self.layout.head.body;
        let mut parsed: Vec<(Range<usize>, Option<Part>)> = Vec::new();
        while (at < self.text.len() || !parsed.is_empty()) && self.whole.rows <= MAX_ROWS {
            let (text, layout, skip) = (self.text, self.layout, self.skip_invalid);
            let (wave, habits) = (self.next_wave(at), self.whole.habits.clone());
            let parse = |bytes: Range<usize>| {
                (
                    bytes.clone(),
                    Part::parse(text, bytes, layout, &habits, skip).ok(),
                )
            };
            let (next, joined) = overlap(
                || wave.map(|wave| wave.into_par_iter().map(parse).collect()),
                || {
                    parsed
                        .into_iter()
                        .try_for_each(|(bytes, part)| self.join(bytes, part))
                },
            );
            joined?;
            parsed = next?;
            at = parsed.last().map_or(at, |(bytes, _)| bytes.end);
        }
        Ok(())
    }

    /// The next chunks. A fault in cutting them waits until the rows before it have been read.
    fn next_wave(&self, mut at: usize) -> Result<Vec<Range<usize>>, Box<Fault>> {
        let mut wave = Vec::new();
        while at < self.text.len() && wave.len() < wave_size() {
            match self
                .layout
                .head
                .records(self.text, at)
                .skip_about(CHUNK_BYTES)
            {
                Ok(end) => wave.push(std::mem::replace(&mut at, end)..end),
                Err(fault) if wave.is_empty() => return Err(fault),
                Err(_) => break,
            }
        }
        Ok(wave)
    }

    fn join(&mut self, bytes: Range<usize>, part: Option<Part>) -> Result<(), Box<Fault>> {
        let agreed = part.and_then(|part| {
            Some(Part {
                habits: self.whole.habits.merged(&part.habits)?,
                ..part
            })
        });
        let part = agreed.map_or_else(|| self.parse_in_turn(&bytes), Ok)?;
        progress::advance(bytes.len());
        self.chunks.push(Chunk {
            bytes,
            rows_before: self.whole.rows,
            skipped_before: self.whole.skipped.len(),
        });
        self.whole.append(&part);
        self.whole.habits = part.habits;
        Ok(())
    }

    /// Parses a chunk after all before it, and lets the rest of the file settle what it leaves open.
    fn parse_in_turn(&mut self, bytes: &Range<usize>) -> Result<Part, Box<Fault>> {
        loop {
            let fault = match Part::parse(
                self.text,
                bytes.clone(),
                self.layout,
                &self.whole.habits,
                self.skip_invalid,
            ) {
                Ok(part) => return Ok(part),
                Err(fault) => fault,
            };
            let Some(mut survey) = Survey::new(&fault, &self.whole.habits) else {
                return Err(fault);
            };
            survey.look(
                self.layout,
                self.layout.head.records(self.text, bytes.start).flatten(),
            );
            if !survey.conclude(self.layout, &mut self.whole.habits) {
                return Err(fault);
            }
        }
    }
}
