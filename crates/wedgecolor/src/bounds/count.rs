//! Whole numbers of any size.

use std::fmt;

use num_bigint::BigUint;

/// A number of rows, however large. It prints in full, in decimal.
///
/// ```
/// use wedgecolor::bounds::{self, Count};
///
/// let rows = bounds::safe_rows(10, 20)?.value;
/// assert!(rows > Count::from(u64::MAX));
/// assert_eq!(rows.to_u64(), None);
/// assert_eq!(rows.to_string().len(), 31);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Count(pub(super) BigUint);

impl Count {
    /// The number, if it fits in 64 bits.
    pub fn to_u64(&self) -> Option<u64> {
        u64::try_from(&self.0).ok()
    }
}

impl From<u64> for Count {
    fn from(value: u64) -> Self {
        Self(value.into())
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::Debug for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
