//! An online colorer for any family: the reductions to points and wedges, and the bookkeeping.

use std::cmp::Reverse;
use std::fmt;

use super::balanced::{Balanced, BalancedSorted};
use super::exact::Corners;
use super::intervals::IntervalRule;
use super::kernel::Kernel;
use super::line::Neighbors;
use super::planar::Planar;
use super::sorted::EarliestEnd;
use crate::coloring::{tally, used};
use crate::error::require;
use crate::{Color, Coordinate, Ends, Error, Family, Load, MAX_ROWS, Model, Request};

/// Points whose real ranges are all wedges.
type Plane<X, Y> = Planar<X, Y, Corners<X, Y>>;

/// A kernel at work on the rows of one family.
#[derive(Clone)]
enum Running<T: Coordinate> {
    /// The point (x, y) as it is.
    Points(Plane<T, T>),
    /// A wedge as the point (−x, −y).
    Wedges(Plane<Reverse<T>, Reverse<T>>),
    Intervals(IntervalRule<T>),
    /// A point of a line as the point (x, −x), when there are only 2 colors.
    Diagonal(Plane<T, Reverse<T>>),
    Line(Neighbors<T>),
    Sorted(EarliestEnd<T>),
    Balanced(Box<Balanced<T>>),
    BalancedSorted(Box<BalancedSorted<T>>),
}

impl<T: Coordinate> Running<T> {
    fn new(family: Family, ends: Ends, kernel: Kernel) -> Self {
        match kernel {
            Kernel::Planar { recipe, stop } => match family {
                Family::Intervals => Self::Intervals(IntervalRule::new(recipe, stop, ends)),
                Family::LinePoints => Self::Diagonal(Planar::new(recipe, stop, Corners::new)),
                Family::Wedges => Self::Wedges(Planar::new(recipe, stop, Corners::new)),
                _ => Self::Points(Planar::new(recipe, stop, Corners::new)),
            },
            Kernel::Neighbors { colors } => Self::Line(Neighbors::new(colors)),
            Kernel::Sorted { colors } => Self::Sorted(EarliestEnd::new(colors)),
            Kernel::Balanced {
                colors,
                recipe,
                stop,
            } => Self::Balanced(Balanced::new(ends, colors, recipe, stop).into()),
            Kernel::BalancedSorted { colors } => {
                Self::BalancedSorted(BalancedSorted::new(ends, colors).into())
            }
        }
    }
}

/// An online colorer for a family that is chosen at run time.
///
/// ```
/// use wedgecolor::online::Stream;
/// use wedgecolor::{Ends, Family, Request};
///
/// let family = Family::from_shape("wedges", true)?;
/// let mut stream = Stream::new(family, Ends::default(), &Request::new().with_colors(3))?;
/// assert_ne!(stream.add(&[0, 0])?, stream.add(&[4, 1])?);
/// assert_eq!(stream.threshold(), 2);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
#[derive(Clone)]
pub struct Stream<T: Coordinate> {
    family: Family,
    ends: Ends,
    state: Running<T>,
    /// The latest start, where starts may not fall.
    last_start: Option<T>,
    /// The threshold that the plan promises, if any.
    promised: Option<usize>,
    /// No range that lacks two colors has ever had more rows than this.
    largest: u32,
    counts: Vec<usize>,
    rows: usize,
}

impl<T: Coordinate> Stream<T> {
    /// A colorer that has seen no row. `ends` matter for intervals only.
    ///
    /// # Errors
    ///
    /// Those of [`Request::plan`], a request for another model, or inclusive ends on other than
    /// integers.
    pub fn new(family: Family, ends: Ends, request: &Request) -> Result<Self, Error> {
        require(
            request.model.is_none_or(|model| model == Model::Online),
            "a colorer that answers row by row has the online model only",
        )?;
        let plan = request.with_model(Model::Online).plan(family)?;
        if family.has_ends() {
            ends.suits::<T>()?;
        }
        let kernel = plan.online_kernel().expect("the model is online");
        Ok(Self::with_kernel(family, ends, kernel, plan.threshold))
    }

