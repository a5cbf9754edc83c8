//! Python's ints, floats and fractions in one exact order, for rows that come one at a time.

use std::cmp::Ordering;
use std::sync::Arc;

use num_rational::BigRational;
use num_traits::ToPrimitive;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt};
use wedgecolor::Real;

use crate::convert::refusal;

/// A number, as its nearest float and what rounding would lose. Rounding keeps the order, so big
/// fractions are compared only when their floats are equal.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Number(Real, Side);

/// Where a number lies, seen from its nearest float.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Side {
    Below(Arc<BigRational>),
    At,
    Above(Arc<BigRational>),
}

impl Number {
    pub fn new(value: &Bound<'_, PyAny>) -> PyResult<Self> {
        let (nearest, side) = match lossless(value) {
            Some(float) => (float, Side::At),
            None => rounded(value.extract()?),
        };
        Ok(Self(Real::new(nearest).map_err(refusal)?, side))
    }
}

/// The value, if it is a float or an int that surely fits one.
fn lossless(value: &Bound<'_, PyAny>) -> Option<f64> {
    if let Ok(float) = value.cast::<PyFloat>() {
        return Some(float.value());
    }
    let whole: i64 = value.cast::<PyInt>().ok()?.extract().ok()?;
    (whole.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS).then_some(whole as f64)
}

fn rounded(exact: BigRational) -> (f64, Side) {
    // Clamped, so that every fraction stays below infinity.
    let nearest = exact.to_f64().unwrap_or(f64::NAN).clamp(f64::MIN, f64::MAX);
    let side = match BigRational::from_float(nearest).map(|float| exact.cmp(&float)) {
        Some(Ordering::Less) => Side::Below(Arc::new(exact)),
        Some(Ordering::Greater) => Side::Above(Arc::new(exact)),
        _ => Side::At,
    };
    (nearest, side)
}
