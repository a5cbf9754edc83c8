//! From a record of a stream to its color.

use std::path::Path;

use anyhow::{Error, Result};
use wedgecolor::Color;

use super::{Colorers, Run};
use crate::progress;
use crate::read::{
    Block, Blocks, Column, Fault, Habits, Layout, Parser, Record, Remedy, Row, Source, Survey,
};
use crate::status::Status;

/// Reads the rows of one file of an online run.
pub struct RowReader<'a> {
    run: &'a Run<'a>,
    pub layout: &'a Layout,
    pub parser: Parser<'a>,
    /// Whether no valid row has been read yet.
    is_first: bool,
}

impl<'a> RowReader<'a> {
    pub fn new(run: &'a Run, layout: &'a Layout, habits: Habits) -> RowReader<'a> {
        RowReader {
            run,
            layout,
            parser: Parser::new(layout, habits, run.input.skip_invalid),
            is_first: true,
        }
    }

    /// What a record is, and its color if it is a valid row.
    pub fn color(
        &mut self,
        block: &Block,
        record: &Record,
        colorers: &mut Colorers,
    ) -> Result<(Row, Option<Color>)> {
        let row = self.read(record).map_err(|fault| block.locate(&fault))?;
        colorers.skipped += usize::from(row == Row::Skipped);
        if row != Row::Valid {
            return Ok((row, None));
        }
        if std::mem::take(&mut self.is_first) && colorers.counts.is_empty() {
            self.warn_of_missing_keys(record);
            self.layout.warn_of_unread_days(self.parser.habits.kinds[0]);
        }
        let values = self.parser.values;
        let added = colorers.add(
            self.layout,
            self.parser.group(record),
            &values[..self.layout.coordinates.len()],
        );
        Ok((
            row,
            Some(added.map_err(|error| self.explain(error, block, record))?),
        ))
    }

    /// A stream cannot wait to see whether any row has a key, so a mistyped one gets a warning.
    fn warn_of_missing_keys(&self, record: &Record) {
        for column in self.layout.columns() {
            if matches!(column, Column::Key(name) if !self.layout.has_key(&self.parser.cells, record.text, name))
            {
                progress::warn(&format!(
                    "the first row has no {}, which counts as empty; check the name",
                    self.layout.describe(column)
                ));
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
            let Some(mut survey) = Survey::new(&fault, &self.parser.habits) else {
                return Err(fault);
            };
            if !survey.look(self.layout, std::iter::once(*record)) {
                let files = self.run.resume.into_iter().chain(self.run.input.path());
                // A fault that stops the survey is reported when the run gets there.
                files
                    .filter(|path| path.is_file())
                    .for_each(|path| drop(self.look_through(path, &mut survey)));
            }
            if !survey.conclude(self.layout, &mut self.parser.habits) {
                return Err(fault);
            }
        }
    }

    fn look_through(&self, path: &Path, survey: &mut Survey) -> Result<()> {
        let mut head = self.layout.head.clone();
        head.body = 0;
        let mut source = Source::open(Some(path))?;
        let mut blocks = Blocks::new(&mut source, &head);
        while let Some(block) = blocks.next()? {
            if survey.look(self.layout, head.records(block.text, 0).flatten()) {
                break;
            }
        }
        Ok(())
    }

    fn explain(&self, error: wedgecolor::Error, block: &Block, record: &Record) -> Error {
        match error {
            wedgecolor::Error::Unsorted { .. } => {
                let message = "is less than the start before it in its group; sort the rows by start, or leave out --sorted";
                block.locate(&self.parser.fault(
                    record,
                    &self.layout.coordinates[0],
                    Remedy::Nothing,
                    message,
                ))
            }
            wedgecolor::Error::WouldBreak { threshold, .. } => {
                let message = format!(
                    "this row would make a range of {threshold} rows with one color, so the run stops before it; \
                     give more colors or a higher threshold, or leave out -c to add colors as needed"
                );
                Status::No.because(
                    block
                        .locate(&Fault::new(record.offset, Remedy::Nothing, message))
                        .to_string(),
                )
            }
            other => other.into(),
        }
    }
}
