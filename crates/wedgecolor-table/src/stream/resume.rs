//! Resuming: getting an earlier run's state back from its output.

use std::fs::File;
use std::path::Path;

use wedgecolor::NO_COLOR;

use super::blocks::Blocks;
use super::reader::{RowReader, State};
use super::{Labeler, Run};
use crate::bytes::{Encoding, Packing, Source};
use crate::columns::{Head, Labels, Layout, Needs};
use crate::message::{Advice, Error, Message, Remedy, Result, observer};
use crate::output::Output;
use crate::rows::{Conventions, Row};

/// The output of an earlier run, after its rows have been labeled once more.
pub struct Earlier<'a> {
    path: &'a Path,
    /// The layout of that run's input, that is, without the labels.
    layout: Layout,
    conventions: Conventions,
    /// The text above the first row.
    head: Vec<u8>,
    encoding: Encoding,
    gzip: bool,
    /// The length of the text in whole records, and whether the file was cut off after them.
    length: u64,
    torn: bool,
}

impl<'a> Earlier<'a> {
    /// Feeds the rows of `path` to the labeler, and checks that they get the labels that they have.
    /// A file that the run is to append to need not exist yet.
    pub fn replay(
        run: &Run,
        path: &'a Path,
        state: &mut State<impl Labeler>,
    ) -> Result<Option<Earlier<'a>>> {
        if run.appends() && !path.exists() {
            observer().warn(
                format!(
                    "{} does not exist yet, so this run starts it",
                    path.display()
                )
                .into(),
            );
            return Ok(None);
        }
        let mut source = Source::open_unfinished(path)?;
        let usual = match run.needs.labels {
            Labels::Add(usual) => Some(usual),
            _ => None,
        };
        let needs = Needs {
            labels: Labels::Read,
            color_column: run.needs.color_column.or(usual),
            ..run.needs
        };
        let mut layout = Layout::read(&mut source, &run.settings.for_file(path), &needs, None)?;
        let head = source.text[..layout.head.body].to_vec();
        let mut rows = RowReader::new(run, &layout, Conventions::new(run.settings, &layout));
        observer().stage("resuming", source.size.filter(|_| !source.gzip));
        let mut blocks = Blocks::new(&mut source, &layout.head);
        verify(&mut blocks, &mut rows, state).map_err(|error| error.during("cannot resume"))?;
        let (length, conventions) = (blocks.offset, rows.parser.conventions);
        let torn = source.torn == Some(true);
        if torn {
            observer().warn(
                format!(
                    "{} was cut off; dropping its torn last line, if any",
                    source.name
                )
                .into(),
            );
        }
        layout.forget_labels();
        Ok(Some(Earlier {
            path,
            layout,
            conventions,
            head,
            encoding: source.encoding,
            gzip: source.gzip,
            length,
            torn,
        }))
    }

    /// The layout that new rows continue, unless the earlier run got to no header or row.
    pub fn layout(&self) -> Option<&Layout> {
        Some(&self.layout).filter(|layout| layout.head.width > 0)
    }

    pub fn into_conventions(self, next: &Layout) -> Option<Conventions> {
        let has_same_columns = self.layout.head.names == next.head.names;
        (self.layout.head.width > 0).then(|| self.conventions.for_next_file(has_same_columns))
    }

    /// Opens the file for more rows, and takes from `head` what the file has already.
    pub fn reopen(&self, source: &Source, layout: &Layout, head: &mut Vec<u8>) -> Result<Output> {
        let (old, new) = (&self.layout.head, &layout.head);
        self.ensure_fit(new, &source.name)?;
        let is_empty = self.length == 0;
        if old.width > 0 && new.header.is_some() {
            head.clear();
            // Only the new header shows that the old one was torn inside its CRLF.
            let is_bare = self.length == self.head.len() as u64 && self.head.ends_with(b"\r");
            head.extend((is_bare && new.newline == b"\r\n").then_some(b'\n'));
        } else if head.starts_with(&self.head) {
            head.drain(..self.head.len());
        }
        if self.torn && !is_empty {
            self.repair()
                .map_err(|error| error.during(&format!("cannot repair {}", self.path.display())))?;
        }
        let mut output = if is_empty {
            Output::direct(Some(self.path))?
        } else {
            Output::append(self.path, self.packing())?
        };
        output.encode_as(
            if is_empty {
                source.encoding
            } else {
                self.encoding
            },
            is_empty,
        )?;
        Ok(output)
    }

    /// How more rows are compressed. Version 0.1.0 wrote plain text under a name in `.bgz`.
    fn packing(&self) -> Packing {
        let is_bgz = self
            .path
            .extension()
            .is_some_and(|extension| extension.eq_ignore_ascii_case("bgz"));
        if is_bgz && !self.gzip {
            Packing::Plain
        } else {
            Packing::of_name(self.path)
        }
    }

    /// Refuses rows that the file could not be read with.
    fn ensure_fit(&self, new: &Head, input: &str) -> Result<()> {
        let (old, name) = (&self.layout.head, self.path.display());
        let same_format =
            old.format == new.format || old.format.is_delimited() && new.format.is_delimited();
        let same_columns = old.separator == new.separator && old.names == new.names;
        if old.width > 0 && new.width > 0 && !(same_format && same_columns) {
            let text = format!(
                "{input} has another format or other columns than {name}, so its rows cannot be appended"
            );
            return Err(Message::advising(text, Advice::AlikeOrOtherOutput).into());
        }
        if self.length > 0 && self.gzip == (self.packing() == Packing::Plain) {
            return Err(Error::invalid(format!(
                "cannot append to {name}, since its name must end in .gz exactly if it is compressed; rename it"
            )));
        }
        Ok(())
    }

    /// Drops what follows the whole records. A packed or encoded file is written anew.
    fn repair(&self) -> Result<()> {
        if !self.gzip && !self.encoding.is_utf16() {
            let length = self.encoding.bom.len() as u64 + self.length;
            let cut = File::options()
                .write(true)
                .open(self.path)
                .and_then(|file| file.set_len(length));
            return cut.map_err(|error| Error::invalid(error.to_string()));
        }
        let mut source = Source::open_unfinished(self.path)?;
        let mut output = Output::replace_as(self.path, self.packing())?;
        output.encode_as(self.encoding, true)?;
        output.write(&self.head)?;
        while source.text.len() < self.head.len() && !source.ended {
            source.fill()?;
        }
        if !source.text.starts_with(&self.head) {
            return Err(Error::invalid("another program is changing it"));
        }
        let mut blocks = Blocks::new(&mut source, &self.layout.head);
        while let Some(block) = blocks.next()? {
            output.write(block.text)?;
        }
        output.finish()
    }
}

