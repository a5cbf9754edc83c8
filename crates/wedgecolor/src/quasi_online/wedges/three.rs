//! 3 colors, threshold 6.
//!
//! One more invariant joins those of the [stair](super::stair):
//!
//! 4. Every gap is good.
//!
//! So a wedge that is not good holds at most one stair point, and two points from below on each
//! side of it. A point has at most two partners, which leaves a third color for it.

use super::heights;
use super::stair::{Landing, Stair};
use crate::Color;
use crate::collections::{filled, prefetch_near, upcoming, with_capacity};
use crate::order::Dot;
use crate::quasi_online::palette::Palette;

/// A point and its partners. If it has only one, that is listed twice.
pub(super) struct Promotion {
    pub(super) point: u32,
    pub(super) partners: [u32; 2],
}

pub(super) struct Promoting<'a> {
    pub(super) stair: Stair<'a>,
    /// In order of time. The partners were still below, so they are promoted later or never.
    pub(super) promotions: Vec<Promotion>,
    /// For each arrival, its partner if it landed above the stair, and else the point itself.
    pub(super) anchors: Vec<u32>,
}

pub(in crate::quasi_online) fn three_colors(dots: &[Dot]) -> Vec<Color> {
    let heights = heights(dots);
    let mut promoting = Promoting::new(&heights);
    for (time, &[point, _]) in dots.iter().enumerate() {
        prefetch_near(&heights, upcoming(dots, time)[0] as usize);
        promoting.arrive(point);
    }
    promoting.into_colors(dots)
}

impl<'a> Promoting<'a> {
    pub(super) fn new(heights: &'a [u32]) -> Self {
        Self {
            stair: Stair::new(heights),
            promotions: Vec::new(),
            anchors: with_capacity(heights.len()),
        }
    }

    #[inline]
    pub(super) fn arrive(&mut self, point: u32) {
        let mut note = |point, partners| self.promotions.push(Promotion { point, partners });
        let mut anchor = point;
        match self.stair.land(point, |step, under| note(step, [under; 2])) {
            Landing::Above(step) => anchor = step,
            Landing::OnStair => {}
            Landing::Below => {
                // The crowd's wedge holds no stair point, so both new gaps reach past the crowd.
                while let Some([left, middle, right]) = self.stair.crowd(point) {
                    self.stair.promote(middle);
                    note(middle, [left, right]);
                }
            }
        }
        self.anchors.push(anchor);
    }

    /// Colors each point after its partners, and returns the colors in order of arrival.
    fn into_colors(self, dots: &[Dot]) -> Vec<Color> {
        let (mut colors, mut palette) = (filled(0_u8, dots.len()), Palette::default());
        // The points that are still below have no partners.
        let below = &self.stair.below.members;
        for point in std::iter::successors(below.from(0), |&point| below.after(point)) {
            colors[point as usize] = palette.take_except(0);
        }
        // Backward in time, both partners of a point have their colors before it.
        for &Promotion { point, partners } in self.promotions.iter().rev() {
            let [first, second] = partners.map(|partner| 1 << colors[partner as usize]);
            colors[point as usize] = palette.take_except(first | second);
        }
        // A point that landed above is nobody's partner. Each anchor makes way for its row's color.
        let mut labels = self.anchors;
        for (label, &[point, _]) in labels.iter_mut().zip(dots) {
            let mut color = colors[*label as usize];
            if *label != point {
                color = palette.take_except(1 << color);
            }
            *label = color.into();
        }
        labels
    }
}
