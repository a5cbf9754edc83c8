//! The lowest lane that is free for a whole stretch, without trying the lanes one by one.
//!
//! An *opening* of a lane is the free stretch between two neighbors in it. The lanes are the leaves
//! of a tree, and each node lists the *widest* openings below it: those that lie in no other. A row
//! fits a lane below a node exactly if it fits one of these, so one walk down finds its lane.
//!
//! Openings only shrink. So one that is widest in a node stays so until a row divides it, and it
//! enters each level at most once. A row makes two openings, which gives O(log n log L) amortized
//! time for n rows in L lanes, in any order of arrival.

use std::array;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Bound::{Excluded, Unbounded};

/// The children of a node. More of them save memory, and fewer save time.
const FAN_OUT: usize = 4;

/// The start of each opening, by its end. None lies in another, so starts and ends rise together.
#[derive(Clone)]
struct Openings<C>(BTreeMap<C, C>);

impl<C: Ord + Clone> Openings<C> {
    /// The start and end of the first opening that holds this stretch.
    fn around(&self, start: &C, end: &C) -> Option<(&C, &C)> {
        // Of those that reach far enough, the first one starts earliest.
        let (to, from) = self.0.range(end..).next()?;
        (from <= start).then_some((from, to))
    }

    /// The end and start of the first opening that ends after `reach`.
    fn first_past(&self, reach: &C) -> Option<(&C, &C)> {
        self.0.range((Excluded(reach), Unbounded)).next()
    }

    /// Adds the widest openings of `children` that end after `reach`, up to one that is listed.
    fn refill(&mut self, children: &[Self], reach: &C) {
        let mut firsts: [_; FAN_OUT] = array::from_fn(|child| children[child].first_past(reach));
        // The opening that starts first, and of those ends last, lies in no other.
        while let Some(&(to, from)) = firsts
            .iter()
            .flatten()
            .min_by_key(|(to, from)| (*from, Reverse(*to)))
        {
            // From an opening that was widest already, the list is as it was.
            if self.0.insert(to.clone(), from.clone()).is_some() {
                return;
            }
            // What ends no later lies in it.
            for (first, child) in firsts.iter_mut().zip(children) {
                if first.is_some_and(|(end, _)| end <= to) {
                    *first = child.first_past(to);
                }
            }
        }
    }
}

/// Lanes of half-open stretches, none of them empty.
#[derive(Clone)]
pub(super) struct FirstFit<C> {
    /// The lanes, then each level of nodes. A node exists once all its children do.
    levels: Vec<Vec<Openings<C>>>,
    /// No stretch starts before `least` or ends after `greatest`.
    least: C,
    greatest: C,
    limit: usize,
}

impl<C: Ord + Clone> FirstFit<C> {
    /// No lanes yet. [`take`](Self::take) opens one only while there are fewer than `limit`.
    pub(super) fn new(least: C, greatest: C, limit: Option<u32>) -> Self {
        Self {
            levels: vec![Vec::new()],
            least,
            greatest,
            limit: limit.map_or(usize::MAX, |limit| limit as usize),
        }
    }

    pub(super) fn lanes(&self) -> usize {
        self.levels[0].len()
    }

    /// Puts a stretch into the lowest lane that is free for it, which may be a new one.
    pub(super) fn take(&mut self, start: C, end: C) -> Option<usize> {
        let lane = self.lowest_free(&start, &end);
        if lane == self.lanes() {
            if lane >= self.limit {
                return None;
            }
            self.open();
        }
        self.occupy(lane, start, end);
        Some(lane)
    }

    /// The lowest lane that is free for the stretch, or the number of lanes if none is.
    fn lowest_free(&self, start: &C, end: &C) -> usize {
        let mut node = 0;
        for level in self.levels.iter().rev() {
            // Past the last node of a level come the children that have no parent yet.
            node *= FAN_OUT;
            while node < level.len() && level[node].around(start, end).is_none() {
                node += 1;
            }
        }
        node
    }

    /// Adds an empty lane, and the nodes that it completes.
    pub(super) fn open(&mut self) {
        let whole = BTreeMap::from([(self.greatest.clone(), self.least.clone())]);
        self.levels[0].push(Openings(whole.clone()));
        let mut level = 0;
        while self.levels[level].len().is_multiple_of(FAN_OUT) {
            level += 1;
            if level == self.levels.len() {
                self.levels.push(Vec::new());
            }
            // Every other opening lies in that of the empty lane.
            self.levels[level].push(Openings(whole.clone()));
        }
    }

    /// Puts a stretch into a lane that is free for it.
    pub(super) fn occupy(&mut self, lane: usize, start: C, end: C) {
        let openings = &mut self.levels[0][lane];
        let (from, to) = openings.around(&start, &end).expect("the lane is free");
        let (from, to) = (from.clone(), to.clone());
        // What is left of the opening on each side takes its place.
        if end < to {
            openings.0.insert(to.clone(), end);
        } else {
            openings.0.remove(&to);
        }
        if from < start {
            openings.0.insert(start, from.clone());
        }

        let mut node = lane;
        for level in 1..self.levels.len() {
            node /= FAN_OUT;
            let (below, above) = self.levels.split_at_mut(level);
            let Some(widest) = above[0].get_mut(node) else {
                return;
            };
            // An opening that is not widest here is not widest further up, and hid nothing.
            let mut up_to_it = widest.0.range(..=&to);
            if up_to_it.next_back() != Some((&to, &from)) {
                return;
            }
            let before = up_to_it.next_back();
            let reach = before.map_or(&self.least, |(end, _)| end).clone();
            widest.0.remove(&to);
            widest.refill(&below[level - 1][node * FAN_OUT..][..FAN_OUT], &reach);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    impl FirstFit<u32> {
        /// Each node lists exactly the openings of its children that lie in no other.
        fn sanity_check(&self) {
            for pair in self.levels.windows(2) {
                assert_eq!(pair[1].len(), pair[0].len() / FAN_OUT);
                for (node, children) in pair[1].iter().zip(pair[0].chunks(FAN_OUT)) {
                    let all = || children.iter().flat_map(|child| child.0.clone());
                    let is_widest = |&(to, from): &(u32, u32)| {
                        all().all(|other| other == (to, from) || other.0 < to || other.1 > from)
                    };
                    assert_eq!(node.0, all().filter(is_widest).collect());
                }
            }
        }
    }

    #[test]
    fn nodes_list_the_widest_openings_after_every_step() {
        let mut rng = fastrand::Rng::with_seed(5);
        for (side, longest) in [(4, 3), (30, 8), (200, 150)] {
            let mut fit = FirstFit::new(0, side + longest, None);
            for _ in 0..400 {
                let start = rng.u32(..=side);
                fit.take(start, start + rng.u32(1..=longest));
                fit.sanity_check();
            }
            assert!(fit.levels.len() >= 3);
        }
    }
}
