//! Lanes for rows as they arrive.

use std::fmt;

use super::LaneOptions;
use super::first_fit::FirstFit;
use crate::error::require;
use crate::shapes::Cut;
use crate::{Color, Coordinate, Ends, Error, MAX_ROWS, Model, NO_COLOR};

/// A cut of the line, or one of its two ends. A row blocks its lane from one border to another.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Border<T> {
    First,
    At(Cut<T>),
    Last,
}

/// Gives each interval, at once and for good, the lowest lane that is free for all its length.
///
/// If starts never fall, it takes as many lanes as the greatest depth, which is the least possible.
/// In any order it takes at most 8 times as many (Narayanaswamy and Subhash Babu, *A note on
/// first-fit coloring of interval graphs*). With n rows in L lanes, a row takes O(log n log L)
/// amortized time.
///
/// ```
/// use wedgecolor::OnlineLanes;
///
/// let mut cpus = OnlineLanes::new();
/// assert_eq!([cpus.add(5, 9)?, cpus.add(3, 6)?, cpus.add(0, 5)?], [0, 1, 0]);
/// assert_eq!((cpus.n_lanes(), cpus.depth()), (2, 2));
/// # Ok::<(), wedgecolor::Error>(())
/// ```
#[derive(Clone)]
pub struct OnlineLanes<T> {
    options: LaneOptions<T>,
    ends: Ends,
    fit: FirstFit<Border<T>>,
    /// Where each row that covers something begins and ceases to block, for [`Self::depth`].
    blocked: Vec<[Border<T>; 2]>,
    rows: usize,
}

impl<T: Coordinate> OnlineLanes<T> {
    /// Lanes for half-open intervals, with no gap and no limit.
    pub fn new() -> Self {
        Self::trusted(LaneOptions::new(), Ends::HalfOpen)
    }

    /// Lanes with a gap, a limit or other ends.
    ///
    /// # Errors
    ///
    /// A limit of 0, options that need the offline model, or inclusive ends on other than integers.
    pub fn with_options(options: &LaneOptions<T>, ends: Ends) -> Result<Self, Error> {
        require(
            options.model.is_none_or(|model| model == Model::Online),
            "lanes that are given row by row have the online model only",
        )?;
        let options = options.clone().with_model(Model::Online);
        options.validate(0)?;
        ends.suits::<T>()?;
        Ok(Self::trusted(options, ends))
    }

    fn trusted(options: LaneOptions<T>, ends: Ends) -> Self {
        Self {
            fit: FirstFit::new(Border::First, Border::Last, options.max_lanes),
            options,
            ends,
            blocked: Vec::new(),
            rows: 0,
        }
    }

    /// The lane of the next row, or [`NO_COLOR`] if it fits none within the limit. A row that
    /// covers nothing gets lane 0.
    ///
    /// # Errors
    ///
    /// A start after its end, a gap that does not move the end forward, or too many rows. A refused
    /// row changes nothing.
    pub fn add(&mut self, start: T, end: T) -> Result<Color, Error> {
        if start > end {
            let row = Some(self.rows);
            return Err(Error::Reversed { row });
        }
        if self.rows == MAX_ROWS {
            return Err(Error::TooManyRows);
        }
        let is_empty = self.ends.is_empty(&start, &end);
        let [from, mut to] = self.ends.cuts(&start, &end).map(Border::At);
        if self.options.has_gap() {
            let next_start = self.options.free_from(end, self.ends)?;
            to = next_start.map_or(Border::Last, |start| Border::At((start, false)));
        }
        self.rows += 1;
        if is_empty {
            return Ok(0);
        }
        self.blocked.push([from.clone(), to.clone()]);
        let lane = self.fit.take(from, to);
        Ok(lane.map_or(NO_COLOR, |lane| lane as Color))
    }

    /// How many rows have arrived, with or without getting a lane.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// How many lanes they use.
    pub fn n_lanes(&self) -> usize {
        // A row that covers nothing is in lane 0 without opening it.
        self.fit.lanes().max(self.rows.min(1))
    }

    /// The most rows that overlap at one point, gaps included: the lanes that all rows so far would
    /// need if they could be moved. It takes O(n log n).
    pub fn depth(&self) -> usize {
        let sorted = |side: usize| {
            let mut borders: Vec<_> = self.blocked.iter().map(|row| &row[side]).collect();
            borders.sort_unstable();
            borders
        };
        let (starts, ends) = (sorted(0), sorted(1));
        let (mut ended, mut depth) = (0, 0);
        // The depth is greatest at some start: the rows begun by then, less those that have ended.
        for (earlier, start) in starts.into_iter().enumerate() {
            while ends[ended] <= start {
                ended += 1;
            }
            depth = depth.max(earlier + 1 - ended);
        }
        depth
    }
}

impl<T: Coordinate> Default for OnlineLanes<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Coordinate> fmt::Debug for OnlineLanes<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OnlineLanes")
            .field("rows", &self.rows)
            .field("n_lanes", &self.n_lanes())
            .finish_non_exhaustive()
    }
}
