//! The set of active intervals, and the sweep through the rows that keeps it.

use super::active::Active;
use super::lengths::Lengths;
use crate::Color;
use crate::collections::{BitSet, collected, upcoming};
use crate::order::Span;

/// The active intervals. By invariant 1, starts and ends are in the same order.
pub(super) struct ActiveSet {
    starts: BitSet,
    lengths: Lengths,
}

impl ActiveSet {
    /// Shows `arrive` each row that covers something, and returns what is active at the end.
    #[inline]
    pub(super) fn sweep(spans: &[Span], mut arrive: impl FnMut(&mut Self, Active)) -> Self {
        let places = 2 * spans.len();
        let mut set = Self {
            starts: BitSet::new(places),
            lengths: Lengths::new(places),
        };
        for (row, &[start, end]) in spans.iter().enumerate() {
            let [soon, _] = upcoming(spans, row);
            set.starts.prefetch(soon);
            set.lengths.prefetch(soon);
            if start < end {
                arrive(&mut set, Active { start, end });
            }
        }
        set
    }

    #[inline]
    pub(super) fn before(&self, interval: Active) -> Option<Active> {
        self.starts
            .before(interval.start)
            .map(|start| self.lengths.get(start))
    }

    /// The next active interval, if it starts before `limit`.
    #[inline]
    pub(super) fn after(&self, interval: Active, limit: u32) -> Option<Active> {
        self.starts
            .after(interval.start)
            .filter(|&start| start < limit)
            .map(|start| self.lengths.get(start))
    }

    /// Makes an interval active, in place of any other with its start.
    #[inline]
    pub(super) fn put(&mut self, interval: Active) {
        self.starts.insert(interval.start);
        self.lengths.put(interval);
    }

    #[inline]
    pub(super) fn remove(&mut self, interval: Active) {
        self.starts.remove(interval.start);
        self.lengths.remove(interval);
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = Active> {
        self.starts.iter().map(|start| self.lengths.get(start))
    }
}

/// The color of each row, given the color at each start.
pub(super) fn by_row(spans: &[Span], colors: &[u8]) -> Vec<Color> {
    let color = |&[start, end]: &Span| {
        if start < end {
            colors[start as usize].into()
        } else {
            0
        }
    };
    collected(spans.iter().map(color))
}
