//! `wedgecolor split`

use anyhow::Result;
use wedgecolor::{Family, MAX_COLORS};
use wedgecolor_table::{Labels, Needs};

use crate::input::Input;
use crate::options::{Destination, IntervalsOnly, whole_number};
use crate::status::Status;
use crate::summary::{Summarize, count};

const EXAMPLES: &str = "\
Examples:
  wedgecolor split sensors.csv --parts 2          Two shifts that each cover the same stretch
  wedgecolor split reads.bed --parts 4 -o quarters.bed";

/// Deal intervals into parts whose depths differ by at most 1 at every point
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// The number of parts
    #[arg(long, value_name = "N", value_parser = |text: &str| whole_number(text, 1, MAX_COLORS.into()))]
    parts: u64,
    /// The name of the new column [default: part]
    #[arg(long, value_name = "COL")]
    color_column: Option<String>,
    #[command(flatten)]
    output: Destination,
    #[command(flatten)]
    shape: IntervalsOnly,
}

pub fn run(args: &Args) -> Result<Status> {
    let needs = Needs {
        color_column: args.color_column.as_deref(),
        ..Needs::new(Family::Intervals, Labels::Add("part"))
    };
    let table = args.input.load(&needs)?;
    let parts = table.groups.split(&table, args.parts as u32)?;
    table.save_labels(args.output.path(), &parts)?;
    let parts = count(args.parts as usize, "part");
    table.intake.summarize(&format!(
        "{parts}; at every point, any two parts differ by at most 1 row"
    ));
    Ok(Status::Done)
}
