//! What thinning needs of a record, in either form.

use std::io;

use noodles_bam as bam;
use noodles_sam as sam;
use noodles_sam::alignment::record::cigar::{Op, op::Kind};
use noodles_sam::alignment::record::data::field::{Tag, Value};
use noodles_sam::alignment::record::{Flags, MappingQuality};

use super::header::Header;

/// One record.
pub enum Record<'a> {
    Bam(bam::RecordRef<'a>),
    Sam(&'a sam::Record),
}

/// Where and how a record is aligned.
#[derive(Debug, Default)]
pub struct Placement {
    pub flags: Flags,
    /// As in the file, where 255 is the greatest.
    pub quality: u8,
    /// Bytes that only the records on the same reference have.
    pub reference: Vec<u8>,
    /// What it covers, from 0 and half-open, as `samtools depth -J` counts.
    pub stretches: Vec<[u32; 2]>,
}

impl Record<'_> {
    pub fn as_any(&self) -> &dyn sam::alignment::Record {
        match self {
            Record::Bam(record) => record,
            Record::Sam(record) => *record,
        }
    }

    /// Checks the record, and puts its placement in `found`.
    pub fn place(&self, header: &Header, found: &mut Placement) -> io::Result<()> {
        let number = |quality: Option<MappingQuality>| quality.map_or(u8::MAX, u8::from);
        found.reference.clear();
        match self {
            Record::Bam(record) => {
                let id = record.reference_sequence_id().transpose()?;
                let mate_id = record.mate_reference_sequence_id().transpose()?;
                let is_listed = id
                    .max(mate_id)
                    .is_none_or(|id| id < header.references.len());
                require(is_listed, "its reference is not in the header")?;
                found
                    .reference
                    .extend(id.iter().flat_map(|id| id.to_le_bytes()));
                (found.flags, found.quality) = (record.flags(), number(record.mapping_quality()));
                let (start, cigar) = (record.alignment_start().transpose()?, record.cigar());
                // A long CIGAR is kept in a tag, which may have the wrong type.
                require(
                    cigar.as_bytes().len().is_multiple_of(4),
                    "its CG tag is no CIGAR",
                )?;
                found.trace(
                    start.map(usize::from),
                    cigar.iter(),
                    record.sequence().len(),
                )
            }
            Record::Sam(record) => {
                check_unused_fields(record)?;
                if let Some(name) = record.reference_sequence_name() {
                    require(header.allows(name), "its reference is not in the header")?;
                    found.reference.extend_from_slice(name);
                }
                found.flags = named("FLAG", record.flags())?;
                found.quality = number(named("MAPQ", record.mapping_quality().transpose())?);
                let start = named("POS", record.alignment_start().transpose())?;
                let cigar = record.cigar();
                let operations = cigar.iter().map(|operation| named("CIGAR", operation));
                found.trace(start.map(usize::from), operations, record.sequence().len())
            }
        }
    }

    /// Appends the value of a tag to `out`, and returns whether the record has the tag.
    pub fn append_tag(&self, tag: [u8; 2], out: &mut Vec<u8>) -> io::Result<bool> {
        let data = self.as_any().data();
        let Some(value) = data.get(&Tag::from(tag)).transpose()? else {
            return Ok(false);
        };
        match (value.as_int(), value) {
            (Some(number), _) => out.extend(itoa::Buffer::new().format(number).bytes()),
            (_, Value::String(text) | Value::Hex(text)) => out.extend(text.iter()),
            (_, Value::Character(letter)) => out.push(letter),
            (_, other) => out.extend(format!("{other:?}").bytes()),
        }
        Ok(true)
    }
}

impl Placement {
    /// Follows the CIGAR of a record with so many `bases` from its `start`, which counts from 1.
    fn trace(
        &mut self,
        start: Option<usize>,
        cigar: impl Iterator<Item = io::Result<Op>>,
        bases: usize,
    ) -> io::Result<()> {
        let ignored = Flags::UNMAPPED | Flags::SECONDARY | Flags::QC_FAIL | Flags::DUPLICATE;
        let counts =
            start.is_some() && !self.reference.is_empty() && !self.flags.intersects(ignored);
        let narrow = |place: usize| {
            u32::try_from(place).map_err(|_| io::Error::other("it reaches past position 2^32"))
        };
        self.stretches.clear();
        let (mut at, mut in_read) = (start.map_or(0, |start| start - 1), None::<usize>);
        for operation in cigar {
            let operation = operation?;
            let (kind, length) = (operation.kind(), operation.len());
            let in_read = in_read.get_or_insert(0);
            if kind.consumes_read() {
                *in_read = in_read.saturating_add(length);
            }
            if !kind.consumes_reference() || length == 0 {
                continue;
            }
            let (from, to) = (at, at.saturating_add(length));
            at = to;
            // A deletion is covered, and only a skip parts two stretches.
            if counts && kind != Kind::Skip {
                match self.stretches.last_mut() {
                    Some(last) if last[1] as usize == from => last[1] = narrow(to)?,
                    _ => self.stretches.push([narrow(from)?, narrow(to)?]),
                }
            }
        }
        let agree = bases == 0 || self.flags.is_unmapped() || in_read.is_none_or(|n| n == bases);
        require(agree, "CIGAR and SEQ differ in length")
    }
}

/// A record of BAM, if it is as long as its own counts say.
pub fn checked_bam(bytes: &[u8]) -> io::Result<bam::RecordRef<'_>> {
    let too_short = || io::Error::other("the record is shorter than its fields");
    let (fixed, rest) = bytes.split_first_chunk::<32>().ok_or_else(too_short)?;
    let name = u64::from(fixed[8]);
    let operations = u64::from(u16::from_le_bytes([fixed[12], fixed[13]]));
    let bases = u64::from(u32::from_le_bytes([
        fixed[16], fixed[17], fixed[18], fixed[19],
    ]));
    let fits = name + 4 * operations + bases.div_ceil(2) + bases <= rest.len() as u64;
    bam::RecordRef::new(bytes)
        .filter(|_| fits)
        .ok_or_else(too_short)
}

/// Text has no checksum, so only its form can show that it is damaged.
fn check_unused_fields(record: &sam::Record) -> io::Result<()> {
    named("PNEXT", record.mate_alignment_start().transpose())?;
    named("TLEN", record.template_length())?;
    let scores = record.quality_scores().as_ref().len();
    let agree = scores == 0 || scores == record.sequence().len();
    require(agree, "SEQ and QUAL differ in length")?;
    let data = record.data();
    let mut tags = data.as_ref().split(|&byte| byte == b'\t');
    let is_tag = |tag: &[u8]| matches!(tag, [] | [_, _, b':', _, b':', ..]);
    require(tags.all(is_tag), "an optional field is not TAG:TYPE:VALUE")
}

fn named<T, E>(field: &str, value: Result<T, E>) -> io::Result<T> {
    value.map_err(|_| io::Error::other(format!("{field} is not valid")))
}

fn require(condition: bool, fault: &'static str) -> io::Result<()> {
    condition
        .then_some(())
        .ok_or_else(|| io::Error::other(fault))
}
