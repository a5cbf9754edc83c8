//! The online rules with proved bounds, for points with respect to wedges.
//!
//! 1. A point above the staircase differs from a point below it, so it is in no one-color wedge.
//! 2. A new minimal point gets a `size` that bounds every one-color wedge that it joins.
//! 3. A displaced point never returns, which pays for looking at it.

mod chains;
mod figures;
#[cfg(test)]
mod tests;

pub(crate) use chains::Preference;

use super::exact::Sizes;
use super::proved::{Choice, Proved};
use super::staircase::{Landing, Mark, Slot, Staircase, Step};
use crate::collections::Side;
use crate::{Color, Coordinate};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Strategy {
    /// 2 or 3 colors, too few to avoid the border colors.
    Figures(u32),
    Chains(Preference),
}

/// Where a new point goes on the staircase and what it leaves there, if it is minimal.
type Spot = Option<(Slot, Mark)>;

#[derive(Clone)]
pub(super) struct Bounded<X: Coordinate, Y: Coordinate> {
    stairs: Staircase<X, Y>,
    strategy: Strategy,
    /// Points above the staircase take the colors below `palette` in turn, to even out the totals.
    palette: u32,
    turn: Color,
}

impl<X: Coordinate, Y: Coordinate> Bounded<X, Y> {
    pub(super) fn new(strategy: Strategy) -> Self {
        let palette = match strategy {
            Strategy::Figures(colors) | Strategy::Chains(Preference::Colors(colors)) => colors,
            // Where colors are added as needed, a point above the staircase must not bring in one.
            Strategy::Chains(Preference::Threshold(_) | Preference::Grow) => 2,
        };
        Self {
            stairs: Staircase::new(),
            strategy,
            palette,
            turn: 0,
        }
    }

    #[inline]
    fn border_colors(&self, slot: &Slot) -> [Option<Color>; 2] {
        [Side::Left, Side::Right].map(|side| self.stairs.border(slot, side).map(|s| s.mark.color))
    }

    /// The next color in turn for a point above one of `color`.
    fn above(&self, color: Color) -> Choice<Spot> {
        let is_taken = self.turn == color;
        Choice {
            color: if is_taken {
                self.after(color)
            } else {
                self.turn
            },
            // Invariant 1: there is no one-color wedge to bound.
            size: 0,
            spot: None,
        }
    }

    fn after(&self, color: Color) -> Color {
        if color + 1 == self.palette {
            0
        } else {
            color + 1
        }
    }
}

impl<X: Coordinate, Y: Coordinate> Proved<X, Y> for Bounded<X, Y> {
    type Spot = Spot;

    #[inline]
    fn choose(&mut self, x: &X, y: &Y, longest: &mut Sizes) -> Choice<Spot> {
        let (slot, mark) = match self.strategy {
            Strategy::Figures(colors) => {
                let mut displaced = figures::Displaced::default();
                let slot = match self.stairs.locate(x, y, |step| displaced.push(step.mark)) {
                    Landing::Above(color) => return self.above(color),
                    Landing::Minimal(slot) => slot,
                };
                let borders = self.border_colors(&slot);
                // A border run takes a scan of the tree, so it is fetched only if it can matter.
                let run = |side| self.stairs.border_run(&slot, side);
                (slot, displaced.choose(colors, borders, run))
            }
            Strategy::Chains(preference) => {
                longest.clear();
                let note = |step: &Step<X, Y>| longest.raise(step.mark.color, step.mark.size);
                let slot = match self.stairs.locate(x, y, note) {
                    Landing::Above(color) => return self.above(color),
                    Landing::Minimal(slot) => slot,
                };
                (slot, preference.choose(longest, self.border_colors(&slot)))
            }
        };
        Choice {
            color: mark.color,
            size: mark.size,
            spot: Some((slot, mark)),
        }
    }

    #[inline]
    fn commit(&mut self, x: X, y: Y, choice: Choice<Spot>) {
        match choice.spot {
            Some((slot, mark)) => self.stairs.insert(slot, Step { x, y, mark }),
            // A point above the staircase is never minimal again, so it is not stored.
            None => self.turn = self.after(choice.color),
        }
    }
}
