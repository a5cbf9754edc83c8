//! The paper's two quasi-online algorithms for intervals, and the state that they share.
//!
//! Both go through the rows in order and keep a set of *active* intervals:
//!
//! 1. No active interval contains another, and no point is in three of them.
//! 2. At each point, either the rows so far are bound to have two colors, or they match the active
//!    intervals there one for one, color for color.
//!
//! An active interval may be a union of rows. It carries one of them, whose color it will have.
//! When a row *retires*, it notes how its color follows from rows that retire later or never. So
//! the notes, read backward, color everything.

mod three;
mod two;

pub(super) use three::three_colors;
pub(super) use two::two_colors;

use crate::collections::{BATCH, BitSet, warm};
use crate::order::Span;

#[derive(Clone, Copy)]
struct Active {
    start: u32,
    end: u32,
    row: u32,
}

impl Active {
    /// Whether it meets an interval that starts later.
    #[inline]
    fn reaches(self, later: Self) -> bool {
        self.end > later.start
    }
}

/// The active intervals. By invariant 1, starts and ends are in the same order.
struct ActiveSet {
    starts: BitSet,
    /// The end and the row of the active interval at each start.
    slots: Vec<[u32; 2]>,
}

impl ActiveSet {
    /// Shows `arrive` each row that covers something, and returns what is active at the end.
    #[inline]
    fn sweep(spans: Vec<Span>, mut arrive: impl FnMut(&mut Self, Active)) -> Self {
        let places = 2 * spans.len();
        let mut set = Self {
            starts: BitSet::new(places),
            slots: vec![[0; 2]; places],
        };
        for (first, batch) in (0..).step_by(BATCH).zip(spans.chunks(BATCH)) {
            warm(batch.iter().map(|&[start, _]| set.slots[start as usize][0]));
            for (row, &[start, end]) in (first..).zip(batch) {
                if start < end {
                    arrive(&mut set, Active { start, end, row });
                }
            }
        }
        set
    }

    #[inline]
    fn at(&self, start: u32) -> Active {
        let [end, row] = self.slots[start as usize];
        Active { start, end, row }
    }

    #[inline]
    fn before(&self, interval: Active) -> Option<Active> {
        self.starts
            .before(interval.start)
            .map(|start| self.at(start))
    }

    /// The next active interval, if it starts before `limit`.
    #[inline]
    fn after(&self, interval: Active, limit: u32) -> Option<Active> {
        self.starts
            .after(interval.start)
            .filter(|&start| start < limit)
            .map(|start| self.at(start))
    }

    /// Makes an interval active, in place of any other with its start.
    #[inline]
    fn put(&mut self, interval: Active) {
        self.starts.insert(interval.start);
        self.slots[interval.start as usize] = [interval.end, interval.row];
    }

    #[inline]
    fn remove(&mut self, interval: Active) {
        self.starts.remove(interval.start);
    }

    fn into_iter(self) -> impl Iterator<Item = Active> {
        let first = self.starts.from(0).map(|start| self.at(start));
        std::iter::successors(first, move |&interval| self.after(interval, u32::MAX))
    }
}
