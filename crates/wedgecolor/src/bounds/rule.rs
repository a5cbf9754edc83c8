//! The bounds of one rule, for a caller that is given the rule at run time.

use super::inverse::{least_colors_by_bisection, least_threshold, reaching};
use super::safe::safe_rows_by_runs;
use super::{Bound, Count, Theorem, safe_rows, sufficient_colors, sufficient_threshold};
use crate::error::unsupported;
use crate::{Error, Family, Model, Request, Rule};

/// What is proved about an online rule with a fixed number of colors.
///
/// For [`Rule::Bounded`] that is [`safe_rows`] and its inverses. [`Rule::Runs`] keeps threshold k
/// on the most of these rows, by [`Theorem::Runs`]:
///
/// - (c + 1) / 2 · (1 + c/2 + ... + (c/2)^(k - 2)), rounded up: for 3 colors, 4 · 1.5^(k - 1) - 4;
/// - c(k - 1);
/// - k² - 1, for 3 colors.
///
/// ```
/// use wedgecolor::bounds::RuleBounds;
/// use wedgecolor::{Family, Rule};
///
/// let threshold = |rule| RuleBounds::new(rule, Family::Intervals)?.sufficient_threshold(1_000_000, 3);
/// assert_eq!(threshold(Rule::Bounded)?.value, 1001);
/// assert_eq!(threshold(Rule::Runs)?.value, 32);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RuleBounds(Proof);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Proof {
    Paper,
    Runs,
}

impl RuleBounds {
    /// The bounds of `rule` on `family`. It fails with [`Error::Unsupported`] if the rule has none
    /// of this form, or does not color that family.
    pub fn new(rule: Rule, family: Family) -> Result<Self, Error> {
        let proof = match rule {
            Rule::Bounded => Proof::Paper,
            Rule::Runs => Proof::Runs,
            _ => return Err(unsupported("the bounds are for the rules bounded and runs")),
        };
        let request = Request::new().with_model(Model::Online).with_rule(rule);
        request.plan(family)?;
        Ok(Self(proof))
    }

    /// The rule keeps the threshold on any so many rows.
    pub fn safe_rows(self, colors: u32, threshold: usize) -> Result<Bound<Count>, Error> {
        match self.0 {
            Proof::Paper => safe_rows(colors, threshold),
            Proof::Runs => safe_rows_by_runs(colors, threshold),
        }
    }

    /// The lowest threshold that the rule is proved to keep on any `rows` rows.
    pub fn sufficient_threshold(self, rows: u64, colors: u32) -> Result<Bound<usize>, Error> {
        match self.0 {
            Proof::Paper => sufficient_threshold(rows, colors),
            Proof::Runs => {
                least_threshold(|k| reaching(rows, self.safe_rows(colors, k), Theorem::Runs))
            }
        }
    }

    /// The fewest colors with which the rule is proved to keep the threshold on any `rows` rows.
    /// It fails with [`Error::TooLarge`] if that is over [`MAX_COLORS`](crate::MAX_COLORS).
    pub fn sufficient_colors(self, rows: u64, threshold: usize) -> Result<Bound<u32>, Error> {
        match self.0 {
            Proof::Paper => sufficient_colors(rows, threshold),
            Proof::Runs => least_colors_by_bisection(|c| {
                reaching(rows, self.safe_rows(c, threshold), Theorem::Runs)
            }),
        }
    }
}
