//! Coordinates: any exact total order, with a faster path for machine numbers.

use std::any::{Any, TypeId};
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use crate::Error;

/// A coordinate: any totally ordered type, such as an integer, a [`Real`], a timestamp or a big
/// fraction. There is nothing to implement.
///
/// Coordinates are compared and never rounded. They stand for points of the real line, so the open
/// interval from 1 to 2 is not empty. Integers of up to 64 bits and [`Real`] are sorted by radix,
/// other types by comparison.
pub trait Coordinate: Ord + Clone + 'static {}

impl<T: Ord + Clone + 'static> Coordinate for T {}

/// An `f64` that is not NaN, and so can be a [`Coordinate`]. Negative zero is zero.
///
/// ```
/// use wedgecolor::Real;
///
/// assert!(Real::new(0.5)? < Real::new(f64::INFINITY)?);
/// assert!(Real::new(f64::NAN).is_err());
/// # Ok::<(), wedgecolor::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Real(f64);

impl Real {
    /// Wraps `value`.
    ///
    /// # Errors
    ///
    /// [`Error::NotANumber`] for NaN.
    #[inline]
    pub fn new(value: f64) -> Result<Self, Error> {
        if value.is_nan() {
            return Err(Error::NotANumber);
        }
        // Adding zero turns -0 into 0 and changes nothing else.
        Ok(Self(value + 0.0))
    }

    /// The number.
    #[inline]
    pub const fn get(self) -> f64 {
        self.0
    }

    /// Bits that order as the numbers do.
    #[inline]
    fn key(self) -> u64 {
        let bits = self.0.to_bits();
        bits ^ ((bits.cast_signed() >> 63).cast_unsigned() | 1 << 63)
    }
}

impl Eq for Real {}

impl Ord for Real {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.total_cmp(&other.0)
    }
}

impl PartialOrd for Real {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Real {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}

impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl TryFrom<f64> for Real {
    type Error = Error;

    fn try_from(value: f64) -> Result<Self, Error> {
        Self::new(value)
    }
}

/// Runs `$body` once for each listed type, under the name `$type`. Every test on types below is
/// settled at compile time.
macro_rules! for_types {
    ($type:ident in [$($each:ty),+] $body:block) => {
        $({ type $type = $each; $body })+
    };
}

/// Whether [`radix_key`] knows the type.
pub(crate) fn has_radix_key<T: 'static>() -> bool {
    for_types!(N in [i8, i16, i32, i64, isize, u8, u16, u32, u64, usize, Real] {
        if TypeId::of::<T>() == TypeId::of::<N>() {
            return true;
        }
    });
    false
}

/// A number that orders as `value` does, for the types of [`has_radix_key`].
#[inline(always)]
pub(crate) fn radix_key<T: 'static>(value: &T) -> u64 {
    let value: &dyn Any = value;
    for_types!(N in [i8, i16, i32, i64, isize, u8, u16, u32, u64, usize] {
        if let Some(&number) = value.downcast_ref::<N>() {
            return (number as i128 - N::MIN as i128) as u64;
        }
    });
    value
        .downcast_ref::<Real>()
        .expect("the type has a radix key")
        .key()
}

/// Whether the type is a primitive integer.
pub(super) fn is_integer<T: 'static>() -> bool {
    for_types!(N in [i128, u128] {
        if TypeId::of::<T>() == TypeId::of::<N>() {
            return true;
        }
    });
    has_radix_key::<T>() && TypeId::of::<T>() != TypeId::of::<Real>()
}

/// The next whole number, for a primitive integer below its type's maximum.
#[inline]
pub(crate) fn successor<T: Coordinate>(value: &T) -> Option<T> {
    let mut next = value.clone();
    for_types!(N in [i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize] {
        if let Some(number) = (&mut next as &mut dyn Any).downcast_mut::<N>() {
            *number = number.checked_add(1)?;
            return Some(next);
        }
    });
    None
}
