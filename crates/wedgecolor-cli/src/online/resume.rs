//! `--resume`: getting an earlier run's state back from its output.

use std::fs::File;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};

use super::{Colorers, RowReader, Run};
use crate::progress;
use crate::read::{Blocks, Encoding, Habits, Head, Labels, Layout, Needs, Remedy, Source};
use crate::write::Output;

/// The output of an earlier run, after its rows have been colored once more.
pub struct Earlier<'a> {
    path: &'a Path,
    /// The layout of that run's input, that is, without the colors.
    layout: Layout,
    habits: Habits,
    /// The text above the first row.
    head: Vec<u8>,
    encoding: Encoding,
    gzip: bool,
    /// The length of the text in whole records, and whether the file was cut off after them.
    length: u64,
    torn: bool,
}

impl<'a> Earlier<'a> {
    /// Feeds the rows of `path` to the colorers, and checks that they get the colors that they have.
    /// A file that the run is to append to need not exist yet.
    pub fn replay(
        run: &Run,
        path: &'a Path,
        colorers: &mut Colorers,
    ) -> Result<Option<Earlier<'a>>> {
        if run.appends() && !path.exists() {
            progress::warn(&format!(
                "{} does not exist yet, so this run starts it",
                path.display()
            ));
            return Ok(None);
        }
        let mut source = Source::open_unfinished(path)?;
        let needs = Needs {
            labels: Labels::Read,
            ..run.needs
        };
        let mut layout = Layout::read(&mut source, &run.input.for_file(path), &needs, None)?;
        let head = source.text[..layout.head.body].to_vec();
        let mut rows = RowReader::new(run, &layout, Habits::new(run.input.spelling()?, &layout));
        progress::stage("resuming", source.size.filter(|_| !source.gzip));
        let mut blocks = Blocks::new(&mut source, &layout.head);
        verify(&mut blocks, &mut rows, colorers)
            .map_err(|error| anyhow!("cannot resume: {error:#}"))?;
        let (length, habits) = (blocks.offset, rows.parser.habits);
        let torn = source.torn == Some(true);
        if torn {
            progress::warn(&format!(
                "{} was cut off; dropping its torn last line, if any",
                source.name
            ));
        }
        layout.forget_labels();
        Ok(Some(Earlier {
            path,
            layout,
            habits,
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

    pub fn into_habits(self) -> Option<Habits> {
        (self.layout.head.width > 0).then_some(self.habits)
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
                .with_context(|| format!("cannot repair {}", self.path.display()))?;
        }
        let mut output = Output::direct(Some(self.path), !is_empty)?;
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

    /// Refuses rows that the file could not be read with.
    fn ensure_fit(&self, new: &Head, input: &str) -> Result<()> {
        let (old, name) = (&self.layout.head, self.path.display());
        let same_format =
            old.format == new.format || old.format.is_delimited() && new.format.is_delimited();
        let same_columns = old.separator == new.separator && old.names == new.names;
        ensure!(
            old.width == 0 || new.width == 0 || same_format && same_columns,
            "{input} has another format or other columns than {name}, so its rows cannot be appended; make them alike, or give -o another file"
        );
        ensure!(
            self.length == 0 || self.gzip == Output::compresses(self.path),
            "cannot append to {name}, since its name must end in .gz exactly if it is compressed; rename it"
        );
        Ok(())
    }

    /// Drops what follows the whole records. A packed or encoded file is written anew.
    fn repair(&self) -> Result<()> {
        if !self.gzip && !self.encoding.is_utf16() {
            let file = File::options().write(true).open(self.path)?;
            return Ok(file.set_len(self.encoding.bom.len() as u64 + self.length)?);
        }
        let mut source = Source::open_unfinished(self.path)?;
        let mut output = Output::replace(Some(self.path))?;
        output.encode_as(self.encoding, true)?;
        output.write(&self.head)?;
        while source.text.len() < self.head.len() && !source.ended {
            source.fill()?;
        }
        ensure!(
            source.text.starts_with(&self.head),
            "another program is changing it"
        );
        let mut blocks = Blocks::new(&mut source, &self.layout.head);
        while let Some(block) = blocks.next()? {
            output.write(block.text)?;
        }
        output.finish()
    }
}

fn verify(blocks: &mut Blocks, rows: &mut RowReader, colorers: &mut Colorers) -> Result<()> {
    let layout = rows.layout;
    while let Some(block) = blocks.next()? {
        progress::advance(block.text.len());
        let Some(column) = layout.label.as_ref().filter(|_| !block.is_tail) else {
            continue;
        };
        for record in layout.head.records(block.text, 0) {
            let record = record.map_err(|fault| block.locate(&fault))?;
            if let (_, Some(color)) = rows.color(&block, &record, colorers)?
                && *rows.parser.cell(&record, column)
                    != *itoa::Buffer::new().format(color).as_bytes()
            {
                let message = format!(
                    "is not the color that these options give, which is {color}; use the options of the earlier run"
                );
                return Err(block.locate(&rows.parser.fault(
                    &record,
                    column,
                    Remedy::Nothing,
                    &message,
                )));
            }
        }
    }
    Ok(())
}
