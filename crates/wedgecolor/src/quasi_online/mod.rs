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
mod line;
mod palette;
mod wedges;

pub(crate) use wedges::{PLANAR, wedge_graph};

use crate::collections::collected;
use crate::order::{Dot, Endpoints, Span, dots, places};
use crate::{Color, Coloring, Error, Model, Request, Rows};

/// [`color`](crate::color) with the model fixed.
///
/// # Errors
///
/// As for [`color`](crate::color).
pub fn color<R: Rows + ?Sized>(rows: &R, request: &Request) -> Result<Coloring, Error> {
    crate::color(rows, &request.with_model(Model::QuasiOnline))
}

/// A quasi-online algorithm, by the ranks that it takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kernel {
    Intervals(OnIntervals),
    Line(OnLine),
    Wedges(OnWedges),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OnIntervals {
    ThreeColors,
    TwoColors,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OnLine {
    ThreeColors,
    TwoColors,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(clippy::enum_variant_names, reason = "named as for the other shapes")]
pub(crate) enum OnWedges {
    SixColors,
    ThreeColors,
    TwoColors,
}

impl OnIntervals {
    pub(crate) fn color(self, spans: &[Span]) -> Vec<Color> {
        match self {
            Self::ThreeColors => intervals::three_colors(spans),
            Self::TwoColors => intervals::two_colors(spans),
        }
    }
}

impl OnLine {
    fn color(self, places: &[u32]) -> Vec<Color> {
        match self {
            Self::ThreeColors => line::three_colors(places),
            Self::TwoColors => line::two_colors(places),
        }
    }
}

impl OnWedges {
    fn color(self, dots: &[Dot]) -> Vec<Color> {
        match self {
            Self::SixColors => wedges::six_colors(dots),
            Self::ThreeColors => wedges::three_colors(dots),
            Self::TwoColors => wedges::two_colors(dots),
        }
    }
}

/// Ranks the rows, leaving out the last coordinate of rectangles and octants, and colors them.
/// They arrive in `order`, if there is one, and the colors are in that order too.
pub(crate) fn run<R: Rows + ?Sized>(rows: &R, kernel: Kernel, order: Option<&[u32]>) -> Vec<Color> {
    match kernel {
        Kernel::Intervals(kernel) => {
            let spans = Endpoints::of(rows).spans();
            kernel.color(&arriving(spans, order))
        }
        Kernel::Line(kernel) => kernel.color(&arriving(places(rows, 0), order)),
        Kernel::Wedges(kernel) => kernel.color(&arriving(dots(rows), order)),
    }
}

fn arriving<T: Copy>(rows: Vec<T>, order: Option<&[u32]>) -> Vec<T> {
    match order {
        Some(order) => collected(order.iter().map(|&row| rows[row as usize])),
        None => rows,
    }
}
