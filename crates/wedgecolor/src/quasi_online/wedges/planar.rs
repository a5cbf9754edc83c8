//! 6 colors, threshold 2.
//!
//! A wedge with two points holds two neighbors among the minimal points, or a minimal point and one
//! north-east of it. So it is enough to join each new minimal point to its neighbors and to the
//! points that it displaces, and any other point to one minimal point below it. This graph is
//! planar: it always has a vertex of degree at most 5 to color last.

use super::{Antichain, heights};
use crate::Color;
use crate::collections::{Lists, collected, prefetch_near, upcoming};
use crate::order::Dot;
use crate::sparse::smallest_last;

/// A planar graph has a vertex of a lower degree than this.
pub(crate) const PLANAR: usize = 6;

pub(in crate::quasi_online) fn six_colors(dots: &[Dot]) -> Vec<Color> {
    let graph = Lists::of_sets(dots.len(), edges(dots).as_flattened(), 2);
    let colors = smallest_last(&graph, PLANAR);
    collected(dots.iter().map(|&[x, _]| colors[x as usize]))
}

/// The graph, on the points' ranks in x.
pub(crate) fn edges(dots: &[Dot]) -> Vec<[u32; 2]> {
    let heights = heights(dots);
    let mut minimal = Antichain::new(&heights);
    let mut edges = Vec::new();
    for (time, &[point, _]) in dots.iter().enumerate() {
        prefetch_near(&heights, upcoming(dots, time)[0] as usize);
        // Any wedge with the point holds `under` too. The point is a leaf, so the graph stays planar.
        if let Some(under) = minimal.under(point) {
            edges.push([point, under]);
            continue;
        }
        // Those displaced and the two neighbors are consecutive on the outer face, so the new edges
        // cross none.
        while let Some(displaced) = minimal.take_over(point) {
            edges.push([point, displaced]);
        }
        let neighbors = [minimal.members.before(point), minimal.members.after(point)];
        edges.extend(
            neighbors
                .into_iter()
                .flatten()
                .map(|neighbor| [point, neighbor]),
        );
        minimal.members.insert(point);
    }
    edges
}
