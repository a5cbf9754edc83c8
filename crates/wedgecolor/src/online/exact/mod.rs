//! The ranges that still lack two colors, kept exactly as rows arrive.
//!
//! The greedy rule chooses by them, and a run with both colors and threshold fixed stops by them.

mod cells;
mod corners;
mod profile;
mod ranges;
mod survivors;

pub(super) use cells::Cells;
pub(super) use corners::Corners;
pub(super) use ranges::{Ranges, Sizes};
