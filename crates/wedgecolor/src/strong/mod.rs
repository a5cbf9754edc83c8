//! Colorings with a stronger [`Property`] than two colors, on rows that are all known.
//!
//! How many colors they take depends on the rows, so a limit on them is tested afterward.

mod conflict_free;
mod distinct;
mod limit;

pub(crate) use distinct::most_colors;
use limit::colors_in;
pub(crate) use limit::fits;

use crate::coloring::spread;
use crate::offline::by_start;
use crate::order::{Endpoints, along};
use crate::shapes::{covers_nothing, gathered};
use crate::{Coloring, Error, Model, Property, Rows, split};

/// An algorithm for a stronger property.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kernel {
    /// This many colors among the first rows at each point: quasi-online intervals, and rectangles.
    FirstRows { distinct: u32, balance: bool },
    /// The same for the whole set of intervals.
    Whole { distinct: u32, balance: bool },
    /// Conflict-free, by peeling off one color after another.
    Peel,
    /// Conflict-free for the whole set of intervals.
    Cover,
}

/// Colors the rows under `model`, within `limit` colors if there is one.
pub(crate) fn run<R: Rows + ?Sized>(
    rows: &R,
    kernel: Kernel,
    model: Model,
    limit: Option<u32>,
) -> Result<Coloring, Error> {
    let (mut labels, load) = match kernel {
        Kernel::FirstRows { distinct, balance }
            if rows.family().default_model() != Model::Offline =>
        {
            distinct::first_rows(rows, distinct, limit, balance)?
        }
        Kernel::FirstRows { distinct, .. } => {
            // A point under a rectangle's top is under every higher top, so the tops give the time.
            let order = along(rows, 2);
            let by_top = gathered(rows, order.iter().map(|&row| row as usize));
            let (colors, _) = distinct::first_rows(&by_top, distinct, limit, false)?;
            let mut labels = vec![0; order.len()];
            for (row, color) in order.into_iter().zip(colors) {
                labels[row as usize] = color;
            }
            (labels, None)
        }
        Kernel::Whole { distinct, balance } => {
            let (colors, depth) = (limit.unwrap_or(distinct), Endpoints::of(rows).depth());
            fits(Property::Distinct(distinct), distinct.min(depth), limit)?;
            // Either way, a point in d intervals has min(d, `colors`) colors.
            let labels = if balance {
                split(rows, colors)?
            } else {
                by_start(rows, colors)
            };
            let load = [depth, depth.div_ceil(colors)].map(|rows| rows as usize);
            (labels, balance.then_some(load))
        }
        Kernel::Peel => (conflict_free::peel(rows, model), None),
        Kernel::Cover => (conflict_free::cover(rows)?, None),
    };
    // The kernels for distinct colors have tested the limit themselves. Dividing a color keeps
    // their property, so spare colors are put to use.
    match (kernel, limit) {
        (Kernel::Peel | Kernel::Cover, _) => {
            fits(Property::ConflictFree, colors_in(&labels), limit)?
        }
        (Kernel::FirstRows { balance: false, .. }, Some(colors)) => {
            spread(&mut labels, colors, |row| covers_nothing(rows, row));
        }
        _ => {}
    }
    let coloring = Coloring::new(labels, 2, model);
    Ok(match load {
        Some(load) => coloring.with_load(load),
        None => coloring,
    })
}
