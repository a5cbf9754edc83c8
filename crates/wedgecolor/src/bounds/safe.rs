//! How many rows the online rules are proved to survive.

use std::collections::VecDeque;

use num_bigint::BigUint;

use super::{Bound, Count, Theorem, affordable, rank, validate};
use crate::Error;
use crate::error::unsupported;

/// The `bounded` rule with this many colors keeps the threshold on any so many rows.
///
/// | colors | rows | source |
/// | --- | --- | --- |
/// | 2 | 2k - 2 | [`Theorem::TwoColors`] |
/// | 3 | k² - 1 | [`Theorem::ThreeColors`] |
/// | 4 or more | a(c(k - 1) + 1) - 1 | the proof of [`Theorem::FixedColors`] |
///
/// Here a(r) = 1 + a(r - 3) + ... + a(r - c), and a(r) = 0 for r ≤ 0. These are three different
/// rules, and at a small threshold less is proved for 4 colors than for 3.
pub fn safe_rows(colors: u32, threshold: usize) -> Result<Bound<Count>, Error> {
    validate(colors, threshold)?;
    let k = BigUint::from(threshold);
    Ok(match colors {
        2 => Theorem::TwoColors.proves(Count(k * 2u8 - 2u8)),
        3 => Theorem::ThreeColors.proves(Count(k.pow(2) - 1u8)),
        _ => {
            let weight = weight(colors as usize, affordable(rank(colors, threshold))?);
            Theorem::FixedColors.proves(Count(weight - 1u8))
        }
    })
}

/// The same for the rule `runs`; [`RuleBounds`](super::RuleBounds) has the formula.
pub(super) fn safe_rows_by_runs(colors: u32, threshold: usize) -> Result<Bound<Count>, Error> {
    validate(colors, threshold)?;
    let (c, depth) = (BigUint::from(colors), threshold - 1);
    // A row adds at most 1 to the sum of all depths.
    let mut rows = &c * depth;
    if colors > 2 {
        // The weight of a run of that depth is (c^d - 2^d) / ((c - 2) 2^(d - 1)).
        affordable(depth as u128 * u128::from(colors.ilog2()))?;
        let power_of_two = BigUint::from(1u8) << depth;
        let numerator = (&c + 1u8) * (c.pow(depth as u32) - &power_of_two);
        let denominator = (&c - 2u8) * power_of_two;
        // Rows are whole, so the bound from the potential is rounded up.
        rows = rows.max((numerator + &denominator - 1u8) / denominator);
    }
    if colors == 3 {
        // The potential with the two binomials, which is the better one at a small threshold.
        rows = rows.max(BigUint::from(threshold).pow(2) - 1u8);
    }
    Ok(Theorem::Runs.proves(Count(rows)))
}

/// The bound that Theorem 5 states for 4 or more colors: 1.22074 to the power c(k - 2) + 1, rounded
/// down. It never exceeds [`safe_rows`].
pub fn safe_rows_by_power(colors: u32, threshold: usize) -> Result<Bound<Count>, Error> {
    validate(colors, threshold)?;
    if colors < 4 {
        return Err(unsupported("Theorem 5 needs 4 or more colors"));
    }
    let exponent = affordable(rank(colors, threshold - 1))? as u32;
    let power = |base: u32| BigUint::from(base).pow(exponent);
    Ok(Theorem::FixedColors.proves(Count(power(122_074) / power(100_000))))
}

/// The `bounded` rule with this threshold, which adds colors as it needs them, stays within
/// `colors` on any so many rows: 2^((k - 1)⌊c / 4⌋ + 1) - 2, by Theorem 8.
pub fn safe_rows_as_needed(colors: u32, threshold: usize) -> Result<Bound<Count>, Error> {
    validate(colors, threshold)?;
    let exponent = affordable(rank(colors / 4, threshold))?;
    Ok(Theorem::FixedThreshold.proves(Count((BigUint::from(1u8) << exponent) - 2u8)))
}

/// a(rank), by the difference of two neighboring sums: a(r + 1) = a(r) + a(r - 2) - a(r - c).
fn weight(colors: usize, rank: usize) -> BigUint {
    let mut last_three = [BigUint::ZERO, BigUint::ZERO, BigUint::from(1u8)];
    let mut to_subtract = VecDeque::new();
    for r in 1..rank {
        // Terms that would be subtracted only after the last step are not kept, as they are huge.
        if r + colors < rank {
            to_subtract.push_back(last_three[2].clone());
        }
        last_three.rotate_left(1);
        let [_, current, next] = &mut last_three;
        *next += &*current;
        if r > colors {
            *next -= to_subtract.pop_front().expect("a(r - c) was kept");
        }
    }
    let [.., last] = last_three;
    last
}
