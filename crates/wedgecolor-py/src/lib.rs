//! `wedgecolor._native`: the compiled part of the Python package.
//!
//! The Python side turns every column into machine numbers in the order of its values. This side
//! borrows them, releases the GIL and calls the core. Neither decides anything about a coloring.

mod batch;
mod bounds;
mod convert;
mod interrupt;
mod lab;
mod number;
mod picture;
mod schedule;
mod stream;
mod table;

#[pyo3::pymodule]
mod _native {
    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::batch::{check, color, load};
    #[pymodule_export]
    use crate::bounds::bounds;
    #[pymodule_export]
    use crate::convert::coordinate_names;
    #[pymodule_export]
    use crate::lab::{LimitError, duel, edges, game, solve};
    #[pymodule_export]
    use crate::picture::draw;
    #[pymodule_export]
    use crate::schedule::{OnlineLanes, lanes, split, thin};
    #[pymodule_export]
    use crate::stream::Stream;

    #[pymodule_export]
    const MAX_PICTURE_ROWS: usize = wedgecolor_plot::MAX_ROWS;

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        module.add("__version__", env!("CARGO_PKG_VERSION"))
    }
}
