//! `wedgecolor thin`

use anyhow::Result;
use wedgecolor::Family;
use wedgecolor_table::{Labels, Needs};

use crate::input::Input;
use crate::options::{Destination, IntervalsOnly, whole_number};
use crate::status::Status;
use crate::summary::{Summarize, count};

const EXAMPLES: &str = "\
Examples:
  wedgecolor thin sensors.csv --depth 1           The fewest sensors that cover what all cover
  bedtools bamtobed -i reads.bam | wedgecolor thin --format bed --depth 20";

/// Keep the fewest intervals that still cover every point N times, or as often as before
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// How many rows each point keeps, where it has that many
    #[arg(long, value_name = "N", value_parser = |text: &str| whole_number(text, 1, usize::MAX as u64))]
    depth: u64,
    #[command(flatten)]
    output: Destination,
    #[command(flatten)]
    shape: IntervalsOnly,
}

pub fn run(args: &Args) -> Result<Status> {
    let table = args
        .input
        .load(&Needs::new(Family::Intervals, Labels::Ignore))?;
    let depth = args.depth as usize;
    let kept = table.groups.thin(&table, depth)?;
    table.save_kept(args.output.path(), &kept)?;
    let (kept, depth) = (
        kept.iter().filter(|&&kept| kept).count(),
        count(depth, "row"),
    );
    table.intake.summarize(&format!(
        "{kept} kept; every point keeps {depth}, or all that it had, and fewer would not do"
    ));
    Ok(Status::Done)
}
