//! Every kernel against a plain oracle: all small cases, then seeded random ones.

mod balance;
mod balanced_streams;
mod cases;
mod checker;
mod groups;
mod guarantees;
mod hypergraph;
mod lanes;
mod online;
mod oracle;
mod requests;
mod sampling;
mod schedule;
mod strong;
