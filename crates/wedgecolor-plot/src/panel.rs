//! The rows of one panel, in their order of arrival.
//!
//! Time within a panel is counted in *steps*: at step s, the first s of its marks have arrived.

use wedgecolor::{Color, NO_COLOR};

use crate::arrivals::Arrivals;
use crate::violation::Violation;
use crate::{Error, Plot};

/// A row that is shown.
#[derive(Debug)]
pub(crate) struct Mark {
    pub row: usize,
    /// The step at which it arrives.
    pub step: usize,
    /// The color that it has at the last step.
    pub color: Color,
    /// The step at which it gets that color.
    pub colored: usize,
}

impl Mark {
    pub fn color_at(&self, step: usize) -> Color {
        // A mark that is yet to arrive is drawn as it will first look.
        if self.colored <= step.max(self.step) {
            self.color
        } else {
            NO_COLOR
        }
    }
}

#[derive(Debug)]
pub(crate) struct Panel<'a> {
    pub name: &'a str,
    pub marks: Vec<Mark>,
    /// How many of the panel's rows are outside the window.
    pub hidden: usize,
    pub violation: Option<Violation>,
}

impl<'a> Panel<'a> {
    pub fn new(plot: &Plot, name: &'a str, rows: &[usize]) -> Result<Self, Error> {
        let arrivals = Arrivals::new(plot, rows);
        let shown = rows.iter().enumerate().filter(|&(_, &row)| plot.shows(row));
        let marks: Vec<Mark> = shown
            .map(|(index, &row)| Mark {
                row,
                step: arrivals.steps[index],
                color: arrivals.colors[index],
                colored: arrivals.steps[arrivals.colored_by(index)],
            })
            .collect();
        Ok(Self {
            name,
            hidden: rows.len() - marks.len(),
            marks,
            violation: Violation::find(plot, &arrivals)?,
        })
    }

    /// The violation, if the picture can show it.
    pub fn highlight(&self) -> Option<&Violation> {
        self.violation
            .as_ref()
            .filter(|violation| violation.visible)
    }

    /// The step that the still picture shows: that of the violation, or else the last.
    pub fn moment(&self) -> usize {
        self.highlight()
            .map_or(self.marks.len(), |violation| violation.step)
    }

    /// The marks that have arrived by the [moment](Self::moment).
    pub fn arrived(&self) -> &[Mark] {
        &self.marks[..self.moment()]
    }
}
