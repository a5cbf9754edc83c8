//! Decimals of any length, for the few sums and in-between values that outgrow [`Decimal`].

use std::fmt;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;

use super::Decimal;

/// The finite number `units / 10^places`.
#[derive(Clone, Debug)]
pub struct Wide {
    units: BigInt,
    places: u32,
}

fn ten_to(power: u32) -> BigInt {
    BigInt::from(10).pow(power)
}

impl Wide {
    fn units_at(&self, places: u32) -> BigInt {
        &self.units * ten_to(places - self.places)
    }

    /// The exact sum.
    pub fn plus(&self, other: &Wide) -> Wide {
        let places = self.places.max(other.places);
        let units = self.units_at(places) + other.units_at(places);
        Wide { units, places }
    }

    /// Whether this is the smaller number.
    pub fn is_below(&self, other: &Wide) -> bool {
        let places = self.places.max(other.places);
        self.units_at(places) < other.units_at(places)
    }

    /// A short value strictly between two bounds: a multiple of `step` if there is one, else one
    /// with as few decimals as possible. `None` is no bound.
    pub fn between(low: Option<Wide>, high: Option<Wide>, step: i64) -> Wide {
        let whole = |number: i64| Wide::from(Decimal::from(number));
        let (low, high) = match (low, high) {
            (Some(low), Some(high)) => (low, high),
            (Some(low), None) => return low.plus(&whole(step)),
            (None, Some(high)) => return high.plus(&whole(-step)),
            (None, None) => return whole(0),
        };
        let finest = low.places.max(high.places) + 1;
        let (low, high) = (low.units_at(finest), high.units_at(finest));
        let middle: BigInt = (&low + &high) / 2;
        let steps = (0..=finest).rev().map(ten_to);
        let units = std::iter::once(ten_to(finest) * step)
            .chain(steps)
            .flat_map(|step| {
                let below = middle.div_floor(&step) * &step;
                [below.clone(), below + step]
            })
            .find(|units| low < *units && *units < high);
        Wide {
            units: units.unwrap_or(middle),
            places: finest,
        }
    }

    /// The number rounded down, and the rest as text: empty, or a point and digits.
    pub fn floor_and_fraction(&self) -> (BigInt, String) {
        let (whole, rest) = self.units.div_mod_floor(&ten_to(self.places));
        let digits = format!(".{:0>1$}", rest.to_string(), self.places as usize);
        (
            whole,
            digits.trim_end_matches(['0']).trim_end_matches('.').into(),
        )
    }

    /// The sign as text, and the absolute value.
    pub fn sign_and_size(&self) -> (&'static str, Wide) {
        let sign = if self.units.sign() == Sign::Minus {
            "-"
        } else {
            ""
        };
        let units = self.units.magnitude().clone().into();
        (sign, Wide { units, ..*self })
    }
}

impl From<Decimal> for Wide {
    fn from(finite: Decimal) -> Wide {
        let exponent = finite.exponent();
        Wide {
            units: BigInt::from(finite.mantissa()) * ten_to(exponent.max(0).unsigned_abs()),
            places: exponent.min(0).unsigned_abs(),
        }
    }
}

impl fmt::Display for Wide {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, size) = self.sign_and_size();
        let (whole, fraction) = size.floor_and_fraction();
        write!(f, "{sign}{whole}{fraction}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::values::decimal::tests::finite;
    use proptest::prelude::*;

    #[test]
    fn picks_short_values() {
        let between = |low, high, exponent| {
            let bound = |mantissa| Some(Wide::from(Decimal::new(mantissa, exponent)));
            Wide::between(bound(low), bound(high), 1).to_string()
        };
        assert_eq!(between(2, 8, 0), "5");
        assert_eq!(between(2, 3, 0), "2.5");
        assert_eq!(between(-1, 0, 0), "-0.5");
        assert_eq!(between(101, 129, -2), "1.1");
    }

    proptest! {
        #[test]
        fn between_is_strict(a in finite(), b in finite(), step in 1..100i64) {
            if a != b {
                let (low, high) = (Wide::from(a.min(b)), Wide::from(a.max(b)));
                let picked = Wide::between(Some(low.clone()), Some(high.clone()), step);
                prop_assert!(low.is_below(&picked) && picked.is_below(&high));
            }
        }
    }
}
