//! Endpoints side by side, as a leaf of the tree of loads holds them.

use super::tally::{Coat, Tally};
use super::vector::PerClass;

/// The tint of a cell with two classes or more. Lower tints are places in [`Tally::alone`].
const MIXED: u8 = u8::MAX - 1;
/// Stands for the tint of an endpoint that is tied with the next, and so begins no cell.
pub(super) const TIED: u8 = u8::MAX;

/// An endpoint of a row, and the cell that begins there.
#[derive(Clone, Copy, Debug)]
pub(super) struct Mark {
    /// Twice the row's class, plus 1 at its end.
    step: u8,
    pub(super) tint: u8,
}

impl Mark {
    /// An endpoint whose row is still to come. Its cell's tint is not kept.
    pub(super) const BLANK: Self = Self {
        step: u8::MAX,
        tint: MIXED,
    };

    #[inline]
    pub(super) fn new(class: usize, is_end: bool, tint: u8) -> Self {
        let step = 2 * class as u8 + u8::from(is_end);
        Self { step, tint }
    }
}

/// A walk along the marks of one leaf.
pub(super) struct Walk<const N: usize> {
    /// What the steps so far add up to.
    pub(super) loads: PerClass<N>,
}

impl<const N: usize> Walk<N> {
    /// What each step adds to the loads.
    const STEPS: &'static [PerClass<N>; 256] = &{
        let (mut steps, mut step) = ([PerClass::ZERO; 256], 0);
        while step / 2 < PerClass::<N>::ALL {
            let change = if step % 2 == 0 { 1 } else { -1 };
            steps[step] = PerClass::at([step / 2, PerClass::<N>::ALL], change);
            step += 1;
        }
        steps
    };

    /// What a cell of each tint adds to [`Tally::alone`].
    const TINTS: &'static [PerClass<N>; 256] = &{
        let (mut tints, mut tint) = ([PerClass::ZERO; 256], 0);
        while tint <= PerClass::<N>::ALL {
            tints[tint] = PerClass::at([tint, tint], 1);
            tint += 1;
        }
        tints
    };

    /// A row of `class`.
    #[inline]
    pub(super) fn coat(class: usize) -> Coat<N> {
        Coat::new(class, Self::STEPS[2 * class], Self::TINTS[class])
    }

    /// A walk that has passed these first marks of a leaf.
    #[inline(always)]
    pub(super) fn past(marks: &[Mark]) -> Self {
        let mut loads = PerClass::ZERO;
        for mark in marks {
            loads += Self::STEPS[usize::from(mark.step)];
        }
        Self { loads }
    }

    /// The tally of one cell here.
    #[inline(always)]
    pub(super) fn cell(&self, tint: u8) -> Tally<N> {
        Tally {
            cells: 1,
            weight: self.loads.times(1),
            peak: self.loads,
            alone: Self::TINTS[usize::from(tint)],
        }
    }

    /// Passes the next marks, and returns the tally of their cells.
    #[inline(always)]
    pub(super) fn over(&mut self, marks: &[Mark]) -> Tally<N> {
        // Within a leaf, weights fit in 32 bits.
        let (mut tally, mut weight) = (Tally::NONE, PerClass::ZERO);
        for mark in marks {
            self.loads += Self::STEPS[usize::from(mark.step)];
            if mark.tint != TIED {
                weight += self.loads;
                tally.cells += 1;
                tally.peak = tally.peak.max(self.loads);
                tally.alone += Self::TINTS[usize::from(mark.tint)];
            }
        }
        tally.weight = weight.times(1);
        tally
    }
}

/// The tint of the cell that a new endpoint at `index` would cut in two. Only the far left has no
/// mark before it.
#[inline]
pub(super) fn tint_before<const N: usize>(marks: &[Mark], index: usize) -> u8 {
    marks[..index]
        .last()
        .map_or(PerClass::<N>::ALL as u8, |mark| mark.tint)
}

/// Gives the cells of some marks a row of `class`.
#[inline]
pub(super) fn retint<const N: usize>(marks: &mut [Mark], class: usize) {
    for mark in marks {
        let is_own = [class, PerClass::<N>::ALL].contains(&usize::from(mark.tint));
        mark.tint = if is_own {
            class as u8
        } else {
            mark.tint.max(MIXED)
        };
    }
}
