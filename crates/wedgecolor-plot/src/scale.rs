//! From values to pixels along one axis.

use crate::Value;
use crate::ticks::{self, Tick};

/// The pixels between the extreme values and the edges, which are kept for open ends.
const PADDING: f64 = 18.0;

/// The values that an axis covers, and where it lies in the picture.
#[derive(Debug)]
pub(crate) struct Scale {
    /// Distinct finite values, ascending and drawn evenly spaced. A linear scale has two at most.
    knots: Vec<Value>,
    even: bool,
    /// The pixels of minus and plus infinity. Upward axes have the larger one first.
    edges: (f64, f64),
}

impl Scale {
    /// A scale around `values`. With `even`, only their order counts.
    pub fn new(values: impl Iterator<Item = Value>, even: bool, edges: (f64, f64)) -> Self {
        let mut knots: Vec<Value> = values.filter(|value| value.is_finite()).collect();
        knots.sort_by(Value::compare);
        knots.dedup_by(|a, b| a.compare(b).is_eq());
        if !even && knots.len() > 2 {
            // Decimals between whole ends call for decimal ticks.
            if knots.iter().any(|knot| knot.approximate().fract() != 0.0) {
                knots[0] = Value::Real(knots[0].approximate());
            }
            knots.drain(1..knots.len() - 1);
        }
        Self { knots, even, edges }
    }

    /// Whether `value` is within the scale, and so is drawn at its own place.
    pub fn covers(&self, value: Value) -> bool {
        self.knots
            .first()
            .is_some_and(|low| low.compare(&value).is_le())
            && self
                .knots
                .last()
                .is_some_and(|high| value.compare(high).is_le())
    }

    /// The pixel of `value`. Whatever the scale does not cover is on its edge.
    pub fn place(&self, value: Value) -> f64 {
        let (from, to) = self.edges;
        if !self.covers(value) {
            let middle = self.knots.first().unwrap_or(&Value::Whole(0));
            return if value.compare(middle).is_lt() {
                from
            } else {
                to
            };
        }
        let padding = PADDING.copysign(to - from);
        from + padding + self.share(value) * (to - from - 2.0 * padding)
    }

    /// How far along the knots a covered value is, from 0 to 1.
    fn share(&self, value: Value) -> f64 {
        let gaps = self.knots.len() - 1;
        if gaps == 0 {
            return 0.5;
        }
        let gap = self.knots[1..].partition_point(|knot| knot.compare(&value).is_lt());
        (gap as f64 + interpolate(self.knots[gap], self.knots[gap + 1], value)) / gaps as f64
    }

    /// As many ticks as fit, where `room` gives the pixels that one needs along the axis.
    pub fn ticks(&self, room: impl Fn(&Tick) -> f64) -> Vec<Tick> {
        let fit = |ticks: &Vec<Tick>| {
            ticks.windows(2).all(|pair| {
                let distance = (self.place(pair[0].value) - self.place(pair[1].value)).abs();
                distance >= (room(&pair[0]) + room(&pair[1])) / 2.0
            })
        };
        let mut candidates = (1..=12).rev().map(|steps| self.ticks_within(steps));
        candidates.find(fit).unwrap_or_else(|| self.ticks_within(1))
    }

    fn ticks_within(&self, steps: u32) -> Vec<Tick> {
        match self.knots[..] {
            [low, high] if !self.even => ticks::between(low, high, steps),
            _ => {
                let stride = self.knots.len().saturating_sub(1).div_ceil(steps as usize);
                let chosen = self.knots.iter().step_by(stride.max(1));
                chosen.map(|&knot| Tick::full(knot)).collect()
            }
        }
    }
}

/// How far `value` is on the way from `low` to `high`. Whole numbers are subtracted exactly.
fn interpolate(low: Value, high: Value, value: Value) -> f64 {
    if let (Some(low), Some(high), Some(value)) = (low.exact(), high.exact(), value.exact()) {
        return value.abs_diff(low) as f64 / high.abs_diff(low) as f64;
    }
    let [low, high, value] = [low, high, value].map(Value::approximate);
    let shrink = if (high - low).is_finite() { 1.0 } else { 0.5 };
    let share = (value * shrink - low * shrink) / (high * shrink - low * shrink);
    if share.is_nan() { 0.5 } else { share }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The places of `values` on a scale whose knots span the pixels 0 to 100.
    fn places<const N: usize>(values: [Value; N], even: bool) -> [f64; N] {
        let scale = Scale::new(values.into_iter(), even, (-PADDING, 100.0 + PADDING));
        values.map(|value| scale.place(value))
    }

    #[test]
    fn huge_neighbors_stay_apart() {
        let values = [u64::MAX - 4, u64::MAX - 3, u64::MAX].map(Value::from);
        assert_eq!(places(values, false), [0.0, 25.0, 100.0]);
    }

    #[test]
    fn the_widest_and_narrowest_floats_work() {
        for values in [[f64::MIN, 0.0, f64::MAX], [-5e-324, -0.0, 5e-324]] {
            assert_eq!(places(values.map(Value::Real), false), [0.0, 50.0, 100.0]);
        }
    }

    #[test]
    fn open_ends_are_on_the_edges() {
        let (left, right) = (-PADDING, 100.0 + PADDING);
        assert_eq!(
            places([Value::MIN, Value::Time(5), Value::MAX], false),
            [left, 50.0, right]
        );
        assert_eq!(places([Value::MIN, Value::MAX], false), [left, right]);
    }

    #[test]
    fn even_spacing_keeps_only_the_order() {
        let values = [1000, 1, 2, 1].map(Value::Whole);
        assert_eq!(places(values, true), [100.0, 0.0, 50.0, 0.0]);
    }
}
