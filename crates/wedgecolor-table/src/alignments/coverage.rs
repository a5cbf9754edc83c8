//! The first pass: the stretches that the records cover.

use wedgecolor::{Columns, Ends, Family, Groups, Item};

use super::file::Alignments;
use super::reader::Reader;
use super::record::Placement;
use crate::message::{Result, decode, observer};
use crate::rows::Interner;

/// What parts the records of one reference into groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trait {
    /// The strand that a record is aligned to.
    Strand,
    /// The value of a tag, such as `RG`. The records without it are a group too.
    Tag([u8; 2]),
}

/// A row for each stretch that a record covers: one, or more if it is spliced.
#[derive(Debug)]
pub struct Coverage {
    /// Half-open, from 0.
    pub stretches: Columns<'static, u32>,
    /// By reference, and by the traits that were asked for.
    pub groups: Groups,
    /// The read that each belongs to.
    pub reads: Vec<Item>,
    /// The mapping quality of each.
    pub qualities: Vec<u8>,
    /// The number of records, with those that cover nothing.
    pub records: usize,
}

impl Alignments {
    /// Reads and checks all records.
    pub fn coverage(&self, traits: &[Trait]) -> Result<Coverage> {
        let mut reader = Reader::new(self, "reading")?;
        let (mut starts, mut ends, mut groups) = (Vec::new(), Vec::new(), Vec::new());
        let (mut reads, mut qualities) = (Vec::new(), Vec::new());
        let (mut placement, mut names, mut name) =
            (Placement::default(), Interner::default(), Vec::new());
        let mut is_seen = vec![false; traits.len()];
        while let Some(read) = reader.advance()? {
            let record = reader.record()?;
            let placed = record.place(&reader.header, &mut placement);
            placed.map_err(|error| reader.damage(&error))?;
            if placement.stretches.is_empty() {
                continue;
            }
            // The name of a group is its values, with a byte between them that text lacks.
            name.clone_from(&placement.reference);
            for (&feature, is_seen) in traits.iter().zip(&mut is_seen) {
                name.push(0);
                match feature {
                    Trait::Strand => name.push(placement.flags.is_reverse_complemented().into()),
                    Trait::Tag(tag) => {
                        let has_tag = record.append_tag(tag, &mut name);
                        *is_seen |= has_tag.map_err(|error| reader.damage(&error))?;
                    }
                }
            }
            let group = names.id(&name);
            for &[start, end] in &placement.stretches {
                starts.push(start);
                ends.push(end);
                groups.push(group);
                reads.push(read);
                qualities.push(placement.quality);
            }
        }
        for (feature, is_seen) in traits.iter().zip(is_seen) {
            if let (Trait::Tag(tag), false) = (feature, is_seen || reads.is_empty()) {
                let (name, tag) = (&self.name, decode(tag));
                let text = format!(
                    "no aligned record of {name} has the tag {tag}, so it parts no groups; check its spelling"
                );
                observer().warn(text.into());
            }
        }
        observer().stage("working", None);
        Ok(Coverage {
            stretches: Columns::new(Family::Intervals, Ends::HalfOpen, [starts, ends])?,
            groups: Groups::by(&groups),
            reads,
            qualities,
            records: reader.records,
        })
    }
}
