//! Exact answers to everyday questions about intervals: lanes, balanced parts and thinning.

mod lanes;
mod split;
mod thin;

pub use lanes::{LaneOptions, lanes, lanes_with};
pub use split::split;
pub use thin::thin;

use crate::error::require;
use crate::{Error, Family, Rows};

fn validate_intervals<R: Rows + ?Sized>(rows: &R) -> Result<(), Error> {
    require(
        rows.family() == Family::Intervals,
        "lanes, split and thin are for intervals only",
    )?;
    crate::shapes::validate(rows)
}
