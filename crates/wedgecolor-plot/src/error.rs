//! What can keep a picture from being drawn.

use crate::{MAX_PANELS, MAX_ROWS};

/// Why a [`Plot`](crate::Plot) could not be drawn.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The picture would show more than [`MAX_ROWS`] rows.
    #[error("{found} rows are too many for one picture, which holds {MAX_ROWS}")]
    TooManyRows {
        /// How many rows it would show.
        found: usize,
    },
    /// The picture would have more than [`MAX_PANELS`] panels.
    #[error("{found} groups are too many for one picture, which holds {MAX_PANELS}")]
    TooManyPanels {
        /// How many panels it would have.
        found: usize,
    },
    /// A panel names a row that the table does not have.
    #[error("a panel names row {row}, but there are only {count} rows")]
    NoSuchRow {
        /// The row that was named.
        row: usize,
        /// The number of rows in the table.
        count: usize,
    },
    /// There is not one color, or one time of coloring, for each row.
    #[error("expected {expected} values, one for each row, but found {found}")]
    LengthMismatch {
        /// The number of rows.
        expected: usize,
        /// The number of values.
        found: usize,
    },
    /// A row gets its color before it arrives, or gets none at the time given.
    #[error("row {row} cannot get its color at the time given for it")]
    BadColoredAt {
        /// That row.
        row: usize,
    },
    /// The window does not start before it ends.
    #[error("the window must start before it ends")]
    EmptyWindow,
    /// The rows, the threshold or the model are not valid.
    #[error(transparent)]
    Input(#[from] wedgecolor::Error),
}
