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
        // The first chunk goes alone, so that all others know what kind of values to expect.
        let Some(first) = self.cut(self.layout.head.body, 1)?.pop() else {
            return Ok(());
        };
        let mut upcoming = self.cut(first.end, wave_size());
        self.join(first, None)?;
        let mut last_wave: Wave = Vec::new();
        while self.whole.rows <= MAX_ROWS {
            let wave = match upcoming {
                Ok(wave) if !wave.is_empty() => wave,
                end => return self.join_all(last_wave).and(end.map(drop)),
            };
            let (text, layout, skip) = (self.text, self.layout, self.skip_invalid);
            let (end, conventions) = (wave[wave.len() - 1].end, self.whole.conventions.clone());
            let parse = |bytes: Range<usize>| {
                let parsed =
                    regular::parse(&text[bytes.clone()], layout, &conventions).or_else(|| {
                        Parsed::by_rows(text, bytes.clone(), layout, &conventions, skip).ok()
                    });
                (bytes, parsed)
            };
            // While a wave is parsed, this thread joins the one before and cuts the one after.
            let joined;
            (last_wave, (joined, upcoming)) = overlap(
                || wave.into_par_iter().map(parse).collect(),
                || (self.join_all(last_wave), self.cut(end, wave_size())),
            );
            joined?;
        }
        Ok(())
    }

    /// Up to `count` chunks from `at` on. A fault in cutting them waits until the rows before it
    /// have been read.
    fn cut(&self, mut at: usize, count: usize) -> Result<Vec<Range<usize>>, Box<Fault>> {
        let mut wave = Vec::new();
        while at < self.text.len() && wave.len() < count {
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
