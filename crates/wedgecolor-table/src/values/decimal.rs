//! An exact decimal number that is cheap to copy and compare.

use std::cmp::Ordering;

/// The most significant digits that a number may have.
pub const MAX_DIGITS: u32 = 38;
/// The largest power of ten, up or down, in a number. Every 64-bit float is within it.
pub const MAX_EXPONENT: i32 = 1000;

const POWERS_OF_TEN: [i128; MAX_DIGITS as usize + 1] = {
    let mut powers = [1; MAX_DIGITS as usize + 1];
    let mut i = 1;
    while i < powers.len() {
        powers[i] = powers[i - 1] * 10;
        i += 1;
    }
    powers
};

/// Far above any exponent that the reader accepts, so infinities need no case in `cmp`.
const INFINITE_EXPONENT: i32 = 1 << 20;

/// The number `mantissa * 10^exponent`, or an infinity.
#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed(4))]
pub struct Decimal {
    mantissa: i128,
    exponent: i32,
}

impl Decimal {
    /// Zero.
    pub const ZERO: Decimal = Decimal::new(0, 0);
    /// Above all numbers.
    pub const INFINITY: Decimal = Decimal::new(1, INFINITE_EXPONENT);
    /// Below all numbers.
    pub const NEG_INFINITY: Decimal = Decimal::new(-1, INFINITE_EXPONENT);

    /// The number `mantissa * 10^exponent`.
    pub const fn new(mantissa: i128, exponent: i32) -> Decimal {
        Decimal { mantissa, exponent }
    }

    /// The digits, with their sign.
    pub fn mantissa(self) -> i128 {
        self.mantissa
    }

    /// The power of ten of the last digit.
    pub fn exponent(self) -> i32 {
        self.exponent
    }

    /// Whether this is no infinity.
    pub fn is_finite(self) -> bool {
        self.exponent != INFINITE_EXPONENT
    }

    /// Whether there is no fraction.
    pub fn is_whole(self) -> bool {
        self.exponent >= 0 || self.trimmed().exponent >= 0
    }

    /// The same number without zeros at the end of its mantissa.
    pub fn trimmed(mut self) -> Decimal {
        if self.mantissa == 0 {
            return Decimal::ZERO;
        }
        while self.mantissa % 10 == 0 {
            self = Decimal::new(self.mantissa / 10, self.exponent + 1);
        }
        self
    }

    /// This number in units of `10^exponent`, if that is whole and fits.
    #[inline]
    pub fn in_units(self, exponent: i32) -> Option<i128> {
        let (mantissa, shift) = (self.mantissa, self.exponent - exponent);
        if shift == 0 || mantissa == 0 {
            return Some(mantissa);
        }
        let power = *POWERS_OF_TEN.get(shift.unsigned_abs() as usize)?;
        if shift > 0 {
            mantissa.checked_mul(power)
        } else {
            (mantissa % power == 0).then(|| mantissa / power)
        }
    }

    /// The greatest multiple of `step` that is not above this number, if it fits.
    pub(crate) fn floor_to(self, step: i64) -> Option<Decimal> {
        let exponent = self.exponent().min(0);
        let (units, step) = (
            self.in_units(exponent)?,
            Decimal::from(step).in_units(exponent)?,
        );
        Some(Decimal::new(units.checked_sub(units.rem_euclid(step))?, exponent).trimmed())
    }

    /// The exact sum of two finite numbers, if it fits.
    pub fn checked_add(self, other: Decimal) -> Option<Decimal> {
        let exponent = self.exponent().min(other.exponent);
        let sum = self
            .in_units(exponent)?
            .checked_add(other.in_units(exponent)?)?;
        Some(Decimal::new(sum, exponent))
    }
}

impl From<i64> for Decimal {
    fn from(whole: i64) -> Decimal {
        Decimal::new(whole.into(), 0)
    }
}

impl Ord for Decimal {
    #[inline]
    fn cmp(&self, other: &Decimal) -> Ordering {
        // A mantissa that overflows on the way to the finer unit is the larger in size.
        let coarse_to_fine = |coarse: &Decimal, fine: &Decimal| match coarse.in_units(fine.exponent)
        {
            Some(mantissa) => mantissa.cmp(&fine.mantissa()),
            None => coarse.mantissa().cmp(&0),
        };
        match self.exponent().cmp(&other.exponent()) {
            Ordering::Equal => self.mantissa().cmp(&other.mantissa()),
            Ordering::Greater => coarse_to_fine(self, other),
            Ordering::Less => coarse_to_fine(other, self).reverse(),
        }
    }
}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Decimal) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Decimal {
    fn eq(&self, other: &Decimal) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Decimal {}

#[cfg(test)]
pub(super) mod tests {
    use super::*;
    use crate::values::Wide;
    use proptest::prelude::*;

    /// Finite numbers of every size, with many ties.
    pub fn finite() -> impl Strategy<Value = Decimal> {
        let mantissa = prop_oneof![
            4 => -20..20i128,
            1 => any::<i64>().prop_map(i128::from),
            1 => -10i128.pow(17)..10i128.pow(17),
            1 => -10i128.pow(38)..10i128.pow(38),
        ];
        let exponent = prop_oneof![4 => -2..2, 1 => -60..60];
        (mantissa, exponent).prop_map(|(mantissa, exponent)| Decimal::new(mantissa, exponent))
    }

    proptest! {
        #[test]
        fn order_agrees_with_big_integers(a in finite(), b in finite()) {
            let difference = Wide::from(a).plus(&Wide::from(Decimal::new(-b.mantissa(), b.exponent())));
            let text = difference.to_string();
            prop_assert_eq!(a == b, text == "0");
            prop_assert_eq!(a < b, text.starts_with('-'));
            prop_assert!(Decimal::NEG_INFINITY < a && a < Decimal::INFINITY);
        }
    }
}
