//! The line as the rule `runs` sees it: a sequence of stretches, each up to the start of the next.
//!
//! The first and the last stretch are bare, and no two neighbors are both forgotten.

use crate::collections::{Cursor, Entry, Side, Tree};
use crate::shapes::Cut;
use crate::{Color, Coordinate};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fill {
    Bare,
    Run { color: Color, depth: u32 },
    Forgotten,
}

impl Fill {
    fn color(self) -> Option<Color> {
        match self {
            Self::Run { color, .. } => Some(color),
            _ => None,
        }
    }
}

#[derive(Clone)]
pub(super) struct Stretch<T> {
    /// `None` is the far left.
    pub(super) start: Option<Cut<T>>,
    pub(super) fill: Fill,
}

impl<T: Coordinate> Entry for Stretch<T> {
    type Key = Option<Cut<T>>;
    type Summary = ();
    const FANOUT: usize = 128;

    #[inline]
    fn key(&self) -> &Self::Key {
        &self.start
    }

    fn summary(&self) {}

    fn join((): (), (): ()) {}
}

/// Where a new row lies. The arrays are by [`Side`].
pub(in crate::online) struct Reach<T> {
    cuts: [Cut<T>; 2],
    /// Where a stretch that starts with the row would be inserted.
    gap: Cursor,
    /// The first and the last stretch that the row meets.
    outermost: [Cursor; 2],
    /// Whether that stretch goes on beyond the row.
    sticks_out: [bool; 2],
}

#[derive(Clone)]
pub(super) struct Line<T: Coordinate> {
    pub(super) stretches: Tree<Stretch<T>>,
    met: Vec<Fill>,
}

impl<T: Coordinate> Line<T> {
    pub(super) fn new() -> Self {
        let mut stretches = Tree::new();
        let (start, fill) = (None, Fill::Bare);
        stretches.insert(stretches.seek(|_| false), Stretch { start, fill });
        Self {
            stretches,
            met: Vec::new(),
        }
    }

    /// Finds the stretches that a row meets. The row is not empty.
    #[inline]
    pub(super) fn survey(&mut self, cuts: [Cut<T>; 2]) -> Reach<T> {
        let [from, to] = cuts.each_ref().map(Some);
        let start_of = |at: Cursor| self.stretches.get(at).start.as_ref();
        let gap = self.stretches.seek(|start| start.as_ref() <= from);
        let first = self.before(gap);
        self.met.clear();
        self.met.push(self.fill(first));
        let (mut last, mut next) = (first, self.stretches.entry_at(gap));
        while let Some(at) = next.filter(|&at| start_of(at) < to) {
            self.met.push(self.stretches.get(at).fill);
            (last, next) = (at, self.stretches.right_of(at));
        }
        // A stretch has no end of its own: the start of the next one tells whether it goes on.
        let sticks_out = [start_of(first) != from, next.and_then(start_of) != to];
        Reach {
            cuts,
            gap,
            outermost: [first, last],
            sticks_out,
        }
    }

    /// How many runs a color has. It looks at every stretch.
    pub(super) fn runs_of(&self, color: Color) -> u32 {
        let first = self.stretches.entry_at(self.stretches.seek(|_| false));
        let all = std::iter::successors(first, |&at| self.stretches.right_of(at));
        all.filter(|&at| self.fill(at).color() == Some(color))
            .count() as u32
    }

    /// What the row last surveyed meets, from left to right.
    #[inline]
    pub(super) fn met(&self) -> &[Fill] {
        &self.met
    }

