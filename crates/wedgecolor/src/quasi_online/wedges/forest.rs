//! 2 colors, threshold 9. After Keszegh and Pálvölgyi, *More on decomposing coverings by octants*
//! (arXiv:1503.01669).
//!
//! Every point is on the *stair*, *above* it (north-east of a stair point) or *below* it. Between
//! arrivals:
//!
//! 1. The stair is an antichain, and so are the points below it.
//! 2. Each point that is not below has a *partner*, whose color will differ from its own.
//! 3. No wedge holds four points from below and none of the stair.
//! 4. If a point from below lies in the box between two neighbors on the stair, the smallest wedge
//!    around the two holds a pair of partners.
//!
//! Then every wedge of 9 points holds a pair of partners, and the pairs form a forest.

use super::{Antichain, heights};
use crate::Color;
use crate::collections::{collected, filled, prefetch_near, upcoming};
use crate::order::Dot;

const NO_PARTNER: u32 = u32::MAX;

struct Kernel<'a> {
    heights: &'a [u32],
    stair: Antichain<'a>,
    below: Antichain<'a>,
    partners: Vec<u32>,
    /// Places in x where the box of invariant 4 may have changed.
    suspects: Vec<u32>,
    nearby: Vec<u32>,
}

pub(in crate::quasi_online) fn two_colors(dots: &[Dot]) -> Vec<Color> {
    let heights = heights(dots);
    let mut kernel = Kernel {
        heights: &heights,
        stair: Antichain::new(&heights),
        below: Antichain::new(&heights),
        partners: filled(NO_PARTNER, dots.len()),
        suspects: Vec::new(),
        nearby: Vec::new(),
    };
    for (time, &[point, _]) in dots.iter().enumerate() {
        let [soon, _] = upcoming(dots, time);
        prefetch_near(&heights, soon as usize);
        prefetch_near(&kernel.partners, soon as usize);
        kernel.arrive(point);
    }
    let colors = color_forest(&kernel.partners);
    collected(dots.iter().map(|&[x, _]| colors[x as usize].into()))
}

impl Kernel<'_> {
    fn arrive(&mut self, point: u32) {
        if let Some(under) = self.stair.under(point) {
            self.partners[point as usize] = under;
            return;
        }
        if let Some(under) = self.below.under(point) {
            self.promote(point, under);
        } else {
            while let Some(over) = self.below.take_over(point) {
                self.promote(over, point);
            }
            self.below.members.insert(point);
            self.suspects.push(point);
            while self.below.members.contains(point) && self.pair_off_four(point) {}
        }
        while let Some(place) = self.suspects.pop() {
            self.fill_box(place);
        }
    }

    /// Gives a point its partner and puts it on the stair.
    fn promote(&mut self, point: u32, partner: u32) {
        self.partners[point as usize] = partner;
        self.below.members.remove(point);
        while self.stair.take_over(point).is_some() {}
        self.stair.members.insert(point);
        self.suspects.extend([point, point + 1]);
    }

    /// Restores invariant 3 for one wedge around `point`, if any breaks it.
    fn pair_off_four(&mut self, point: u32) -> bool {
        self.below.members.around(point, 3, &mut self.nearby);
        let misses_stair = |&&[first, .., last]: &&[u32; 4]| {
            self.stair
                .members
                .before(last)
                .is_none_or(|step| self.height(step) > self.height(first))
        };
        let Some(&[a, b, c, d]) = self.nearby.array_windows().find(misses_stair) else {
            return false;
        };
        self.promote(b, a);
        self.promote(c, d);
        true
    }

    /// Restores invariant 4 for the last stair point before `place` and the next one.
    fn fill_box(&mut self, place: u32) {
        let steps = &self.stair.members;
        let Some((left, right)) = steps.before(place).zip(steps.from(place)) else {
            return;
        };
        // The first point from below is the highest one under the box's top.
        let inside = self.below.members.after(left);
        let Some(inside) = inside.filter(|&p| p < right && self.height(p) > self.height(right))
        else {
            return;
        };
        // The wedge holds no point from above, so any pair in it has `left` or `right` in it.
        let holds_partner = |step: u32| {
            let partner = self.partners[step as usize];
            partner <= right && self.height(partner) <= self.height(left)
        };
        if !holds_partner(left) && !holds_partner(right) {
            self.promote(inside, right);
        }
    }

    fn height(&self, point: u32) -> u32 {
        self.heights[point as usize]
    }
}

/// Gives each point the color opposite to its partner's.
fn color_forest(partners: &[u32]) -> Vec<u8> {
    const UNKNOWN: u8 = 2;
    let mut colors = filled(UNKNOWN, partners.len());
    let mut path = Vec::new();
    for start in 0..partners.len() {
        let mut point = start;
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
