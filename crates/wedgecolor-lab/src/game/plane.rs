//! A position of the game on points and wedges: the live points, by rank.
//!
//! The live points cut the plane into a grid. The wedge of cell (`column`, `row`) holds the points
//! with an x-rank below `column` and a y-rank below `row`.
//!
//! 1. A point is live if the smallest wedge around it is monochromatic. The others are left out.
//!    Their only trace is each column's ceiling: its highest cell that does not have two colors.
//! 2. The adversary plays only in cells whose wedge is empty. Anywhere else, the colorer takes a
//!    color that differs from a point in that wedge, and nothing is built.

use std::ops::Range;

use arrayvec::ArrayVec;

use super::board::{Board, Row, cut};
use super::position::{MAX_COLORS, MAX_ROWS, Position, Renaming, Rules};
use super::table::Key;
use super::tally::{Stock, Tallied, Tally};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Point {
    y: u8,
    color: u8,
    /// The ceiling of the column to the right of the point. It never rises from left to right.
    ceiling: u8,
}

/// The live points from left to right.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Plane(ArrayVec<Point, MAX_ROWS>);

#[derive(Clone, Copy, Debug)]
pub(super) struct Move {
    column: usize,
    row: u8,
}

/// The bits below `rank`.
fn below(rank: u8) -> u64 {
    u64::MAX.checked_shr(64 - u32::from(rank)).unwrap_or(0)
}

/// How many of the ranks in `set` are below `rank`.
fn count_below(set: u64, rank: u8) -> u8 {
    (set & below(rank)).count_ones() as u8
}

impl Plane {
    fn size(&self) -> u8 {
        self.0.len() as u8
    }

    /// Drops the points that are above their own ceiling, and ranks the rest anew.
    fn without_dead(mut self) -> Self {
        self.0.retain(|point| point.y < point.ceiling);
        let live = self.0.iter().fold(0, |set, point| set | 1 << point.y);
        for point in &mut self.0 {
            point.y = count_below(live, point.y);
            point.ceiling = count_below(live, point.ceiling);
        }
        self
    }

    /// The color and size of the largest monochromatic wedge in each column but the first.
    fn wedges(&self) -> impl Iterator<Item = (u8, u8)> {
        self.0.iter().scan(0, |left, point| {
            *left |= 1 << point.y;
            Some((point.color, count_below(*left, point.ceiling)))
        })
    }

    /// The mirror image in the diagonal.
    fn transposed(&self) -> Self {
        let mut mirror = self.clone();
        let mut reaching = self.0.len();
        for (x, point) in self.0.iter().enumerate() {
            mirror.0[usize::from(point.y)] = Point {
                y: x as u8,
                ..*point
            };
        }
        for (y, point) in mirror.0.iter_mut().enumerate() {
            // A mirrored ceiling is the number of columns that reach above this height. Ceilings
            // never rise, so those are the first few.
            while usize::from(self.0[reaching - 1].ceiling) <= y {
                reaching -= 1;
            }
            point.ceiling = reaching as u8;
        }
        mirror
    }

    /// For each column that is worth playing in, its number and its highest empty cell.
    ///
    /// A column is not if the next one has the same ceiling and empty cells, and so larger wedges.
    fn columns(&self) -> ArrayVec<(usize, u8), { MAX_ROWS + 1 }> {
        let mut columns = ArrayVec::new();
        let (mut lowest, mut ceiling) = (self.size(), self.size());
        for (column, next) in self.0.iter().enumerate() {
            if next.y < lowest || next.ceiling < ceiling {
                columns.push((column, lowest));
            }
            (lowest, ceiling) = (lowest.min(next.y), next.ceiling);
        }
        columns.push((self.0.len(), lowest));
        columns
    }

    fn oriented_key(&self) -> Key {
        let mut renaming = Renaming::default();
        let mut bytes = [[0; 3]; MAX_ROWS];
        for (triple, point) in bytes.iter_mut().zip(&self.0) {
            *triple = [point.y, renaming.name(point.color), point.ceiling];
        }
        Key::of(bytes[..self.0.len()].as_flattened())
    }
}

