//! The inputs: intervals as `[start, end]`, in order of arrival.

use fastrand::Rng;
use wedgecolor::{Columns, Ends, Family, Rule};
use wedgecolor_lab::Duel;

use crate::real::File;

pub type Spans = Vec<[i64; 2]>;

/// A name, and how to make that many rows.
pub type Workload = (&'static str, fn(usize) -> Spans);

/// The mean distance between two starts.
const STEP: i64 = 100;

/// Everyday inputs.
pub const TYPICAL: [Workload; 6] = [
    ("depth 1", |rows| at_depth(rows, 1)),
    ("depth 5", |rows| at_depth(rows, 5)),
    ("depth 100", |rows| at_depth(rows, 100)),
    ("equal lengths", |rows| {
        at_depth(rows, 5)
            .into_iter()
            .map(|[start, _]| [start, start + 5 * STEP])
            .collect()
    }),
    ("nested", around),
    ("sorted", sorted),
];

/// Orders of arrival that make a careless kernel quadratic.
pub const HOSTILE: [Workload; 7] = [
    ("random", |rows| at_depth(rows, 5)),
    ("each inside", |rows| {
        around(rows).into_iter().rev().collect()
    }),
    ("each around", around),
    ("antichain", |rows| {
        (0..rows as i64)
            .map(|row| [row, row + rows as i64])
            .collect()
    }),
    ("all equal", |rows| vec![[0, 1]; rows]),
    ("short, then long", short_then_long),
    ("closing in", closing_in),
];

/// Uniform starts and lengths, so that a point is in `depth` intervals on average.
pub fn at_depth(rows: usize, depth: i64) -> Spans {
    let mut rng = Rng::with_seed(depth as u64);
    let draw = |_| {
        let start = rng.i64(0..STEP * rows as i64);
        [start, start + rng.i64(1..2 * STEP * depth)]
    };
    (0..rows).map(draw).collect()
}

pub fn sorted(rows: usize) -> Spans {
    let mut spans = at_depth(rows, 5);
    spans.sort_unstable();
    spans
}

/// Each row around the last.
fn around(rows: usize) -> Spans {
    (0..rows as i64)
        .map(|row| [rows as i64 - row, rows as i64 + row + 1])
        .collect()
}

/// Many short rows, then as many long ones over all of them.
fn short_then_long(rows: usize) -> Spans {
    let half = rows as i64 / 2;
    let short = (0..half).map(|row| [half + 2 * row, half + 2 * row + 1]);
    short
        .chain((0..half).map(|row| [row, 3 * half + row]))
        .collect()
}

/// Rows from the left and from the right in turn, each between the last two. With 2 colors this
/// builds two ever deeper zones of one color.
fn closing_in(rows: usize) -> Spans {
    let size = rows as i64;
    let start = |row: i64| if row % 2 == 0 { row } else { 2 * size - row };
    (0..size)
        .map(|row| [start(row), start(row) + 2 * size])
        .collect()
}

/// The intervals with which the adversary `vector` beats our rule for 8 colors at threshold 3.
pub fn adversary() -> anyhow::Result<File> {
    let play = Duel::new(Family::Intervals, 8, 3).against_rule(Rule::Bounded)?;
    let (starts, ends) = (play.rows().column(0), play.rows().column(1));
    let rows = starts
        .iter()
        .zip(ends)
        .map(|(&start, &end)| [start, end])
        .collect();
    Ok(File {
        name: "adversary".to_owned(),
        rows,
    })
}

/// A file over and over, each copy to the right of the last.
pub fn repeated(file: &File, rows: usize) -> Spans {
    let values = || file.rows.iter().flatten();
    let width = values()
        .max()
        .zip(values().min())
        .map_or(0, |(max, min)| max - min + 1);
    let copy = |number: i64| {
        file.rows
            .iter()
            .map(move |row| row.map(|value| value + number * width))
    };
    (0..rows as i64).flat_map(copy).take(rows).collect()
}

/// The rows as any family. In the plane an interval is the point (start, −end), so that nested rows
/// are a chain; the order of arrival becomes the last coordinate where the family needs one.
pub fn as_family(spans: &[[i64; 2]], family: Family) -> Columns<'static, i64> {
    let sign = if family.is_points() { 1 } else { -1 };
    let mut columns: Vec<Vec<i64>> = Vec::new();
    let column = |side: usize, sign: i64| spans.iter().map(|span| sign * span[side]).collect();
    if family.has_ends() {
        columns.extend([column(0, 1), column(1, 1)]);
    } else if family.dual().has_ends() {
        columns.push(column(0, 1));
    } else {
        columns.extend([column(0, sign), column(1, -sign)]);
    }
    if columns.len() < family.columns().len() {
        columns.push((0..spans.len() as i64).map(|row| sign * row).collect());
    }
    Columns::new(family, Ends::HalfOpen, columns).expect("workloads are valid")
}
