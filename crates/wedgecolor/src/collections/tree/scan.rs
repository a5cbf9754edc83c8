//! Reading or lifting a long run of entries through the summaries of whole subtrees.

use std::ops::{ControlFlow, Range};

use super::entry::{Entry, Side};
use super::nodes::{Cursor, Node, Tree};

/// A scan under way.
struct Walk<F> {
    side: Side,
    take: F,
    /// How much to lift what is taken.
    by: i32,
}

impl<F> Walk<F> {
    /// Some slots of a node, in the order of the walk.
    #[inline]
    fn order(&self, slots: Range<usize>) -> impl Iterator<Item = usize> + use<F> {
        let (side, ends) = (self.side, slots.start + slots.end);
        slots.map(move |slot| match side {
            Side::Left => ends - 1 - slot,
            Side::Right => slot,
        })
    }
}

impl<E: Entry> Tree<E> {
    /// Walks from an entry toward `side`, and offers `take` the summaries of what it meets, in
    /// large runs where it can. A refused run is offered again in pieces. Returns the first single
    /// entry that is refused. Takes O(log n) amortized.
    #[inline]
    pub(crate) fn scan(
        &mut self,
        from: Cursor,
        side: Side,
        take: impl FnMut(&E::Summary) -> bool,
    ) -> Option<Cursor> {
        self.walk(from, &mut Walk { side, take, by: 0 })
            .break_value()
    }

    /// Like a [`scan`](Self::scan) to the right, and lifts every entry that is taken by 1.
    pub(crate) fn lift_while(
        &mut self,
        from: Cursor,
        take: impl FnMut(&E::Summary) -> bool,
    ) -> Option<Cursor> {
        let side = Side::Right;
        self.walk(from, &mut Walk { side, take, by: 1 })
            .break_value()
    }

    /// How far an entry that is stored at this place is lifted.
    #[inline]
    pub(crate) fn lift_at(&self, at: Cursor) -> i32 {
        let (mut node, mut lift) = (at.leaf, 0);
        while self.has_lifts && node != Node::NONE {
            lift += self.head(node).lift;
            node = self.head(node).parent;
        }
        lift
    }

    #[inline]
    fn own_lift(&self, node: Node) -> i32 {
        // Unlike an index, `get` leaves no trace in a tree that has no use for the answer.
        self.head_if_any(node).map_or(0, |head| head.lift)
    }

    #[inline(always)]
    fn walk(
        &mut self,
        from: Cursor,
        walk: &mut Walk<impl FnMut(&E::Summary) -> bool>,
    ) -> ControlFlow<Cursor> {
        let rest = match walk.side {
            Side::Left => 0..from.index as usize + 1,
            Side::Right => from.index as usize..self.len(from.leaf),
        };
        self.walk_entries(from.leaf, rest, self.lift_at(from), walk)?;
        self.walk_beyond(from.leaf, walk)
    }

    fn walk_beyond(
        &mut self,
        leaf: Node,
        walk: &mut Walk<impl FnMut(&E::Summary) -> bool>,
    ) -> ControlFlow<Cursor> {
        // Most walks end in the next leaf, so reading it beats bringing summaries up to date.
        let leaf = self.head(leaf).beside[walk.side as usize];
        if leaf == Node::NONE {
            return ControlFlow::Continue(());
        }
        let (mut node, mut lift) = (leaf, self.lift_at(Cursor { leaf, index: 0 }));
        self.walk_entries(leaf, 0..self.len(leaf), lift, walk)?;
        while let Some((parent, slot)) = self.place_in_parent(node) {
            let rest = match walk.side {
                Side::Left => 0..slot,
                Side::Right => slot + 1..self.len(parent),
            };
            lift -= self.head(node).lift;
            self.walk_children(parent, rest, lift, walk)?;
            node = parent;
        }
        ControlFlow::Continue(())
    }

    /// `lift` is that of the leaf and all its ancestors together.
    #[inline(always)]
    fn walk_entries(
        &mut self,
        leaf: Node,
        slots: Range<usize>,
        lift: i32,
        walk: &mut Walk<impl FnMut(&E::Summary) -> bool>,
    ) -> ControlFlow<Cursor> {
        if walk.by != 0 {
            self.touch(leaf);
        }
        let entries = self.entries.row_mut(leaf.row(), slots.end);
        for slot in walk.order(slots) {
            if !(walk.take)(&E::lifted(entries[slot].summary(), lift)) {
                let index = slot as u32;
                return ControlFlow::Break(Cursor { leaf, index });
            }
            entries[slot].lift(walk.by);
        }
        ControlFlow::Continue(())
    }

    /// `lift` is that of the branch and all its ancestors together.
    fn walk_children(
        &mut self,
        branch: Node,
        slots: Range<usize>,
        lift: i32,
        walk: &mut Walk<impl FnMut(&E::Summary) -> bool>,
    ) -> ControlFlow<Cursor> {
        for slot in walk.order(slots) {
            let child = *self.children.get(branch.row(), slot);
            let lift = lift + self.own_lift(child);
            if (walk.take)(&E::lifted(self.summary(child).clone(), lift)) {
                if walk.by != 0 {
                    self.head_mut(child).lift += walk.by;
                    self.has_lifts = true;
                    self.touch(branch);
                }
            } else if child.is_leaf() {
                self.walk_entries(child, 0..self.len(child), lift, walk)?;
            } else {
                self.walk_children(child, 0..self.len(child), lift, walk)?;
            }
        }
        ControlFlow::Continue(())
    }

    #[inline]
    fn summary(&mut self, node: Node) -> &E::Summary {
        if self.stored_summary(node).is_none() {
            self.summarize(node);
        }
        self.stored_summary(node).expect("the node is summarized")
    }

    #[cold]
    #[inline(never)]
    fn summarize(&mut self, node: Node) {
        let summary = if node.is_leaf() {
            self.entries_of(node).iter().map(E::summary).reduce(E::join)
        } else {
            let slots = 0..self.len(node);
            let of_child = |slot| {
                let child = *self.children.get(node.row(), slot);
                E::lifted(self.summary(child).clone(), self.own_lift(child))
            };
            slots.map(of_child).reduce(E::join)
        };
        self.store_summary(node, summary.expect("invariant 2"));
    }
}
