//! The offline algorithms, each of which is a reduction or a single pass.

use crate::collections::{collected, zeroed};
use crate::online::EarliestEnd;
use crate::order::{along, ascending, places};
use crate::shapes::covers_nothing;
use crate::{Color, Rows, quasi_online};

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

/// Makes all intervals that meet differ, given at least as many `colors` as their greatest `depth`.
/// That holds at every prefix too. Also returns the depth and the greatest load of one color.
pub(crate) fn all_different<R: Rows + ?Sized>(
    rows: &R,
    depth: u32,
    colors: u32,
) -> (Vec<Color>, [usize; 2]) {
    debug_assert!(depth <= colors);
    (
        by_start(rows, colors),
        [depth, depth.min(1)].map(|rows| rows as usize),
    )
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
