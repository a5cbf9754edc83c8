//! What the kernels for the stronger properties, and the witness, are given.

use super::ranks::Ranks;
use super::timeline::Timeline;
use crate::{Color, Model};

/// The coloring that is being checked.
pub(super) struct Subject<'a, R: ?Sized> {
    pub(super) rows: &'a R,
    pub(super) ranks: &'a Ranks,
    /// No label is above the number of rows.
    pub(super) labels: &'a [Color],
    pub(super) timeline: &'a Timeline<'a>,
    pub(super) model: Model,
}
