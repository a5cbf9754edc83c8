//! The limits on the size of a problem.

/// The most rows in one call, or in one online colorer other than [`Rule::Sorted`](crate::Rule).
pub const MAX_ROWS: usize = 1_000_000_000;

/// The most colors or parts that can be asked for.
pub const MAX_COLORS: u32 = 1_000_000;
