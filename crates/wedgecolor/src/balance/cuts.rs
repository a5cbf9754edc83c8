//! Endpoints as they arrive: the keys of a tree of loads that grows by splitting its nodes.
//!
//! An endpoint goes before all that equal it. So it never becomes the first of a leaf, other than
//! at the far left, and the key that leads to a child stays that of its first post.

use std::ops::Range;

use super::axis::Axis;
use super::loads::{Child, FANOUT, Footing, Loads, MAX_HEIGHT, Path};
use super::posts::{Post, Walk};
use super::tally::Tally;
use super::vector::PerClass;
use crate::Coordinate;
use crate::collections::{prefetch_run, reserve};

/// A key for each slot of the tree. Slots that are not in use hold stale copies.
#[derive(Clone)]
pub(crate) struct Cuts<K> {
    of_posts: Vec<K>,
    of_children: Vec<K>,
    /// Where the last row's endpoints went, since those of the next are often in the same leaves.
    recent: [Path; 2],
    /// For each, the slot of the child that comes after its leaf. `None` once a node has split.
    recent_next: Option<[Option<u32>; 2]>,
}

impl<K: Coordinate> Cuts<K> {
    pub(crate) fn new() -> Self {
        Self {
            of_posts: Vec::new(),
            of_children: Vec::new(),
            recent: [Path {
                slots: [0; MAX_HEIGHT],
                leaf: 0,
                index: 0,
                footing: Footing::Inside,
            }; 2],
            recent_next: None,
        }
    }

    /// Leads both recent paths to the endpoints of `row`.
    #[inline]
    fn find<const N: usize>(&mut self, loads: &Loads<N>, row: &[K; 2]) {
        // Both leaves are found before either is read, so that they come from memory side by side.
        let next = [0, 1].map(|side| match self.recent_next {
            Some(next) if self.is_in_recent_leaf::<N>(&row[side], side, next[side]) => next[side],
            _ => self.descend(loads, &row[side], side),
        });
        self.recent_next = Some(next);
        loads.prefetch_children(self.recent.each_ref().map(|path| path.slots[0] as usize));
        for ((path, key), next) in self.recent.iter_mut().zip(row).zip(next) {
            let keys = &self.of_posts[loads.leaf(path.leaf)];
            path.index = keys.partition_point(|other| other < key);
            // An equal endpoint can also be the first of the next leaf.
            let after = keys
                .get(path.index)
                .or(next.map(|slot| &self.of_children[slot as usize]));
            path.footing = match after == Some(key) {
                true => Footing::Tied,
                false => Footing::Inside,
            };
        }
    }

    #[inline]
    fn is_in_recent_leaf<const N: usize>(&self, key: &K, side: usize, next: Option<u32>) -> bool {
        let leaf = self.recent[side].leaf as usize;
        // Leaf 0 is always the leftmost.
        (leaf == 0 || self.of_posts[leaf * Loads::<N>::LEAF] < *key)
            && next.is_none_or(|slot| *key <= self.of_children[slot as usize])
    }

    /// Leads one recent path to the leaf of `key`, and returns the slot of the child after it. An end
    /// is looked for along the path of its start, where it mostly is.
    #[inline]
    fn descend<const N: usize>(&mut self, loads: &Loads<N>, key: &K, side: usize) -> Option<u32> {
        let (mut node, mut next, mut follows_start) = (loads.root, None, side == 1);
        for level in (0..loads.height).rev() {
            if level <= 1 && !follows_start {
                prefetch_run(&self.of_children, node as usize * FANOUT, FANOUT);
                prefetch_run(&loads.nodes, node as usize * FANOUT, FANOUT);
            }
            let branch = loads.branch(node);
            let mut slot = match follows_start {
                true => self.recent[0].slots[level] as usize,
                false => branch.start,
            };
            let later = &self.of_children[slot + 1..branch.end];
            // An end is not before its start, so it leaves that path only to the right.
            follows_start &= later.first().is_none_or(|other| other >= key);
            if !follows_start {
                slot += later.partition_point(|other| other < key);
            }
            // The lowest level that has a child further right knows the next leaf.
            if slot + 1 < branch.end {
                next = Some(slot as u32 + 1);
            }
            self.recent[side].slots[level] = slot as u32;
            node = loads.nodes[slot];
            if level == 1 {
                prefetch_run(&loads.children, slot, 1);
            }
        }
        if !follows_start {
            prefetch_run(
                &self.of_posts,
                node as usize * Loads::<N>::LEAF,
                Loads::<N>::LEAF,
            );
            loads.prefetch_leaf(node as usize);
        }
        self.recent[side].leaf = node;
        next
    }

