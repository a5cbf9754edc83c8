//! The online algorithms by name.

use super::planar::Recipe;

/// An online algorithm, with its parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kernel {
    /// A rule for points in wedges, and the threshold at which it refuses a row, if any.
    Planar {
        recipe: Recipe,
        stop: Option<usize>,
    },
    Neighbors {
        colors: u32,
    },
    Sorted {
        colors: u32,
    },
    /// An even load on intervals, with a rule for the rows that need one.
    Balanced {
        colors: u32,
        recipe: Recipe,
        stop: Option<usize>,
    },
    BalancedSorted {
        colors: u32,
    },
}
