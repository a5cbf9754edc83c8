//! The `wedgecolor` command.
//!
//! This crate has the options and the messages. `wedgecolor-table` reads and writes the files, the
//! other crates find the answers, and each file in `commands` joins these for one command.

mod advice;
mod colorers;
mod commands;
mod explain;
mod input;
mod json;
mod memory;
mod options;
mod progress;
mod status;
mod summary;

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    memory::watch();
    let cli = commands::Cli::parse();
    progress::set_quiet(cli.quiet);
    wedgecolor_table::observe(&progress::StandardError);
    status::conclude(cli.command.run())
}
