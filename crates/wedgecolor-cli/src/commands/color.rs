//! `wedgecolor color`

use std::path::PathBuf;

use anyhow::{Result, ensure};
use serde::Serialize;
use wedgecolor::{Error, Family, Load, Model, Property, Request, Rule};
use wedgecolor_table::{
    Intake, Labels, Needs, Output, Run, is_same_file, is_standard_input, probe, save,
};

use crate::colorers::Colorers;
use crate::explain;
use crate::input::Input;
use crate::json::{self, LoadFields};
use crate::options::{self, Destination, Order, Shape, Strength};
use crate::progress;
use crate::status::Status;
use crate::summary::{self, Summarize, count};

/// From this many intervals on, the summary of a batch run points to `--balance`.
const MANY_ROWS: usize = 100;

const EXAMPLES: &str = "\
Examples:
  wedgecolor color jobs.csv --balance -c 4         4 racks, evenly loaded; no overlap is all on one
  wedgecolor color jobs.csv                        3 colors; 2 overlapping jobs are never all alike
  wedgecolor color jobs.csv -c 2                   2 colors; 3 overlapping jobs are never all alike
  wedgecolor color jobs.csv --distinct 3           3 or more overlapping jobs survive 2 failed racks
  wedgecolor color masts.csv --conflict-free       Every covered spot has a channel without interference
  wedgecolor color jobs.csv --by tenant --model offline -o colored.csv
  tail -f jobs.csv | wedgecolor color --model online
  wedgecolor color new.csv --model online --resume log.csv -o log.csv
  wedgecolor color points.csv --shape wedges --points -c 2";

/// Add a color to each row, so that no spot with k or more rows has just one color
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// Use at most this many colors
    #[arg(short, long, value_parser = options::colors)]
    colors: Option<u32>,
    /// Any spot with this many rows gets two colors [default: 2, or the lowest that -c allows]
    #[arg(short = 'k', long, value_parser = options::threshold)]
    threshold: Option<usize>,
    /// Spread the load: at every point, give the colors nearly equal shares of the intervals
    ///
    /// Without it a coloring can be lopsided, with nearly all rows of a busy spot in one color. The
    /// threshold is proved either way. Evenness is measured, and the summary tells it; offline it is
    /// exact. Online, it needs -c, --sorted or --rule runs, and the threshold can be 1 above the
    /// rule's.
    #[arg(long)]
    balance: bool,
    #[command(flatten)]
    strength: Strength,
    /// When rows get their colors [default: quasi-online; offline for bottomless and octants]
    ///
    /// online: on arrival, for good. semi-online: the same, but a row may wait. quasi-online: all
    /// rows are known beforehand. Under these three the threshold holds after every arrival; under
    /// offline, for the whole set only.
    #[arg(long, value_parser = options::model())]
    model: Option<Model>,
    #[command(flatten)]
    shape: Shape,
    #[command(flatten)]
    order: Order,
    /// The name of the new column [default: color]
    #[arg(long, value_name = "COL")]
    color_column: Option<String>,
    #[command(flatten)]
    output: Destination,
    /// Write the numbers of rows, groups and colors, the threshold, the counts and the load as JSON
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    /// How to choose a color [default: bounded]
    ///
    /// bounded has proved bounds. greedy usually takes fewer colors. grow takes neither -c nor -k,
    /// and lets both grow slowly. runs is for intervals, and gets the lowest proved threshold out
    /// of 3 colors.
    #[arg(long, value_parser = options::rule(), help_heading = "Online")]
    rule: Option<Rule>,
    /// Promise that starts never fall within a group: 2 colors give threshold 2, in little memory
    #[arg(long, conflicts_with = "rule", help_heading = "Online")]
    sorted: bool,
    /// Go on from the output of an earlier run with the same options; with -o FILE, append to it
    #[arg(long, value_name = "FILE", help_heading = "Online")]
    resume: Option<PathBuf>,
}

pub fn run(args: &Args) -> Result<Status> {
    let family = args.shape.family()?;
    let model = family.model_or_default(args.model)?;
    let request = args.request(family, model)?;
    let needs = Needs {
        color_column: args.color_column.as_deref(),
        colored_at: model == Model::SemiOnline,
        order: args.order.column(),
        online: model == Model::Online,
        ..Needs::new(family, Labels::Add("color"))
    };
    args.probe_report()?;
    let outcome = if needs.online {
        args.color_stream(needs, request)?
    } else {
        args.color_table(&needs, &request)?
    };
    let waiting = match outcome.intake.rows - outcome.counts.iter().sum::<usize>() {
        0 => String::new(),
        waiting => format!(", {} still waiting", count(waiting, "row")),
    };
    let (colors, guarantee) = (
        count(outcome.colors(), "color"),
        summary::guarantee(family, model, request.property, outcome.threshold),
    );
    let load = outcome.load.map_or(String::new(), |load| {
        format!("; {}", summary::load(load, outcome.colors()))
    });
    let intake = &outcome.intake;
    intake.summarize(&format!("{colors}{waiting}; {guarantee}{load}"));
    let can_balance = !args.balance && request.property != Property::ConflictFree;
    let is_batch = matches!(model, Model::QuasiOnline | Model::Offline);
    if is_batch && family == Family::Intervals && can_balance && intake.rows >= MANY_ROWS {
        progress::summary("This coloring makes no effort to spread the load; --balance does.");
    }
    Ok(Status::Done)
}

