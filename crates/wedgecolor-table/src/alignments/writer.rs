//! Writing records: byte for byte in their own form, and through noodles in the other.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use noodles_sam::alignment::io::Write as _;
use noodles_sam::alignment::{RecordBuf, record::data::field::Tag};
use rayon::prelude::*;
use {noodles_bam as bam, noodles_bgzf as bgzf, noodles_sam as sam};

use super::file::{Alignments, Form};
use super::header::{Header, write_counted};
use super::reader::Reader;
use super::record::Record;
use crate::bytes::LAST_BLOCK;
use crate::formats::Format;
use crate::message::{Error, Result};
use crate::output::Output;

/// What fits one block of BGZF, however badly it packs.
const BLOCK_BYTES: usize = 0xff00;
/// How much is gathered before it is packed on all cores.
const BATCH_BYTES: usize = 32 * BLOCK_BYTES;

/// The form that the name of the output asks for, or else that of the input. A terminal gets text.
pub fn form_for(path: Option<&Path>, input: &Alignments) -> Result<Form> {
    let Some(path) = path else {
        return Ok(if io::stdout().is_terminal() {
            Form::Sam
        } else {
            input.form
        });
    };
    let name = path.to_string_lossy().to_lowercase();
    let way_out = match name.trim_end_matches(".gz").trim_end_matches(".bgz") {
        plain if plain.ends_with(".sam") => return Ok(Form::Sam),
        _ if name.ends_with(".bam") => return Ok(Form::Bam),
        plain if plain.ends_with(".cram") => {
            ", or pipe the output to `samtools view -C -T REFERENCE.fa`"
        }
        _ if Format::from_path(path).is_some() => ", or pipe the output to `bedtools bamtobed`",
        // The output packs what has such a name, and BAM is packed already.
        plain if plain != name && input.form == Form::Bam => "",
        _ => return Ok(input.form),
    };
    Err(Error::invalid(format!(
        "cannot write {}, since alignments are written as BAM or SAM; end its name in .bam or .sam{way_out}",
        path.display()
    )))
}

pub struct Writer {
    output: Output,
    form: Form,
    /// Set if the records change their form.
    references: Option<sam::Header>,
    batch: Vec<u8>,
}

impl Writer {
    /// Starts the output with the header, and a line for `command`.
    pub fn new(
        path: Option<&Path>,
        input: &Alignments,
        header: &Header,
        command: &str,
    ) -> Result<Writer> {
        let form = form_for(path, input)?;
        let refusal =
            |reason: &str| Error::invalid(format!("cannot convert {}: {reason}", input.name));
        let references = match header.for_conversion() {
            _ if form == input.form => None,
            None => return Err(refusal("two references have one name; keep its format")),
            references => references,
        };
        let (mut header, mut batch) = (header.clone(), Vec::new());
        header.add_program(command);
        match form {
            Form::Bam => header.write_bam(&mut batch),
            Form::Sam => header.write_sam(&mut batch),
        }
        Ok(Writer {
            output: Output::replace(path)?,
            form,
            references,
            batch,
        })
    }

    /// Adds the record at which `reader` stands.
    pub fn write(&mut self, reader: &Reader) -> Result<()> {
        match (&self.references, self.form) {
            (None, Form::Bam) => write_counted(&reader.raw, &mut self.batch),
            (None, Form::Sam) => self.batch.extend_from_slice(&reader.raw),
            (Some(header), form) => {
                let written = convert(&reader.record()?, form, header, &mut self.batch);
                written.map_err(|error| inconvertible(reader, &error))?;
            }
        }
        if self.batch.len() >= BATCH_BYTES {
            self.flush()?;
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        if self.form == Form::Sam {
            self.output.write(&self.batch)?;
        } else {
            let blocks: Vec<Vec<u8>> = self.batch.par_chunks(BLOCK_BYTES).map(pack).collect();
            self.output.write(&blocks.concat())?;
        }
        self.batch.clear();
        Ok(())
    }

    /// Only this writes the last block, so the reader of a pipe can tell that a run has failed.
    pub fn finish(mut self) -> Result<()> {
        self.flush()?;
        if self.form == Form::Bam {
            self.output.write(LAST_BLOCK)?;
        }
        self.output.finish()
    }
}

fn convert(record: &Record, form: Form, header: &sam::Header, out: &mut Vec<u8>) -> io::Result<()> {
    let record = record.as_any();
    if form == Form::Bam {
        return bam::io::Writer::from(out).write_alignment_record(header, record);
    }
    let mut writer = sam::io::Writer::new(out);
    if record.cigar().len() <= u16::MAX.into() {
        return writer.write_alignment_record(header, record);
    }
    // BAM keeps so long a CIGAR in a tag, which must go now that the CIGAR has its own field.
    let mut record = RecordBuf::try_from_alignment_record(header, record)?;
    record.data_mut().remove(&Tag::CIGAR);
    writer.write_alignment_record(header, &record)
}

fn pack(bytes: &[u8]) -> Vec<u8> {
    let mut writer = bgzf::io::Writer::new(Vec::new());
    let packed = writer.write_all(bytes).and_then(|()| writer.flush());
    packed.expect("writing to memory cannot fail");
    writer.into_inner()
}

fn inconvertible(reader: &Reader, error: &io::Error) -> Error {
    let (name, place) = (&reader.file.name, reader.place());
    Error::invalid(match reader.file.form {
        Form::Sam if reader.header.references.is_empty() => format!(
            "{name} has no @SQ lines, which BAM needs; keep its header, as `samtools view -h` does, or write SAM"
        ),
        Form::Sam => format!(
            "{name}{place}: cannot convert this record to BAM ({error}); correct it, or write SAM"
        ),
        Form::Bam => {
            format!("{name}{place}: cannot convert this record to SAM ({error}); write BAM")
        }
    })
}
