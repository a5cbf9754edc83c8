//! A list of numbers for each number, in one array: the neighbors in a graph, say.

use super::{AHEAD, prefetch, zeroed};

pub(crate) struct Lists {
    /// Where each list begins among the items, and where the last one ends.
    first: Vec<usize>,
    items: Vec<u32>,
}

impl Lists {
    /// Gives each of `count` numbers the other members of its sets, set by set. `sets` has them one
    /// after another, each of this `size`; with a size of 2 they are the edges of a graph.
    pub(crate) fn of_sets(count: usize, sets: &[u32], size: usize) -> Self {
        let mut first = zeroed(count + 1);
        for &member in sets {
            first[member as usize] += size - 1;
        }
        for number in 0..count {
            first[number + 1] += first[number];
        }
        // Each list fills from its end, which leaves `first` at its beginning.
        let mut items = zeroed(sets.len() * (size - 1));
        for set in sets.chunks_exact(size) {
            for &member in set {
                for &other in set.iter().filter(|&&other| other != member) {
                    first[member as usize] -= 1;
                    items[first[member as usize]] = other;
                }
            }
        }
        Self { first, items }
    }

    /// The neighbors of each vertex, each named once. `edges` has their ends, two by two.
    pub(crate) fn of_edges(count: usize, edges: &[u32]) -> Self {
        let Self {
            mut first,
            mut items,
        } = Self::of_sets(count, edges, 2);
        let mut kept = 0;
        for vertex in 0..count {
            let list = first[vertex]..first[vertex + 1];
            items[list.clone()].sort_unstable();
            first[vertex] = kept;
            for index in list {
                if kept == first[vertex] || items[kept - 1] != items[index] {
                    items[kept] = items[index];
                    kept += 1;
                }
            }
        }
        first[count] = kept;
        Self { first, items }
    }

    /// The number of lists.
    pub(crate) fn count(&self) -> usize {
        self.first.len() - 1
    }

    #[inline]
    pub(crate) fn of(&self, number: u32) -> &[u32] {
        &self.items[self.first[number as usize]..self.first[number as usize + 1]]
    }

    /// Prepares for the visits to `by_item` that a loop over the lists, now at `number`, will make.
    #[inline]
    pub(crate) fn look_ahead<V>(&self, number: usize, by_item: &[V]) {
        if number + AHEAD + 1 < self.first.len() {
            for &item in self.of((number + AHEAD) as u32) {
                prefetch(by_item, item as usize);
            }
        }
    }
}
