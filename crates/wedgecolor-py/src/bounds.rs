//! The proved bounds.

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use wedgecolor::bounds::{RuleBounds, forced_rows};

use crate::convert::{parse, refusal};
use crate::lab::{explain, online_family};

/// The digits of the safe and the forced rows.
type Digits = (String, String);

/// Returns the colors and the threshold, and the rows if they were not given.
#[pyfunction]
pub fn bounds(
    shape: &str,
    rule: &str,
    rows: Option<u64>,
    colors: Option<u32>,
    threshold: Option<usize>,
) -> PyResult<(u32, usize, Option<Digits>)> {
    let family = online_family(shape)?;
    let proved = RuleBounds::new(parse(rule)?, family).map_err(refusal)?;
    let advice = match rows {
        Some(_) => "lower rows, or raise threshold",
        None => "lower n_colors or threshold",
    };
    let explain = |error: wedgecolor::Error| explain(error.into(), advice);
    match (rows, colors, threshold) {
        (None, Some(colors), Some(threshold)) => {
            let forced = forced_rows(family, colors, threshold).map_err(explain)?;
            let safe = proved.safe_rows(colors, threshold).map_err(explain)?;
            let digits = (safe.value.to_string(), forced.value.to_string());
            Ok((colors, threshold, Some(digits)))
        }
        (Some(rows), Some(colors), None) => {
            let kept = proved.sufficient_threshold(rows, colors).map_err(explain)?;
            Ok((colors, kept.value, None))
        }
        (Some(rows), None, Some(threshold)) => {
            let enough = proved.sufficient_colors(rows, threshold).map_err(explain)?;
            Ok((enough.value, threshold, None))
        }
        _ => Err(PyTypeError::new_err(
            "give exactly two of rows, n_colors and threshold, to get what is proved about the third",
        )),
    }
}
