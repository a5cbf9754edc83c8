//! What can go wrong in the lab.

use std::io;
use std::time::Duration;

/// The size of a formula past which it is [`Error::FormulaLimit`].
pub(crate) const MAX_LITERALS: u64 = 100_000_000;

/// Why a duel, a game or a search gave no answer.
///
/// Rows are numbered from 0, as in the core crate.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An error of the core crate, or one that a colorer returned.
    #[error(transparent)]
    Core(#[from] wedgecolor::Error),
    /// The options do not go together.
    #[error("{reason}")]
    Unsupported {
        /// What does not fit, and what would.
        reason: &'static str,
    },
    /// The duel cannot be won within its limit on rows.
    #[error("the duel is not over within {limit} rows")]
    RowLimit {
        /// The most rows that could be played.
        limit: usize,
    },
    /// The adversary needs more distinct coordinates than `i64` has.
    #[error("the adversary needs coordinates of more than 64 bits")]
    CoordinateLimit,
    /// The opponent in a duel broke the rules.
    #[error("{}the opponent {foul}", row.map(|row| format!("at row {row}, ")).unwrap_or_default())]
    Opponent {
        /// The row that it had to answer, or `None` before the first row.
        row: Option<usize>,
        /// What it did.
        foul: Foul,
    },
    /// The caller ended the duel, through [its interrupt](crate::Duel::with_interrupt) or as the player.
    #[error("the duel was interrupted")]
    Interrupted,
    /// A limit ended the search for the value of a [`Game`](crate::Game).
    #[error("the {limit} limit ended the search; the game takes at least {at_least} rows")]
    #[non_exhaustive]
    Undecided {
        /// The limit that was reached.
        limit: crate::Limit,
        /// It is established that no adversary beats every colorer with fewer rows.
        at_least: u64,
    },
    /// The [`Solver`](crate::Solver) has proved that the rows have no such coloring.
    #[error("there is no coloring with {colors} colors at threshold {threshold}")]
    #[non_exhaustive]
    Impossible {
        /// The first group that has none; 0 without groups.
        group: usize,
        /// The number of colors.
        colors: u32,
        /// The threshold.
        threshold: usize,
    },
    /// The [`Solver`](crate::Solver) ran out of time on this pair. If it was minimizing one of the
    /// two numbers, it has ruled out all lower values.
    #[error("the time ran out on {colors} colors at threshold {threshold}")]
    #[non_exhaustive]
    TimeLimit {
        /// The group that it was solving; 0 without groups.
        group: usize,
        /// The number of colors.
        colors: u32,
        /// The threshold.
        threshold: usize,
    },
    /// A [`Formula`](crate::Formula) would be too large.
    #[error("the formula would pass the limit of {MAX_LITERALS} literals")]
    FormulaLimit,
    /// The checker rejected a result. This is a bug in this crate.
    #[error("the checker rejects {what}, which is a bug in wedgecolor")]
    Unverified {
        /// The result in question.
        what: &'static str,
    },
}

/// A way in which the opponent in a duel breaks the rules.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Foul {
    /// The program could not be started.
    #[error("could not be started: {0}")]
    NotStarted(io::Error),
    /// The program gave no whole line in the time allowed.
    #[error("gave no answer within {0:?}")]
    Silent(Duration),
    /// The program closed its output, and ended with this status if it has ended.
    #[error("stopped answering{}", .0.map(|status| format!(" ({status})")).unwrap_or_default())]
    Gone(Option<std::process::ExitStatus>),
    /// The answer does not follow the protocol.
    #[error("answered {answer:?}, but {expected}")]
    Unreadable {
        /// The start of the answer.
        answer: String,
        /// The part of the protocol that it breaks.
        expected: &'static str,
    },
    /// The color is not one of those in play.
    #[error("answered color {color}, but the colors are 0 to {}", colors.saturating_sub(1))]
    NoSuchColor {
        /// The color that it gave.
        color: u32,
        /// The number of colors in play.
        colors: u32,
    },
    /// It colored this row, which has a color already or has not arrived.
    #[error("colored row {0}, which is not waiting for a color")]
    NotWaiting(usize),
}

impl Foul {
    pub(crate) fn unreadable(answer: &str, expected: &'static str) -> Self {
        Self::Unreadable {
            answer: answer.chars().take(60).collect(),
            expected,
        }
    }
}
