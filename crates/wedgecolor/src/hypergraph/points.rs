//! The edges of points with respect to wedges, as the points arrive.
//!
//! An edge is listed once: when its last points arrive, from the leftmost of those, its *seed*. The
//! apex starts at the seed and moves right, with the points to its left stacked by y.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::listing::{Listing, Site, Stacked};
use crate::Error;

const ABSENT: u32 = u32::MAX;

pub(super) fn list(mut sites: Vec<Site>, listing: &mut Listing) -> Result<(), Error> {
    sites.sort_unstable();
    let mut arrivals: Vec<usize> = (0..sites.len()).collect();
    arrivals.sort_by_key(|&slot| sites[slot].time);
    let mut present = Present::new(&sites);
    for together in arrivals.chunk_by(|&a, &b| sites[a].time == sites[b].time) {
        for &slot in together {
            present.insert(slot);
        }
        let mut roof = ABSENT;
        for seed in together.iter().map(|&slot| sites[slot]) {
            // A wedge that reaches the roof holds an earlier seed, and was listed from that.
            if seed.at[1] < roof {
                list_from(seed, roof, &present, listing)?;
                roof = seed.at[1];
            }
        }
    }
    Ok(())
}

/// Lists the wedges that hold `seed` and stay below `roof`.
fn list_from(
    seed: Site,
    mut roof: u32,
    present: &Present,
    listing: &mut Listing,
) -> Result<(), Error> {
    let ([x, y], wanted) = (seed.at, listing.wanted);
    let mut end = present.end_of(x);
    let (mut stack, mut older) = (Vec::new(), 0);
    for slot in present.upward(end, roof) {
        let entry = present.entry(slot);
        if !wanted.admits(&stack, entry) {
            break;
        }
        stack.push(entry);
        older += usize::from(entry.level <= y && present.sites[slot].time < seed.time);
        if older == wanted.enough {
            // Every wedge around the seed contains an earlier edge that is large enough.
            return Ok(());
        }
    }
    // Cuts below this level miss the seed, or were listed before the apex last moved.
    let mut changed = y;
    while let Some(top) = stack.last().filter(|top| top.level >= y) {
        if stack.len() >= wanted.enough {
            // The stack is large enough, so a point above its top can be in no minimal edge from
            // here on.
            roof = top.level + 1;
        }
        listing.cuts(&stack, changed)?;
        let Some(first) = present.next_below(end, roof) else {
            break;
        };
        // The apex passes all points of one x at once.
        end = present.end_of(present.sites[first].at[0]);
        let column = std::iter::successors(Some(first), |slot| present.next_below(slot + 1, roof));
        stack.extend(
            column
                .take_while(|&slot| slot < end)
                .map(|slot| present.entry(slot)),
        );
        stack.sort_by_key(|entry| entry.level);
        // The new points may have brought the stack to its size at a lower level.
        if let Some(&Stacked { level, .. }) = stack.get(wanted.enough - 1) {
            stack.truncate(stack.partition_point(|entry| entry.level <= level));
        }
        // Slots of one x rise in y, so `first` is the lowest of the new points.
        changed = y.max(present.entry(first).level);
    }
    Ok(())
}

/// The points that have arrived. Each has a slot in order of (x, y), under a tree of least y.
struct Present<'a> {
    sites: &'a [Site],
    leaves: usize,
    lowest: Vec<u32>,
}

impl<'a> Present<'a> {
    fn new(sites: &'a [Site]) -> Self {
        // One spare leaf lets a search begin just past the last slot.
        let leaves = (sites.len() + 1).next_power_of_two();
        Self {
            sites,
            leaves,
            lowest: vec![ABSENT; 2 * leaves],
        }
    }

    fn insert(&mut self, slot: usize) {
        let (mut node, y) = (self.leaves + slot, self.sites[slot].at[1]);
        while node > 0 && y < self.lowest[node] {
            self.lowest[node] = y;
            node /= 2;
        }
    }

    fn entry(&self, slot: usize) -> Stacked {
        Stacked {
            level: self.sites[slot].at[1],
            row: self.sites[slot].row,
        }
    }

    /// The first slot to the right of `x`.
    fn end_of(&self, x: u32) -> usize {
        self.sites.partition_point(|site| site.at[0] <= x)
    }

    /// The first slot from `slot` on with a point below `roof`.
    fn next_below(&self, slot: usize, roof: u32) -> Option<usize> {
        let mut node = self.leaves + slot;
        while self.lowest[node] >= roof {
            // Up past every right child, then over to the right.
            node = (node >> node.trailing_ones()) + 1;
            if node == 1 {
                return None;
            }
        }
        while node < self.leaves {
            node = 2 * node + usize::from(self.lowest[2 * node] >= roof);
        }
        Some(node - self.leaves)
    }

    /// The slots before `end` with a point below `roof`, lowest first.
    fn upward(&self, end: usize, roof: u32) -> impl Iterator<Item = usize> {
        let keyed = |node: usize| (Reverse(self.lowest[node]), node);
        let path = std::iter::successors(Some(self.leaves + end), |node| Some(node / 2));
        // The left siblings along the path from `end` cover exactly the slots before it.
        let left_siblings = path
            .take_while(|&node| node > 1)
            .filter(|node| node % 2 == 1);
        let mut subtrees: BinaryHeap<_> = left_siblings.map(|node| keyed(node - 1)).collect();
        std::iter::from_fn(move || {
            let (Reverse(y), mut node) = subtrees.pop().filter(|&(Reverse(y), _)| y < roof)?;
            while node < self.leaves {
                // Follow the lowest point down, and leave each other half for later.
                node = 2 * node + usize::from(self.lowest[2 * node] != y);
                subtrees.push(keyed(node ^ 1));
            }
            Some(node - self.leaves)
        })
    }
}
