//! The online rules with proved bounds, for points with respect to wedges.
//!
//! 1. A point above the staircase differs from a point below it, so it is in no one-color wedge.
//! 2. A new minimal point gets a `size` that bounds every one-color wedge that it joins.
//! 3. A displaced point never returns, which pays for looking at it.

mod chains;
mod runs;

pub(crate) use chains::Preference;

use super::exact::Sizes;
use super::staircase::{Landing, Mark, Slot, Staircase, Step};
use crate::collections::Side;
use crate::{Color, Coordinate};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Strategy {
    /// 2 or 3 colors, too few to avoid the border colors.
    Runs(u32),
    Chains(Preference),
}

/// A color for a point that has not been added yet.
#[derive(Clone, Copy)]
pub(super) enum Choice {
    Above(Color),
    Minimal(Slot, Mark),
}

impl Choice {
    pub(super) fn color(&self) -> Color {
        match *self {
            Self::Above(color) | Self::Minimal(_, Mark { color, .. }) => color,
        }
    }

    /// At least the size of any one-color wedge that the point will be in.
    pub(super) fn size(&self) -> u32 {
        match self {
            Self::Above(_) => 0,
            Self::Minimal(_, mark) => mark.size,
        }
    }
}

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
            Strategy::Runs(colors) | Strategy::Chains(Preference::Colors(colors)) => colors,
            Strategy::Chains(Preference::Threshold(_) | Preference::Grow) => 2,
        };
        Self {
            stairs: Staircase::new(),
            strategy,
            palette,
            turn: 0,
        }
    }

    /// What the rule would do with (x, y). `longest` is scratch space.
    #[inline]
    pub(super) fn choose(&mut self, x: &X, y: &Y, longest: &mut Sizes) -> Choice {
        match self.strategy {
            Strategy::Runs(colors) => {
                let mut displaced = runs::Displaced::default();
                match self.stairs.locate(x, y, |step| displaced.push(step.mark)) {
                    Landing::Above(color) => self.other_than(color),
                    Landing::Minimal(slot) => {
                        let borders = self.border_colors(&slot);
                        let run = |side| self.stairs.border_run(&slot, side);
                        Choice::Minimal(slot, displaced.choose(colors, borders, run))
                    }
                }
            }
            Strategy::Chains(preference) => {
                longest.clear();
                match self
                    .stairs
                    .locate(x, y, |step| longest.raise(step.mark.color, step.mark.size))
                {
                    Landing::Above(color) => self.other_than(color),
                    Landing::Minimal(slot) => {
                        Choice::Minimal(slot, preference.choose(longest, self.border_colors(&slot)))
                    }
                }
            }
        }
    }

    /// Adds the point that `choice` was just made for; returns its color and size.
    #[inline]
    pub(super) fn commit(&mut self, x: X, y: Y, choice: Choice) -> (Color, u32) {
        match choice {
            Choice::Above(color) => self.turn = self.after(color),
            Choice::Minimal(slot, mark) => self.stairs.insert(slot, Step { x, y, mark }),
        }
        (choice.color(), choice.size())
    }

    #[inline]
    fn border_colors(&self, slot: &Slot) -> [Option<Color>; 2] {
        [Side::Left, Side::Right].map(|side| self.stairs.border(slot, side).map(|s| s.mark.color))
    }

    fn other_than(&self, color: Color) -> Choice {
        Choice::Above(if self.turn == color {
            self.after(color)
        } else {
            self.turn
        })
    }

    fn after(&self, color: Color) -> Color {
        if color + 1 == self.palette {
            0
        } else {
            color + 1
        }
    }
}
