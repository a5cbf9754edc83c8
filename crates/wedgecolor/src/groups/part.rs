//! One group of a table, as rows of their own.

use super::Groups;
use crate::shapes::gathered;
use crate::{Columns, Ends, Family, Rows};

/// A group is read in place if it has at least one row in this many.
const DENSE: usize = 8;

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
        let copy = (!is_dense).then(|| gathered(table, members));
        Self {
            table,
            groups,
            group,
            copy,
        }
    }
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
