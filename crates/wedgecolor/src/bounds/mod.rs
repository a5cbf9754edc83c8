//! What is proved about online colorings of intervals and wedges.
//!
//! Three numbers trade against each other: the rows n, the colors c and the threshold k. Given two
//! of them, a function here bounds the third and names the [`Theorem`] that proves it. All
//! arithmetic is exact.
//!
//! | unknown | a rule achieves | no algorithm does better than |
//! | --- | --- | --- |
//! | rows | [`safe_rows`] | [`forced_rows`] |
//! | threshold | [`sufficient_threshold`] | [`necessary_threshold`] |
//! | colors | [`sufficient_colors`], [`colors_as_needed`] | [`necessary_colors`] |
//!
//! The rule is `bounded`. [`RuleBounds`] has the same figures for `runs`.
//!
//! ```
//! use wedgecolor::{Family, bounds};
//!
//! // With 3 colors, 99 points never force a one-colored wedge of 10, and 100 do.
//! assert_eq!(bounds::safe_rows(3, 10)?.value.to_u64(), Some(99));
//! let forced = bounds::forced_rows(Family::WedgePoints, 3, 10)?;
//! assert_eq!(forced.value.to_u64(), Some(100));
//! assert_eq!(forced.theorem.to_string(), "Theorem 3");
//! # Ok::<(), wedgecolor::Error>(())
//! ```
//!
//! # Errors
//!
//! Every function refuses fewer than 2 colors and a threshold below 2 with [`Error::OutOfRange`],
//! a family other than intervals or wedges with [`Error::Unsupported`], and an exponent above
//! [`MAX_EXPONENT`] with [`Error::TooLarge`], before any work is done.

mod count;
mod forced;
mod inverse;
mod rule;
mod safe;
#[cfg(test)]
mod tests;

use std::fmt;

pub use count::Count;
pub use forced::{forced_rows, forced_rows_by_vector, forced_rows_semi_online};
pub use inverse::{
    colors_as_needed, necessary_colors, necessary_threshold, sufficient_colors,
    sufficient_threshold,
};
pub use rule::RuleBounds;
pub use safe::{safe_rows, safe_rows_as_needed, safe_rows_by_power};

use crate::error::within;
use crate::{Error, MAX_COLORS};

/// The largest exponent for which an exponential bound is worked out: up to about 30,000 digits.
pub const MAX_EXPONENT: u64 = 100_000;

/// A proved bound and its source.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub struct Bound<T> {
    /// The bound.
    pub value: T,
    /// The result that proves it.
    pub theorem: Theorem,
}

/// A result of "Online and quasi-online colorings of wedges and intervals" (arXiv:1207.4415), one
/// that it cites, or one of this project. It displays as its name there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Theorem {
    /// Theorem 2: exponentially many rows beat any number of colors.
    ColorVector,
    /// The remark before Theorem 3: 2 colors last for exactly 2k - 2 rows.
    TwoColors,
    /// Theorem 3: on wedges, 3 colors last for exactly k² - 1 rows.
    ThreeColors,
    /// Theorem 5: 4 or more colors last for exponentially many rows.
    FixedColors,
    /// Theorem 8: at a fixed threshold, colors can be added as they are needed.
    FixedThreshold,
    /// After Cardinal, Knauer, Micek and Ueckerdt: letting rows wait does not save a colorer.
    SemiOnline,
    /// Proved in `docs/proofs.md`: on intervals, 3 colors last for exponentially many rows.
    Runs,
}

impl Theorem {
    fn proves<T>(self, value: T) -> Bound<T> {
        Bound {
            value,
            theorem: self,
        }
    }
}

impl fmt::Display for Theorem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::ColorVector => "Theorem 2",
            Self::TwoColors => "the remark before Theorem 3",
            Self::ThreeColors => "Theorem 3",
            Self::FixedColors => "Theorem 5",
            Self::FixedThreshold => "Theorem 8",
            Self::SemiOnline => "the semi-online form of Theorem 2",
            Self::Runs => "the theorem on runs",
        })
    }
}

fn validate(colors: u32, threshold: usize) -> Result<(), Error> {
    within("colors", colors.into(), 2, MAX_COLORS.into())?;
    within("threshold", threshold as u64, 2, u64::MAX)
}

/// c(k - 1) + 1: how many (size, color) pairs there are up to the first one of size k. It is also
/// the least size of a color vector that must have an entry of k.
fn rank(colors: u32, threshold: usize) -> u128 {
    u128::from(colors) * (threshold as u128 - 1) + 1
}

fn affordable(exponent: u128) -> Result<usize, Error> {
    if exponent <= MAX_EXPONENT.into() {
        Ok(exponent as usize)
    } else {
        Err(Error::TooLarge {
            what: "the exponent of the bound",
            limit: MAX_EXPONENT,
        })
    }
}
