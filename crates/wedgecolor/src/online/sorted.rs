//! Intervals in order of start: each takes the color whose intervals so far end earliest.
//!
//! Ahead of the latest start, a color covers exactly the points up to its furthest end. So the new
//! interval brings a new color to every one of its points that lacks one, and a point in d
//! intervals has min(d, c) colors.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::Color;

#[derive(Clone)]
pub(crate) struct EarliestEnd<T> {
    colors: u32,
    /// The furthest end of each color in use, earliest first.
    reach: BinaryHeap<Reverse<(T, Color)>>,
}

impl<T: Ord> EarliestEnd<T> {
    pub(crate) fn new(colors: u32) -> Self {
        Self {
            colors,
            reach: BinaryHeap::new(),
        }
    }

    /// The color of the next interval, given its end.
    #[inline]
    pub(crate) fn add(&mut self, end: T) -> Color {
        let unused = self.reach.len() as Color;
        if unused < self.colors {
            self.reach.push(Reverse((end, unused)));
            return unused;
        }
        let mut earliest = self.reach.peek_mut().expect("there are at least 2 colors");
        let Reverse((reach, color)) = &mut *earliest;
        // Changed in place, the color sinks to its new place in the heap when `earliest` is
        // dropped.
        if end > *reach {
            *reach = end;
        }
        *color
    }
}
