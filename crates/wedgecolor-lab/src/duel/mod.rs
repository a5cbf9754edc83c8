//! An adversary against an online colorer.

mod against;
mod arena;
mod play;
mod sheet;
#[cfg(test)]
mod tests;

use std::time::Duration;

use wedgecolor::bounds::{self, Bound, Count};
use wedgecolor::{Family, Model, Request};

pub(crate) use arena::Arena;
pub use play::Play;
pub(crate) use sheet::{Handle, Sheet};

use crate::{Adversary, Error};

/// A contest in which an [`Adversary`] feeds rows to an online colorer until a range of `threshold`
/// rows has one color. The checker verifies every win.
///
/// ```
/// use wedgecolor::{Family, Rule};
/// use wedgecolor_lab::{Adversary, Duel};
///
/// let play = Duel::new(Family::WedgePoints, 3, 10).against_rule(Rule::Bounded)?;
/// assert_eq!(play.adversary(), Adversary::Square);
/// assert_eq!((play.labels().len(), play.largest_monochromatic()), (100, 10));
/// # Ok::<(), wedgecolor_lab::Error>(())
/// ```
///
/// # Errors
///
/// A duel ends without a win on options that do not go together, an opponent that breaks the rules
/// ([`Error::Opponent`]), or a limit ([`Error::RowLimit`], [`Error::CoordinateLimit`],
/// [`Error::Undecided`]).
#[derive(Clone, Debug)]
pub struct Duel {
    pub(crate) family: Family,
    pub(crate) colors: u32,
    pub(crate) threshold: usize,
    pub(crate) model: Model,
    pub(crate) max_rows: usize,
    pub(crate) time_limit: Option<Duration>,
    pub(crate) interrupt: Option<fn() -> bool>,
    adversary: Adversary,
}

impl Duel {
    /// The limit on rows, unless [another](Self::with_max_rows) is set.
    pub const DEFAULT_MAX_ROWS: usize = 5_000_000;

    /// A duel on [`Family::Intervals`] or [`Family::WedgePoints`], under [`Model::Online`] and with
    /// [`Adversary::Auto`].
    pub fn new(family: Family, colors: u32, threshold: usize) -> Self {
        let (model, adversary) = (Model::Online, Adversary::Auto);
        Self {
            family,
            colors,
            threshold,
            model,
            max_rows: Self::DEFAULT_MAX_ROWS,
            time_limit: None,
            interrupt: None,
            adversary,
        }
    }

    /// Sets the adversary.
    #[must_use]
    pub fn with_adversary(self, adversary: Adversary) -> Self {
        Self { adversary, ..self }
    }

    /// Sets the model: online, or semi-online, where a program may let rows wait.
    #[must_use]
    pub fn with_model(self, model: Model) -> Self {
        Self { model, ..self }
    }

    /// Sets the number of rows after which the adversary gives up, at most [`wedgecolor::MAX_ROWS`].
    #[must_use]
    pub fn with_max_rows(self, max_rows: usize) -> Self {
        Self {
            max_rows: max_rows.min(wedgecolor::MAX_ROWS),
            ..self
        }
    }

    /// Sets how long [`Adversary::Optimal`] may take to solve the game. By default there is no limit.
    #[must_use]
    pub fn with_time_limit(self, limit: Duration) -> Self {
        Self {
            time_limit: Some(limit),
            ..self
        }
    }

    /// Lets the duel end with [`Error::Interrupted`] once `interrupt` returns true. That is asked
    /// before each row, and goes [to the game](crate::Game::with_interrupt) that an adversary solves.
    #[must_use]
    pub fn with_interrupt(self, interrupt: fn() -> bool) -> Self {
        Self {
            interrupt: Some(interrupt),
            ..self
        }
    }

    /// The number of rows within which the adversary is proved to win. It is `None` for
    /// [`Adversary::Optimal`], for a duel that cannot be played, and past [`bounds::MAX_EXPONENT`].
    pub fn bound(&self) -> Option<Bound<Count>> {
        let &Self {
            family,
            colors,
            threshold,
            model,
            ..
        } = self;
        match (self.settle().ok()?, model) {
            (Adversary::Optimal, _) => None,
            (_, Model::SemiOnline) => bounds::forced_rows_semi_online(colors, threshold).ok(),
            (Adversary::Vector, _) => bounds::forced_rows_by_vector(family, colors, threshold).ok(),
            _ => bounds::forced_rows(family, colors, threshold).ok(),
        }
    }

    /// Checks the options, and names the adversary that will play.
    fn settle(&self) -> Result<Adversary, Error> {
        if !matches!(self.family, Family::Intervals | Family::WedgePoints) {
            return Err(unsupported(
                "a duel is on intervals, or on points with respect to wedges",
            ));
        }
        if !matches!(self.model, Model::Online | Model::SemiOnline) {
            return Err(unsupported("the model of a duel is online or semi-online"));
        }
        let request = Request::new()
            .with_colors(self.colors)
            .with_threshold(self.threshold);
        request.with_model(self.model).plan(self.family)?;
        self.adversary
            .settle(self.model, self.colors, self.family)
            .map_err(unsupported)
    }
}

fn unsupported(reason: &'static str) -> Error {
    Error::Unsupported { reason }
}
