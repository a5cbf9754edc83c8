//! `wedgecolor bounds`

use std::fmt::Display;

use anyhow::{Result, bail};
use serde::Serialize;
use serde_json::value::RawValue;
use wedgecolor::bounds::{self, Bound, Count, RuleBounds};
use wedgecolor::{Error, Family, Rule};
use wedgecolor_table::save;

use crate::json;
use crate::options::{self, OnlineShape};
use crate::status::Status;

const EXAMPLES: &str = "\
Give two of -n, -c and -k. The theorems are those of \"Online and quasi-online colorings of wedges
and intervals\" (arXiv:1207.4415), except the one on runs, which docs/proofs.md proves.

Examples:
  wedgecolor bounds -c 3 -k 10 --shape wedges   How many rows are safe?
  wedgecolor bounds -n 1000000 -k 3             How many colors are enough?
  wedgecolor bounds -n 1000000 -c 8 --json      Which threshold is kept?
  wedgecolor bounds -n 1000000 -c 3 --rule runs And by three colors on intervals?";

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
    /// The rule whose figures to show; runs is for intervals
    #[arg(long, default_value = "bounded", value_parser = options::one_of::<Rule>(["bounded", "runs"]))]
    rule: Rule,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

struct Answer {
    json: String,
    lines: Vec<String>,
}

/// What `--json` writes about the rows.
#[derive(Serialize)]
struct RowFields {
    safe: Box<RawValue>,
    forced: Box<RawValue>,
}

/// What it writes about the colors or the threshold.
#[derive(Serialize)]
struct AllThree {
    rows: u64,
    colors: u32,
    threshold: usize,
}

/// The rule and the rows that the question is about.
struct Subject {
    family: Family,
    rule: Rule,
    bounds: RuleBounds,
}

pub fn run(args: &Args) -> Result<Status> {
    let (family, rule) = (args.shape.family(), args.rule);
    let subject = Subject {
        family,
        rule,
        bounds: RuleBounds::new(rule, family)?,
    };
    let answer = match (args.rows, args.colors, args.threshold) {
        (None, Some(colors), Some(threshold)) => subject.about_rows(colors, threshold),
        (Some(rows), Some(colors), None) => subject.about_threshold(rows, colors),
        (Some(rows), None, Some(threshold)) => subject.about_colors(rows, threshold),
        _ => bail!("give exactly two of -n, -c and -k, to get what is proved about the third"),
    };
    let advice = match args.rows {
        Some(_) => "lower -n, or raise -k",
        None => "lower -c or -k",
    };
    let answer = answer.map_err(|error| match error {
        Error::TooLarge { .. } => Status::Undecided.because(format!("{error}; {advice}")),
        _ => error.into(),
    })?;
    let text = if args.json {
        answer.json
    } else {
        answer.lines.join("\n") + "\n"
    };
    save(None, text.as_bytes())?;
    Ok(Status::Done)
}

impl Subject {
    fn about_rows(&self, c: u32, k: usize) -> Result<Answer, Error> {
        let forced = bounds::forced_rows(self.family, c, k)?;
        let safe = self.bounds.safe_rows(c, k)?;
        let mut lines = vec![
            cite(&safe, |n| self.keeps(c, k, n)),
            cite(&forced, |n| {
                format!("Some {n} rows beat every online colorer")
            }),
        ];
        if c >= 4 && self.adds_colors() {
            let as_needed = bounds::safe_rows_as_needed(c, k)?;
            lines.push(cite(&as_needed, |n| {
                format!("`color --model online -k {k}` stays within {c} colors on any {n} rows")
            }));
        }
        let json = json::line(&RowFields {
            safe: in_full(&safe.value),
            forced: in_full(&forced.value),
        });
        Ok(Answer { json, lines })
    }

    fn about_threshold(&self, n: u64, c: u32) -> Result<Answer, Error> {
        let kept = self.bounds.sufficient_threshold(n, c)?;
        let least = bounds::necessary_threshold(self.family, n, c)?;
        let mut lines = vec![cite(&kept, |&k| self.keeps(c, k, n))];
        if least.value > 2 {
            lines.push(cite(&least, |k| {
                format!("No online colorer can promise a threshold below {k}")
            }));
        }
        let json = all_three(n, c, kept.value);
        Ok(Answer { json, lines })
    }

    fn about_colors(&self, n: u64, k: usize) -> Result<Answer, Error> {
        let enough = self.bounds.sufficient_colors(n, k)?;
        let least = bounds::necessary_colors(self.family, n, k)?;
        let mut lines = vec![cite(&enough, |&c| self.keeps(c, k, n))];
        if self.adds_colors() {
            lines.push(cite(&bounds::colors_as_needed(n, k)?, |c| {
                format!("`color --model online -k {k}` takes at most {c} colors for them")
            }));
        }
        if least.value > 2 {
            lines.push(cite(&least, |c| {
                format!("No online colorer can promise fewer than {c} colors")
            }));
        }
        let json = all_three(n, enough.value, k);
        Ok(Answer { json, lines })
    }

    /// Whether the rule, given a threshold alone, adds colors as it needs them.
    fn adds_colors(&self) -> bool {
        self.rule == Rule::Bounded
    }

    fn keeps(&self, c: u32, k: usize, n: impl Display) -> String {
        let rule = match self.rule {
            Rule::Bounded => String::new(),
            rule => format!(" --rule {rule}"),
        };
        format!("`color --model online{rule} -c {c}` keeps threshold {k} on any {n} rows")
    }
}

fn cite<T>(bound: &Bound<T>, claim: impl FnOnce(&T) -> String) -> String {
    format!("{}, by {}.", claim(&bound.value), bound.theorem)
}

/// A count as a JSON number, with all its digits.
fn in_full(count: &Count) -> Box<RawValue> {
    RawValue::from_string(count.to_string()).expect("digits are JSON")
}

fn all_three(rows: u64, colors: u32, threshold: usize) -> String {
    json::line(&AllThree {
        rows,
        colors,
        threshold,
    })
}
