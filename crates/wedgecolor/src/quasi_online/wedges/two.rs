//! 2 colors, threshold 9. After Keszegh and Pálvölgyi, *More on decomposing coverings by octants*
//! (arXiv:1503.01669).
//!
//! Each point that is not below has one partner. Three more invariants join those of the
//! [stair](super::stair):
//!
//! 4. No two bad gaps are adjacent.
//! 5. No point from below lies in the box between the two ends of a bad gap.
//! 6. Following partners from any point leads to a point from below, so the pairs form a forest.
//!    From the right end of a bad gap, it leads to a lower point.
//!
//! Then every wedge of 9 points is good.

use super::heights;
use super::stair::{Landing, Stair};
use crate::Color;
use crate::collections::{collected, filled, prefetch_near, upcoming};
use crate::order::Dot;

pub(super) const NO_PARTNER: u32 = u32::MAX;

pub(super) struct Pairing<'a> {
    pub(super) stair: Stair<'a>,
    pub(super) pairs: Pairs,
}

pub(super) struct Pairs {
    pub(super) partners: Vec<u32>,
    /// Places in x whose gap may break invariant 5.
    suspects: Vec<u32>,
}

pub(in crate::quasi_online) fn two_colors(dots: &[Dot]) -> Vec<Color> {
    let heights = heights(dots);
    let mut pairing = Pairing::new(&heights);
    for (time, &[point, _]) in dots.iter().enumerate() {
        let [soon, _] = upcoming(dots, time);
        prefetch_near(&heights, soon as usize);
        prefetch_near(&pairing.pairs.partners, soon as usize);
        pairing.arrive(point);
    }
    let colors = color_forest(&pairing.pairs.partners);
    collected(dots.iter().map(|&[x, _]| colors[x as usize].into()))
}

impl Pairs {
    /// Gives a new stair point its partner. The gaps on both its sides are new.
    fn join(&mut self, step: u32, partner: u32) {
        self.partners[step as usize] = partner;
        self.suspects.extend([step, step + 1]);
    }
}

impl<'a> Pairing<'a> {
    pub(super) fn new(heights: &'a [u32]) -> Self {
        Self {
            stair: Stair::new(heights),
            pairs: Pairs {
                partners: filled(NO_PARTNER, heights.len()),
                suspects: Vec::new(),
            },
        }
    }

    pub(super) fn arrive(&mut self, point: u32) {
        let join = |step, partner| self.pairs.join(step, partner);
        match self.stair.land(point, join) {
            Landing::Above(step) => self.pairs.partners[point as usize] = step,
            Landing::OnStair => {}
            Landing::Below => {
                // It may have landed in the box of a bad gap.
                self.pairs.suspects.push(point);
                // Pairing off a crowd makes a bad gap between two good ones.
                while let Some([a, b, c, d]) = self.stair.crowd(point) {
                    self.promote(b, a);
                    self.promote(c, d);
                }
            }
        }
        // The step "box" restores invariant 5. It makes new gaps, which join the suspects.
        while let Some(place) = self.pairs.suspects.pop() {
            self.fill_box(place);
        }
    }

    fn promote(&mut self, point: u32, partner: u32) {
        self.stair.promote(point);
        self.pairs.join(point, partner);
    }

    /// If the gap at `place` is bad and has a point in its box, splits it there into a bad gap and
    /// a good one.
    fn fill_box(&mut self, place: u32) {
        let stair = &self.stair;
        let steps = &stair.steps.members;
        let Some((left, right)) = steps.before(place).zip(steps.from(place)) else {
            return;
        };
        // The first point from below is the highest one under the box's top.
        let inside = stair.below.members.after(left);
        let Some(inside) = inside.filter(|&p| p < right && stair.height(p) > stair.height(right))
        else {
            return;
        };
        // The gap's wedge holds no point from above, so only its two ends can have a partner in it.
        let holds_partner = |step: u32| {
            let partner = self.pairs.partners[step as usize];
            partner <= right && stair.height(partner) <= stair.height(left)
        };
        if !holds_partner(left) && !holds_partner(right) {
            // By invariant 6 the partners of `right` lead to a point lower than `inside`, so this
            // closes no cycle.
            self.promote(inside, right);
        }
    }
}

/// Gives each point the color opposite to its partner's.
fn color_forest(partners: &[u32]) -> Vec<u8> {
    const UNKNOWN: u8 = 2;
    let mut colors = filled(UNKNOWN, partners.len());
    let mut path = Vec::new();
    for start in 0..partners.len() {
        let mut point = start;
        // Climb to a root or to a point with a color. Only a root keeps the color set on the way
        // up.
        while colors[point] == UNKNOWN {
            colors[point] = (point % 2) as u8;
            if partners[point] != NO_PARTNER {
                path.push(point);
                point = partners[point] as usize;
            }
        }
        debug_assert!(!path.contains(&point), "partners form a forest");
        while let Some(point) = path.pop() {
            colors[point] = 1 - colors[partners[point] as usize];
        }
    }
    colors
}
