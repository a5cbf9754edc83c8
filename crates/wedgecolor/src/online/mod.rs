//! Coloring each row for good as it arrives.
//!
//! For intervals and wedges no fixed colors keep a fixed threshold forever, so one of the two must
//! grow. [`Rule::Bounded`] gives:
//!
//! | request | guarantee on n rows | source |
//! | --- | --- | --- |
//! | 2 colors | threshold k while n ≤ 2k − 2; the best possible | the remark before Theorem 3 |
//! | 3 colors | threshold k while n ≤ k² − 1; the best possible for wedges | Theorem 3 |
//! | c ≥ 4 colors | threshold O(1 + log n / c) | Theorem 5 |
//! | threshold k | O(1 + log n / k) colors | Theorem 8 |
//!
//! On intervals, [`Rule::Runs`] makes 3 colors last for about 1.5^k rows.
//! Points on a line need only 3 colors for threshold 2. Under every [`Rule`], a row takes O(log n)
//! amortized time in any order of arrival.
//!
//! ```
//! use wedgecolor::online::Online;
//! use wedgecolor::{Interval, Request};
//!
//! let mut racks = Online::new(&Request::new().with_threshold(2))?;
//! let first = racks.add(Interval::new(3, 9)?)?;
//! let second = racks.add(Interval::new(5, 12)?)?;
//! assert_ne!(first, second);
//! # Ok::<(), wedgecolor::Error>(())
//! ```

mod balanced;
mod bounded;
mod exact;
mod greedy;
mod intervals;
mod kernel;
mod line;
mod planar;
mod proved;
mod run;
mod runs;
mod sorted;
mod staircase;
mod stream;

use std::marker::PhantomData;

pub(crate) use bounded::{Preference, Strategy};
pub(crate) use kernel::Kernel;
pub(crate) use planar::Recipe;
pub(crate) use run::run;
pub(crate) use sorted::EarliestEnd;
pub use stream::Stream;

#[cfg(doc)]
use crate::Rule;
use crate::{Color, Coloring, Ends, Error, Load, Model, Request, Rows, Shape};

/// Anything that colors shapes one at a time. Implement it to try a rule of your own.
pub trait Colorer<S> {
    /// The color of the next row.
    ///
    /// # Errors
    ///
    /// If the colorer refuses the row.
    fn add(&mut self, shape: S) -> Result<Color, Error>;
}

/// An online colorer for shapes of one type. [`Stream`] is the same for a family that is chosen at
/// run time.
#[derive(Clone, Debug)]
pub struct Online<S: Shape> {
    stream: Stream<S::Coordinate>,
    shape: PhantomData<fn(S)>,
}

impl<S: Shape> Online<S> {
    /// A colorer that has seen no row. Intervals are half-open.
    ///
    /// # Errors
    ///
    /// As for [`Stream::new`].
    pub fn new(request: &Request) -> Result<Self, Error> {
        Self::with_ends(request, Ends::HalfOpen)
    }

    /// Like [`new`](Self::new), for intervals with other ends.
    ///
    /// # Errors
    ///
    /// As for [`Stream::new`].
    pub fn with_ends(request: &Request, ends: Ends) -> Result<Self, Error> {
        Ok(Self {
            stream: Stream::new(S::FAMILY, ends, request)?,
            shape: PhantomData,
        })
    }

    /// The color of the next row.
    ///
    /// # Errors
    ///
    /// As for [`Stream::add`]. A refused row changes nothing.
    pub fn add(&mut self, shape: S) -> Result<Color, Error> {
        self.stream.add(shape.coordinates())
    }

    /// How many rows have been colored.
    pub fn rows(&self) -> usize {
        self.stream.rows()
    }

    /// How many different colors they have.
    pub fn n_colors(&self) -> usize {
        self.stream.n_colors()
    }

    /// The number of rows of each color, up to the highest color used.
    pub fn counts(&self) -> Vec<usize> {
        self.stream.counts()
    }

    /// A threshold that every prefix so far is guaranteed to meet.
    pub fn threshold(&self) -> usize {
        self.stream.threshold()
    }

    /// The load so far, if the request was to [balance](Request::with_balance) it.
    pub fn load(&self) -> Option<Load> {
        self.stream.load()
    }
}

impl<S: Shape> Colorer<S> for Online<S> {
    fn add(&mut self, shape: S) -> Result<Color, Error> {
        Online::add(self, shape)
    }
}

/// Feeds `rows` to an online colorer: [`color`](crate::color) with the model fixed.
///
/// # Errors
///
/// As for [`color`](crate::color).
pub fn color<R: Rows + ?Sized>(rows: &R, request: &Request) -> Result<Coloring, Error> {
    crate::color(rows, &request.with_model(Model::Online))
}
