//! What a caller may ask of thinning.

use std::borrow::Cow;

use crate::error::{require, same_length, within};
use crate::names::named;
use crate::order::dense_ranks;
use crate::{Coordinate, Error, Item};

/// Which rows [`thin_with`](crate::thin_with) keeps. The floor holds either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Pick {
    /// The fewest rows. That favors long rows, and later rows on a tie, so it is no fair sample.
    Fewest,
    /// Rows are taken in a random order, and one is kept if some point of it still lacks rows. At
    /// each point, all rows there have the same chance to be among the first.
    Random,
}

named!(Pick, {
    Fewest => "fewest",
    Random => "random",
});

/// How to choose the rows to keep: see [`thin_with`](crate::thin_with).
///
/// A seed, preferences and items each imply [`Pick::Random`].
#[derive(Clone, Debug, Default)]
pub struct ThinOptions<'a> {
    pick: Option<Pick>,
    pub(super) seed: Option<u64>,
    /// The rank of each row's value.
    pub(super) prefer: Option<Vec<u32>>,
    pub(super) together: Option<Cow<'a, [Item]>>,
}

impl<'a> ThinOptions<'a> {
    /// Keeps the fewest rows.
    pub fn new() -> Self {
        Self::default()
    }

    /// Keeps the fewest rows, or a fair sample.
    #[must_use]
    pub fn with_pick(self, pick: Pick) -> Self {
        Self {
            pick: Some(pick),
            ..self
        }
    }

    /// Chooses the random order; the default is 0. An item's place in it follows from the seed and
    /// the item alone, and that of a lone row from the seed and its row number, on every machine
    /// and in every version.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self {
            seed: Some(seed),
            ..self
        }
    }

    /// Takes rows with greater values first, and ties at random. An item goes by its greatest value.
    #[must_use]
    pub fn with_prefer<K: Coordinate>(self, values: &[K]) -> Self {
        Self {
            prefer: Some(dense_ranks(values.len(), |row| values[row].clone())),
            ..self
        }
    }

    /// Gives each row an item, in a slice or a vector. The rows of an item, in any group, are kept
    /// or dropped together. Each covers only its own stretch.
    #[must_use]
    pub fn with_together(self, items: impl Into<Cow<'a, [Item]>>) -> Self {
        Self {
            together: Some(items.into()),
            ..self
        }
    }

    /// The pick that these options ask for or imply.
    pub fn pick(&self) -> Pick {
        self.pick.unwrap_or(if self.implies_random() {
            Pick::Random
        } else {
            Pick::Fewest
        })
    }

    fn implies_random(&self) -> bool {
        self.seed.is_some() || self.prefer.is_some() || self.together.is_some()
    }

    /// Fails unless the options go together, and with this many rows and this depth.
    pub(crate) fn validate(&self, rows: usize, depth: usize) -> Result<(), Error> {
        within("depth", depth as u64, 1, u64::MAX)?;
        require(
            self.pick() == Pick::Random || !self.implies_random(),
            "seed, prefer and together need the pick random; leave them out to keep the fewest rows",
        )?;
        same_length(rows, self.prefer.as_ref().map_or(rows, Vec::len))?;
        same_length(rows, self.together.as_deref().map_or(rows, <[_]>::len))
    }
}
