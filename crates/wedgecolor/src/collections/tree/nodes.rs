//! Reaching the nodes of a tree, splitting them and freeing them.

use super::{Body, Branch, Entry, LEAF_CAPACITY, Leaf, NONE, Node, Side, Tree, first_slot};
use crate::collections::memory::reserve;

impl<E: Entry> Tree<E> {
    #[inline]
    pub(super) fn leaf(&self, node: u32) -> &Leaf {
        match &self.nodes[node as usize].body {
            Body::Leaf(leaf) => leaf,
            Body::Branch(_) => unreachable!("a cursor names a leaf"),
        }
    }

    #[inline]
    pub(super) fn leaf_mut(&mut self, node: u32) -> &mut Leaf {
        match &mut self.nodes[node as usize].body {
            Body::Leaf(leaf) => leaf,
            Body::Branch(_) => unreachable!("a cursor names a leaf"),
        }
    }

    #[inline]
    pub(super) fn branch(&self, node: u32) -> &Branch<E::Key> {
        match &self.nodes[node as usize].body {
            Body::Branch(branch) => branch,
            Body::Leaf(_) => unreachable!("a parent is a branch"),
        }
    }

    fn branch_mut(&mut self, node: u32) -> &mut Branch<E::Key> {
        match &mut self.nodes[node as usize].body {
            Body::Branch(branch) => branch,
            Body::Leaf(_) => unreachable!("a parent is a branch"),
        }
    }

    /// The number of entries or children.
    #[inline]
    pub(super) fn width(&self, node: u32) -> usize {
        match &self.nodes[node as usize].body {
            Body::Leaf(leaf) => leaf.len as usize,
            Body::Branch(branch) => branch.children.len(),
        }
    }

    pub(super) fn place_in_parent(&self, node: u32) -> Option<(u32, usize)> {
        let parent = self.nodes[node as usize].parent;
        let siblings = &(parent != NONE).then(|| self.branch(parent))?.children;
        Some((parent, siblings.iter().position(|&child| child == node)?))
    }

    /// The entries of a leaf, with the summaries that depend on them forgotten.
    #[inline]
    pub(super) fn change(&mut self, leaf: u32) -> &mut [E] {
        let mut node = leaf;
        while node != NONE && std::mem::take(&mut self.nodes[node as usize].is_summarized) {
            node = self.nodes[node as usize].parent;
        }
        let len = self.leaf(leaf).len as usize;
        &mut self.slots[first_slot(leaf)..][..len]
    }

    #[inline]
    pub(super) fn entries(&self, leaf: u32) -> &[E] {
        &self.slots[first_slot(leaf)..][..self.leaf(leaf).len as usize]
    }

    /// Makes sure that there are `len` slots, so that a small tree has no more than it needs.
    #[inline]
    pub(super) fn make_room(&mut self, len: usize, filler: &E) {
        if self.slots.len() < len {
            reserve(&mut self.slots, len);
            self.slots.resize(len, filler.clone());
        }
    }

    fn allocate(&mut self, body: Body<E::Key>) -> u32 {
        let node = Node {
            body,
            parent: NONE,
            is_summarized: false,
        };
        if let Some(id) = self.free.pop() {
            self.nodes[id as usize] = node;
            return id;
        }
        let id = self.nodes.len();
        reserve(&mut self.nodes, id + 1);
        self.nodes.push(node);
        id as u32
    }

    fn link(&mut self, left: u32, right: u32) {
        if left != NONE {
            self.leaf_mut(left).beside[Side::Right as usize] = right;
        }
        if right != NONE {
            self.leaf_mut(right).beside[Side::Left as usize] = left;
        }
    }

    /// Moves the upper half of a full leaf to a new one, and returns that.
    pub(super) fn split_leaf(&mut self, left: u32) -> u32 {
        let (kept, moved) = (LEAF_CAPACITY / 2, LEAF_CAPACITY.div_ceil(2));
        let middle = self.change(left)[kept].clone();
        self.leaf_mut(left).len = kept as u32;
        let right = self.allocate(Body::Leaf(Leaf {
            len: moved as u32,
            beside: [NONE; 2],
        }));
        self.make_room(first_slot(right) + moved, &middle);
        for index in 0..moved {
            self.slots
                .swap(first_slot(left) + kept + index, first_slot(right) + index);
        }
        self.link(right, self.leaf(left).beside[Side::Right as usize]);
        self.link(left, right);
        self.adopt(left, middle.key().clone(), right);
        right
    }

    /// Hangs `right` next to `left`, with `key` between them.
    fn adopt(&mut self, left: u32, key: E::Key, right: u32) {
        let Some((parent, slot)) = self.place_in_parent(left) else {
            self.root = self.new_branch(vec![key], vec![left, right]);
            return;
        };
        self.nodes[right as usize].parent = parent;
        let Branch { keys, children } = self.branch_mut(parent);
        keys.insert(slot, key);
        children.insert(slot + 1, right);
        if children.len() > E::FANOUT {
            let half = children.len() / 2;
            let (upper_keys, upper_children) = (keys.split_off(half), children.split_off(half));
            let middle = keys.pop().expect("a full branch has keys in both halves");
            let sibling = self.new_branch(upper_keys, upper_children);
            self.adopt(parent, middle, sibling);
        }
    }

    fn new_branch(&mut self, keys: Vec<E::Key>, children: Vec<u32>) -> u32 {
        let branch = self.allocate(Body::Branch(Branch { keys, children }));
        for slot in 0..self.width(branch) {
            let child = self.branch(branch).children[slot];
            self.nodes[child as usize].parent = branch;
        }
        branch
    }

    /// Takes out an empty leaf, and each ancestor that this leaves empty.
    pub(super) fn drop_leaf(&mut self, leaf: u32) {
        let [left, right] = self.leaf(leaf).beside;
        if [left, right] == [NONE; 2] {
            *self = Self::new();
            return;
        }
        self.link(left, right);
        let mut node = leaf;
        while self.width(node) == 0 {
            let (parent, slot) = self
                .place_in_parent(node)
                .expect("the root holds another leaf");
            let Branch { keys, children } = self.branch_mut(parent);
            children.remove(slot);
            if !keys.is_empty() {
                keys.remove(slot.saturating_sub(1));
            }
            self.free.push(node);
            node = parent;
        }
    }
}
