//! Tables of rows, as the algorithms read them.

use std::borrow::Cow;

use crate::collections::with_capacity;
use crate::error::same_length;
use crate::{Coordinate, Ends, Error, Family, MAX_ROWS, Shape};

/// Rows of one family, in order of arrival.
///
/// Slices, arrays and vectors of a [`Shape`] are rows, and so are [`Columns`]. Implement it to pass
/// your own storage without a copy. Every method must give the same answer each time.
///
/// ```
/// use wedgecolor::{Family, Rows, lanes};
///
/// struct Job { submitted: u64, seconds: u64 }
/// struct Queue(Vec<Job>);
///
/// impl Rows for Queue {
///     type Coordinate = u64;
///     fn family(&self) -> Family { Family::Intervals }
///     fn count(&self) -> usize { self.0.len() }
///     fn coordinate(&self, row: usize, column: usize) -> u64 {
///         let job = &self.0[row];
///         [job.submitted, job.submitted + job.seconds][column]
///     }
/// }
///
/// let queue = Queue(vec![Job { submitted: 0, seconds: 9 }, Job { submitted: 5, seconds: 1 }]);
/// assert_eq!(lanes(&queue)?, [0, 1]);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
pub trait Rows {
    /// The type of every coordinate.
    type Coordinate: Coordinate;

    /// What the rows and ranges are.
    fn family(&self) -> Family;

    /// The number of rows.
    fn count(&self) -> usize;

    /// One coordinate of a row; `column` is an index into [`Family::columns`].
    fn coordinate(&self, row: usize, column: usize) -> Self::Coordinate;

    /// What start and end mean, in a family that has them.
    fn ends(&self) -> Ends {
        Ends::HalfOpen
    }

    /// The same rows, read with other ends.
    ///
    /// ```
    /// use wedgecolor::{Ends, Interval, Rows, lanes};
    ///
    /// let touching = [Interval::new(0, 5)?, Interval::new(5, 9)?];
    /// assert_eq!(lanes(&touching)?, [0, 0]);
    /// assert_eq!(lanes(&touching.with_ends(Ends::Closed))?, [0, 1]);
    /// # Ok::<(), wedgecolor::Error>(())
    /// ```
    fn with_ends(&self, ends: Ends) -> WithEnds<'_, Self> {
        WithEnds { rows: self, ends }
    }
}

macro_rules! rows_of_shapes {
    ($([$($parameter:tt)*] $type:ty),+) => {$(
        impl<S: Shape, $($parameter)*> Rows for $type {
            type Coordinate = S::Coordinate;

            fn family(&self) -> Family {
                S::FAMILY
            }

            fn count(&self) -> usize {
                self.len()
            }

            #[inline]
            fn coordinate(&self, row: usize, column: usize) -> S::Coordinate {
                self[row].coordinates()[column].clone()
            }
        }
    )+};
}

rows_of_shapes!([] [S], [] Vec<S>, [const N: usize] [S; N]);

/// Rows read with other ends: see [`Rows::with_ends`].
#[derive(Debug)]
#[must_use]
pub struct WithEnds<'a, R: ?Sized> {
    rows: &'a R,
    ends: Ends,
}

impl<R: Rows + ?Sized> Rows for WithEnds<'_, R> {
    type Coordinate = R::Coordinate;

    fn family(&self) -> Family {
        self.rows.family()
    }

    fn count(&self) -> usize {
        self.rows.count()
    }

    #[inline]
    fn coordinate(&self, row: usize, column: usize) -> R::Coordinate {
        self.rows.coordinate(row, column)
    }

    fn ends(&self) -> Ends {
        self.ends
    }
}

/// Rows stored as one column for each coordinate, of a family chosen at run time.
///
/// ```
/// use wedgecolor::{Columns, Ends, Family, lanes};
///
/// let (starts, ends) = ([0, 3, 6], [5, 8, 9]);
/// let rows = Columns::new(Family::Intervals, Ends::HalfOpen, [&starts[..], &ends[..]])?;
/// assert_eq!(lanes(&rows)?, [0, 1, 0]);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Columns<'a, T: Coordinate> {
    family: Family,
    ends: Ends,
    columns: [Cow<'a, [T]>; 3],
}

