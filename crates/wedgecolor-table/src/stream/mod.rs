//! Online runs: each row is answered before the next is waited for.
//!
//! The labeled file is the only state. A run goes on from it by labeling its rows once more.

mod blocks;
mod job;
mod labeler;
mod reader;
mod resume;
mod run;

pub use job::Run;
pub use labeler::{Arrival, Labeler};
