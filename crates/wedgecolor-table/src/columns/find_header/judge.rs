//! What one line looks like, taken by itself.

use super::cut::Cut;
use crate::columns::match_names::{self, Miss};
use crate::columns::pick::{self, Picked};
use crate::columns::{Column, Layout, Needs, Settings};
use crate::values::{NoDuration, parse_duration};

/// Tells headers from rows by their coordinates.
pub struct Judge<'a> {
    pub settings: &'a Settings,
    pub roles: &'static [&'static str],
    /// Where the coordinates are without a header. Empty if the user gave names.
    places: Vec<usize>,
}

impl<'a> Judge<'a> {
    pub fn new(settings: &'a Settings, needs: &Needs) -> Judge<'a> {
        let roles = needs.family.columns();
        // Of a date and a time, the time counts.
        let place = |wanted: &String| {
            match_names::number(match_names::halves(&[], wanted).map_or(wanted, |(_, time)| time))
        };
        let mut places: Vec<_> = match &settings.columns[..] {
            [] => (0..roles.len())
                .filter(|&role| role != 1 || settings.duration.is_none())
                .map(Some)
                .collect(),
            chosen => chosen.iter().map(place).collect(),
        };
        if let Some(wanted) = &settings.duration {
            places.insert(1, match_names::number(wanted));
        }
        Judge {
            settings,
            roles,
            places: places
                .into_iter()
                .collect::<Option<_>>()
                .unwrap_or_default(),
        }
    }

    /// Whether the user gave the coordinates by number.
    pub fn by_number(&self) -> bool {
        !self.settings.columns.is_empty() && !self.places.is_empty()
    }

    fn is_value(&self, cut: &Cut, index: usize) -> bool {
        cut.cells
            .get(index)
            .is_some_and(|cell| self.settings.spelling.is_value(cell.as_bytes()))
    }

    fn is_word(&self, cut: &Cut, index: usize) -> bool {
        cut.cells
            .get(index)
            .is_some_and(|cell| !is_missing(cell) && !self.settings.missing.contains(cell))
            && !self.is_value(cut, index)
    }

    fn count_values(&self, cut: &Cut) -> usize {
        (0..cut.cells.len())
            .filter(|&index| self.is_value(cut, index))
            .count()
    }

    /// The columns of the coordinates, if the cells are taken as names.
    pub fn coordinates(&self, cut: &Cut) -> Result<Vec<Picked>, Miss> {
        pick::all(&cut.cells, self.roles, self.settings)
    }

    /// Whether the line names the coordinates, or the miss if it names one twice.
    pub fn is_header(&self, cut: &Cut) -> Result<bool, Miss> {
        match self.coordinates(cut) {
            Ok(found) => Ok(found.iter().all(|pick| self.is_word(cut, pick.index))),
            Err(Miss::Absent(_)) => Ok(false),
            Err(miss) => Err(miss),
        }
    }

    /// Whether the line is a row of a table without a header.
    pub fn is_row(&self, cut: &Cut) -> bool {
        let picks = self.places.iter().enumerate().map(|(role, &index)| Picked {
            is_duration: role == 1 && self.settings.duration.is_some(),
            ..Picked::at(index)
        });
        !self.places.is_empty() && self.has_values(cut, picks)
    }

    /// Whether the line is a row of the table with this header.
    pub fn is_row_under(&self, cut: &Cut, header: &Cut) -> bool {
        let fits = |picks: Vec<Picked>| {
            // With the header's number of cells, one value is enough: the others are its faults.
            cut.cells.len() == header.cells.len()
                && picks.iter().any(|pick| self.is_value(cut, pick.index))
                || self.has_values(cut, picks.into_iter())
        };
        cut.separator == header.separator && self.coordinates(header).is_ok_and(fits)
    }

    /// Whether the line has a value for each coordinate. An end may be empty.
    fn has_values(&self, cut: &Cut, picks: impl Iterator<Item = Picked>) -> bool {
        self.roles.iter().zip(picks).all(|(&role, pick)| {
            let may_end = |cell: &String| {
                cell.is_empty()
                    || self.settings.missing.contains(cell)
                    || pick.is_duration && parse_duration(cell, None) != Err(NoDuration::Unreadable)
            };
            self.is_value(cut, pick.index)
                || role == "end" && cut.cells.get(pick.index).is_some_and(may_end)
        })
    }

    /// Whether the line has a value where the rows of an earlier file have a coordinate.
    pub fn continues(&self, cut: &Cut, earlier: &Layout) -> bool {
        let has_value =
            |column: &Column| matches!(column, Column::At(index) if self.is_value(cut, *index));
        earlier.coordinates.iter().any(has_value)
    }

    /// Whether the line has enough values for a row of some table, wherever they are.
    pub fn is_stray_row(&self, cut: &Cut) -> bool {
        self.count_values(cut) >= self.roles.len()
    }

    /// Whether the line could be a row with a fault in it.
    pub fn may_be_row(&self, cut: &Cut) -> bool {
        self.places.iter().any(|&index| self.is_value(cut, index)) || self.is_stray_row(cut)
    }

    /// Whether a line that may be a row is meant as one of this table.
    pub fn is_faulty_row(&self, cut: &Cut) -> bool {
        let is_meant = |&first: &usize| self.by_number() || !self.is_word(cut, first);
        self.places.iter().all(|&index| index < cut.cells.len())
            && self.places.first().is_some_and(is_meant)
    }

    /// Whether the line has all the columns that the user numbered, and a value in one.
    pub fn has_numbered_value(&self, cut: &Cut) -> bool {
        self.by_number()
            && self.is_faulty_row(cut)
            && self.places.iter().any(|&index| self.is_value(cut, index))
    }

    /// Whether the line could be a header, had it the right names.
    pub fn may_be_header(&self, cut: &Cut) -> bool {
        let words = (0..cut.cells.len())
            .filter(|&index| self.is_word(cut, index))
            .count();
        let enough =
            words >= self.roles.len() || words == cut.cells.len() && self.places.is_empty();
        enough && self.count_values(cut) == 0
    }
}

/// Whether a cell says that its value is missing.
fn is_missing(cell: &str) -> bool {
    ["", "na", "n/a", "nan", "null", "none"]
        .iter()
        .any(|word| cell.eq_ignore_ascii_case(word))
}