impl<'a, T: Coordinate> Columns<'a, T> {
    /// Takes slices or vectors, in the order of [`Family::columns`].
    ///
    /// # Errors
    ///
    /// The wrong number of columns, unequal lengths, too many rows, a start after its end, or
    /// inclusive ends on other than integers.
    pub fn new(
        family: Family,
        ends: Ends,
        columns: impl IntoIterator<Item = impl Into<Cow<'a, [T]>>>,
    ) -> Result<Self, Error> {
        let columns: Vec<Cow<'a, [T]>> = columns.into_iter().map(Into::into).collect();
        family.expect_columns(columns.len())?;
        for column in &columns {
            same_length(columns[0].len(), column.len())?;
        }
        let rows = Self::trusted(family, ends, columns);
        validate(&rows)?;
        Ok(rows)
    }

    /// Takes columns that are known to fit the family and each other.
    pub(crate) fn trusted(
        family: Family,
        ends: Ends,
        columns: impl IntoIterator<Item = impl Into<Cow<'a, [T]>>>,
    ) -> Self {
        let mut columns = columns.into_iter().map(Into::into);
        let columns = std::array::from_fn(|_| columns.next().unwrap_or_default());
        Self {
            family,
            ends,
            columns,
        }
    }

    /// The values of one coordinate.
    ///
    /// # Panics
    ///
    /// If the family has no such column.
    pub fn column(&self, column: usize) -> &[T] {
        &self.columns[..self.family.columns().len()][column]
    }
}

impl<T: Coordinate> Rows for Columns<'_, T> {
    type Coordinate = T;

    fn family(&self) -> Family {
        self.family
    }

    fn count(&self) -> usize {
        self.columns[0].len()
    }

    #[inline]
    fn coordinate(&self, row: usize, column: usize) -> T {
        self.columns[column][row].clone()
    }

    fn ends(&self) -> Ends {
        self.ends
    }
}

/// A copy of some rows, in the order given.
pub(crate) fn gathered<R: Rows + ?Sized>(
    table: &R,
    mut members: impl ExactSizeIterator<Item = usize>,
) -> Columns<'static, R::Coordinate> {
    const STRETCH: usize = 512;
    let names = table.family().columns();
    let mut columns: Vec<_> = names.iter().map(|_| with_capacity(members.len())).collect();
    // A tight loop over one column lets its cache misses overlap, and in short stretches the next
    // column finds its rows still in the cache.
    let mut stretch = Vec::new();
    while members.len() > 0 {
        stretch.clear();
        stretch.extend(members.by_ref().take(STRETCH));
        for (column, values) in columns.iter_mut().enumerate() {
            values.extend(stretch.iter().map(|&row| table.coordinate(row, column)));
        }
    }
    Columns::trusted(table.family(), table.ends(), columns)
}

/// Fails on rows that no algorithm can take.
pub(crate) fn validate<R: Rows + ?Sized>(rows: &R) -> Result<(), Error> {
    if rows.count() > MAX_ROWS {
        return Err(Error::TooManyRows);
    }
    if !rows.family().has_ends() {
        return Ok(());
    }
    rows.ends().suits::<R::Coordinate>()?;
    match (0..rows.count()).find(|&row| rows.coordinate(row, 0) > rows.coordinate(row, 1)) {
        None => Ok(()),
        row => Err(Error::Reversed { row }),
    }
}

/// Whether the row is in no range at all.
#[inline]
pub(crate) fn covers_nothing<R: Rows + ?Sized>(rows: &R, row: usize) -> bool {
    rows.family().has_ends()
        && rows
            .ends()
            .is_empty(&rows.coordinate(row, 0), &rows.coordinate(row, 1))
}
