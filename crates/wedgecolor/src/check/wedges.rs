//! The largest one-color wedge of points. `Largest::at` holds its apex.
//!
//! 1. The *mixed region* holds the apexes whose closed wedge has two colors. It is a union of
//!    north-east quadrants, and each coloring adds O(1) of them, amortized.
//! 2. The largest wedges that lack two colors have their apexes in the notches of its outline. Such
//!    a wedge only gains points until its notch is covered, so that is when it is counted.
//! 3. Points in the mixed region are forgotten. Then none lies north-east of a notch, and a count
//!    in x less a count in y gives the size of its wedge.

#[cfg(test)]
mod tests;

use super::Largest;
use super::timeline::{NEVER, Timeline};
use crate::Color;
use crate::collections::{BitSet, Fenwick, zeroed};
use crate::order::{ascending, inverse};

pub(super) fn largest(
    xs: &[u32],
    ys: &[u32],
    labels: &[Color],
    timeline: &Timeline<'_>,
) -> Largest {
    let mut regions = Regions::new(xs, ys);
    timeline.replay(labels, |moment| {
        // Colors go first: a notch that is covered at this time must be counted without the points
        // that arrive then.
        for row in moment.colored.iter().map(|&row| row as usize) {
            regions.color(xs[row], ys[row], labels[row], moment.time);
        }
        for row in moment.arrived.iter().map(|&row| row as usize) {
            regions.arrive(row);
        }
    });
    // The notches that were never covered are at their largest now.
    regions.count_notches(0, 0, NEVER);
    regions.largest
}

/// The corners of a union of north-east quadrants, by x.
struct Outline {
    xs: BitSet,
    ys: Vec<u32>,
}

impl Outline {
    fn new(bound: usize) -> Self {
        Self {
            xs: BitSet::new(bound),
            ys: zeroed(bound),
        }
    }

    fn y(&self, x: u32) -> u32 {
        self.ys[x as usize]
    }

    /// A corner whose quadrant holds (x, y).
    fn covering(&self, x: u32, y: u32) -> Option<u32> {
        self.xs.before(x + 1).filter(|&corner| self.y(corner) <= y)
    }

    /// Removes the leftmost corner in the quadrant at (x, y), which is not covered itself.
    fn pop_within(&mut self, x: u32, y: u32) -> Option<u32> {
        self.xs
            .from(x)
            .filter(|&corner| self.y(corner) >= y)
            .inspect(|&corner| self.xs.remove(corner))
    }

    fn insert(&mut self, x: u32, y: u32) {
        self.xs.insert(x);
        self.ys[x as usize] = y;
    }
}

struct Regions<'a> {
    /// The minimal colored points, and their colors by x.
    colored: Outline,
    colors: Vec<Color>,
    mixed: Outline,
    unmixed: Unmixed<'a>,
    largest: Largest,
}

impl<'a> Regions<'a> {
    fn new(xs: &'a [u32], ys: &'a [u32]) -> Self {
        Self {
            colored: Outline::new(xs.len()),
            colors: zeroed(xs.len()),
            mixed: Outline::new(xs.len()),
            unmixed: Unmixed::new(xs, ys),
            largest: Largest::default(),
        }
    }

    fn arrive(&mut self, row: usize) {
        let (x, y) = (self.unmixed.xs[row], self.unmixed.ys[row]);
        if self.mixed.covering(x, y).is_none() {
            self.unmixed.insert(row);
        }
    }

    /// Colors the point (x, y), which mixes with each minimal point of another color next to it.
    fn color(&mut self, x: u32, y: u32, color: Color, time: u32) {
        let meet = |regions: &mut Self, other: u32| {
            if regions.colors[other as usize] != color {
                regions.cover(x.max(other), y.max(regions.colored.y(other)), time);
            }
        };
        // Every wedge with the point holds `under`, so only a difference between these two is new.
        if let Some(under) = self.colored.covering(x, y) {
            return meet(self, under);
        }
        while let Some(displaced) = self.colored.pop_within(x, y) {
            meet(self, displaced);
        }
        // A wedge that reaches a minimal point further away holds the neighbor on that side too.
        for neighbor in [self.colored.xs.before(x), self.colored.xs.after(x)]
            .into_iter()
            .flatten()
        {
            meet(self, neighbor);
        }
        self.colored.insert(x, y);
        self.colors[x as usize] = color;
    }

