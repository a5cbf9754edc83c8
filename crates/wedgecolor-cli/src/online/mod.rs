//! Online runs: each row is answered before the next is waited for.
//!
//! The colored file is the only state. A run goes on from it by coloring its rows once more.

mod colorers;
mod resume;
mod rows;

use std::path::Path;

use anyhow::{Result, ensure};
use wedgecolor::{NO_COLOR, Request};

pub use colorers::Colorers;

use crate::options::Input;
use crate::progress;
use crate::read::{Block, Blocks, Habits, Layout, Needs, Row, Source};
use crate::summary::Intake;
use crate::write::{Extender, Output, is_same_file};
use resume::Earlier;
use rows::RowReader;

/// What an online run is to do.
#[derive(Debug)]
pub struct Run<'a> {
    pub input: &'a Input,
    pub needs: Needs<'a>,
    pub request: Request,
    pub output: Option<&'a Path>,
    pub resume: Option<&'a Path>,
}

impl Run<'_> {
    /// Colors the input to its end. The results count the rows of a resumed file too.
    pub fn color(&self) -> Result<(Colorers, Intake)> {
        self.input.validate(self.needs.family)?;
        self.protect_input()?;
        let mut colorers = Colorers::new(self.request);
        let earlier = self
            .resume
            .map(|path| Earlier::replay(self, path, &mut colorers))
            .transpose()?
            .flatten();
        let mut source = Source::open(self.input.path())?;
        let layout = Layout::read(
            &mut source,
            self.input,
            &self.needs,
            earlier.as_ref().and_then(Earlier::layout),
        )?;
        let (mut head, extender) = (Vec::new(), Extender::new(&layout, layout.head.width));
        extender.head(&source.text, &mut head);
        let mut output = match earlier.as_ref().filter(|_| self.appends()) {
            Some(earlier) => earlier.reopen(&source, &layout, &mut head)?,
            None => self.start_output(&source)?,
        };
        output.write(&head)?;
        let habits = match earlier.and_then(Earlier::into_habits) {
            Some(habits) => habits,
            None => Habits::new(self.input.spelling()?, &layout),
        };
        let mut rows = RowReader::new(self, &layout, habits);
        progress::stage("coloring", source.size.filter(|_| !source.gzip));
        let answered = answer_all(
            Blocks::new(&mut source, &layout.head),
            &mut rows,
            &mut colorers,
            &extender,
            &mut output,
        );
        // Also after an error, the rows answered so far are a whole file.
        let finished = output.finish();
        answered.and(finished)?;
        let intake = colorers.intake(layout.caveat(self.input), !layout.by.is_empty());
        Ok((colorers, intake))
    }

    fn appends(&self) -> bool {
        self.resume
            .zip(self.output)
            .is_some_and(|(old, new)| is_same_file(old, new))
    }

    fn protect_input(&self) -> Result<()> {
        let is_input = |path| self.input.is_file(path);
        ensure!(
            !self.output.is_some_and(is_input),
            "an online run writes while it reads, so -o may not name the input; choose another file"
        );
        ensure!(
            !self.resume.is_some_and(is_input),
            "--resume takes the colored output of an earlier run, and the input holds only new rows; give two files"
        );
        Ok(())
    }

    fn start_output(&self, source: &Source) -> Result<Output> {
        let mut output = Output::direct(self.output, false)?;
        output.encode_as(source.encoding, true)?;
        Ok(output)
    }
}

/// Writes and flushes the answers to each block before asking for the next, which may wait.
fn answer_all(
    mut blocks: Blocks,
    rows: &mut RowReader,
    colorers: &mut Colorers,
    extender: &Extender,
    output: &mut Output,
) -> Result<()> {
    let mut answers = Vec::new();
    output.flush()?;
    while let Some(block) = blocks.next()? {
        answers.clear();
        let answered = answer(&block, rows, colorers, extender, &mut answers);
        output.write(&answers)?;
        output.flush()?;
        answered?;
        progress::advance(block.text.len());
    }
    Ok(())
}

fn answer(
    block: &Block,
    rows: &mut RowReader,
    colorers: &mut Colorers,
    extender: &Extender,
    out: &mut Vec<u8>,
) -> Result<()> {
    if block.is_tail {
        out.extend_from_slice(block.text);
        return Ok(());
    }
    for record in rows.layout.head.records(block.text, 0) {
        let record = record.map_err(|fault| block.locate(&fault))?;
        match rows.color(block, &record, colorers)? {
            (Row::Remark, _) => extender.copy(&record, out),
            (_, color) => extender.row(
                &record,
                &rows.parser.cells,
                &[color.unwrap_or(NO_COLOR)],
                out,
            ),
        }
    }
    Ok(())
}
