//! Lanes, parts and thinning.

use numpy::{IntoPyArray, PyArray1, PyReadonlyArray1};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use wedgecolor::{Item, LaneOptions, ThinOptions};

use crate::convert::{Labels, from_labels, parse, refusal, to_labels};
use crate::number::Number;
use crate::table::Table;

/// The least distance from an end to the next start in its lane.
#[derive(FromPyObject)]
pub enum Gap<'py> {
    /// For each key, the first key that may follow it.
    FirstAllowed(PyReadonlyArray1<'py, i64>),
    /// A number of keys.
    Step(i128),
}

/// In `together` and `keep`, -1 marks a row without an item or a lane.
#[pyfunction]
pub fn lanes<'py>(
    py: Python<'py>,
    table: Table<'py>,
    gap: Option<Gap<'py>>,
    max_lanes: Option<u32>,
    together: Option<PyReadonlyArray1<'py, i32>>,
    keep: Option<PyReadonlyArray1<'py, i32>>,
    model: &str,
) -> PyResult<Labels<'py>> {
    let mut options = limited(max_lanes).with_model(parse(model)?);
    match gap {
        None => {}
        Some(Gap::Step(step)) => {
            options = options.with_gap(move |&end: &i64| (i128::from(end) + step).try_into().ok());
        }
        Some(Gap::FirstAllowed(keys)) => {
            let keys = keys.as_array().to_vec();
            options = options.with_gap(move |&end: &i64| keys.get(end as usize).copied());
        }
    }
    if let Some(numbers) = together {
        let item = |&number: &i32| number.try_into().map_or(Item::ALONE, Item::numbered);
        options = options.with_together(Vec::from_iter(numbers.as_array().iter().map(item)));
    }
    if let Some(lanes) = keep {
        options = options.with_keep(from_labels(lanes));
    }
    let lanes = table.run(py, |rows, groups| {
        groups.lanes(rows, &options).map_err(refusal)
    })?;
    Ok(to_labels(py, lanes))
}

fn limited<T>(max_lanes: Option<u32>) -> LaneOptions<T> {
    match max_lanes {
        Some(max_lanes) => LaneOptions::new().with_max_lanes(max_lanes),
        None => LaneOptions::new(),
    }
}

#[pyfunction]
pub fn split<'py>(py: Python<'py>, table: Table<'py>, parts: u32) -> PyResult<Labels<'py>> {
    let parts = table.run(py, |rows, groups| {
        groups.split(rows, parts).map_err(refusal)
    })?;
    Ok(to_labels(py, parts))
}

/// `together` has the distinct names, and for each row the place of its name among them.
#[pyfunction]
pub fn thin<'py>(
    py: Python<'py>,
    table: Table<'py>,
    depth: usize,
    pick: Option<&str>,
    seed: Option<u64>,
    prefer: Option<PyReadonlyArray1<'py, i64>>,
    together: Option<(PyReadonlyArray1<'py, u32>, Vec<PyBackedBytes>)>,
) -> PyResult<Bound<'py, PyArray1<bool>>> {
    let mut options = ThinOptions::new();
    if let Some(pick) = pick {
        options = options.with_pick(parse(pick)?);
    }
    if let Some(seed) = seed {
        options = options.with_seed(seed);
    }
    if let Some(values) = prefer {
        options = options.with_prefer(values.as_slice()?);
    }
    if let Some((places, names)) = together {
        let items: Vec<Item> = names.iter().map(Item::named).collect();
        let of_rows = places.as_slice()?.iter().map(|&at| items[at as usize]);
        options = options.with_together(Vec::from_iter(of_rows));
    }
    let kept = table.run(py, |rows, groups| {
        groups.thin_with(rows, depth, &options).map_err(refusal)
    })?;
    Ok(kept.into_pyarray(py))
}

/// The Python side adds the gap to each end.
#[derive(Debug)]
#[pyclass(module = "wedgecolor._native")]
pub struct OnlineLanes(wedgecolor::OnlineLanes<Number>);

#[pymethods]
impl OnlineLanes {
    #[new]
    fn new(ends: &str, max_lanes: Option<u32>) -> PyResult<Self> {
        wedgecolor::OnlineLanes::with_options(&limited(max_lanes), parse(ends)?)
            .map(Self)
            .map_err(refusal)
    }

    /// Borrows the lanes only after reading the numbers, for the reason given in `Stream::add`.
    fn add(
        this: &Bound<'_, Self>,
        start: &Bound<'_, PyAny>,
        end: &Bound<'_, PyAny>,
    ) -> PyResult<i32> {
        let (start, end) = (Number::new(start)?, Number::new(end)?);
        let lane = this.try_borrow_mut()?.0.add(start, end).map_err(refusal)?;
        Ok(lane.cast_signed())
    }

    fn copy(&self) -> Self {
        Self(self.0.clone())
    }

    #[getter]
    fn rows(&self) -> usize {
        self.0.rows()
    }

    #[getter]
    fn n_lanes(&self) -> usize {
        self.0.n_lanes()
    }

    #[getter]
    fn depth(&self) -> usize {
        self.0.depth()
    }
}
