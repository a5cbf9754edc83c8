//! Tests that drive the `wedgecolor` binary as a user would.

mod alignments;
mod balancing;
mod checking;
mod coloring;
mod damaged;
mod dates;
mod docs;
mod dueling;
mod durations;
mod exact;
mod exports;
mod formats;
mod genomes;
mod harness;
mod intervals;
mod large;
mod memory;
mod misreads;
mod plotting;
mod safety;
mod scheduling;
mod stored;
mod streams;
mod strong;
mod tables;
mod values;
