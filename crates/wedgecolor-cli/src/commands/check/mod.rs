//! `wedgecolor check`

mod fields;
mod words;

use anyhow::Result;
use wedgecolor::{Check, Error, Model, Report};
use wedgecolor_table::{Labels, Needs, Table, save};

use crate::input::Input;
use crate::options::{self, Destination, Order, Shape, Strength};
use crate::progress;
use crate::status::Status;
use crate::summary::{self, Summarize};

const EXAMPLES: &str = "\
Examples:
  wedgecolor check colored.csv                       Are overlapping rows ever all one color?
  wedgecolor check jobs.csv --color-column rack -k 3 --json
  wedgecolor check jobs.csv --color-column rack --load   How busy does one rack get?
  wedgecolor check plan.csv --color-column room --distinct all   Is any room booked twice?
  wedgecolor check amplicons.bed --color-column 5 --model offline

The exit status is 0 if the threshold holds and 1 if it does not.";

/// Verify any coloring against the exact geometry, and show where it fails
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// Any spot with this many rows must have two colors [default: 2]
    #[arg(short = 'k', long, value_parser = options::threshold)]
    threshold: Option<usize>,
    #[command(flatten)]
    strength: Strength,
    /// offline looks at the whole set, the others after every arrival [default: as for color]
    #[arg(long, value_parser = options::model())]
    model: Option<Model>,
    #[command(flatten)]
    shape: Shape,
    #[command(flatten)]
    order: Order,
    /// The column of colors, by name or number [default: color, or without a header the last]
    #[arg(long, value_name = "COL")]
    color_column: Option<String>,
    /// Also measure the load: the most intervals of one color at one point
    #[arg(long)]
    load: bool,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    output: Destination,
}

pub fn run(args: &Args) -> Result<Status> {
    args.input.protect_from("verdict", args.output.path())?;
    let family = args.shape.family()?;
    let model = family.model_or_default(args.model)?;
    let needs = Needs {
        color_column: args.color_column.as_deref(),
        colored_at: model == Model::SemiOnline,
        order: args.order.column(),
        ..Needs::new(family, Labels::Read)
    };
    let table = args.input.load(&needs)?;
    let report = check(args, &table, model)?;
    let load = args
        .load
        .then(|| table.groups.load(&table, &table.labels))
        .transpose()?;
    let text = if args.json {
        fields::as_json(&table, &report, load)
    } else {
        let load = load.map(|load| format!("Load: {}.\n", summary::load(load, report.colors)));
        words::verdict(&table, &report, model) + &load.unwrap_or_default()
    };
    if args.json || args.output.path().is_some() || !progress::is_quiet() {
        // The status is the answer, also for a reader that stops early.
        match save(args.output.path(), text.as_bytes()) {
            Err(wedgecolor_table::Error::ClosedPipe) => {}
            saved => saved?,
        }
    }
    table.intake.remark();
    Ok(if report.proper {
        Status::Done
    } else {
        Status::No
    })
}

fn check(args: &Args, table: &Table, model: Model) -> Result<Report<i64>> {
    let property = args.strength.property().unwrap_or_default();
    let mut options = Check::new().with_model(model).with_property(property);
    options.threshold = args.threshold;
    options.colored_at = (model == Model::SemiOnline).then_some(&table.colored_at);
    table
        .groups
        .check(table, &table.labels, &options)
        .map_err(|error| match error {
            Error::BadColoredAt { row, .. } => table.bad_colored_at(row).into(),
            Error::TooLarge { .. } => Status::Undecided.because(format!(
                "{error}, as this check lists the ranges of this shape; the first rows alone can be checked, which can show a failure but proves nothing of the rest"
            )),
            error => error.into(),
        })
}
