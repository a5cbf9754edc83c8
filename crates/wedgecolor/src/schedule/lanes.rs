//! The fewest lanes in which no two intervals meet.

use std::fmt;
use std::sync::Arc;

use super::validate_intervals;
use crate::collections::{BitSet, zeroed};
use crate::error::{require, within};
use crate::order::{Endpoint, Endpoints};
use crate::shapes::{covers_nothing, successor};
use crate::{Color, Ends, Error, NO_COLOR, Rows};

type Gap<T> = Arc<dyn Fn(&T) -> Option<T> + Send + Sync>;

/// A gap to keep within a lane, and a limit on lanes: see [`lanes_with`].
#[derive(Clone)]
pub struct LaneOptions<T> {
    gap: Option<Gap<T>>,
    max_lanes: Option<u32>,
}

impl<T> LaneOptions<T> {
    /// No gap and no limit.
    pub fn new() -> Self {
        Self {
            gap: None,
            max_lanes: None,
        }
    }

    /// Uses at most this many lanes, at least 1, and leaves out as few rows as possible.
    #[must_use]
    pub fn with_max_lanes(self, max_lanes: u32) -> Self {
        Self {
            max_lanes: Some(max_lanes),
            ..self
        }
    }

    /// Keeps a gap. Given an end, `next_start` returns the first start that may follow it, which
    /// must be greater, or `None` if none may. With [`Ends::Inclusive`] it is given the end plus 1.
    #[must_use]
    pub fn with_gap(self, next_start: impl Fn(&T) -> Option<T> + Send + Sync + 'static) -> Self {
        Self {
            gap: Some(Arc::new(next_start)),
            ..self
        }
    }
}

impl<T> Default for LaneOptions<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> fmt::Debug for LaneOptions<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LaneOptions")
            .field("has_gap", &self.gap.is_some())
            .field("max_lanes", &self.max_lanes)
            .finish()
    }
}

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

/// Like [`lanes`], with a gap or a limit. A row that is left out gets [`NO_COLOR`].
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
/// As for [`lanes`]; also a limit of 0, or a gap that does not move an end forward.
pub fn lanes_with<R: Rows + ?Sized>(
    rows: &R,
    options: &LaneOptions<R::Coordinate>,
) -> Result<Vec<Color>, Error> {
    validate_intervals(rows)?;
    within(
        "max_lanes",
        options.max_lanes.unwrap_or(1).into(),
        1,
        u32::MAX.into(),
    )?;
    let endpoints = match &options.gap {
        None => Endpoints::of(rows),
        Some(gap) => with_gap(rows, &**gap)?,
    };
    let mut lanes = zeroed(rows.count());
    if let Some(limit) = options.max_lanes {
        leave_out(&endpoints, limit, &mut lanes);
    }
    assign(&endpoints, &mut lanes);
    Ok(lanes)
}

/// The endpoints of the half-open intervals during which each row blocks its lane.
fn with_gap<R: Rows + ?Sized>(
    rows: &R,
    gap: &dyn Fn(&R::Coordinate) -> Option<R::Coordinate>,
) -> Result<Endpoints, Error> {
    let free_from = |row| {
        let end = rows.coordinate(row, 1);
        let end = if rows.ends() == Ends::Inclusive {
            successor(&end)
        } else {
            Some(end)
        };
        let free = end.as_ref().and_then(gap);
        require(free.is_none() || free > end, "a gap must be greater than 0").map(|()| free)
    };
    let free = (0..rows.count())
        .map(free_from)
        .collect::<Result<Vec<_>, _>>()?;
    let keep = |row| !covers_nothing(rows, row);
    let value = |row: usize, column| match column {
        0 => Some(rows.coordinate(row, 0)),
        _ => free[row].clone(),
    };
    Ok(if free.iter().all(Option::is_some) {
        Endpoints::new(rows.count(), true, keep, |row, column| {
            value(row, column).expect("checked")
        })
    } else {
        // "Never" sorts after every coordinate.
        Endpoints::new(rows.count(), true, keep, |row, column| {
            value(row, column).ok_or(())
        })
    })
}

/// Marks the fewest rows whose removal brings the depth down to `limit`: wherever one row too many
/// is open, the one that ends last.
fn leave_out(endpoints: &Endpoints, limit: u32, lanes: &mut [Color]) {
    let mates = endpoints.mates();
    let mut open_ends = BitSet::new(endpoints.len());
    let mut open = 0;
    for (place, Endpoint { is_end, .. }) in (0..).zip(endpoints.iter()) {
        if is_end {
            open -= u32::from(open_ends.contains(place));
            open_ends.remove(place);
            continue;
        }
        open_ends.insert(mates[place as usize]);
        if open < limit {
            open += 1;
        } else if let Some(last) = open_ends.before(endpoints.len() as u32) {
            open_ends.remove(last);
            lanes[endpoints.get(last as usize).row] = NO_COLOR;
        }
    }
}

/// Gives each row that was not left out the lowest lane that is free at its start.
fn assign(endpoints: &Endpoints, lanes: &mut [Color]) {
    let mut free = BitSet::full(lanes.len());
    for (place, Endpoint { row, is_end }) in endpoints.iter().enumerate() {
        endpoints.look_ahead(place, lanes);
        match lanes[row] {
            NO_COLOR => {}
            lane if is_end => free.insert(lane),
            _ => {
                lanes[row] = free.from(0).expect("there is a lane for each row");
                free.remove(lanes[row]);
            }
        }
    }
}
