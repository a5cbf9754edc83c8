//! A B+ tree with cursors and summaries of its subtrees, for the online kernels.
//!
//! The standard map has neither: it takes one search for each neighbor, and cannot add up a range.
//!
//! 1. Each child of a branch but the first has a key. Its entries are at least that key, and those
//!    of the children before it at most.
//! 2. Only the root leaf is ever empty. Nodes are freed when empty and never merged, so the height
//!    is logarithmic in the number of insertions.
//! 3. Summaries are computed on demand. A node without one has no ancestor with one.
//! 4. A node's *lift* counts toward every entry under it, and is never handed down. Its summary
//!    includes the lifts below it, and not its own.

mod cursor;
mod entry;
mod nodes;
mod scan;
mod slots;
#[cfg(test)]
mod tests;

pub(crate) use entry::{Entry, Side};
pub(crate) use nodes::{Cursor, Tree};
