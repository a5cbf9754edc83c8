//! What a caller may ask of lanes.

use std::fmt;
use std::sync::Arc;

use crate::error::{require, same_length, within};
use crate::shapes::successor;
use crate::{Color, Coordinate, Ends, Error, Item, Model};

type Gap<T> = Arc<dyn Fn(&T) -> Option<T> + Send + Sync>;

/// A gap, a limit, items, lanes to keep and a model: see [`lanes_with`](crate::lanes_with).
#[derive(Clone)]
pub struct LaneOptions<T> {
    gap: Option<Gap<T>>,
    pub(super) max_lanes: Option<u32>,
    pub(super) together: Option<Vec<Item>>,
    pub(super) keep: Option<Vec<Color>>,
    pub(super) model: Option<Model>,
}

impl<T> LaneOptions<T> {
    /// No gap and no limit; each row is placed by itself, with all rows known.
    pub fn new() -> Self {
        Self {
            gap: None,
            max_lanes: None,
            together: None,
            keep: None,
            model: None,
        }
    }

    /// Uses at most this many lanes, at least 1, and leaves out as few rows or items as possible.
    /// Online or beside kept lanes, it leaves out each one that fits nowhere when its turn comes.
    #[must_use]
    pub fn with_max_lanes(self, max_lanes: u32) -> Self {
        Self {
            max_lanes: Some(max_lanes),
            ..self
        }
    }

    /// Keeps a gap. Given an end, `next_start` returns the first start that may follow it, which
    /// must be greater, or `None` if none may. With [`Ends::Inclusive`] it is given the end plus 1.
    #[must_use]
    pub fn with_gap(self, next_start: impl Fn(&T) -> Option<T> + Send + Sync + 'static) -> Self {
        Self {
            gap: Some(Arc::new(next_start)),
            ..self
        }
    }

    /// Gives each row an item. The rows of an item share a lane, and block it from their first
    /// start to their last end. Under [`Groups`](crate::Groups), each group has its own items.
    ///
    /// ```
    /// use wedgecolor::{Interval, Item, LaneOptions, lanes_with};
    ///
    /// let exons = [Interval::new(0, 2)?, Interval::new(3, 5)?, Interval::new(7, 9)?];
    /// let transcripts = LaneOptions::new().with_together(["a", "b", "a"].map(Item::named));
    /// assert_eq!(lanes_with(&exons, &transcripts)?, [0, 1, 0]);
    /// # Ok::<(), wedgecolor::Error>(())
    /// ```
    #[must_use]
    pub fn with_together(self, items: impl Into<Vec<Item>>) -> Self {
        Self {
            together: Some(items.into()),
            ..self
        }
    }

    /// Gives each row the lane that it keeps, or [`NO_COLOR`](crate::NO_COLOR) if it needs one.
    ///
    /// In order of start, those take the lowest kept lane that fits, else the first new one that
    /// does. A new lane has the lowest unused number. That need not give the fewest lanes.
    ///
    /// ```
    /// use wedgecolor::{Interval, LaneOptions, NO_COLOR, lanes_with};
    ///
    /// let stays = [Interval::new(4, 8)?, Interval::new(0, 4)?, Interval::new(6, 9)?];
    /// let booked = LaneOptions::new().with_keep([12, NO_COLOR, NO_COLOR]);
    /// assert_eq!(lanes_with(&stays, &booked)?, [12, 12, 0]);
    /// # Ok::<(), wedgecolor::Error>(())
    /// ```
    #[must_use]
    pub fn with_keep(self, lanes: impl Into<Vec<Color>>) -> Self {
        Self {
            keep: Some(lanes.into()),
            ..self
        }
    }

    /// [`Model::Offline`], the default, or [`Model::Online`], under which the rows get the lanes
    /// that [`OnlineLanes`](crate::OnlineLanes) gives them in their order.
    #[must_use]
    pub fn with_model(self, model: Model) -> Self {
        Self {
            model: Some(model),
            ..self
        }
    }

    /// Fails unless the options go together, and with this many rows.
    pub(crate) fn validate(&self, rows: usize) -> Result<(), Error> {
        let limit = self.max_lanes.unwrap_or(1);
        within("max_lanes", limit.into(), 1, u32::MAX.into())?;
        require(
            matches!(self.model, None | Some(Model::Offline | Model::Online)),
            "lanes have the models offline and online only",
        )?;
        require(
            self.model != Some(Model::Online) || self.together.is_none() && self.keep.is_none(),
            "online, each row is placed before the next is seen, so together and keep need the offline model",
        )?;
        same_length(rows, self.together.as_ref().map_or(rows, Vec::len))?;
        same_length(rows, self.keep.as_ref().map_or(rows, Vec::len))
    }

    /// The same options for some of the rows.
    pub(crate) fn for_rows(&self, rows: impl Iterator<Item = usize> + Clone) -> Self {
        let items = |all: &Vec<Item>| rows.clone().map(|row| all[row]).collect();
        let lanes = |all: &Vec<Color>| rows.clone().map(|row| all[row]).collect();
        Self {
            gap: self.gap.clone(),
            together: self.together.as_ref().map(items),
            keep: self.keep.as_ref().map(lanes),
            ..*self
        }
    }

    pub(super) fn has_gap(&self) -> bool {
        self.gap.is_some()
    }
}

impl<T: Coordinate> LaneOptions<T> {
    /// With a gap, the first start that may follow `end` in its lane, if any may.
    pub(super) fn free_from(&self, end: T, ends: Ends) -> Result<Option<T>, Error> {
        let end = if ends == Ends::Inclusive {
            successor(&end)
        } else {
            Some(end)
        };
        let free = end.as_ref().and_then(|end| self.gap.as_ref()?(end));
        require(free.is_none() || free > end, "a gap must be greater than 0")?;
        Ok(free)
    }
}

impl<T> Default for LaneOptions<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> fmt::Debug for LaneOptions<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LaneOptions")
            .field("has_gap", &self.gap.is_some())
            .field("max_lanes", &self.max_lanes)
            .field("has_together", &self.together.is_some())
            .field("has_keep", &self.keep.is_some())
            .field("model", &self.model)
            .finish()
    }
}
