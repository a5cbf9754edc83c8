//! The rule `runs` for intervals, with which 3 colors keep threshold k on about 1.5^k rows.
//!
//! The [line](line) is divided into bare stretches, runs and forgotten stretches:
//!
//! 1. A point is bare if no row covers it, and forgotten only if it has two colors.
//! 2. A point that has just one color lies in a run of that color, and is in at most as many rows
//!    as the run's *depth*.
//! 3. Give a run of depth d the weight 1 + c/2 + ... + (c/2)^(d - 1), and a bare stretch 0. The
//!    weights, and the rises from each weight to the next, add up to at most twice the rows.
//!
//! `docs/proofs.md` derives the bound from 3. A row adds at most two stretches, which pays for
//! looking at those that it covers.

mod line;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;

use line::{Fill, Line, Reach};

use super::exact::Sizes;
use super::proved::{Choice, Proved};
use crate::collections::Side;
use crate::{Color, Coordinate, Ends};

/// So many rows prefer the color with the most runs, and so never make a run of depth 3 with 3
/// colors. Later rows do not, or rows that overlap nothing would all get one color.
const OPENING: u32 = 10;

#[derive(Clone)]
pub(super) struct Runs<T: Coordinate> {
    ends: Ends,
    colors: u32,
    line: Line<T>,
    /// How many rows of the [`OPENING`] are still to come.
    opening: u32,
    /// Colors that are equally good are taken in turn, to even out the totals.
    turn: Color,
}

impl<T: Coordinate> Runs<T> {
    pub(super) fn new(colors: u32, ends: Ends) -> Self {
        Self {
            ends,
            colors,
            line: Line::new(),
            opening: OPENING,
            turn: 0,
        }
    }

    /// Finds the deepest run of each color that the row meets. Returns whether it meets them all.
    #[inline]
    fn meets_every_color(&self, deepest: &mut Sizes) -> bool {
        deepest.clear();
        let mut colors = 0;
        for fill in self.line.met() {
            if let &Fill::Run { color, depth } = fill {
                colors += u32::from(deepest.of(color) == 0);
                deepest.raise(color, depth);
            }
        }
        colors == self.colors
    }

    /// The color whose deepest run under the row is shallowest. The proof needs the first
    /// tie-break. Given that, the next two put off runs of depth 2 and 3 as long as any could.
    fn shallowest(&self, reach: &Reach<T>, deepest: &Sizes) -> Option<Color> {
        let protruding = [Side::Left, Side::Right].map(|side| self.line.protruding(reach, side));
        (0..self.colors).min_by_key(|&color| {
            let depth = deepest.of(color);
            let (mut sticks_out, mut leans_on_deeper) = (false, false);
            for (fill, depth_beyond) in protruding.into_iter().flatten() {
                // Only a deepest run of the color counts. Should others stick out at both ends, the
                // proof needs them to be strictly deeper.
                if fill == (Fill::Run { color, depth }) {
                    sticks_out = true;
                    leans_on_deeper |= depth_beyond > depth;
                }
            }
            (depth, !sticks_out, !leans_on_deeper, self.rank(color))
        })
    }

    /// The last tie-break: the most runs in the opening, and later the wait for the color's turn.
    fn rank(&self, color: Color) -> u32 {
        if self.opening > 0 {
            u32::MAX - self.line.runs_of(color)
        } else {
            (color + self.colors - self.turn) % self.colors
        }
    }

    /// The next color in turn that has no run under the row.
    #[inline]
    fn next_in_turn(&self, deepest: &Sizes) -> Option<Color> {
        let mut in_turn = (self.turn..self.colors).chain(0..self.turn);
        in_turn.find(|&color| deepest.of(color) == 0)
    }
}

impl<T: Coordinate> Proved<T, Reverse<T>> for Runs<T> {
    type Spot = Reach<T>;

    #[inline]
    fn choose(&mut self, start: &T, end: &Reverse<T>, deepest: &mut Sizes) -> Choice<Reach<T>> {
        let reach = self.line.survey(self.ends.cuts(start, &end.0));
        let meets_every_color = self.meets_every_color(deepest);
        // In a color that it misses, and over no bare point, the row makes no run grow.
        let builds = meets_every_color || self.line.met().contains(&Fill::Bare);
        let color = if meets_every_color {
            self.shallowest(&reach, deepest)
        } else if builds && self.opening > 0 {
            // The lowest color wins a tie, so no higher one has a run yet.
            let missed = (0..self.colors.min(OPENING)).filter(|&color| deepest.of(color) == 0);
            missed.min_by_key(|&color| self.rank(color))
        } else {
            self.next_in_turn(deepest)
        };
        let color = color.expect("some color is the least deep");
        Choice {
            color,
            // This is the depth of the run that the row makes, which invariant 2 needs to bound its
            // points.
            size: deepest.of(color) + u32::from(builds),
            spot: reach,
        }
    }

    #[inline]
    fn commit(&mut self, _: T, _: Reverse<T>, choice: Choice<Reach<T>>) {
        let Choice { color, size, spot } = choice;
        self.line.cover(spot, color, size);
        self.opening = self.opening.saturating_sub(1);
        self.turn = (color + 1) % self.colors;
    }
}
