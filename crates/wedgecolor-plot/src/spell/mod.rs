//! Single values as text.

pub(crate) mod numbers;
pub(crate) mod times;

pub(crate) use numbers::{real, whole};
pub(crate) use times::{DAY, clock, time};
