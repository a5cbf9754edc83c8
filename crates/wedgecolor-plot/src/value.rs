//! Coordinates as an axis shows them.

use std::cmp::Ordering;
use std::fmt;

use crate::spell::{self, DAY};

/// What a coordinate means: a number, a date or a time of day.
///
/// It decides where a row is drawn and how the axis is labeled. The values of one axis should all
/// be numbers, all `Time` or all `Clock`, but an infinite `Real` is an open end on any axis.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// A whole number. Neighbors stay apart however large they are.
    Whole(i128),
    /// Any other number.
    Real(f64),
    /// A date or an instant, in nanoseconds since 1970-01-01 00:00.
    Time(i128),
    /// A time of day, in nanoseconds since midnight.
    Clock(i128),
}

impl Value {
    pub(crate) const MIN: Self = Self::Real(f64::NEG_INFINITY);
    pub(crate) const MAX: Self = Self::Real(f64::INFINITY);

    pub(crate) fn exact(self) -> Option<i128> {
        match self {
            Self::Whole(n) | Self::Time(n) | Self::Clock(n) => Some(n),
            Self::Real(_) => None,
        }
    }

    pub(crate) fn approximate(self) -> f64 {
        match self {
            Self::Whole(n) | Self::Time(n) | Self::Clock(n) => n as f64,
            // The sum turns -0 into 0.
            Self::Real(x) => x + 0.0,
        }
    }

    pub(crate) fn is_finite(self) -> bool {
        self.approximate().is_finite()
    }

    /// A total order: by the nearest float, then by what rounding to it has lost.
    pub(crate) fn compare(&self, other: &Self) -> Ordering {
        let lost = |value: &Self| {
            let rounded = value.approximate() as i128;
            value.exact().map_or(0, |n| n - rounded)
        };
        let nearest = self.approximate().total_cmp(&other.approximate());
        nearest.then_with(|| lost(self).cmp(&lost(other)))
    }

    /// Where an inclusive end really stops: one later, or for a date one day later.
    pub(crate) fn next_unit(self) -> Self {
        match self {
            Self::Whole(n) => Self::Whole(n.saturating_add(1)),
            Self::Real(x) => Self::Real(x + 1.0),
            Self::Time(n) => Self::Time(n.saturating_add(DAY)),
            Self::Clock(_) => self,
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match *self {
            Self::Whole(n) => spell::whole(n),
            Self::Real(x) => spell::real(x),
            Self::Time(n) => spell::time(n),
            Self::Clock(n) => spell::clock(n),
        })
    }
}

macro_rules! whole_from {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Value {
            fn from(n: $integer) -> Self {
                Self::Whole(n as i128)
            }
        }
    )*};
}
whole_from!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 usize);

impl From<wedgecolor::Real> for Value {
    fn from(x: wedgecolor::Real) -> Self {
        Self::Real(x.get())
    }
}
