//! Coloring a whole set, where the order of arrival does not matter.
//!
//! | rows | colors / threshold |
//! | --- | --- |
//! | intervals, wedges, or points with respect to them | 2 / 2 |
//! | bottomless rectangles | 3 / 2 and 2 / 3 |
//! | points with respect to bottomless rectangles | 3 / 2 and 2 / 4 |
//! | octants, or points with respect to them | 6 / 2, 3 / 6 and 2 / 9 |
//!
//! Each takes O(n log n) time and O(n) memory.
//!
//! ```
//! use wedgecolor::{Interval, Request, offline};
//!
//! let sensors = [Interval::new(0, 6)?, Interval::new(9, 14)?, Interval::new(4, 10)?];
//! let shifts = offline::color(&sensors, &Request::new())?;
//! assert_eq!(shifts.labels(), [0, 0, 1]);
//! # Ok::<(), wedgecolor::Error>(())
//! ```

mod kernel;

pub(crate) use kernel::{Kernel, all_different, by_start, run};

use crate::{Coloring, Error, Model, Request, Rows};

/// [`color`](crate::color) with the model fixed.
///
/// # Errors
///
/// As for [`color`](crate::color).
pub fn color<R: Rows + ?Sized>(rows: &R, request: &Request) -> Result<Coloring, Error> {
    crate::color(rows, &request.with_model(Model::Offline))
}
