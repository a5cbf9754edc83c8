//! The rows of one panel, in their order of arrival.
//!
//! Time within a panel is counted in *steps*: at step s, the first s of its marks have arrived.

use std::collections::HashMap;

use wedgecolor::{Color, NO_COLOR};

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

/// All rows of a panel, shown or not, as a table of its own.
pub(crate) struct Arrivals<'a> {
    pub rows: &'a [usize],
    /// The step that the panel is at once each row has arrived.
    pub steps: Vec<usize>,
    pub colors: Vec<Color>,
    /// As indices into `rows`.
    pub colored_at: Option<Vec<u32>>,
}

impl<'a> Arrivals<'a> {
    fn new(plot: &Plot, rows: &'a [usize]) -> Self {
        let steps = rows.iter().scan(0, |step, &row| {
            *step += usize::from(plot.shows(row));
            Some(*step)
        });
        let mut colors: Vec<Color> = rows.iter().map(|&row| plot.color(row)).collect();
        let colored_at = plot.colored_at.map(|colored_at| {
            let indices: HashMap<usize, u32> = rows.iter().copied().zip(0..).collect();
            let local = |&row: &usize| indices.get(&(colored_at[row] as usize)).copied();
            rows.iter()
                .map(|row| local(row).unwrap_or(NO_COLOR))
                .collect::<Vec<_>>()
        });
        // A row whose color comes with a row beyond the panel is still waiting for it.
        for (color, &at) in colors.iter_mut().zip(colored_at.iter().flatten()) {
            if at == NO_COLOR {
                *color = NO_COLOR;
            }
        }
        Self {
            rows,
            steps: steps.collect(),
            colors,
            colored_at,
        }
    }

    /// The index of the row whose arrival settles how the row at `index` looks.
    pub fn colored_by(&self, index: usize) -> usize {
        match &self.colored_at {
            Some(colored_at) if colored_at[index] != NO_COLOR => colored_at[index] as usize,
            _ => index,
        }
    }
}
