//! Options, labels and errors, between Python and the core.

use std::fmt::Display;
use std::str::FromStr;

use numpy::{IntoPyArray, PyArray1, PyReadonlyArray1};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use wedgecolor::{Ends, Family, Load, Property, Request};

/// Colors or row numbers. `NO_COLOR` has the bits of -1.
pub type Labels<'py> = Bound<'py, PyArray1<i32>>;

/// The options `n_colors`, `threshold`, `model`, `rule` and `balance`, and the property.
#[derive(FromPyObject)]
pub struct Asked(
    Option<u32>,
    Option<usize>,
    Option<String>,
    Option<String>,
    bool,
    Strength,
);

impl Asked {
    pub fn request(&self) -> PyResult<Request> {
        let mut request = Request::new()
            .with_balance(self.4)
            .with_property(self.5.property());
        request.colors = self.0;
        request.threshold = self.1;
        request.model = self.2.as_deref().map(parse).transpose()?;
        request.rule = self.3.as_deref().map(parse).transpose()?;
        Ok(request)
    }
}

/// The options `distinct`, in which 0 stands for "all", and `conflict_free`.
#[derive(FromPyObject)]
pub struct Strength(Option<u32>, bool);

impl Strength {
    pub fn property(&self) -> Property {
        match *self {
            Self(_, true) => Property::ConflictFree,
            Self(None, _) => Property::TwoColors,
            Self(Some(0), _) => Property::AllDistinct,
            Self(Some(colors), _) => Property::Distinct(colors),
        }
    }
}

/// Whatever the core refuses has the right type and a wrong value.
pub fn refusal(error: impl Display) -> PyErr {
    PyValueError::new_err(error.to_string())
}

pub fn parse<T: FromStr<Err: Display>>(name: &str) -> PyResult<T> {
    name.parse().map_err(refusal)
}

pub fn family(shape: &str, points: bool) -> PyResult<Family> {
    Family::from_shape(shape, points).map_err(refusal)
}

pub fn to_labels(py: Python<'_>, labels: Vec<u32>) -> Labels<'_> {
    let signed: Vec<i32> = labels.into_iter().map(u32::cast_signed).collect();
    signed.into_pyarray(py)
}

pub fn from_labels(labels: PyReadonlyArray1<'_, i32>) -> Vec<u32> {
    let labels = labels.as_array();
    labels.iter().map(|label| label.cast_unsigned()).collect()
}

/// The depth, the peak and the excess.
pub type LoadFigures = (usize, usize, usize);

pub fn load_figures(load: Load) -> LoadFigures {
    (load.depth, load.peak, load.excess)
}

type Names = &'static [&'static str];

/// The names of the coordinates of a row and of a range. Fails on an unknown option.
#[pyfunction]
pub fn coordinate_names(shape: &str, points: bool, ends: &str) -> PyResult<(Names, Names)> {
    parse::<Ends>(ends)?;
    let family = family(shape, points)?;
    Ok((family.columns(), family.dual().columns()))
}
