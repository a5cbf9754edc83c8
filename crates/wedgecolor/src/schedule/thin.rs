//! The fewest intervals that keep a floor of coverage.

use super::validate_intervals;
use crate::collections::{BitSet, zeroed};
use crate::error::within;
use crate::order::Endpoints;
use crate::{Error, Rows};

/// Marks the fewest intervals such that a point in d intervals keeps min(d, `depth`) of them, in
/// O(n log n).
///
/// Wherever the kept rows fall short, it keeps the open row that reaches furthest. A row that
/// covers nothing is dropped.
///
/// ```
/// use wedgecolor::{Interval, thin};
///
/// let reads = [Interval::new(0, 6)?, Interval::new(2, 8)?, Interval::new(5, 12)?];
/// assert_eq!(thin(&reads, 1)?, [true, false, true]);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
///
/// # Errors
///
/// Rows that are not intervals, one that starts after it ends, or a depth of 0.
pub fn thin<R: Rows + ?Sized>(rows: &R, depth: usize) -> Result<Vec<bool>, Error> {
    validate_intervals(rows)?;
    within("depth", depth as u64, 1, u64::MAX)?;
    let endpoints = Endpoints::of(rows);
    let mates = endpoints.mates();
    let mut keep = zeroed(rows.count());
    // The ends of the open rows that are not kept, how many they are, and how many are kept.
    let mut spare_ends = BitSet::new(mates.len());
    let (mut spare, mut kept) = (0, 0);
    for (place, &mate) in (0..).zip(&mates) {
        if kept < depth && spare > 0 && endpoints.gap_before(rows, place as usize) {
            while kept < depth && spare > 0 {
                let furthest = spare_ends
                    .before(mates.len() as u32)
                    .expect("a row is spare");
                spare_ends.remove(furthest);
                keep[endpoints.get(furthest as usize).row] = true;
                (spare, kept) = (spare - 1, kept + 1);
            }
        }
        if mate > place {
            spare_ends.insert(mate);
            spare += 1;
        } else {
            // An end that has been passed is never the furthest, so it can stay in the set.
            let was_spare = spare_ends.contains(place);
            spare -= usize::from(was_spare);
            kept -= usize::from(!was_spare);
        }
    }
    Ok(keep)
}
