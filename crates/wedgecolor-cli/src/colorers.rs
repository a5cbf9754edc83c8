//! One online colorer for each group of a stream.

use wedgecolor::online::Stream;
use wedgecolor::{Color, Error, Load, Request};
use wedgecolor_table::{Arrival, Decimal, Labeler};

use crate::explain::would_break;

/// The state of an online coloring.
#[derive(Debug)]
pub struct Colorers {
    request: Request,
    streams: Vec<Stream<Decimal>>,
    /// The number of rows of each color.
    pub counts: Vec<usize>,
}

impl Colorers {
    pub fn new(request: Request) -> Colorers {
        Colorers {
            request,
            streams: Vec::new(),
            counts: Vec::new(),
        }
    }

    /// A threshold that all groups meet.
    pub fn threshold(&self) -> usize {
        self.streams
            .iter()
            .map(Stream::threshold)
            .max()
            .or(self.request.threshold)
            .unwrap_or(2)
    }

    /// The load of all groups, if they are balanced.
    pub fn load(&self) -> Option<Load> {
        let colors = self.counts.iter().filter(|&&rows| rows > 0).count();
        let loads = self.streams.iter().filter_map(Stream::load);
        self.request.balance.then(|| Load::of_groups(loads, colors))
    }
}

impl Labeler for Colorers {
    fn label(&mut self, row: &Arrival) -> wedgecolor_table::Result<Color> {
        if row.group == self.streams.len() {
            let (family, ends) = (row.layout.family, row.layout.ends_as_read());
            self.streams.push(Stream::new(family, ends, &self.request)?);
        }
        let color = self.streams[row.group]
            .add(row.coordinates)
            .map_err(|error| explain(error, row, &self.request))?;
        self.counts
            .resize(self.counts.len().max(color as usize + 1), 0);
        self.counts[color as usize] += 1;
        Ok(color)
    }
}

fn explain(error: Error, row: &Arrival, request: &Request) -> wedgecolor_table::Error {
    match error {
        Error::Unsorted { .. } => row.blame(
            0,
            "is less than the start before it in its group; sort the rows by start, or leave out --sorted",
        ),
        Error::WouldBreak { threshold, .. } => row.refuse(&would_break(threshold, request)),
        other => other.into(),
    }
}
