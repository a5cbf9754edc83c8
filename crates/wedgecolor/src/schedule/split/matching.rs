//! One part out of c, as a perfect matching.
//!
//! The endpoints are cut into *blocks* of c slots, all starts or all ends. Where the kind changes
//! inside a block, the rest of it is filled with dummies, which also open the next block. Rows and
//! dummies join start blocks to end blocks in a c-regular bipartite multigraph. A perfect matching
//! picks one slot in each block, and its rows have ⌊d / c⌋ or ⌈d / c⌉ of any depth d.
//!
//! Dummies are only counted, so the graph takes O(n) memory for any c. The matching comes from the
//! random walks of Goel, Kapralov and Khanna (*Perfect matchings in O(n log n) time in regular
//! bipartite graphs*).

use crate::collections::{filled, with_capacity, zeroed};

const NONE: u32 = u32::MAX;

/// Slots hold the dummies shared with the previous block, then endpoints, then the other dummies.
#[derive(Clone, Copy)]
struct Block {
    first_place: u32,
    dummies: u32,
    endpoints: u32,
}

impl Block {
    /// The endpoint in a slot, unless a dummy is there.
    fn place(self, slot: u32) -> Option<usize> {
        let index = slot
            .checked_sub(self.dummies)
            .filter(|&index| index < self.endpoints)?;
        Some((self.first_place + index) as usize)
    }
}

struct Graph<'a> {
    mates: &'a [u32],
    degree: u32,
    blocks: Vec<Block>,
    block_of: Vec<u32>,
    /// For a start block its matched slot, and for an end block its matched start block.
    matched: Vec<u32>,
    /// The slot by which the current walk last left each start block.
    exits: Vec<u32>,
    rng: fastrand::Rng,
}

/// For each endpoint, whether its row is in the part.
pub(super) fn one_part(mates: &[u32], parts: u32) -> Vec<bool> {
    let mut graph = Graph::new(mates, parts);
    let is_start = |block: &Block| mates[block.first_place as usize] > block.first_place;
    let starts: Vec<u32> = (0..)
        .zip(&graph.blocks)
        .filter(|(_, b)| is_start(b))
        .map(|(id, _)| id)
        .collect();

    // Most blocks are matched in one step, and in order that is easy on the cache.
    let mut waiting: Vec<u32> = starts
        .iter()
        .copied()
        .filter(|&id| !graph.try_step(id))
        .collect();
    while !waiting.is_empty() {
        let pick = graph.rng.u32(..waiting.len() as u32);
        graph.augment(waiting.swap_remove(pick as usize));
    }

    let mut chosen = zeroed(mates.len());
    for id in starts.into_iter().map(|id| id as usize) {
        if let Some(place) = graph.blocks[id].place(graph.matched[id]) {
            (chosen[place], chosen[mates[place] as usize]) = (true, true);
        }
    }
    chosen
}

impl<'a> Graph<'a> {
    fn new(mates: &'a [u32], degree: u32) -> Self {
        let mut blocks: Vec<Block> = Vec::new();
        let mut block_of = with_capacity(mates.len());
        let (mut room, mut kind) = (0, true);
        for (place, &mate) in (0..).zip(mates) {
            // A start is an endpoint whose mate comes later. Room left in the last block is filled
            // with dummies, and as many open this one.
            if room == 0 || kind != (mate > place) {
                blocks.push(Block {
                    first_place: place,
                    dummies: room,
                    endpoints: 0,
                });
                (room, kind) = (degree - room, mate > place);
            }
            let last = blocks.len() - 1;
            blocks[last].endpoints += 1;
            block_of.push(last as u32);
            room -= 1;
        }
        let (matched, exits) = (filled(NONE, blocks.len()), zeroed(blocks.len()));
        Self {
            mates,
            degree,
            blocks,
            block_of,
            matched,
            exits,
            rng: fastrand::Rng::with_seed(0),
        }
    }

    /// The end block that a slot of a start block leads to.
    fn across(&self, id: u32, slot: u32) -> usize {
        let block = self.blocks[id as usize];
        match block.place(slot) {
            Some(place) => self.block_of[self.mates[place] as usize] as usize,
            // Dummies arise only where the kind changes, so the neighbor that shares them is an end
            // block.
            None if slot < block.dummies => id as usize - 1,
            None => id as usize + 1,
        }
    }

    /// Matches a start block if one of a few random slots leads to a free end block.
    fn try_step(&mut self, id: u32) -> bool {
        (0..4).any(|_| {
            let slot = self.rng.u32(..self.degree);
            let end = self.across(id, slot);
            let is_free = self.matched[end] == NONE;
            if is_free {
                (self.matched[end], self.matched[id as usize]) = (id, slot);
            }
            is_free
        })
    }

    /// Walks from a free start block to a free end block, then flips the walk without its loops.
    fn augment(&mut self, free: u32) {
        let mut id = free;
        while id != NONE {
            let taken = self.matched[id as usize];
            // A random slot other than the matched one.
            let slot = self.rng.u32(..self.degree - u32::from(taken != NONE));
            self.exits[id as usize] = slot + u32::from(slot >= taken);
            id = self.matched[self.across(id, self.exits[id as usize])];
        }
        // Each block remembers only its last exit, so following the exits leaves out the loops.
        id = free;
        while id != NONE {
            let slot = self.exits[id as usize];
            self.matched[id as usize] = slot;
            let end = self.across(id, slot);
            id = std::mem::replace(&mut self.matched[end], id);
        }
    }
}
