//! The paper's two quasi-online algorithms for intervals, and the state that they share.
//!
//! Both go through the rows in order and keep a set of *active* intervals:
//!
//! 1. No active interval contains another, and no point is in three of them.
//! 2. At each point, either the rows so far are bound to have two colors, or they match the active
//!    intervals there one for one, color for color.
//!
//! An active interval may be a union of rows. It stands for the leftmost of them: it has that
//! row's start, by which the row is known here, and will have its color.
//! When a row *retires*, it notes how its color follows from rows that retire later or never. So
//! the notes, read backward, color everything.

mod active;
mod active_set;
mod lengths;
#[cfg(test)]
mod tests;
mod three;
mod two;

pub(super) use three::three_colors;
pub(super) use two::two_colors;
