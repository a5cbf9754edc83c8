//! The nodes of a tree: reaching them, splitting them and freeing them.

use super::entry::{Entry, Side};
use super::slots::Slots;
use crate::collections::memory::{prefetch, reserve};

pub(super) const LEAF_CAPACITY: usize = if cfg!(test) { 3 } else { 32 };

/// A leaf or a branch. Each kind is numbered on its own, and the lowest bit tells them apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Node(u32);

impl Node {
    pub(super) const NONE: Self = Self(u32::MAX);
    const LEAF: usize = 0;
    const BRANCH: usize = 1;

    #[inline]
    fn new(kind: usize, row: usize) -> Self {
        Self((2 * row + kind) as u32)
    }

    #[inline]
    fn kind(self) -> usize {
        self.0 as usize % 2
    }

    /// Its number among the nodes of its kind.
    #[inline]
    pub(super) fn row(self) -> usize {
        self.0 as usize / 2
    }

    #[inline]
    pub(super) fn is_leaf(self) -> bool {
        self.kind() == Self::LEAF
    }
}

/// An entry, or the gap just left of it; one past a leaf's entries, it is a gap only. It stays
/// valid until an insertion, or a removal at or left of it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Cursor {
    pub(super) leaf: Node,
    pub(super) index: u32,
}

/// What a node has besides its contents.
#[derive(Clone, Copy)]
pub(super) struct Head {
    /// The number of entries or children, which is 0 in a freed node.
    pub(super) len: u32,
    pub(super) parent: Node,
    /// A leaf's neighbors, by [`Side`].
    pub(super) beside: [Node; 2],
    pub(super) lift: i32,
    /// Whether it has a summary, so that a change seldom has to look there.
    pub(super) is_summarized: bool,
}

impl Head {
    const UNUSED: Self = Self {
        len: 0,
        parent: Node::NONE,
        beside: [Node::NONE; 2],
        lift: 0,
        is_summarized: false,
    };
}

/// The nodes of one kind.
#[derive(Clone)]
struct Pool<S> {
    heads: Vec<Head>,
    summaries: Vec<Option<S>>,
    free: Vec<Node>,
}

/// Entries in order of key. Equal keys are allowed.
#[derive(Clone)]
pub(crate) struct Tree<E: Entry> {
    pools: [Pool<E::Summary>; 2],
    pub(super) entries: Slots<E>,
    pub(super) children: Slots<Node>,
    /// The key of each child. That of a branch's first child means nothing.
    pub(super) keys: Slots<E::Key>,
    pub(super) root: Node,
    /// Whether any node has been lifted. Until then no lifts need adding up.
    pub(super) has_lifts: bool,
}

impl<E: Entry> Tree<E> {
    pub(crate) fn new() -> Self {
        let pool = |heads| Pool {
            heads,
            summaries: Vec::new(),
            free: Vec::new(),
        };
        Self {
            pools: [pool(vec![Head::UNUSED]), pool(Vec::new())],
            entries: Slots::new(LEAF_CAPACITY),
            // A branch takes one child too many before it splits.
            children: Slots::new(E::FANOUT + 1),
            keys: Slots::new(E::FANOUT + 1),
            root: Node::new(Node::LEAF, 0),
            has_lifts: false,
        }
    }

    #[inline]
    pub(super) fn head(&self, node: Node) -> &Head {
        &self.pools[node.kind()].heads[node.row()]
    }

    #[inline]
    pub(super) fn head_if_any(&self, node: Node) -> Option<&Head> {
        self.pools[node.kind()].heads.get(node.row())
    }

    #[inline]
    pub(super) fn head_mut(&mut self, node: Node) -> &mut Head {
        &mut self.pools[node.kind()].heads[node.row()]
    }

    /// The number of entries or children.
    #[inline]
    pub(super) fn len(&self, node: Node) -> usize {
        self.head(node).len as usize
    }

    #[inline]
    pub(super) fn prefetch_leaf(&self, leaf: Node) {
        prefetch(&self.pools[Node::LEAF].heads, leaf.row());
        self.entries.prefetch(leaf.row(), LEAF_CAPACITY);
    }

    /// The entries of a leaf. There are none if it is freed, or is from before the tree was emptied.
    #[inline]
    pub(super) fn entries_if_any(&self, leaf: Node) -> &[E] {
        match self.head_if_any(leaf) {
            Some(head) if head.len > 0 => self.entries.row(leaf.row(), head.len as usize),
            _ => &[],
        }
    }

