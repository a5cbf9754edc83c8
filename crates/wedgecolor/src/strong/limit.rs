//! Holding a coloring to a limit on its colors.

use crate::{Color, Error, Property};

/// The number of colors up to the highest one used.
pub(super) fn colors_in(labels: &[Color]) -> u32 {
    labels.iter().max().map_or(0, |highest| highest + 1)
}

/// Fails if more colors are `needed` than the `limit`.
pub(crate) fn fits(property: Property, needed: u32, limit: Option<u32>) -> Result<(), Error> {
    match limit {
        Some(colors) if colors < needed => Err(Error::TooFewColors {
            property,
            colors,
            needed,
        }),
        _ => Ok(()),
    }
}
