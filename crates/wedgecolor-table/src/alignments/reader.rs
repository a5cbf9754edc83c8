//! One pass over the records.

use std::borrow::Cow;
use std::io::{self, BufRead, Read};

use noodles_sam as sam;
use wedgecolor::Item;

use super::file::{Alignments, Form};
use super::header::{Header, read_counted};
use super::record::{Record, checked_bam};
use crate::message::{Error, Result};

/// The longest line of SAM: room for the longest reads, and an end to a file without line breaks.
const MAX_LINE_BYTES: u64 = 1 << 30;

/// Stands at one record of a file.
pub struct Reader<'a> {
    pub file: &'a Alignments,
    pub header: Header,
    /// The record as the file has it: without its length in BAM, with its line break in SAM.
    pub raw: Vec<u8>,
    /// How many records have been read.
    pub records: usize,
    bytes: Box<dyn BufRead>,
    /// In SAM, the fields of the record and the number of its line.
    fields: sam::Record,
    line: usize,
    nameless: u32,
}

impl<'a> Reader<'a> {
    /// Reads the header, as the start of a `stage` of the work.
    pub fn new(file: &'a Alignments, stage: &'static str) -> Result<Reader<'a>> {
        let mut bytes = file.bytes(stage).map_err(|error| file.damage("", &error))?;
        let header = match file.form {
            Form::Bam => Header::read_bam(&mut bytes),
            Form::Sam => Header::read_sam(&mut bytes),
        };
        let header = header.map_err(|error| file.damage(", header", &error))?;
        Ok(Reader {
            line: header.count_lines(),
            file,
            header,
            raw: Vec::new(),
            records: 0,
            bytes,
            fields: sam::Record::default(),
            nameless: 0,
        })
    }

    /// Goes on to the next record, if there is one, and returns the read that it belongs to.
    pub fn advance(&mut self) -> Result<Option<Item>> {
        self.records += 1;
        let found = match self.file.form {
            Form::Bam => self.next_of_bam(),
            Form::Sam => self.next_of_sam(),
        };
        if !found.map_err(|error| self.damage(&error))? {
            self.records -= 1;
            return Ok(None);
        }
        let read = self
            .record()?
            .as_any()
            .name()
            .map_or(Item::ALONE, Item::named);
        if read != Item::ALONE {
            return Ok(Some(read));
        }
        // A record without a name is a read of its own, which the second pass must know again.
        self.nameless = self.nameless.wrapping_add(1);
        Ok(Some(Item::numbered(self.nameless)))
    }

    fn next_of_bam(&mut self) -> io::Result<bool> {
        if self.bytes.fill_buf()?.is_empty() {
            return Ok(false);
        }
        read_counted(&mut self.bytes, &mut self.raw)?;
        Ok(true)
    }

    fn next_of_sam(&mut self) -> io::Result<bool> {
        self.raw.clear();
        while self.raw.trim_ascii().is_empty() {
            self.raw.clear();
            self.line += 1;
            let mut bytes = self.bytes.by_ref().take(MAX_LINE_BYTES);
            if bytes.read_until(b'\n', &mut self.raw)? == 0 {
                return Ok(false);
            }
            if bytes.limit() == 0 {
                return Err(io::Error::other("the line is longer than 1 GiB"));
            }
        }
        let line = with_closed_arrays(self.raw.trim_ascii_end());
        let mut line = sam::io::Reader::new(&*line);
        if line.read_record(&mut self.fields).is_err() {
            return Err(io::Error::other(
                "a record needs 11 fields between tabs, and no empty one",
            ));
        }
        if !self.raw.ends_with(b"\n") {
            // A cut in the fields before shows by itself.
            if !self.fields.data().as_ref().is_empty() {
                return Err(io::Error::other("the last line lacks its line break"));
            }
            self.raw.push(b'\n');
        }
        Ok(true)
    }

    #[inline]
    pub fn record(&self) -> Result<Record<'_>> {
        match self.file.form {
            Form::Bam => checked_bam(&self.raw)
                .map(Record::Bam)
                .map_err(|error| self.damage(&error)),
            Form::Sam => Ok(Record::Sam(&self.fields)),
        }
    }

    /// Where the record is, to follow the name of the file.
    pub fn place(&self) -> String {
        match self.file.form {
            Form::Bam => format!(", record {}", self.records),
            Form::Sam => format!(", line {}", self.line),
        }
    }

    /// The error for a fault in the record.
    #[cold]
    pub fn damage(&self, error: &io::Error) -> Error {
        self.file.damage(&self.place(), error)
    }
}

/// A line of SAM with a comma after each empty array, such as `ML:B:C`, that another tag follows.
/// noodles reads it only so.
fn with_closed_arrays(line: &[u8]) -> Cow<'_, [u8]> {
    let mut line_as_read = Cow::from(line);
    // From the right, so that the places to the left stay the same. Tags follow the 11th tab.
    let tags = memchr::memchr_iter(b'\t', line).count().saturating_sub(10);
    for tab in memchr::memrchr_iter(b'\t', line).take(tags.saturating_sub(1)) {
        if let [.., b'\t', _, _, b':', b'B', b':', _] = line[..tab] {
            line_as_read.to_mut().insert(tab, b',');
        }
    }
    line_as_read
}
