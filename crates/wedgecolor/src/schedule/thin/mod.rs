//! Dropping intervals down to a floor of coverage.

mod fewest;
mod options;
mod random;

pub use options::{Pick, ThinOptions};
pub(crate) use random::Draw;

use super::validate_intervals;
use crate::{Error, Rows};

/// Marks the fewest intervals such that a point in d intervals keeps min(d, `depth`) of them, in
/// O(n log n).
///
/// Wherever the kept rows fall short, it keeps the open row that reaches furthest. That favors long
/// rows, and later rows on a tie; [`thin_with`] can draw a fair sample. A row that covers nothing
/// is dropped.
///
/// ```
/// use wedgecolor::{Interval, thin};
///
/// let reads = [Interval::new(0, 6)?, Interval::new(2, 8)?, Interval::new(5, 12)?];
/// assert_eq!(thin(&reads, 1)?, [true, false, true]);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
///
/// # Errors
///
/// Rows that are not intervals, one that starts after it ends, or a depth of 0.
pub fn thin<R: Rows + ?Sized>(rows: &R, depth: usize) -> Result<Vec<bool>, Error> {
    thin_with(rows, depth, &ThinOptions::new())
}

/// Like [`thin`], with [`ThinOptions`] that choose the rows. The floor is the same.
///
/// ```
/// use wedgecolor::{Interval, Item, ThinOptions, thin_with};
///
/// let reads = [Interval::new(0, 6)?, Interval::new(0, 6)?, Interval::new(9, 15)?];
/// let names = ["a", "b", "a"].map(Item::named);
/// let best_first = ThinOptions::new().with_together(&names).with_prefer(&[60, 20, 0]);
/// assert_eq!(thin_with(&reads, 1, &best_first)?, [true, false, true]);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
///
/// # Errors
///
/// As for [`thin`]; also options that do not go together, or do not have one value for each row.
pub fn thin_with<R: Rows + ?Sized>(
    rows: &R,
    depth: usize,
    options: &ThinOptions,
) -> Result<Vec<bool>, Error> {
    validate_intervals(rows)?;
    options.validate(rows.count(), depth)?;
    Ok(match options.pick() {
        Pick::Fewest => fewest::keep(rows, depth),
        Pick::Random => {
            let draw = Draw::new(options);
            draw.complete(draw.first_rows(rows, |row| row, depth))
        }
    })
}
