//! The hypergraph of a set of rows: which rows a range can select.

mod build;
mod listing;
mod minimal;
mod points;
mod spans;

use std::ops::Range;

#[cfg(doc)]
use crate::{Error, Model};

/// The sets of rows that ranges select, exactly, ties and duplicates included.
///
/// Where the rows are points this is the paper's *primal* hypergraph, and where they are shapes its
/// *dual* hypergraph. Under [`Model::Offline`] it has the edges of the whole set, and under the
/// other models those of every prefix.
///
/// This is the paper's first example:
///
/// ```
/// use wedgecolor::{Hypergraph, Model, WedgePoint};
///
/// let points = [WedgePoint::new(0, 0), WedgePoint::new(1, 0), WedgePoint::new(0, 1)];
/// let hypergraph = Hypergraph::new(&points, Model::Offline)?;
/// let edges: Vec<&[u32]> = hypergraph.edges().collect();
/// assert_eq!(edges, [&[][..], &[0], &[0, 1], &[0, 1, 2], &[0, 2]]);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
///
/// # Errors
///
/// Every constructor fails on a row that starts after it ends, on a model that the family does not
/// have, and with [`Error::TooLarge`] past [`Self::MAX_SIZE`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Hypergraph {
    vertices: usize,
    members: Vec<u32>,
    /// Where each edge lies in `members`.
    edges: Vec<Range<u32>>,
}

impl Hypergraph {
    /// The limit on the sizes of all edges together. It is checked before any edge is stored, by a
    /// count that may take in repeats, and for [`Self::minimal`] edges that are dropped later.
    pub const MAX_SIZE: u64 = 50_000_000;

    /// The number of rows.
    pub fn vertices(&self) -> usize {
        self.vertices
    }

    /// The edges as ascending row numbers from 0, distinct and in lexicographic order.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = &[u32]> + DoubleEndedIterator + Clone {
        self.edges.iter().map(|place| self.edge(place))
    }

    fn edge(&self, place: &Range<u32>) -> &[u32] {
        &self.members[place.start as usize..place.end as usize]
    }

    fn push(&mut self, rows: impl Iterator<Item = u32>) {
        let start = self.members.len();
        self.members.extend(rows);
        self.members[start..].sort_unstable();
        self.edges.push(start as u32..self.members.len() as u32);
    }

    fn sort(&mut self) {
        let mut edges = std::mem::take(&mut self.edges);
        edges.sort_unstable_by_key(|place| self.edge(place));
        edges.dedup_by_key(|place| self.edge(place));
        self.edges = edges;
    }
}
