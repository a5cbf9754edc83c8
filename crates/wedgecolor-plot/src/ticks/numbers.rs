//! Ticks and labels for numbers.

use super::Tick;
use super::steps::{first_step, multiples, round_steps};
use crate::Value;
use crate::spell::numbers::{scientific, signed, whole, with_commas};

/// From this step on, labels are mostly zeros and an exponent reads better.
const HUGE_STEP: i128 = 1_000_000_000_000;

pub(super) fn wholes(low: i128, high: i128, steps: u32) -> Option<Vec<Tick>> {
    let step = first_step(round_steps(), low, high, steps)?;
    let commas = low <= -10_000 || high >= 10_000;
    let label = |n: i128| match n {
        0 => "0".to_owned(),
        _ if step >= HUGE_STEP => signed(format!("{n:e}")),
        _ if commas => signed(with_commas(&n.to_string())),
        _ => whole(n),
    };
    let ticks = multiples(step, low, high).map(|n| Tick::new(Value::Whole(n), label(n)));
    Some(ticks.collect())
}

/// `None` where the ends are so close that floats cannot tell round values between them apart.
pub(super) fn reals(low: f64, high: f64, steps: u32) -> Option<Vec<Tick>> {
    let least = high / f64::from(steps) - low / f64::from(steps);
    let size = low.abs().max(high.abs());
    if !least.is_normal() || least < size * 1e-14 {
        return None;
    }
    // Every tick is parsed from its decimal form, so that 3 times 0.1 is 0.3.
    let power = least.log10().floor() as i32;
    let decimal = |digits: i64| format!("{digits}e{power}").parse::<f64>().ok();
    let digit = [1, 2, 5, 10]
        .into_iter()
        .find(|&d| decimal(d) >= Some(least))?;
    let step = decimal(digit)?;
    let decimals = usize::try_from(-power - i32::from(digit == 10)).unwrap_or(0);
    let label = |x: f64| {
        if size < 1e-4 || step >= HUGE_STEP as f64 {
            scientific(x)
        } else if size >= 1e4 {
            signed(with_commas(&format!("{x:.decimals$}")))
        } else {
            signed(format!("{x:.decimals$}"))
        }
    };
    let ticks = ((low / step).floor() as i64..=(high / step).ceil() as i64)
        .filter_map(|index| decimal(index * digit))
        .filter(|x| (low..=high).contains(x))
        .map(|x| Tick::new(Value::Real(x), label(x)));
    Some(ticks.collect())
}
