//! Data structures that know nothing about colors.

mod bitset;
mod fenwick;
mod lists;
mod memory;
mod tree;

pub(crate) use bitset::BitSet;
pub(crate) use fenwick::Fenwick;
pub(crate) use lists::Lists;
pub(crate) use memory::{
    AHEAD, collected, filled, prefetch, prefetch_near, prefetch_run, reserve, upcoming,
    with_capacity, zeroed,
};
pub(crate) use tree::{Cursor, Entry, Side, Tree};
