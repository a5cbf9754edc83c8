//! The colorer's side of a duel.

mod process;
mod program;
mod sweeper;

use wedgecolor::online::Stream;
use wedgecolor::{Color, Ends, Family, Model, Request};

pub(crate) use program::Program;

use crate::duel::{Handle, Sheet};
use crate::{Error, Foul};

pub(crate) trait Player {
    /// The answer to the last row of the sheet.
    fn answer(&mut self, sheet: &Sheet, row: usize) -> Result<Answer, Error>;

    /// Whether it sees only the order of the coordinates, through [`Handle`].
    fn only_compares(&self) -> bool {
        false
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Answer {
    /// The color of the new row.
    Color(Color),
    /// Rows and their colors, under the semi-online model.
    Pairs(Vec<(usize, Color)>),
}

/// One of the core's rules.
pub(crate) struct BuiltIn(Stream<Handle>);

impl BuiltIn {
    pub(crate) fn new(family: Family, request: &Request) -> Result<Self, Error> {
        Ok(Self(Stream::new(family, Ends::HalfOpen, request)?))
    }
}

impl Player for BuiltIn {
    fn answer(&mut self, sheet: &Sheet, row: usize) -> Result<Answer, Error> {
        Ok(Answer::Color(self.0.add(&sheet.handles(row))?))
    }

    fn only_compares(&self) -> bool {
        true
    }
}

/// A function from a row's coordinates to its color.
pub(crate) struct Custom<F>(pub(crate) F);

impl<F: FnMut([i64; 2]) -> Result<Color, wedgecolor::Error>> Player for Custom<F> {
    fn answer(&mut self, sheet: &Sheet, row: usize) -> Result<Answer, Error> {
        Ok(Answer::Color(self.0(sheet.values(row))?))
    }
}

/// A function from a row's number and coordinates to the rows that it colors, under a model.
pub(crate) struct Function<F>(pub(crate) F, pub(crate) Model);

impl<F: FnMut(usize, [i64; 2]) -> Result<Vec<(usize, Color)>, Error>> Player for Function<F> {
    fn answer(&mut self, sheet: &Sheet, row: usize) -> Result<Answer, Error> {
        let pairs = self.0(row, sheet.values(row))?;
        if self.1 == Model::Online && pairs.is_empty() {
            let foul = Foul::unreadable("", "online, each row needs its color at once");
            return Err(Error::Opponent {
                row: Some(row),
                foul,
            });
        }
        Ok(Answer::Pairs(pairs))
    }
}
