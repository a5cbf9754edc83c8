//! The paper's two quasi-online algorithms for intervals, and the state that they share.
//!
//! Both go through the rows in order and keep a set of *active* intervals:
//!
//! 1. No active interval contains another, and no point is in three of them.
//! 2. At each point, either the rows so far are bound to have two colors, or they match the active
//!    intervals there one for one, color for color.
//!
//! An active interval may be a union of rows. It stands for the leftmost of them: it has that
//! row's start, by which the row is known here, and will have its color.
//! When a row *retires*, it notes how its color follows from rows that retire later or never. So
//! the notes, read backward, color everything.

mod lengths;
#[cfg(test)]
mod tests;
mod three;
mod two;

use lengths::Lengths;
pub(super) use three::three_colors;
pub(super) use two::two_colors;

use crate::Color;
use crate::collections::{BitSet, collected, upcoming};
use crate::order::Span;

#[derive(Clone, Copy)]
struct Active {
    start: u32,
    end: u32,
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
    lengths: Lengths,
}

impl ActiveSet {
    /// Shows `arrive` each row that covers something, and returns what is active at the end.
    #[inline]
    fn sweep(spans: &[Span], mut arrive: impl FnMut(&mut Self, Active)) -> Self {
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
    fn before(&self, interval: Active) -> Option<Active> {
        self.starts
            .before(interval.start)
            .map(|start| self.lengths.get(start))
    }

    /// The next active interval, if it starts before `limit`.
    #[inline]
    fn after(&self, interval: Active, limit: u32) -> Option<Active> {
        self.starts
            .after(interval.start)
            .filter(|&start| start < limit)
            .map(|start| self.lengths.get(start))
    }

    /// Makes an interval active, in place of any other with its start.
    #[inline]
    fn put(&mut self, interval: Active) {
        self.starts.insert(interval.start);
        self.lengths.put(interval);
    }

    #[inline]
    fn remove(&mut self, interval: Active) {
        self.starts.remove(interval.start);
        self.lengths.remove(interval);
    }

    fn iter(&self) -> impl Iterator<Item = Active> {
        let first = self.starts.from(0).map(|start| self.lengths.get(start));
        std::iter::successors(first, move |&interval| self.after(interval, u32::MAX))
    }
}

/// The color of each row, given the color at each start.
fn by_row(spans: &[Span], colors: &[u8]) -> Vec<Color> {
    let color = |&[start, end]: &Span| {
        if start < end {
            colors[start as usize].into()
        } else {
            0
        }
    };
    collected(spans.iter().map(color))
}
