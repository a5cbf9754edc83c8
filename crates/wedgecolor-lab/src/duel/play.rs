//! The record of a won duel.

use wedgecolor::{Color, Columns};

use crate::Adversary;

/// The rows and colors of a won [`Duel`](crate::Duel), up to the row that broke the threshold.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Play {
    pub(super) adversary: Adversary,
    pub(super) rows: Columns<'static, i64>,
    pub(super) labels: Vec<Color>,
    pub(super) colored_at: Option<Vec<u32>>,
    pub(super) largest_monochromatic: usize,
}

impl Play {
    /// The adversary that won. It is never [`Adversary::Auto`].
    pub fn adversary(&self) -> Adversary {
        self.adversary
    }

    /// The rows in order of arrival, as the opponent saw them. For a built-in rule, which sees only
    /// their order, the coordinates are ranks.
    pub fn rows(&self) -> &Columns<'static, i64> {
        &self.rows
    }

    /// The color of each row, or [`NO_COLOR`](wedgecolor::NO_COLOR) for one still waiting.
    pub fn labels(&self) -> &[Color] {
        &self.labels
    }

    /// Under the semi-online model, the row whose arrival gave each row its color.
    pub fn colored_at(&self) -> Option<&[u32]> {
        self.colored_at.as_deref()
    }

    /// The most rows in a range that lacks two colors, as the checker counts them.
    pub fn largest_monochromatic(&self) -> usize {
        self.largest_monochromatic
    }
}
