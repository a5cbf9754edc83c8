//! Playing a duel against each kind of colorer.

use std::process::Command;
use std::time::Duration;

use wedgecolor::bounds::{Count, RuleBounds};
use wedgecolor::online::Colorer;
use wedgecolor::{Color, Family, Interval, Model, Request, Rule, WedgePoint};

use super::{Arena, Duel, Play, unsupported};
#[cfg(doc)]
use crate::Adversary;
use crate::Error;
use crate::adversary::attack;
use crate::player::{BuiltIn, Custom, Function, Player, Program};

impl Duel {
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

    pub(super) fn against(&self, player: &mut dyn Player) -> Result<Play, Error> {
        let adversary = self.settle()?;
        if self.threshold > self.max_rows {
            return Err(Error::RowLimit {
                limit: self.max_rows,
            });
        }
        let mut arena = Arena::new(self, player);
        attack(adversary, &mut arena)?;
        arena.into_play(adversary)
    }

    /// Whether a rule is proved to survive as many rows as may be played.
    fn is_outlasted_by(&self, rule: RuleBounds) -> bool {
        let limit = Count::from(self.max_rows as u64);
        // The options are valid, so the only error is a bound too large to work out.
        rule.safe_rows(self.colors, self.threshold)
            .map_or(true, |safe| safe.value >= limit)
    }
}
