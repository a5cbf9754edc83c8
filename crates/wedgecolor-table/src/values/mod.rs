//! The values of cells: exact numbers, dates and times, and their order-preserving keys.

mod decimal;
mod duration;
mod keys;
mod kind;
mod number;
mod pattern;
mod problem;
mod spelling;
mod time;
mod time_parts;
mod wide;

pub use decimal::Decimal;
pub use duration::{NoDuration, Unit, parse as parse_duration, parse_with_units};
pub use keys::{Axis, AxisBuilder};
pub use kind::{Kind, SECONDS_PER_DAY};
pub use number::{Mark, parse as parse_number, parse_digits};
pub use problem::Problem;
pub use spelling::Spelling;
pub use wide::Wide;
