//! From coordinates to ranks. This is the only generic step of a batch algorithm; the kernels see
//! small whole numbers.
//!
//! Colorers break ties, which only adds ranges. The checker keeps them.

mod endpoints;
mod first;
mod radix;

pub(crate) use endpoints::{Endpoint, Endpoints, Span};
pub(crate) use first::{FirstRows, first_sets};
use radix::{Sorted, width};

use crate::collections::{collected, zeroed};
use crate::shapes::validate;
use crate::{Columns, Coordinate, Ends, Error, Rows};

/// A point whose coordinates are ranks.
pub(crate) type Dot = [u32; 2];

fn sort<T: Coordinate>(count: usize, value: impl Fn(usize) -> T) -> Sorted {
    let entry = |row: usize| Some([(row as u32, value(row))]);
    Sorted::new(count, entry, width(count as u64), |row| value(row as usize))
}

/// The numbers below `count` in ascending order of `value`, ties in their own order.
pub(crate) fn ascending<T: Coordinate>(count: usize, value: impl Fn(usize) -> T) -> Vec<u32> {
    collected(sort(count, value).iter().map(|(row, _)| row))
}

/// The rank of each `value` among the distinct ones.
pub(crate) fn dense_ranks<T: Coordinate>(count: usize, value: impl Fn(usize) -> T) -> Vec<u32> {
    let mut ranks = zeroed(count);
    let mut distinct = 0;
    for (row, is_new) in sort(count, value).iter() {
        distinct += u32::from(is_new);
        ranks[row as usize] = distinct - 1;
    }
    ranks
}

/// For a permutation, the place of each number in it.
pub(crate) fn inverse(order: &[u32]) -> Vec<u32> {
    let mut places = zeroed(order.len());
    for (place, &row) in (0..).zip(order) {
        places[row as usize] = place;
    }
    places
}

/// The rows in order of one column. Where rows are shapes, the order is reversed: that is the
/// duality that turns wedges and octants into points, and a falling top into rising time.
pub(crate) fn along<R: Rows + ?Sized>(rows: &R, column: usize) -> Vec<u32> {
    let mut order = ascending(rows.count(), |row| rows.coordinate(row, column));
    if !rows.family().is_points() {
        order.reverse();
    }
    order
}

/// The place of each row in the order of [`along`].
pub(crate) fn places<R: Rows + ?Sized>(rows: &R, column: usize) -> Vec<u32> {
    inverse(&along(rows, column))
}

/// Wedges, octants or their points, as points with distinct ranks in x and in y.
pub(crate) fn dots<R: Rows + ?Sized>(rows: &R) -> Vec<Dot> {
    places(rows, 0)
        .into_iter()
        .zip(places(rows, 1))
        .map(Dot::from)
        .collect()
}

/// The same problem on small whole numbers: the same family, and exactly the same ranges.
///
/// Each column is replaced by its ranks from 0, with equal values kept equal; starts and ends are
/// ranked together and become half-open. A row that covers nothing starts and ends at 0.
///
/// ```
/// use wedgecolor::{Interval, ranked};
///
/// let small = ranked(&[Interval::new(-500, 20)?, Interval::new(20, 900)?])?;
/// assert_eq!((small.column(0), small.column(1)), (&[0, 1][..], &[1, 2][..]));
/// # Ok::<(), wedgecolor::Error>(())
/// ```
///
/// # Errors
///
/// A row that starts after it ends, or too many rows.
pub fn ranked<R: Rows + ?Sized>(rows: &R) -> Result<Columns<'static, u32>, Error> {
    validate(rows)?;
    let family = rows.family();
    let mut columns = Vec::new();
    if family.has_ends() {
        let (spans, _) = Endpoints::of(rows).cells(rows);
        columns.extend([0, 1].map(|side| spans.iter().map(|span| span[side]).collect()));
    }
    for column in columns.len()..family.columns().len() {
        columns.push(dense_ranks(rows.count(), |row| {
            rows.coordinate(row, column)
        }));
    }
    Ok(Columns::trusted(family, Ends::HalfOpen, columns))
}
