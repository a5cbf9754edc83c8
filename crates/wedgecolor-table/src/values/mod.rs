//! The values of cells: exact numbers, dates and times, and their order-preserving keys.

mod decimal;
mod digits;
mod duration;
mod iso;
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
pub use digits::parse_digits;
pub use duration::{NoDuration, Unit, parse as parse_duration, parse_with_units};
pub use iso::parse as parse_iso;
pub use keys::{Axis, AxisBuilder};
pub use kind::{Kind, SECONDS_PER_DAY};
pub use number::{Mark, parse as parse_number};
pub use problem::Problem;
pub use spelling::Spelling;
pub use wide::Wide;
