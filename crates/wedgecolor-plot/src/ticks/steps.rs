//! The distance between ticks.

/// 1, 2, 5, 10, 20, 50 and so on.
pub(crate) fn round_steps() -> impl Iterator<Item = i128> {
    (0..38).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i128.pow(power)))
}

/// The first of `candidates` that gets from `low` to `high` within `steps` steps.
pub(super) fn first_step(
    mut candidates: impl Iterator<Item = i128>,
    low: i128,
    high: i128,
    steps: u32,
) -> Option<i128> {
    let least = high.abs_diff(low).div_ceil(steps.into());
    candidates.find(|step| step.unsigned_abs() >= least)
}

/// The multiples of `step` from `low` to `high`.
pub(super) fn multiples(step: i128, low: i128, high: i128) -> impl Iterator<Item = i128> {
    let first = low.div_euclid(step) + i128::from(low.rem_euclid(step) != 0);
    (first..=high.div_euclid(step)).map(move |index| index * step)
}
