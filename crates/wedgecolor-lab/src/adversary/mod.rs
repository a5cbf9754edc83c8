//! Strategies that beat every online colorer. Each is one function of an [`Arena`], which returns
//! once a range of k rows has one color.

mod color_vector;
mod optimal;
mod pair;
mod square;
mod vector;
mod window;

use std::fmt;

use wedgecolor::{Family, Model};

pub use color_vector::ColorVector;

use crate::duel::Arena;
use crate::{Duel, Error};

/// A strategy for choosing the rows of a [`Duel`], against c colors at threshold k.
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
    /// of the [`ColorVector`]. It is the only one for the semi-online model.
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

    /// The adversary that plays this duel, or why this one cannot.
    pub(crate) fn settle(self, duel: &Duel) -> Result<Self, &'static str> {
        match (self, duel.model, duel.colors, duel.family) {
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

    pub(crate) fn attack(self, arena: &mut Arena) -> Result<(), Error> {
        match self {
            Self::Pair => pair::attack(arena),
            Self::Square => square::attack(arena),
            Self::Auto | Self::Vector => vector::attack(arena),
            Self::Optimal => optimal::attack(arena),
        }
    }
}

impl fmt::Display for Adversary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
