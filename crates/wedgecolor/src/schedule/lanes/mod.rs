//! Lanes in which no two intervals meet.

mod fewest;
mod first_fit;
mod hulls;
mod keep;
mod online;
mod options;

pub use online::OnlineLanes;
pub use options::LaneOptions;

use super::validate_intervals;
use crate::order::Endpoints;
use crate::shapes::covers_nothing;
use crate::{Color, Error, Model, NO_COLOR, Rows};
use hulls::Hulls;

/// A lane for each interval, such that no two in a lane meet, in O(n log n).
///
/// From left to right, each takes the lowest free lane, so the number of lanes is the greatest
/// depth: the least possible. A row that covers nothing gets lane 0.
///
/// ```
/// use wedgecolor::{Interval, lanes};
///
/// let jobs = [Interval::new(0, 5)?, Interval::new(3, 8)?, Interval::new(5, 9)?];
/// assert_eq!(lanes(&jobs)?, [0, 1, 0]);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
///
/// # Errors
///
/// Rows that are not intervals, or one that starts after it ends.
pub fn lanes<R: Rows + ?Sized>(rows: &R) -> Result<Vec<Color>, Error> {
    lanes_with(rows, &LaneOptions::new())
}

/// Like [`lanes`], with [`LaneOptions`]. A row that is left out gets [`NO_COLOR`].
///
/// ```
/// use wedgecolor::{Interval, LaneOptions, NO_COLOR, lanes_with};
///
/// let talks = [Interval::new(0, 50)?, Interval::new(60, 110)?, Interval::new(70, 90)?];
/// let one_room = LaneOptions::new().with_max_lanes(1).with_gap(|end: &u32| end.checked_add(15));
/// assert_eq!(lanes_with(&talks, &one_room)?, [0, NO_COLOR, 0]);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
///
/// # Errors
///
/// As for [`lanes`]; also a limit of 0, a gap that does not move an end forward, or options that do
/// not go together. Kept lanes that cannot stay are [`Error::Clash`] or [`Error::Divided`].
pub fn lanes_with<R: Rows + ?Sized>(
    rows: &R,
    options: &LaneOptions<R::Coordinate>,
) -> Result<Vec<Color>, Error> {
    validate_intervals(rows)?;
    options.validate(rows.count())?;
    if options.model == Some(Model::Online) {
        let mut online = OnlineLanes::with_options(options, rows.ends())?;
        return (0..rows.count())
            .map(|row| online.add(rows.coordinate(row, 0), rows.coordinate(row, 1)))
            .collect();
    }
    let Some(items) = &options.together else {
        return place(rows, options.keep.as_deref(), options);
    };
    // Each item is placed as one interval, and hands its lane on to its rows.
    let hulls = Hulls::of(rows, items, options.keep.as_deref())?;
    let lanes = place(&hulls.intervals, Some(&hulls.kept), options)
        .map_err(|error| error.renumbered(|hull| hulls.named_by[hull] as usize))?;
    Ok(hulls.of_row.iter().map(|&at| lanes[at as usize]).collect())
}

/// Places single intervals, with all of them known.
fn place<R: Rows + ?Sized>(
    rows: &R,
    kept: Option<&[Color]>,
    options: &LaneOptions<R::Coordinate>,
) -> Result<Vec<Color>, Error> {
    let endpoints = if options.has_gap() {
        with_gap(rows, options)?
    } else {
        Endpoints::of(rows)
    };
    match kept.filter(|kept| kept.iter().any(|&lane| lane != NO_COLOR)) {
        Some(kept) => keep::lanes(&endpoints, kept, options.max_lanes),
        None => Ok(fewest::lanes(&endpoints, rows.count(), options.max_lanes)),
    }
}

/// The endpoints of the half-open intervals during which each row blocks its lane.
fn with_gap<R: Rows + ?Sized>(
    rows: &R,
    options: &LaneOptions<R::Coordinate>,
) -> Result<Endpoints, Error> {
    let free = (0..rows.count())
        .map(|row| options.free_from(rows.coordinate(row, 1), rows.ends()))
        .collect::<Result<Vec<_>, _>>()?;
    let span = |row: usize| {
        let ends = || [Some(rows.coordinate(row, 0)), free[row].clone()];
        (!covers_nothing(rows, row)).then(ends)
    };
    Ok(if free.iter().all(Option::is_some) {
        Endpoints::new(rows.count(), true, |row| {
            Some(span(row)?.map(|end| end.expect("checked")))
        })
    } else {
        // "Never" sorts after every coordinate.
        Endpoints::new(rows.count(), true, |row| {
            Some(span(row)?.map(|end| end.ok_or(())))
        })
    })
}
