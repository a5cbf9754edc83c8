//! The commands. To add one, write a file with `Args` and `run`, and add its line below.

use anyhow::Result;

use crate::status::Status;

const EXAMPLES: &str = "\
Examples:
  wedgecolor color jobs.csv --balance        Spread overlapping jobs over three colors
  wedgecolor check colored.csv               Verify a coloring, made by any program
  wedgecolor lanes meetings.csv --gap 15m    Book the fewest rooms
  wedgecolor thin reads.bed --depth 20       Keep the fewest reads with coverage 20

Exit status: 0 done; 1 the answer is no; 2 bad usage or input; 3 a limit ended a search.";

/// Color overlapping jobs, shifts or reads so that no crowded spot has just one color
#[derive(Debug, clap::Parser)]
#[command(name = "wedgecolor", version, after_help = EXAMPLES, max_term_width = 100)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Print no summary and no progress bar
    #[arg(short, long, global = true, display_order = 100)]
    pub quiet: bool,
}

// The modules are declared outside the macro, where rustfmt finds them.
mod bounds;
mod check;
mod color;
mod completions;
mod duel;
mod edges;
mod game;
mod lanes;
mod plot;
mod solve;
mod split;
mod thin;

macro_rules! commands {
    ($($variant:ident => $module:ident,)*) => {
        #[derive(Debug, clap::Subcommand)]
        pub enum Command {
            $($variant($module::Args),)*
        }

        impl Command {
            pub fn run(self) -> Result<Status> {
                match self {
                    $(Command::$variant(args) => $module::run(&args),)*
                }
            }
        }
    };
}

commands! {
    Color => color,
    Check => check,
    Lanes => lanes,
    Split => split,
    Thin => thin,
    Plot => plot,
    Edges => edges,
    Solve => solve,
    Duel => duel,
    Game => game,
    Bounds => bounds,
    Completions => completions,
}
