//! The online colorer.

use pyo3::prelude::*;
use wedgecolor::{Color, online};

use crate::convert::{Asked, LoadFigures, family, load_figures, parse, refusal};
use crate::number::Number;

#[derive(Debug)]
#[pyclass(module = "wedgecolor._native")]
pub struct Stream(online::Stream<Number>);

#[pymethods]
impl Stream {
    #[new]
    fn new(shape: &str, points: bool, ends: &str, request: Asked) -> PyResult<Self> {
        online::Stream::new(family(shape, points)?, parse(ends)?, &request.request()?)
            .map(Self)
            .map_err(refusal)
    }

    /// Reading a fraction runs Python code, during which another thread may add a row. So the
    /// colorer is borrowed only afterward.
    fn add(this: &Bound<'_, Self>, coordinates: Vec<Bound<'_, PyAny>>) -> PyResult<Color> {
        let numbers = coordinates.iter().map(Number::new);
        let numbers = numbers.collect::<PyResult<Vec<_>>>()?;
        this.try_borrow_mut()?.0.add(&numbers).map_err(refusal)
    }

    fn copy(&self) -> Self {
        Self(self.0.clone())
    }

    #[getter]
    fn rows(&self) -> usize {
        self.0.rows()
    }

    #[getter]
    fn n_colors(&self) -> usize {
        self.0.n_colors()
    }

    #[getter]
    fn threshold(&self) -> usize {
        self.0.threshold()
    }

    #[getter]
    fn load(&self) -> Option<LoadFigures> {
        self.0.load().map(load_figures)
    }

    #[getter]
    fn counts(&self) -> Vec<usize> {
        self.0.counts()
    }
}
