//! The exact value of the online coloring game.
//!
//! [`search`] deepens iteratively over the positions of [`line`] or [`plane`]. The relaxation in
//! [`tally`] tells it which positions are hopeless for the adversary, and which moves to try first.

mod board;
mod budget;
#[cfg(test)]
mod forgetful;
mod line;
mod plane;
mod position;
mod search;
mod strategy;
mod table;
mod tally;
#[cfg(test)]
mod tests;

use std::time::Duration;

use wedgecolor::{Family, Model, Request};

use budget::Budget;
pub use budget::{Limit, Progress};
use position::{MAX_COLORS, MAX_ROWS, Rules};
pub use strategy::Strategy;

use crate::Error;
use crate::deadline::Deadline;

/// The game in which an adversary shows rows one by one, and a colorer must color each at once.
/// The colorer loses when a range of `threshold` rows has one color.
///
/// Solving it finds the fewest rows with which some adversary beats every colorer.
///
/// ```
/// use wedgecolor::Family;
/// use wedgecolor_lab::Game;
///
/// // Three colors last one row longer on intervals than on wedges.
/// assert_eq!(Game::new(Family::WedgePoints, 3, 2).solve()?.rows(), 4);
/// assert_eq!(Game::new(Family::Intervals, 3, 2).solve()?.rows(), 5);
/// # Ok::<(), wedgecolor_lab::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Game {
    family: Family,
    colors: u32,
    threshold: usize,
    time_limit: Option<Duration>,
    interrupt: Option<fn() -> bool>,
    memory_limit: usize,
}

impl Game {
    /// The limit on memory in bytes, unless [another](Self::with_memory_limit) is set.
    pub const DEFAULT_MEMORY_LIMIT: usize = 2 << 30;

    /// A game on [`Family::Intervals`] or [`Family::WedgePoints`], without a time limit.
    pub fn new(family: Family, colors: u32, threshold: usize) -> Self {
        Self {
            family,
            colors,
            threshold,
            time_limit: None,
            interrupt: None,
            memory_limit: Self::DEFAULT_MEMORY_LIMIT,
        }
    }

    /// Sets how long the search may take.
    #[must_use]
    pub fn with_time_limit(self, limit: Duration) -> Self {
        Self {
            time_limit: Some(limit),
            ..self
        }
    }

    /// Lets the search end early, as if its time had run out, once `interrupt` returns true. That
    /// is asked many times a second, on the calling thread.
    #[must_use]
    pub fn with_interrupt(self, interrupt: fn() -> bool) -> Self {
        Self {
            interrupt: Some(interrupt),
            ..self
        }
    }

    /// Sets how many bytes the tables of positions may take.
    #[must_use]
    pub fn with_memory_limit(self, bytes: usize) -> Self {
        Self {
            memory_limit: bytes,
            ..self
        }
    }

    /// Finds the value of the game and a strategy that attains it, in time exponential in the value.
    ///
    /// # Errors
    ///
    /// [`Error::Undecided`], with the lower bound established, if a [`Limit`] ends the search.
    /// Another family, or fewer than 2 colors or a threshold below 2, is an error too.
    pub fn solve(&self) -> Result<Strategy, Error> {
        self.solve_with_progress(|_| {})
    }

    /// As [`Self::solve`], and calls `report` many times a second.
    pub fn solve_with_progress(&self, mut report: impl FnMut(Progress)) -> Result<Strategy, Error> {
        let rules = self.rules()?;
        let deadline = Deadline::after(self.time_limit, self.interrupt);
        let mut budget = Budget::new(deadline, self.memory_limit, Some(&mut report));
        Strategy::find(self.family, rules, &mut budget).map_err(|limit| Error::Undecided {
            limit,
            at_least: budget.progress.at_least,
        })
    }

    fn rules(&self) -> Result<Rules, Error> {
        if !matches!(self.family, Family::Intervals | Family::WedgePoints) {
            let reason = "the game is played on intervals, or on points with respect to wedges";
            return Err(Error::Unsupported { reason });
        }
        let request = Request::new()
            .with_colors(self.colors)
            .with_threshold(self.threshold);
        request.with_model(Model::Online).plan(self.family)?;
        // Taking the colors in turn lasts this long, wherever the rows lie.
        let safe = u64::from(self.colors).saturating_mul(self.threshold as u64 - 1);
        if self.colors as usize > MAX_COLORS || safe >= MAX_ROWS as u64 {
            return Err(Error::Undecided {
                limit: Limit::Size,
                at_least: safe.saturating_add(1),
            });
        }
        Ok(Rules {
            colors: self.colors as u8,
            threshold: self.threshold as u8,
        })
    }
}
