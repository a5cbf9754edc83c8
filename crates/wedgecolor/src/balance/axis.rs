//! What finds a row in the tree of loads.

use super::loads::{Loads, Path};
use crate::Coordinate;

/// The coordinates that go with a [`Loads`].
pub(crate) trait Axis: Clone {
    /// An endpoint. A row covers what is from its start to before its end.
    type Key: Coordinate;

    /// A tree without rows for this axis.
    fn loads<const N: usize>(&mut self) -> Loads<N>;

    /// Where a row belongs, in leaves that have room for it.
    fn locate<const N: usize>(&mut self, loads: &mut Loads<N>, row: &[Self::Key; 2]) -> [Path; 2];

    /// Notes a row that is about to be added where it was located.
    fn insert<const N: usize>(&mut self, loads: &Loads<N>, paths: &[Path; 2], row: &[Self::Key; 2]);

    /// Prepares for a row that comes soon.
    fn prefetch<const N: usize>(&self, _loads: &Loads<N>, _row: &[Self::Key; 2]) {}
}