    /// Adds the quadrant at (x, y) to the mixed region.
    fn cover(&mut self, x: u32, y: u32, time: u32) {
        if self.mixed.covering(x, y).is_none() {
            // Invariant 2 before invariant 3: the notches are counted while their points are still
            // there.
            self.count_notches(x, y, time);
            self.mixed.insert(x, y);
            self.unmixed.clear_quadrant(x, y);
        }
    }

    /// Counts the wedge of each notch in the quadrant at (x, y), and removes the corners between them.
    fn count_notches(&mut self, x: u32, y: u32, until: u32) {
        let infinity = self.colors.len() as u32;
        let mut top = self
            .mixed
            .xs
            .before(x)
            .map_or(infinity, |corner| self.mixed.y(corner));
        loop {
            // A notch has the x of the corner after it, and the y of the corner before it.
            let side = self.mixed.xs.from(x).unwrap_or(infinity);
            self.largest
                .offer(self.unmixed.in_wedge(side, top), until, [side, top]);
            let Some(corner) = self.mixed.pop_within(x, y) else {
                break;
            };
            top = self.mixed.y(corner);
        }
    }
}

/// The points that have arrived and are outside the mixed region.
struct Unmixed<'a> {
    xs: &'a [u32],
    ys: &'a [u32],
    count: u32,
    by_x: Fenwick,
    by_y: Fenwick,
    /// Each row has a slot, in order of x; and each x has a first slot.
    rows: Vec<u32>,
    slots: Vec<u32>,
    first_slots: Vec<u32>,
    /// A complete binary tree over the slots, with one more than the greatest y of one of these points.
    tops: Vec<u32>,
}

impl<'a> Unmixed<'a> {
    fn new(xs: &'a [u32], ys: &'a [u32]) -> Self {
        let n = xs.len();
        let rows = ascending(n, |row| xs[row]);
        let mut first_slots = zeroed(n);
        // Backward, so that of the slots with one x the first is written last.
        for slot in (0..n).rev() {
            first_slots[xs[rows[slot] as usize] as usize] = slot as u32;
        }
        let (by_x, by_y, slots) = (Fenwick::new(n), Fenwick::new(n), inverse(&rows));
        let tops = zeroed(2 * n.next_power_of_two());
        Self {
            xs,
            ys,
            count: 0,
            by_x,
            by_y,
            rows,
            slots,
            first_slots,
            tops,
        }
    }

    fn insert(&mut self, row: usize) {
        self.update(row, 1, self.ys[row] + 1);
    }

    fn update(&mut self, row: usize, change: i32, mut top: u32) {
        self.count = self.count.wrapping_add_signed(change);
        self.by_x.add(self.xs[row], change);
        self.by_y.add(self.ys[row], change);
        let mut node = self.tops.len() / 2 + self.slots[row] as usize;
        // Above a node that does not change, nothing does.
        while node > 0 && self.tops[node] != top {
            self.tops[node] = top;
            top = top.max(self.tops[node ^ 1]);
            node /= 2;
        }
    }

    /// The points in the open wedge at a notch.
    fn in_wedge(&self, x: u32, y: u32) -> u32 {
        // By invariant 3 each point is left of the notch or below it, and those in the wedge are
        // both.
        self.by_x.below(x) + self.by_y.below(y) - self.count
    }

    fn clear_quadrant(&mut self, x: u32, y: u32) {
        let mut from = self.first_slots[x as usize] as usize;
        while let Some(slot) = self.next_reaching(from, y) {
            self.update(self.rows[slot] as usize, -1, 0);
            from = slot;
        }
    }

    /// The first slot at or after `from` with one of these points at or above `y`.
    fn next_reaching(&self, from: usize, y: u32) -> Option<usize> {
        let leaves = self.tops.len() / 2;
        let mut node = leaves + from;
        while self.tops[node] <= y {
            // Up past every right child, then over to the right.
            node = Some(node >> node.trailing_ones()).filter(|&node| node > 0)? + 1;
        }
        while node < leaves {
            node = 2 * node + usize::from(self.tops[2 * node] <= y);
        }
        Some(node - leaves)
    }
}