    /// The stretch that sticks out of the row on one side, if one does. With it comes the depth of
    /// the next stretch on that side that is not forgotten, which for a bare one is 0.
    pub(super) fn protruding(&self, reach: &Reach<T>, side: Side) -> Option<(Fill, u32)> {
        let end = reach.sticks_out[side as usize].then_some(reach.outermost[side as usize])?;
        let outward = |&at: &Cursor| match side {
            Side::Left => self.stretches.left_of(at),
            Side::Right => self.stretches.right_of(at),
        };
        let mut beyond = std::iter::successors(outward(&end), outward).map(|at| self.fill(at));
        let depth = match beyond.find(|&fill| fill != Fill::Forgotten) {
            Some(Fill::Run { depth, .. }) => depth,
            _ => 0,
        };
        Some((self.fill(end), depth))
    }

    /// Adds the row last surveyed. The runs of its color that it meets, taken whole, and the bare
    /// points that it covers become one run of `depth`. Other runs lose what it covers.
    #[inline]
    pub(super) fn cover(&mut self, reach: Reach<T>, color: Color, depth: u32) {
        let (head, tail) = (self.met[0], self.met[self.met.len() - 1]);
        // Splitting a run would double its weight, so a row strictly inside one changes nothing.
        if reach.sticks_out == [true; 2] && self.met.len() == 1 && head != Fill::Bare {
            return;
        }
        let leaves_rest = |fill: Fill, side: Side| {
            // A run of the row's color joins whole, and a forgotten stretch stays forgotten.
            let is_cut = fill != Fill::Forgotten && fill.color() != Some(color);
            reach.sticks_out[side as usize] && is_cut
        };
        let (head_stays, tail_stays) = (
            leaves_rest(head, Side::Left),
            leaves_rest(tail, Side::Right),
        );

        let [from, to] = reach.cuts.map(Some);
        // Cut the head at the row's start. Its covered part is then a stretch like any other met.
        let first = if head_stays {
            let (start, fill) = (from, head);
            self.stretches.insert(reach.gap, Stretch { start, fill })
        } else {
            reach.outermost[Side::Left as usize]
        };
        let last = self.merge_met(first, color, depth);
        // The merge took the tail whole, so its uncovered part is put back.
        if tail_stays {
            let near = self.stretches.gap_within_leaf(last);
            let gap = near.unwrap_or_else(|| self.stretches.seek(|start| *start < to));
            let (start, fill) = (to, tail);
            self.stretches.insert(gap, Stretch { start, fill });
        } else if let Some(next) = self.stretches.right_of(last)
            && [last, next].map(|at| self.fill(at)) == [Fill::Forgotten; 2]
        {
            // Two forgotten neighbors become one.
            self.stretches.remove(next);
        }
    }

    /// Turns the stretches met, from `first` on, into the new run with a forgotten stretch on
    /// either side, where each of the three may be missing. Returns the last of them.
    #[inline]
    fn merge_met(&mut self, first: Cursor, color: Color, depth: u32) -> Cursor {
        let joins = |fill: &Fill| *fill == Fill::Bare || fill.color() == Some(color);
        // What lies between two stretches that join is swallowed too. It has two colors now, which
        // invariant 2 allows in a run.
        let run_start = self.met.iter().position(joins).unwrap_or(0);
        let run = run_start..self.met.iter().rposition(joins).map_or(0, |last| last + 1);
        let mut kept = self.before(first);
        for index in 0..self.met.len() {
            let at = self.stretches.right_of(kept).expect("the row meets it");
            let (fill, continues) = if run.contains(&index) {
                (Fill::Run { color, depth }, index > run_start)
            } else {
                (Fill::Forgotten, self.fill(kept) == Fill::Forgotten)
            };
            // A stretch reaches to the next start, so removing one extends the one before it.
            if continues {
                self.stretches.remove(at);
            } else {
                self.stretches.get_mut(at).fill = fill;
                kept = at;
            }
        }
        kept
    }

    #[inline]
    fn fill(&self, at: Cursor) -> Fill {
        self.stretches.get(at).fill
    }

    #[inline]
    fn before(&self, at: Cursor) -> Cursor {
        let before = self.stretches.left_of(at);
        before.expect("the first stretch starts before every row")
    }
}
