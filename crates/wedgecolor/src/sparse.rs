//! Sparse graphs, taken apart by always removing a vertex of least degree.
//!
//! Each function is told a `bound` such that every subgraph has a vertex of a lower degree.

use crate::collections::{Lists, collected, filled, with_capacity};
use crate::{Color, NO_COLOR};

/// Colors the vertices in the reverse of the order in which they are removed, each with the lowest
/// color that its neighbors leave it. That takes at most `bound` colors.
pub(crate) fn smallest_last(graph: &Lists, bound: usize) -> Vec<Color> {
    let (mut rest, mut order) = (Remainder::new(graph, bound), with_capacity(graph.count()));
    while let Some(vertex) = rest.least() {
        rest.remove(vertex);
        order.push(vertex);
    }
    let mut colors = filled(NO_COLOR, graph.count());
    // For each color, the latest vertex that found it among its neighbors.
    let mut seen_by = vec![u32::MAX; bound];
    for vertex in order.into_iter().rev() {
        for &neighbor in graph.of(vertex) {
            // A neighbor that has no color yet is past the end.
            if let Some(latest) = seen_by.get_mut(colors[neighbor as usize] as usize) {
                *latest = vertex;
            }
        }
        colors[vertex as usize] = seen_by
            .iter()
            .take_while(|&&latest| latest == vertex)
            .count() as Color;
    }
    colors
}

/// Marks vertices of which no two are neighbors: at least one in `bound`.
pub(crate) fn independent(graph: &Lists, bound: usize) -> Vec<bool> {
    let (mut rest, mut is_picked) = (Remainder::new(graph, bound), vec![false; graph.count()]);
    while let Some(vertex) = rest.least() {
        is_picked[vertex as usize] = true;
        // Its neighbors all go too, so their degrees need no update. Fewer than `bound` go for each
        // pick.
        rest.degrees[vertex as usize] = GONE;
        for &neighbor in graph.of(vertex) {
            if rest.degrees[neighbor as usize] != GONE {
                rest.remove(neighbor);
            }
        }
        rest.count -= 1;
    }
    is_picked
}

const GONE: u32 = u32::MAX;

/// The vertices that have not been removed.
struct Remainder<'a> {
    graph: &'a Lists,
    count: usize,
    degrees: Vec<u32>,
    /// The vertices of each degree below the bound. A vertex is listed again each time its degree
    /// falls, and its older entries are skipped.
    by_degree: Vec<Vec<u32>>,
    /// No degree below this has a vertex.
    lowest: usize,
}

impl<'a> Remainder<'a> {
    fn new(graph: &'a Lists, bound: usize) -> Self {
        let count = graph.count();
        let mut rest = Self {
            graph,
            count,
            degrees: collected((0..count as u32).map(|vertex| graph.of(vertex).len() as u32)),
            by_degree: vec![Vec::new(); bound],
            lowest: 0,
        };
        for vertex in 0..count as u32 {
            rest.list(vertex);
        }
        rest
    }

    #[inline]
    fn list(&mut self, vertex: u32) {
        let degree = self.degrees[vertex as usize] as usize;
        if let Some(list) = self.by_degree.get_mut(degree) {
            list.push(vertex);
            self.lowest = self.lowest.min(degree);
        }
    }

    /// A vertex of least degree, which the caller removes.
    #[inline]
    fn least(&mut self) -> Option<u32> {
        while self.count > 0 {
            let list = self.by_degree.get_mut(self.lowest);
            match list.expect("some degree is below the bound").pop() {
                Some(vertex) if self.degrees[vertex as usize] != GONE => return Some(vertex),
                Some(_) => {}
                None => self.lowest += 1,
            }
        }
        None
    }

    #[inline]
    fn remove(&mut self, vertex: u32) {
        self.degrees[vertex as usize] = GONE;
        self.count -= 1;
        for &neighbor in self.graph.of(vertex) {
            if self.degrees[neighbor as usize] != GONE {
                self.degrees[neighbor as usize] -= 1;
                self.list(neighbor);
            }
        }
    }
}
