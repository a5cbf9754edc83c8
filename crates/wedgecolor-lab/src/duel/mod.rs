//! An adversary against an online colorer.

mod arena;
mod play;
mod table;
#[cfg(test)]
mod tests;

use std::process::Command;
use std::time::Duration;

use wedgecolor::bounds::{self, Bound, Count, RuleBounds};
use wedgecolor::online::Colorer;
use wedgecolor::{Color, Family, Interval, Model, Request, Rule, WedgePoint};

pub(crate) use arena::Arena;
pub use play::Play;
pub(crate) use table::{Position, Table};

use crate::player::{BuiltIn, Custom, Function, Player, Program};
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

    /// Plays a built-in rule. The rules only compare coordinates, so only
    /// [`Adversary::Optimal`] can run out of them, at threshold 32.
    ///
    /// [`Rule::Grow`] is not told the number of colors, and fouls if it takes one too many.
    pub fn against_rule(&self, rule: Rule) -> Result<Play, Error> {
        self.settle()?;
        let request = Request::new().with_model(Model::Online).with_rule(rule);
        let request = match rule {
            Rule::Sorted => return Err(unsupported("an adversary does not sort its rows")),
            Rule::Grow => request,
            _ => request.with_colors(self.colors),
        };
        if RuleBounds::new(rule, self.family).is_ok_and(|rule| self.is_outlasted_by(rule)) {
            return Err(Error::RowLimit {
                limit: self.max_rows,
            });
        }
        self.against(&mut BuiltIn::new(self.family, &request)?)
    }

    /// Plays your own colorer of intervals.
    ///
    /// ```
    /// use wedgecolor::{Color, Family, Interval, online::Colorer};
    /// use wedgecolor_lab::Duel;
    ///
    /// struct TakeTurns(Color);
    ///
    /// impl Colorer<Interval<i64>> for TakeTurns {
    ///     fn add(&mut self, _: Interval<i64>) -> Result<Color, wedgecolor::Error> {
    ///         self.0 = (self.0 + 1) % 4;
    ///         Ok(self.0)
    ///     }
    /// }
    ///
    /// let play = Duel::new(Family::Intervals, 4, 2).against_intervals(&mut TakeTurns(0))?;
    /// assert_eq!(play.largest_monochromatic(), 2);
    /// # Ok::<(), wedgecolor_lab::Error>(())
    /// ```
    pub fn against_intervals(
        &self,
        colorer: &mut (impl Colorer<Interval<i64>> + ?Sized),
    ) -> Result<Play, Error> {
        if self.family != Family::Intervals {
            return Err(unsupported(
                "a colorer of intervals needs a duel on intervals",
            ));
        }
        self.against(&mut Custom(|[start, end]: [i64; 2]| {
            colorer.add(Interval::new(start, end)?)
        }))
    }

    /// Plays your own colorer of points with respect to wedges.
    pub fn against_points(
        &self,
        colorer: &mut (impl Colorer<WedgePoint<i64>> + ?Sized),
    ) -> Result<Play, Error> {
        if self.family != Family::WedgePoints {
            return Err(unsupported("a colorer of points needs a duel on wedges"));
        }
        self.against(&mut Custom(|[x, y]: [i64; 2]| {
            colorer.add(WedgePoint::new(x, y))
        }))
    }

    /// Plays a function, which gets each row's number and coordinates and returns pairs of a row and
    /// its color. Online that must be the new row alone; semi-online, any rows that are waiting.
    ///
    /// An error of the function ends the duel, and is returned.
    pub fn against_function(
        &self,
        function: impl FnMut(usize, [i64; 2]) -> Result<Vec<(usize, Color)>, Error>,
    ) -> Result<Play, Error> {
        self.against(&mut Function(function, self.model))
    }

    /// Plays an outside program, which has `patience` for each answer.
    ///
    /// It gets CSV on standard input, a header and then one row at a time, and answers every line
    /// with one line. The answer to the header is ignored. In the others, the last comma-separated
    /// field is the color; under [`Model::SemiOnline`] they hold any number of `ROW=COLOR`,
    /// separated by spaces, with rows numbered from 1.
    ///
    /// At the end its input is closed, and a second later it is killed if it still runs. On Unix so
    /// is its whole process group, even if the caller is itself killed.
    pub fn against_program(&self, program: Command, patience: Duration) -> Result<Play, Error> {
        self.against(&mut Program::new(
            program,
            self.family,
            self.model,
            patience,
        ))
    }

    fn against(&self, player: &mut dyn Player) -> Result<Play, Error> {
        let adversary = self.settle()?;
        if self.threshold > self.max_rows {
            return Err(Error::RowLimit {
                limit: self.max_rows,
            });
        }
        let mut arena = Arena::new(self, player);
        adversary.attack(&mut arena)?;
        arena.into_play(adversary)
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
        self.adversary.settle(self).map_err(unsupported)
    }

    /// Whether a rule is proved to survive as many rows as may be played.
    fn is_outlasted_by(&self, rule: RuleBounds) -> bool {
        let limit = Count::from(self.max_rows as u64);
        // The options are valid, so the only error is a bound too large to work out.
        rule.safe_rows(self.colors, self.threshold)
            .map_or(true, |safe| safe.value >= limit)
    }
}

fn unsupported(reason: &'static str) -> Error {
    Error::Unsupported { reason }
}
