//! The options that commands share.

use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Duration;

use anyhow::Result;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use wedgecolor::{Family, MAX_COLORS, Model, Property, Rule};

pub const READING: &str = "Reading";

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

/// What each range must hold, if it is more than two colors.
#[derive(Clone, Debug, clap::Args)]
pub struct Strength {
    /// Any spot has J colors, or as many as it has rows, so it survives the loss of J - 1 [default: 2]
    ///
    /// With `all`, no two rows of a spot share a color: check and plot find a double booking, and
    /// lanes avoids one.
    #[arg(long, value_name = "J", value_parser = distinct)]
    distinct: Option<Property>,
    /// Any spot with rows has a color that occurs just once there, like a clear radio channel
    #[arg(long, conflicts_with_all = ["distinct", "threshold"])]
    conflict_free: bool,
}

impl Strength {
    /// The property, if the options name one.
    pub fn property(&self) -> Option<Property> {
        self.distinct
            .or(self.conflict_free.then_some(Property::ConflictFree))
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
    /// Write to this file, compressed if it ends in .gz or .bgz [default: standard output]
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

/// Parses `--distinct`.
pub fn distinct(text: &str) -> Result<Property, String> {
    match text {
        "all" => Ok(Property::AllDistinct),
        _ => colors(text)
            .map(Property::Distinct)
            .map_err(|error| error + ", or all"),
    }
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
