//! Each item as one interval, from its first start to its last end.

use crate::collections::{filled, with_capacity};
use crate::order::dense_ranks;
use crate::{Color, Columns, Coordinate, Error, Family, Item, NO_COLOR, Rows};

/// The items of some rows, in the order of their first rows.
pub(super) struct Hulls<T: Coordinate> {
    pub(super) intervals: Columns<'static, T>,
    /// The lane that each item keeps, or [`NO_COLOR`].
    pub(super) kept: Vec<Color>,
    /// The row that stands for each item in an error: the first that keeps a lane, if any does.
    pub(super) named_by: Vec<u32>,
    /// The item of each row.
    pub(super) of_row: Vec<u32>,
}

impl<T: Coordinate> Hulls<T> {
    /// Fails if two rows of an item keep different lanes.
    pub(super) fn of<R: Rows<Coordinate = T> + ?Sized>(
        rows: &R,
        items: &[Item],
        kept_by_rows: Option<&[Color]>,
    ) -> Result<Self, Error> {
        const UNSEEN: u32 = u32::MAX;
        let ranks = dense_ranks(items.len(), |row| items[row].key(row));
        let mut hull_of_rank = filled(UNSEEN, items.len());
        let (mut starts, mut ends) = (Vec::new(), Vec::new());
        let (mut kept, mut named_by) = (Vec::new(), Vec::new());
        let mut of_row = with_capacity(items.len());
        for (row, rank) in ranks.into_iter().enumerate() {
            let (start, end) = (rows.coordinate(row, 0), rows.coordinate(row, 1));
            let lane = kept_by_rows.map_or(NO_COLOR, |lanes| lanes[row]);
            if hull_of_rank[rank as usize] == UNSEEN {
                hull_of_rank[rank as usize] = starts.len() as u32;
                of_row.push(starts.len() as u32);
                starts.push(start);
                ends.push(end);
                kept.push(lane);
                named_by.push(row as u32);
                continue;
            }
            let hull = hull_of_rank[rank as usize] as usize;
            of_row.push(hull as u32);
            if start < starts[hull] {
                starts[hull] = start;
            }
            if end > ends[hull] {
                ends[hull] = end;
            }
            // One row that keeps a lane settles it for the whole item.
            if lane != NO_COLOR && kept[hull] == NO_COLOR {
                (kept[hull], named_by[hull]) = (lane, row as u32);
            } else if lane != NO_COLOR && kept[hull] != lane {
                let rows = [named_by[hull] as usize, row];
                return Err(Error::Divided { rows });
            }
        }
        Ok(Self {
            intervals: Columns::trusted(Family::Intervals, rows.ends(), [starts, ends]),
            kept,
            named_by,
            of_row,
        })
    }
}
