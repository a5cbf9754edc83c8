//! Many problems in one table: rows in groups, and in an order of arrival of their own.

mod apply;
mod part;
mod schedule;

use std::ops::Range;

use crate::collections::zeroed;
use crate::error::same_length;
use crate::order::{ascending, inverse};
use crate::{Coordinate, Error, MAX_ROWS};

/// A division of a table's rows into groups, each a problem of its own, with an order of arrival.
///
/// Its methods are the crate's functions, applied to every group. Results, witnesses and errors use
/// the row numbers of the whole table.
///
/// ```
/// use wedgecolor::{Groups, Interval, LaneOptions};
///
/// let jobs = [Interval::new(0, 9)?, Interval::new(1, 8)?, Interval::new(2, 7)?];
/// let tenants = Groups::by(&[0, 1, 0]);
/// assert_eq!(tenants.lanes(&jobs, &LaneOptions::new())?, [0, 0, 1]);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Groups {
    /// The rows, group by group and in order of arrival; `None` if that is their own order.
    members: Option<Vec<u32>>,
    /// Where each group begins among the members, and where the last one ends.
    bounds: Vec<usize>,
    /// When each row arrives, if not in its own order.
    times: Option<Vec<u32>>,
    is_named: bool,
}

impl Groups {
    /// One group of this many rows.
    pub fn whole(rows: usize) -> Self {
        Self {
            members: None,
            bounds: vec![0, rows],
            times: None,
            is_named: false,
        }
    }

    /// Row `i` is in group `ids[i]`. Groups are numbered from 0, and memory grows with the highest id.
    pub fn by(ids: &[u32]) -> Self {
        let count = ids.iter().max().map_or(0, |&id| id as usize + 1);
        let mut bounds = vec![0; count + 1];
        for &id in ids {
            bounds[id as usize + 1] += 1;
        }
        for id in 0..count {
            bounds[id + 1] += bounds[id];
        }
        let members = (!ids.is_sorted()).then(|| deal(0..ids.len() as u32, ids, &bounds));
        Self {
            members,
            bounds,
            times: None,
            is_named: true,
        }
    }

    /// Lets rows arrive in ascending order of `keys`, ties in their own order.
    ///
    /// # Errors
    ///
    /// Unless there is one key for each row.
    pub fn ordered_by<K: Coordinate>(self, keys: &[K]) -> Result<Self, Error> {
        same_length(self.total(), keys.len())?;
        if keys.len() > MAX_ROWS {
            return Err(Error::TooManyRows);
        }
        let mut ids = zeroed(keys.len());
        for id in 0..self.count() {
            for row in self.rows(id) {
                ids[row] = id as u32;
            }
        }
        let order = ascending(keys.len(), |row| keys[row].clone());
        let members = Some(deal(order.iter().copied(), &ids, &self.bounds));
        Ok(Self {
            members,
            times: Some(inverse(&order)),
            ..self
        })
    }

    /// The number of groups.
    pub fn count(&self) -> usize {
        self.bounds.len() - 1
    }

    /// The rows of a group, in order of arrival.
    ///
    /// # Panics
    ///
    /// If there is no such group.
    pub fn rows(&self, group: usize) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.places(group).map(|place| self.member(place))
    }

    pub(crate) fn total(&self) -> usize {
        self.bounds[self.count()]
    }

    fn places(&self, group: usize) -> Range<usize> {
        self.bounds[group]..self.bounds[group + 1]
    }

    #[inline]
    fn member(&self, place: usize) -> usize {
        self.members
            .as_ref()
            .map_or(place, |members| members[place] as usize)
    }

    /// The table's number for a row of a group.
    #[inline]
    fn row(&self, group: usize, index: usize) -> usize {
        self.member(self.bounds[group] + index)
    }

    fn time(&self, row: usize) -> usize {
        self.times.as_ref().map_or(row, |times| times[row] as usize)
    }
}

/// Sorts `rows` by their ids, stably. `bounds` has where each id begins.
fn deal(rows: impl Iterator<Item = u32>, ids: &[u32], bounds: &[usize]) -> Vec<u32> {
    let (mut members, mut cursors) = (zeroed(ids.len()), bounds.to_vec());
    for row in rows {
        let cursor = &mut cursors[ids[row as usize] as usize];
        members[*cursor] = row;
        *cursor += 1;
    }
    members
}
