//! From rows to their hypergraph.
//!
//! Every family becomes intervals or points in the plane that arrive over time, with all ties kept.
//! A third coordinate is the time; so is the order of arrival, where every prefix counts.

use super::listing::{Listing, Site, Wanted};
use super::{Hypergraph, minimal, points, spans};
use crate::error::same_length;
use crate::request::valid_threshold;
use crate::{Columns, Error, Family, Groups, Model, Rows, ranked};

impl Hypergraph {
    /// All edges, the empty one included. The time is near-linear in the rows and in the result.
    pub fn new<R: Rows + ?Sized>(rows: &R, model: Model) -> Result<Self, Error> {
        Self::of_groups(rows, &Groups::whole(rows.count()), model, None)
    }

    /// The edges of `threshold` rows or more that contain no other such edge. A coloring has that
    /// threshold exactly if each of these holds two colors.
    ///
    /// They stay few where all edges would be far too many.
    ///
    /// ```
    /// use wedgecolor::{Hypergraph, LinePoint, Model};
    ///
    /// let points = [0, 9, 5].map(LinePoint::new);
    /// let pairs = |model| Hypergraph::minimal(&points, model, 2).map(|all| all.edges().len());
    /// assert_eq!((pairs(Model::Offline)?, pairs(Model::QuasiOnline)?), (2, 3));
    /// # Ok::<(), wedgecolor::Error>(())
    /// ```
    pub fn minimal<R: Rows + ?Sized>(
        rows: &R,
        model: Model,
        threshold: usize,
    ) -> Result<Self, Error> {
        Self::of_groups(rows, &Groups::whole(rows.count()), model, Some(threshold))
    }

    /// The edges of all groups in one hypergraph, in the row numbers of the whole table: as
    /// [`Self::minimal`] with a threshold, and as [`Self::new`] without.
    pub fn of_groups<R: Rows + ?Sized>(
        rows: &R,
        groups: &Groups,
        model: Model,
        threshold: Option<usize>,
    ) -> Result<Self, Error> {
        rows.family().model_or_default(Some(model))?;
        valid_threshold(threshold)?;
        Self::listed(rows, groups, model, threshold)
    }

    /// Like [`Self::minimal`], for any `size` from 1.
    pub(crate) fn least<R: Rows + ?Sized>(
        rows: &R,
        model: Model,
        size: usize,
    ) -> Result<Self, Error> {
        Self::listed(rows, &Groups::whole(rows.count()), model, Some(size))
    }

    fn listed<R: Rows + ?Sized>(
        rows: &R,
        groups: &Groups,
        model: Model,
        threshold: Option<usize>,
    ) -> Result<Self, Error> {
        same_length(rows.count(), groups.total())?;
        let (ranks, wanted) = (ranked(rows)?, Wanted::new(threshold));
        let list = |listing: &mut Listing| {
            for group in 0..groups.count() {
                let sites = (0..)
                    .zip(groups.rows(group))
                    .map(|(arrival, row)| site(&ranks, row, model, arrival));
                if ranks.family().has_ends() {
                    spans::list(sites, listing)?;
                } else {
                    points::list(sites.collect(), listing)?;
                }
            }
            Ok::<_, Error>(())
        };
        // The first pass only counts, so that a result past the limit takes no memory.
        list(&mut Listing::new(wanted, None))?;
        let mut all = Self {
            vertices: rows.count(),
            members: Vec::new(),
            edges: Vec::new(),
        };
        list(&mut Listing::new(wanted, Some(&mut all)))?;
        if threshold.is_none() {
            // Some range misses every row, and no sweep lists it.
            all.edges.push(0..0);
        }
        all.sort();
        if threshold.is_some() {
            all.edges = minimal::edges(&all);
        }
        Ok(all)
    }
}

/// A row as an interval, or as a point that wedges select.
fn site(ranks: &Columns<'_, u32>, row: usize, model: Model, arrival: u32) -> Site {
    let rank = |column| ranks.coordinate(row, column);
    let reversed = |column| ranks.count() as u32 - rank(column);
    let arrival = if model == Model::Offline { 0 } else { arrival };
    let (at, time) = match ranks.family() {
        Family::Intervals | Family::WedgePoints => ([rank(0), rank(1)], arrival),
        // On a falling diagonal, wedges select the stretches of the line.
        Family::LinePoints => ([rank(0), reversed(0)], arrival),
        // With both axes reversed, a shape and the points in it trade places.
        Family::Wedges => ([reversed(0), reversed(1)], arrival),
        Family::Bottomless => ([rank(0), rank(1)], reversed(2)),
        Family::BottomlessPoints => ([rank(0), reversed(0)], rank(1)),
        Family::Octants => ([reversed(0), reversed(1)], reversed(2)),
        Family::OctantPoints => ([rank(0), rank(1)], rank(2)),
    };
    Site {
        at,
        time,
        row: row as u32,
    }
}
