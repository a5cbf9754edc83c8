//! Round values to label an axis with.

mod numbers;
mod steps;
mod tick;
mod times;

pub(crate) use steps::round_steps;
pub(crate) use tick::Tick;

use crate::Value;

/// Round values from `low` to `high`, both finite, with at most `steps` steps between them.
/// Where there are no two such values, the ends themselves.
pub(crate) fn between(low: Value, high: Value, steps: u32) -> Vec<Tick> {
    if low.compare(&high).is_eq() {
        return vec![Tick::full(low)];
    }
    let ticks = match (low, high) {
        (Value::Whole(low), Value::Whole(high)) => numbers::wholes(low, high, steps),
        (Value::Time(low), Value::Time(high)) => times::dates(low, high, steps),
        (Value::Clock(low), Value::Clock(high)) => times::clocks(low, high, steps),
        _ => numbers::reals(low.approximate(), high.approximate(), steps),
    };
    ticks
        .filter(|ticks| ticks.len() >= 2)
        .unwrap_or_else(|| vec![Tick::full(low), Tick::full(high)])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spell::DAY;

    fn labels(low: Value, high: Value) -> String {
        let spell = |tick: &Tick| format!("{} {}", tick.label, tick.context).trim().to_owned();
        let ticks: Vec<_> = between(low, high, 5).iter().map(spell).collect();
        ticks.join(" | ")
    }

    fn at(text: &str) -> Value {
        let instant: jiff::Timestamp = format!("{text}Z").parse().unwrap();
        Value::Time(instant.as_nanosecond())
    }

    #[test]
    fn whole_numbers_are_round_and_exact() {
        let wholes = |low, high| labels(Value::Whole(low), Value::Whole(high));
        assert_eq!(wholes(-3, 4), "−2 | 0 | 2 | 4");
        assert_eq!(wholes(7, 7), "7");
        assert_eq!(wholes(1, 21_000), "5,000 | 10,000 | 15,000 | 20,000");
        assert_eq!(
            wholes(i128::from(i64::MAX) - 1, i64::MAX.into()),
            "9,223,372,036,854,775,806 | 9,223,372,036,854,775,807"
        );
        assert_eq!(wholes(-(1 << 63), 1 << 63), "−5e18 | 0 | 5e18");
    }

    #[test]
    fn decimals_show_no_rounding_error() {
        let reals = |low, high| labels(Value::Real(low), Value::Real(high));
        assert_eq!(reals(0.05, 0.42), "0.1 | 0.2 | 0.3 | 0.4");
        assert_eq!(reals(0.9, 2.2), "1.0 | 1.5 | 2.0");
        assert_eq!(reals(f64::MIN, f64::MAX), "−1e308 | 0 | 1e308");
        assert_eq!(reals(0.0, 5e-324), "0 | 5e-324");
        assert_eq!(reals(1.0, 1.0 + f64::EPSILON), "1 | 1.0000000000000002");
    }

    #[test]
    fn dates_follow_the_calendar() {
        let dates = |low, high| labels(at(low), at(high));
        assert_eq!(
            dates("1993-08-16T00", "2028-08-09T00"),
            "2000 | 2010 | 2020"
        );
        assert_eq!(
            dates("2025-11-20T00", "2026-02-10T00"),
            "Dec 2025 | Jan 2026 | Feb"
        );
        assert_eq!(
            dates("2026-03-01T00", "2026-03-20T00"),
            "Mar 2 2026 | Mar 9 | Mar 16"
        );
        assert_eq!(
            dates("1969-12-31T22:10", "1970-01-01T01:30"),
            "23:00 1969-12-31 | 00:00 1970-01-01 | 01:00"
        );
        assert_eq!(
            dates("2026-03-29T01:30:00.1", "2026-03-29T01:30:00.7"),
            "01:30:00.2 2026-03-29 | 01:30:00.4 | 01:30:00.6"
        );
    }

    #[test]
    fn a_day_of_clock_times_ends_at_24() {
        assert_eq!(
            labels(Value::Clock(0), Value::Clock(DAY)),
            "00:00 | 06:00 | 12:00 | 18:00 | 24:00"
        );
    }

    #[test]
    fn extreme_values_still_get_two_ticks() {
        for kind in [Value::Whole, Value::Time, Value::Clock] {
            assert!(between(kind(i128::MIN), kind(i128::MAX), 5).len() >= 2);
            assert!(between(kind(i128::MAX - 3), kind(i128::MAX), 5).len() >= 2);
        }
    }
}
