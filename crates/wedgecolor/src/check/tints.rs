//! A row of slots, each with no color, one color or two, that finds how far one color reaches.

use crate::collections::filled;
use crate::{Color, NO_COLOR};

/// A color, [`NO_COLOR`] or [`MIXED`].
pub(super) type Tint = Color;

/// Two colors or more. No label is this large once labels are compact.
pub(super) const MIXED: Tint = NO_COLOR - 1;

#[inline]
pub(super) fn mix(a: Tint, b: Tint) -> Tint {
    if a == b || a.max(b) == NO_COLOR {
        a.min(b)
    } else {
        MIXED
    }
}

/// A complete binary tree in which each node has the mix of its slots.
pub(super) struct Tints {
    nodes: Vec<Tint>,
    slots: usize,
}

impl Tints {
    pub(super) fn new(slots: usize) -> Self {
        Self {
            nodes: filled(NO_COLOR, 2 * slots.next_power_of_two()),
            slots,
        }
    }

    fn leaf(&self, slot: u32) -> usize {
        self.nodes.len() / 2 + slot as usize
    }

    pub(super) fn get(&self, slot: u32) -> Tint {
        self.nodes[self.leaf(slot)]
    }

    pub(super) fn set(&mut self, slot: u32, mut tint: Tint) {
        let mut node = self.leaf(slot);
        while node > 0 && self.nodes[node] != tint {
            self.nodes[node] = tint;
            tint = mix(tint, self.nodes[node ^ 1]);
            node /= 2;
        }
    }

    /// The first slot at which two colors have been seen from the left.
    pub(super) fn first_mixed(&self) -> Option<u32> {
        (self.nodes[1] == MIXED).then(|| self.descend(1, 0, &mut { NO_COLOR }))
    }

    /// Mixes the slots right of `slot` into `tint` while it stays unmixed; returns the first left out.
    pub(super) fn extend_right(&self, slot: u32, tint: &mut Tint) -> u32 {
        self.extend(slot, 0, tint).unwrap_or(self.slots as u32)
    }

    /// The same to the left; returns the last slot taken in.
    pub(super) fn extend_left(&self, slot: u32, tint: &mut Tint) -> u32 {
        self.extend(slot, 1, tint).map_or(0, |blocker| blocker + 1)
    }

    /// `near` is the child that is met first: 0 going right, and 1 going left.
    fn extend(&self, slot: u32, near: usize, tint: &mut Tint) -> Option<u32> {
        let mut node = self.leaf(slot);
        while node > 1 {
            if node % 2 == near && !self.absorb(node ^ 1, tint) {
                return Some(self.descend(node ^ 1, near, tint));
            }
            node /= 2;
        }
        None
    }

    fn descend(&self, mut node: usize, near: usize, tint: &mut Tint) -> u32 {
        while node < self.leaf(0) {
            let child = 2 * node + near;
            node = child ^ usize::from(self.absorb(child, tint));
        }
        (node - self.leaf(0)) as u32
    }

    /// Mixes a node into `tint`, unless that gives two colors.
    #[inline]
    fn absorb(&self, node: usize, tint: &mut Tint) -> bool {
        let mixed = mix(*tint, self.nodes[node]);
        if mixed != MIXED {
            *tint = mixed;
        }
        mixed != MIXED
    }
}
