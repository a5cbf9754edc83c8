//! What one line looks like, taken by itself.

use super::cut::Cut;
use crate::columns::match_names::{self, Miss};
use crate::columns::{Column, Layout, Needs, Settings};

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
        let places = match &settings.columns[..] {
            [] => Some((0..roles.len()).collect()),
            chosen => chosen
                .iter()
                .map(|wanted| match_names::number(wanted))
                .collect(),
        };
        Judge {
            settings,
            roles,
            places: places.unwrap_or_default(),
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
        cut.cells.get(index).is_some_and(|cell| !is_missing(cell)) && !self.is_value(cut, index)
    }

    fn count_values(&self, cut: &Cut) -> usize {
        (0..cut.cells.len())
            .filter(|&index| self.is_value(cut, index))
            .count()
    }

    /// The columns of the coordinates, if the cells are taken as names.
    pub fn coordinates(&self, cut: &Cut) -> Result<Vec<usize>, Miss> {
        match_names::coordinates(&cut.cells, self.roles, &self.settings.columns)
    }

    /// Whether the line names the coordinates, or the miss if it names one twice.
    pub fn is_header(&self, cut: &Cut) -> Result<bool, Miss> {
        match self.coordinates(cut) {
            Ok(found) => Ok(found.iter().all(|&index| self.is_word(cut, index))),
            Err(Miss::Absent(_)) => Ok(false),
            Err(miss) => Err(miss),
        }
    }

    /// Whether the line has a value in the place of each coordinate. An end may be empty.
    pub fn is_row(&self, cut: &Cut) -> bool {
        let fits = |(role, &index): (&&str, &usize)| {
            self.is_value(cut, index)
                || *role == "end" && cut.cells.get(index).is_some_and(String::is_empty)
        };
        !self.places.is_empty() && self.roles.iter().zip(&self.places).all(fits)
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
