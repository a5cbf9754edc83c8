//! Coloring rows that are all known in advance, so that the threshold holds for every prefix.
//!
//! | rows | colors / threshold |
//! | --- | --- |
//! | intervals | 3 / 2 and 2 / 3 |
//! | points on a line | 3 / 2 and 2 / 4 |
//! | wedges, or points with respect to them | 6 / 2, 3 / 6 and 2 / 9 |
//!
//! Each takes O(n log n) time and O(n) memory.
//!
//! ```
//! use wedgecolor::{Check, Interval, Request, check, quasi_online};
//!
//! let jobs = [Interval::new(94, 189)?, Interval::new(33, 58)?, Interval::new(16, 99)?];
//! let coloring = quasi_online::color(&jobs, &Request::new().with_threshold(2))?;
//! assert!(check(&jobs, coloring.labels(), &Check::new())?.proper);
//! # Ok::<(), wedgecolor::Error>(())
//! ```

mod intervals;
mod kernel;
mod line;
mod palette;
mod wedges;

pub(crate) use kernel::{Kernel, OnIntervals, OnLine, OnWedges, run};
pub(crate) use wedges::{PLANAR, wedge_graph};

use crate::{Coloring, Error, Model, Request, Rows};

/// [`color`](crate::color) with the model fixed.
///
/// # Errors
///
/// As for [`color`](crate::color).
pub fn color<R: Rows + ?Sized>(rows: &R, request: &Request) -> Result<Coloring, Error> {
    crate::color(rows, &request.with_model(Model::QuasiOnline))
}
