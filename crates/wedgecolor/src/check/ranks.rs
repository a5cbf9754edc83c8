//! Each family as spans, places on a line or points in the plane, with all ties kept.

use crate::order::{Endpoints, dense_ranks};
use crate::{Family, Rows};

/// The rows on small whole numbers, ties kept, without a coordinate that serves as the time.
pub(super) enum Ranks {
    /// Half-open spans of cells, and the number of cells.
    Spans(Vec<[u32; 2]>, usize),
    Line(Vec<u32>),
    Plane(Vec<u32>, Vec<u32>),
}

impl Ranks {
    /// Whether `row` is, or will be, in the range `at` these ranks.
    pub(super) fn holds(&self, [a, b]: [u32; 2], row: usize) -> bool {
        match self {
            Self::Spans(spans, _) => (spans[row][0]..spans[row][1]).contains(&a),
            Self::Line(places) => (a..b).contains(&places[row]),
            Self::Plane(xs, ys) => xs[row] < a && ys[row] < b,
        }
    }

    /// `endpoints` are those of the rows, if they are at hand.
    pub(super) fn of<R: Rows + ?Sized>(rows: &R, endpoints: Option<&Endpoints>) -> Self {
        use Family::*;
        match rows.family() {
            Intervals | Bottomless => {
                let (spans, cells) = match endpoints {
                    Some(endpoints) => endpoints.cells(rows),
                    None => Endpoints::of(rows).cells(rows),
                };
                Self::Spans(spans, cells)
            }
            LinePoints | BottomlessPoints => Self::Line(inward_ranks(rows, 0)),
            Wedges | WedgePoints | Octants | OctantPoints => {
                Self::Plane(inward_ranks(rows, 0), inward_ranks(rows, 1))
            }
        }
    }
}

/// Ranks in one column, such that a range that holds a row may hold the lower ones: points rank
/// upward, and shapes downward.
pub(super) fn inward_ranks<R: Rows + ?Sized>(rows: &R, column: usize) -> Vec<u32> {
    let mut ranks = dense_ranks(rows.count(), |row| rows.coordinate(row, column));
    if !rows.family().is_points() {
        let top = ranks.iter().copied().max().unwrap_or(0);
        for rank in &mut ranks {
            *rank = top - *rank;
        }
    }
    ranks
}
