//! The contents of all nodes of one kind, in one array.

use crate::collections::memory::{prefetch_run, reserve};

/// A row of equal width for each node, so that a search can fetch a node's contents while it waits
/// for their number. The caller knows how many slots are in use; the rest hold stale copies.
#[derive(Clone)]
pub(super) struct Slots<T> {
    values: Vec<T>,
    width: usize,
}

impl<T: Clone> Slots<T> {
    pub(super) fn new(width: usize) -> Self {
        Self {
            values: Vec::new(),
            width,
        }
    }

    #[inline]
    pub(super) fn get(&self, row: usize, slot: usize) -> &T {
        &self.values[row * self.width + slot]
    }

    #[inline]
    pub(super) fn row(&self, row: usize, len: usize) -> &[T] {
        &self.values[row * self.width..][..len]
    }

    #[inline]
    pub(super) fn row_mut(&mut self, row: usize, len: usize) -> &mut [T] {
        &mut self.values[row * self.width..][..len]
    }

    #[inline]
    pub(super) fn prefetch(&self, row: usize, len: usize) {
        prefetch_run(&self.values, row * self.width, len);
    }

    /// Inserts into a row that has `len` values, and room for another.
    #[inline]
    pub(super) fn insert(&mut self, row: usize, len: usize, slot: usize, value: T) {
        self.make_room(row, len + 1, &value);
        let values = self.row_mut(row, len + 1);
        values[slot..].rotate_right(1);
        values[slot] = value;
    }

    /// Removes from a row that has `len` values.
    #[inline]
    pub(super) fn remove(&mut self, row: usize, len: usize, slot: usize) {
        self.row_mut(row, len)[slot..].rotate_left(1);
    }

    /// Moves the values from `kept` up to `len` of one row to the start of an unused one.
    pub(super) fn split(&mut self, row: usize, len: usize, kept: usize, unused: usize) {
        self.make_room(unused, len - kept, &self.get(row, kept).clone());
        let (from, to) = (row * self.width + kept, unused * self.width);
        for slot in 0..len - kept {
            self.values.swap(from + slot, to + slot);
        }
    }

    /// The last row is only as long as it has to be, so that a small tree stays small.
    #[inline]
    fn make_room(&mut self, row: usize, len: usize, filler: &T) {
        let end = row * self.width + len;
        if self.values.len() < end {
            reserve(&mut self.values, end);
            self.values.resize(end, filler.clone());
        }
    }
}
