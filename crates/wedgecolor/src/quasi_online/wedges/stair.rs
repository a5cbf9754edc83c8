//! The state that the kernels for 2 and for 3 colors share.
//!
//! Every point is on the *stair*, *above* it (north-east of a stair point) or *below* it. A point
//! that is not below has *partners*, whose colors will differ from its own. A wedge is *good* if it
//! holds a point and a partner of it. Between arrivals:
//!
//! 1. The stair is an antichain, and so are the points below it.
//! 2. Every wedge that holds a point from above is good.
//! 3. No wedge holds a *crowd* of points from below and none of the stair. A crowd is four points
//!    for 2 colors, and three points for 3.
//!
//! Two neighbors on the stair form a *gap*, which is good if the smallest wedge around them is.
//! `docs/proofs.md` has the proofs.

use super::Antichain;

pub(super) struct Stair<'a> {
    pub(super) steps: Antichain<'a>,
    pub(super) below: Antichain<'a>,
    nearby: Vec<u32>,
}

/// Where a new point has landed.
pub(super) enum Landing {
    /// North-east of this stair point, which is its partner.
    Above(u32),
    OnStair,
    Below,
}

impl<'a> Stair<'a> {
    pub(super) fn new(heights: &'a [u32]) -> Self {
        Self {
            steps: Antichain::new(heights),
            below: Antichain::new(heights),
            nearby: Vec::new(),
        }
    }

    /// Adds a point, and keeps invariants 1 and 2: of two comparable points from below, the higher
    /// one is promoted, and `promoted` is shown it and its partner, the lower one.
    #[inline]
    pub(super) fn land(&mut self, point: u32, mut promoted: impl FnMut(u32, u32)) -> Landing {
        if let Some(step) = self.steps.under(point) {
            return Landing::Above(step);
        }
        // The step "comparable", first with the new point as the higher one, then as the lower.
        if let Some(under) = self.below.under(point) {
            self.promote(point);
            promoted(point, under);
            return Landing::OnStair;
        }
        while let Some(over) = self.below.take_over(point) {
            self.promote(over);
            promoted(over, point);
        }
        self.below.members.insert(point);
        Landing::Below
    }

    /// Moves a point from below onto the stair. The stair points north-east of it are then above.
    #[inline]
    pub(super) fn promote(&mut self, point: u32) {
        self.below.members.remove(point);
        while self.steps.take_over(point).is_some() {}
        self.steps.members.insert(point);
    }

    /// The leftmost crowd of `N` that breaks invariant 3, from left to right. Only the new `point`
    /// can have made one, and only while it is still below.
    #[inline]
    pub(super) fn crowd<const N: usize>(&mut self, point: u32) -> Option<[u32; N]> {
        if !self.below.members.contains(point) {
            return None;
        }
        self.below.members.around(point, N - 1, &mut self.nearby);
        // The last stair point left of the crowd's end is the lowest that its wedge could hold.
        let misses_stair = |crowd: &&[u32; N]| {
            let step = self.steps.members.before(crowd[N - 1]);
            step.is_none_or(|step| self.height(step) > self.height(crowd[0]))
        };
        self.nearby.array_windows().find(misses_stair).copied()
    }

    #[inline]
    pub(super) fn height(&self, point: u32) -> u32 {
        self.steps.heights[point as usize]
    }
}
