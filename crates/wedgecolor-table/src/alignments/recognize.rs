//! Telling alignments from a table, by the first bytes of a file or a pipe.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

use flate2::read::MultiGzDecoder;

use super::file::{Alignments, Form};
use crate::bytes::Packing;
use crate::bytes::Source;
use crate::columns::{Needs, Settings};
use crate::message::{Error, Result};
use crate::table::Table;

/// Enough for a whole block of BGZF.
const START_BYTES: u64 = 1 << 16;

/// What an input holds.
#[derive(Debug)]
pub enum Contents {
    /// Rows, which have been read.
    Table(Box<Table>),
    /// BAM or SAM, which has only been opened.
    Alignments(Alignments),
}

impl Contents {
    /// Opens BAM or SAM, and loads anything else as [`Table::load`] does. A table's own settings
    /// can have the records of SAM read as rows. No bytes at all are an error if the input or the
    /// `output` is called BAM or SAM.
    pub fn open(settings: &Settings, needs: &Needs, output: Option<&Path>) -> Result<Contents> {
        let path = settings.file.as_deref();
        let name = path.map_or("standard input".into(), |path| path.display().to_string());
        let failure =
            |verb, error: io::Error| Error::invalid(format!("cannot {verb} {name}: {error}"));
        let file = path.map(File::open).transpose();
        let file = file.map_err(|error| failure("open", error))?;
        let mut rest: Box<dyn Read> = match &file {
            Some(file) => Box::new(file.try_clone().map_err(|error| failure("open", error))?),
            None => Box::new(io::stdin()),
        };
        let regular = file.filter(|file| file.metadata().is_ok_and(|data| data.is_file()));
        let mut start = Vec::new();
        let read = rest.by_ref().take(START_BYTES).read_to_end(&mut start);
        read.map_err(|error| failure("read", error))?;
        let is_for_reads = |path| is_called(path, "bam") || is_called(path, "sam");
        if start.is_empty() && path.into_iter().chain(output).any(is_for_reads) {
            return Err(Error::invalid(format!(
                "{name} is empty, without even the header of BAM or SAM; see whether the step before has failed"
            )));
        }

        let packing = Packing::of_start(&start);
        let text = unpacked(&start, packing);
        if matches!(text[..], [b'C', b'R', b'A', b'M', 1..=4, ..]) {
            return Err(Error::invalid(format!(
                "{name} is a CRAM file, which wedgecolor does not read; pipe it in as BAM with `samtools view -u -T REFERENCE.fa FILE`"
            )));
        }
        let is_table = settings.format.is_some() || !settings.columns.is_empty();
        let form = match form_of(&text) {
            Some(Form::Sam) if is_table => None,
            // Whatever is wrong with it, the name says that it is no table.
            None if !is_table && path.is_some_and(|path| is_called(path, "bam")) => Some(Form::Bam),
            form => form,
        };
        // A terminal that has reported the end of the input would wait again.
        if (start.len() as u64) < START_BYTES {
            rest = Box::new(io::empty());
        }
        let whole = Cursor::new(start).chain(rest);
        let Some(form) = form else {
            let size = regular.and_then(|file| Some(file.metadata().ok()?.len()));
            let source = Source::over(name, Box::new(whole), size, None)?;
            return Ok(Contents::Table(Box::new(Table::read(
                source, settings, needs,
            )?)));
        };
        Ok(Contents::Alignments(Alignments {
            file: regular.map_or_else(|| Alignments::spool(&name, whole), Ok)?,
            name,
            form,
            packing,
        }))
    }
}

fn is_called(path: &Path, ending: &str) -> bool {
    let extension = path.extension();
    extension.is_some_and(|extension| extension.eq_ignore_ascii_case(ending))
}

/// As much of the first bytes as can be unpacked.
fn unpacked(start: &[u8], packing: Packing) -> Vec<u8> {
    if packing == Packing::Plain {
        return start.to_vec();
    }
    // The start ends anywhere, and real damage is reported when the reading gets there.
    let mut text = Vec::new();
    let _ = MultiGzDecoder::new(start)
        .take(START_BYTES)
        .read_to_end(&mut text);
    text
}

fn form_of(text: &[u8]) -> Option<Form> {
    if text.starts_with(b"BAM\x01") {
        return Some(Form::Bam);
    }
    let has_header = [b"@HD\t", b"@SQ\t", b"@RG\t", b"@PG\t", b"@CO\t"]
        .iter()
        .any(|kind| text.starts_with(*kind));
    let mut lines = text.split(|&byte| byte == b'\n');
    let first = lines.find(|line| !has_header || !line.starts_with(b"@"));
    let fields: Vec<&[u8]> = first
        .unwrap_or_default()
        .split(|&byte| byte == b'\t')
        .collect();
    let is_whole = |field: &[u8]| !field.is_empty() && field.iter().all(u8::is_ascii_digit);
    let is_sam = match fields[..] {
        // Picard's interval lists have the header of SAM.
        [_, _, _, b"+" | b"-", _] => false,
        _ if has_header => true,
        // Without a header, as `samtools view` writes it.
        [_, flags, _, start, quality, cigar, _, mate_start, _, _, ..] => {
            [flags, start, quality, mate_start]
                .into_iter()
                .all(is_whole)
                && is_cigar(cigar)
        }
        _ => false,
    };
    is_sam.then_some(Form::Sam)
}

fn is_cigar(field: &[u8]) -> bool {
    let is_operation = |byte: &u8| b"MIDNSHP=X".contains(byte);
    field == b"*"
        || field.first().is_some_and(u8::is_ascii_digit)
            && field.last().is_some_and(is_operation)
            && field
                .iter()
                .all(|byte| byte.is_ascii_digit() || is_operation(byte))
}
