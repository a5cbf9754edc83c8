//! Adversaries, exact game values and SAT solving for colorings of intervals and wedges.

mod error;

pub use error::{Error, Foul};
