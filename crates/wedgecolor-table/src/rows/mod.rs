//! From the cells of a record to the coordinates of a row.

mod cell_checks;
mod conventions;
mod coordinates;
mod days;
mod durations;
mod interner;
mod parser;
mod remarks;
mod survey;
pub mod warnings;

pub use conventions::{Conventions, ORDER_AXIS, SharedDay, axis_of};
pub use interner::Interner;
pub use parser::{Parser, Row};
pub use remarks::{Intake, covering_nothing, notes};
pub use survey::Survey;
