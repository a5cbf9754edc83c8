//! From a record of a stream to its label.

use std::path::Path;

use wedgecolor::{Color, NO_COLOR};

use super::blocks::{Block, Blocks};
use super::{Arrival, Labeler, Run};
use crate::bytes::Source;
use crate::columns::{Column, Layout};
use crate::formats::Format;
use crate::message::{Fault, Result, observer};
use crate::records::Record;
use crate::rows::{Conventions, Interner, Parser, Row, Survey, warnings};

/// What lasts from a resumed file to the input: the labeler, and the tally of what it was given.
pub struct State<L> {
    pub labeler: L,
    pub groups: Interner,
    pub rows: usize,
    pub skipped: usize,
    pub rows_without_length: usize,
}

impl<L> State<L> {
    pub fn new(labeler: L) -> State<L> {
        State {
            labeler,
            groups: Interner::default(),
            rows: 0,
            skipped: 0,
            rows_without_length: 0,
        }
    }
}

/// Reads the rows of one file of an online run.
pub struct RowReader<'a> {
    run: &'a Run<'a>,
    pub layout: &'a Layout,
    pub parser: Parser<'a>,
}

impl<'a> RowReader<'a> {
    pub fn new(run: &'a Run, layout: &'a Layout, conventions: Conventions) -> RowReader<'a> {
        RowReader {
            run,
            layout,
            parser: Parser::new(layout, conventions, run.settings.skip_invalid),
        }
    }

    /// What a record is, and its label if it has one.
    pub fn label(
        &mut self,
        block: &Block,
        record: &Record,
        state: &mut State<impl Labeler>,
    ) -> Result<(Row, Color)> {
        let row = self.read(record).map_err(|fault| block.locate(&fault))?;
        let row = if row == Row::Valid && self.was_skipped(record) {
            Row::Skipped
        } else {
            row
        };
        state.skipped += usize::from(row == Row::Skipped);
        if row != Row::Valid {
            return Ok((row, NO_COLOR));
        }
        if state.rows == 0 {
            self.warn_of_missing_keys(record);
            warnings::of_first_row(self.layout, &self.parser.conventions);
        }
        let group = if self.layout.by.is_empty() {
            0
        } else if self.run.settings.first_release_defaults
            && self.layout.head.format == Format::Gff3
        {
            state.groups.id(&self.group_with_escapes(record)) as usize
        } else {
            state.groups.id(self.parser.group(record)) as usize
        };
        let label = state.labeler.label(&Arrival {
            group,
            coordinates: &self.parser.values[..self.layout.coordinates.len()],
            layout: self.layout,
            parser: &self.parser,
            block,
            record,
        })?;
        state.rows += 1;
        state.rows_without_length += std::mem::take(&mut self.parser.rows_without_length);
        Ok((row, label))
    }

    /// The name of a group in GFF3 as version 0.1.0 read it: without quotes, and not decoded.
    fn group_with_escapes(&self, record: &Record) -> Vec<u8> {
        let cells = &self.parser.cells;
        let mut name = Vec::new();
        for column in &self.layout.by {
            let value = match column {
                Column::Key(key) => Format::Gff3.raw_value(record.text, cells, key),
                _ => self
                    .layout
                    .index(column, cells)
                    .and_then(|at| cells.raw(record.text, at)),
            };
            name.extend(match value.unwrap_or_default() {
                [b'"', inner @ .., b'"'] => inner,
                value => value,
            });
            name.push(0);
        }
        name
    }

    /// Whether a stored row has no label because its writer could not read it, as we now can.
    fn was_skipped(&self, record: &Record) -> bool {
        let settings = self.run.settings;
        settings.first_release_defaults
            && settings.skip_invalid
            && self
                .layout
                .label
                .as_ref()
                .is_some_and(|column| self.parser.cell(record, column).is_empty())
    }

    /// A stream cannot wait to see whether any row has a key, so a mistyped one gets a warning.
    fn warn_of_missing_keys(&self, record: &Record) {
        for column in self.layout.columns() {
            if matches!(column, Column::Key(name) if !self.layout.has_key(&self.parser.cells, record.text, name))
            {
                let column = self.layout.describe(column);
                observer().warn(
                    format!("the first row has no {column}, which counts as empty; check the name")
                        .into(),
                );
            }
        }
    }

    /// Reads a row. An ambiguous cell is settled by the rest of the row or, since the spelling of
    /// later rows tells nothing about their place, by the rest of a file that can be read twice.
    fn read(&mut self, record: &Record) -> Result<Row, Box<Fault>> {
        loop {
            let fault = match self.parser.read(record) {
                Ok(row) => return Ok(row),
                Err(fault) => fault,
            };
            let Some(mut survey) = Survey::new(&fault, &self.parser.conventions) else {
                return Err(fault);
            };
            if !survey.look(self.layout, std::iter::once(*record)) {
                let files = self
                    .run
                    .resume
                    .into_iter()
                    .chain(self.run.settings.file.as_deref());
                for path in files.filter(|path| path.is_file()) {
                    // A fault that stops the survey is reported when the run gets there.
                    drop(self.look_through(path, &mut survey));
                }
            }
            if !survey.conclude(self.layout, &mut self.parser.conventions) {
                return Err(fault);
            }
        }
    }

    fn look_through(&self, path: &Path, survey: &mut Survey) -> Result<()> {
        let head = self.layout.head.continued_at(0);
        let mut source = Source::open(Some(path))?;
        let mut blocks = Blocks::new(&mut source, &head);
        while let Some(block) = blocks.next()? {
            if survey.look(self.layout, head.records(block.text, 0).flatten()) {
                break;
            }
        }
        Ok(())
    }
}
