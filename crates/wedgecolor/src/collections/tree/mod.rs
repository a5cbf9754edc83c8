//! A B+ tree with cursors and summaries of its subtrees, for the online kernels.
//!
//! The standard map has neither: it takes one search for each neighbor, and cannot add up a range.
//!
//! 1. Entries in child `i` of a branch are at most `keys[i]`, and those in child `i + 1` at least.
//! 2. Only the root leaf is ever empty. Nodes are freed when empty and never merged, so the height
//!    is logarithmic in the number of insertions.
//! 3. Summaries are computed on demand. A node without one has no ancestor with one.

mod nodes;
#[cfg(test)]
mod tests;

use std::ops::ControlFlow;

use super::memory::prefetch_run;

const LEAF_CAPACITY: usize = if cfg!(test) { 3 } else { 32 };
const NONE: u32 = u32::MAX;

#[inline]
fn first_slot(node: u32) -> usize {
    node as usize * LEAF_CAPACITY
}

/// What a tree holds.
pub(crate) trait Entry: Clone {
    type Key: Clone;
    /// What is known about a run of neighboring entries.
    type Summary: Clone;
    /// The most children of a branch. More make a search shorter, and a long scan slower.
    const FANOUT: usize = 24;

    fn key(&self) -> &Self::Key;
    fn summary(&self) -> Self::Summary;
    /// The summary of one run followed by another.
    fn join(left: Self::Summary, right: Self::Summary) -> Self::Summary;
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    Left,
    Right,
}

/// An entry, or the gap just left of it; one past a leaf's entries, it is a gap only. It stays
/// valid until an insertion, or a removal at or left of it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Cursor {
    leaf: u32,
    index: u32,
}

#[derive(Clone)]
struct Leaf {
    len: u32,
    /// The neighboring leaves, by [`Side`].
    beside: [u32; 2],
}

#[derive(Clone)]
struct Branch<K> {
    keys: Vec<K>,
    children: Vec<u32>,
}

#[derive(Clone)]
enum Body<K> {
    Leaf(Leaf),
    Branch(Branch<K>),
}

#[derive(Clone)]
struct Node<K> {
    body: Body<K>,
    parent: u32,
    is_summarized: bool,
}

/// Entries in order of key. Equal keys are allowed.
#[derive(Clone)]
pub(crate) struct Tree<E: Entry> {
    nodes: Vec<Node<E::Key>>,
    /// Node `i` has [`LEAF_CAPACITY`] slots from `i` times that on, so a search can fetch a leaf's
    /// entries while it waits for the node. Slots past a leaf's length hold stale copies.
    slots: Vec<E>,
    summaries: Vec<Option<E::Summary>>,
    free: Vec<u32>,
    root: u32,
}

impl<E: Entry> Tree<E> {
    pub(crate) fn new() -> Self {
        let body = Body::Leaf(Leaf {
            len: 0,
            beside: [NONE; 2],
        });
        let root = Node {
            body,
            parent: NONE,
            is_summarized: false,
        };
        Self {
            nodes: vec![root],
            slots: Vec::new(),
            summaries: Vec::new(),
            free: Vec::new(),
            root: 0,
        }
    }

    /// The gap after all keys for which `is_left` holds, and before all others.
    #[inline]
    pub(crate) fn seek(&self, is_left: impl Fn(&E::Key) -> bool) -> Cursor {
        let mut node = self.root;
        loop {
            match &self.nodes[node as usize].body {
                Body::Branch(Branch { keys, children }) => {
                    prefetch_run(keys, 0, keys.len());
                    prefetch_run(children, 0, children.len());
                    node = children[keys.partition_point(&is_left)];
                }
                Body::Leaf(_) => {
                    prefetch_run(&self.slots, first_slot(node), LEAF_CAPACITY);
                    let index = self
                        .entries(node)
                        .partition_point(|entry| is_left(entry.key()));
                    return Cursor {
                        leaf: node,
                        index: index as u32,
                    };
                }
            }
        }
    }

    /// The entry left of a gap or an entry.
    #[inline]
    pub(crate) fn left_of(&self, Cursor { leaf, index }: Cursor) -> Option<Cursor> {
        if index > 0 {
            return Some(Cursor {
                leaf,
                index: index - 1,
            });
        }
        let leaf = self.leaf(leaf).beside[Side::Left as usize];
        (leaf != NONE).then(|| Cursor {
            leaf,
            index: self.leaf(leaf).len - 1,
        })
    }

    /// The entry right of a gap.
    #[inline]
    pub(crate) fn entry_at(&self, gap: Cursor) -> Option<Cursor> {
        let Leaf { len, beside } = self.leaf(gap.leaf);
        if gap.index < *len {
            return Some(gap);
        }
        let leaf = beside[Side::Right as usize];
        (leaf != NONE).then_some(Cursor { leaf, index: 0 })
    }

