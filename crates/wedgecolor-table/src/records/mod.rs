//! Records and their cells, as places in the text. Nothing is copied, so the writer can repeat
//! each row exactly.

mod cells;
mod scan;
mod split;

pub use cells::{Cells, Line};
pub use split::{Record, Records, after_quotes};
