//! The first m rows to arrive at each point of the line.
//!
//! A guarantee for every prefix is a statement about these sets alone: a range of m rows or more
//! contains the first m at its point, and those are a range themselves at some moment. The set
//! changes only where a row starts or ends, and then by one row in and one out.

use super::{Endpoint, Endpoints};
use crate::Rows;
use crate::collections::BitSet;

/// The first m of the rows that are open in a sweep. A row is known by its turn to arrive.
pub(crate) struct FirstRows {
    open: BitSet,
    /// How many more rows the set has room for.
    room: usize,
    /// The latest row in the set, while it is full.
    latest: u32,
    rows: u32,
}

/// How an endpoint changes the set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Change {
    pub(crate) entered: Option<u32>,
    pub(crate) left: Option<u32>,
}

impl FirstRows {
    /// A sweep that is left of all `rows`. `m` is at least 1.
    pub(crate) fn new(rows: usize, m: usize) -> Self {
        Self {
            open: BitSet::new(rows),
            room: m,
            latest: 0,
            rows: rows as u32,
        }
    }

    /// Passes an endpoint of `row`, in O(log₆₄ rows) for any m.
    #[inline]
    pub(crate) fn pass(&mut self, row: u32, is_end: bool) -> Change {
        if is_end {
            self.end(row)
        } else {
            self.start(row)
        }
    }

    #[inline]
    fn start(&mut self, row: u32) -> Change {
        self.open.insert(row);
        let mut left = None;
        if self.room > 0 {
            self.room -= 1;
            if self.room == 0 {
                self.latest = self.open.before(self.rows).expect("a row is open");
            }
        } else if row < self.latest {
            left = Some(self.latest);
            self.latest = self
                .open
                .before(self.latest)
                .expect("the new row is earlier");
        } else {
            return Change::default();
        }
        let entered = Some(row);
        Change { entered, left }
    }

    #[inline]
    fn end(&mut self, row: u32) -> Change {
        self.open.remove(row);
        // While there is room, every open row is in the set and none is waiting.
        let entered = match self.room {
            0 if row > self.latest => return Change::default(),
            0 => self.open.after(self.latest),
            _ => None,
        };
        match entered {
            Some(next) => self.latest = next,
            None => self.room += 1,
        }
        let left = Some(row);
        Change { entered, left }
    }
}

/// Shows `visit` the first `m` rows at each point where they gain one, and how many of them it has
/// seen together before; those come first. `endpoints` are those of `rows`.
pub(crate) fn first_sets<R: Rows + ?Sized>(
    rows: &R,
    endpoints: &Endpoints,
    m: usize,
    mut visit: impl FnMut(&[u32], usize),
) {
    let mut sweep = FirstRows::new(rows.count(), m);
    let (mut set, mut seen) = (Vec::new(), 0);
    for (place, Endpoint { row, is_end }) in endpoints.iter().enumerate() {
        // Between tied endpoints there is no point, so what the set is there does not matter.
        if seen < set.len() && endpoints.gap_before(rows, place) {
            visit(&set, seen);
            seen = set.len();
        }
        let change = sweep.pass(row as u32, is_end);
        if let Some(index) = change
            .left
            .and_then(|left| set.iter().position(|&row| row == left))
        {
            set.remove(index);
            seen -= usize::from(index < seen);
        }
        set.extend(change.entered);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    #[test]
    fn the_changes_add_up_to_the_first_open_rows() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (rows, m) in [
            (1, 1),
            (3, 1),
            (4, 2),
            (6, 3),
            (9, 20),
            (200, 2),
            (200, 100),
        ] {
            let mut sweep = FirstRows::new(rows as usize, m);
            let (mut open, mut first) = (BTreeSet::new(), BTreeSet::new());
            for _ in 0..3000 {
                let row = rng.u32(..rows);
                let is_end = !open.insert(row) && open.remove(&row);
                let change = sweep.pass(row, is_end);
                assert!(change.left.is_none_or(|row| first.remove(&row)));
                assert!(change.entered.is_none_or(|row| first.insert(row)));
                assert!(first.iter().eq(open.iter().take(m)));
            }
        }
    }
}
