//! What the user says about a file, and what a command needs from it.

use std::path::{Path, PathBuf};

use wedgecolor::{Ends, Family};

use crate::formats::Format;
use crate::values::{Spelling, Unit};

/// The file to read, and how. What is left out is found from the file.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// The file, or `None` for standard input.
    pub file: Option<PathBuf>,
    /// The format.
    pub format: Option<Format>,
    /// The coordinate columns by name or by number from 1: one for each coordinate that
    /// `duration` leaves open, or none. `A+B` is a date and a time.
    pub columns: Vec<String>,
    /// The column to add to the start, for a shape with ends.
    pub duration: Option<String>,
    /// The unit of durations that do not give their own.
    pub duration_unit: Option<Unit>,
    /// Whether an end with the date of its start and an earlier time is on the next day.
    pub overnight: bool,
    /// The texts that count as empty cells.
    pub missing: Vec<String>,
    /// The columns that make a group.
    pub by: Vec<String>,
    /// Whether a row covers its start and end.
    pub ends: Option<Ends>,
    /// How numbers and dates are written.
    pub spelling: Spelling,
    /// Whether invalid rows pass through without a label.
    pub skip_invalid: bool,
    /// Whether to read as version 0.1.0 did, which some stored streams need: no column is taken
    /// for the day or the chromosome, `#` lines at the top are comments, and the names of groups in
    /// GFF3 are not decoded.
    pub first_release_defaults: bool,
}

impl Settings {
    /// The format that is set, or that the file's name gives.
    pub(crate) fn stated_format(&self) -> Option<Format> {
        self.format
            .or_else(|| Format::from_path(self.file.as_ref()?))
    }

    /// The coordinates that `duration` does not stand for.
    pub fn open_roles<'r>(&self, roles: &[&'r str]) -> Vec<&'r str> {
        roles
            .iter()
            .copied()
            .filter(|&role| role != "end" || self.duration.is_none())
            .collect()
    }

    /// The same settings for another file of the same format.
    pub(crate) fn for_file(&self, path: &Path) -> Settings {
        Settings {
            file: Some(path.into()),
            format: self.stated_format(),
            ..self.clone()
        }
    }
}

/// What a command does with the column of labels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Labels {
    /// It neither reads nor adds one.
    Ignore,
    /// It adds one, by default under this name.
    Add(&'static str),
    /// It reads the one that the file must have.
    Read,
    /// It reads the one that the file may have.
    ReadIfPresent,
}

/// What a command needs from its input.
#[derive(Clone, Copy, Debug)]
pub struct Needs<'a> {
    /// What the rows are.
    pub family: Family,
    /// What becomes of the labels.
    pub labels: Labels,
    /// The name or number that the user gave to the column of labels.
    pub color_column: Option<&'a str>,
    /// Whether `colored_at` goes with the labels.
    pub colored_at: bool,
    /// The column that gives the order of arrival.
    pub order: Option<&'a str>,
    /// The column whose values are [`Table::preferences`](crate::Table::preferences).
    pub prefer: Option<&'a str>,
    /// Whether rows are answered as they arrive.
    pub online: bool,
}

impl Needs<'_> {
    /// The coordinates and groups, and the labels as given.
    pub fn new(family: Family, labels: Labels) -> Self {
        Needs {
            family,
            labels,
            color_column: None,
            colored_at: false,
            order: None,
            prefer: None,
            online: false,
        }
    }
}
