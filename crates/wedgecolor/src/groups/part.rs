//! One group of a table, as rows of their own.

use super::Groups;
use crate::collections::with_capacity;
use crate::{Columns, Ends, Family, Rows};

/// A group is read in place if it has at least one row in this many.
const DENSE: usize = 8;
const STRETCH: usize = 512;

/// The rows of a small or reordered group are far apart, and worth copying together. A large one is
/// read in place, which is as fast and keeps the peak memory down.
pub(super) struct Part<'a, R: Rows + ?Sized> {
    table: &'a R,
    groups: &'a Groups,
    group: usize,
    copy: Option<Columns<'static, R::Coordinate>>,
}

impl<'a, R: Rows + ?Sized> Part<'a, R> {
    pub(super) fn new(table: &'a R, groups: &'a Groups, group: usize) -> Self {
        let members = groups.rows(group);
        let is_dense = groups.times.is_none() && members.len() >= table.count() / DENSE;
        let copy = (!is_dense).then(|| copy(table, members));
        Self {
            table,
            groups,
            group,
            copy,
        }
    }
}

fn copy<R: Rows + ?Sized>(
    table: &R,
    mut members: impl ExactSizeIterator<Item = usize> + Clone,
) -> Columns<'static, R::Coordinate> {
    let names = table.family().columns();
    let mut columns: Vec<_> = names.iter().map(|_| with_capacity(members.len())).collect();
    // A tight loop over one column lets its cache misses overlap, and in short stretches the next
    // column finds its rows still in the cache.
    while members.len() > 0 {
        let stretch = members.clone().take(STRETCH);
        for (column, values) in columns.iter_mut().enumerate() {
            values.extend(stretch.clone().map(|row| table.coordinate(row, column)));
        }
        members.nth(STRETCH - 1);
    }
    Columns::trusted(table.family(), table.ends(), columns)
}

impl<R: Rows + ?Sized> Rows for Part<'_, R> {
    type Coordinate = R::Coordinate;

    fn family(&self) -> Family {
        self.table.family()
    }

    fn count(&self) -> usize {
        self.groups.places(self.group).len()
    }

    #[inline(always)]
    fn coordinate(&self, row: usize, column: usize) -> R::Coordinate {
        match &self.copy {
            Some(copy) => copy.coordinate(row, column),
            None => self
                .table
                .coordinate(self.groups.row(self.group, row), column),
        }
    }

    fn ends(&self) -> Ends {
        self.table.ends()
    }
}
