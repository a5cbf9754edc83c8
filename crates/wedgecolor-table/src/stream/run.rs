//! The loop of an online run.

use super::blocks::{Block, Blocks};
use super::reader::{RowReader, State};
use super::resume::Earlier;
use super::{Labeler, Run};
use crate::bytes::Source;
use crate::columns::{Layout, Settings};
use crate::message::{Result, observer};
use crate::output::{Extender, Output};
use crate::rows::warnings::{self, FileWatch};
use crate::rows::{Conventions, Intake, Row, covering_nothing, notes};

impl Run<'_> {
    /// Labels the input to its end, with a labeler from `start`, which gives a fresh one at each
    /// call. The results count the rows of a resumed file too.
    pub fn label<L: Labeler>(&self, start: impl Fn() -> L) -> Result<(L, Intake)> {
        self.protect_input()?;
        let mut state = State::new(start());
        let Some(path) = self.resume else {
            return self.answer_input(state, None);
        };
        let error = match Earlier::replay(self, path, &mut state) {
            Ok(earlier) => return self.answer_input(state, earlier),
            Err(error) => error,
        };
        // The file may have been written under the defaults of the first release, and then keeps them.
        let settings = &Settings {
            first_release_defaults: true,
            ..self.settings.clone()
        };
        let (run, mut state) = (Run { settings, ..*self }, State::new(start()));
        let Some(Ok(earlier)) = path
            .is_file()
            .then(|| Earlier::replay(&run, path, &mut state))
        else {
            return Err(error);
        };
        observer().warn(format!(
"the labels in {} fit only the old defaults, so this run keeps those: no column is taken for the day of the times or for the chromosome, dates with points have the day first, and escapes in GFF3 are not decoded. A new file gets the new ones",
path.display()).into());
        run.answer_input(state, earlier)
    }

    fn answer_input<L: Labeler>(
        &self,
        mut state: State<L>,
        earlier: Option<Earlier>,
    ) -> Result<(L, Intake)> {
        let mut source = Source::open(self.settings.file.as_deref())?;
        let layout = Layout::read(
            &mut source,
            self.settings,
            &self.needs,
            earlier.as_ref().and_then(Earlier::layout),
        )?;
        warnings::of_head(&source, &layout, &self.settings.spelling);
        let mut watch = FileWatch::new(&layout, self.settings);
        watch.see(&source.text[..layout.head.body]);
        let (mut head, extender) = (Vec::new(), Extender::new(&layout, layout.head.width));
        extender.head(&source.text, &mut head);
        let mut output = match earlier.as_ref().filter(|_| self.appends()) {
            Some(earlier) => earlier.reopen(&source, &layout, &mut head)?,
            None => self.start_output(&source)?,
        };
        output.write(&head)?;
        let conventions = earlier
            .and_then(|earlier| earlier.into_conventions(&layout))
            .unwrap_or_else(|| Conventions::new(self.settings, &layout));
        let mut rows = RowReader::new(self, &layout, conventions);
        observer().stage("labeling", source.size.filter(|_| !source.gzip));
        let blocks = Blocks::new(&mut source, &layout.head);
        let answered = answer_all(
            blocks,
            &mut rows,
            &mut state,
            &extender,
            &mut output,
            &mut watch,
        );
        // Also after an error, the rows answered so far are a whole file.
        let finished = output.finish();
        answered.and(finished)?;
        watch.finish(&source, state.rows + state.skipped);
        let parser = &rows.parser;
        let intake = Intake {
            rows: state.rows,
            groups: if layout.by.is_empty() {
                1
            } else {
                state.groups.names().count()
            },
            skipped: state.skipped,
            notes: notes(&layout, self.settings, &parser.conventions),
            covering_nothing: covering_nothing(
                state.rows_without_length,
                &layout,
                self.settings,
                &parser.conventions,
            ),
        };
        Ok((state.labeler, intake))
    }

    fn start_output(&self, source: &Source) -> Result<Output> {
        let mut output = Output::direct(self.output)?;
        output.encode_as(source.encoding, true)?;
        Ok(output)
    }
}

/// Writes and flushes the answers to each block before asking for the next, which may wait.
fn answer_all(
    mut blocks: Blocks,
    rows: &mut RowReader,
    state: &mut State<impl Labeler>,
    extender: &Extender,
    output: &mut Output,
    watch: &mut FileWatch,
) -> Result<()> {
    let mut answers = Vec::new();
    output.flush()?;
    while let Some(block) = blocks.next()? {
        watch.see(block.text);
        answers.clear();
        let answered = answer(&block, rows, state, extender, &mut answers);
        output.write(&answers)?;
        output.flush()?;
        answered?;
        observer().advance(block.text.len());
    }
    Ok(())
}

fn answer(
    block: &Block,
    rows: &mut RowReader,
    state: &mut State<impl Labeler>,
    extender: &Extender,
    out: &mut Vec<u8>,
) -> Result<()> {
    if block.is_tail {
        out.extend_from_slice(block.text);
        return Ok(());
    }
    for record in rows.layout.head.records(block.text, 0) {
        let record = record.map_err(|fault| block.locate(&fault))?;
        match rows.label(block, &record, state)? {
            (Row::Remark, _) => extender.copy(&record, out),
            (_, label) => extender.row(&record, &rows.parser.cells, &[label], out),
        }
    }
    Ok(())
}
