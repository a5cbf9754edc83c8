//! When each row of a panel arrives and gets its color.

use std::collections::HashMap;

use wedgecolor::{Color, NO_COLOR};

use crate::Plot;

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
    pub fn new(plot: &Plot, rows: &'a [usize]) -> Self {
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
