//! Endpoints that are known in advance, by their places in order. Their tree never changes shape,
//! so a path is a matter of arithmetic, and can be fetched ahead.

use super::axis::Axis;
use super::loads::{Child, FANOUT, Footing, Loads, MAX_HEIGHT, Path};
use super::posts::Post;
use super::vector::PerClass;
use crate::collections::{filled, prefetch_run, with_capacity};

#[derive(Clone)]
pub(super) struct Places {
    count: usize,
    /// The first slot of the children at each level.
    levels: [u32; MAX_HEIGHT],
}

impl Places {
    pub(super) fn new(count: usize) -> Self {
        let levels = [0; MAX_HEIGHT];
        Self { count, levels }
    }

    #[inline]
    fn path<const N: usize>(&self, place: u32) -> Path {
        let leaf = place / Loads::<N>::LEAF as u32;
        let mut slots = self.levels;
        // Eight levels hold every leaf that a place can name.
        for (level, slot) in (0..8).zip(&mut slots) {
            *slot += leaf >> (level * FANOUT.ilog2());
        }
        Path {
            slots,
            leaf,
            index: place as usize % Loads::<N>::LEAF,
            footing: Footing::Reserved,
        }
    }
}

impl Axis for Places {
    type Key = u32;

    fn loads<const N: usize>(&mut self) -> Loads<N> {
        let leaves = self.count.div_ceil(Loads::<N>::LEAF).max(1);
        let mut loads = Loads {
            posts: filled(Post::BLANK, leaves * Loads::<N>::LEAF),
            leaf_widths: vec![Loads::<N>::LEAF as u8; leaves],
            children: with_capacity(leaves + leaves / 8),
            nodes: Vec::new(),
            branch_widths: Vec::new(),
            root: 0,
            height: 0,
        };
        // Each round gives the nodes of one level their parents.
        let mut nodes = 0..leaves as u32;
        while nodes.len() > 1 {
            let first = loads.branch_widths.len();
            self.levels[loads.height] = (first * FANOUT) as u32;
            for (index, node) in nodes.enumerate() {
                let (base, tally) = (PerClass::ZERO, loads.tally_of(node, loads.height));
                let child = Child { base, tally };
                loads.children.resize(first * FANOUT + index + 1, child);
                loads.nodes.resize(loads.children.len(), node);
                loads.branch_widths.resize(first + index / FANOUT + 1, 0);
                loads.branch_widths[first + index / FANOUT] += 1;
            }
            nodes = first as u32..loads.branch_widths.len() as u32;
            (loads.root, loads.height) = (nodes.start, loads.height + 1);
        }
        loads
    }

    #[inline]
    fn locate<const N: usize>(&mut self, _: &mut Loads<N>, row: &[u32; 2]) -> [Path; 2] {
        [self.path::<N>(row[0]), self.path::<N>(row[1])]
    }

    fn insert<const N: usize>(&mut self, _: &Loads<N>, _: &[Path; 2], _: &[u32; 2]) {}

    #[inline]
    fn prefetch<const N: usize>(&self, loads: &Loads<N>, row: &[u32; 2]) {
        let leaves = row.map(|place| place as usize / Loads::<N>::LEAF);
        loads.prefetch_children(leaves);
        for leaf in leaves {
            loads.prefetch_leaf(leaf);
            prefetch_run(&loads.children, self.levels[1] as usize + leaf / FANOUT, 1);
        }
    }
}
