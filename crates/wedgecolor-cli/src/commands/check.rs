//! `wedgecolor check`

use anyhow::Result;
use serde::{Serialize, Serializer};
use serde_json::value::{RawValue, to_raw_value};
use wedgecolor::{Check, Error, Load, Model, NO_COLOR, Report, Witness};
use wedgecolor_table::{Kind, Labels, Needs, Table, quoted, save};

use crate::input::Input;
use crate::json::{self, LoadFields};
use crate::options::{self, Destination, Order, Shape};
use crate::progress;
use crate::status::Status;
use crate::summary::{self, Summarize, count};

/// The most rows of a witness that are listed in words.
const LISTED_ROWS: usize = 20;

const EXAMPLES: &str = "\
Examples:
  wedgecolor check colored.csv                       Are overlapping rows ever all one color?
  wedgecolor check jobs.csv --color-column rack -k 3 --json
  wedgecolor check jobs.csv --color-column rack --load   How busy does one rack get?
  wedgecolor check amplicons.bed --color-column 5 --model offline

The exit status is 0 if the threshold holds and 1 if it does not.";

/// Verify any coloring against the exact geometry, and show where it fails
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// Any spot with this many rows must have two colors
    #[arg(short = 'k', long, default_value_t = 2, value_parser = options::threshold)]
    threshold: usize,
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
    let report = check(&table, model, args.threshold)?;
    let load = args
        .load
        .then(|| table.groups.load(&table, &table.labels))
        .transpose()?;
    let text = if args.json {
        as_json(&table, &report, load)
    } else {
        let load = load.map(|load| format!("Load: {}.\n", summary::load(load, report.colors)));
        in_words(&table, &report, model, args.threshold) + &load.unwrap_or_default()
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

fn check(table: &Table, model: Model, threshold: usize) -> Result<Report<i64>> {
    let mut options = Check::new().with_threshold(threshold).with_model(model);
    options.colored_at = (model == Model::SemiOnline).then_some(&table.colored_at);
    table
        .groups
        .check(table, &table.labels, &options)
        .map_err(|error| match error {
            Error::BadColoredAt { row, .. } => table.bad_colored_at(row).into(),
            error => error.into(),
        })
}

/// What `--json` writes.
#[derive(Serialize)]
struct Verdict {
    proper: bool,
    rows: usize,
    colors: usize,
    largest_monochromatic: usize,
    witness: Option<WitnessFields>,
    #[serde(skip_serializing_if = "Option::is_none")]
    load: Option<LoadFields>,
}

#[derive(Serialize)]
struct WitnessFields {
    group: Option<String>,
    after_row: usize,
    rows: Vec<usize>,
    #[serde(serialize_with = "as_object")]
    range: Vec<(&'static str, Box<RawValue>)>,
}

fn as_object<S: Serializer>(pairs: &[(&str, Box<RawValue>)], out: S) -> Result<S::Ok, S::Error> {
    out.collect_map(pairs.iter().map(|(name, value)| (name, value)))
}

fn as_json(table: &Table, report: &Report<i64>, load: Option<Load>) -> String {
    let witness = report.witness.as_ref().map(|witness| {
        // A number keeps all its digits, so it goes in as text that is JSON already.
        let range = table
            .range_of(witness)
            .into_iter()
            .map(|(name, kind, value)| {
                let json = match kind {
                    Kind::Number => RawValue::from_string(value.to_string()),
                    _ => to_raw_value(&kind.format(&value)),
                };
                (name, json.expect("a witness has finite coordinates"))
            });
        WitnessFields {
            group: group_of(table, witness),
            after_row: table.row_number(witness.after_row),
            rows: row_numbers(table, witness),
            range: range.collect(),
        }
    });
    json::line(&Verdict {
        proper: report.proper,
        rows: report.rows,
        colors: report.colors,
        largest_monochromatic: report.largest_monochromatic,
        witness,
        load: load.map(Into::into),
    })
}

fn in_words(table: &Table, report: &Report<i64>, model: Model, threshold: usize) -> String {
    let size = format!("{}, {}", table.intake.size(), count(report.colors, "color"));
    let Some(witness) = &report.witness else {
        return format!(
            "Threshold {threshold} holds: {size}; {}.\n",
            summary::guarantee(table.layout.family, model, threshold)
        );
    };
    let numbers = row_numbers(table, witness);
    let mut rows = numbers
        .iter()
        .take(LISTED_ROWS)
        .map(usize::to_string)
        .collect::<Vec<_>>()
        .join(", ");
    if numbers.len() > LISTED_ROWS {
        rows += &format!(" and {} more", numbers.len() - LISTED_ROWS);
    }
    let range: Vec<String> = table
        .range_of(witness)
        .iter()
        .map(|(name, kind, value)| format!("{name} = {}", kind.format(value)))
        .collect();
    let relation = if table.layout.family.is_points() {
        "lie in the range with"
    } else {
        "cover"
    };
    let group = group_of(table, witness)
        .map_or(String::new(), |name| format!(" of group {}", quoted(name)));
    let when = match model {
        Model::Offline => String::new(),
        _ => format!(
            " once row {} has arrived",
            table.row_number(witness.after_row)
        ),
    };
    let label = table.labels[witness.rows[0]];
    let fault = match label != NO_COLOR
        && witness.rows.iter().all(|&row| table.labels[row] == label)
        && model != Model::SemiOnline
    {
        true => format!(
            "all have the color {}",
            quoted(&table.label_names()[label as usize])
        ),
        false => "no two of them have different colors".into(),
    };
    let (range, lowest) = (range.join(", "), report.largest_monochromatic + 1);
    format!(
        "Threshold {threshold} fails: {size}; the lowest threshold that holds is {lowest}.\nRows {rows}{group} {relation} {range}{when}, and {fault}.\n"
    )
}

fn group_of(table: &Table, witness: &Witness<i64>) -> Option<String> {
    table.group_name(witness.group.unwrap_or(0))
}

fn row_numbers(table: &Table, witness: &Witness<i64>) -> Vec<usize> {
    let mut numbers: Vec<usize> = witness
        .rows
        .iter()
        .map(|&row| table.row_number(row))
        .collect();
    numbers.sort_unstable();
    numbers
}
