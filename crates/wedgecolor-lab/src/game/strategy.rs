//! Solving a game from its start, and playing the solution.

use std::fmt;

use wedgecolor::{Color, Family};

use super::board::{Board, Row};
use super::budget::{Budget, Limit};
use super::line::Line;
use super::plane::Plane;
use super::position::{MAX_ROWS, Position, Rules};
use super::search::{Floor, Search};
use super::tally::Shortfall;
use crate::deadline::Deadline;
use crate::{Error, Foul};

/// A solved [`Game`](super::Game): its value, and the moves that attain it.
#[must_use]
pub struct Strategy {
    family: Family,
    rows: u8,
    search: Search<Search<Shortfall>>,
}

impl Strategy {
    pub(super) fn find(family: Family, rules: Rules, budget: &mut Budget) -> Result<Self, Limit> {
        match family {
            Family::Intervals => Self::find_on::<Line>(family, rules, budget),
            _ => Self::find_on::<Plane>(family, rules, budget),
        }
    }

    fn find_on<B: Board>(family: Family, rules: Rules, budget: &mut Budget) -> Result<Self, Limit> {
        let start = B::of(&[], 1);
        let mut search = Search::new(rules, Search::new(rules, Shortfall(rules)));
        // The tally game is solved first: its value is where the real search can begin.
        let floor = deepen(&mut search.floor, &start.tally(), 1, budget)?;
        let rows = deepen(&mut search, &start, floor, budget)?;
        Ok(Self {
            family,
            rows,
            search,
        })
    }

    /// The fewest rows with which some adversary beats every online colorer.
    pub fn rows(&self) -> usize {
        self.rows.into()
    }

    /// Shows rows to `colorer` until it has lost, which takes at most [`Self::rows`] of them.
    /// A row is `[start, end]` or `[x, y]`. All coordinates are positive, and none is tied.
    ///
    /// ```
    /// use wedgecolor::Family;
    /// use wedgecolor_lab::Game;
    ///
    /// let mut shown = 0;
    /// Game::new(Family::Intervals, 2, 3).solve()?.play(|[_start, _end]| {
    ///     shown += 1;
    ///     Ok(shown % 2)
    /// })?;
    /// assert_eq!(shown, 5);
    /// # Ok::<(), wedgecolor_lab::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of `colorer`, a color out of range, or [`Error::CoordinateLimit`].
    pub fn play(
        &mut self,
        colorer: impl FnMut([i64; 2]) -> Result<Color, Error>,
    ) -> Result<(), Error> {
        match self.family {
            Family::Intervals => self.play_on::<Line>(colorer),
            _ => self.play_on::<Plane>(colorer),
        }
    }

    fn play_on<B: Board>(
        &mut self,
        mut colorer: impl FnMut([i64; 2]) -> Result<Color, Error>,
    ) -> Result<(), Error> {
        let rules = self.search.rules;
        // Room for every row to cut the narrowest stretch again.
        let span = B::PIECES.saturating_pow(self.rows.into());
        let (mut position, mut rows) = (B::of(&[], span), Vec::new());
        loop {
            let place = self.best_move(&position).ok_or(Error::Unverified {
                what: "the game's strategy",
            })?;
            let at = B::locate(&rows, span, place).ok_or(Error::CoordinateLimit)?;
            let (color, colors) = (colorer(at)?, rules.colors.into());
            if color >= colors {
                let foul = Foul::NoSuchColor { color, colors };
                return Err(Error::Opponent {
                    row: Some(rows.len()),
                    foul,
                });
            }
            let color = color as u8;
            rows.push(Row { at, color });
            let Some(next) = position.play(place, color, rules) else {
                return Ok(());
            };
            debug_assert_eq!(next, B::of(&rows, span));
            position = next;
        }
    }

    /// The table holds a win for every position on the way, so this looks only one move ahead.
    fn best_move<B: Board>(&mut self, position: &B) -> Option<B::Move> {
        let rows = self.search.known_win(position);
        self.search
            .winning_move(
                position,
                rows,
                &mut Budget::new(Deadline::default(), usize::MAX / 2, None),
            )
            .ok()?
    }
}

impl fmt::Debug for Strategy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Strategy")
            .field("family", &self.family)
            .field("rows", &self.rows)
            .finish_non_exhaustive()
    }
}

/// The value of `start`, which is at least `floor`. Each bound on the way goes into the budget.
fn deepen<P: Position, F: Floor<P>>(
    search: &mut Search<F>,
    start: &P,
    floor: u8,
    budget: &mut Budget,
) -> Result<u8, Limit> {
    for rows in floor..=MAX_ROWS as u8 {
        if search.wins(start, start.key(), rows, budget)? {
            return Ok(rows);
        }
        budget.progress.at_least = u64::from(rows) + 1;
    }
    Err(Limit::Size)
}
