//! `wedgecolor bounds`

use anyhow::{Result, bail};
use wedgecolor::bounds::{self, Bound};
use wedgecolor::{Error, Family};
use wedgecolor_table::save;

use crate::options::{self, OnlineShape};
use crate::status::Status;

const EXAMPLES: &str = "\
Give two of -n, -c and -k. The theorems are those of \"Online and quasi-online colorings of wedges
and intervals\" (arXiv:1207.4415).

Examples:
  wedgecolor bounds -c 3 -k 10 --shape wedges   How many rows are safe?
  wedgecolor bounds -n 1000000 -k 3             How many colors are enough?
  wedgecolor bounds -n 1000000 -c 8 --json      Which threshold is kept?";

/// Show what is proved about online coloring: rows, colors or threshold, given the other two
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The number of rows
    #[arg(short = 'n', long, value_parser = |text: &str| options::whole_number(text, 0, u64::MAX))]
    rows: Option<u64>,
    /// The number of colors
    #[arg(short, long, value_parser = options::colors)]
    colors: Option<u32>,
    /// Any spot with this many rows must have two colors
    #[arg(short = 'k', long, value_parser = options::threshold)]
    threshold: Option<usize>,
    #[command(flatten)]
    shape: OnlineShape,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

struct Answer {
    json: String,
    lines: Vec<String>,
}

pub fn run(args: &Args) -> Result<Status> {
    let family = args.shape.family();
    let answer = match (args.rows, args.colors, args.threshold) {
        (None, Some(colors), Some(threshold)) => about_rows(family, colors, threshold),
        (Some(rows), Some(colors), None) => about_threshold(family, rows, colors),
        (Some(rows), None, Some(threshold)) => about_colors(family, rows, threshold),
        _ => bail!("give exactly two of -n, -c and -k, to get what is proved about the third"),
    };
    let answer = answer.map_err(|error| match error {
        Error::TooLarge { .. } => Status::Undecided.because(format!("{error}; lower -c or -k")),
        _ => error.into(),
    })?;
    let text = if args.json {
        answer.json
    } else {
        answer.lines.join("\n")
    };
    save(None, (text + "\n").as_bytes())?;
    Ok(Status::Done)
}

fn about_rows(family: Family, c: u32, k: usize) -> Result<Answer, Error> {
    let (forced, safe) = (bounds::forced_rows(family, c, k)?, bounds::safe_rows(c, k)?);
    let mut lines = vec![
        cite(&safe, |n| {
            format!("`color --model online -c {c}` keeps threshold {k} on any {n} rows")
        }),
        cite(&forced, |n| {
            format!("Some {n} rows beat every online colorer")
        }),
    ];
    if c >= 4 {
        let as_needed = bounds::safe_rows_as_needed(c, k)?;
        lines.push(cite(&as_needed, |n| {
            format!("`color --model online -k {k}` stays within {c} colors on any {n} rows")
        }));
    }
    let json = format!("{{\"safe\": {}, \"forced\": {}}}", safe.value, forced.value);
    Ok(Answer { json, lines })
}

fn about_threshold(family: Family, n: u64, c: u32) -> Result<Answer, Error> {
    let kept = bounds::sufficient_threshold(n, c)?;
    let least = bounds::necessary_threshold(family, n, c)?;
    let mut lines = vec![cite(&kept, |k| {
        format!("`color --model online -c {c}` keeps threshold {k} on any {n} rows")
    })];
    if least.value > 2 {
        lines.push(cite(&least, |k| {
            format!("No online colorer can promise a threshold below {k}")
        }));
    }
    Ok(Answer {
        json: all_three(n, c, kept.value),
        lines,
    })
}

fn about_colors(family: Family, n: u64, k: usize) -> Result<Answer, Error> {
    let (enough, as_needed) = (
        bounds::sufficient_colors(n, k)?,
        bounds::colors_as_needed(n, k)?,
    );
    let least = bounds::necessary_colors(family, n, k)?;
    let mut lines = vec![
        cite(&enough, |c| {
            format!("`color --model online -c {c}` keeps threshold {k} on any {n} rows")
        }),
        cite(&as_needed, |c| {
            format!("`color --model online -k {k}` takes at most {c} colors for them")
        }),
    ];
    if least.value > 2 {
        lines.push(cite(&least, |c| {
            format!("No online colorer can promise fewer than {c} colors")
        }));
    }
    Ok(Answer {
        json: all_three(n, enough.value, k),
        lines,
    })
}

fn cite<T>(bound: &Bound<T>, claim: impl FnOnce(&T) -> String) -> String {
    format!("{}, by {}.", claim(&bound.value), bound.theorem)
}

fn all_three(rows: u64, colors: u32, threshold: usize) -> String {
    format!("{{\"rows\": {rows}, \"colors\": {colors}, \"threshold\": {threshold}}}")
}
