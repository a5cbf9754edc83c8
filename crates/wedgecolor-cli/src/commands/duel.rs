//! `wedgecolor duel`

use std::ffi::OsString;
use std::fmt::Write;
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use anyhow::{Result, anyhow, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde::Serialize;
use wedgecolor::{Family, MAX_ROWS, Model, NO_COLOR, Rows, Rule};
use wedgecolor_lab::{Adversary, Duel, Error, Foul, Limit, Play};
use wedgecolor_table::{probe, save};

use crate::json;
use crate::memory;
use crate::options::{self, OnlineShape};
use crate::progress;
use crate::status::Status;

/// A program answers far more slowly than a rule.
const MAX_ROWS_FOR_A_PROGRAM: usize = 1_000_000;

const EXAMPLES: &str = "\
Examples:
  wedgecolor duel -c 3 -k 10 --shape wedges -o play.csv
  wedgecolor duel -c 4 -k 3 --rule greedy --json
  wedgecolor duel -c 3 -k 3 --rule runs --adversary optimal
  wedgecolor duel -c 3 -k 2 -- python3 my_colorer.py

PROGRAM gets CSV on standard input: the header `start,end` or `x,y`, then one row at a time. It
answers every line, the header too, with one line, and flushes it. The last comma-separated field
is the color. Under --model semi-online an answer is zero or more ROW=COLOR, separated by spaces,
with rows numbered from 1.";

/// Let an adversary feed rows to an online colorer until k rows that meet have one color
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The colorer may use the colors from 0 to one less than this
    #[arg(short, long, value_parser = options::colors)]
    colors: u32,
    /// The adversary wins with a range of this many rows that lacks two colors
    #[arg(short = 'k', long, value_parser = options::threshold)]
    threshold: usize,
    #[command(flatten)]
    shape: OnlineShape,
    /// pair is for 2 colors, square for 3 on wedges; optimal solves the game first
    #[arg(long, default_value = "auto", value_parser = adversary())]
    adversary: Adversary,
    /// Under semi-online, a program may let rows wait for their colors
    #[arg(long, default_value = "online", value_parser = options::one_of::<Model>(["online", "semi-online"]))]
    model: Model,
    /// The built-in rule to play against
    #[arg(long, default_value = "bounded", conflicts_with = "program", value_parser = options::rule())]
    rule: Rule,
    /// Save the play as a colored CSV
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    /// Give up after this many rows [default: 5000000, and against a program 1000000]
    #[arg(long, value_name = "N", value_parser = |text: &str| options::whole_number(text, 1, MAX_ROWS as u64))]
    max_rows: Option<u64>,
    /// How long a program may take over one answer
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = options::seconds)]
    patience: Duration,
    /// How long the adversary optimal may take to solve the game
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = options::seconds)]
    time_limit: Duration,
    /// A program to play against, and its arguments
    #[arg(last = true, value_name = "PROGRAM")]
    program: Vec<OsString>,
}

fn adversary() -> impl TypedValueParser<Value = Adversary> {
    let all = || Adversary::ALL.iter().copied();
    PossibleValuesParser::new(all().map(Adversary::name)).try_map(move |name| {
        all()
            .find(|known| known.name() == name)
            .ok_or("no such adversary")
    })
}

pub fn run(args: &Args) -> Result<Status> {
    let file = options::named_file(&args.output);
    let play_is_printed = args.output.is_some() && file.is_none();
    ensure!(
        !(args.json && play_is_printed),
        "--json and `-o -` both write to standard output; give -o a file"
    );
    file.map_or(Ok(()), probe)?;
    let duel = duel(args);
    progress::stage("Playing", None);
    let contend = || match args.program.split_first() {
        None => duel.against_rule(args.rule),
        Some((name, arguments)) => {
            let mut program = Command::new(name);
            program.args(arguments);
            duel.against_program(program, args.patience)
        }
    };
    let outcome = match args.adversary {
        Adversary::Optimal => memory::left_to(contend),
        _ => contend(),
    };
    let play = outcome.map_err(|error| explain(error, args))?;
    if args.output.is_some() {
        save(file, as_csv(&play).as_bytes())?;
    }
    if args.json {
        save(None, as_json(&play).as_bytes())?;
    } else if play_is_printed {
        progress::summary(in_words(args, &duel, &play).trim_end());
    } else if !progress::is_quiet() {
        save(None, in_words(args, &duel, &play).as_bytes())?;
    }
    Ok(Status::Done)
}

