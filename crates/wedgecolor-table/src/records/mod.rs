//! Records and their cells, as places in the text. Nothing is copied, so the writer can repeat
//! each row exactly.

mod cells;
mod matrix;
mod scan;
mod split;

pub use cells::{Cells, Line};
pub use matrix::Matrix;
pub use split::{Record, Records, after_quotes};
