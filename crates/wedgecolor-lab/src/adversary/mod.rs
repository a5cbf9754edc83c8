//! Strategies that beat every online colorer. Each is one function of an [`Arena`], which returns
//! once a range of k rows has one color.

mod choice;
mod color_vector;
mod optimal;
mod pair;
mod square;
mod vector;
mod window;

pub use choice::Adversary;
pub use color_vector::ColorVector;

use crate::Error;
use crate::duel::Arena;

pub(crate) fn attack(adversary: Adversary, arena: &mut Arena) -> Result<(), Error> {
    match adversary {
        Adversary::Pair => pair::attack(arena),
        Adversary::Square => square::attack(arena),
        Adversary::Auto | Adversary::Vector => vector::attack(arena),
        Adversary::Optimal => optimal::attack(arena),
    }
}
