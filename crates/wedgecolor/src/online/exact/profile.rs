//! A row of ranges, each with a size and a state, where a new row joins a whole stretch at once.
//!
//! Each cell stores how much larger it is than the one before, so a stretch grows by changing its
//! two ends. Stretches of one color are passed over through the tree's summaries.

use super::Sizes;
use crate::collections::{Cursor, Entry, Side, Tree};
use crate::{Color, Coordinate};

/// The colors in a range.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum State {
    Empty,
    One(Color),
    /// Two colors, for good. The size of such a range means nothing.
    Dead,
}

#[derive(Clone)]
pub(super) struct Cell<K> {
    /// Where the cell begins; `None` is the far left.
    pub(super) key: Option<K>,
    pub(super) state: State,
    rise: i32,
}

#[derive(Clone)]
pub(super) struct Stretch<K> {
    last_key: Option<K>,
    /// The state of all cells that are not dead, if they agree.
    state: Option<State>,
    rise: i32,
    /// The greatest size of such a cell, relative to the cell before the stretch.
    peak: i32,
}

#[inline]
fn agreed(left: Option<State>, right: Option<State>) -> Option<State> {
    match (left?, right?) {
        (State::Dead, state) | (state, State::Dead) => Some(state),
        (left, right) => (left == right).then_some(left),
    }
}

/// Far below any size, and still safe to add a size to.
const NO_PEAK: i32 = -(1 << 30);

impl<K: Coordinate> Entry for Cell<K> {
    type Key = Option<K>;
    type Summary = Stretch<K>;

    #[inline]
    fn key(&self) -> &Option<K> {
        &self.key
    }

    #[inline]
    fn summary(&self) -> Stretch<K> {
        let peak = if self.state == State::Dead {
            NO_PEAK
        } else {
            self.rise
        };
        Stretch {
            last_key: self.key.clone(),
            state: Some(self.state),
            rise: self.rise,
            peak,
        }
    }

    #[inline]
    fn join(left: Stretch<K>, right: Stretch<K>) -> Stretch<K> {
        let later = if right.peak == NO_PEAK {
            NO_PEAK
        } else {
            left.rise + right.peak
        };
        Stretch {
            last_key: right.last_key,
            state: agreed(left.state, right.state),
            rise: left.rise + right.rise,
            peak: left.peak.max(later),
        }
    }
}

/// Cells in order of key. A stretch is named by its first cell and by a test, `inside`, that holds
/// for keys up to its last.
#[derive(Clone)]
pub(super) struct Profile<K: Coordinate> {
    cells: Tree<Cell<K>>,
}

impl<K: Coordinate> Profile<K> {
    /// One empty cell.
    pub(super) fn new() -> Self {
        let mut cells = Tree::new();
        cells.insert(
            cells.seek(|_| false),
            Cell {
                key: None,
                state: State::Empty,
                rise: 0,
            },
        );
        Self { cells }
    }

    /// The last cell whose key passes `is_left`.
    pub(super) fn find(&self, is_left: impl Fn(&K) -> bool) -> Cursor {
        let gap = self.cells.seek(|key| key.as_ref().is_none_or(&is_left));
        self.cells
            .left_of(gap)
            .expect("the first cell is never removed")
    }

    pub(super) fn get(&self, at: Cursor) -> &Cell<K> {
        self.cells.get(at)
    }

    pub(super) fn previous(&self, at: Cursor) -> Option<Cursor> {
        self.cells.left_of(at)
    }

    pub(super) fn next(&self, at: Cursor) -> Option<Cursor> {
        self.cells.right_of(at)
    }

    /// Begins a cell at `key`, with the state and size of the cell that it is cut from.
    pub(super) fn cut(&mut self, key: K) -> Cursor {
        let gap = self
            .cells
            .seek(|other| other.as_ref().is_none_or(|other| *other < key));
        let whole = self
            .cells
            .left_of(gap)
            .expect("the first cell is never removed");
        self.cells.insert(
            gap,
            Cell {
                key: Some(key),
                state: self.get(whole).state,
                rise: 0,
            },
        )
    }

    /// Lets the previous cell take over this one's place.
    pub(super) fn remove(&mut self, at: Cursor) {
        let rise = self.get(at).rise;
        self.raise_from(self.next(at), rise);
        self.cells.remove(at);
    }

    pub(super) fn set_state(&mut self, at: Cursor, state: State) {
        self.cells.get_mut(at).state = state;
    }

    pub(super) fn set_size(&mut self, at: Cursor, size: u32) {
        let change = size.cast_signed() - self.size(at);
        self.raise_from(Some(at), change);
        self.raise_from(self.next(at), -change);
    }

    fn size(&mut self, at: Cursor) -> i32 {
        let mut size = 0;
        self.cells.scan(at, Side::Left, |stretch| {
            size += stretch.rise;
            true
        });
        size
    }

    fn raise_from(&mut self, at: Option<Cursor>, change: i32) {
        if let Some(at) = at.filter(|_| change != 0) {
            self.cells.get_mut(at).rise += change;
        }
    }

    /// Finds the largest cell of each color in a stretch. Takes O(log n) for each change of state.
    pub(super) fn survey(&mut self, from: Cursor, inside: impl Fn(&K) -> bool, sizes: &mut Sizes) {
        let mut size = self.size(from) - self.get(from).rise;
        self.cells.scan(from, Side::Right, |stretch| {
            if stretch.state.is_none() || !stretch.last_key.as_ref().is_none_or(&inside) {
                return false;
            }
            if let Some(State::One(color)) = stretch.state {
                sizes.raise(color, (size + stretch.peak).cast_unsigned());
            }
            size += stretch.rise;
            true
        });
    }

    /// Puts a row of `color` into every cell of a stretch. Each cell that was empty or of another
    /// color is passed to `convert`, which gives it a new state and returns the cell to go on from.
    pub(super) fn paint(
        &mut self,
        from: Cursor,
        inside: impl Fn(&K) -> bool,
        color: Color,
        mut convert: impl FnMut(&mut Self, Cursor) -> Cursor,
    ) {
        let inside = |key: &Option<K>| key.as_ref().is_none_or(&inside);
        if !inside(&self.get(from).key) {
            return;
        }
        self.raise_from(Some(from), 1);
        let own = Some(State::One(color));
        let mut at = from;
        while let Some(stop) = self.cells.scan(at, Side::Right, |stretch| {
            agreed(stretch.state, own) == own && inside(&stretch.last_key)
        }) {
            if !inside(&self.get(stop).key) {
                return self.raise_from(Some(stop), -1);
            }
            at = convert(self, stop);
        }
    }
}
