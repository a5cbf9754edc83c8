//! The proved bounds.

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use wedgecolor::bounds::{forced_rows, safe_rows, sufficient_colors, sufficient_threshold};

use crate::lab::{explain, online_family};

/// The digits of the safe and the forced rows.
type Digits = (String, String);

/// Returns the colors and the threshold, and the rows if they were not given.
#[pyfunction]
pub fn bounds(
    shape: &str,
    rows: Option<u64>,
    colors: Option<u32>,
    threshold: Option<usize>,
) -> PyResult<(u32, usize, Option<Digits>)> {
    let family = online_family(shape)?;
    let explain = |error: wedgecolor::Error| explain(error.into(), "lower n_colors or threshold");
    match (rows, colors, threshold) {
        (None, Some(colors), Some(threshold)) => {
            let forced = forced_rows(family, colors, threshold).map_err(explain)?;
            let safe = safe_rows(colors, threshold).map_err(explain)?;
            let digits = (safe.value.to_string(), forced.value.to_string());
            Ok((colors, threshold, Some(digits)))
        }
        (Some(rows), Some(colors), None) => {
            let kept = sufficient_threshold(rows, colors).map_err(explain)?;
            Ok((colors, kept.value, None))
        }
        (Some(rows), None, Some(threshold)) => {
            let enough = sufficient_colors(rows, threshold).map_err(explain)?;
            Ok((enough.value, threshold, None))
        }
        _ => Err(PyTypeError::new_err(
            "give exactly two of rows, n_colors and threshold, to get what is proved about the third",
        )),
    }
}
