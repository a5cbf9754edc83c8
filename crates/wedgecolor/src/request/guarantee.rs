//! A pair of colors and threshold that is always within reach.

use std::fmt;

/// A number of colors and a threshold that can be met together on every input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Guarantee {
    /// The most colors used.
    pub colors: u32,
    /// Every range with this many rows or more holds two colors.
    pub threshold: usize,
}

impl fmt::Display for Guarantee {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} colors at threshold {}", self.colors, self.threshold)
    }
}
