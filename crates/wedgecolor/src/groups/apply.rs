//! Running one of the crate's functions on every group, and putting the results together.

use super::Groups;
use crate::check::compact;
use crate::collections::{filled, zeroed};
use crate::error::{require, same_length};
use crate::shapes::validate;
use crate::{
    Check, Color, Coloring, Columns, Coordinate, Error, LaneOptions, Model, NO_COLOR, Report,
    Request, Rows, Witness,
};

impl Groups {
    /// [`color`](crate::color) for each group. The threshold is the highest of any group.
    ///
    /// # Errors
    ///
    /// As for [`color`](crate::color), at the earliest row at fault; also an order under the online model.
    pub fn color<R: Rows<Coordinate: Send + Sync> + Sync + ?Sized>(
        &self,
        rows: &R,
        request: &Request,
    ) -> Result<Coloring, Error> {
        let plan = request.plan(rows.family())?;
        require(
            self.times.is_none() || plan.model != Model::Online,
            "online, rows arrive as they are given and take no other order",
        )?;
        if self.is_trivial(rows)? {
            return crate::color(rows, request);
        }
        let parts = self.each(rows, |_, part| crate::color(part, request))?;
        let colored_at = (plan.model == Model::SemiOnline).then(|| {
            self.gather(parts.iter().enumerate().flat_map(|(group, part)| {
                let in_table = move |&at: &u32| {
                    if at == NO_COLOR {
                        at
                    } else {
                        self.row(group, at as usize) as u32
                    }
                };
                part.colored_at().unwrap_or_default().iter().map(in_table)
            }))
        });
        let threshold = parts
            .iter()
            .map(Coloring::threshold)
            .max()
            .or(plan.threshold)
            .unwrap_or(2);
        let labels = self.gather(parts.into_iter().flat_map(Coloring::into_labels));
        Ok(Coloring {
            labels,
            colored_at,
            threshold,
            model: plan.model,
        })
    }

    /// [`check`](crate::check) for each group. The witness is from the first group with a largest range.
    ///
    /// # Errors
    ///
    /// As for [`check`](crate::check).
    pub fn check<R: Rows<Coordinate: Send + Sync> + Sync + ?Sized>(
        &self,
        rows: &R,
        labels: &[Color],
        options: &Check<'_>,
    ) -> Result<Report<R::Coordinate>, Error> {
        let (threshold, _) = options.settle(rows, labels)?;
        let reports = if self.is_trivial(rows)? {
            vec![crate::check(rows, labels, options)?]
        } else {
            self.each(rows, |group, part| {
                self.check_group(group, part, labels, options)
            })?
        };
        let worst = reports
            .into_iter()
            .enumerate()
            .rev()
            .max_by_key(|(_, r)| r.largest_monochromatic);
        let largest_monochromatic = worst.as_ref().map_or(0, |(_, r)| r.largest_monochromatic);
        let witness = worst.and_then(|(group, report)| Some(self.in_table(group, report.witness?)));
        let (proper, colors) = (witness.is_none(), compact(labels).1);
        Ok(Report {
            proper,
            rows: labels.len(),
            colors,
            largest_monochromatic,
            witness,
            threshold,
        })
    }

    /// [`lanes_with`](crate::lanes_with) for each group.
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
        self.label(rows, |part| crate::lanes_with(part, options))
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
        self.label(rows, |part| crate::split(part, parts))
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
        if self.is_trivial(rows)? {
            return crate::thin(rows, depth);
        }
        self.label(rows, |part| crate::thin(part, depth))
    }

    /// Whether the table can be used as it is. Fails if it is not the one that was grouped.
    fn is_trivial<R: Rows + ?Sized>(&self, rows: &R) -> Result<bool, Error> {
        same_length(rows.count(), self.total())?;
        Ok(self.count() <= 1 && self.members.is_none())
    }

    /// Runs `task` on a copy of each group. Of several errors it returns the one that arrives first.
    fn each<R: Rows<Coordinate: Send + Sync> + Sync + ?Sized, O: Send>(
        &self,
        rows: &R,
        task: impl Fn(usize, &Columns<'_, R::Coordinate>) -> Result<O, Error> + Sync,
    ) -> Result<Vec<O>, Error> {
        validate(rows)?;
        let run = |group: usize| {
            let column = |column| {
                self.rows(group)
                    .map(|row| rows.coordinate(row, column))
                    .collect::<Vec<_>>()
            };
            let columns = (0..rows.family().columns().len()).map(column);
            task(
                group,
                &Columns::trusted(rows.family(), rows.ends(), columns),
            )
            .map_err(|error| error.renumbered(|index| self.row(group, index)))
        };
        #[cfg(feature = "parallel")]
        let results: Vec<_> = {
            use rayon::prelude::*;
            (0..self.count()).into_par_iter().map(run).collect()
        };
        #[cfg(not(feature = "parallel"))]
        let results: Vec<_> = (0..self.count()).map(run).collect();

        let errors = results.iter().filter_map(|result| result.as_ref().err());
        match errors.min_by_key(|error| error.row().map(|row| self.time(row))) {
            Some(error) => Err(error.clone()),
            None => results.into_iter().collect(),
        }
    }

    /// Like [`each`](Self::each), for a task that gives one value for each row.
    fn label<R: Rows<Coordinate: Send + Sync> + Sync + ?Sized, V: Clone + Default + Send>(
        &self,
        rows: &R,
        task: impl Fn(&Columns<'_, R::Coordinate>) -> Result<Vec<V>, Error> + Sync,
    ) -> Result<Vec<V>, Error> {
        Ok(self.gather(self.each(rows, |_, part| task(part))?.into_iter().flatten()))
    }

    /// Puts values that come group by group into the order of the table.
    fn gather<V: Clone + Default>(&self, values: impl Iterator<Item = V>) -> Vec<V> {
        let mut table = zeroed(self.total());
        values
            .enumerate()
            .for_each(|(place, value)| table[self.member(place)] = value);
        table
    }

    fn check_group<T: Coordinate>(
        &self,
        group: usize,
        part: &Columns<'_, T>,
        labels: &[Color],
        options: &Check<'_>,
    ) -> Result<Report<T>, Error> {
        let mut labels: Vec<Color> = self.rows(group).map(|row| labels[row]).collect();
        let Some(colored_at) = options.colored_at else {
            return crate::check(part, &labels, options);
        };
        // A color that comes with another group's row counts from this group's next row.
        let times: Vec<usize> = self.rows(group).map(|row| self.time(row)).collect();
        let mut local = filled(NO_COLOR, labels.len());
        for (index, row) in self.rows(group).enumerate() {
            let at = colored_at[row] as usize;
            if at < self.total() && self.time(at) >= times[index] {
                local[index] = times.partition_point(|&time| time < self.time(at)) as u32;
                if local[index] as usize == times.len() {
                    labels[index] = NO_COLOR;
                }
            }
        }
        crate::check(
            part,
            &labels,
            &Check {
                colored_at: Some(&local),
                ..*options
            },
        )
    }

    fn in_table<T>(&self, group: usize, witness: Witness<T>) -> Witness<T> {
        let mut rows: Vec<usize> = witness
            .rows
            .iter()
            .map(|&index| self.row(group, index))
            .collect();
        rows.sort_unstable();
        let after_row = self.row(group, witness.after_row);
        Witness {
            group: self.is_named.then_some(group as u32),
            after_row,
            rows,
            range: witness.range,
        }
    }
}
