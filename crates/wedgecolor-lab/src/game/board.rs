//! The link between positions and rows with real coordinates.

use std::fmt::Debug;
use std::ops::Range;

use super::tally::Tallied;

/// A colored row: (start, end) or (x, y). No two rows share a coordinate.
#[derive(Clone, Copy, Debug)]
pub(super) struct Row {
    pub at: [i64; 2],
    pub color: u8,
}

/// A position of a game whose coordinates lie strictly between 0 and `span`.
pub(super) trait Board: Tallied + Debug + PartialEq {
    /// The most pieces into which one row cuts a stretch between two coordinates.
    const PIECES: i64;

    /// The position that `rows` leave.
    fn of(rows: &[Row], span: i64) -> Self;

    /// Coordinates for a move in that position, or `None` if no whole number fits.
    fn locate(rows: &[Row], span: i64, place: Self::Move) -> Option<[i64; 2]>;
}

/// The point `part` of `parts` of the way along `stretch`, if it is strictly inside.
pub(super) fn cut(stretch: &Range<i64>, part: i64, parts: i64) -> Option<i64> {
    let step = (stretch.end - stretch.start) / parts;
    (step > 0).then_some(stretch.start + part * step)
}
