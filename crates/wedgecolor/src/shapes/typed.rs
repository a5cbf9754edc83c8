//! One type for the rows of each family.

use std::cmp::Reverse;
use std::ops::Range;

use crate::{Coordinate, Error, Family};

mod sealed {
    pub trait Sealed {}
}

/// A single row, whose type tells its [`Family`]. Only this crate implements it.
pub trait Shape: sealed::Sealed {
    /// The type of its coordinates.
    type Coordinate: Coordinate;

    /// The family that it is a row of.
    const FAMILY: Family;

    /// Its coordinates, in the order of [`Family::columns`].
    fn coordinates(&self) -> &[Self::Coordinate];
}

macro_rules! shape {
    ($(#[$doc:meta])* $name:ident: $family:ident [$count:literal] { $($field:ident: $index:literal),+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct $name<T>([T; $count]);

        impl<T> $name<T> {
            $(
                #[doc = concat!("The coordinate `", stringify!($field), "`.")]
                pub const fn $field(&self) -> &T {
                    &self.0[$index]
                }
            )+
        }

        impl<T> sealed::Sealed for $name<T> {}

        impl<T: Coordinate> Shape for $name<T> {
            type Coordinate = T;
            const FAMILY: Family = Family::$family;

            #[inline]
            fn coordinates(&self) -> &[T] {
                &self.0
            }
        }
    };
}

shape! {
    /// A stretch of a line. It is half-open unless [other ends](crate::Rows::with_ends) are set.
    Interval: Intervals [2] { start: 0, end: 1 }
}
shape! {
    /// A point on a line, colored with respect to intervals.
    LinePoint: LinePoints [1] { x: 0 }
}
shape! {
    /// All points strictly left of and below the apex (x, y).
    Wedge: Wedges [2] { x: 0, y: 1 }
}
shape! {
    /// A point in the plane, colored with respect to wedges.
    WedgePoint: WedgePoints [2] { x: 0, y: 1 }
}
shape! {
    /// All points from start to end across, as for an [`Interval`], and strictly below the top.
    Bottomless: Bottomless [3] { start: 0, end: 1, top: 2 }
}
shape! {
    /// A point in the plane, colored with respect to bottomless rectangles.
    BottomlessPoint: BottomlessPoints [2] { x: 0, y: 1 }
}
shape! {
    /// All points strictly less than the apex (x, y, z) in each coordinate.
    Octant: Octants [3] { x: 0, y: 1, z: 2 }
}
shape! {
    /// A point in space, colored with respect to octants.
    OctantPoint: OctantPoints [3] { x: 0, y: 1, z: 2 }
}

impl<T: Coordinate> Interval<T> {
    /// The interval from `start` to `end`.
    ///
    /// # Errors
    ///
    /// [`Error::Reversed`] if `start > end`.
    #[inline]
    pub fn new(start: T, end: T) -> Result<Self, Error> {
        if start > end {
            return Err(Error::Reversed { row: None });
        }
        Ok(Self([start, end]))
    }
}

/// `start..end` is the interval from `start` to `end`. Both are half-open by default, and so hold the
/// same points. [`Ends`](crate::Ends) belong to all the rows of a call and not to one interval, which
/// is why `start..=end` has no such conversion: use [`Interval::new`] and
/// [`with_ends`](crate::Rows::with_ends).
///
/// ```
/// use wedgecolor::{Interval, lanes};
///
/// let jobs = [Interval::try_from(0..5)?, (3..8).try_into()?, (5..9).try_into()?];
/// assert_eq!(lanes(&jobs)?, [0, 1, 0]);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Reversed`] if `start > end`, although such a `Range` is merely empty.
impl<T: Coordinate> TryFrom<Range<T>> for Interval<T> {
    type Error = Error;

    fn try_from(range: Range<T>) -> Result<Self, Error> {
        Self::new(range.start, range.end)
    }
}

impl<T: Coordinate> Bottomless<T> {
    /// The rectangle from `start` to `end`, below `top`.
    ///
    /// # Errors
    ///
    /// [`Error::Reversed`] if `start > end`.
    pub fn new(start: T, end: T, top: T) -> Result<Self, Error> {
        let Interval([start, end]) = Interval::new(start, end)?;
        Ok(Self([start, end, top]))
    }
}

macro_rules! always_valid {
    ($($name:ident($($field:ident),+)),+) => {$(
        impl<T: Coordinate> $name<T> {
            /// The one with these coordinates.
            pub const fn new($($field: T),+) -> Self {
                Self([$($field),+])
            }
        }
    )+};
}

always_valid!(
    LinePoint(x),
    Wedge(x, y),
    WedgePoint(x, y),
    BottomlessPoint(x, y),
    Octant(x, y, z),
    OctantPoint(x, y, z)
);

macro_rules! dual {
    ($($(#[$doc:meta])* $from:ident => $to:ident),+) => {$(
        impl<T: Coordinate> $from<T> {
            /// Its mirror image through the origin, with shape and point exchanged. A point is in a
            /// shape exactly if the shape's dual is in the point's dual, so both have the same
            /// colorings. The order is reversed in place of negating, which cannot overflow.
            $(#[$doc])*
            pub fn dual(self) -> $to<Reverse<T>> {
                $to(self.0.map(Reverse))
            }
        }
    )+};
}

dual!(
    ///
    /// ```
    /// use wedgecolor::{Wedge, WedgePoint};
    ///
    /// let (wedge, point) = (Wedge::new(4, 4), WedgePoint::new(i64::MIN, 3));
    /// assert!(wedge.contains(&point));
    /// assert!(point.dual().contains(&wedge.dual()));
    /// ```
    Wedge => WedgePoint,
    WedgePoint => Wedge,
    Octant => OctantPoint,
    OctantPoint => Octant
);

impl<T: Coordinate> Wedge<T> {
    /// Whether `point` is strictly left of and below the apex.
    pub fn contains(&self, point: &WedgePoint<T>) -> bool {
        point
            .0
            .iter()
            .zip(&self.0)
            .all(|(point, apex)| point < apex)
    }
}

impl<T: Coordinate> Octant<T> {
    /// Whether `point` is strictly less than the apex in each coordinate.
    pub fn contains(&self, point: &OctantPoint<T>) -> bool {
        point
            .0
            .iter()
            .zip(&self.0)
            .all(|(point, apex)| point < apex)
    }
}
