//! The values of one axis as 64-bit keys in exactly the same order.
//!
//! The kernels sort keys by radix, and a key takes 8 bytes. An axis uses the first of three
//! codes that holds all its values: fixed point, 17-digit floating point, or ranks in a sorted
//! list. Under each, the largest and smallest key are the infinities.

use std::sync::Arc;

use rayon::slice::ParallelSliceMut;

use super::{Decimal, Kind, Wide};

/// The smallest 17-digit mantissa.
const LEAST_MANTISSA: i64 = 10_i64.pow(16);
const KEYS_PER_DECADE: i64 = 9 * LEAST_MANTISSA;
const DECADES: i32 = 102;
const LEAST_EXPONENT: i32 = -67;

#[derive(Clone, Debug, PartialEq)]
enum Code {
    /// Multiples of this power of ten.
    Fixed(i32),
    /// Up to 17 significant digits, which is how 64-bit floats are printed.
    Float,
    /// Places in a list. The list is sorted once the axis is built.
    Listed(Vec<Decimal>),
}

impl Code {
    #[inline]
    fn encode(&mut self, value: Decimal) -> Option<i64> {
        if !value.is_finite() {
            return Some(if value.mantissa() > 0 {
                i64::MAX
            } else {
                i64::MIN
            });
        }
        match self {
            Code::Fixed(exponent) => finite_key(value.in_units(*exponent)?),
            Code::Float => encode_float(value),
            Code::Listed(values) => {
                values.push(value);
                Some(values.len() as i64 - 1)
            }
        }
    }

    fn decode(&self, key: i64) -> Decimal {
        match (self, key) {
            (_, i64::MAX) => Decimal::INFINITY,
            (_, i64::MIN) => Decimal::NEG_INFINITY,
            (Code::Fixed(exponent), _) => Decimal::new(key.into(), *exponent),
            (Code::Float, 0) => Decimal::ZERO,
            (Code::Float, _) => {
                let (decade, step) = (
                    (key.abs() - 1) / KEYS_PER_DECADE,
                    (key.abs() - 1) % KEYS_PER_DECADE,
                );
                let mantissa = key.signum() * (LEAST_MANTISSA + step);
                Decimal::new(mantissa.into(), decade as i32 + LEAST_EXPONENT)
            }
            (Code::Listed(values), _) => values
                .get(key as usize)
                .copied()
                .unwrap_or(Decimal::INFINITY),
        }
    }

    /// The first key whose value is at least `gap` more than that of `from`.
    fn search(&self, from: i64, gap: Decimal) -> Option<i64> {
        let origin = self.decode(from);
        let target = origin.checked_add(gap);
        // A sum that outgrows a `Decimal` is compared in big integers.
        let falls_short = |value: Decimal| match target {
            Some(target) => value < target,
            None => {
                value.is_finite()
                    && Wide::from(value).is_below(&Wide::from(origin).plus(&gap.into()))
            }
        };
        let (mut short, mut enough) = (from, i64::MAX);
        while short < enough - 1 {
            let middle = short.midpoint(enough);
            if falls_short(self.decode(middle)) {
                short = middle;
            } else {
                enough = middle;
            }
        }
        (enough < i64::MAX).then_some(enough)
    }
}

/// A number as a key, if it lies between those of the infinities.
#[inline]
fn finite_key(number: i128) -> Option<i64> {
    let key = i64::try_from(number).ok()?;
    (key != i64::MAX && key != i64::MIN).then_some(key)
}

fn encode_float(value: Decimal) -> Option<i64> {
    let Some(extra_digits) = value.mantissa().unsigned_abs().checked_ilog10() else {
        return Some(0);
    };
    // With the mantissa scaled to 17 digits, keys order by decade and then by mantissa. They count
    // from 1, since 0 is zero.
    let exponent = value.exponent() + extra_digits as i32 - 16;
    let mantissa = value.in_units(exponent)? as i64;
    let decade = Some(exponent - LEAST_EXPONENT).filter(|decade| (0..DECADES).contains(decade))?;
    Some(
        mantissa.signum()
            * (i64::from(decade) * KEYS_PER_DECADE + mantissa.abs() - LEAST_MANTISSA + 1),
    )
}

/// Collects values, and changes to a roomier code when one does not fit.
#[derive(Debug)]
pub struct AxisBuilder {
    code: Code,
    keys: Vec<i64>,
}

impl Default for AxisBuilder {
    fn default() -> AxisBuilder {
        AxisBuilder {
            code: Code::Fixed(0),
            keys: Vec::new(),
        }
    }
}

impl AxisBuilder {
    pub fn reserve(&mut self, values: usize) {
        self.keys.reserve(values);
    }

    #[inline(always)]
    pub fn push(&mut self, value: &Decimal) {
        // The common case, kept quick: a value in the unit of the others is its own key.
        if let Code::Fixed(exponent) = self.code
            && exponent == value.exponent()
            && let Some(key) = finite_key(value.mantissa())
        {
            self.keys.push(key);
        } else {
            self.convert(value.mantissa(), value.exponent());
        }
    }

