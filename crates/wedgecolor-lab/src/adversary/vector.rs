//! Exponentially many rows beat any number of colors (Theorem 2 and Lemma 1), even if rows may wait.
//!
//! To raise the size of a block's color vector, build a second block of at least that size to its
//! right. If their vectors differ, the two together have a larger one. If not, cover the first block
//! with one more row: that deepens one color, and the second block stands in for those it destroys.
//!
//! Under the semi-online model each row also reaches over some fresh space. While the row has no
//! color, the whole strategy for k - 1 is played there. Either that wins, or the row gets a color.
//!
//! Rows are laid out as intervals, from left to right. On wedges they are the points (start, -end).

use std::ops::Range;

use wedgecolor::{Color, Family, Model};

use super::ColorVector;
use crate::Error;
use crate::duel::Arena;

pub(super) fn attack(arena: &mut Arena) -> Result<(), Error> {
    let depth = arena.duel.threshold;
    match Level::new(arena, &mut Vec::new(), depth, 0..i64::MAX).play() {
        Stop::Failed(error) => Err(error),
        Stop::Won | Stop::Colored => Ok(()),
    }
}

/// Why a level is left.
enum Stop {
    Won,
    /// A row that was waiting above this level has got its color.
    Colored,
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// One run of the strategy, in a stretch of the line that only the waiting rows cover.
struct Level<'a, 'b> {
    arena: &'a mut Arena<'b>,
    waiting: &'a mut Vec<usize>,
    /// The threshold less the waiting rows: so many rows of one color win.
    depth: usize,
    /// The coordinates not yet given out.
    free: Range<i64>,
    /// The fresh space for each row, if the level has room for its worst case.
    full_share: Option<i64>,
    /// How many rows have had their share.
    shares: i64,
}

impl<'a, 'b> Level<'a, 'b> {
    fn new(
        arena: &'a mut Arena<'b>,
        waiting: &'a mut Vec<usize>,
        depth: usize,
        free: Range<i64>,
    ) -> Self {
        let room = |depth| worst_case_room(arena.duel.colors, depth);
        let full_share = match arena.duel.model {
            Model::SemiOnline => room(depth)
                .filter(|&need| need <= free.end - free.start)
                .and(room(depth - 1)),
            _ => Some(0),
        };
        Self {
            arena,
            waiting,
            depth,
            free,
            full_share,
            shares: 0,
        }
    }

    fn play(mut self) -> Stop {
        let duel = self.arena.duel;
        // A vector of this size has an entry that reaches the depth.
        let winning_size = (duel.colors as usize)
            .saturating_mul(self.depth - 1)
            .saturating_add(1);
        match self.block(winning_size.min(duel.max_rows + 1)) {
            Err(stop) => stop,
            // No entry of the vector has reached the depth, so it was cut short by the limit.
            Ok(_) => Stop::Failed(Error::RowLimit {
                limit: duel.max_rows,
            }),
        }
    }

    /// Builds a block whose vector has at least this size, with at most 2^size - 1 rows.
    fn block(&mut self, size: usize) -> Result<ColorVector, Stop> {
        // Each cover starts left of all that it covers, and there are fewer covers than `size`.
        let mut start = self.take(size as i64)?.end - 1;
        let duel = self.arena.duel;
        let mut vector = match (duel.family, duel.model) {
            (Family::WedgePoints, Model::Online) => self.three_points()?,
            _ => self.one_row(start)?,
        };
        while vector.size() < size {
            let reach = self.reach()?;
            // The cover's end was set aside first, so the second block lies beyond it.
            let second = self.block(vector.size())?;
            if second == vector {
                start -= 1;
                let color = self.place(start, reach)?;
                // The cover deepens its color in the first block. The second block still has every
                // other entry.
                self.raise(&mut vector, color, second.get(color) + 1)?;
            } else {
                // The second vector is no smaller and differs, so one of its entries is greater.
                for (color, rows) in second.iter() {
                    vector.raise(color, rows);
                }
            }
        }
        Ok(vector)
    }

    fn one_row(&mut self, start: i64) -> Result<ColorVector, Stop> {
        let mut vector = ColorVector::default();
        let reach = self.reach()?;
        vector.raise(self.place(start, reach)?, 1);
        Ok(vector)
    }

    /// Three points on a falling line reach size 3, if no color gets a second run of points.
    fn three_points(&mut self) -> Result<ColorVector, Stop> {
        let left = self.take(5)?.start;
        let mut vector = ColorVector::default();
        let mut add = |level: &mut Self, x| {
            let color = level.place(x, x + 1..x + 1)?;
            let run = vector.get(color) + 1;
            level.raise(&mut vector, color, run).map(|()| color)
        };
        let alike = add(self, left)? == add(self, left + 2)?;
        // After two of one color the third goes beside them, and otherwise between them. Either way
        // a color that it repeats is next to it.
        add(self, if alike { left + 3 } else { left + 1 })?;
        Ok(vector)
    }

    fn raise(&self, vector: &mut ColorVector, color: Color, rows: usize) -> Result<(), Stop> {
        vector.raise(color, rows);
        if rows < self.depth {
            Ok(())
        } else {
            Err(Stop::Won)
        }
    }

    /// Plays the row from `start` to the end of `fresh`, and goes on there until it has a color.
    fn place(&mut self, start: i64, fresh: Range<i64>) -> Result<Color, Stop> {
        let row = self.arena.offer([start, -fresh.end])?;
        if self.arena.is_won()? {
            return Err(Stop::Won);
        }
        self.leave_if_colored()?;
        // The waiting rows and this one reach the threshold, and have at most one color among them.
        if self.depth == 1 {
            return Err(Stop::Won);
        }
        loop {
            if let Some(color) = self.arena.color(row) {
                return Ok(color);
            }
            // While it waits, the row counts toward each range in its fresh space, so one row fewer
            // wins there.
            self.waiting.push(row);
            let stop = Level::new(self.arena, self.waiting, self.depth - 1, fresh.clone()).play();
            self.waiting.pop();
            match stop {
                // If an outer row got the color, this level's work is spoiled too. Otherwise it was
                // this row.
                Stop::Colored => self.leave_if_colored()?,
                _ => return Err(stop),
            }
        }
    }

    fn leave_if_colored(&self) -> Result<(), Stop> {
        let colored = self
            .waiting
            .iter()
            .any(|&row| self.arena.color(row).is_some());
        if colored { Err(Stop::Colored) } else { Ok(()) }
    }

    /// Sets aside the fresh space and the end of one row. Short of room for the worst case, earlier
    /// rows get more, and the space runs out only if the player really waits there.
    fn reach(&mut self) -> Result<Range<i64>, Error> {
        self.shares += 1;
        let share = self
            .full_share
            .unwrap_or((self.free.end - self.free.start) / (2 * self.shares + 2));
        self.take(share + 1).map(|taken| taken.start..taken.end - 1)
    }

    fn take(&mut self, length: i64) -> Result<Range<i64>, Error> {
        if length > self.free.end - self.free.start {
            return Err(Error::CoordinateLimit);
        }
        self.free.start += length;
        Ok(self.free.start - length..self.free.start)
    }
}

/// The coordinates that a semi-online level can use up, or `None` if that is beyond 64 bits.
fn worst_case_room(colors: u32, depth: usize) -> Option<i64> {
    (0..depth).try_fold(0i64, |fresh, below| {
        let size = u32::try_from(below)
            .ok()?
            .checked_mul(colors)?
            .checked_add(1)?;
        let rows = 2i64.checked_pow(size)? - 1;
        rows.checked_mul(fresh.checked_add(i64::from(size) + 1)?)
    })
}
