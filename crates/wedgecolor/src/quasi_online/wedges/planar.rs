//! 6 colors, threshold 2.
//!
//! A wedge with two points holds two neighbors among the minimal points, or a minimal point and one
//! north-east of it. So it is enough to join each new minimal point to its neighbors and to the
//! points that it displaces, and any other point to one minimal point below it. This graph is
//! planar: it always has a vertex of degree at most 5 to color last.

use super::{Antichain, heights};
use crate::Color;
use crate::collections::{collected, filled, prefetch_near, upcoming, with_capacity, zeroed};
use crate::order::Dot;

const COLORS: usize = 6;

pub(in crate::quasi_online) fn six_colors(dots: &[Dot]) -> Vec<Color> {
    let graph = Graph::new(dots.len(), &edges(dots));
    // A vertex without a color yet takes a bit that no color has.
    let mut colors = filled(COLORS as u8, dots.len());
    for vertex in graph.smallest_first().into_iter().rev() {
        let taken = graph
            .around(vertex)
            .iter()
            .fold(0_u8, |set, &v| set | 1 << colors[v as usize]);
        colors[vertex as usize] = taken.trailing_ones() as u8;
    }
    collected(dots.iter().map(|&[x, _]| colors[x as usize].into()))
}

fn edges(dots: &[Dot]) -> Vec<[u32; 2]> {
    let heights = heights(dots);
    let mut minimal = Antichain::new(&heights);
    let mut edges = Vec::new();
    for (time, &[point, _]) in dots.iter().enumerate() {
        prefetch_near(&heights, upcoming(dots, time)[0] as usize);
        if let Some(under) = minimal.under(point) {
            edges.push([point, under]);
            continue;
        }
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

/// Adjacency lists in one array.
struct Graph {
    first: Vec<usize>,
    neighbors: Vec<u32>,
}

impl Graph {
    fn new(vertices: usize, edges: &[[u32; 2]]) -> Self {
        let mut first = zeroed(vertices + 1);
        edges
            .as_flattened()
            .iter()
            .for_each(|&vertex| first[vertex as usize] += 1);
        (0..vertices).for_each(|vertex| first[vertex + 1] += first[vertex]);
        let mut neighbors = zeroed(2 * edges.len());
        for (from, to) in edges.iter().flat_map(|&[a, b]| [(a, b), (b, a)]) {
            first[from as usize] -= 1;
            neighbors[first[from as usize]] = to;
        }
        Self { first, neighbors }
    }

    fn around(&self, vertex: u32) -> &[u32] {
        &self.neighbors[self.first[vertex as usize]..self.first[vertex as usize + 1]]
    }

    /// The order in which vertices leave if one of least degree is removed each time.
    fn smallest_first(&self) -> Vec<u32> {
        const GONE: u32 = u32::MAX;
        let vertices = 0..self.first.len() as u32 - 1;
        let mut degrees: Vec<u32> = vertices
            .clone()
            .map(|v| self.around(v).len() as u32)
            .collect();
        // A vertex is listed again each time its degree falls; its older entries are skipped.
        let mut by_degree: [Vec<u32>; COLORS] = Default::default();
        let list = |lists: &mut [Vec<u32>], vertex: u32, degree: u32| {
            lists
                .get_mut(degree as usize)
                .into_iter()
                .for_each(|list| list.push(vertex));
        };
        vertices.for_each(|vertex| list(&mut by_degree, vertex, degrees[vertex as usize]));

        let mut order = with_capacity(degrees.len());
        while let Some(vertex) = by_degree.iter_mut().find_map(Vec::pop) {
            if std::mem::replace(&mut degrees[vertex as usize], GONE) == GONE {
                continue;
            }
            order.push(vertex);
            for &neighbor in self.around(vertex) {
                if degrees[neighbor as usize] != GONE {
                    degrees[neighbor as usize] -= 1;
                    list(&mut by_degree, neighbor, degrees[neighbor as usize]);
                }
            }
        }
        assert_eq!(
            order.len(),
            degrees.len(),
            "a planar graph has a vertex of degree at most 5"
        );
        order
    }
}