    /// Splits the highest of the full nodes that stand in the way of more room in a leaf.
    #[cold]
    fn split<const N: usize>(&mut self, loads: &mut Loads<N>, path: &Path) {
        let is_full = |slot: &&u32| loads.branch(**slot / FANOUT as u32).len() == FANOUT;
        let level = path.slots[..loads.height]
            .iter()
            .take_while(is_full)
            .count();
        let slot = match level == loads.height {
            true => self.grow(loads),
            false => path.slots[level] as usize,
        };
        let (node, base) = (loads.nodes[slot], loads.children[slot].base);
        let mut right_base = base;
        let (right, key) = if level == 0 {
            let (slots, right) = (loads.leaf(node), loads.leaf_widths.len());
            let moved = slots.start + kept(path.index, slots.len())..slots.end;
            // The steps that stay behind become part of the new leaf's base, which keeps invariant
            // 1.
            right_base += Walk::past(&loads.posts[slots.start..moved.start]).loads;
            loads.leaf_widths[node as usize] -= moved.len() as u8;
            loads.leaf_widths.push(moved.len() as u8);
            copy_to(&mut loads.posts, moved.clone(), right * Loads::<N>::LEAF);
            loads
                .posts
                .resize((right + 1) * Loads::<N>::LEAF, Post::BLANK);
            (
                right,
                copy_to(&mut self.of_posts, moved, right * Loads::<N>::LEAF),
            )
        } else {
            let (slots, right) = (loads.branch(node), loads.branch_widths.len());
            let moved =
                slots.start + kept(path.slots[level - 1] as usize % FANOUT, FANOUT)..slots.end;
            loads.branch_widths[node as usize] -= moved.len() as u8;
            loads.branch_widths.push(moved.len() as u8);
            copy_to(&mut loads.children, moved.clone(), right * FANOUT);
            copy_to(&mut loads.nodes, moved.clone(), right * FANOUT);
            (right, copy_to(&mut self.of_children, moved, right * FANOUT))
        };
        // Peaks cannot be subtracted, so both halves are tallied anew.
        let halves = [(node, base), (right as u32, right_base)].map(|(node, base)| {
            let mut tally = loads.tally_of(node, level);
            tally.raise(base);
            Child { base, tally }
        });
        let later = slot + 1..loads.branch((slot / FANOUT) as u32).end;
        loads.children[slot] = halves[0];
        insert(&mut loads.children, later.clone(), halves[1]);
        insert(&mut loads.nodes, later.clone(), right as u32);
        insert(&mut self.of_children, later, key);
        loads.branch_widths[slot / FANOUT] += 1;
    }

    /// Puts a new root above the old one, and returns its one slot. That has no tally yet.
    fn grow<const N: usize>(&mut self, loads: &mut Loads<N>) -> usize {
        let slot = loads.branch_widths.len() * FANOUT;
        let child = Child {
            base: PerClass::ZERO,
            tally: Tally::NONE,
        };
        loads.children.resize(slot + 1, child);
        loads.nodes.resize(slot + 1, loads.root);
        self.of_children.resize(slot + 1, self.of_posts[0].clone());
        (loads.root, loads.height) = (loads.branch_widths.len() as u32, loads.height + 1);
        loads.branch_widths.push(1);
        slot
    }
}

/// How many slots a node keeps when it splits. Sorted rows then leave nodes three quarters full.
fn kept(busy: usize, width: usize) -> usize {
    match 8 * busy / width {
        0 => width / 4,
        7.. => width - width / 4,
        _ => width / 2,
    }
}

/// Copies some slots to the node that begins at `first`, past all others. Returns the first value.
fn copy_to<T: Clone>(slots: &mut Vec<T>, moved: Range<usize>, first: usize) -> T {
    let value = slots[moved.start].clone();
    // The node can fill up to four times what it starts with.
    make_room(slots, first + 4 * (moved.len() + 1));
    slots.resize(first, value.clone());
    slots.extend_from_within(moved);
    value
}

/// Makes room for `len` slots in all. Many colors have many small trees, which grow in short steps
/// to leave little unused. A large one doubles, and is on huge pages.
fn make_room<T>(slots: &mut Vec<T>, len: usize) {
    const LARGE: usize = 4 << 20;
    if len * size_of::<T>() >= LARGE {
        reserve(slots, len);
    } else if len > slots.capacity() {
        slots.reserve_exact(len + len / 8 - slots.len());
    }
}

/// Puts `value` before the `later` slots of its node, which has room for one more.
#[inline]
fn insert<T: Clone>(slots: &mut Vec<T>, later: Range<usize>, value: T) {
    if later.end == slots.len() {
        slots.push(value.clone());
    }
    let slots = &mut slots[later.start..=later.end];
    for index in (1..slots.len()).rev() {
        slots[index] = slots[index - 1].clone();
    }
    slots[0] = value;
}

impl<K: Coordinate> Axis for Cuts<K> {
    type Key = K;

    fn loads<const N: usize>(&mut self) -> Loads<N> {
        self.of_posts.clear();
        self.of_children.clear();
        self.recent_next = None;
        Loads {
            posts: vec![Post::BLANK; Loads::<N>::LEAF],
            leaf_widths: vec![0],
            children: Vec::new(),
            nodes: Vec::new(),
            branch_widths: Vec::new(),
            root: 0,
            height: 0,
        }
    }

    #[inline]
    fn locate<const N: usize>(&mut self, loads: &mut Loads<N>, row: &[K; 2]) -> [Path; 2] {
        loop {
            self.find(loads, row);
            // Both endpoints may go into one leaf.
            let is_full = |path: &Path| loads.leaf(path.leaf).len() + 2 > Loads::<N>::LEAF;
            let Some(side) = self.recent.iter().position(is_full) else {
                return self.recent;
            };
            // A split moves slots, so the search starts over.
            self.split(loads, &{ self.recent[side] });
            self.recent_next = None;
        }
    }

    #[inline]
    fn insert<const N: usize>(&mut self, loads: &Loads<N>, [from, to]: &[Path; 2], row: &[K; 2]) {
        // The end goes first, as its post does, so that the start's index stays right.
        let slots = loads.leaf(to.leaf);
        insert(
            &mut self.of_posts,
            slots.start + to.index..slots.end,
            row[1].clone(),
        );
        let slots = loads.leaf(from.leaf);
        let end = slots.end + usize::from(from.leaf == to.leaf);
        insert(
            &mut self.of_posts,
            slots.start + from.index..end,
            row[0].clone(),
        );
    }
}
