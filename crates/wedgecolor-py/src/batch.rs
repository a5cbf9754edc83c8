//! Coloring and checking a whole table.

use numpy::PyReadonlyArray1;
use pyo3::prelude::*;
use wedgecolor::{Check, Place, Rows, Witness};

use crate::convert::{
    Asked, Labels, LoadFigures, Strength, from_labels, load_figures, parse, refusal, to_labels,
};
use crate::lab::explain;
use crate::table::{Cell, Table, View};

/// The labels, the number of colors, the threshold, the model, `colored_at` and the load.
type Colored<'py> = (
    Labels<'py>,
    usize,
    usize,
    &'static str,
    Option<Labels<'py>>,
    Option<LoadFigures>,
);

#[pyfunction]
pub fn color<'py>(py: Python<'py>, table: Table<'py>, request: Asked) -> PyResult<Colored<'py>> {
    let request = request.request()?;
    let coloring = table.run(py, |rows, groups| {
        let advice = "lower distinct, or use lanes, which makes all rows that meet differ";
        groups
            .color(rows, &request)
            .map_err(|error| explain(error.into(), advice))
    })?;
    let (colors, threshold) = (coloring.n_colors(), coloring.threshold());
    let model = coloring.model().name();
    let colored_at = coloring.colored_at().map(|at| to_labels(py, at.to_vec()));
    let load = coloring.load().map(load_figures);
    let labels = to_labels(py, coloring.into_labels());
    Ok((labels, colors, threshold, model, colored_at, load))
}

#[pyfunction]
pub fn load(
    py: Python<'_>,
    table: Table<'_>,
    labels: PyReadonlyArray1<'_, i32>,
) -> PyResult<LoadFigures> {
    let labels = from_labels(labels);
    table.run(py, |rows, groups| {
        groups
            .load(rows, &labels)
            .map(load_figures)
            .map_err(refusal)
    })
}

/// `after_row`, the rows, and for each coordinate of the range the two keys that it lies between.
/// They are equal if it is at a key, and `None` is unbounded. Last, the rows that clash.
type Found = (
    usize,
    Vec<usize>,
    Vec<(Option<Cell>, Option<Cell>)>,
    Option<(usize, usize)>,
);

/// The verdict, the number of colors, the largest monochromatic and lacking sizes, and the witness.
type Checked = (bool, usize, usize, Option<usize>, Option<Found>);

#[pyfunction]
pub fn check(
    py: Python<'_>,
    table: Table<'_>,
    labels: PyReadonlyArray1<'_, i32>,
    threshold: Option<usize>,
    strength: Strength,
    model: Option<&str>,
    colored_at: Option<PyReadonlyArray1<'_, i32>>,
) -> PyResult<Checked> {
    let (labels, colored_at) = (from_labels(labels), colored_at.map(from_labels));
    let mut options = Check::new().with_property(strength.property());
    options.threshold = threshold;
    options.model = model.map(parse).transpose()?;
    options.colored_at = colored_at.as_deref();
    table.run(py, |rows, groups| {
        let report = groups.check(rows, &labels, &options).map_err(|error| {
            explain(
                error.into(),
                "fewer rows can be checked, which proves nothing of the rest",
            )
        })?;
        let witness = report.witness.map(|witness| found(rows, witness));
        Ok((
            report.proper,
            report.colors,
            report.largest_monochromatic,
            report.largest_lacking,
            witness,
        ))
    })
}

fn found(rows: &View<'_>, witness: Witness<i64>) -> Found {
    let family = rows.family();
    let places = witness.range.iter().enumerate().map(|(index, place)| {
        // A start and an end, of the rows or of the range, lie on one axis.
        let column = match index {
            _ if family.has_ends() => 2 * index,
            _ if family.dual().has_ends() => index.saturating_sub(1),
            _ => index,
        };
        let cell = |key: Option<i64>| key.map(|key| rows.cell(column, key));
        match *place {
            Place::At(key) => (cell(Some(key)), cell(Some(key))),
            Place::Between(low, high) => (cell(low), cell(high)),
        }
    });
    let places = places.collect();
    (
        witness.after_row,
        witness.rows,
        places,
        witness.clash.map(Into::into),
    )
}
