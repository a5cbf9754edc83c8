//! What gives the rows of a stream their labels.

use wedgecolor::Color;

use super::blocks::Block;
use crate::columns::Layout;
use crate::message::{Error, Fault, Remedy, Result};
use crate::records::Record;
use crate::rows::Parser;
use crate::values::{Decimal, Kind};

/// An online algorithm. The same rows must always get the same labels, since resuming replays them.
pub trait Labeler {
    /// The label of the next valid row, or [`NO_COLOR`](wedgecolor::NO_COLOR) for none. An error
    /// stops the run before this row.
    fn label(&mut self, row: &Arrival<'_>) -> Result<Color>;
}

/// A valid row of a stream.
#[derive(Debug)]
pub struct Arrival<'a> {
    /// Its group. Groups are numbered from 0 in order of appearance.
    pub group: usize,
    /// Its coordinates, with ends as [`Layout::ends_as_read`] says.
    pub coordinates: &'a [Decimal],
    /// The layout of its file.
    pub layout: &'a Layout,
    pub(super) parser: &'a Parser<'a>,
    pub(super) block: &'a Block<'a>,
    pub(super) record: &'a Record<'a>,
}

impl Arrival<'_> {
    /// What the first coordinate stands for, unless all values so far are infinite.
    pub fn kind(&self) -> Option<Kind> {
        self.parser.conventions.kinds[0]
    }

    /// An [`Error::Invalid`] that quotes a coordinate's cell, with its place, before `message`.
    pub fn blame(&self, coordinate: usize, message: &str) -> Error {
        let column = &self.layout.coordinates[coordinate];
        self.block
            .locate(
                &self
                    .parser
                    .fault(self.record, column, Remedy::Nothing, message),
            )
            .into()
    }

    /// An [`Error::Refused`] with the row's place.
    pub fn refuse(&self, message: &str) -> Error {
        Error::Refused(
            self.block
                .locate(&Fault::new(self.record.offset, Remedy::Nothing, message)),
        )
    }
}
