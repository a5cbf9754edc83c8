//! Pictures of a coloring.

use numpy::PyReadonlyArray1;
use pyo3::prelude::*;
use wedgecolor_plot::{Plot, Value};

use crate::convert::{from_labels, parse, refusal};
use crate::table::Table;

/// A coordinate to draw. On a scale of times, a whole number counts nanoseconds.
#[derive(Clone, Copy, FromPyObject)]
pub enum Position {
    Whole(i128),
    Real(f64),
}

/// A column's scale, which is "number", "time" or "clock", and its positions.
#[derive(FromPyObject)]
pub struct Drawn(String, Vec<Position>);

impl Drawn {
    fn value(&self, row: usize) -> Value {
        match (self.0.as_str(), self.1[row]) {
            (_, Position::Real(real)) => Value::Real(real),
            ("time", Position::Whole(nanoseconds)) => Value::Time(nanoseconds),
            ("clock", Position::Whole(nanoseconds)) => Value::Clock(nanoseconds),
            (_, Position::Whole(whole)) => Value::Whole(whole),
        }
    }
}

/// The attributes of the Python side's `Coloring`.
#[derive(FromPyObject)]
pub struct ColoringFields<'py> {
    labels: PyReadonlyArray1<'py, i32>,
    colored_at: Option<PyReadonlyArray1<'py, i32>>,
    threshold: usize,
    model: String,
}

/// Returns an SVG image or a web page, with one panel for each of the table's groups.
#[pyfunction]
pub fn draw(
    py: Python<'_>,
    table: Table<'_>,
    coloring: ColoringFields<'_>,
    columns: Vec<Drawn>,
    group_names: Vec<String>,
    title: &str,
    as_page: bool,
) -> PyResult<String> {
    let labels = from_labels(coloring.labels);
    let colored_at = coloring.colored_at.map(from_labels);
    let (threshold, model) = (coloring.threshold, parse(&coloring.model)?);
    table.run(py, |rows, groups| {
        let mut plot = Plot::from_values(rows, |row, column| columns[column].value(row))
            .map_err(refusal)?
            .with_colors(&labels)
            .with_threshold(threshold)
            .with_model(model)
            .with_title(title);
        if let Some(colored_at) = &colored_at {
            plot = plot.with_colored_at(colored_at);
        }
        for (group, name) in (0..groups.count()).zip(group_names) {
            plot = plot.with_panel(name, groups.rows(group));
        }
        let picture = plot.draw().map_err(refusal)?;
        Ok(if as_page {
            picture.html()
        } else {
            picture.svg().to_owned()
        })
    })
}
