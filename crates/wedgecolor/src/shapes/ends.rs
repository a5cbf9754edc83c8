//! Whether an interval holds its own endpoints.

use super::coordinate::{is_integer, successor};
use crate::error::require;
use crate::names::named;
use crate::{Coordinate, Error};

/// What the start and the end of an interval or rectangle mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ends {
    /// `start <= t < end`.
    #[default]
    HalfOpen,
    /// `start <= t <= end`.
    Closed,
    /// `start < t < end`.
    Open,
    /// `start <= t < end + 1`: the whole unit of the end counts. For primitive integers only.
    Inclusive,
}

named!(Ends, {
    HalfOpen => "half-open",
    Closed => "closed",
    Open => "open",
    Inclusive => "inclusive",
});

/// A cut of the line: just before a value (`false`) or just after it (`true`).
pub(crate) type Cut<T> = (T, bool);

impl Ends {
    /// The cuts between which an interval lies. Some point lies between any two that differ.
    #[inline]
    pub(crate) fn cuts<T: Coordinate>(self, start: &T, end: &T) -> [Cut<T>; 2] {
        let to = match self {
            Self::Inclusive => successor(end).map(|next| (next, false)),
            _ => None,
        };
        let to = to.unwrap_or_else(|| (end.clone(), self.holds_end()));
        [(start.clone(), self == Self::Open), to]
    }

    /// Whether an interval holds its end, so that it meets one that starts there.
    #[inline]
    pub(crate) const fn holds_end(self) -> bool {
        matches!(self, Self::Closed | Self::Inclusive)
    }

    /// Whether no point lies from `start` to `end`, given that `start <= end`.
    #[inline]
    pub(crate) fn is_empty<T: Eq>(self, start: &T, end: &T) -> bool {
        !self.holds_end() && start == end
    }

    /// Fails if these ends make no sense on coordinates of type `T`.
    pub(crate) fn suits<T: 'static>(self) -> Result<(), Error> {
        require(
            self != Self::Inclusive || is_integer::<T>(),
            "inclusive ends need whole numbers; use closed or half-open ends",
        )
    }
}
