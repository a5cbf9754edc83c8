//! One online colorer for each group of a stream.

use wedgecolor::online::Stream;
use wedgecolor::{Color, Error, Request};
use wedgecolor_table::{Arrival, Decimal, Labeler};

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
}

impl Labeler for Colorers {
    fn label(&mut self, row: &Arrival) -> wedgecolor_table::Result<Color> {
        if row.group == self.streams.len() {
            let (family, ends) = (row.layout.family, row.layout.ends_as_read());
            self.streams.push(Stream::new(family, ends, &self.request)?);
        }
        let color = self.streams[row.group]
            .add(row.coordinates)
            .map_err(|error| explain(error, row))?;
        self.counts
            .resize(self.counts.len().max(color as usize + 1), 0);
        self.counts[color as usize] += 1;
        Ok(color)
    }
}

fn explain(error: Error, row: &Arrival) -> wedgecolor_table::Error {
    match error {
        Error::Unsorted { .. } => row.blame(
            0,
            "is less than the start before it in its group; sort the rows by start, or leave out --sorted",
        ),
        Error::WouldBreak { threshold, .. } => row.refuse(&format!(
            "this row would make a range of {threshold} rows with one color, so the run stops before it; \
             give more colors or a higher threshold, or leave out -c to add colors as needed"
        )),
        other => other.into(),
    }
}
