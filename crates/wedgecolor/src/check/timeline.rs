//! When each row arrives, and when it gets its color.

use super::ranks::inward_ranks;
use crate::order::ascending;
use crate::{Color, Error, Model, NO_COLOR, Rows};

/// Later than every time.
pub(super) const NEVER: u32 = u32::MAX;

/// Times are below the number of rows. Ranges are looked at only after all that happens at one time.
pub(super) enum Timeline<'a> {
    /// Everything happens at time 0.
    Whole,
    /// Row i arrives at time i with its color.
    Prefixes,
    /// Row i arrives at time i, and gets its color at this time.
    Delayed(&'a [u32]),
    /// Each row arrives at this time with its color.
    Given(Vec<u32>),
}

/// What happens at one time.
pub(super) struct Moment<'a> {
    pub(super) time: u32,
    pub(super) arrived: &'a [u32],
    pub(super) colored: &'a [u32],
}

impl<'a> Timeline<'a> {
    pub(super) fn new<R: Rows + ?Sized>(
        rows: &R,
        labels: &[Color],
        model: Model,
        colored_at: Option<&'a [u32]>,
    ) -> Result<Self, Error> {
        let family = rows.family();
        // A range takes in all rows up to some rank in the last coordinate, as a prefix does in
        // time.
        if family.default_model() == Model::Offline {
            return Ok(Self::Given(inward_ranks(rows, family.columns().len() - 1)));
        }
        let Some(colored_at) = colored_at else {
            return Ok(if model == Model::Offline {
                Self::Whole
            } else {
                Self::Prefixes
            });
        };
        let in_time = |row: usize| (row..labels.len()).contains(&(colored_at[row] as usize));
        match (0..labels.len()).find(|&row| labels[row] != NO_COLOR && !in_time(row)) {
            Some(row) => Err(Error::BadColoredAt { row }),
            None => Ok(Self::Delayed(colored_at)),
        }
    }

    #[inline]
    pub(super) fn arrival(&self, row: usize) -> u32 {
        match self {
            Self::Whole => 0,
            Self::Prefixes | Self::Delayed(_) => row as u32,
            Self::Given(times) => times[row],
        }
    }

    /// The time at which a row with a label gets it.
    #[inline]
    pub(super) fn coloring(&self, row: usize) -> u32 {
        match self {
            Self::Delayed(times) => times[row],
            _ => self.arrival(row),
        }
    }

    /// All rows, in the order in which they get their colors.
    pub(super) fn by_coloring(&self, rows: usize) -> Vec<u32> {
        match self {
            Self::Whole | Self::Prefixes => (0..rows as u32).collect(),
            Self::Delayed(_) | Self::Given(_) => ascending(rows, |row| self.coloring(row)),
        }
    }

    /// Shows `visit` each time at which a row arrives, in order.
    pub(super) fn replay(&self, labels: &[Color], mut visit: impl FnMut(Moment<'_>)) {
        let mut colorings = self.by_coloring(labels.len());
        let arrivals = match self {
            Self::Delayed(_) => (0..labels.len() as u32).collect(),
            _ => colorings.clone(),
        };
        colorings.retain(|&row| labels[row as usize] != NO_COLOR);
        let mut colorings = &colorings[..];
        for arrived in
            arrivals.chunk_by(|&a, &b| self.arrival(a as usize) == self.arrival(b as usize))
        {
            let time = self.arrival(arrived[0] as usize);
            // Each color comes with some arrival, so those that are due are at the front.
            let due = colorings
                .iter()
                .take_while(|&&row| self.coloring(row as usize) == time)
                .count();
            let (colored, later) = colorings.split_at(due);
            visit(Moment {
                time,
                arrived,
                colored,
            });
            colorings = later;
        }
    }
}
