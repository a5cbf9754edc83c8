//! What a tree asks of its entries.

/// What a tree holds.
pub(crate) trait Entry: Clone {
    type Key: Clone;
    /// What is known about a run of neighboring entries.
    type Summary: Clone;
    /// The most children of a branch. More make a search shorter, and a long scan slower.
    const FANOUT: usize = 24;

    fn key(&self) -> &Self::Key;
    fn summary(&self) -> Self::Summary;
    /// The summary of one run followed by another.
    fn join(left: Self::Summary, right: Self::Summary) -> Self::Summary;

    /// Adds to the entry's number, if it has one that whole runs change together.
    #[inline]
    fn lift(&mut self, _by: i32) {}

    /// The summary of a run after each of its entries is lifted.
    #[inline]
    fn lifted(summary: Self::Summary, _by: i32) -> Self::Summary {
        summary
    }
}

/// A direction in the order of keys.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    Left,
    Right,
}
