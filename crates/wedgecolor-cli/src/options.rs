//! The options that commands share.

use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Duration;

use anyhow::{Result, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use wedgecolor::{Ends, Family, MAX_COLORS, Model, Rule};

use crate::read::Format;
use crate::value::{Mark, Spelling};
use crate::write::{is_same_file, is_standard_input};

const READING: &str = "Reading";

/// The file to read, and how.
#[derive(Clone, Debug, clap::Args)]
pub struct Input {
    /// The table to read; `-` or none for standard input
    file: Option<PathBuf>,
    /// The file's format [default: by extension, else by content]
    #[arg(long, ignore_case = true, help_heading = READING)]
    format: Option<Format>,
    /// The coordinate columns, by name or by number from 1 [default: by their usual names]
    #[arg(long, value_name = "A,B[,C]", value_delimiter = ',', help_heading = READING)]
    pub columns: Vec<String>,
    /// Treat each group of rows on its own (BED, GTF and GFF3 always group by chromosome)
    #[arg(long, value_name = "COL[,COL]", value_delimiter = ',', help_heading = READING)]
    pub by: Vec<String>,
    /// Whether a row covers its start and end [default: half-open; inclusive in GTF and GFF3]
    #[arg(long, value_parser = one_of::<Ends>(Ends::ALL.iter().map(|ends| ends.name())), help_heading = READING)]
    pub ends: Option<Ends>,
    /// How dates are written: day-first, month-first, or a pattern such as '%d/%m/%y %H:%M'
    #[arg(long, value_name = "FORMAT", help_heading = READING)]
    date_format: Option<String>,
    /// The decimal mark [default: as the numbers show; point between commas]
    #[arg(long, value_name = "MARK", help_heading = READING)]
    decimal_mark: Option<Mark>,
    /// Pass rows with missing or bad values through, with an empty cell, and count them
    #[arg(long, help_heading = READING)]
    pub skip_invalid: bool,
}

impl Input {
    /// The file, or `None` for standard input.
    pub fn path(&self) -> Option<&Path> {
        named_file(&self.file)
    }

    /// Whether the rows come from this file, by name or through standard input.
    pub fn is_file(&self, path: &Path) -> bool {
        self.path().map_or_else(
            || is_standard_input(path),
            |input| is_same_file(input, path),
        )
    }

    /// Refuses to put a `result` that lacks the rows in the place of the input.
    pub fn protect_from(&self, result: &str, output: Option<&Path>) -> Result<()> {
        ensure!(
            !output.is_some_and(|path| self.is_file(path)),
            "the {result} would replace the input; give -o another name"
        );
        Ok(())
    }

    /// The format that `--format` or the file's name gives.
    pub fn stated_format(&self) -> Option<Format> {
        self.format.or_else(|| Format::from_path(self.path()?))
    }

    /// The same options for another file of the same format.
    pub fn for_file(&self, path: &Path) -> Input {
        Input {
            file: Some(path.into()),
            format: self.stated_format(),
            ..self.clone()
        }
    }

    /// How numbers and dates are written, as far as the options say.
    pub fn spelling(&self) -> Result<Spelling> {
        Spelling::new(self.decimal_mark, self.date_format.as_deref())
    }

    /// Refuses options that are wrong whatever the file holds.
    pub fn validate(&self, family: Family) -> Result<()> {
        let roles = family.columns();
        ensure!(
            self.columns.is_empty() || self.columns.len() == roles.len(),
            "this shape has the columns {0}, so --columns takes {1}, not {2}; correct it, or --shape and --points",
            roles.join(", "),
            roles.len(),
            self.columns.len()
        );
        let is_zero = |column: &String| column.trim() == "0";
        ensure!(
            !self.columns.iter().chain(&self.by).any(is_zero),
            "there is no column 0; columns are numbered from 1"
        );
        self.spelling().map(drop)
    }
}

/// What the rows are.
#[derive(Clone, Debug, clap::Args)]
pub struct Shape {
    /// The shape of the rows, or with --points of the ranges
    #[arg(long, default_value = "intervals", value_parser = shape())]
    shape: String,
    /// Rows are points, and the shapes are the ranges around them
    #[arg(long)]
    points: bool,
}

impl Shape {
    pub fn family(&self) -> Result<Family> {
        Ok(Family::from_shape(&self.shape, self.points)?)
    }
}

/// `--shape`, for the commands that know only intervals.
#[derive(Clone, Debug, clap::Args)]
pub struct IntervalsOnly {
    #[arg(long, hide = true, value_parser = ["intervals"])]
    shape: Option<String>,
}

/// `--shape`, for the commands about online play.
#[derive(Clone, Debug, clap::Args)]
pub struct OnlineShape {
    /// The rows are intervals, or points with respect to wedges
    #[arg(long, default_value = "intervals", value_parser = ["intervals", "wedges"])]
    shape: String,
}

impl OnlineShape {
    pub fn family(&self) -> Family {
        match self.shape.as_str() {
            "wedges" => Family::WedgePoints,
            _ => Family::Intervals,
        }
    }
}

/// The order of arrival.
#[derive(Clone, Debug, clap::Args)]
pub struct Order {
    /// Rows arrive in ascending order of this column; the output stays in file order
    #[arg(long, value_name = "COL", help_heading = READING)]
    order: Option<String>,
}

impl Order {
    pub fn column(&self) -> Option<&str> {
        self.order.as_deref()
    }
}

/// Where the result goes.
#[derive(Clone, Debug, clap::Args)]
pub struct Destination {
    /// Write to this file, compressed if it ends in .gz [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Destination {
    /// The file, or `None` for standard output.
    pub fn path(&self) -> Option<&Path> {
        named_file(&self.output)
    }
}

/// A path, unless it is `-`.
pub fn named_file(path: &Option<PathBuf>) -> Option<&Path> {
    path.as_deref().filter(|path| *path != Path::new("-"))
}

/// Parses one of the library's names, and lists them in the help.
pub fn one_of<T>(names: impl IntoIterator<Item = &'static str>) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err = wedgecolor::Error> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(names).try_map(|name| name.parse::<T>())
}

/// Parses `--model`.
pub fn model() -> impl TypedValueParser<Value = Model> {
    one_of(Model::ALL.iter().map(|model| model.name()))
}

/// Parses `--rule`. The rule for sorted starts has a flag of its own.
pub fn rule() -> impl TypedValueParser<Value = Rule> {
    let named = Rule::ALL.iter().filter(|&&rule| rule != Rule::Sorted);
    one_of(named.map(|rule| rule.name()))
}

/// Parses `--shape`.
fn shape() -> PossibleValuesParser {
    let shapes = Family::ALL.iter().filter(|family| !family.is_points());
    PossibleValuesParser::new(shapes.map(|family| family.shape()))
}

/// Parses `-c`.
pub fn colors(text: &str) -> Result<u32, String> {
    whole_number(text, 2, MAX_COLORS.into()).map(|colors| colors as u32)
}

/// Parses `-k`.
pub fn threshold(text: &str) -> Result<usize, String> {
    whole_number(text, 2, usize::MAX as u64).map(|threshold| threshold as usize)
}

/// Parses a length of time in seconds.
pub fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse::<f64>().ok().filter(|&seconds| seconds > 0.0);
    let seconds = seconds.ok_or("give a number of seconds above 0")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

/// Parses a whole number from `least` to `most`.
pub fn whole_number(text: &str, least: u64, most: u64) -> Result<u64, String> {
    match text.parse::<u128>() {
        Ok(number) if number > most.into() => Err(format!("the limit is {most}")),
        Ok(number) if number >= least.into() => Ok(number as u64),
        _ => Err(format!("give a whole number of at least {least}")),
    }
}
