use super::*;
use crate::Family::{self, Intervals, WedgePoints};
use crate::Rule;

fn small(bound: Result<Bound<Count>, Error>) -> u64 {
    bound.unwrap().value.to_u64().unwrap_or(u64::MAX)
}

fn pairs() -> impl Iterator<Item = (u32, usize)> {
    (2..=24).flat_map(|c| (2..=24).map(move |k| (c, k)))
}

#[test]
fn the_safe_rows_follow_the_recurrence_as_written() {
    for (c, k) in pairs().filter(|&(c, k)| c >= 4 && rank(c, k) < 200) {
        let mut a = vec![0u128; c as usize];
        for _ in 0..rank(c, k) {
            a.push(1 + a[a.len() - c as usize..a.len() - 2].iter().sum::<u128>());
        }
        assert_eq!(
            safe_rows(c, k).unwrap().value.to_string(),
            (a[a.len() - 1] - 1).to_string()
        );
    }
}

#[test]
fn known_values() {
    assert_eq!([2, 3, 4, 5].map(|c| small(safe_rows(c, 3))), [4, 8, 6, 16]);
    assert_eq!(
        [2, 3, 4].map(|c| small(forced_rows(WedgePoints, c, 3))),
        [5, 9, 255]
    );
    assert_eq!(
        [2, 3, 4].map(|c| small(forced_rows(Intervals, c, 3))),
        [5, 127, 511]
    );
    assert_eq!(
        [2, 3, 4].map(|k| small(forced_rows_semi_online(2, k))),
        [14, 465, 59_182]
    );
    assert_eq!(
        [3, 4, 7, 8].map(|c| small(safe_rows_as_needed(c, 3))),
        [0, 6, 6, 30]
    );
    assert_eq!(
        [2, 3, 10].map(|k| small(safe_rows_by_power(4, k))),
        [1, 2, 722]
    );
}

#[test]
fn the_rows_for_runs_follow_the_weights() {
    let runs = RuleBounds::new(Rule::Runs, Intervals).unwrap();
    for (c, k) in pairs().filter(|&(c, k)| c <= 8 && k <= 20) {
        // The weight of depth k - 1, times 2^k.
        let (wide, unit) = (u128::from(c), 1 << k);
        let weight = (1..k).fold(0, |weight, _| weight * wide / 2 + unit);
        let by_potential = ((wide + 1) * weight).div_ceil(2 * unit) as u64;
        let by_waste = if c == 3 {
            k * k - 1
        } else {
            c as usize * (k - 1)
        };
        assert_eq!(
            small(runs.safe_rows(c, k)),
            by_potential.max(by_waste as u64)
        );
        assert!(small(runs.safe_rows(c, k)) < small(forced_rows(Intervals, c, k)));
    }
    assert_eq!(
        [2, 8, 9, 30].map(|k| small(runs.safe_rows(3, k))),
        [3, 65, 99, 511_333]
    );
}

#[test]
fn the_inverses_for_runs_agree_with_a_scan() {
    let runs = RuleBounds::new(Rule::Runs, Intervals).unwrap();
    for n in (0..130).chain([1000, 5000]) {
        for given in 2..7 {
            let (c, k) = (given as u32, given);
            let threshold = (2..).find(|&k| small(runs.safe_rows(c, k)) >= n);
            assert_eq!(
                Some(runs.sufficient_threshold(n, c).unwrap().value),
                threshold
            );
            let colors = (2..).find(|&c| small(runs.safe_rows(c, k)) >= n);
            assert_eq!(Some(runs.sufficient_colors(n, k).unwrap().value), colors);
        }
    }
    assert_eq!(runs.sufficient_threshold(u64::MAX, 3).unwrap().value, 107);
    assert_eq!(
        runs.sufficient_colors(u64::MAX, 1 << 30),
        Ok(Theorem::Runs.proves(3))
    );
    assert!(matches!(
        runs.sufficient_colors(u64::MAX, 2),
        Err(Error::TooLarge { .. })
    ));
    assert!(matches!(
        runs.safe_rows(3, usize::MAX),
        Err(Error::TooLarge { .. })
    ));
    assert!(RuleBounds::new(Rule::Runs, WedgePoints).is_err());
    assert!(RuleBounds::new(Rule::Greedy, Intervals).is_err());
}

