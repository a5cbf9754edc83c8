//! The greedy choice: the smallest one-color range, then the least used color.

use std::collections::BTreeSet;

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
    by_load: BTreeSet<(usize, Color)>,
}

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

    /// The color for a row that joins one-color ranges of these sizes. The search ends at the first
    /// color that has none.
    pub(super) fn choose(&self, sizes: &Sizes) -> Color {
        let unused = self.counts.len() as Color;
        if unused < self.colors {
            return unused;
        }
        let (mut least, mut best) = (u32::MAX, unused);
        for &(_, color) in &self.by_load {
            if sizes.of(color) < least {
                (least, best) = (sizes.of(color), color);
            }
            if least == 0 {
                break;
            }
        }
        if least as usize + 1 < self.threshold {
            best
        } else {
            unused
        }
    }

    pub(super) fn commit(&mut self, color: Color) {
        tally(&mut self.counts, color);
        let count = self.counts[color as usize];
        self.by_load.remove(&(count - 1, color));
        self.by_load.insert((count, color));
    }
}
