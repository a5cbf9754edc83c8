//! The header, whose text stays as it is but for one more line.

use std::io::{self, BufRead};
use std::num::NonZero;

use hashbrown::HashSet;
use noodles_sam as sam;
use noodles_sam::header::record::value::{Map, map::ReferenceSequence};

const MAGIC: &[u8; 4] = b"BAM\x01";
const PROGRAM: &str = "wedgecolor";

/// What comes before the records.
#[derive(Clone, Debug, Default)]
pub struct Header {
    /// Whole lines.
    text: Vec<u8>,
    /// The name and length of each reference.
    pub references: Vec<(Vec<u8>, u32)>,
    /// In SAM, their names once more, to look them up.
    names: HashSet<Vec<u8>>,
}

impl Header {
    pub fn read_bam(bytes: &mut dyn BufRead) -> io::Result<Header> {
        if read_number(bytes)?.to_le_bytes() != *MAGIC {
            return Err(io::Error::other("it does not start as BAM does"));
        }
        let mut header = Header::default();
        read_counted(bytes, &mut header.text)?;
        // The text may be padded with zeros.
        let length = memchr::memchr(0, &header.text).unwrap_or(header.text.len());
        header.text.truncate(length);
        header.end_line();
        for _ in 0..read_number(bytes)? {
            let mut name = Vec::new();
            read_counted(bytes, &mut name)?;
            if name.pop() != Some(0) {
                return Err(io::Error::other("the name of a reference has no end"));
            }
            header.references.push((name, read_number(bytes)?));
        }
        Ok(header)
    }

    pub fn read_sam(bytes: &mut dyn BufRead) -> io::Result<Header> {
        let mut header = Header::default();
        while bytes.fill_buf()?.starts_with(b"@") {
            bytes.read_until(b'\n', &mut header.text)?;
        }
        if !header.text.is_empty() && !header.text.ends_with(b"\n") {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        let reference = |line| {
            let length = str::from_utf8(field(line, b"LN:")?).ok()?.parse().ok()?;
            Some((field(line, b"SN:")?.to_vec(), length))
        };
        let references: Option<_> = header.lines(b"@SQ\t").map(reference).collect();
        header.references = references
            .ok_or_else(|| io::Error::other("an @SQ line lacks SN, or an LN below 2^32"))?;
        header.names = header
            .references
            .iter()
            .map(|(name, _)| name.clone())
            .collect();
        Ok(header)
    }

    /// Whether a record of SAM may be on this reference: any may, if none is listed.
    pub fn allows(&self, name: &[u8]) -> bool {
        self.names.is_empty() || self.names.contains(name)
    }

    pub fn count_lines(&self) -> usize {
        memchr::memchr_iter(b'\n', &self.text).count()
    }

    fn end_line(&mut self) {
        if self.text.last().is_some_and(|&byte| byte != b'\n') {
            self.text.push(b'\n');
        }
    }

    fn lines(&self, kind: &'static [u8]) -> impl DoubleEndedIterator<Item = &[u8]> {
        let lines = self.text.split(|&byte| byte == b'\n');
        lines.filter(move |line| line.starts_with(kind))
    }

    /// Adds a `@PG` line with an ID of its own, after the last program so far.
    pub fn add_program(&mut self, command: &str) {
        let values = |key| {
            self.lines(b"@PG\t")
                .filter_map(move |line| field(line, key))
        };
        let taken: HashSet<&[u8]> = values(b"ID:").collect();
        let followed: HashSet<&[u8]> = values(b"PP:").collect();
        let mut id = PROGRAM.to_owned();
        for number in 1.. {
            if !taken.contains(id.as_bytes()) {
                break;
            }
            id = format!("{PROGRAM}.{number}");
        }
        let mut line = format!("@PG\tID:{id}\tPN:{PROGRAM}").into_bytes();
        if let Some(previous) = values(b"ID:").rfind(|id| !followed.contains(id)) {
            line.extend(b"\tPP:".iter().chain(previous));
        }
        line.extend(format!("\tVN:{}\tCL:{command}\n", env!("CARGO_PKG_VERSION")).bytes());
        drop((taken, followed));
        self.text.append(&mut line);
    }

    pub fn write_bam(&self, out: &mut Vec<u8>) {
        out.extend(MAGIC);
        write_counted(&self.text, out);
        out.extend((self.references.len() as u32).to_le_bytes());
        for (name, length) in &self.references {
            write_counted(&[name, &b"\0"[..]].concat(), out);
            out.extend(length.to_le_bytes());
        }
    }

    pub fn write_sam(&self, out: &mut Vec<u8>) {
        out.extend(&self.text);
        // BAM need not repeat its references in the text, which is all that SAM has.
        if self.lines(b"@SQ\t").next().is_none() {
            for (name, length) in &self.references {
                out.extend(b"@SQ\tSN:".iter().chain(name));
                out.extend(format!("\tLN:{length}\n").bytes());
            }
        }
    }

    /// The references as noodles needs them to convert a record, unless two have one name.
    pub fn for_conversion(&self) -> Option<sam::Header> {
        let mut header = sam::Header::default();
        for (name, length) in &self.references {
            let length = NonZero::new(*length as usize).unwrap_or(NonZero::<usize>::MIN);
            let reference = Map::<ReferenceSequence>::new(length);
            header
                .reference_sequences_mut()
                .insert(name[..].into(), reference);
        }
        (header.reference_sequences().len() == self.references.len()).then_some(header)
    }
}

fn field<'a>(line: &'a [u8], key: &[u8]) -> Option<&'a [u8]> {
    let mut fields = line.trim_ascii_end().split(|&byte| byte == b'\t');
    fields.find_map(|field| field.strip_prefix(key))
}

fn read_number(bytes: &mut dyn BufRead) -> io::Result<u32> {
    let mut number = [0; 4];
    bytes.read_exact(&mut number)?;
    Ok(u32::from_le_bytes(number))
}

/// Replaces `out` by the bytes that follow their own number. Memory is taken only as they come, for
/// the number may be wrong.
pub fn read_counted(bytes: &mut dyn BufRead, out: &mut Vec<u8>) -> io::Result<()> {
    let length = read_number(bytes)? as usize;
    out.clear();
    while out.len() < length {
        let ready = bytes.fill_buf()?;
        if ready.is_empty() {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        let taken = ready.len().min(length - out.len());
        out.extend_from_slice(&ready[..taken]);
        bytes.consume(taken);
    }
    Ok(())
}

pub fn write_counted(bytes: &[u8], out: &mut Vec<u8>) {
    out.extend((bytes.len() as u32).to_le_bytes());
    out.extend_from_slice(bytes);
}
