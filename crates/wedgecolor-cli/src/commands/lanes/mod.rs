//! `wedgecolor lanes`

mod gap;
mod keep;
mod stream;

use std::path::PathBuf;

use anyhow::{Result, ensure};
use wedgecolor::{Color, Family, LaneOptions, Model, NO_COLOR};
use wedgecolor_table::{Decimal, Labels, Needs, Run, Table};

use crate::input::Input;
use crate::options::{Destination, IntervalsOnly, one_of, whole_number};
use crate::status::Status;
use crate::summary::{Summarize, count};
use gap::Gap;
use stream::Streams;

/// The usual name of the column of lanes.
const LANE: &str = "lane";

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
    input: Input,
    /// The least distance from an end to the next start in a lane; on dates, like 15m or 2d
    #[arg(long, value_name = "G", value_parser = Gap::parse, allow_hyphen_values = true)]
    gap: Option<Gap>,
    /// Use at most this many lanes, for as many rows as possible; the others get an empty cell
    #[arg(long, value_name = "N", value_parser = |text: &str| whole_number(text, 1, (NO_COLOR - 1).into()))]
    max_lanes: Option<u64>,
    /// Rows of a group with one value here share a lane, from their first start to their last end
    #[arg(long, value_name = "COL")]
    together: Option<String>,
    /// The column of lanes exists: leave its filled cells as they are, and fill the empty ones
    #[arg(long)]
    keep: bool,
    /// The name of the column of lanes [default: lane]
    #[arg(long, value_name = "COL")]
    color_column: Option<String>,
    #[command(flatten)]
    output: Destination,
    /// Online, each row gets the lowest free lane at once and for good, which may take more lanes
    #[arg(long, default_value = "offline", help_heading = "Online",
        value_parser = one_of::<Model>([Model::Offline.name(), Model::Online.name()]))]
    model: Model,
    /// Go on from the output of an earlier run with the same options; with -o FILE, append to it
    #[arg(long, value_name = "FILE", help_heading = "Online")]
    resume: Option<PathBuf>,
    #[command(flatten)]
    shape: IntervalsOnly,
}

pub fn run(args: &Args) -> Result<Status> {
    let labels = if args.keep {
        Labels::Ignore
    } else {
        Labels::Add(LANE)
    };
    let needs = Needs {
        color_column: args.color_column.as_deref(),
        online: args.model == Model::Online,
        ..Needs::new(Family::Intervals, labels)
    };
    if needs.online {
        args.run_online(needs)?;
    } else {
        args.run_offline(&needs)?;
    }
    Ok(Status::Done)
}

impl Args {
    fn run_offline(&self, needs: &Needs) -> Result<()> {
        ensure!(
            self.resume.is_none(),
            "--resume continues an online run; add --model online"
        );
        let table = self.input.load(needs).map_err(keep::suggest)?;
        let options = self.options_for(&table)?;
        if self.keep {
            return self.fill(&table, options);
        }
        let lanes = table.groups.lanes(&table, &self.limited(options))?;
        table.save_labels(self.output.path(), &lanes)?;
        let unit = self.unit();
        let optimum = match (left_out(&lanes), &self.together) {
            (0, _) => "fewer lanes would not do".into(),
            (left, None) => format!(
                "{} got none, which is the fewest possible",
                count(left, "row")
            ),
            (left, _) => format!(
                "{} got none, in the fewest items possible",
                count(left, "row")
            ),
        };
        table.intake.summarize(&format!(
            "{}; no two {unit} of a lane overlap, and {optimum}",
            count(numbered_lanes(&lanes), "lane")
        ));
        Ok(())
    }

    fn run_online(&self, needs: Needs) -> Result<()> {
        ensure!(
            self.together.is_none(),
            "--together needs all rows of an item before it places one; leave out --model online"
        );
        ensure!(
            !self.keep,
            "--keep reads the whole plan first; leave out --model online, or go on from an online run with --resume"
        );
        let run = Run {
            settings: &self.input.settings(needs.family)?,
            needs,
            output: self.output.path(),
            resume: self.resume.as_deref(),
        };
        let options = self.limited(LaneOptions::new());
        let (streams, intake) = run.label(|| Streams::new(options.clone(), self.gap()))?;
        intake.summarize(&self.outcome(streams.lanes(), streams.depth(), streams.left_out));
        Ok(())
    }

    /// The gap and the items.
    fn options_for(&self, table: &Table) -> Result<LaneOptions<i64>> {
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

    fn limited<T>(&self, options: LaneOptions<T>) -> LaneOptions<T> {
        match self.max_lanes {
            Some(most) => options.with_max_lanes(most as u32),
            None => options,
        }
    }

    fn gap(&self) -> Option<Gap> {
        self.gap.filter(|gap| gap.size > Decimal::ZERO)
    }

    /// What is placed.
    fn unit(&self) -> &'static str {
        if self.together.is_some() {
            "items"
        } else {
            "rows"
        }
    }

    /// The summary of lanes that need not be the fewest.
    fn outcome(&self, lanes: usize, depth: usize, left_out: usize) -> String {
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

/// How many lanes there are, if they are numbered from 0.
fn numbered_lanes(lanes: &[Color]) -> usize {
    let last = lanes.iter().filter(|&&lane| lane != NO_COLOR).max();
    last.map_or(0, |&last| last as usize + 1)
}

fn left_out(lanes: &[Color]) -> usize {
    lanes.iter().filter(|&&lane| lane == NO_COLOR).count()
}
