//! The greedy choice: the smallest one-color range, then the least used color.

use std::collections::BTreeSet;
use std::hint::select_unpredictable;

use super::exact::Sizes;
use crate::Color;
use crate::coloring::tally;

#[derive(Clone)]
pub(super) struct Greedy {
    /// How many colors are on offer.
    colors: u32,
    /// A further color is taken when no other keeps ranges below this size.
    threshold: usize,
    /// The rows of each color in use. Colors come into use in order.
    counts: Vec<usize>,
    /// The colors by their rows, once there are more than [`FEW`]; empty until then.
    by_load: BTreeSet<(usize, Color)>,
}

/// Trying this many colors is quicker than keeping them in order.
const FEW: usize = 8;

impl Greedy {
    pub(super) fn fixed(colors: u32) -> Self {
        Self {
            colors,
            threshold: usize::MAX,
            counts: Vec::new(),
            by_load: BTreeSet::new(),
        }
    }

    pub(super) fn growing(threshold: usize) -> Self {
        Self {
            threshold,
            ..Self::fixed(2)
        }
    }

    /// The color for a row that joins one-color ranges of these sizes.
    #[inline]
    pub(super) fn choose(&self, sizes: &Sizes) -> Color {
        let unused = self.counts.len() as Color;
        if unused < self.colors {
            return unused;
        }
        let best = self.best_in_use(sizes);
        if sizes.of(best) as usize + 1 < self.threshold {
            best
        } else {
            unused
        }
    }

    /// The color with the least size, then the fewest rows, then the lowest number.
    #[inline]
    fn best_in_use(&self, sizes: &Sizes) -> Color {
        // No color has more rows than a `u32` holds, so one number can rank by both.
        let rank = |color, count| u64::from(sizes.of(color)) << 32 | count as u64;
        let mut best = (u64::MAX, 0);
        if self.by_load.is_empty() {
            for (color, &count) in (0..).zip(&self.counts) {
                let next = (rank(color, count), color);
                best = select_unpredictable(next.0 < best.0, next, best);
            }
            return best.1;
        }
        for &(count, color) in &self.by_load {
            best = best.min((rank(color, count), color));
            // No later color can beat this one, so only one color that the row misses is tried.
            if sizes.of(color) == 0 {
                break;
            }
        }
        best.1
    }

    #[inline]
    pub(super) fn commit(&mut self, color: Color) {
        tally(&mut self.counts, color);
        if self.counts.len() > FEW {
            self.reorder(color);
        }
    }

    /// Brings `by_load` up to date, after `color` has got a row.
    fn reorder(&mut self, color: Color) {
        if self.by_load.is_empty() {
            self.by_load.extend(self.counts.iter().copied().zip(0..));
        }
        let count = self.counts[color as usize];
        self.by_load.remove(&(count - 1, color));
        self.by_load.insert((count, color));
    }
}
