//! Data structures that know nothing about colors.

mod bitset;
mod fenwick;
mod memory;
mod tree;

pub(crate) use bitset::BitSet;
pub(crate) use fenwick::Fenwick;
pub(crate) use memory::{
    AHEAD, collected, filled, prefetch, prefetch_near, upcoming, with_capacity, zeroed,
};
pub(crate) use tree::{Cursor, Entry, Side, Tree};
