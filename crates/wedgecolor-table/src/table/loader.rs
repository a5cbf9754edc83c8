//! Reading a whole input on all cores, with the result of reading it on one.
//!
//! The chunks of a wave are parsed side by side, each from what the waves before showed about the
//! file. They are joined in order, and a chunk that failed or disagrees with those before it is
//! parsed again after them. So the first fault in the file is the one reported.

use std::ops::Range;

use rayon::prelude::*;
use wedgecolor::MAX_ROWS;

use super::Chunk;
use super::parsed::Parsed;
use super::regular;
use super::waves::{overlap, wave_size};
use crate::columns::Layout;
use crate::message::{Fault, observer};
use crate::rows::Survey;

const CHUNK_BYTES: usize = 1 << 18;

/// Chunks, each with its values unless it failed.
type Wave = Vec<(Range<usize>, Option<Parsed>)>;

/// The state of reading the rows of a text.
pub(super) struct Loader<'a> {
    pub text: &'a [u8],
    pub layout: &'a Layout,
    pub skip_invalid: bool,
    pub whole: Parsed,
    pub chunks: Vec<Chunk>,
}

impl Loader<'_> {
    pub fn run(&mut self) -> Result<(), Box<Fault>> {
        observer().stage("parsing", Some(self.text.len() as u64));
        let mut at = self.layout.head.body;
        let mut last_wave: Wave = Vec::new();
        while (at < self.text.len() || !last_wave.is_empty()) && self.whole.rows <= MAX_ROWS {
            let (text, layout, skip) = (self.text, self.layout, self.skip_invalid);
            let (wave, conventions) = (self.next_wave(at), self.whole.conventions.clone());
            let parse = |bytes: Range<usize>| {
                let parsed =
                    regular::parse(&text[bytes.clone()], layout, &conventions).or_else(|| {
                        Parsed::by_rows(text, bytes.clone(), layout, &conventions, skip).ok()
                    });
                (bytes, parsed)
            };
            let (next, joined) = overlap(
                || wave.map(|wave| wave.into_par_iter().map(parse).collect()),
                || self.join_all(last_wave),
            );
            joined?;
            last_wave = next?;
            at = last_wave.last().map_or(at, |(bytes, _)| bytes.end);
        }
        Ok(())
    }

    /// The next chunks. A fault in cutting them waits until the rows before it have been read.
    fn next_wave(&self, mut at: usize) -> Result<Vec<Range<usize>>, Box<Fault>> {
        let mut wave = Vec::new();
        while at < self.text.len() && wave.len() < wave_size() {
            match self
                .layout
                .head
                .records(self.text, at)
                .skip_about(CHUNK_BYTES)
            {
                Ok(end) => wave.push(std::mem::replace(&mut at, end)..end),
                Err(fault) if wave.is_empty() => return Err(fault),
                Err(_) => break,
            }
        }
        Ok(wave)
    }

    fn join_all(&mut self, wave: Wave) -> Result<(), Box<Fault>> {
        for (bytes, parsed) in wave {
            self.join(bytes, parsed)?;
        }
        Ok(())
    }

    fn join(&mut self, bytes: Range<usize>, parsed: Option<Parsed>) -> Result<(), Box<Fault>> {
        let agreed = parsed.and_then(|parsed| {
            Some(Parsed {
                conventions: self.whole.conventions.merged(&parsed.conventions)?,
                ..parsed
            })
        });
        let parsed = agreed.map_or_else(|| self.parse_in_turn(&bytes), Ok)?;
        observer().advance(bytes.len());
        self.chunks.push(Chunk {
            bytes,
            rows_before: self.whole.rows,
            skipped_before: self.whole.skipped.len(),
            even_width: (parsed.least_width == parsed.width).then_some(parsed.width),
        });
        self.whole.append(&parsed);
        self.whole.conventions = parsed.conventions;
        Ok(())
    }

    /// Parses a chunk after all before it, and lets the rest of the file settle what it leaves open.
    fn parse_in_turn(&mut self, bytes: &Range<usize>) -> Result<Parsed, Box<Fault>> {
        loop {
            let fault = match Parsed::by_rows(
                self.text,
                bytes.clone(),
                self.layout,
                &self.whole.conventions,
                self.skip_invalid,
            ) {
                Ok(parsed) => return Ok(parsed),
                Err(fault) => fault,
            };
            let Some(mut survey) = Survey::new(&fault, &self.whole.conventions) else {
                return Err(fault);
            };
            survey.look(
                self.layout,
                self.layout.head.records(self.text, bytes.start).flatten(),
            );
            if !survey.conclude(self.layout, &mut self.whole.conventions) {
                return Err(fault);
            }
        }
    }
}
