//! Exact answers to everyday questions about intervals: lanes, balanced parts and thinning.

mod item;
mod lanes;
mod split;
mod thin;

pub use item::Item;
pub use lanes::{LaneOptions, OnlineLanes, lanes, lanes_with};
pub use split::split;
pub(crate) use thin::Draw;
pub use thin::{Pick, ThinOptions, thin, thin_with};

use crate::error::require;
use crate::{Error, Family, Rows};

pub(crate) fn validate_intervals<R: Rows + ?Sized>(rows: &R) -> Result<(), Error> {
    require(
        rows.family() == Family::Intervals,
        "lanes, split and thin are for intervals only",
    )?;
    crate::shapes::validate(rows)
}