    /// The value comes in parts, so that the caller can keep it in registers.
    fn convert(&mut self, mantissa: i128, exponent: i32) {
        let value = Decimal::new(mantissa, exponent);
        match self.code.encode(value) {
            Some(key) => self.keys.push(key),
            None => self.widen(value),
        }
    }

    #[cold]
    fn widen(&mut self, value: Decimal) {
        let finer = match self.code {
            Code::Fixed(exponent) => Some(Code::Fixed(exponent.min(value.trimmed().exponent()))),
            _ => None,
        };
        for mut code in finer
            .into_iter()
            .chain([Code::Float, Code::Listed(Vec::new())])
        {
            let values = self
                .keys
                .iter()
                .map(|&key| self.code.decode(key))
                .chain([value]);
            if let Some(keys) = values.map(|value| code.encode(value)).collect() {
                *self = AxisBuilder { code, keys };
                return;
            }
        }
    }

    pub fn append(&mut self, other: &AxisBuilder) {
        // Places in a list mean nothing in another list.
        if !matches!(self.code, Code::Listed(_)) && self.code == other.code {
            self.keys.extend_from_slice(&other.keys);
        } else {
            for &key in &other.keys {
                self.push(&other.code.decode(key));
            }
        }
    }

    pub fn finish(mut self, kind: Kind) -> Axis {
        if let Code::Listed(values) = &mut self.code {
            // So far each key is a place in order of reading. It becomes the rank of its value.
            let finite = |key: i64| key != i64::MAX && key != i64::MIN;
            let mut cells: Vec<u32> = (0..self.keys.len() as u32)
                .filter(|&cell| finite(self.keys[cell as usize]))
                .collect();
            cells.par_sort_unstable_by_key(|&cell| values[self.keys[cell as usize] as usize]);
            let (mut rank, mut last) = (-1, None);
            for cell in cells {
                let key = &mut self.keys[cell as usize];
                let value = Some(values[*key as usize]);
                rank += i64::from(std::mem::replace(&mut last, value) != value);
                *key = rank;
            }
            values.par_sort_unstable();
            values.dedup();
        }
        Axis {
            kind,
            code: Arc::new(self.code),
            keys: self.keys,
        }
    }
}

/// The values along one axis.
#[derive(Debug)]
pub struct Axis {
    /// What the values stand for.
    pub kind: Kind,
    code: Arc<Code>,
    keys: Vec<i64>,
}

impl Axis {
    /// The key of each value, in the order in which they were read.
    pub fn keys(&self) -> &[i64] {
        &self.keys
    }

    /// The value that a key stands for.
    pub fn value(&self, key: i64) -> Decimal {
        self.code.decode(key)
    }

    /// A function from a key to the first key whose value is at least `gap` more. `gap` is positive.
    pub fn stepper(&self, gap: Decimal) -> impl Fn(&i64) -> Option<i64> + Send + Sync + use<> {
        let code = Arc::clone(&self.code);
        // Fixed-point keys are evenly spaced, so one search serves them all.
        let even_step = match *code {
            Code::Fixed(_) => code.search(0, gap),
            _ => None,
        };
        move |&key| match even_step {
            _ if key == i64::MAX => None,
            Some(step) => key.checked_add(step),
            None => code.search(key, gap),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::values::decimal::tests::finite;
    use proptest::prelude::*;

    fn axis(values: &[Decimal], cut: usize) -> Axis {
        let (mut first, mut second) = (AxisBuilder::default(), AxisBuilder::default());
        let (head, tail) = values.split_at(cut.min(values.len()));
        for (builder, values) in [(&mut first, head), (&mut second, tail)] {
            for value in values {
                builder.push(value);
            }
        }
        first.append(&second);
        first.finish(Kind::Number)
    }

    proptest! {
        #[test]
        fn keys_keep_values_and_order(mut values in prop::collection::vec(finite(), 0..6), cut in 0..6usize) {
            values.insert(values.len() / 2, Decimal::INFINITY);
            let axis = axis(&values, cut);
            for (a, &key_a) in values.iter().zip(axis.keys()) {
                prop_assert_eq!(axis.value(key_a), *a);
                for (b, key_b) in values.iter().zip(axis.keys()) {
                    prop_assert_eq!(a.cmp(b), key_a.cmp(key_b));
                }
            }
        }

        #[test]
        fn steps_are_exact(values in prop::collection::vec(finite(), 1..5), gap in finite()) {
            let gap = Decimal::new(gap.mantissa().abs().max(1), gap.exponent());
            let axis = axis(&values, 0);
            let first_allowed = axis.stepper(gap)(&axis.keys()[0]);
            let target = Wide::from(values[0]).plus(&gap.into());
            for (&value, &key) in values.iter().zip(axis.keys()) {
                let allowed = first_allowed.is_some_and(|first| key >= first);
                prop_assert_eq!(allowed, !Wide::from(value).is_below(&target));
            }
        }
    }
}
