//! Lanes, parts and thinning, for every group.

use super::Groups;
use crate::schedule::{Draw, validate_intervals};
use crate::{Color, Error, LaneOptions, Pick, Rows, ThinOptions};

impl Groups {
    /// [`lanes_with`](crate::lanes_with) for each group, which has its own items and lanes.
    ///
    /// # Errors
    ///
    /// As for [`lanes_with`](crate::lanes_with).
    pub fn lanes<R: Rows<Coordinate: Send + Sync> + Sync + ?Sized>(
        &self,
        rows: &R,
        options: &LaneOptions<R::Coordinate>,
    ) -> Result<Vec<Color>, Error> {
        if self.is_trivial(rows)? {
            return crate::lanes_with(rows, options);
        }
        options.validate(rows.count())?;
        self.label(rows, |group, part| {
            crate::lanes_with(part, &options.for_rows(self.rows(group)))
        })
    }

    /// [`split`](crate::split) for each group.
    ///
    /// # Errors
    ///
    /// As for [`split`](crate::split).
    pub fn split<R: Rows<Coordinate: Send + Sync> + Sync + ?Sized>(
        &self,
        rows: &R,
        parts: u32,
    ) -> Result<Vec<Color>, Error> {
        if self.is_trivial(rows)? {
            return crate::split(rows, parts);
        }
        self.label(rows, |_, part| crate::split(part, parts))
    }

    /// [`thin`](crate::thin) for each group.
    ///
    /// # Errors
    ///
    /// As for [`thin`](crate::thin).
    pub fn thin<R: Rows<Coordinate: Send + Sync> + Sync + ?Sized>(
        &self,
        rows: &R,
        depth: usize,
    ) -> Result<Vec<bool>, Error> {
        self.thin_with(rows, depth, &ThinOptions::new())
    }

    /// [`thin_with`](crate::thin_with), with the floor held in each group. An item may have rows in
    /// several groups, and is kept if any of them needs it.
    ///
    /// # Errors
    ///
    /// As for [`thin_with`](crate::thin_with).
    pub fn thin_with<R: Rows<Coordinate: Send + Sync> + Sync + ?Sized>(
        &self,
        rows: &R,
        depth: usize,
        options: &ThinOptions,
    ) -> Result<Vec<bool>, Error> {
        if self.is_trivial(rows)? {
            return crate::thin_with(rows, depth, options);
        }
        validate_intervals(rows)?;
        options.validate(rows.count(), depth)?;
        let draw = Draw::new(options);
        let kept = self.label(rows, |group, part| match options.pick() {
            Pick::Fewest => crate::thin(part, depth),
            Pick::Random => Ok(draw.first_rows(part, |index| self.row(group, index), depth)),
        })?;
        Ok(draw.complete(kept.into_iter().map(|kept| kept == 1).collect()))
    }
}
