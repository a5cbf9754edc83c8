//! Points on a line with 3 or more colors: each differs from its two neighbors, so any two
//! neighboring points always differ.

use super::exact::Sizes;
use super::greedy::Greedy;
use crate::collections::{Entry, Tree};
use crate::{Color, Coordinate};

#[derive(Clone)]
struct Neighbor<T>(T, Color);

impl<T: Coordinate> Entry for Neighbor<T> {
    type Key = T;
    type Summary = ();
    const FANOUT: usize = 128;

    fn key(&self) -> &T {
        &self.0
    }

    fn summary(&self) {}

    fn join((): (), (): ()) {}
}

#[derive(Clone)]
pub(super) struct Neighbors<T: Coordinate> {
    points: Tree<Neighbor<T>>,
    rule: Greedy,
    taken: Sizes,
}

impl<T: Coordinate> Neighbors<T> {
    pub(super) fn new(colors: u32) -> Self {
        Self {
            points: Tree::new(),
            rule: Greedy::fixed(colors),
            taken: Sizes::default(),
        }
    }

    pub(super) fn add(&mut self, x: T) -> Color {
        let gap = self.points.seek(|other| *other <= x);
        self.taken.clear();
        for neighbor in [self.points.left_of(gap), self.points.entry_at(gap)]
            .into_iter()
            .flatten()
        {
            self.taken.raise(self.points.get(neighbor).1, 1);
        }
        // Two neighbors leave one of 3 colors free, so the greedy choice is the least used free
        // one.
        let color = self.rule.choose(&self.taken);
        self.rule.commit(color);
        self.points.insert(gap, Neighbor(x, color));
        color
    }
}
