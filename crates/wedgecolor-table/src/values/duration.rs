//! Lengths of time as people and programs write them, to exact seconds.

use jiff::{Span, SpanRelativeTo};

use super::digits::parse_digits;
use super::number::{self, Mark};
use super::{Decimal, SECONDS_PER_DAY};

/// A unit of time of a fixed length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit {
    nanoseconds: i64,
}

const SECOND: i64 = 1_000_000_000;
const MINUTE: i64 = 60 * SECOND;
const HOUR: i64 = 60 * MINUTE;
const DAY: i64 = SECONDS_PER_DAY * SECOND;

const UNITS: &[(i64, &str)] = &[
    (1, "ns nanos nanosecond nanoseconds"),
    (1_000, "us µs micros microsecond microseconds"),
    (1_000_000, "ms msec millis millisecond milliseconds"),
    (SECOND, "s sec secs second seconds"),
    (MINUTE, "min m mins minute minutes"),
    (HOUR, "h hr hrs hour hours"),
    (DAY, "d day days"),
    (7 * DAY, "w wk week weeks"),
];

impl Unit {
    pub(crate) const SECONDS: Unit = Unit {
        nanoseconds: SECOND,
    };

    /// The unit that a word names, such as `min` or `Hours`.
    pub fn from_word(word: &str) -> Option<Unit> {
        let is_it = |(_, names): &&(i64, &str)| {
            names.split(' ').any(|name| name.eq_ignore_ascii_case(word))
        };
        UNITS
            .iter()
            .find(is_it)
            .map(|&(nanoseconds, _)| Unit { nanoseconds })
    }

    /// A finite `amount` of this unit in another, if a decimal can say that exactly.
    pub(crate) fn convert(self, amount: Decimal, to: Unit) -> Option<Decimal> {
        let common = num_integer::gcd(self.nanoseconds, to.nanoseconds);
        let divisor = i128::from(to.nanoseconds / common);
        let mut dividend = amount
            .mantissa()
            .checked_mul((self.nanoseconds / common).into())?;
        let mut exponent = amount.exponent();
        // A quotient that never ends overflows.
        while dividend % divisor != 0 {
            (dividend, exponent) = (dividend.checked_mul(10)?, exponent - 1);
        }
        Some(Decimal::new(dividend / divisor, exponent))
    }
}

/// Why a text gives no length of time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoDuration {
    Unreadable,
    /// It is like `1:30`, which may be hours and minutes, or minutes and seconds.
    TwoParts,
}

/// Reads the seconds of `1:30:00`, `2-03:00:00`, `90m` or `PT1H30M`. `unit` is that of the first
/// part of `1:30`. A number alone is not read here.
pub fn parse(text: &str, unit: Option<Unit>) -> Result<Decimal, NoDuration> {
    // `3M` may be months.
    if text
        .chars()
        .filter(|letter| letter.is_alphabetic())
        .eq(['M'])
    {
        return Err(NoDuration::Unreadable);
    }
    let (days, clock) = split_days(text);
    let parts: Vec<&str> = clock.split(':').collect();
    let first = match (days, parts.len(), unit.map(|unit| unit.nanoseconds)) {
        (Some(_), 1..=3, _) | (None, 3, _) | (None, 2, Some(HOUR)) => Some(HOUR),
        (None, 2, Some(MINUTE)) => Some(MINUTE),
        (None, 2, _) if sexagesimal(&parts, MINUTE).is_some() => return Err(NoDuration::TwoParts),
        _ => None,
    };
    let on_clock = || {
        let days = days.unwrap_or(0).checked_mul(SECONDS_PER_DAY)?;
        sexagesimal(&parts, first?)?.checked_add(days.into())
    };
    on_clock()
        .or_else(|| parse_with_units(text))
        .ok_or(NoDuration::Unreadable)
}