#[test]
fn the_bounds_are_in_order() {
    for (c, k) in pairs() {
        let safe = safe_rows(c, k).unwrap().value;
        let wedges = forced_rows(WedgePoints, c, k).unwrap().value;
        let intervals = forced_rows(Intervals, c, k).unwrap().value;
        assert!(safe < wedges && wedges <= intervals);
        assert!(wedges <= forced_rows_by_vector(WedgePoints, c, k).unwrap().value);
        assert!(intervals < forced_rows_semi_online(c, k).unwrap().value);
        assert!(safe_rows_as_needed(c, k).unwrap().value < wedges);
        assert!(c < 4 || safe_rows_by_power(c, k).unwrap().value <= safe);
    }
}

#[test]
fn the_inverses_agree_with_a_scan() {
    for n in (0..130).chain([1000, 65_535, 65_536]) {
        for given in 2..7 {
            let (c, k) = (given as u32, given);
            let threshold = (2..).find(|&k| small(safe_rows(c, k)) >= n);
            assert_eq!(Some(sufficient_threshold(n, c).unwrap().value), threshold);
            let colors = (2..).find(|&c| small(safe_rows(c, k)) >= n);
            assert_eq!(Some(sufficient_colors(n, k).unwrap().value), colors);
            let grown = (2..).find(|&c| small(safe_rows_as_needed(c, k)) >= n);
            assert_eq!(Some(colors_as_needed(n, k).unwrap().value), grown);
            for family in [Intervals, WedgePoints] {
                let open = |c, k| small(forced_rows(family, c, k)) > n;
                let threshold = necessary_threshold(family, n, c).unwrap().value;
                assert_eq!(Some(threshold), (2..).find(|&k| open(c, k)));
                let colors = necessary_colors(family, n, k).unwrap().value;
                assert_eq!(Some(colors), (2..).find(|&c| open(c, k)));
            }
        }
    }
}

#[test]
#[cfg(target_pointer_width = "64")]
fn extreme_arguments_do_not_overflow() {
    let (n, c, k) = (u64::MAX, MAX_COLORS, usize::MAX);
    assert_eq!(
        safe_rows(3, k).unwrap().value.to_string(),
        (u128::from(n).pow(2) - 1).to_string()
    );
    assert_eq!(sufficient_threshold(n, 2).unwrap().value, (1 << 63) + 1);
    assert_eq!(sufficient_threshold(n, 3).unwrap().value, 1 << 32);
    assert_eq!(
        sufficient_threshold(n, c).unwrap(),
        Theorem::FixedColors.proves(2)
    );
    assert_eq!(
        necessary_threshold(Intervals, n, c).unwrap(),
        Theorem::ColorVector.proves(2)
    );
    assert_eq!(sufficient_colors(n, k).unwrap().value, 2);
    assert_eq!(
        colors_as_needed(n, k).unwrap(),
        Theorem::FixedThreshold.proves(4)
    );
    assert_eq!(colors_as_needed(n, 2).unwrap().value, 256);
    assert_eq!(necessary_colors(Intervals, n, 2).unwrap().value, 64);
}

#[test]
fn absurd_sizes_and_bad_arguments_are_refused() {
    let all = |c, k| {
        [
            safe_rows(c, k),
            safe_rows_by_power(c, k),
            safe_rows_as_needed(c, k),
            forced_rows(Intervals, c, k),
            forced_rows_semi_online(c, k),
        ]
    };
    for (c, k) in [(MAX_COLORS, usize::MAX), (1000, 1000)] {
        assert!(
            all(c, k)
                .iter()
                .all(|bound| matches!(bound, Err(Error::TooLarge { .. })))
        );
    }
    for (c, k) in [(1, 2), (4, 1), (0, 0), (u32::MAX, 2)] {
        assert!(
            all(c, k)
                .iter()
                .all(|bound| matches!(bound, Err(Error::OutOfRange { .. })))
        );
    }
    assert!(matches!(
        forced_rows(Family::Octants, 2, 2),
        Err(Error::Unsupported { .. })
    ));
}

/// Theorem 5 promises 1.46557^c rows at k = 2 "for large c". Its proof gives a(c + 1) - 1.
#[test]
fn the_larger_base_of_theorem_5_takes_over_half_a_million_colors() {
    let base = 1.46557_f64;
    // a(c + 1) / base^c for the last three c. Up to r = c + 1, a(r) = a(r - 1) + a(r - 3).
    let mut ratios = [1.0, 1.0 / base, 1.0 / base.powi(2)];
    let enough = (3..).find(|_| {
        ratios = [
            ratios[1],
            ratios[2],
            ratios[2] / base + ratios[0] / base.powi(3),
        ];
        ratios[2] >= 1.0
    });
    assert_eq!(enough.unwrap() / 1000, 585);
    assert!((4..100).all(|c| (small(safe_rows(c, 2)) as f64) < base.powi(c as i32)));
}