impl Position for Plane {
    type Move = Move;

    fn moves(&self, _: Rules) -> Vec<Move> {
        let rows = self.transposed().columns();
        let mut moves = Vec::new();
        for (column, highest) in self.columns() {
            let empty = rows
                .iter()
                .map(|&(row, _)| row as u8)
                .take_while(|&row| row <= highest);
            moves.extend(empty.map(|row| Move { column, row }));
        }
        moves
    }

    fn play(&self, Move { column, row }: Move, color: u8, rules: Rules) -> Option<Self> {
        let mut next = self.clone();
        // Make room for the new rank in y.
        for point in &mut next.0 {
            point.y += u8::from(point.y >= row);
            point.ceiling += u8::from(point.ceiling >= row);
        }
        // The point divides a column, and the right half starts out with the same ceiling.
        let ceiling = next.0[..column]
            .last()
            .map_or(self.size() + 1, |left| left.ceiling);
        next.0.insert(
            column,
            Point {
                y: row,
                color,
                ceiling,
            },
        );
        // Right of the new point, a wedge that holds it must stay below every other color.
        let mut lowest_other = u8::MAX;
        for (x, point) in next.0.iter_mut().enumerate() {
            if point.color != color {
                lowest_other = lowest_other.min(point.y);
            }
            if x >= column {
                point.ceiling = point.ceiling.min(lowest_other.max(row));
            }
        }
        let next = next.without_dead();
        let survives = next.wedges().all(|(_, size)| size < rules.threshold);
        survives.then_some(next)
    }

    fn key(&self) -> Key {
        self.oriented_key().min(self.transposed().oriented_key())
    }

    fn weight(&self) -> u32 {
        self.wedges().map(|(_, size)| 1 + u32::from(size)).sum()
    }
}

impl Tallied for Plane {
    fn tally(&self) -> Tally {
        let mut stocks = [Stock::default(); MAX_COLORS];
        for (color, size) in self.wedges() {
            let stock = &mut stocks[usize::from(color)];
            stock.live += 1;
            stock.largest = stock.largest.max(size);
        }
        Tally::new(stocks, None)
    }
}

/// Whether the points up to and including (`x`, `y`) have one color.
fn is_monochromatic(rows: &[Row], [x, y]: [i64; 2]) -> bool {
    let mut inside = rows.iter().filter(|row| row.at[0] <= x && row.at[1] <= y);
    inside
        .next()
        .is_none_or(|first| inside.all(|row| row.color == first.color))
}

/// The live points, in order along one axis.
fn live(rows: &[Row], axis: usize) -> Vec<Row> {
    let mut live: Vec<Row> = rows
        .iter()
        .copied()
        .filter(|row| is_monochromatic(rows, row.at))
        .collect();
    live.sort_by_key(|row| row.at[axis]);
    live
}

/// The stretch of an axis from the first `rank` live points to the next point, live or not.
fn extent(rows: &[Row], span: i64, axis: usize, rank: usize) -> Range<i64> {
    let from = live(rows, axis)[..rank]
        .last()
        .map_or(0, |row| row.at[axis]);
    let later = rows.iter().map(|row| row.at[axis]).filter(|&at| at > from);
    from..later.min().unwrap_or(span)
}

impl Board for Plane {
    const PIECES: i64 = 2;

    fn of(rows: &[Row], _: i64) -> Self {
        let upward = live(rows, 1);
        let count = |holds: &dyn Fn(i64) -> bool| {
            upward.iter().filter(|row| holds(row.at[1])).count() as u8
        };
        let point = |Row { at, color }| Point {
            y: count(&|y| y < at[1]),
            color,
            ceiling: count(&|y| is_monochromatic(rows, [at[0], y])),
        };
        Self(live(rows, 0).into_iter().map(point).collect())
    }

    fn locate(rows: &[Row], span: i64, Move { column, row }: Move) -> Option<[i64; 2]> {
        let middle = |axis, rank| cut(&extent(rows, span, axis, rank), 1, 2);
        Some([middle(0, column)?, middle(1, usize::from(row))?])
    }
}
