//! Adversaries, exact game values and SAT solving for colorings of intervals and wedges.

mod error;
mod game;

pub use error::{Error, Foul};
pub use game::{Game, Limit, Progress, Strategy};
