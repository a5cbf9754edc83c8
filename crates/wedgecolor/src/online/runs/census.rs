//! How many runs each color has.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use crate::Color;

#[derive(Clone, Default)]
pub(super) struct Census {
    /// The runs of each color, up to the highest that has had one.
    runs: Vec<u32>,
    /// Those colors, with the most runs first, and then by number.
    ranking: BTreeSet<(Reverse<u32>, Color)>,
}

impl Census {
    pub(super) fn of(&self, color: Color) -> u32 {
        self.runs.get(color as usize).copied().unwrap_or(0)
    }

    /// Of the colors that are `allowed`, the lowest with the most runs.
    #[inline]
    pub(super) fn commonest(&self, allowed: impl Fn(Color) -> bool) -> Option<Color> {
        let ranked = self.ranking.iter().map(|&(_, color)| color);
        let unused = self.runs.len() as Color;
        ranked.chain([unused]).find(|&color| allowed(color))
    }

    /// Counts a new run. Colors get their first one in order.
    #[inline]
    pub(super) fn add(&mut self, color: Color) {
        if color as usize == self.runs.len() {
            self.runs.push(0);
        }
        self.set(color, self.of(color) + 1);
    }

    #[inline]
    pub(super) fn remove(&mut self, color: Color) {
        self.set(color, self.of(color) - 1);
    }

    #[inline]
    fn set(&mut self, color: Color, runs: u32) {
        let before = std::mem::replace(&mut self.runs[color as usize], runs);
        self.ranking.remove(&(Reverse(before), color));
        self.ranking.insert((Reverse(runs), color));
    }
}
