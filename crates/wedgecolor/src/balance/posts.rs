//! Endpoints side by side, as a leaf of the tree of loads holds them: the *posts* between cells.

use super::tally::{Coat, Tally};
use super::vector::PerClass;

/// The tint of a cell with two classes or more. Lower tints are places in [`Tally::alone`].
const MIXED: u8 = u8::MAX - 1;
/// Stands for the tint of an endpoint that is tied with the next, and so begins no cell.
pub(super) const TIED: u8 = u8::MAX;

/// An endpoint of a row, and the cell that begins there.
#[derive(Clone, Copy, Debug)]
pub(super) struct Post {
    /// Twice the row's class, plus 1 at its end.
    step: u8,
    pub(super) tint: u8,
}

impl Post {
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

/// A walk along the posts of one leaf.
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

    /// A walk that has passed these first posts of a leaf.
    #[inline(always)]
    pub(super) fn past(posts: &[Post]) -> Self {
        let mut loads = PerClass::ZERO;
        for post in posts {
            loads += Self::STEPS[usize::from(post.step)];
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

    /// Passes the next posts, and returns the tally of their cells.
    #[inline(always)]
    pub(super) fn over(&mut self, posts: &[Post]) -> Tally<N> {
        // Within a leaf, weights fit in 32 bits.
        let (mut tally, mut weight) = (Tally::NONE, PerClass::ZERO);
        for post in posts {
            self.loads += Self::STEPS[usize::from(post.step)];
            // A tied post changes the loads, but no point lies between it and the next.
            if post.tint != TIED {
                weight += self.loads;
                tally.cells += 1;
                tally.peak = tally.peak.max(self.loads);
                tally.alone += Self::TINTS[usize::from(post.tint)];
            }
        }
        tally.weight = weight.times(1);
        tally
    }
}

/// The tint of the cell that a new endpoint at `index` would cut in two. Only the far left has no
/// post before it.
#[inline]
pub(super) fn tint_before<const N: usize>(posts: &[Post], index: usize) -> u8 {
    posts[..index]
        .last()
        .map_or(PerClass::<N>::ALL as u8, |post| post.tint)
}

/// Gives the cells of some posts a row of `class`.
#[inline]
pub(super) fn retint<const N: usize>(posts: &mut [Post], class: usize) {
    for post in posts {
        let is_own = [class, PerClass::<N>::ALL].contains(&usize::from(post.tint));
        post.tint = if is_own {
            class as u8
        } else {
            // `TIED` is above `MIXED`, and so stays.
            post.tint.max(MIXED)
        };
    }
}
