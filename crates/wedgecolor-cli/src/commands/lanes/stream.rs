//! `--model online`

use wedgecolor::{Color, LaneOptions, NO_COLOR, OnlineLanes};
use wedgecolor_table::{Arrival, Decimal, Error, Labeler, Result};

use super::gap::Gap;

/// The lanes of each group of a stream.
#[derive(Debug)]
pub struct Streams {
    options: LaneOptions<Decimal>,
    gap: Option<Gap>,
    groups: Vec<OnlineLanes<Decimal>>,
    /// The number of rows that got no lane.
    pub left_out: usize,
}

impl Streams {
    pub fn new(mut options: LaneOptions<Decimal>, gap: Option<Gap>) -> Streams {
        if let Some(Gap { size, .. }) = gap {
            options =
                options.with_gap(move |end| end.is_finite().then(|| end.checked_add(size))?);
        }
        Streams {
            options,
            gap,
            groups: Vec::new(),
            left_out: 0,
        }
    }

    /// The most lanes in any group.
    pub fn lanes(&self) -> usize {
        let lanes = self.groups.iter().map(OnlineLanes::n_lanes);
        lanes.max().unwrap_or(0)
    }

    /// The greatest depth in any group.
    pub fn depth(&self) -> usize {
        let depths = self.groups.iter().map(OnlineLanes::depth);
        depths.max().unwrap_or(0)
    }
}

impl Labeler for Streams {
    fn label(&mut self, row: &Arrival) -> Result<Color> {
        let (start, end) = (row.coordinates[0], row.coordinates[1]);
        if let (Some(gap), Some(kind)) = (self.gap, row.kind()) {
            let fits = gap.fits(kind);
            fits.map_err(|error| Error::invalid(error.to_string()))?;
            if end.is_finite() && end.checked_add(gap.size).is_none() {
                let message = "plus the gap has too many digits for a stream; round them, or leave out --model online";
                return Err(row.blame(1, message));
            }
        }
        if row.group == self.groups.len() {
            let lanes = OnlineLanes::with_options(&self.options, row.layout.ends_as_read())?;
            self.groups.push(lanes);
        }
        let lane = self.groups[row.group].add(start, end)?;
        self.left_out += usize::from(lane == NO_COLOR);
        Ok(lane)
    }
}
