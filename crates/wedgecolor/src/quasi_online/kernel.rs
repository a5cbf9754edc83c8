//! The quasi-online algorithms by name, and the ranks that each is given.

use super::{intervals, line, wedges};
use crate::collections::collected;
use crate::order::{Dot, Endpoints, Span, dots, places};
use crate::{Color, Rows};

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
