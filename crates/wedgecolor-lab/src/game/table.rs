//! The transposition table: what is known so far about the value of each position.

use rustc_hash::FxHashMap;
use xxhash_rust::xxh3::xxh3_128;

use super::budget::{Budget, Limit};

/// A 112-bit fingerprint of a position. With its [`Known`] it fills 16 bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Key([u8; 14]);

impl Key {
    pub fn of(bytes: &[u8]) -> Self {
        let [kept @ .., _, _] = xxh3_128(bytes).to_le_bytes();
        Self(kept)
    }
}

/// Bounds on the number of rows that the adversary still needs.
#[derive(Clone, Copy, Debug)]
pub(super) struct Known {
    pub at_least: u8,
    pub at_most: u8,
}

impl Known {
    pub const NOTHING: Self = Self {
        at_least: 1,
        at_most: u8::MAX,
    };

    /// Whether `rows` rows are enough, if the bounds settle that.
    pub fn settles(self, rows: u8) -> Option<bool> {
        (rows < self.at_least || rows >= self.at_most).then_some(rows >= self.at_most)
    }
}

#[derive(Default)]
pub(super) struct Table(FxHashMap<Key, Known>);

impl Table {
    pub fn get(&self, key: Key) -> Known {
        self.0.get(&key).copied().unwrap_or(Known::NOTHING)
    }

    /// Notes whether the adversary wins within `rows` rows.
    pub fn record(
        &mut self,
        key: Key,
        rows: u8,
        wins: bool,
        budget: &mut Budget,
    ) -> Result<(), Limit> {
        if self.0.len() == self.0.capacity() {
            self.grow(budget)?;
        }
        let known = self.0.entry(key).or_insert(Known::NOTHING);
        if wins {
            known.at_most = known.at_most.min(rows);
        } else {
            known.at_least = known.at_least.max(rows + 1);
        }
        Ok(())
    }

    /// Doubles the table. The old and the new one are both in memory for a moment.
    fn grow(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        // A map fills 7 of every 8 slots, and keeps one byte of its own for each.
        let bytes = self.0.capacity() / 7 * 8 * (size_of::<(Key, Known)>() + 1);
        budget.allocate(2 * bytes)?;
        self.0.try_reserve(1).map_err(|_| Limit::Memory)?;
        budget.release(bytes);
        Ok(())
    }
}
