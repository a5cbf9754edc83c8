//! An even load on a stream of intervals.
//!
//! A color is *harmless* for a row if no point of the row has that color alone. A row takes the
//! lightest harmless color. If there is none it goes to the rule, which sees only such rows. All
//! rows of a one-color point but its first have come from the rule, so the threshold is at most 1
//! above the rule's. `docs/proofs.md` has the details.

use std::cmp::Reverse;

use super::exact::{Cells, Ranges, Sizes};
use super::intervals::IntervalRule;
use super::planar::Recipe;
use crate::balance::{Balancer, Cuts, Offer};
use crate::shapes::Cut;
use crate::{Color, Coordinate, Ends};

/// Balances intervals in any order.
#[derive(Clone)]
pub(super) struct Balanced<T: Coordinate> {
    ends: Ends,
    pub(super) balancer: Balancer<Cuts<Cut<T>>>,
    rule: IntervalRule<T>,
    /// The threshold to stop at, with the real ranges of all rows.
    stop: Option<(usize, Cells<T>)>,
    sizes: Sizes,
}

impl<T: Coordinate> Balanced<T> {
    pub(super) fn new(ends: Ends, colors: u32, recipe: Recipe, stop: Option<usize>) -> Self {
        Self {
            ends,
            balancer: Balancer::new(Cuts::new(), colors, 0),
            rule: IntervalRule::new(recipe, None, ends),
            stop: stop.map(|threshold| (threshold, Cells::new(ends))),
            sizes: Sizes::default(),
        }
    }

    /// Colors a row, unless that breaks the threshold. Also returns an upper bound on the size of
    /// any one-color range that the row is in.
    pub(super) fn add(&mut self, start: T, end: T) -> Option<(Color, u32)> {
        let (row, end) = (self.ends.cuts(&start, &end), Reverse(end));
        let (color, size) = match self.balancer.add(&row, Offer::Harmless) {
            // Any point of the row that has just one color has no other row.
            Some(color) => (color, 1),
            None => {
                let keeps_threshold = |color| {
                    self.stop.as_mut().is_none_or(|(threshold, ranges)| {
                        ranges.survey(&start, &end, &mut self.sizes);
                        self.sizes.of(color) as usize + 1 < *threshold
                    })
                };
                let (color, size) =
                    self.rule
                        .add_if(start.clone(), end.0.clone(), keeps_threshold)?;
                self.balancer.add(&row, Offer::Only(color));
                // The first row at a one-color point may be one that the rule never saw.
                (color, size + 1)
            }
        };
        if let Some((_, ranges)) = &mut self.stop {
            ranges.add(&start, &end, color);
        }
        Some((color, size))
    }
}

/// Gives the same colors to intervals whose starts never fall, and forgets those that have ended.
///
/// From the latest start on, only the class that reaches furthest can be alone anywhere. So some
/// class is always harmless, and the threshold is 2.
#[derive(Clone)]
pub(super) struct BalancedSorted<T: Coordinate> {
    ends: Ends,
    pub(super) balancer: Balancer<Cuts<Cut<T>>>,
    /// The rows that the balancer has, and how many it may have before it forgets.
    rows: Vec<([Cut<T>; 2], Color)>,
    room: usize,
}

impl<T: Coordinate> BalancedSorted<T> {
    const LEAST_ROOM: usize = 15;

    pub(super) fn new(ends: Ends, colors: u32) -> Self {
        Self {
            ends,
            balancer: Balancer::new(Cuts::new(), colors, 0),
            rows: Vec::new(),
            room: Self::LEAST_ROOM,
        }
    }

    pub(super) fn add(&mut self, start: &T, end: &T) -> Color {
        let row = self.ends.cuts(start, end);
        if self.rows.len() == self.room {
            self.forget_before(&row[0]);
        }
        let lightest = self.balancer.add(&row, Offer::Harmless);
        let color = lightest.expect("at most one class is alone ahead");
        self.rows.push((row, color));
        color
    }

    /// Starts over with the rows that reach past `now`. The rows until the next time pay for that.
    fn forget_before(&mut self, now: &Cut<T>) {
        for (_, color) in &self.rows {
            self.balancer.clear(*color);
        }
        self.rows.retain(|([_, end], _)| end > now);
        for (row, color) in &self.rows {
            self.balancer.add(row, Offer::Restored(*color));
        }
        self.room = 4 * self.rows.len() + Self::LEAST_ROOM;
    }
}
