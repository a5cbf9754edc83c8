//! What the two sweeps share. Each keeps a *stack* of rows, sorted by one coordinate, such that
//! every cut between two levels of it is an edge.

use super::Hypergraph;
use crate::Error;

/// A row by its ranks. Rows with the same time arrive together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Site {
    /// Start and end, or x and y.
    pub at: [u32; 2],
    pub time: u32,
    pub row: u32,
}

/// A row in a stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Stacked {
    pub level: u32,
    pub row: u32,
}

/// Which edges to list.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wanted {
    /// Smaller edges are left out.
    least: usize,
    /// A stack ends with the level that brings it to this size.
    pub enough: usize,
}

impl Wanted {
    pub fn new(threshold: Option<usize>) -> Self {
        Self {
            least: threshold.unwrap_or(1),
            enough: threshold.unwrap_or(usize::MAX),
        }
    }

    /// Whether `next` belongs on `stack`.
    pub fn admits(self, stack: &[Stacked], next: Stacked) -> bool {
        // No range separates the rows of one level, so a level goes in whole.
        stack.len() < self.enough || stack.last().is_some_and(|top| top.level == next.level)
    }
}

/// Counts edges against the limit, and stores them if it has a hypergraph.
pub(super) struct Listing<'a> {
    pub wanted: Wanted,
    size: u64,
    into: Option<&'a mut Hypergraph>,
}

impl<'a> Listing<'a> {
    pub fn new(wanted: Wanted, into: Option<&'a mut Hypergraph>) -> Self {
        Self {
            wanted,
            size: 0,
            into,
        }
    }

    /// Lists the cuts of `stack` that reach level `from`.
    pub fn cuts(&mut self, stack: &[Stacked], from: u32) -> Result<(), Error> {
        let mut size = stack.partition_point(|entry| entry.level < from);
        for level in stack[size..].chunk_by(|a, b| a.level == b.level) {
            size += level.len();
            if size >= self.wanted.least {
                self.edge(&stack[..size])?;
            }
        }
        Ok(())
    }

    fn edge(&mut self, entries: &[Stacked]) -> Result<(), Error> {
        self.size += entries.len() as u64;
        if self.size > Hypergraph::MAX_SIZE {
            let what = "the sizes of all edges together";
            return Err(Error::TooLarge {
                what,
                limit: Hypergraph::MAX_SIZE,
            });
        }
        if let Some(hypergraph) = &mut self.into {
            hypergraph.push(entries.iter().map(|entry| entry.row));
        }
        Ok(())
    }
}
