//! The minimal points of a growing set: those with no other point to their south-west.
//!
//! From left to right, x rises and y falls, both strictly. Of two equal points the earlier stays.

use crate::collections::{Cursor, Entry, Side, Tree};
use crate::{Color, Coordinate};

/// What the rules remember about a minimal point.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    pub(super) color: Color,
    /// No one-color wedge in which this point is the latest has more points.
    pub(super) size: u32,
    /// No one-color wedge has more points among this one and those buried under it.
    pub(super) weight: u32,
}

impl Mark {
    /// The mark of two neighboring stretches of one color, taken together.
    #[inline]
    pub(super) fn join(self, other: Self) -> Self {
        Self {
            size: self.size.max(other.size),
            weight: self.weight + other.weight,
            ..self
        }
    }
}

#[derive(Clone)]
pub(super) struct Step<X, Y> {
    pub(super) x: X,
    pub(super) y: Y,
    pub(super) mark: Mark,
}

impl<X: Coordinate, Y: Coordinate> Entry for Step<X, Y> {
    type Key = X;
    /// The joint mark, if all steps have one color.
    type Summary = Option<Mark>;
    const FANOUT: usize = 128;

    #[inline]
    fn key(&self) -> &X {
        &self.x
    }

    #[inline]
    fn summary(&self) -> Option<Mark> {
        Some(self.mark)
    }

    #[inline]
    fn join(left: Option<Mark>, right: Option<Mark>) -> Option<Mark> {
        let (left, right) = left.zip(right)?;
        (left.color == right.color).then(|| left.join(right))
    }
}

/// Where a new minimal point goes.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    gap: Cursor,
    displaced: usize,
    /// Its neighbors once it is on the staircase, by [`Side`].
    borders: [Option<Cursor>; 2],
}

pub(super) enum Landing {
    /// A minimal point of this color is in every wedge that holds the new one.
    Above(Color),
    Minimal(Slot),
}

#[derive(Clone)]
pub(super) struct Staircase<X: Coordinate, Y: Coordinate> {
    steps: Tree<Step<X, Y>>,
}

impl<X: Coordinate, Y: Coordinate> Staircase<X, Y> {
    pub(super) fn new() -> Self {
        Self { steps: Tree::new() }
    }

    /// Finds where (x, y) lands, and shows `displace` the steps to its north-east, left to right.
    #[inline]
    pub(super) fn locate(&self, x: &X, y: &Y, mut displace: impl FnMut(&Step<X, Y>)) -> Landing {
        let gap = self.steps.seek(|other| other < x);
        let (left, mut right) = (self.steps.left_of(gap), self.steps.entry_at(gap));
        let above = |at: Option<Cursor>| {
            at.map(|at| self.steps.get(at))
                .filter(|step| step.x <= *x && step.y <= *y)
        };
        // Of the steps further left, the nearest is the lowest. One on the right can be under the
        // point only by sharing its x.
        if let Some(step) = above(left).or_else(|| above(right)) {
            return Landing::Above(step.mark.color);
        }
        let mut displaced = 0;
        // The steps fall, so those to the north-east are the next few.
        while let Some(at) = right.filter(|&at| self.steps.get(at).y >= *y) {
            displace(self.steps.get(at));
            displaced += 1;
            right = self.steps.right_of(at);
        }
        Landing::Minimal(Slot {
            gap,
            displaced,
            borders: [left, right],
        })
    }

    /// The new point's neighbor on one side.
    #[inline]
    pub(super) fn border(&self, slot: &Slot, side: Side) -> Option<&Step<X, Y>> {
        slot.borders[side as usize].map(|at| self.steps.get(at))
    }

    /// The joint mark of that neighbor and the steps beyond it, as far as they have its color.
    pub(super) fn border_run(&mut self, slot: &Slot, side: Side) -> Option<Mark> {
        let from = slot.borders[side as usize]?;
        // The scan begins with the neighbor itself, so the run starts out empty in its color.
        let mut run = Mark {
            size: 0,
            weight: 0,
            ..self.steps.get(from).mark
        };
        // A subtree of one color joins in a single step, which keeps a long run at O(log n).
        self.steps.scan(from, side, |&more| {
            Step::<X, Y>::join(Some(run), more)
                .map(|longer| run = longer)
                .is_some()
        });
        Some(run)
    }

    /// The lowest step left of `x`, or the lowest of all.
    pub(super) fn lowest_before(&self, x: Option<&X>) -> Option<&Step<X, Y>> {
        let gap = self.steps.seek(|other| x.is_none_or(|x| other < x));
        self.steps.left_of(gap).map(|at| self.steps.get(at))
    }

    /// Puts a point in the slot that was found for it, and drops the steps that it displaces.
    #[inline]
    pub(super) fn insert(&mut self, slot: Slot, step: Step<X, Y>) {
        let at = self.steps.insert(slot.gap, step);
        for _ in 0..slot.displaced {
            self.steps
                .remove(self.steps.right_of(at).expect("a displaced step follows"));
        }
    }
}
