//! Coloring a whole set, where the order of arrival does not matter.
//!
//! | rows | colors / threshold |
//! | --- | --- |
//! | intervals, wedges, or points with respect to them | 2 / 2 |
//! | bottomless rectangles | 3 / 2 and 2 / 3 |
//! | points with respect to bottomless rectangles | 3 / 2 and 2 / 4 |
//! | octants, or points with respect to them | 6 / 2, 3 / 6 and 2 / 9 |
//!
//! Each takes O(n log n) time and O(n) memory.
//!
//! ```
//! use wedgecolor::{Interval, Request, offline};
//!
//! let sensors = [Interval::new(0, 6)?, Interval::new(9, 14)?, Interval::new(4, 10)?];
//! let shifts = offline::color(&sensors, &Request::new())?;
//! assert_eq!(shifts.labels(), [0, 0, 1]);
//! # Ok::<(), wedgecolor::Error>(())
//! ```

use crate::collections::{collected, zeroed};
use crate::online::EarliestEnd;
use crate::order::{along, ascending, places};
use crate::shapes::covers_nothing;
use crate::{Color, Coloring, Error, Model, Request, Rows, quasi_online};

/// [`color`](crate::color) with the model fixed.
///
/// # Errors
///
/// As for [`color`](crate::color).
pub fn color<R: Rows + ?Sized>(rows: &R, request: &Request) -> Result<Coloring, Error> {
    crate::color(rows, &request.with_model(Model::Offline))
}

/// An offline algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kernel {
    ByStart,
    /// Points on a line take two colors in turn.
    Alternate,
    AlongStaircase,
    LastAsTime(quasi_online::Kernel),
}

pub(crate) fn run<R: Rows + ?Sized>(rows: &R, kernel: Kernel) -> Vec<Color> {
    match kernel {
        Kernel::ByStart => by_start(rows, 2),
        Kernel::Alternate => places(rows, 0).into_iter().map(|place| place % 2).collect(),
        Kernel::AlongStaircase => along_staircase(&along(rows, 0), &places(rows, 1)),
        Kernel::LastAsTime(kernel) => last_as_time(rows, kernel),
    }
}

/// Sorts intervals by start, and follows the online rule for sorted starts. A point in d intervals
/// gets min(d, `palette`) colors.
pub(crate) fn by_start<R: Rows + ?Sized>(rows: &R, palette: u32) -> Vec<Color> {
    let mut colors = zeroed(rows.count());
    let mut rule = EarliestEnd::new(palette);
    let order = ascending(rows.count(), |row| rows.coordinate(row, 0));
    let end_of = |row: usize| (!covers_nothing(rows, row)).then(|| rows.coordinate(row, 1));
    // Gathered in a loop of their own, the ends' cache misses overlap.
    let ends = collected(order.iter().map(|&row| end_of(row as usize)));
    for (row, end) in order.into_iter().zip(ends) {
        colors[row as usize] = end.map_or(0, |end| rule.add(end));
    }
    colors
}

/// From left to right, each point differs from the lowest one before it. So the minimal points
/// alternate, and any other point differs from one that lies south-west of it.
fn along_staircase(by_x: &[u32], heights: &[u32]) -> Vec<Color> {
    let mut colors = zeroed(by_x.len());
    let (mut lowest, mut other) = (u32::MAX, 0);
    for row in by_x.iter().map(|&row| row as usize) {
        colors[row] = other;
        if heights[row] < lowest {
            (lowest, other) = (heights[row], 1 - other);
        }
    }
    colors
}

/// A range that is open-ended in the last coordinate selects a prefix in that coordinate's order.
/// So the problem is the quasi-online one in one dimension less.
fn last_as_time<R: Rows + ?Sized>(rows: &R, kernel: quasi_online::Kernel) -> Vec<Color> {
    let order = along(rows, rows.family().columns().len() - 1);
    let mut colors = zeroed(rows.count());
    for (&row, color) in order
        .iter()
        .zip(quasi_online::run(rows, kernel, Some(&order)))
    {
        colors[row as usize] = color;
    }
    colors
}
