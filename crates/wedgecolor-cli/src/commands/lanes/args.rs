//! The options of `lanes`, and what follows from them.

use std::path::PathBuf;

use anyhow::Result;
use wedgecolor::{LaneOptions, Model, NO_COLOR};
use wedgecolor_table::{Decimal, Table};

use super::gap::Gap;
use crate::input::Input;
use crate::options::{Destination, IntervalsOnly, one_of, whole_number};
use crate::summary::count;

/// The usual name of the column of lanes.
pub(super) const LANE: &str = "lane";

const EXAMPLES: &str = "\
Examples:
  wedgecolor lanes jobs.csv                       How many CPUs do these jobs need?
  wedgecolor lanes meetings.csv --gap 15m         Leave a quarter of an hour between meetings
  wedgecolor lanes meetings.csv --max-lanes 3     Fit the most meetings into three rooms
  wedgecolor lanes genes.gtf --together transcript_id
  wedgecolor lanes plan.csv --keep --color-column room
  wedgecolor lanes new.csv --model online --resume log.csv -o log.csv";

/// Put intervals into the fewest lanes (CPUs, rooms, rows of a timeline) without overlap
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    pub(super) input: Input,
    /// The least distance from an end to the next start in a lane; on dates, like 15m or 2d
    #[arg(long, value_name = "G", value_parser = Gap::parse, allow_hyphen_values = true)]
    gap: Option<Gap>,
    /// Use at most this many lanes, for as many rows as possible; the others get an empty cell
    #[arg(long, value_name = "N", value_parser = |text: &str| whole_number(text, 1, (NO_COLOR - 1).into()))]
    pub(super) max_lanes: Option<u64>,
    /// Rows of a group with one value here share a lane, from their first start to their last end
    #[arg(long, value_name = "COL")]
    pub(super) together: Option<String>,
    /// The column of lanes exists: leave its filled cells as they are, and fill the empty ones
    #[arg(long)]
    pub(super) keep: bool,
    /// The name of the column of lanes [default: lane]
    #[arg(long, value_name = "COL")]
    pub(super) color_column: Option<String>,
    #[command(flatten)]
    pub(super) output: Destination,
    /// Online, each row gets the lowest free lane at once and for good, which may take more lanes
    #[arg(long, default_value = "offline", help_heading = "Online",
        value_parser = one_of::<Model>([Model::Offline.name(), Model::Online.name()]))]
    pub(super) model: Model,
    /// Go on from the output of an earlier run with the same options; with -o FILE, append to it
    #[arg(long, value_name = "FILE", help_heading = "Online")]
    pub(super) resume: Option<PathBuf>,
    #[command(flatten)]
    shape: IntervalsOnly,
}

impl Args {
    /// The gap and the items.
    pub(super) fn options_for(&self, table: &Table) -> Result<LaneOptions<i64>> {
        let mut options = LaneOptions::new();
        if let Some(gap) = self.gap().filter(|_| table.intake.rows > 0) {
            gap.fits(table.axis(0).kind)?;
            options = options.with_gap(table.axis(0).stepper(gap.size));
        }
        if let Some(column) = &self.together {
            options = options.with_together(table.numbered_items(column, "--together")?);
        }
        Ok(options)
    }

    pub(super) fn limited<T>(&self, options: LaneOptions<T>) -> LaneOptions<T> {
        match self.max_lanes {
            Some(most) => options.with_max_lanes(most as u32),
            None => options,
        }
    }

    pub(super) fn gap(&self) -> Option<Gap> {
        self.gap.filter(|gap| gap.size > Decimal::ZERO)
    }

    /// What is placed.
    pub(super) fn unit(&self) -> &'static str {
        if self.together.is_some() {
            "items"
        } else {
            "rows"
        }
    }

    /// The summary of lanes that need not be the fewest.
    pub(super) fn outcome(&self, lanes: usize, depth: usize, left_out: usize) -> String {
        let gaps = self.gap().map_or("", |_| " with the gaps");
        let mut text = format!(
            "{} at a greatest depth of {depth}{gaps}; no two {} of a lane overlap",
            count(lanes, "lane"),
            self.unit()
        );
        if left_out > 0 {
            text += &format!(", and {} got none", count(left_out, "row"));
        }
        text
    }
}
