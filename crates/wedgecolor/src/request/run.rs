//! Carrying out a request.

use super::table::Kernel;
#[cfg(doc)]
use crate::Property;
use crate::coloring::spread;
use crate::shapes::{covers_nothing, validate};
use crate::{Coloring, Error, Load, Request, Rows};
use crate::{balance, load, offline, online, quasi_online, semi_online, split, strong};

/// Colors `rows` as `request` asks, under any model, in O(n log n).
///
/// The same rows and request always give the same colors. A row that covers nothing gets color 0.
///
/// ```
/// use wedgecolor::{Interval, Request, color};
///
/// let shifts = [Interval::new(0, 8)?, Interval::new(2, 9)?, Interval::new(4, 12)?];
/// let coloring = color(&shifts, &Request::new().with_colors(2))?;
/// assert_eq!((coloring.n_colors(), coloring.threshold()), (2, 3));
///
/// // Two colors at threshold 2 are out of reach for some orders of arrival.
/// assert!(color(&shifts, &Request::new().with_colors(2).with_threshold(2)).is_err());
/// # Ok::<(), wedgecolor::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`Request::plan`], a row that starts after it ends, a row that an online rule refuses,
/// or too few colors for a stronger [`Property`].
pub fn color<R: Rows + ?Sized>(rows: &R, request: &Request) -> Result<Coloring, Error> {
    let plan = request.plan(rows.family())?;
    validate(rows)?;
    let promised = |labels| {
        let threshold = plan.threshold.expect("a batch kernel has a threshold");
        Coloring::new(labels, threshold, plan.model)
    };
    // Dividing a color keeps every guarantee, so the rows are dealt over all the colors asked for.
    let dealt = |mut labels: Vec<_>| {
        if let Some(colors) = request.colors {
            spread(&mut labels, colors, |row| covers_nothing(rows, row));
        }
        promised(labels)
    };
    Ok(match plan.kernel {
        Kernel::Online(kernel) => online::run(rows, kernel, plan.threshold, plan.model)?,
        Kernel::Waiting => semi_online::run(rows),
        Kernel::QuasiOnline(kernel) => dealt(quasi_online::run(rows, kernel, None)),
        Kernel::Offline(kernel) => dealt(offline::run(rows, kernel)),
        Kernel::Balanced {
            kernel,
            threshold,
            colors,
        } => {
            let (labels, depth_and_peak) = balance::quasi_online(rows, kernel, threshold, colors)?;
            promised(labels).with_load(depth_and_peak)
        }
        Kernel::Strong(kernel) => strong::run(rows, kernel, plan.model, request.colors)?,
        Kernel::Split { parts } => {
            let labels = split(rows, parts)?;
            let Load { depth, peak, .. } = load(rows, &labels)?;
            promised(labels).with_load([depth, peak])
        }
    })
}
