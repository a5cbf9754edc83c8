//! A file or standard input, unpacked and decoded into a growing buffer.

use std::cell::Cell;
use std::fs::File;
use std::io::{self, Cursor, ErrorKind, Read, Seek, SeekFrom};
use std::path::Path;
use std::rc::Rc;

use super::binary::foreign_file;
use super::encoding::Encoding;
use super::gzip::Gunzip;
use super::parallel::read_at;
use crate::message::{Advice, Error, Fault, Message, Result, observer};

/// The longest record.
pub const MAX_RECORD_BYTES: usize = 32 << 20;
const BLOCK_BYTES: usize = 1 << 16;

/// Text on its way in.
pub struct Source {
    /// What messages call it.
    pub name: String,
    pub encoding: Encoding,
    pub gzip: bool,
    /// The size of a regular file. Anything else may make a read wait, and cannot be read twice.
    pub size: Option<u64>,
    /// What has been read and not yet discarded.
    pub text: Vec<u8>,
    pub ended: bool,
    /// Set for a file whose writer may have been killed: whether its end was cut off.
    pub torn: Option<bool>,
    lacks_end_block: Rc<Cell<bool>>,
    reader: Box<dyn Read>,
    /// The file that `reader` reads, if its bytes are the text.
    plain_file: Option<File>,
    block: Vec<u8>,
}

impl Source {
    /// Opens a file, or standard input for `None`.
    pub fn open(path: Option<&Path>) -> Result<Source> {
        Source::open_with(path, None)
    }

    /// Opens the output of an earlier run, of which only whole lines count.
    pub fn open_unfinished(path: &Path) -> Result<Source> {
        Source::open_with(Some(path), Some(false))
    }

    fn open_with(path: Option<&Path>, torn: Option<bool>) -> Result<Source> {
        let Some(path) = path else {
            return Source::over("standard input".into(), Box::new(io::stdin()), None, torn);
        };
        let name = path.display().to_string();
        let file = File::open(path)
            .map_err(|error| Error::invalid(format!("cannot open {name}: {error}")))?;
        let data = file.metadata().ok().filter(|data| data.is_file());
        let twin = file.try_clone().ok();
        let mut source = Source::over(name, Box::new(file), data.map(|data| data.len()), torn)?;
        source.plain_file = twin.filter(|_| !source.gzip && !source.encoding.is_utf16());
        Ok(source)
    }

    /// Takes an input that is open already.
    pub fn over(
        name: String,
        reader: Box<dyn Read>,
        size: Option<u64>,
        torn: Option<bool>,
    ) -> Result<Source> {
        let (encoding, text, block) = (Encoding::default(), Vec::new(), vec![0; BLOCK_BYTES]);
        let mut source = Source {
            name,
            encoding,
            gzip: false,
            size,
            text,
            ended: false,
            torn,
            lacks_end_block: Rc::default(),
            reader,
            plain_file: None,
            block,
        };
        source.unwrap_layers()?;
        Ok(source)
    }

    /// Looks at the first bytes, and puts the decoders that they call for before the reader.
    fn unwrap_layers(&mut self) -> Result<()> {
        self.peek()?;
        if self.text.starts_with(b"\x1f\x8b") {
            self.gzip = true;
            self.reader = Box::new(Gunzip::new(
                self.rewind(0),
                Rc::clone(&self.lacks_end_block),
            ));
            self.peek()?;
        }
        if let Some(what) = foreign_file(&self.text) {
            return Err(Error::invalid(format!("{} {what}", self.name)));
        }
        self.encoding = Encoding::detect(&self.text);
        self.reader = self.encoding.reader(self.rewind(self.encoding.bom.len()));
        Ok(())
    }

    /// Reads enough to recognize the file, but never waits past a whole line.
    fn peek(&mut self) -> Result<()> {
        while self.text.len() < 16
            && memchr::memchr2(b'\n', b'\r', &self.text).is_none()
            && self.read_block()?
        {}
        Ok(())
    }

    /// The reader, with what was peeked at put back, but for its first `skip` bytes.
    fn rewind(&mut self, skip: usize) -> Box<dyn Read> {
        let peeked = Cursor::new(std::mem::take(&mut self.text).split_off(skip));
        let rest = std::mem::replace(&mut self.reader, Box::new(io::empty()));
        if std::mem::take(&mut self.ended) {
            Box::new(peeked)
        } else {
            Box::new(peeked.chain(rest))
        }
    }

    /// Reads once, which may wait for input.
    pub fn fill(&mut self) -> Result<()> {
        if !self.read_block()? && self.torn.is_some() {
            self.tear_at(memchr::memrchr2(b'\n', b'\r', &self.text).map_or(0, |at| at + 1));
        }
        Ok(())
    }

    /// Drops the end of the text as the remains of an unfinished write.
    pub fn tear_at(&mut self, length: usize) {
        if length < self.text.len() {
            self.text.truncate(length);
            self.torn = Some(true);
        }
    }