/// What the summary and the report tell.
struct Outcome {
    intake: Intake,
    counts: Vec<usize>,
    threshold: usize,
    load: Option<Load>,
}

/// What `--report` writes.
#[derive(Serialize)]
struct ReportFields<'a> {
    rows: usize,
    groups: usize,
    colors: usize,
    threshold: usize,
    counts: &'a [usize],
    #[serde(skip_serializing_if = "Option::is_none")]
    load: Option<LoadFields>,
}

impl Outcome {
    fn colors(&self) -> usize {
        self.counts.iter().filter(|&&rows| rows > 0).count()
    }
}

impl Args {
    fn color_stream(&self, needs: Needs, request: Request) -> Result<Outcome> {
        let run = Run {
            settings: &self.input.settings(needs.family)?,
            needs,
            output: self.output.path(),
            resume: self.resume.as_deref(),
        };
        let (colorers, intake) = run.label(|| Colorers::new(request))?;
        let outcome = Outcome {
            intake,
            threshold: colorers.threshold(),
            load: colorers.load(),
            counts: colorers.counts,
        };
        self.save_report(&outcome)?;
        Ok(outcome)
    }

    fn color_table(&self, needs: &Needs, request: &Request) -> Result<Outcome> {
        let table = self.input.load(needs)?;
        let coloring = table
            .groups
            .color(&table, request)
            .map_err(|error| match error {
                Error::WouldBreak { row, threshold, .. } => Status::No.because(format!(
                    "row {}: {}",
                    table.row_number(row),
                    explain::would_break(threshold, request)
                )),
                Error::TooLarge { .. } => Status::Undecided.because(format!(
                    "{error}; lower --distinct, or use `wedgecolor lanes`, which makes all rows that meet differ"
                )),
                error => error.into(),
            })?;
        let mut output = Output::replace(self.output.path())?;
        table.write_labels(&mut output, coloring.labels(), coloring.colored_at())?;
        let outcome = Outcome {
            intake: table.intake,
            counts: coloring.counts(),
            threshold: coloring.threshold(),
            load: coloring.load(),
        };
        self.save_report(&outcome)?;
        output.finish()?;
        Ok(outcome)
    }

    /// What to ask of the library, or the reason why the options do not go together.
    fn request(&self, family: Family, model: Model) -> Result<Request> {
        let online = model == Model::Online;
        ensure!(
            online || !self.sorted,
            "--sorted is for streams; add --model online"
        );
        ensure!(
            online || self.resume.is_none(),
            "--resume continues an online run; add --model online"
        );
        ensure!(
            !online || self.order.column().is_none(),
            "online, rows arrive in file order; leave out --order, or sort the file first"
        );
        let mut request = Request::new()
            .with_model(model)
            .with_balance(self.balance)
            .with_property(self.strength.property().unwrap_or_default());
        (request.colors, request.threshold) = (self.colors, self.threshold);
        request.rule = if self.sorted {
            Some(Rule::Sorted)
        } else {
            self.rule
        };
        request.plan(family)?;
        Ok(request)
    }

    /// Lets a bad path for the report stop the run before it changes anything.
    fn probe_report(&self) -> Result<()> {
        let Some(path) = options::named_file(&self.report) else {
            return Ok(());
        };
        let others = [
            self.input.path(),
            self.output.path(),
            self.resume.as_deref(),
        ];
        let is_taken = others
            .into_iter()
            .flatten()
            .any(|other| is_same_file(path, other));
        ensure!(
            !is_taken && !is_standard_input(path),
            "--report names a file of rows, which it would overwrite; choose another"
        );
        Ok(probe(path)?)
    }

    fn save_report(&self, outcome: &Outcome) -> Result<()> {
        if self.report.is_none() {
            return Ok(());
        }
        let json = json::line(&ReportFields {
            rows: outcome.intake.rows,
            groups: outcome.intake.groups,
            colors: outcome.colors(),
            threshold: outcome.threshold,
            counts: &outcome.counts,
            load: outcome.load.map(Into::into),
        });
        Ok(save(options::named_file(&self.report), json.as_bytes())?)
    }
}
