//! `wedgecolor lanes`

use anyhow::{Result, bail, ensure};
use jiff::{Span, SpanRelativeTo};
use wedgecolor::{Family, LaneOptions, NO_COLOR};
use wedgecolor_table::{Decimal, Kind, Labels, Mark, Needs, parse_number};

use crate::input::Input;
use crate::options::{Destination, IntervalsOnly, whole_number};
use crate::status::Status;
use crate::summary::{Summarize, count};

const EXAMPLES: &str = "\
Examples:
  wedgecolor lanes jobs.csv                       How many CPUs do these jobs need?
  wedgecolor lanes meetings.csv --gap 15m         Leave a quarter of an hour between meetings
  wedgecolor lanes meetings.csv --max-lanes 3     Fit the most meetings into three rooms";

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
    /// The name of the new column [default: lane]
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
        ..Needs::new(Family::Intervals, Labels::Add("lane"))
    };
    let table = args.input.load(&needs)?;
    let mut options = LaneOptions::new();
    if let Some(gap) = args
        .gap
        .filter(|gap| gap.size > Decimal::ZERO && table.intake.rows > 0)
    {
        gap.fits(table.axis(0).kind)?;
        options = options.with_gap(table.axis(0).stepper(gap.size));
    }
    if let Some(most) = args.max_lanes {
        options = options.with_max_lanes(most as u32);
    }
    let lanes = table.groups.lanes(&table, &options)?;
    table.save_labels(args.output.path(), &lanes)?;
    let used = lanes
        .iter()
        .filter(|&&lane| lane != NO_COLOR)
        .max()
        .map_or(0, |&last| last as usize + 1);
    let result = match lanes.iter().filter(|&&lane| lane == NO_COLOR).count() {
        0 => "no two rows of a lane overlap, and fewer lanes would not do".into(),
        left => format!(
            "no two rows of a lane overlap, and {} got none, which is the fewest possible",
            count(left, "row")
        ),
    };
    table
        .intake
        .summarize(&format!("{}; {result}", count(used, "lane")));
    Ok(Status::Done)
}

/// A distance along the axis; a duration is in seconds.
#[derive(Clone, Copy, Debug)]
struct Gap {
    size: Decimal,
    is_duration: bool,
}

impl Gap {
    fn parse(text: &str) -> Result<Gap> {
        let seconds = || {
            let duration = text
                .parse::<Span>()
                .ok()?
                .to_duration(SpanRelativeTo::days_are_24_hours())
                .ok()?;
            Some(Decimal::new(duration.as_nanos(), -9).trimmed())
        };
        let days = || {
            let days = parse_number(text.strip_suffix('d')?, Mark::Point)
                .ok()
                .filter(|days| days.is_finite())?;
            Some(Decimal::new(
                days.mantissa()
                    .checked_mul(wedgecolor_table::SECONDS_PER_DAY.into())?,
                days.exponent(),
            ))
        };
        let gap = match (parse_number(text, Mark::Point), seconds().or_else(days)) {
            (Ok(size), _) if size.is_finite() => Gap {
                size,
                is_duration: false,
            },
            (_, Some(size)) => Gap {
                size,
                is_duration: true,
            },
            _ => bail!(
                "give a number, or a duration in weeks or less, such as 90s, 15m, 1h30m or 2d"
            ),
        };
        ensure!(gap.size >= Decimal::ZERO, "a gap cannot be negative");
        Ok(gap)
    }

    fn fits(self, kind: Kind) -> Result<()> {
        match (self.is_duration, kind) {
            (true, Kind::Number) => {
                bail!("the rows have numbers, not dates, so --gap takes a number in their unit")
            }
            (false, Kind::Number) | (true, _) => Ok(()),
            (false, _) => bail!(
                "the rows have dates or times, so --gap takes a duration with a unit, such as 15m or 2d"
            ),
        }
    }
}
