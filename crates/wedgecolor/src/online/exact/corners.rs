//! The exact ranges of points with respect to wedges: the largest wedges that lack two colors.
//!
//! 1. The *dead region* holds the places where an apex would see two colors. It is a union of
//!    north-east quadrants, and only grows.
//! 2. Each cell of the profile begins at the corner (x, y) of one such quadrant. It stands for the
//!    wedge below that y and left of the next corner's x.
//! 3. A new point adds one quadrant for each minimal point of another color that it displaces,
//!    borders or lies above: O(1) amortized.

use super::profile::{Profile, State};
use super::ranges::{Ranges, Sizes};
use super::survivors::Survivors;
use crate::collections::{Cursor, Side};
use crate::online::staircase::{Landing, Mark, Staircase, Step};
use crate::{Color, Coordinate};

#[derive(Clone)]
pub(in crate::online) struct Corners<X: Coordinate, Y: Coordinate> {
    wedges: Profile<(X, Y)>,
    stairs: Staircase<X, Y>,
    survivors: Survivors<X, Y>,
    /// Scratch space for the quadrants that one point adds.
    dying: Vec<(X, Y)>,
}

impl<X: Coordinate, Y: Coordinate> Corners<X, Y> {
    pub(in crate::online) fn new() -> Self {
        Self {
            wedges: Profile::new(),
            stairs: Staircase::new(),
            survivors: Survivors::new(),
            dying: Vec::new(),
        }
    }

    /// The leftmost wedge that holds (x, y), unless that is in the dead region.
    fn first_around(&mut self, x: &X, y: &Y) -> Option<Cursor> {
        let at = self.wedges.find(|corner| corner.0 <= *x);
        self.wedges
            .get(at)
            .key
            .as_ref()
            .is_none_or(|corner| corner.1 > *y)
            .then_some(at)
    }

    /// Puts the point on the staircase if it is minimal, and notes the quadrants that it kills.
    fn meet_minimal_points(&mut self, x: &X, y: &Y, color: Color) {
        let dying = &mut self.dying;
        let mut meet = |step: &Step<X, Y>| {
            // A wedge that holds both points has two colors.
            if step.mark.color != color {
                dying.push((x.max(&step.x).clone(), y.max(&step.y).clone()));
            }
        };
        match self.stairs.locate(x, y, &mut meet) {
            Landing::Above(other) if other == color => {}
            Landing::Above(_) => dying.push((x.clone(), y.clone())),
            Landing::Minimal(slot) => {
                for side in [Side::Left, Side::Right] {
                    if let Some(border) = self.stairs.border(&slot, side) {
                        meet(border);
                    }
                }
                let mark = Mark {
                    color,
                    size: 1,
                    weight: 1,
                };
                self.stairs.insert(
                    slot,
                    Step {
                        x: x.clone(),
                        y: y.clone(),
                        mark,
                    },
                );
            }
        }
    }

    /// Adds the quadrant at (x, y) to the dead region.
    fn kill(&mut self, x: X, y: Y) {
        if self.first_around(&x, &y).is_none() {
            return;
        }
        self.survivors.clear_quadrant(&x, &y);
        // The corners inside the new quadrant are corners no more.
        let left = self.wedges.find(|corner| corner.0 < x);
        while let Some(next) = self.wedges.next(left)
            && self
                .wedges
                .get(next)
                .key
                .as_ref()
                .is_some_and(|corner| corner.1 >= y)
        {
            self.wedges.remove(next);
        }
        let right = self.wedges.cut((x, y), Side::Left);
        self.recount(right);
        self.recount(
            self.wedges
                .previous(right)
                .expect("a cut has a cell to its left"),
        );
    }

    fn recount(&mut self, wedge: Cursor) {
        let corner = |at: Cursor| self.wedges.get(at).key.as_ref();
        let x = self
            .wedges
            .next(wedge)
            .and_then(corner)
            .map(|corner| &corner.0);
        let size = self
            .survivors
            .in_wedge(x, corner(wedge).map(|corner| &corner.1));
        // All points of the wedge have one color, so any minimal one tells it.
        let lowest = self.stairs.lowest_before(x).filter(|_| size > 0);
        let state = lowest.map_or(State::EMPTY, |step| State::one(step.mark.color));
        self.wedges.set(wedge, state, size);
    }
}

impl<X: Coordinate, Y: Coordinate> Ranges<X, Y> for Corners<X, Y> {
    fn survey(&mut self, x: &X, y: &Y, sizes: &mut Sizes) {
        sizes.clear();
        if let Some(first) = self.first_around(x, y) {
            self.wedges.survey(first, |corner| corner.1 > *y, sizes);
        }
    }

    fn add(&mut self, x: &X, y: &Y, color: Color) {
        let Some(first) = self.first_around(x, y) else {
            return;
        };
        self.survivors.insert(x, y);
        // A wedge that had another color is cut down and counted again below.
        self.wedges.paint(
            first,
            |corner| corner.1 > *y,
            color,
            |wedges, at| {
                wedges.set(at, State::one(color), 1);
                at
            },
        );
        self.meet_minimal_points(x, y, color);
        while let Some((x, y)) = self.dying.pop() {
            self.kill(x, y);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{SIDE, falling_points, mixed_corners, one_color, streaky_color};

    #[test]
    fn the_invariants_hold_after_every_point() {
        let mut rng = fastrand::Rng::with_seed(20);
        for _ in 0..150 {
            let (mut ranges, mut rows) = (Corners::new(), Vec::new());
            for [x, y] in falling_points(&mut rng) {
                let color = streaky_color(&mut rng, [x, y]);
                ranges.add(&x, &y, color);
                rows.push(([x, y], color));

                let wedges = &mut ranges.wedges;
                let first = Some(wedges.find(|_| false));
                let cells = Vec::from_iter(std::iter::successors(first, |&at| wedges.next(at)));
                let keys = cells.iter().filter_map(|&at| wedges.get(at).key);
                let corners: Vec<[u32; 2]> = keys.map(Into::into).collect();
                assert_eq!(corners, mixed_corners(&rows), "invariant 1");
                for (index, at) in cells.into_iter().enumerate() {
                    let key = wedges.get(at).key;
                    let right = corners.get(index).map_or(SIDE, |next| next[0] - 1);
                    let real = one_color(&rows, [right, key.map_or(SIDE, |own| own.1 - 1)]);
                    let mut sizes = Sizes::default();
                    wedges.survey(at, |&other| Some(other) <= key, &mut sizes);
                    let kept = (0..3)
                        .map(|color| (color, sizes.of(color)))
                        .find(|size| size.1 > 0);
                    assert_eq!(kept, real, "invariant 2");
                }
                assert!(corners.len() <= 3 * rows.len(), "invariant 3");
            }
        }
    }
}
