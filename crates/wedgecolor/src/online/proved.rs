//! What the rules with proved bounds have in common.

use super::exact::Sizes;
use crate::Color;

/// A rule that keeps only upper bounds on the sizes of one-color ranges. It answers in two steps,
/// so that its color can be refused.
pub(super) trait Proved<X, Y> {
    /// What `commit` needs to know of the search that `choose` made.
    type Spot;

    /// What the rule would do with the row (x, y). `scratch` may hold anything.
    fn choose(&mut self, x: &X, y: &Y, scratch: &mut Sizes) -> Choice<Self::Spot>;

    /// Adds the row that `choice` was just made for.
    fn commit(&mut self, x: X, y: Y, choice: Choice<Self::Spot>);
}

/// A color for a row that has not been added yet.
pub(super) struct Choice<P> {
    pub(super) color: Color,
    /// At least the size of any one-color range that the row will be in.
    pub(super) size: u32,
    pub(super) spot: P,
}
