//! The crate's one error type.

mod mismatch;

pub use mismatch::Mismatch;

use crate::{Family, Guarantee, MAX_ROWS, Model, Property};

/// Why a call gave no result. Rows are numbered from 0.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An interval or rectangle starts after it ends.
    #[error("{}the start is after the end; swap them or drop the row", prefix(*row))]
    #[non_exhaustive]
    Reversed {
        /// The row, unless the shape stood alone.
        row: Option<usize>,
    },
    /// A floating-point coordinate is NaN.
    #[error("NaN is not a coordinate")]
    NotANumber,
    /// Two inputs that describe the same rows differ in length.
    #[error("expected {expected} values, one for each row, but found {found}")]
    #[non_exhaustive]
    LengthMismatch {
        /// The number of rows.
        expected: usize,
        /// The number of values given.
        found: usize,
    },
    /// A row has too few or too many coordinates.
    #[error("{family} take the coordinates {}, but {found} were given", family.columns().join(", "))]
    #[non_exhaustive]
    WrongColumnCount {
        /// The family of the rows.
        family: Family,
        /// The number of coordinates given.
        found: usize,
    },
    /// There are more than [`MAX_ROWS`] rows.
    #[error("more than {MAX_ROWS} rows; divide them into groups that do not meet")]
    TooManyRows,
    /// A parameter is outside its range.
    #[error("{name} must be {}, not {value}", allowed(*value, *min, *max))]
    #[non_exhaustive]
    OutOfRange {
        /// The parameter.
        name: &'static str,
        /// Its value.
        value: u64,
        /// The least value allowed.
        min: u64,
        /// The greatest value allowed.
        max: u64,
    },
    /// A name is not one of those known.
    #[error("unknown {kind} {found:?}; use one of {}", expected.join(", "))]
    #[non_exhaustive]
    UnknownName {
        /// What was to be named, such as `"model"`.
        kind: &'static str,
        /// The name given.
        found: String,
        /// The names known.
        expected: &'static [&'static str],
    },
    /// The options do not go together, or not with these rows.
    #[error("{reason}")]
    #[non_exhaustive]
    Unsupported {
        /// What does not fit, in words.
        reason: &'static str,
        /// The same as a value, where a front end may want to name its own options.
        mismatch: Option<Mismatch>,
    },
    /// No algorithm guarantees this pair for every input. The input at hand may still have such a
    /// coloring, which only a search can tell.
    #[error(
        "{colors} colors at threshold {threshold} cannot be guaranteed for {model} {family}; \
         ask for {}",
        available.iter().map(Guarantee::to_string).collect::<Vec<_>>().join(", or ")
    )]
    #[non_exhaustive]
    NoGuarantee {
        /// The family of the rows.
        family: Family,
        /// The model asked for.
        model: Model,
        /// The number of colors asked for.
        colors: u32,
        /// The threshold asked for.
        threshold: usize,
        /// The pairs that can be guaranteed.
        available: &'static [Guarantee],
    },
    /// No algorithm here gives this property for this family under this model.
    #[error("no coloring of {model} {family} is guaranteed to give each range {property}; {}", way_out(*property))]
    #[non_exhaustive]
    Unguaranteed {
        /// The family of the rows.
        family: Family,
        /// The model asked for.
        model: Model,
        /// The property asked for.
        property: Property,
    },
    /// The coloring that was found for the property has more colors than were allowed.
    #[error(
        "giving each range {property} takes {needed} colors here, not {colors}; allow that many"
    )]
    #[non_exhaustive]
    TooFewColors {
        /// The property asked for.
        property: Property,
        /// The number of colors allowed.
        colors: u32,
        /// A number of colors with which the same request succeeds.
        needed: u32,
    },
    /// The color that the online rule picks for this row would break the threshold.
    #[error(
        "row {row}: the rule would give one color to {threshold} rows that meet; \
         allow more colors or a higher threshold"
    )]
    #[non_exhaustive]
    WouldBreak {
        /// The row that was refused.
        row: usize,
        /// The threshold asked for.
        threshold: usize,
    },
    /// Under [`Rule::Sorted`](crate::Rule::Sorted), a row starts before the previous one.
    #[error("row {row}: it starts before the previous row; sort by start, or use another rule")]
    #[non_exhaustive]
    Unsorted {
        /// The row that was refused.
        row: usize,
    },
    /// A colored row's `colored_at` is neither that row nor a later one.
    #[error("row {row}: colored_at must be this row or one that arrives later")]
    #[non_exhaustive]
    BadColoredAt {
        /// The colored row.
        row: usize,
    },
    /// A coloring breaks its threshold: see [`Report::into_result`](crate::Report::into_result).
    #[error("after row {after_row}, {} rows meet without {property}, at threshold {threshold}", rows.len())]
    #[non_exhaustive]
    Violation {
        /// The rows of the witness.
        rows: Vec<usize>,
        /// The last row that had arrived.
        after_row: usize,
        /// The threshold that was checked.
        threshold: usize,
        /// The property that was checked.
        property: Property,
    },
    /// Two rows keep the same lane, but they or their items meet, or lack the gap between them.
    #[error("rows {} and {} keep the same lane, but clash in it; free one of them", rows[0], rows[1])]
    #[non_exhaustive]
    Clash {
        /// The two rows, in ascending order.
        rows: [usize; 2],
    },
    /// Two rows of one item keep different lanes.
    #[error("rows {} and {} belong together, but keep different lanes; free one of them", rows[0], rows[1])]
    #[non_exhaustive]
    Divided {
        /// The two rows, in ascending order.
        rows: [usize; 2],
    },
    /// The result would pass a stated limit on size.
    #[error("{what} would pass the limit of {limit}")]
    #[non_exhaustive]
    TooLarge {
        /// What is too large.
        what: &'static str,
        /// The limit.
        limit: u64,
    },
}

