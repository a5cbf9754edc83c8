//! Parts that are balanced at every point. After Antoniadis, Hüffner, Lenzner, Moldenhauer and
//! Souza, *Balanced interval coloring* (STACS 2011).
//!
//! An even number of parts is halved, and an odd one loses a single part. Either way each side gets
//! its exact share of every point's depth, rounded up or down. Such roundings compose: the final
//! parts have ⌊d / c⌋ or ⌈d / c⌉ rows at a point of depth d.

mod matching;

use super::validate_intervals;
use crate::collections::{collected, filled, with_capacity, zeroed};
use crate::error::within;
use crate::order::Endpoints;
use crate::{Color, Error, MAX_COLORS, Rows};

/// Divides intervals into `parts`, so that at every point any two parts differ by at most one row.
///
/// It takes O(n log n) for a power of two, and O(n log n log `parts`) expected otherwise. The
/// random choices are seeded, so the result is always the same. A row that covers nothing is in
/// part 0.
///
/// ```
/// use wedgecolor::{Interval, split};
///
/// let sensors = vec![Interval::new(0, 24)?; 6];
/// let mut parts = split(&sensors, 3)?;
/// parts.sort();
/// assert_eq!(parts, [0, 0, 1, 1, 2, 2]);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
///
/// # Errors
///
/// Rows that are not intervals, one that starts after it ends, or `parts` not from 1 to
/// [`MAX_COLORS`].
pub fn split<R: Rows + ?Sized>(rows: &R, parts: u32) -> Result<Vec<Color>, Error> {
    validate_intervals(rows)?;
    within("parts", parts.into(), 1, MAX_COLORS.into())?;
    let lineup = Lineup::of(Endpoints::of(rows));
    let mut labels = zeroed(rows.count());
    lineup.divide(0, parts, &mut labels);
    Ok(labels)
}

/// The endpoints of some rows from left to right: the row of each, and the place of its mate.
struct Lineup {
    rows: Vec<u32>,
    mates: Vec<u32>,
}

impl Lineup {
    fn of(endpoints: Endpoints) -> Self {
        let mates = endpoints.mates();
        Self {
            rows: collected(endpoints.iter().map(|endpoint| endpoint.row as u32)),
            mates,
        }
    }

    /// Deals the rows to the `parts` parts from `first` on.
    fn divide(self, first: Color, parts: u32, labels: &mut [Color]) {
        // Two endpoints are a single row, which is balanced in any part.
        if parts == 1 || self.rows.len() <= 2 {
            for row in self.rows {
                labels[row as usize] = first;
            }
            return;
        }
        let (upper, upper_parts) = if parts.is_multiple_of(2) {
            (halve(&self.mates), parts / 2)
        } else {
            (matching::one_part(&self.mates, parts), 1)
        };
        // The halves are the parts, which spares the last and most numerous partitions.
        if parts == 2 {
            for (row, upper) in self.rows.into_iter().zip(upper) {
                labels[row as usize] = first + Color::from(upper);
            }
            return;
        }
        let [lower, upper] = self.partition(&upper);
        lower.divide(first, parts - upper_parts, labels);
        upper.divide(first + parts - upper_parts, upper_parts, labels);
    }

    fn partition(self, upper: &[bool]) -> [Self; 2] {
        let mut sizes = [0, 0];
        let next_place = |&side: &bool| {
            sizes[usize::from(side)] += 1;
            sizes[usize::from(side)] - 1
        };
        // Both endpoints of a row go to one side, where a mate needs its new place.
        let places: Vec<u32> = upper.iter().map(next_place).collect();
        let mut sides = sizes.map(|size| Self {
            rows: with_capacity(size as usize),
            mates: with_capacity(size as usize),
        });
        for ((row, mate), &side) in self.rows.into_iter().zip(self.mates).zip(upper) {
            sides[usize::from(side)].rows.push(row);
            sides[usize::from(side)].mates.push(places[mate as usize]);
        }
        sides
    }
}

/// For each endpoint, whether its row goes to the upper half.
///
/// Endpoints are paired off from the left. The halves are level again after a pair if two starts or
/// two ends differ, and a start and an end agree. Rows and pairs link up in cycles, along which
/// these conditions never conflict.
fn halve(mates: &[u32]) -> Vec<bool> {
    let mut sides: Vec<Option<bool>> = filled(None, mates.len());
    // How many more rows the lower half has. Each cycle begins in the smaller half.
    let mut excess = 0_i64;
    for first in (0..mates.len()).step_by(2) {
        let (mut place, mut side) = (first, excess > 0);
        while sides[place].is_none() {
            let mate = mates[place] as usize;
            (sides[place], sides[mate]) = (Some(side), Some(side));
            excess += if side { -1 } else { 1 };
            // The endpoint that is paired with the mate. Its row changes sides if the two are both
            // starts or both ends.
            let next = mate ^ 1;
            side ^= (place > mate) == (mates[next] as usize > next);
            place = next;
        }
    }
    sides.into_iter().map(|side| side == Some(true)).collect()
}
