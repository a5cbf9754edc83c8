//! Some rows of a table, as a table of their own. The core's function for this is not public.

use wedgecolor::{Columns, Error, Rows};

/// A copy of the `members` of `rows`, in the order given. A row may be named twice.
pub(crate) fn select<R: Rows + ?Sized>(
    rows: &R,
    members: impl Iterator<Item = usize> + Clone,
) -> Result<Columns<'static, R::Coordinate>, Error> {
    let column = |column| Vec::from_iter(members.clone().map(|row| rows.coordinate(row, column)));
    let columns = (0..rows.family().columns().len()).map(column);
    Columns::new(rows.family(), rows.ends(), columns)
}
