//! Exact colorings of given rows, by the SAT solver CaDiCaL.

mod distinct;
mod formula;
mod problem;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::time::Duration;

use wedgecolor::{Color, Family, Groups, Model, Property, Request, Rows, ranked};

pub use formula::Formula;
use problem::Problem;

use crate::Error;
use crate::deadline::Deadline;
use crate::select::select;

/// Finds a coloring of the rows at hand, or proves that there is none. That reaches the pairs of
/// colors and threshold which no algorithm can guarantee for all rows.
///
/// | the [`Request`] gives | result |
/// | --- | --- |
/// | neither | as for threshold 2 |
/// | threshold | the fewest colors possible |
/// | colors | the lowest threshold possible |
/// | both | both hold, or [`Error::Impossible`] |
///
/// The request may ask for [distinct colors](Property::Distinct). With as many of those as there are
/// colors, the lowest threshold is the depth that ensures all colors.
///
/// ```
/// use wedgecolor::{LinePoint, Request};
/// use wedgecolor_lab::{Error, Solver};
///
/// let points = [5, 0, 9, 1, 2, 8, 3, 4, 6, 7].map(LinePoint::new);
/// let two_colors = Request::new().with_colors(2);
/// assert_eq!(Solver::new(two_colors).solve(&points)?.threshold(), 4);
///
/// let at_three = Solver::new(two_colors.with_threshold(3)).solve(&points);
/// assert!(matches!(at_three, Err(Error::Impossible { .. })));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Solver {
    request: Request,
    time_limit: Option<Duration>,
    interrupt: Option<fn() -> bool>,
}

/// A coloring that the checker has verified.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Solution {
    labels: Vec<Color>,
    n_colors: usize,
    threshold: usize,
}

impl Solver {
    /// A solver without a time limit. The model must be offline or quasi-online.
    pub fn new(request: Request) -> Self {
        Self {
            request,
            time_limit: None,
            interrupt: None,
        }
    }

    /// Sets how long a call may search.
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

    /// Solves the rows. The same rows give the same colors. The problem is NP-hard in general.
    ///
    /// # Errors
    ///
    /// [`Error::Impossible`], [`Error::TimeLimit`], an online model, or the core's errors about the
    /// rows, the numbers, and the size of the [`Formula`].
    pub fn solve<R: Rows + ?Sized>(&self, rows: &R) -> Result<Solution, Error> {
        self.solve_groups(rows, &Groups::whole(rows.count()))
    }

    /// As [`Self::solve`], for each group on its own. The threshold is the highest of any group.
    pub fn solve_groups<R: Rows + ?Sized>(
        &self,
        rows: &R,
        groups: &Groups,
    ) -> Result<Solution, Error> {
        let deadline = Deadline::after(self.time_limit, self.interrupt);
        let (model, ranks) = (self.model_for(rows.family())?, ranked(rows)?);
        let sizes = (0..groups.count()).map(|group| groups.rows(group).len());
        if sizes.sum::<usize>() != rows.count() {
            return Err(Error::Unsupported {
                reason: "the groups are of another number of rows",
            });
        }
        let (colors, asked) = (self.request.colors, self.request.threshold);
        let (mut labels, mut threshold) = (vec![0; rows.count()], asked.unwrap_or(2));
        for group in 0..groups.count() {
            let problem = Problem::new(
                select(&ranks, groups.rows(group))?,
                model,
                self.request.property,
                group,
                deadline,
            )?;
            let (found, kept) = match (colors, asked) {
                (Some(colors), Some(threshold)) => {
                    (problem.coloring(colors, threshold)?, threshold)
                }
                (Some(colors), None) => problem.lowest_threshold(colors)?,
                (None, _) => (problem.fewest_colors(threshold)?, threshold),
            };
            let has_too_many = colors.is_some_and(|colors| found.iter().max() >= Some(&colors));
            if has_too_many || !problem.accepts(&found, kept)? {
                return Err(Error::Unverified {
                    what: "the solver's coloring",
                });
            }
            for (row, color) in groups.rows(group).zip(found) {
                labels[row] = color;
            }
            threshold = threshold.max(kept);
        }
        let n_colors = labels.iter().collect::<HashSet<_>>().len();
        Ok(Solution {
            labels,
            n_colors,
            threshold,
        })
    }

    /// The model to solve under, if the options go together.
    fn model_for(&self, family: Family) -> Result<Model, Error> {
        let model = self.request.model.unwrap_or(family.default_model());
        if !matches!(model, Model::Offline | Model::QuasiOnline) {
            let reason =
                "solving knows all rows beforehand, so its models are offline and quasi-online";
            return Err(Error::Unsupported { reason });
        }
        if self.request.balance {
            let reason = "the solver does not balance the load; color does";
            return Err(Error::Unsupported { reason });
        }
        formula::distinct(self.request.property)?;
        // Each number is planned alone, since together they need not be guaranteed.
        let plain = self.request.with_property(Property::TwoColors);
        let (mut colors, mut threshold) = (plain, plain);
        (colors.threshold, threshold.colors) = (None, None);
        colors.plan(family)?;
        threshold.plan(family)?;
        Ok(model)
    }
}

impl Solution {
    /// The color of each row. A row that covers nothing has color 0.
    pub fn labels(&self) -> &[Color] {
        &self.labels
    }

    /// How many different colors the rows have. The fewest is 1 if no range reaches the threshold.
    pub fn n_colors(&self) -> usize {
        self.n_colors
    }

    /// The threshold that was asked for, or else the lowest possible.
    pub fn threshold(&self) -> usize {
        self.threshold
    }
}
