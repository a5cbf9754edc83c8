//! The kinds of problem: which objects are the rows, and which are the ranges.

use std::fmt;

use crate::Model;

/// What the rows are, and what the ranges are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Family {
    /// Rows are intervals; ranges are points.
    Intervals,
    /// Rows are points on a line; ranges are intervals.
    LinePoints,
    /// Rows are wedges; ranges are points.
    Wedges,
    /// Rows are points in the plane; ranges are wedges.
    WedgePoints,
    /// Rows are bottomless rectangles; ranges are points.
    Bottomless,
    /// Rows are points in the plane; ranges are bottomless rectangles.
    BottomlessPoints,
    /// Rows are octants; ranges are points.
    Octants,
    /// Rows are points in space; ranges are octants.
    OctantPoints,
}

use Family::*;

pub(crate) const SHAPES: [&str; 4] = ["intervals", "wedges", "bottomless", "octants"];

impl Family {
    /// Every family, each shape followed by its points.
    pub const ALL: &'static [Self] = &[
        Intervals,
        LinePoints,
        Wedges,
        WedgePoints,
        Bottomless,
        BottomlessPoints,
        Octants,
        OctantPoints,
    ];

    /// The name of the shape, whether it is the rows or the ranges.
    pub const fn shape(self) -> &'static str {
        SHAPES[self as usize / 2]
    }

    /// Whether the rows are points.
    pub const fn is_points(self) -> bool {
        self as usize % 2 == 1
    }

    /// The family with rows and ranges exchanged. Its columns name the coordinates of a range.
    pub const fn dual(self) -> Self {
        Self::ALL[self as usize ^ 1]
    }

    /// The names of a row's coordinates, in order.
    pub const fn columns(self) -> &'static [&'static str] {
        match self {
            Intervals => &["start", "end"],
            LinePoints => &["x"],
            Wedges | WedgePoints | BottomlessPoints => &["x", "y"],
            Bottomless => &["start", "end", "top"],
            Octants | OctantPoints => &["x", "y", "z"],
        }
    }

    /// Whether rows have a start and an end, so that [`Ends`](crate::Ends) apply.
    #[inline]
    pub const fn has_ends(self) -> bool {
        matches!(self, Intervals | Bottomless)
    }

    /// Quasi-online, or offline for bottomless rectangles and octants, which have no other model.
    pub const fn default_model(self) -> Model {
        match self {
            Intervals | LinePoints | Wedges | WedgePoints => Model::QuasiOnline,
            Bottomless | BottomlessPoints | Octants | OctantPoints => Model::Offline,
        }
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Intervals => "intervals",
            LinePoints => "points on a line",
            Wedges => "wedges",
            WedgePoints => "points in wedges",
            Bottomless => "bottomless rectangles",
            BottomlessPoints => "points in bottomless rectangles",
            Octants => "octants",
            OctantPoints => "points in octants",
        })
    }
}
