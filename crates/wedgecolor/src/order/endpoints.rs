//! The endpoints of intervals, from left to right.
//!
//! Where a start and an end have one value, the start comes first exactly if the two intervals
//! meet there. Other ties go by row. So every real range is the set of intervals that are open
//! between two neighboring endpoints. Rows that cover nothing are left out.

use std::hint::select_unpredictable;

use super::radix::{Sorted, width};
use crate::collections::{AHEAD, prefetch, zeroed};
use crate::shapes::successor;
use crate::{Coordinate, Ends, Rows};

/// The start or the end of a row.
#[derive(Clone, Copy)]
pub(crate) struct Endpoint {
    pub(crate) row: usize,
    pub(crate) is_end: bool,
}

/// An interval whose coordinates are ranks. A row that covers nothing is `[0, 0]`.
pub(crate) type Span = [u32; 2];

/// Sorted endpoints. An item is a row, plus one higher bit for the kind that loses a tie.
pub(crate) struct Endpoints {
    sorted: Sorted,
    rows: usize,
    row_bits: u32,
    ends_first: bool,
}

impl Endpoints {
    /// Sorts the first two columns of `rows`.
    pub(crate) fn of<R: Rows + ?Sized>(rows: &R) -> Self {
        let ends = rows.ends();
        Self::new(
            rows.count(),
            !ends.holds_end(),
            #[inline(always)]
            |row| {
                let (start, end) = (rows.coordinate(row, 0), rows.coordinate(row, 1));
                (!ends.is_empty(&start, &end)).then_some([start, end])
            },
        )
    }

    /// Sorts the rows for which `span` gives a start and an end.
    pub(crate) fn new<T: Coordinate>(
        rows: usize,
        ends_first: bool,
        span: impl Fn(usize) -> Option<[T; 2]>,
    ) -> Self {
        let row_bits = width(rows as u64);
        let item = move |row: usize, is_end: bool| {
            row as u32 | u32::from(is_end != ends_first) << row_bits
        };
        let sorted = Sorted::new(
            rows,
            #[inline(always)]
            |row| {
                let [start, end] = span(row)?;
                Some([(item(row, false), start), (item(row, true), end)])
            },
            row_bits + 1,
            |item| {
                let Endpoint { row, is_end } = decode(item, row_bits, ends_first);
                let [start, end] = span(row).expect("the row was sorted");
                if is_end { end } else { start }
            },
        );
        Self {
            sorted,
            rows,
            row_bits,
            ends_first,
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.sorted.len()
    }

    #[inline]
    pub(crate) fn get(&self, place: usize) -> Endpoint {
        decode(self.sorted.get(place).0, self.row_bits, self.ends_first)
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = Endpoint> {
        self.sorted
            .iter()
            .map(|(item, _)| decode(item, self.row_bits, self.ends_first))
    }

    /// Prepares for the visit to `by_row` that a sweep at `place` will soon make.
    #[inline]
    pub(crate) fn look_ahead<V>(&self, place: usize, by_row: &[V]) {
        // A step of such a sweep is short, so it looks twice as far as other loops.
        prefetch(
            by_row,
            self.get((place + 2 * AHEAD).min(self.len() - 1)).row,
        );
    }

    /// The most rows at one point. A tie is always broken toward a set that some point has in full.
    pub(crate) fn depth(&self) -> u32 {
        let (mut open, mut most) = (0_u32, 0);
        for endpoint in self.iter() {
            open = open.wrapping_add_signed(if endpoint.is_end { -1 } else { 1 });
            most = most.max(open);
        }
        most
    }

    /// For each place, the place of the same row's other endpoint.
    pub(crate) fn mates(&self) -> Vec<u32> {
        let mut starts = zeroed(self.rows);
        let mut mates = zeroed(self.len());
        for (place, Endpoint { row, is_end }) in self.iter().enumerate() {
            self.look_ahead(place, &starts);
            // A start is its own mate until its end comes, which saves a branch.
            let start = select_unpredictable(is_end, starts[row], place as u32);
            starts[row] = start;
            mates[place] = start;
            mates[start as usize] = place as u32;
        }
        mates
    }

    /// Each row as the places of its two endpoints: all ties are broken.
    pub(crate) fn spans(&self) -> Vec<Span> {
        let mut spans = zeroed::<Span>(self.rows);
        for (place, Endpoint { row, is_end }) in self.iter().enumerate() {
            self.look_ahead(place, &spans);
            spans[row][usize::from(is_end)] = place as u32;
        }
        spans
    }

    /// Whether some point of the line lies between the endpoints at `place - 1` and `place`.
    /// `rows` are those that were sorted.
    #[inline]
    pub(crate) fn gap_before<R: Rows + ?Sized>(&self, rows: &R, place: usize) -> bool {
        let is_new = self.sorted.get(place).1;
        if rows.ends() == Ends::HalfOpen {
            is_new
        } else {
            self.gap_between_kinds(rows, place, is_new)
        }
    }

    /// [`gap_before`](Self::gap_before), where starts and ends at one value can be apart.
    fn gap_between_kinds<R: Rows + ?Sized>(&self, rows: &R, place: usize, is_new: bool) -> bool {
        let (before, after) = (self.get(place - 1), self.get(place));
        if rows.ends() == Ends::Inclusive && before.is_end && !after.is_end {
            return successor(&rows.coordinate(before.row, 1))
                != Some(rows.coordinate(after.row, 0));
        }
        is_new || before.is_end != after.is_end
    }

    /// Each row as a half-open span of the cells between endpoints, and the number of cells. No tie
    /// is broken, so the cells are exactly the real ranges.
    pub(crate) fn cells<R: Rows + ?Sized>(&self, rows: &R) -> (Vec<Span>, usize) {
        let mut spans = zeroed::<Span>(self.rows);
        let mut cell = 0;
        for (place, Endpoint { row, is_end }) in self.iter().enumerate() {
            cell += u32::from(place > 0 && self.gap_before(rows, place));
            self.look_ahead(place, &spans);
            spans[row][usize::from(is_end)] = cell;
        }
        (spans, cell as usize)
    }
}

#[inline]
fn decode(item: u32, row_bits: u32, ends_first: bool) -> Endpoint {
    Endpoint {
        row: (item & ((1 << row_bits) - 1)) as usize,
        is_end: (item >> row_bits == 1) != ends_first,
    }
}
