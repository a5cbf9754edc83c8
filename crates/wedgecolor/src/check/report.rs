//! What the checker found.

use crate::{Error, Property};

/// The outcome of [`check`](crate::check).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use = "a violation is no error; look at `proper`, or call `into_result`"]
pub struct Report<T> {
    /// Whether the property holds at the threshold.
    pub proper: bool,
    /// The number of rows.
    pub rows: usize,
    /// The number of different colors.
    pub colors: usize,
    /// The most rows in any range that lacks two colors. Every greater threshold holds for those.
    pub largest_monochromatic: usize,
    /// Under [`Property::Distinct`] and [`Property::AllDistinct`], the most rows in any range that
    /// falls short of it. Every greater threshold holds.
    pub largest_lacking: Option<usize>,
    /// A range that falls short, unless the property holds.
    pub witness: Option<Witness<T>>,
    /// The property that was checked.
    pub property: Property,
    /// The threshold that was checked.
    pub threshold: usize,
}

impl<T> Report<T> {
    /// Turns a violation into an error, for use with `?`.
    ///
    /// # Errors
    ///
    /// [`Error::Violation`], with the rows of the witness, unless the threshold holds.
    pub fn into_result(self) -> Result<(), Error> {
        let Some(Witness {
            rows, after_row, ..
        }) = self.witness
        else {
            return Ok(());
        };
        Err(Error::Violation {
            rows,
            after_row,
            threshold: self.threshold,
            property: self.property,
        })
    }

    /// Takes in the report on a later group. The witness stays unless the other one is larger.
    pub(crate) fn absorb(&mut self, other: Self) {
        let size = |report: &Self| report.witness.as_ref().map(|witness| witness.rows.len());
        let is_worse = size(&other) > size(self);
        self.proper &= other.proper;
        self.largest_monochromatic = self.largest_monochromatic.max(other.largest_monochromatic);
        self.largest_lacking = self.largest_lacking.max(other.largest_lacking);
        if is_worse {
            self.witness = other.witness;
        }
    }
}

/// A range that falls short. It is a largest one, except under [`Property::ConflictFree`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Witness<T> {
    /// Its group, if the rows were [grouped](crate::Groups::by).
    pub group: Option<u32>,
    /// The last row that had arrived. Offline, that is the last of all.
    pub after_row: usize,
    /// Exactly the rows in the range among those that had arrived, in ascending order.
    pub rows: Vec<usize>,
    /// The point or shape, with one place for each column of the
    /// [dual family](crate::Family::dual).
    pub range: Vec<Place<T>>,
    /// Under [`Property::AllDistinct`], two of its rows that have the same color.
    pub clash: Option<[usize; 2]>,
}

/// One coordinate of a range. The checker only compares coordinates, so where no row's coordinate
/// will do, it names the gap and leaves the choice of a value to you.
///
/// These two cases are all that an order can tell, so this enum will never gain another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place<T> {
    /// This value.
    At(T),
    /// Any value strictly between the two. `None` leaves that side unbounded.
    Between(Option<T>, Option<T>),
}
