//! The `wedgecolor` command.

fn main() {}
