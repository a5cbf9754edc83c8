//! One tick of an axis.

use crate::Value;

/// A labeled place on an axis.
#[derive(Debug)]
pub(crate) struct Tick {
    pub value: Value,
    pub label: String,
    /// A second line, such as the date under a time. Empty where it would repeat the last one.
    pub context: String,
}

impl Tick {
    pub fn new(value: Value, label: String) -> Self {
        let context = String::new();
        Self {
            value,
            label,
            context,
        }
    }

    /// A tick that spells its value out.
    pub fn full(value: Value) -> Self {
        Self::new(value, value.to_string())
    }
}
