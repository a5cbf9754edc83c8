//! A row of ranges, each with a size and a state, where a new row joins a whole stretch at once.
//!
//! Stretches of one color are read through the tree's summaries, and grow through its lifts.

use super::ranges::Sizes;
use crate::collections::{Cursor, Entry, Side, Tree};
use crate::{Color, Coordinate};

/// The colors in a range: none, one or more. It is no enum, so that it takes only four bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct State(u32);

impl State {
    pub(super) const EMPTY: Self = Self(u32::MAX - 2);
    /// Two colors, for good. The size of such a range means nothing.
    pub(super) const DEAD: Self = Self(u32::MAX - 1);
    /// Of a stretch only: its cells that are not dead differ.
    const MIXED: Self = Self(u32::MAX);

    #[inline]
    pub(super) fn one(color: Color) -> Self {
        Self(color)
    }

    #[inline]
    fn color(self) -> Option<Color> {
        (self.0 < Self::EMPTY.0).then_some(self.0)
    }

    /// The state of two stretches together.
    #[inline]
    fn join(self, other: Self) -> Self {
        match (self, other) {
            (Self::DEAD, state) | (state, Self::DEAD) => state,
            _ if self == other => self,
            _ => Self::MIXED,
        }
    }
}

#[derive(Clone)]
pub(super) struct Cell<K> {
    /// Where the cell begins; `None` is the far left.
    pub(super) key: Option<K>,
    pub(super) state: State,
    /// Its number of rows, less the tree's lift at this place.
    size: i32,
}

#[derive(Clone)]
pub(super) struct Stretch<K> {
    last_key: Option<K>,
    /// The state of all cells that are not dead.
    state: State,
    /// The greatest size of such a cell.
    peak: i32,
}

/// The peak of a dead cell. It stays negative when every row lifts it.
const NO_PEAK: i32 = -1 - crate::MAX_ROWS as i32;

impl<K: Coordinate> Entry for Cell<K> {
    type Key = Option<K>;
    type Summary = Stretch<K>;

    #[inline]
    fn key(&self) -> &Option<K> {
        &self.key
    }

    #[inline]
    fn summary(&self) -> Stretch<K> {
        let is_dead = self.state == State::DEAD;
        Stretch {
            last_key: self.key.clone(),
            state: self.state,
            peak: if is_dead { NO_PEAK } else { self.size },
        }
    }

    #[inline]
    fn join(left: Stretch<K>, right: Stretch<K>) -> Stretch<K> {
        Stretch {
            last_key: right.last_key,
            state: left.state.join(right.state),
            peak: left.peak.max(right.peak),
        }
    }

    #[inline]
    fn lift(&mut self, by: i32) {
        self.size += by;
    }

    #[inline]
    fn lifted(mut stretch: Stretch<K>, by: i32) -> Stretch<K> {
        stretch.peak += by;
        stretch
    }
}

/// Cells in order of key. A stretch is named by its first cell and by a test, `inside`, that holds
/// for keys up to its last.
#[derive(Clone)]
pub(super) struct Profile<K: Coordinate> {
    cells: Tree<Cell<K>>,
    /// Near the two ends of the latest stretch, by [`Side`]. Searches try there first, because the
    /// next is mostly for the same row or for one nearby.
    fingers: [Cursor; 2],
}

impl<K: Coordinate> Profile<K> {
    /// One empty cell.
    pub(super) fn new() -> Self {
        let mut cells = Tree::new();
        let whole = Cell {
            key: None,
            state: State::EMPTY,
            size: 0,
        };
        let fingers = [cells.insert(cells.seek(|_| false), whole); 2];
        Self { cells, fingers }
    }

    /// The last cell whose key passes `is_left`.
    #[inline]
    pub(super) fn find(&mut self, is_left: impl Fn(&K) -> bool) -> Cursor {
        self.find_near(Side::Left, is_left).0
    }

    /// The same, with the gap after that cell.
    #[inline(always)]
    fn find_near(&mut self, end: Side, is_left: impl Fn(&K) -> bool) -> (Cursor, Cursor) {
        let is_left = |key: &Option<K>| key.as_ref().is_none_or(&is_left);
        let gap = self.cells.seek_near(self.fingers[end as usize], is_left);
        self.fingers[end as usize] = gap;
        let cell = self.previous(gap).expect("the first cell is never removed");
        (cell, gap)
    }

    #[inline]
    pub(super) fn get(&self, at: Cursor) -> &Cell<K> {
        self.cells.get(at)
    }

    #[inline]
    pub(super) fn previous(&self, at: Cursor) -> Option<Cursor> {
        self.cells.left_of(at)
    }

    #[inline]
    pub(super) fn next(&self, at: Cursor) -> Option<Cursor> {
        self.cells.right_of(at)
    }

    /// The cell that begins at `key`, or the dead one around it. A new cell has the state and size
    /// of the one that it is cut from. `end` is the end of the latest stretch to look near.
    #[inline(always)]
    pub(super) fn cut(&mut self, key: K, end: Side) -> Cursor {
        let (at, gap) = self.find_near(end, |other| *other <= key);
        let whole = self.get(at);
        if whole.state == State::DEAD || whole.key.as_ref() == Some(&key) {
            return at;
        }
        let part = Cell {
            key: Some(key),
            state: whole.state,
            // The gap may be in the next leaf, under other lifts.
            size: whole.size + self.cells.lift_at(at) - self.cells.lift_at(gap),
        };
        self.cells.insert(gap, part)
    }

    /// Lets the previous cell take over this one's place.
    #[inline]
    pub(super) fn remove(&mut self, at: Cursor) {
        self.cells.remove(at);
    }

    #[inline]
    pub(super) fn set(&mut self, at: Cursor, state: State, size: u32) {
        let size = size.cast_signed() - self.cells.lift_at(at);
        let cell = self.cells.get_mut(at);
        (cell.state, cell.size) = (state, size);
    }

    /// Finds the largest cell of each color in a stretch. Takes O(log n) for each change of state.
    #[inline]
    pub(super) fn survey(&mut self, from: Cursor, inside: impl Fn(&K) -> bool, sizes: &mut Sizes) {
        let beyond = self.cells.scan(from, Side::Right, |stretch| {
            if stretch.state == State::MIXED || !stretch.last_key.as_ref().is_none_or(&inside) {
                return false;
            }
            if let Some(color) = stretch.state.color() {
                sizes.raise(color, stretch.peak.cast_unsigned());
            }
            true
        });
        self.fingers[Side::Right as usize] = beyond.unwrap_or(from);
    }

    /// Puts a row of `color` into every cell of a stretch. Each cell that was empty or of another
    /// color is passed to `convert`, which sets it anew and returns the cell to go on after.
    #[inline]
    pub(super) fn paint(
        &mut self,
        from: Cursor,
        inside: impl Fn(&K) -> bool,
        color: Color,
        mut convert: impl FnMut(&mut Self, Cursor) -> Cursor,
    ) {
        let inside = |key: &Option<K>| key.as_ref().is_none_or(&inside);
        let own = State::one(color);
        let mut next = Some(from);
        while let Some(at) = next.filter(|&at| inside(&self.get(at).key)) {
            next = match self.get(at).state {
                State::DEAD => self.next(at),
                // Nothing pays for a visit to these cells, so all in a row grow at once.
                state if state == own => self.cells.lift_while(at, |stretch| {
                    stretch.state.join(own) == own && inside(&stretch.last_key)
                }),
                _ => {
                    let converted = convert(self, at);
                    self.next(converted)
                }
            };
        }
    }
}