/// Reads the seconds of a text that names its units, such as `1.5d`, `1h 30m` or `PT90M`. A day
/// is 24 hours; months and years have no fixed length.
pub fn parse_with_units(text: &str) -> Option<Decimal> {
    let amount = text.trim_end_matches(char::is_alphabetic);
    if let Some(unit) = Unit::from_word(&text[amount.len()..])
        && let Ok(amount) = number::parse(amount.trim_end(), Mark::Point)
        // In `1,250 h` the comma has two readings.
        && !text.contains(',')
    {
        return unit
            .convert(amount, Unit::SECONDS)
            .filter(|_| amount.is_finite());
    }
    let span = text.parse::<Span>().ok()?;
    let duration = span.to_duration(SpanRelativeTo::days_are_24_hours()).ok()?;
    Some(Decimal::new(duration.as_nanos(), -9).trimmed())
}

/// The days before a clock, as Slurm (`2-03:00:00`) and .NET (`2.03:00:00`) write them, and the rest.
fn split_days(text: &str) -> (Option<i64>, &str) {
    let rest = text.trim_start_matches(|letter: char| letter.is_ascii_digit());
    let days = parse_digits(&text.as_bytes()[..text.len() - rest.len()]);
    let is_marked =
        rest.starts_with('-') || rest.starts_with('.') && rest.matches(':').count() == 2;
    match days {
        Some(days) if is_marked => (Some(days), &rest[1..]),
        _ => (None, text),
    }
}

/// The seconds of parts between colons, the first of so many nanoseconds. Only seconds have a fraction.
fn sexagesimal(parts: &[&str], first: i64) -> Option<Decimal> {
    let (mut total, mut seconds_each) = (Decimal::ZERO, first / SECOND);
    for (place, part) in parts.iter().enumerate() {
        let (whole, fraction) = part
            .split_once(['.', ','])
            .filter(|_| seconds_each == 1)
            .unwrap_or((part, "0"));
        let count = parse_digits(whole.as_bytes()).filter(|&count| place == 0 || count < 60)?;
        let fraction = Decimal::new(
            parse_digits(fraction.as_bytes())?.into(),
            -(fraction.len() as i32),
        );
        total = total
            .checked_add(count.checked_mul(seconds_each)?.into())?
            .checked_add(fraction.trimmed())?;
        seconds_each /= 60;
    }
    Some(total)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_the_usual_forms() {
        let cases = [
            ("1:30:00", 5400),
            ("100:00:01", 360_001),
            ("90m", 5400),
            ("90 Minutes", 5400),
            ("1.5h", 5400),
            ("1h 30m", 5400),
            ("PT1H30M", 5400),
            ("P1W", 604_800),
            ("0.5d", 43_200),
            ("2-03:00:00", 183_600),
            ("2-03:01", 183_660),
            ("2-3", 183_600),
            ("2.03:00:00", 183_600),
            ("2 days 03:00:00", 183_600),
            ("2 days, 3:00:00", 183_600),
        ];
        for (text, seconds) in cases {
            assert_eq!(parse(text, None), Ok(seconds.into()), "{text}");
        }
        assert_eq!(parse("0:00:00.001", None), Ok(Decimal::new(1, -3)));
    }

    #[test]
    fn two_parts_need_a_unit() {
        assert_eq!(parse("1:30", Unit::from_word("h")), Ok(5400.into()));
        assert_eq!(
            parse("1:30.5", Unit::from_word("min")),
            Ok(Decimal::new(905, -1))
        );
        for unit in [None, Unit::from_word("s"), Unit::from_word("d")] {
            assert_eq!(parse("1:30", unit), Err(NoDuration::TwoParts));
        }
    }

    #[test]
    fn refuses_the_rest() {
        for text in [
            "", "90", "1:60", "1:2:3:4", "1mo", "3M", "P1M", "1y", "inf h", "2-", "h",
        ] {
            assert_eq!(parse(text, None), Err(NoDuration::Unreadable), "{text}");
        }
    }

    #[test]
    fn converts_only_exactly() {
        let [ms, s, min] = ["ms", "s", "min"].map(|word| Unit::from_word(word).unwrap());
        assert_eq!(ms.convert(1500.into(), s), Some(Decimal::new(15, -1)));
        assert_eq!(s.convert(90.into(), min), Some(Decimal::new(15, -1)));
        assert_eq!(s.convert(10.into(), min), None);
    }
}