    pub(super) fn with_kernel(
        family: Family,
        ends: Ends,
        kernel: Kernel,
        promised: Option<usize>,
    ) -> Self {
        Self {
            family,
            ends,
            state: Running::new(family, ends, kernel),
            last_start: None,
            promised,
            largest: 1,
            counts: Vec::new(),
            rows: 0,
        }
    }

    /// The color of the next row, whose coordinates are in the order of [`Family::columns`].
    ///
    /// # Errors
    ///
    /// A refused row changes nothing, so the stream can go on.
    ///
    /// - [`Error::WouldBreak`] if both colors and threshold were fixed, and the rule's color for
    ///   this row would really break the threshold.
    /// - [`Error::Unsorted`] under [`Rule::Sorted`](crate::Rule::Sorted), if the row starts before the previous one.
    /// - A start after its end, the wrong number of coordinates, or too many rows.
    pub fn add(&mut self, coordinates: &[T]) -> Result<Color, Error> {
        self.family.expect_columns(coordinates.len())?;
        self.add_pair(
            coordinates[0].clone(),
            coordinates[coordinates.len() - 1].clone(),
        )
    }

    /// Adds a row by its first and last coordinates, which for a point on a line are the same.
    #[inline]
    pub(super) fn add_pair(&mut self, a: T, b: T) -> Result<Color, Error> {
        let row = self.rows;
        if self.family.has_ends() && a > b {
            return Err(Error::Reversed { row: Some(row) });
        }
        let is_empty = self.family.has_ends() && self.ends.is_empty(&a, &b);
        if matches!(self.state, Running::Sorted(_) | Running::BalancedSorted(_)) {
            if self.last_start.as_ref().is_some_and(|last| a < *last) {
                return Err(Error::Unsorted { row });
            }
            self.last_start = Some(a.clone());
        } else if row == MAX_ROWS {
            return Err(Error::TooManyRows);
        }
        let answer = match &mut self.state {
            // A row that covers nothing is in no range, so no rule needs to see it.
            _ if is_empty => Some((0, 1)),
            Running::Sorted(rule) => Some((rule.add(b), 1)),
            Running::BalancedSorted(rule) => Some((rule.add(&a, &b), 1)),
            Running::Balanced(rule) => rule.add(a, b),
            Running::Points(planar) => planar.add(a, b),
            Running::Wedges(planar) => planar.add(Reverse(a), Reverse(b)),
            Running::Intervals(rule) => rule.add_if(a, b, |_| true),
            Running::Diagonal(planar) => planar.add(a, Reverse(b)),
            Running::Line(neighbors) => Some((neighbors.add(a), 1)),
        };
        let Some((color, size)) = answer else {
            return Err(Error::WouldBreak {
                row,
                threshold: self.threshold(),
            });
        };
        self.largest = self.largest.max(size);
        self.rows += 1;
        tally(&mut self.counts, color);
        Ok(color)
    }

    /// How many rows have been colored.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// How many different colors they have.
    pub fn n_colors(&self) -> usize {
        used(&self.counts)
    }

    /// The number of rows of each color, up to the highest color used.
    pub fn counts(&self) -> Vec<usize> {
        self.counts.clone()
    }

    /// A threshold that every prefix so far is guaranteed to meet.
    pub fn threshold(&self) -> usize {
        self.promised.unwrap_or(self.largest as usize + 1)
    }

    /// The load so far, if the request was to [balance](Request::with_balance) it.
    pub fn load(&self) -> Option<Load> {
        let balancer = match &self.state {
            Running::Balanced(rule) => &rule.balancer,
            Running::BalancedSorted(rule) => &rule.balancer,
            _ => return None,
        };
        Some(Load::new(balancer.depth_and_peak(), self.n_colors()))
    }
}

impl<T: Coordinate> fmt::Debug for Stream<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream")
            .field("family", &self.family)
            .field("threshold", &self.threshold())
            .field("counts", &self.counts)
            .finish_non_exhaustive()
    }
}
