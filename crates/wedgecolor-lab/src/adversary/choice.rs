//! The adversaries by name, and which duels each can play.

use std::fmt;

use wedgecolor::{Family, Model};

/// A strategy for choosing the rows of a [`Duel`](crate::Duel), against c colors at threshold k.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Adversary {
    /// Whichever of the next three applies and has the best bound.
    #[default]
    Auto,
    /// Beats 2 colors within 2k - 1 rows. On 64-bit coordinates it reaches k = 32.
    Pair,
    /// Beats 3 colors on wedges within k² points (Theorem 3). On 64-bit coordinates it reaches
    /// k = 14.
    Square,
    /// Beats any number of colors within exponentially many rows (Theorem 2), by raising the size
    /// of the [`ColorVector`](crate::ColorVector). It is the only one for the semi-online model.
    Vector,
    /// Wins within the fewest rows possible, by solving the game first.
    Optimal,
}

impl Adversary {
    /// Every value.
    pub const ALL: &'static [Self] = &[
        Self::Auto,
        Self::Pair,
        Self::Square,
        Self::Vector,
        Self::Optimal,
    ];

    /// The name that `Display` writes.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Pair => "pair",
            Self::Square => "square",
            Self::Vector => "vector",
            Self::Optimal => "optimal",
        }
    }

    /// The adversary that plays such a duel, or why this one cannot.
    pub(crate) fn settle(
        self,
        model: Model,
        colors: u32,
        family: Family,
    ) -> Result<Self, &'static str> {
        match (self, model, colors, family) {
            (Self::Auto | Self::Pair, Model::Online, 2, _) => Ok(Self::Pair),
            (Self::Auto | Self::Square, Model::Online, 3, Family::WedgePoints) => Ok(Self::Square),
            (Self::Auto | Self::Vector, ..) => Ok(Self::Vector),
            (_, Model::SemiOnline, ..) => Err("only the adversary vector plays semi-online"),
            (Self::Pair, ..) => Err("the adversary pair is for 2 colors; vector plays any number"),
            (Self::Square, ..) => {
                Err("the adversary square is for 3 colors on wedges; vector plays any duel")
            }
            (Self::Optimal, ..) => Ok(self),
        }
    }
}

impl fmt::Display for Adversary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
