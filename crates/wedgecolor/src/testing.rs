//! Colored points by brute force, against which the unit tests hold the invariants of kernels.

use fastrand::Rng;

use crate::Color;

pub(crate) type Point = [u32; 2];
pub(crate) type Row = (Point, Color);

/// The coordinates of [`falling_points`] lie from 1 to below this.
pub(crate) const SIDE: u32 = 40;

/// Points near a falling line, with ties. Later ones tend to lie under earlier ones.
pub(crate) fn falling_points(rng: &mut Rng) -> Vec<Point> {
    let (len, noise) = (SIDE + rng.u32(..10), rng.choice([2, 5, 12]).unwrap());
    let mut points = Vec::new();
    for time in 0..len {
        let (x, sinking) = (rng.u32(1..20), (len - time) / 7);
        points.push([x, 20 - x + sinking + rng.u32(..noise)]);
    }
    points
}

/// The colors of the rows in the closed wedge at `apex`.
pub(crate) fn in_wedge(rows: &[Row], apex: Point) -> impl Iterator<Item = Color> {
    let inside = move |row: &&Row| row.0[0] <= apex[0] && row.0[1] <= apex[1];
    rows.iter().filter(inside).map(|row| row.1)
}

/// The color and the size of that wedge, if it has exactly one color.
pub(crate) fn one_color(rows: &[Row], apex: Point) -> Option<(Color, u32)> {
    let first = in_wedge(rows, apex).next()?;
    let count = |size, color| (color == first).then_some(size + 1);
    Some((first, in_wedge(rows, apex).try_fold(0, count)?))
}

pub(crate) fn has_two_colors(rows: &[Row], apex: Point) -> bool {
    in_wedge(rows, apex).next().is_some() && one_color(rows, apex).is_none()
}

/// The distinct points with no other to their south-west, from left to right.
pub(crate) fn minimal(rows: &[Row]) -> Vec<Point> {
    let mut points: Vec<Point> = rows.iter().map(|row| row.0).collect();
    points.sort_unstable();
    points.dedup_by(|later, kept| later[1] >= kept[1]);
    points
}

/// The corners of the region where a wedge has two colors, from left to right.
pub(crate) fn mixed_corners(rows: &[Row]) -> Vec<Point> {
    let mut lowest = Vec::new();
    for x in 0..SIDE {
        let y = (0..SIDE).find(|&y| has_two_colors(rows, [x, y]));
        lowest.extend(y.map(|y| ([x, y], 0)));
    }
    minimal(&lowest)
}

/// A color that is mostly the same along stretches of x, so that one-color wedges grow large.
pub(crate) fn streaky_color(rng: &mut Rng, [x, _]: Point) -> Color {
    if rng.u8(..12) == 0 {
        rng.u32(..3)
    } else {
        x / 5 % 3
    }
}
