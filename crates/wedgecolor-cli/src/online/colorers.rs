//! One online colorer for each group.

use wedgecolor::online::Stream;
use wedgecolor::{Color, Error, Request};

use crate::read::{Interner, Layout};
use crate::summary::Intake;
use crate::value::Decimal;

/// The state of an online run.
#[derive(Debug)]
pub struct Colorers {
    request: Request,
    names: Interner,
    streams: Vec<Stream<Decimal>>,
    /// The number of rows of each color.
    pub counts: Vec<usize>,
    pub(super) skipped: usize,
}

impl Colorers {
    pub(super) fn new(request: Request) -> Colorers {
        Colorers {
            request,
            names: Interner::default(),
            streams: Vec::new(),
            counts: Vec::new(),
            skipped: 0,
        }
    }

    pub(super) fn add(
        &mut self,
        layout: &Layout,
        group: &[u8],
        coordinates: &[Decimal],
    ) -> Result<Color, Error> {
        let group = self.names.id(group) as usize;
        if group == self.streams.len() {
            self.streams.push(Stream::new(
                layout.family,
                layout.ends_as_read(),
                &self.request,
            )?);
        }
        let color = self.streams[group].add(coordinates)?;
        self.counts
            .resize(self.counts.len().max(color as usize + 1), 0);
        self.counts[color as usize] += 1;
        Ok(color)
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

    pub(super) fn intake(&self, caveat: Option<String>, grouped: bool) -> Intake {
        let groups = if grouped { self.streams.len() } else { 1 };
        Intake {
            rows: self.counts.iter().sum(),
            groups,
            skipped: self.skipped,
            caveat,
        }
    }
}