impl Error {
    /// The row at fault, if there is one.
    pub fn row(&self) -> Option<usize> {
        match *self {
            Self::Reversed { row } => row,
            Self::WouldBreak { row, .. } | Self::Unsorted { row } | Self::BadColoredAt { row } => {
                Some(row)
            }
            Self::Clash { rows } | Self::Divided { rows } => Some(rows[1]),
            _ => None,
        }
    }

    /// How many colors would have done, if that is what failed.
    pub(crate) fn colors_needed(&self) -> Option<u32> {
        match *self {
            Self::TooFewColors { needed, .. } => Some(needed),
            _ => None,
        }
    }

    /// The same error, with the row at fault numbered as in a larger table.
    pub(crate) fn renumbered(mut self, number: impl Fn(usize) -> usize) -> Self {
        if let Self::Reversed { row: Some(row) }
        | Self::WouldBreak { row, .. }
        | Self::Unsorted { row }
        | Self::BadColoredAt { row } = &mut self
        {
            *row = number(*row);
        }
        if let Self::Clash { rows } | Self::Divided { rows } = &mut self {
            *rows = rows.map(number);
            rows.sort_unstable();
        }
        self
    }
}

fn way_out(property: Property) -> &'static str {
    match property {
        Property::AllDistinct => "lanes gives that to intervals, in the fewest colors",
        Property::ConflictFree => "use the quasi-online or the offline model",
        _ => "solve searches for one on the rows at hand",
    }
}

fn prefix(row: Option<usize>) -> String {
    row.map_or_else(String::new, |row| format!("row {row}: "))
}

fn allowed(value: u64, min: u64, max: u64) -> String {
    if value < min {
        format!("at least {min}")
    } else {
        format!("at most {max}")
    }
}

impl From<Mismatch> for Error {
    fn from(mismatch: Mismatch) -> Self {
        Self::Unsupported {
            reason: mismatch.reason(),
            mismatch: Some(mismatch),
        }
    }
}

/// Fails unless `min <= value <= max`.
pub(crate) fn within(name: &'static str, value: u64, min: u64, max: u64) -> Result<(), Error> {
    if (min..=max).contains(&value) {
        return Ok(());
    }
    Err(Error::OutOfRange {
        name,
        value,
        min,
        max,
    })
}

/// Fails unless there is one value for each row.
pub(crate) fn same_length(expected: usize, found: usize) -> Result<(), Error> {
    if expected == found {
        return Ok(());
    }
    Err(Error::LengthMismatch { expected, found })
}

/// Fails with `reason` unless `condition` holds.
pub(crate) fn require(condition: bool, reason: &'static str) -> Result<(), Error> {
    if condition {
        return Ok(());
    }
    Err(unsupported(reason))
}

/// A refusal that has only its words.
pub(crate) fn unsupported(reason: &'static str) -> Error {
    Error::Unsupported {
        reason,
        mismatch: None,
    }
}
