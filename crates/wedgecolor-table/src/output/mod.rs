//! Writing results: where the bytes go, and how a row gains a column.

mod extend;
mod file;
mod sink;
mod unfinished;

pub use extend::Extender;
pub use file::{Output, is_same_file, is_standard_input, probe, save};

pub use unfinished::remove_unfinished;
