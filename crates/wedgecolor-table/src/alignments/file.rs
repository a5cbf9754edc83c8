//! A BAM or SAM file that can be read more than once.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::num::NonZero;

use flate2::read::MultiGzDecoder;
use noodles_bgzf::io::MultithreadedReader;

use crate::bytes::{LAST_BLOCK, Packing};
use crate::message::{Error, Result, observer};

const BUFFER_BYTES: usize = 1 << 18;

/// The two forms of alignments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Bam,
    Sam,
}

/// A BAM or SAM file.
#[derive(Debug)]
pub struct Alignments {
    /// What messages call it.
    pub name: String,
    pub(super) form: Form,
    pub(super) packing: Packing,
    /// The file itself, or a temporary copy of a pipe.
    pub(super) file: File,
}

impl Alignments {
    /// Copies a pipe to a file without a name, which goes when the process does.
    pub(super) fn spool(name: &str, pipe: impl Read) -> Result<File> {
        observer().stage("receiving", None);
        let copy = tempfile::tempfile().and_then(|mut file| {
            io::copy(&mut BufReader::with_capacity(BUFFER_BYTES, pipe), &mut file)?;
            Ok(file)
        });
        copy.map_err(|error| {
            Error::invalid(format!(
                "cannot copy {name} to {}, to read it twice: {error}; name a file as the input, or set TMPDIR to a folder with room",
                std::env::temp_dir().display()
            ))
        })
    }

    /// The unpacked bytes from the start, as a `stage` of the work.
    pub(super) fn bytes(&self, stage: &'static str) -> io::Result<Box<dyn BufRead>> {
        let mut file = self.file.try_clone()?;
        let size = file.metadata()?.len();
        if self.packing == Packing::Bgzf {
            // A file that was cut between two blocks has no other fault.
            let mut last = [0; LAST_BLOCK.len()];
            file.seek(SeekFrom::Start(size.saturating_sub(last.len() as u64)))?;
            if file.read_exact(&mut last).is_err() || last != *LAST_BLOCK {
                return Err(io::Error::other("it lacks the end-of-file block"));
            }
        }
        file.rewind()?;
        observer().stage(stage, Some(size));
        let file = BufReader::with_capacity(BUFFER_BYTES, Reporting(file));
        Ok(match self.packing {
            Packing::Plain => Box::new(file),
            Packing::Gzip => Box::new(BufReader::new(MultiGzDecoder::new(file))),
            Packing::Bgzf => {
                let workers = NonZero::new(rayon::current_num_threads().min(MAX_WORKERS));
                let workers = workers.unwrap_or(NonZero::<usize>::MIN);
                Box::new(MultithreadedReader::with_worker_count(workers, file))
            }
        })
    }

    /// The error for a failure to read, `place` being empty or like `", record 7"`.
    pub(super) fn damage(&self, place: &str, error: &io::Error) -> Error {
        let name = &self.name;
        if error.raw_os_error().is_some() {
            return Error::invalid(format!("cannot read {name}: {error}"));
        }
        let reason = match error.kind() {
            io::ErrorKind::UnexpectedEof => "it ends too early".into(),
            _ => error.to_string(),
        };
        let (form, way_out) = match self.form {
            Form::Bam => ("BAM", "get a whole copy"),
            Form::Sam => ("SAM", "correct it, or get a whole copy"),
        };
        Error::invalid(format!(
            "{name}{place}: the {form} file is truncated or damaged ({reason}); {way_out}"
        ))
    }
}

/// More threads would unpack faster than one can read the records.
const MAX_WORKERS: usize = 8;

/// Tells the observer how far the reading has come.
struct Reporting(File);

impl Read for Reporting {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.0.read(buffer)?;
        observer().advance(length);
        Ok(length)
    }
}
