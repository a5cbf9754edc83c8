//! Measuring the load of a coloring of intervals.

use super::compact;
use crate::error::same_length;
use crate::order::{Endpoint, Endpoints};
use crate::shapes::validate;
use crate::{Color, Error, Family, Load, Mismatch, Rows};

/// Measures the load of any coloring of intervals, in O(n log n). Loads only grow as rows arrive,
/// so this is also the worst of any prefix.
///
/// ```
/// use wedgecolor::{Interval, load};
///
/// let jobs = [Interval::new(0, 9)?; 4];
/// let racks = load(&jobs, &[0, 0, 0, 1])?;
/// assert_eq!((racks.depth, racks.peak, racks.excess), (4, 3, 1));
/// # Ok::<(), wedgecolor::Error>(())
/// ```
///
/// # Errors
///
/// Rows that are not intervals, one that starts after it ends, or unequal lengths.
pub fn load<R: Rows + ?Sized>(rows: &R, labels: &[Color]) -> Result<Load, Error> {
    settle(rows, labels)?;
    validate(rows)?;
    let (labels, colors) = compact(labels);
    let endpoints = Endpoints::of(rows);
    // A row without a color finds no load here.
    let mut loads = vec![0_u32; labels.len()];
    let mut peak = 0;
    for (place, Endpoint { row, is_end }) in endpoints.iter().enumerate() {
        endpoints.look_ahead(place, &labels);
        if let Some(load) = loads.get_mut(labels[row] as usize) {
            *load = load.wrapping_add_signed(if is_end { -1 } else { 1 });
            peak = peak.max(*load);
        }
    }
    Ok(Load::new(
        [endpoints.depth() as usize, peak as usize],
        colors,
    ))
}

/// Fails unless these rows and labels have a load.
pub(crate) fn settle<R: Rows + ?Sized>(rows: &R, labels: &[Color]) -> Result<(), Error> {
    Mismatch::LoadShape.unless(rows.family() == Family::Intervals)?;
    same_length(rows.count(), labels.len())
}
