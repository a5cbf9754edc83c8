//! A set of small numbers with fast neighbors: a bitset under a 64-way tree of summaries.

use std::ops::Range;

/// A set of numbers below a fixed bound. Every operation takes O(log₆₄ bound).
pub(crate) struct BitSet {
    words: Vec<u64>,
    /// The indices of the words that are not zero, if there is more than one word.
    summary: Option<Box<BitSet>>,
}

impl BitSet {
    /// An empty set. Queries may name `bound` itself.
    pub(crate) fn new(bound: usize) -> Self {
        let len = bound / 64 + 1;
        Self {
            words: vec![0; len],
            summary: (len > 1).then(|| Box::new(Self::new(len))),
        }
    }

    /// The set of all numbers below `bound`.
    pub(crate) fn full(bound: usize) -> Self {
        let mut set = Self::new(bound);
        for first in (0..bound).step_by(64) {
            set.insert(first as u32);
            set.words[first / 64] = u64::MAX >> (first + 64).saturating_sub(bound);
        }
        set
    }

    /// Prepares for a query near `value`.
    #[inline]
    pub(crate) fn prefetch(&self, value: u32) {
        let index = value as usize / 64;
        for near in [index.wrapping_sub(2), index + 2] {
            super::prefetch(&self.words, near);
        }
    }

    #[inline]
    pub(crate) fn contains(&self, value: u32) -> bool {
        self.words[value as usize / 64] >> (value % 64) & 1 == 1
    }

    #[inline]
    pub(crate) fn insert(&mut self, value: u32) {
        let word = &mut self.words[value as usize / 64];
        let was_empty = *word == 0;
        *word |= 1 << (value % 64);
        if was_empty && let Some(summary) = &mut self.summary {
            summary.insert(value / 64);
        }
    }

    #[inline]
    pub(crate) fn remove(&mut self, value: u32) {
        let word = &mut self.words[value as usize / 64];
        *word &= !(1 << (value % 64));
        if *word == 0
            && let Some(summary) = &mut self.summary
        {
            summary.remove(value / 64);
        }
    }

    /// The least member that is at least `value`.
    #[inline]
    pub(crate) fn from(&self, value: u32) -> Option<u32> {
        let rest = self.words[value as usize / 64] >> (value % 64);
        if rest != 0 {
            return Some(value + rest.trailing_zeros());
        }
        self.first_after_word(value / 64)
    }

    fn first_after_word(&self, index: u32) -> Option<u32> {
        let index = self.summary.as_ref()?.after(index)?;
        Some(index * 64 + self.words[index as usize].trailing_zeros())
    }

    /// The least member greater than `value`, which is below the bound.
    #[inline]
    pub(crate) fn after(&self, value: u32) -> Option<u32> {
        self.from(value + 1)
    }

    /// The greatest member less than `value`.
    #[inline]
    pub(crate) fn before(&self, value: u32) -> Option<u32> {
        let rest = self.words[value as usize / 64] & ((1 << (value % 64)) - 1);
        if rest != 0 {
            return Some(value / 64 * 64 + rest.ilog2());
        }
        self.last_before_word(value / 64)
    }

    fn last_before_word(&self, index: u32) -> Option<u32> {
        let index = self.summary.as_ref()?.before(index)?;
        Some(index * 64 + self.words[index as usize].ilog2())
    }

    /// The members in ascending order. This looks at every word.
    pub(crate) fn iter(&self) -> impl Iterator<Item = u32> {
        self.words
            .iter()
            .zip((0..).step_by(64))
            .flat_map(|(&word, base)| {
                let nonzero = |rest: u64| (rest != 0).then_some(rest);
                std::iter::successors(nonzero(word), move |&rest| nonzero(rest & (rest - 1)))
                    .map(move |rest| base + rest.trailing_zeros())
            })
    }

    /// Removes the members in `range` for which `keep` does not hold, asking in ascending order.
    #[inline]
    pub(crate) fn retain(&mut self, range: Range<u32>, mut keep: impl FnMut(u32) -> bool) {
        let mut from = range.start;
        while let Some(first) = self.from(from).filter(|&first| first < range.end) {
            let (index, base) = (first as usize / 64, first / 64 * 64);
            from = range.end.min(base + 64);
            let mut word = self.words[index];
            let mut rest = word & u64::MAX << (first - base) & u64::MAX >> (base + 64 - from);
            while rest != 0 {
                let bit = rest.trailing_zeros();
                word ^= u64::from(!keep(base + bit)) << bit;
                rest &= rest - 1;
            }
            self.words[index] = word;
            if word == 0 {
                self.remove(first);
            }
            if from == range.end {
                break;
            }
        }
    }

    /// Fills `out` with `value` and up to `reach` members on each side of it, in order.
    pub(crate) fn around(&self, value: u32, reach: usize, out: &mut Vec<u32>) {
        let walk = |step: fn(&Self, u32) -> Option<u32>| {
            (0..reach).scan(value, move |at, _| {
                step(self, *at).inspect(|&next| *at = next)
            })
        };
        out.clear();
        out.extend(walk(Self::before));
        out.reverse();
        out.push(value);
        out.extend(walk(Self::after));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    #[test]
    fn agrees_with_a_btree() {
        let mut rng = fastrand::Rng::with_seed(2);
        for bound in [1, 63, 64, 65, 4095, 4096, 4097, 300_000] {
            let full = BitSet::full(bound as usize);
            assert!((0..bound).all(|value| full.from(value) == Some(value)));
            assert_eq!(
                (full.from(bound), full.before(bound)),
                (None, Some(bound - 1))
            );

            let (mut set, mut model) = (BitSet::new(bound as usize), BTreeSet::new());
            for _ in 0..3000 {
                let value = rng.u32(..bound);
                assert_eq!(set.after(value), model.range(value + 1..).next().copied());
                assert_eq!(set.before(value), model.range(..value).next_back().copied());
                if let Some(member) = set.from(value).filter(|_| rng.bool()) {
                    set.remove(member);
                    model.remove(&member);
                } else {
                    set.insert(value);
                    model.insert(value);
                }
            }
            assert!(set.iter().eq(model));
        }
    }
}
