//! The `wedgecolor` command.
//!
//! Data flows one way: `read` cuts a file into cells, `value` makes exact keys of them, `table`
//! (or `online`, row by row) hands those to the library, and `write` repeats the file with the
//! answer. Each file in `commands` joins these for one command.

mod commands;
mod explain;
mod online;
mod options;
mod progress;
mod read;
mod status;
mod summary;
mod table;
mod value;
mod write;

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    let cli = commands::Cli::parse();
    progress::set_quiet(cli.quiet);
    status::conclude(cli.command.run())
}
