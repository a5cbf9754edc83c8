//! The options that say which file to read, and how.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use wedgecolor::{Ends, Family};
use wedgecolor_table::{
    Format, Mark, Needs, Settings, Spelling, Table, Unit, is_same_file, is_standard_input,
};

use crate::options::{READING, named_file, one_of};

/// The file to read, and how.
#[derive(Clone, Debug, clap::Args)]
pub struct Input {
    /// The table to read; `-` or none for standard input
    file: Option<PathBuf>,
    /// The file's format [default: by extension, else by content]
    #[arg(long, value_parser = format(), ignore_case = true, help_heading = READING)]
    format: Option<Format>,
    /// The coordinate columns, by name or by number from 1; DATE+TIME joins two [default: by their usual names]
    #[arg(long, value_name = "A,B[,C]", value_delimiter = ',', help_heading = READING)]
    pub columns: Vec<String>,
    /// The end is the start plus this column [default: one named like a duration, if none is an end]
    #[arg(long, value_name = "COL", help_heading = READING)]
    duration: Option<String>,
    /// The unit of durations like 90, and of the first part of 1:30: ns, us, ms, s, min, h, d or w
    #[arg(long, value_name = "U", value_parser = unit, help_heading = READING)]
    duration_unit: Option<Unit>,
    /// An end with the date of its start and an earlier time is on the next day
    #[arg(long, help_heading = READING)]
    overnight: bool,
    /// Cells with this text count as empty; an empty end means that the row goes on
    #[arg(long, value_name = "TEXT[,TEXT]", value_delimiter = ',', allow_hyphen_values = true, help_heading = READING)]
    missing: Vec<String>,
    /// Treat each group of rows on its own (chromosomes are always kept apart)
    #[arg(long, value_name = "COL[,COL]", value_delimiter = ',', help_heading = READING)]
    pub by: Vec<String>,
    /// Whether a row covers its start and end [default: half-open; inclusive in GTF and GFF3]
    #[arg(long, value_parser = one_of::<Ends>(Ends::ALL.iter().map(|ends| ends.name())), help_heading = READING)]
    pub ends: Option<Ends>,
    /// How dates are written: day-first, month-first, or a pattern such as '%d/%m/%y %H:%M'
    #[arg(long, value_name = "FORMAT", help_heading = READING)]
    date_format: Option<String>,
    /// The decimal mark [default: as the numbers show; point between commas]
    #[arg(long, value_name = "MARK", value_parser = mark(), help_heading = READING)]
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

    /// Reads the whole input.
    pub fn load(&self, needs: &Needs) -> Result<Table> {
        Ok(Table::load(&self.settings(needs.family)?, needs)?)
    }

    /// How numbers and dates are written, as far as the options say.
    pub fn spelling(&self) -> Result<Spelling> {
        Ok(Spelling::new(
            self.decimal_mark,
            self.date_format.as_deref(),
        )?)
    }

    /// The options as the reader takes them, unless they are wrong whatever the file holds.
    pub fn settings(&self, family: Family) -> Result<Settings> {
        let is_about_ends =
            self.duration.is_some() || self.duration_unit.is_some() || self.overnight;
        ensure!(
            family.has_ends() || !is_about_ends,
            "--duration, --duration-unit and --overnight are for rows with a start and an end; leave them out"
        );
        let is_zero = |column: &String| column.trim() == "0";
        ensure!(
            !self
                .columns
                .iter()
                .chain(&self.by)
                .chain(&self.duration)
                .any(is_zero),
            "there is no column 0; columns are numbered from 1"
        );
        let mut settings = Settings {
            file: self.path().map(PathBuf::from),
            format: self.format,
            columns: self.columns.clone(),
            duration: self.duration.clone(),
            duration_unit: self.duration_unit,
            overnight: self.overnight,
            missing: self.missing.clone(),
            by: self.by.clone(),
            ends: self.ends,
            spelling: self.spelling()?,
            skip_invalid: self.skip_invalid,
            first_release_defaults: false,
        };
        // The duration may stand in the place of the end as well.
        if self.duration.is_some()
            && self.columns.len() == family.columns().len()
            && self.columns.get(1) == self.duration.as_ref()
        {
            settings.columns.remove(1);
        }
        let (roles, given) = (
            settings.open_roles(family.columns()),
            settings.columns.len(),
        );
        let (subject, other) = match self.duration {
            Some(_) => ("with --duration this shape", "leave out --duration"),
            None if family.has_ends() && given + 1 == roles.len() => {
                ("this shape", "add --duration COL")
            }
            None => ("this shape", "--shape and --points"),
        };
        ensure!(
            given == 0 || given == roles.len(),
            "{subject} has the columns {}, so --columns takes {}, not {given}; correct it, or {other}",
            roles.join(", "),
            roles.len()
        );
        Ok(settings)
    }
}

fn format() -> impl TypedValueParser<Value = Format> {
    let value =
        |format: &Format| PossibleValue::new(format.names()[0]).aliases(&format.names()[1..]);
    PossibleValuesParser::new(Format::ALL.iter().map(value)).try_map(|name| {
        let is_it = |format: &Format| format.names().contains(&&*name.to_lowercase());
        Format::ALL
            .iter()
            .copied()
            .find(is_it)
            .ok_or("no such format")
    })
}

fn mark() -> impl TypedValueParser<Value = Mark> {
    let point = PossibleValue::new("point").alias(".").help("1,250.5");
    let comma = PossibleValue::new("comma").alias(",").help("1.250,5");
    PossibleValuesParser::new([point, comma]).map(|name| match &*name {
        "point" | "." => Mark::Point,
        _ => Mark::Comma,
    })
}

fn unit(word: &str) -> Result<Unit, &'static str> {
    Unit::from_word(word).ok_or("give ns, us, ms, s, min, h, d or w")
}