fn verify(
    blocks: &mut Blocks,
    rows: &mut RowReader,
    state: &mut State<impl Labeler>,
) -> Result<()> {
    let layout = rows.layout;
    while let Some(block) = blocks.next()? {
        observer().advance(block.text.len());
        let Some(column) = layout.label.as_ref().filter(|_| !block.is_tail) else {
            continue;
        };
        for record in layout.head.records(block.text, 0) {
            let record = record.map_err(|fault| block.locate(&fault))?;
            let (row, label) = rows.label(&block, &record, state)?;
            let mut digits = itoa::Buffer::new();
            let text = if label == NO_COLOR {
                ""
            } else {
                digits.format(label)
            };
            let stored = || rows.parser.cell(&record, column);
            let fits = match row {
                Row::Valid => *stored() == *text.as_bytes(),
                // Such a row may be too damaged to show its empty cell, but it has no label.
                Row::Skipped => {
                    rows.parser.cells.broken || !stored().first().is_some_and(u8::is_ascii_digit)
                }
                Row::Remark => true,
            };
            if !fits {
                let text = if text.is_empty() { "none" } else { text };
                let message = format!(
                    "is not the label that these options give, which is {text}; use the options of the earlier run, and leave its rows as they were"
                );
                return Err(block
                    .locate(&rows.parser.fault(&record, column, Remedy::Nothing, message))
                    .into());
            }
        }
    }
    Ok(())
}
