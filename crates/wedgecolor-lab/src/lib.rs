//! Adversaries, exact game values and SAT solving for colorings of intervals and wedges.
//!
//! This crate makes the lower bounds of "Online and quasi-online colorings of wedges and intervals"
//! ([arXiv:1207.4415](https://arxiv.org/abs/1207.4415)) run. The colorers, the checker and the
//! [proved bounds](wedgecolor::bounds) are in [`wedgecolor`].
//!
//! | to | use |
//! | --- | --- |
//! | attack a built-in rule, your own colorer or an outside program | [`Duel`], with an [`Adversary`] |
//! | measure how far a coloring has been pushed | [`ColorVector`] |
//! | find the fewest rows that beat every online colorer | [`Game`] |
//! | find the best coloring of given rows, or prove that there is none | [`Solver`], [`Formula`] |

mod adversary;
mod deadline;
mod duel;
mod error;
mod game;
mod player;
mod select;
mod solve;

pub use adversary::{Adversary, ColorVector};
pub use duel::{Duel, Play};
pub use error::{Error, Foul};
pub use game::{Game, Limit, Progress, Strategy};
pub use solve::{Formula, Solution, Solver};
