//! A rule for intervals: one for points, or the one that only intervals have.

use std::cmp::Reverse;

use super::exact::Cells;
use super::planar::{Planar, Recipe};
use super::runs::Runs;
use crate::{Color, Coordinate, Ends};

/// Either way, an interval is given as the point (start, −end).
#[derive(Clone)]
pub(super) enum IntervalRule<T: Coordinate> {
    AsPoints(Planar<T, Reverse<T>, Cells<T>>),
    Runs(Planar<T, Reverse<T>, Cells<T>, Runs<T>>),
}

impl<T: Coordinate> IntervalRule<T> {
    /// With a threshold to `stop` at, it refuses any interval that would break it.
    pub(super) fn new(recipe: Recipe, stop: Option<usize>, ends: Ends) -> Self {
        let cells = || Cells::new(ends);
        match recipe {
            Recipe::Runs { colors } => {
                Self::Runs(Planar::proved(Runs::new(colors, ends), stop, cells))
            }
            _ => Self::AsPoints(Planar::new(recipe, stop, cells)),
        }
    }

    /// As [`Planar::add_if`], for an interval that is not empty.
    #[inline]
    pub(super) fn add_if(
        &mut self,
        start: T,
        end: T,
        accepts: impl FnOnce(Color) -> bool,
    ) -> Option<(Color, u32)> {
        match self {
            Self::AsPoints(rule) => rule.add_if(start, Reverse(end), accepts),
            Self::Runs(rule) => rule.add_if(start, Reverse(end), accepts),
        }
    }
}