    /// The entry right of an entry.
    #[inline]
    pub(crate) fn right_of(&self, entry: Cursor) -> Option<Cursor> {
        self.entry_at(Cursor {
            index: entry.index + 1,
            ..entry
        })
    }

    /// The gap right of an entry, if the next entry is in the same leaf. A key between the two can
    /// then be inserted there without a search.
    #[inline]
    pub(crate) fn gap_within_leaf(&self, entry: Cursor) -> Option<Cursor> {
        self.right_of(entry).filter(|next| next.leaf == entry.leaf)
    }

    #[inline]
    pub(crate) fn get(&self, at: Cursor) -> &E {
        &self.slots[first_slot(at.leaf) + at.index as usize]
    }

    /// An entry to change, in anything but its key.
    pub(crate) fn get_mut(&mut self, at: Cursor) -> &mut E {
        &mut self.change(at.leaf)[at.index as usize]
    }

    /// Inserts at a gap that [`seek`](Self::seek) found for the entry's key.
    #[inline]
    pub(crate) fn insert(&mut self, mut gap: Cursor, entry: E) -> Cursor {
        if self.width(gap.leaf) == LEAF_CAPACITY {
            let (right, half) = (self.split_leaf(gap.leaf), LEAF_CAPACITY as u32 / 2);
            if gap.index > half {
                gap = Cursor {
                    leaf: right,
                    index: gap.index - half,
                };
            }
        }
        self.leaf_mut(gap.leaf).len += 1;
        self.make_room(first_slot(gap.leaf) + self.width(gap.leaf), &entry);
        let later = &mut self.change(gap.leaf)[gap.index as usize..];
        later[later.len() - 1] = entry;
        later.rotate_right(1);
        gap
    }

    pub(crate) fn remove(&mut self, at: Cursor) {
        self.change(at.leaf)[at.index as usize..].rotate_left(1);
        self.leaf_mut(at.leaf).len -= 1;
        if self.width(at.leaf) == 0 {
            self.drop_leaf(at.leaf);
        }
    }

    /// Walks from an entry toward `side`, and offers `take` the summaries of what it meets, in
    /// large runs where it can. A refused run is offered again in pieces. Returns the first single
    /// entry that is refused. Takes O(log n) amortized.
    pub(crate) fn scan(
        &mut self,
        from: Cursor,
        side: Side,
        mut take: impl FnMut(&E::Summary) -> bool,
    ) -> Option<Cursor> {
        let mut walk = || {
            let (mut node, index) = (from.leaf, from.index as usize);
            let rest = if side == Side::Left {
                0..index + 1
            } else {
                index..usize::MAX
            };
            self.scan_within(node, rest, side, &mut take)?;
            while let Some((parent, index)) = self.place_in_parent(node) {
                let rest = if side == Side::Left {
                    0..index
                } else {
                    index + 1..usize::MAX
                };
                self.scan_within(parent, rest, side, &mut take)?;
                node = parent;
            }
            ControlFlow::Continue(())
        };
        walk().break_value()
    }

    fn scan_within(
        &mut self,
        node: u32,
        slots: std::ops::Range<usize>,
        side: Side,
        take: &mut impl FnMut(&E::Summary) -> bool,
    ) -> ControlFlow<Cursor> {
        let (start, end) = (slots.start, slots.end.min(self.width(node)));
        let slots = (start..end).map(|i| {
            if side == Side::Left {
                start + end - 1 - i
            } else {
                i
            }
        });
        if let Body::Leaf(_) = &self.nodes[node as usize].body {
            let entries = self.entries(node);
            return match { slots }.find(|&slot| !take(&entries[slot].summary())) {
                Some(index) => ControlFlow::Break(Cursor {
                    leaf: node,
                    index: index as u32,
                }),
                None => ControlFlow::Continue(()),
            };
        }
        for slot in slots {
            let child = self.branch(node).children[slot];
            if !take(self.summary(child)) {
                self.scan_within(child, 0..usize::MAX, side, take)?;
            }
        }
        ControlFlow::Continue(())
    }

    #[inline]
    fn summary(&mut self, node: u32) -> &E::Summary {
        if !self.nodes[node as usize].is_summarized {
            self.summarize(node);
        }
        self.summaries[node as usize]
            .as_ref()
            .expect("the node is summarized")
    }

    fn summarize(&mut self, node: u32) {
        let summary = match &self.nodes[node as usize].body {
            Body::Leaf(_) => self.entries(node).iter().map(E::summary).reduce(E::join),
            Body::Branch(branch) => (0..branch.children.len())
                .map(|slot| self.summary(self.branch(node).children[slot]).clone())
                .reduce(E::join),
        };
        self.summaries.resize(self.nodes.len(), None);
        self.summaries[node as usize] = summary;
        self.nodes[node as usize].is_summarized = true;
    }
}
