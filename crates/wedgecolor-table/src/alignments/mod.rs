//! BAM and SAM: what the reads cover, and the same file with fewer of them.
//!
//! The file is read twice, and no record is held in memory. noodles unpacks and packs the blocks,
//! reads the fields of a record, and converts between the formats. The header and the bounds of the
//! records are read here, because noodles writes both anew, and they are to stay as they are.

mod coverage;
mod file;
mod header;
mod reader;
mod recognize;
mod record;
mod writer;

use std::path::Path;

use hashbrown::HashSet;
use wedgecolor::Item;

pub use coverage::{Coverage, Trait};
pub use file::Alignments;
pub use recognize::Contents;

use crate::message::{Error, Result};
use reader::Reader;
use writer::Writer;

impl Alignments {
    /// Writes the records of the reads whose stretches are `kept`, and returns their number. The
    /// header gains a `@PG` line with `command`. The format goes by the name of the output, and is
    /// else that of the input.
    pub fn save_kept(
        &self,
        path: Option<&Path>,
        coverage: &Coverage,
        kept: &[bool],
        command: &str,
    ) -> Result<usize> {
        let reads = coverage.reads.iter().zip(kept);
        let reads: HashSet<Item> = reads
            .filter(|(_, kept)| **kept)
            .map(|(read, _)| *read)
            .collect();
        let mut reader = Reader::new(self, "writing")?;
        let mut writer = Writer::new(path, self, &reader.header, command)?;
        let mut written = 0;
        while let Some(read) = reader.advance()? {
            if reads.contains(&read) {
                writer.write(&reader)?;
                written += 1;
            }
        }
        if reader.records != coverage.records {
            return Err(Error::invalid(format!(
                "{} changed while it was read; wait until it is complete",
                self.name
            )));
        }
        writer.finish()?;
        Ok(written)
    }

    /// Fails now if [`save_kept`](Self::save_kept) could not write to this path later.
    pub fn probe_output(&self, path: Option<&Path>) -> Result<()> {
        writer::form_for(path, self)?;
        path.map_or(Ok(()), crate::output::probe)
    }
}
