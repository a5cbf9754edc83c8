//! From the cells of a record to the coordinates of a row.

mod conventions;
mod interner;
mod parser;
mod remarks;

pub use conventions::{Conventions, ORDER_AXIS, Survey, axis_of};
pub use interner::Interner;
pub use parser::{Parser, Row};
pub use remarks::{Intake, caveat, warn_of_unread_days};
