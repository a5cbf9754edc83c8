//! Writing results: where the bytes go, and how a row gains a column.

mod extend;
mod output;

pub use extend::Extender;
pub use output::{Output, is_same_file, is_standard_input, probe, save};
