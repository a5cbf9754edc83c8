//! Running one of the crate's functions on every group, and putting the results together.

use std::cmp::Reverse;
use std::sync::atomic::{AtomicU32, Ordering};

#[cfg(feature = "parallel")]
use rayon::prelude::*;

use super::Groups;
use super::part::Part;
use crate::check::{compact, load};
use crate::collections::collected;
use crate::error::{require, same_length};
use crate::shapes::validate;
use crate::{Check, Color, Coloring, Error, Load, Model, NO_COLOR, Report, Request, Rows};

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
        let waits = plan.model == Model::SemiOnline;
        let (labels, colored_at) = (
            Shared::new(rows.count()),
            Shared::new(if waits { rows.count() } else { 0 }),
        );
        let color_group = |group, part: &Part<'_, R>| {
            let coloring = crate::color(part, request)?;
            labels.put(self.rows(group), coloring.labels().iter().copied());
            let in_table = |&at: &u32| {
                if at == NO_COLOR {
                    at
                } else {
                    self.row(group, at as usize) as u32
                }
            };
            colored_at.put(
                self.rows(group),
                coloring
                    .colored_at()
                    .unwrap_or_default()
                    .iter()
                    .map(in_table),
            );
            Ok((coloring.threshold(), Vec::from_iter(coloring.load())))
        };
        let join = |first: (usize, _), second: (usize, _)| {
            (first.0.max(second.0), chain(first.1, second.1))
        };
        let (threshold, loads) = self.each(rows, color_group, join)?.unzip();
        let mut coloring = Coloring {
            labels: labels.into_vec(),
            colored_at: waits.then(|| colored_at.into_vec()),
            threshold: threshold.or(plan.threshold).unwrap_or(2),
            model: plan.model,
            load: None,
        };
        if request.balance {
            coloring.load = Some(Load::of_groups(
                loads.unwrap_or_default(),
                coloring.n_colors(),
            ));
        }
        Ok(coloring)
    }

    /// [`load`](crate::load) for each group, with the colors counted over all of them.
    ///
    /// # Errors
    ///
    /// As for [`load`](crate::load).
    pub fn load<R: Rows<Coordinate: Send + Sync> + Sync + ?Sized>(
        &self,
        rows: &R,
        labels: &[Color],
    ) -> Result<Load, Error> {
        load::settle(rows, labels)?;
        if self.is_trivial(rows)? {
            return crate::load(rows, labels);
        }
        let measure = |group, part: &Part<'_, R>| {
            let labels: Vec<Color> = self.rows(group).map(|row| labels[row]).collect();
            Ok(vec![crate::load(part, &labels)?])
        };
        let loads = self.each(rows, measure, chain)?.unwrap_or_default();
        Ok(Load::of_groups(loads, compact(labels).1))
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
        options.settle(rows, labels)?;
        let mut report = if self.is_trivial(rows)? {
            self.in_table(0, crate::check(rows, labels, options)?)
        } else {
            let check_group = |group, part: &Part<'_, R>| {
                Ok(self.in_table(group, self.check_group(group, part, labels, options)?))
            };
            let join = |mut first: Report<_>, second| {
                first.absorb(second);
                first
            };
            match self.each(rows, check_group, join)? {
                Some(report) => report,
                // There are no groups, and so no rows.
                None => crate::check(rows, labels, options)?,
            }
        };
        (report.rows, report.colors) = (labels.len(), compact(labels).1);
        Ok(report)
    }

    /// Whether the table can be used as it is. Fails if it is not the one that was grouped.
    pub(super) fn is_trivial<R: Rows + ?Sized>(&self, rows: &R) -> Result<bool, Error> {
        same_length(rows.count(), self.total())?;
        Ok(self.count() <= 1 && self.members.is_none())
    }

    /// Runs `task` on each group, and joins the results in the order of the groups. Of
    /// several errors it returns the one that arrives first, or that needs the most colors.
    fn each<R: Rows<Coordinate: Send + Sync> + Sync + ?Sized, O: Send>(
        &self,
        rows: &R,
        task: impl Fn(usize, &Part<'_, R>) -> Result<O, Error> + Sync,
        join: impl Fn(O, O) -> O + Sync,
    ) -> Result<Option<O>, Error> {
        validate(rows)?;
        let run = |group: usize| {
            task(group, &Part::new(rows, self, group))
                .map_err(|error| error.renumbered(|index| self.row(group, index)))
        };
        let time = |error: &Error| {
            (
                error.row().map(|row| self.time(row)),
                Reverse(error.colors_needed()),
            )
        };
        let join = |first, second| match (first, second) {
            (Ok(first), Ok(second)) => Ok(join(first, second)),
            (Err(first), Err(second)) => Err(std::cmp::min_by_key(first, second, time)),
            (Err(error), _) | (_, Err(error)) => Err(error),
        };
        #[cfg(feature = "parallel")]
        let joined = (0..self.count()).into_par_iter().map(run).reduce_with(join);
        #[cfg(not(feature = "parallel"))]
        let joined = (0..self.count()).map(run).reduce(join);
        joined.transpose()
    }

    /// Like [`each`](Self::each), for a task that gives one value for each row.
    pub(super) fn label<R: Rows<Coordinate: Send + Sync> + Sync + ?Sized, V: Into<u32>>(
        &self,
        rows: &R,
        task: impl Fn(usize, &Part<'_, R>) -> Result<Vec<V>, Error> + Sync,
    ) -> Result<Vec<u32>, Error> {
        let labels = Shared::new(rows.count());
        let label_group = |group, part: &Part<'_, R>| {
            task(group, part)
                .map(|values| labels.put(self.rows(group), values.into_iter().map(V::into)))
        };
        self.each(rows, label_group, |(), ()| ())?;
        Ok(labels.into_vec())
    }

    fn check_group<R: Rows + ?Sized>(
        &self,
        group: usize,
        part: &Part<'_, R>,
        labels: &[Color],
        options: &Check<'_>,
    ) -> Result<Report<R::Coordinate>, Error> {
        let mut labels: Vec<Color> = self.rows(group).map(|row| labels[row]).collect();
        let Some(colored_at) = options.colored_at else {
            return crate::check(part, &labels, options);
        };
        // A color that comes with another group's row counts from this group's next row.
        let times: Vec<usize> = self.rows(group).map(|row| self.time(row)).collect();
        let mut local = vec![NO_COLOR; labels.len()];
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

    /// A group's report, with its witness in the row numbers of the table.
    fn in_table<T>(&self, group: usize, mut report: Report<T>) -> Report<T> {
        if let Some(witness) = &mut report.witness {
            let clash = witness.clash.iter_mut().flatten();
            for row in witness
                .rows
                .iter_mut()
                .chain(clash)
                .chain([&mut witness.after_row])
            {
                *row = self.row(group, *row);
            }
            witness.rows.sort_unstable();
            witness.clash = witness.clash.map(|[a, b]| [a.min(b), a.max(b)]);
            witness.group = self.is_named.then_some(group as u32);
        }
        report
    }
}

fn chain<T>(mut first: Vec<T>, second: Vec<T>) -> Vec<T> {
    first.extend(second);
    first
}

/// A column of the table that the groups fill in side by side, each in its own rows.
struct Shared(Vec<AtomicU32>);

impl Shared {
    fn new(rows: usize) -> Self {
        Self(collected((0..rows).map(|_| AtomicU32::new(0))))
    }

    fn put(&self, rows: impl Iterator<Item = usize>, values: impl Iterator<Item = u32>) {
        for (row, value) in rows.zip(values) {
            self.0[row].store(value, Ordering::Relaxed);
        }
    }

    fn into_vec(self) -> Vec<u32> {
        self.0.into_iter().map(AtomicU32::into_inner).collect()
    }
}
