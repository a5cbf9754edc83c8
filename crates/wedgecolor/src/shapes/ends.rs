//! Whether an interval holds its own endpoints.

use super::coordinate::is_integer;
use crate::Error;
use crate::error::require;
use crate::names::named;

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

named!(Ends, "kind of ends", {
    HalfOpen => "half-open",
    Closed => "closed",
    Open => "open",
    Inclusive => "inclusive",
});

impl Ends {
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
