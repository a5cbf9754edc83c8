//! Writing a table back, with new columns or fewer rows.

use std::path::Path;

use rayon::prelude::*;
use wedgecolor::{Color, NO_COLOR};

use super::waves::{overlap, wave_size};
use super::{Chunk, Entry, Table};
use crate::message::{Error, Result, observer};
use crate::output::{Extender, Output};
use crate::records::{Cells, Matrix, Record};

/// How many times its size a file may grow by padding, if that makes it large.
const MAX_GROWTH: usize = 100;

impl Table {
    /// Writes the input with the column of [`Labels::Add`](crate::Labels::Add), to a file
    /// that changes only on success, or to standard output.
    pub fn save_labels(&self, path: Option<&Path>, labels: &[Color]) -> Result<()> {
        let mut output = Output::replace(path)?;
        self.write_labels(&mut output, labels, None)?;
        output.finish()
    }

    /// Writes the input with its labels, and the row at whose arrival each was given.
    pub fn write_labels(
        &self,
        output: &mut Output,
        labels: &[Color],
        colored_at: Option<&[u32]>,
    ) -> Result<()> {
        let cells = self.intake.rows.saturating_mul(self.width);
        let is_padded = !self.layout.head.has_only_keys();
        if is_padded && cells > (MAX_GROWTH * self.text.len()).max(1 << 24) {
            return Err(Error::invalid(format!(
                "padding the short rows of {} to {} columns would pass the limit of {MAX_GROWTH} times its size; remove the columns that they lack",
                self.name, self.width
            )));
        }
        let extender = Extender::new(&self.layout, self.width);
        let number = |row: &u32| {
            if *row == NO_COLOR {
                NO_COLOR
            } else {
                self.row_number(*row as usize) as u32
            }
        };
        let added = self.layout.added.len();
        let write = |record: &Record, cells: &Cells, entry, out: &mut Vec<u8>| match entry {
            Entry::Remark => extender.copy(record, out),
            Entry::Skipped => extender.row(record, cells, &[NO_COLOR; 2][..added], out),
            Entry::Row(row) => {
                let values = [
                    labels[row],
                    colored_at.map_or(NO_COLOR, |rows| number(&rows[row])),
                ];
                extender.row(record, cells, &values[..added], out);
            }
        };
        self.rewrite_chunks(output, &extender, |chunk, out| {
            if chunk
                .even_width
                .is_some_and(|width| extender.can_append_to(width))
                && let Some(lines) = Matrix::of_lines(&self.text[chunk.bytes.clone()])
            {
                extender.append(&lines, &labels[chunk.rows_before..], out);
            } else {
                self.walk(chunk, |record, cells, entry| {
                    write(record, cells, entry, out)
                });
            }
        })
    }

    /// Writes the input without the rows that are not kept.
    pub fn save_kept(&self, path: Option<&Path>, kept: &[bool]) -> Result<()> {
        self.warn_of_orphans(kept);
        let (mut output, extender) = (
            Output::replace(path)?,
            Extender::new(&self.layout, self.width),
        );
        self.rewrite(&mut output, &extender, |record, _, entry, out| {
            if !matches!(entry, Entry::Row(row) if !kept[row]) {
                extender.copy(record, out);
            }
        })?;
        output.finish()
    }

    /// Writes the input, with each record as `write` renders it.
    pub(super) fn rewrite(
        &self,
        output: &mut Output,
        extender: &Extender,
        write: impl Fn(&Record, &Cells, Entry, &mut Vec<u8>) + Sync,
    ) -> Result<()> {
        self.rewrite_chunks(output, extender, |chunk, out| {
            self.walk(chunk, |record, cells, entry| {
                write(record, cells, entry, out)
            });
        })
    }

    fn rewrite_chunks(
        &self,
        output: &mut Output,
        extender: &Extender,
        render: impl Fn(&Chunk, &mut Vec<u8>) + Sync,
    ) -> Result<()> {
        observer().stage("writing", Some(self.text.len() as u64));
        output.encode_as(self.encoding, true)?;
        let mut head = Vec::new();
        extender.head(&self.text, &mut head);
        output.write(&head)?;
        let render = |(out, chunk): (&mut Vec<u8>, &Chunk)| {
            out.clear();
            render(chunk, out);
        };
        let (mut ready, mut next) = (Vec::<Vec<u8>>::new(), Vec::new());
        // Each wave is written while the next is rendered; the empty one flushes the last.
        for wave in self.chunks.chunks(wave_size()).chain([&[][..]]) {
            next.resize_with(wave.len(), Vec::new);
            let write_ready = || {
                for buffer in &ready {
                    output.write(buffer)?;
                }
                Ok::<(), Error>(())
            };
            let render_next = || next.par_iter_mut().zip(wave).for_each(render);
            overlap(render_next, write_ready).1?;
            observer().advance(wave.iter().map(|chunk| chunk.bytes.len()).sum());
            std::mem::swap(&mut ready, &mut next);
        }
        let tail = self
            .chunks
            .last()
            .map_or(self.layout.head.body, |chunk| chunk.bytes.end);
        output.write(&self.text[tail..])
    }
}
