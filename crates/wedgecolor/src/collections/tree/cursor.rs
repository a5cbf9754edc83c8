//! Finding a place in a tree, stepping from it, and changing the entries there.

use super::entry::{Entry, Side};
use super::nodes::{Cursor, LEAF_CAPACITY, Node, Tree};

impl<E: Entry> Tree<E> {
    /// The gap after all keys for which `is_left` holds, and before all others.
    #[inline]
    pub(crate) fn seek(&self, is_left: impl Fn(&E::Key) -> bool) -> Cursor {
        let mut node = self.root;
        while !node.is_leaf() {
            let row = node.row();
            self.keys.prefetch(row, E::FANOUT);
            self.children.prefetch(row, E::FANOUT);
            let slot = self.keys.row(row, self.len(node))[1..].partition_point(&is_left);
            node = *self.children.get(row, slot);
        }
        self.prefetch_leaf(node);
        let entries = self.entries_of(node);
        Cursor {
            leaf: node,
            index: entries.partition_point(|entry| is_left(entry.key())) as u32,
        }
    }

    /// Like [`seek`](Self::seek), with no search if the gap is in the leaf of `finger`. That is any
    /// cursor that this tree has given, valid or not.
    #[inline]
    pub(crate) fn seek_near(&self, finger: Cursor, is_left: impl Fn(&E::Key) -> bool) -> Cursor {
        let (leaf, entries) = (finger.leaf, self.entries_if_any(finger.leaf));
        let passes = |index: usize| is_left(entries[index].key());
        // A gap between two leaves may belong to either, and only the branches know which.
        let is_here =
            !entries.is_empty() && passes(0) && (self.is_last(leaf) || !passes(entries.len() - 1));
        if !is_here {
            return self.seek(is_left);
        }
        let mut index = (finger.index as usize).min(entries.len());
        while index < entries.len() && passes(index) {
            index += 1;
        }
        while !passes(index - 1) {
            index -= 1;
        }
        let index = index as u32;
        Cursor { leaf, index }
    }

    #[inline]
    fn is_last(&self, leaf: Node) -> bool {
        self.head(leaf).beside[Side::Right as usize] == Node::NONE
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
        let leaf = self.head(leaf).beside[Side::Left as usize];
        (leaf != Node::NONE).then(|| Cursor {
            leaf,
            index: self.head(leaf).len - 1,
        })
    }

    /// The entry right of a gap.
    #[inline]
    pub(crate) fn entry_at(&self, gap: Cursor) -> Option<Cursor> {
        let head = self.head(gap.leaf);
        if gap.index < head.len {
            return Some(gap);
        }
        let leaf = head.beside[Side::Right as usize];
        (leaf != Node::NONE).then_some(Cursor { leaf, index: 0 })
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

    /// An entry as it is stored, without what [`lift_at`](Self::lift_at) gives.
    #[inline]
    pub(crate) fn get(&self, at: Cursor) -> &E {
        self.entries.get(at.leaf.row(), at.index as usize)
    }

    /// An entry to change, in anything but its key.
    #[inline]
    pub(crate) fn get_mut(&mut self, at: Cursor) -> &mut E {
        self.touch(at.leaf);
        let index = at.index as usize;
        &mut self.entries.row_mut(at.leaf.row(), index + 1)[index]
    }

    /// Inserts at a gap that [`seek`](Self::seek) found for the entry's key.
    #[inline]
    pub(crate) fn insert(&mut self, mut gap: Cursor, entry: E) -> Cursor {
        if self.len(gap.leaf) == LEAF_CAPACITY {
            gap = self.split_around(gap);
        }
        let (Cursor { leaf, index }, len) = (gap, self.len(gap.leaf));
        self.touch(leaf);
        self.entries.insert(leaf.row(), len, index as usize, entry);
        self.head_mut(leaf).len += 1;
        gap
    }

    /// Splits a full leaf, and returns where its gap is now.
    #[cold]
    fn split_around(&mut self, gap: Cursor) -> Cursor {
        // Rising keys never come back to fill a leaf, so the last one is left nearly full.
        let eighths = if self.is_last(gap.leaf) { 7 } else { 4 };
        let kept = LEAF_CAPACITY * eighths / 8;
        let right = self.split(gap.leaf, kept);
        if gap.index as usize <= kept {
            return gap;
        }
        Cursor {
            leaf: right,
            index: gap.index - kept as u32,
        }
    }

    #[inline]
    pub(crate) fn remove(&mut self, Cursor { leaf, index }: Cursor) {
        let len = self.len(leaf);
        self.touch(leaf);
        self.entries.remove(leaf.row(), len, index as usize);
        self.head_mut(leaf).len -= 1;
        if len == 1 {
            self.drop_leaf(leaf);
        }
    }
}
