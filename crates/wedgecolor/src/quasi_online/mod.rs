//! Coloring rows that are all known in advance, so that the threshold holds for every prefix.
//!
//! | rows | colors / threshold |
//! | --- | --- |
//! | intervals | 3 / 2 and 2 / 3 |
//! | points on a line | 3 / 2 and 2 / 4 |
//! | wedges, or points with respect to them | 6 / 2 and 2 / 9 |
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
mod line;
mod palette;
mod wedges;

use crate::collections::collected;
use crate::order::{Dot, Endpoints, Span, dots, places};
use crate::{Color, Coloring, Error, Family, Guarantee, Model, Request, Rows};

/// [`color`](crate::color) with the model fixed.
///
/// # Errors
///
/// As for [`color`](crate::color).
pub fn color<R: Rows + ?Sized>(rows: &R, request: &Request) -> Result<Coloring, Error> {
    crate::color(rows, &request.with_model(Model::QuasiOnline))
}

/// Rows with distinct ranks, in order of arrival: what the kernels take.
pub(crate) enum Arrivals {
    Intervals(Vec<Span>),
    Line(Vec<u32>),
    Plane(Vec<Dot>),
}

impl Arrivals {
    /// Ranks the rows, leaving out the last coordinate of rectangles and octants.
    pub(crate) fn of<R: Rows + ?Sized>(rows: &R) -> Self {
        use Family::*;
        match rows.family() {
            Intervals | Bottomless => Self::Intervals(Endpoints::of(rows).spans()),
            LinePoints | BottomlessPoints => Self::Line(places(rows, 0)),
            Wedges | WedgePoints | Octants | OctantPoints => Self::Plane(dots(rows)),
        }
    }

    /// The same rows, arriving in another order.
    pub(crate) fn reordered(self, order: &[u32]) -> Self {
        fn pick<T: Copy>(rows: &[T], order: &[u32]) -> Vec<T> {
            collected(order.iter().map(|&row| rows[row as usize]))
        }
        match self {
            Self::Intervals(spans) => Self::Intervals(pick(&spans, order)),
            Self::Line(places) => Self::Line(pick(&places, order)),
            Self::Plane(dots) => Self::Plane(pick(&dots, order)),
        }
    }

    /// Runs the kernel for one entry of the table of guarantees.
    pub(crate) fn color(self, guarantee: Guarantee) -> Vec<Color> {
        match (self, guarantee.colors) {
            (Self::Intervals(spans), 2) => intervals::two_colors(&spans),
            (Self::Intervals(spans), _) => intervals::three_colors(&spans),
            (Self::Line(places), 2) => line::two_colors(&places),
            (Self::Line(places), _) => line::three_colors(&places),
            (Self::Plane(dots), 2) => wedges::two_colors(&dots),
            (Self::Plane(dots), _) => wedges::six_colors(&dots),
        }
    }
}
