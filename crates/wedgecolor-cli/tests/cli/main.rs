//! Tests that drive the `wedgecolor` binary as a user would.

mod alignments;
mod balancing;
mod checking;
mod coloring;
mod damaged;
mod docs;
mod dueling;
mod exact;
mod formats;
mod harness;
mod intervals;
mod memory;
mod plotting;
mod safety;
mod scheduling;
mod streams;
mod tables;
mod values;
