//! Counts with prefix sums.

use crate::collections::zeroed;

/// A multiset of numbers below a fixed bound. Every operation takes O(log bound).
pub(crate) struct Fenwick(Vec<u32>);

impl Fenwick {
    pub(crate) fn new(bound: usize) -> Self {
        Self(zeroed(bound))
    }

    /// Changes how often `value` occurs.
    pub(crate) fn add(&mut self, value: u32, change: i32) {
        let mut node = value as usize;
        while let Some(count) = self.0.get_mut(node) {
            *count = count.wrapping_add_signed(change);
            node |= node + 1;
        }
    }

    /// How many members are less than `value`, which is at most the bound.
    pub(crate) fn below(&self, value: u32) -> u32 {
        let (mut end, mut total) = (value as usize, 0);
        while end > 0 {
            total += self.0[end - 1];
            end &= end - 1;
        }
        total
    }
}
