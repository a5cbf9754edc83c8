//! Data structures that know nothing about colors.

mod bitset;
mod fenwick;
mod tree;

pub(crate) use bitset::BitSet;
pub(crate) use fenwick::Fenwick;
pub(crate) use tree::{Cursor, Entry, Side, Tree};

/// How many steps of a loop share one call of [`warm`].
pub(crate) const BATCH: usize = 64;

/// Reads values only to bring them into the cache. A kernel that branches on each random read
/// waits for them one by one; reading a batch ahead lets the waits overlap.
#[inline]
pub(crate) fn warm(values: impl Iterator<Item = u32>) {
    std::hint::black_box(values.fold(0, |all, value| all ^ value));
}