    /// Reads to the end, or, with `limit_lines`, to a line so long that the parser will refuse it.
    pub fn fill_all(&mut self, limit_lines: bool) -> Result<()> {
        let size = self.size.filter(|_| !self.gzip);
        observer().stage("reading", size);
        if self.read_side_by_side(limit_lines).is_none() {
            self.reserve(size.unwrap_or(0) as usize)?;
        }
        let mut line_bytes = last_line(0, &self.text);
        while !self.ended && (line_bytes <= MAX_RECORD_BYTES || !limit_lines) {
            let before = self.text.len();
            self.fill()?;
            let new = &self.text[before..];
            line_bytes = last_line(line_bytes, new);
            observer().advance(new.len());
        }
        Ok(())
    }

    /// Reads what a plain file held when it was opened, on all cores and without a copy. After a
    /// failure nothing has changed, and reading block by block will find what is wrong.
    fn read_side_by_side(&mut self, limit_lines: bool) -> Option<()> {
        let mut file = self.plain_file.take()?;
        let (size, known) = (self.size?, self.text.len());
        let start = (self.encoding.bom.len() + known) as u64;
        let mut text = vec![0; known + usize::try_from(size.checked_sub(start)?).ok()?];
        text[..known].copy_from_slice(&self.text);
        let mut length = 0;
        for wave in text[known..].chunks_mut(MAX_RECORD_BYTES) {
            read_at(&file, start + length as u64, wave).ok()?;
            length += wave.len();
            // A download that was cut short may end in gigabytes of zeros.
            if limit_lines && memchr::memchr2(b'\n', b'\r', wave).is_none() {
                break;
            }
        }
        text.truncate(known + length);
        // The file may have grown since it was opened, so reading goes on from here.
        file.seek(SeekFrom::Start(start + length as u64)).ok()?;
        (self.text, self.reader) = (text, Box::new(file));
        Some(())
    }

    fn read_block(&mut self) -> Result<bool> {
        while !self.ended {
            match self.reader.read(&mut self.block) {
                Ok(0) => self.ended = true,
                Ok(length) => {
                    self.reserve(length)?;
                    self.text.extend_from_slice(&self.block[..length]);
                    return Ok(true);
                }
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) if error.kind() == ErrorKind::UnexpectedEof && self.torn.is_some() => {
                    (self.ended, self.torn) = (true, Some(true));
                }
                Err(error) => return Err(self.explain(&error)),
            }
        }
        Ok(false)
    }

    fn reserve(&mut self, bytes: usize) -> Result<()> {
        self.text.try_reserve(bytes).map_err(|_| {
            let text = format!("{} does not fit in memory", self.name);
            Message::advising(text, Advice::Stream).into()
        })
    }

    fn explain(&self, error: &io::Error) -> Error {
        let name = &self.name;
        Error::invalid(if error.raw_os_error().is_some() {
            format!("cannot read {name}: {error}")
        } else if self.gzip {
            format!("{name} is a truncated or damaged gzip file ({error}); get a whole copy")
        } else {
            format!("{name} is truncated or damaged ({error}); save it again, best as UTF-8")
        })
    }

    /// Whether this was BGZF that ended without the block that marks its end.
    pub fn lacks_end_block(&self) -> bool {
        self.lacks_end_block.get()
    }

    /// The message for a fault in the text, while nothing has been discarded.
    pub fn locate(&self, fault: &Fault) -> Message {
        fault.located(&self.name, self.line_at(fault.offset))
    }

    /// The number of the line that holds a byte of the text, while nothing has been discarded.
    pub fn line_at(&self, offset: usize) -> usize {
        count_lines(&self.text[..offset]) + 1
    }
}

/// The length of the last line, once `new` follows a line of `length` bytes.
fn last_line(length: usize, new: &[u8]) -> usize {
    memchr::memrchr2(b'\n', b'\r', new).map_or(length + new.len(), |at| new.len() - at - 1)
}

/// The number of line breaks of any kind.
pub fn count_lines(text: &[u8]) -> usize {
    let lone_returns =
        memchr::memchr_iter(b'\r', text).filter(|&at| text.get(at + 1) != Some(&b'\n'));
    memchr::memchr_iter(b'\n', text).count() + lone_returns.count()
}

// Elsewhere the zeros may take room on the disk.
#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn reading_stops_soon_in_a_run_of_zeros() {
        let (mut file, rows) = (
            tempfile::NamedTempFile::new().unwrap(),
            "1,2\n".repeat(100_000),
        );
        file.write_all(rows.as_bytes()).unwrap();
        file.as_file().set_len(1 << 30).unwrap();
        let mut source = Source::open(Some(file.path())).unwrap();
        source.fill_all(true).unwrap();
        let zeros = source.text.strip_prefix(rows.as_bytes()).unwrap().len();
        assert!((MAX_RECORD_BYTES + 1..2 * MAX_RECORD_BYTES).contains(&zeros));
    }
}
