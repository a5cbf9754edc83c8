//! `wedgecolor completions`

use anyhow::Result;
use clap::CommandFactory;
use clap_complete::Shell;
use wedgecolor_table::save;

use super::Cli;
use crate::status::Status;

const EXAMPLES: &str = "\
Examples:
  source <(wedgecolor completions bash)
  wedgecolor completions fish > ~/.config/fish/completions/wedgecolor.fish";

/// Print a script that lets a shell complete commands and options
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The shell that will read the script
    shell: Shell,
}

pub fn run(args: &Args) -> Result<Status> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "wedgecolor", &mut script);
    save(None, &script)?;
    Ok(Status::Done)
}