fn duel(args: &Args) -> Duel {
    let usual = if args.program.is_empty() {
        Duel::DEFAULT_MAX_ROWS
    } else {
        MAX_ROWS_FOR_A_PROGRAM
    };
    Duel::new(args.shape.family(), args.colors, args.threshold)
        .with_adversary(args.adversary)
        .with_model(args.model)
        .with_max_rows(args.max_rows.map_or(usual, |rows| rows as usize))
        .with_time_limit(args.time_limit)
}

fn opponent(args: &Args) -> String {
    match args.program.first() {
        Some(name) => format!("the program `{}`", name.display()),
        None => format!("the rule {}", args.rule),
    }
}

/// What `--json` writes.
#[derive(Serialize)]
struct PlayFields {
    forced: bool,
    rows: usize,
    largest_monochromatic: usize,
}

fn as_json(play: &Play) -> String {
    json::line(&PlayFields {
        forced: true,
        rows: play.labels().len(),
        largest_monochromatic: play.largest_monochromatic(),
    })
}

fn in_words(args: &Args, duel: &Duel, play: &Play) -> String {
    let (rows, largest) = (play.labels().len(), play.largest_monochromatic());
    let range = match args.shape.family() {
        Family::Intervals => format!("{largest} intervals overlap"),
        _ => format!("a wedge holds {largest} points"),
    };
    let fault = if args.model == Model::Online {
        "all of one color"
    } else {
        "without two colors"
    };
    let (adversary, opponent) = (play.adversary(), opponent(args));
    let mut text =
        format!("The adversary {adversary} beat {opponent} in {rows} rows: {range}, {fault}.\n");
    if let Some(bound) = duel.bound().filter(|bound| bound.value.to_u64().is_some()) {
        text += &format!(
            "It beats every colorer within {} rows, by {}.\n",
            bound.value, bound.theorem
        );
    }
    text
}

fn as_csv(play: &Play) -> String {
    let (rows, times) = (play.rows(), play.colored_at());
    let mut text = rows.family().columns().join(",");
    text += if times.is_some() {
        ",color,colored_at\n"
    } else {
        ",color\n"
    };
    for (row, &color) in play.labels().iter().enumerate() {
        let (first, second) = (rows.coordinate(row, 0), rows.coordinate(row, 1));
        let written = match times {
            None => writeln!(text, "{first},{second},{color}"),
            Some(_) if color == NO_COLOR => writeln!(text, "{first},{second},,"),
            Some(times) => writeln!(text, "{first},{second},{color},{}", times[row] + 1),
        };
        written.expect("a string takes any text");
    }
    text
}

fn explain(error: Error, args: &Args) -> anyhow::Error {
    let advice = match error {
        Error::Core(error) => return error.into(),
        Error::Opponent { row, foul } => return explain_foul(row, &foul, args),
        Error::RowLimit { .. } => "raise --max-rows, or lower -c or -k",
        Error::CoordinateLimit if args.adversary == Adversary::Optimal => {
            "lower -k, or choose another --adversary"
        }
        Error::CoordinateLimit => "lower -k, or play a built-in rule, which has no such limit",
        Error::Undecided {
            limit: Limit::Time, ..
        } => "raise --time-limit, or choose another --adversary",
        Error::Undecided { .. } => "choose another --adversary",
        _ => return error.into(),
    };
    Status::Undecided.because(format!("{error}; {advice}"))
}

fn explain_foul(row: Option<usize>, foul: &Foul, args: &Args) -> anyhow::Error {
    let place = match (row, foul) {
        (_, Foul::NotStarted(_)) => String::new(),
        (None, _) => "at the header, ".into(),
        (Some(row), _) => format!("at row {}, ", row + 1),
    };
    let what = match foul {
        Foul::NotWaiting(row) => format!(
            "colored row {}, which has a color or has not arrived",
            row + 1
        ),
        Foul::Silent(_) => format!(
            "{foul}; it must answer every line and flush its output, or needs more --patience"
        ),
        Foul::Gone(_) => format!("{foul}; it must answer every line until its input ends"),
        Foul::NoSuchColor { .. } if args.program.is_empty() => {
            format!("{foul}; it adds colors as it goes, so raise -c")
        }
        _ => foul.to_string(),
    };
    anyhow!("{place}{} {what}", opponent(args))
}