    #[inline]
    pub(super) fn entries_of(&self, leaf: Node) -> &[E] {
        self.entries.row(leaf.row(), self.len(leaf))
    }

    #[inline]
    pub(super) fn children_of(&self, branch: Node) -> &[Node] {
        self.children.row(branch.row(), self.len(branch))
    }

    pub(super) fn place_in_parent(&self, node: Node) -> Option<(Node, usize)> {
        let parent = Some(self.head(node).parent).filter(|&parent| parent != Node::NONE)?;
        let siblings = self.children_of(parent);
        Some((parent, siblings.iter().position(|&child| child == node)?))
    }

    #[inline]
    pub(super) fn stored_summary(&self, node: Node) -> Option<&E::Summary> {
        self.pools[node.kind()].summaries.get(node.row())?.as_ref()
    }

    pub(super) fn store_summary(&mut self, node: Node, summary: E::Summary) {
        let pool = &mut self.pools[node.kind()];
        pool.summaries.resize(pool.heads.len(), None);
        pool.summaries[node.row()] = Some(summary);
        pool.heads[node.row()].is_summarized = true;
    }

    /// Forgets the summaries that depend on what is in `node`.
    #[inline]
    pub(super) fn touch(&mut self, mut node: Node) {
        // By invariant 3, there are none above a node that has none.
        while node != Node::NONE && self.head(node).is_summarized {
            self.head_mut(node).is_summarized = false;
            self.pools[node.kind()].summaries[node.row()] = None;
            node = self.head(node).parent;
        }
    }

    fn allocate(&mut self, kind: usize) -> Node {
        let pool = &mut self.pools[kind];
        if let Some(node) = pool.free.pop() {
            pool.heads[node.row()] = Head::UNUSED;
            return node;
        }
        let row = pool.heads.len();
        reserve(&mut pool.heads, row + 1);
        pool.heads.push(Head::UNUSED);
        Node::new(kind, row)
    }

    fn link(&mut self, left: Node, right: Node) {
        if left != Node::NONE {
            self.head_mut(left).beside[Side::Right as usize] = right;
        }
        if right != Node::NONE {
            self.head_mut(right).beside[Side::Left as usize] = left;
        }
    }

    /// Moves all but the first `kept` entries or children to a new sibling, and returns that.
    pub(super) fn split(&mut self, left: Node, kept: usize) -> Node {
        self.touch(left);
        let (len, right) = (self.len(left), self.allocate(left.kind()));
        self.head_mut(left).len = kept as u32;
        self.head_mut(right).len = (len - kept) as u32;
        // What moves must stay under the same lifts.
        self.head_mut(right).lift = self.head(left).lift;
        let key = if left.is_leaf() {
            self.entries.split(left.row(), len, kept, right.row());
            self.link(right, self.head(left).beside[Side::Right as usize]);
            self.link(left, right);
            self.entries.get(right.row(), 0).key().clone()
        } else {
            self.children.split(left.row(), len, kept, right.row());
            self.keys.split(left.row(), len, kept, right.row());
            for slot in 0..len - kept {
                self.head_mut(self.children_of(right)[slot]).parent = right;
            }
            self.keys.get(right.row(), 0).clone()
        };
        if left == self.root {
            self.root = self.allocate(Node::BRANCH);
            self.adopt(self.root, 0, key.clone(), left);
        }
        let (parent, slot) = self.place_in_parent(left).expect("it is not the root");
        self.adopt(parent, slot + 1, key, right);
        right
    }

    fn adopt(&mut self, parent: Node, slot: usize, key: E::Key, child: Node) {
        let len = self.len(parent);
        self.keys.insert(parent.row(), len, slot, key);
        self.children.insert(parent.row(), len, slot, child);
        self.head_mut(parent).len += 1;
        self.head_mut(child).parent = parent;
        if len == E::FANOUT {
            self.split(parent, len.div_ceil(2));
        }
    }

    /// Takes out an empty leaf, and each ancestor that this leaves empty.
    pub(super) fn drop_leaf(&mut self, leaf: Node) {
        let [left, right] = self.head(leaf).beside;
        if [left, right] == [Node::NONE; 2] {
            *self = Self::new();
            return;
        }
        self.link(left, right);
        let mut node = leaf;
        while self.len(node) == 0 {
            let (parent, slot) = self
                .place_in_parent(node)
                .expect("the root holds another leaf");
            let len = self.len(parent);
            self.keys.remove(parent.row(), len, slot);
            self.children.remove(parent.row(), len, slot);
            self.head_mut(parent).len -= 1;
            self.pools[node.kind()].free.push(node);
            node = parent;
        }
    }
}
