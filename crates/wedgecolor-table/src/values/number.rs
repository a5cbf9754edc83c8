//! Numbers as people and programs write them.

use super::decimal::{MAX_DIGITS, MAX_EXPONENT};
use super::{Decimal, Problem};

/// The character before the decimals. The other one may group thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// 1,250.5
    Point,
    /// 1.250,5
    Comma,
}

/// Reads a number or an infinity, given the decimal mark.
pub fn parse(text: &str, mark: Mark) -> Result<Decimal, Problem> {
    let (negative, text) = match text.strip_prefix(['-', '\u{2212}']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    };
    if text.eq_ignore_ascii_case("inf") || text.eq_ignore_ascii_case("infinity") {
        return Ok(if negative {
            Decimal::NEG_INFINITY
        } else {
            Decimal::INFINITY
        });
    }
    let (point, grouping) = match mark {
        Mark::Point => (b'.', ','),
        Mark::Comma => (b',', '.'),
    };
    let (digits, power) = split_at(text, |byte| byte | 0x20 == b'e');
    let (whole, fraction) = split_at(digits, |byte| byte == point);
    let fraction = fraction.unwrap_or("");
    let well_formed = (all_digits(whole) || is_grouped(whole, grouping)) && all_digits(fraction);
    if !well_formed || whole.len() + fraction.len() == 0 {
        return Err(Problem::Unreadable);
    }
    let power = power
        .map_or(Ok(0), str::parse::<i64>)
        .map_err(|_| Problem::Unreadable)?;
    let (mantissa, zeros) = significant(whole, fraction).ok_or(Problem::TooLong)?;
    let exponent = power.saturating_add(zeros - fraction.len() as i64);
    match mantissa {
        0 => Ok(Decimal::ZERO),
        _ if exponent.unsigned_abs() > MAX_EXPONENT as u64 => Err(Problem::TooLong),
        _ => Ok(Decimal::new(
            if negative { -mantissa } else { mantissa },
            exponent as i32,
        )),
    }
}

fn split_at(text: &str, is_mark: impl Fn(u8) -> bool) -> (&str, Option<&str>) {
    match text.bytes().position(is_mark) {
        Some(at) => (&text[..at], Some(&text[at + 1..])),
        None => (text, None),
    }
}

fn all_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `text` is a whole number with its thousands set apart, like `1,250` or `1 250`.
fn is_grouped(text: &str, grouping: char) -> bool {
    let mut groups = text.split([grouping, ' ', '\u{a0}', '\u{202f}', '\'']);
    let leads = |group: &str| matches!(group.len(), 1..=3) && !group.starts_with('0');
    groups
        .next()
        .is_some_and(|first| leads(first) && all_digits(first))
        && groups.all(|group| group.len() == 3 && all_digits(group))
}

/// The digits as a number without its final zeros, and how many those are.
fn significant(whole: &str, fraction: &str) -> Option<(i128, i64)> {
    let (mut mantissa, mut length, mut zeros) = (0i128, 0, 0);
    for digit in whole
        .bytes()
        .chain(fraction.bytes())
        .filter(u8::is_ascii_digit)
    {
        if digit == b'0' {
            // Zeros are held back until another digit follows, so final ones take up no digits.
            zeros += u32::from(mantissa != 0);
            continue;
        }
        length += zeros + 1;
        if length > MAX_DIGITS {
            return None;
        }
        for _ in 0..std::mem::take(&mut zeros) {
            mantissa *= 10;
        }
        mantissa = mantissa * 10 + i128::from(digit - b'0');
    }
    Some((mantissa, zeros.into()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_the_usual_forms() {
        let cases = [
            ("1.86e+08", 186, 6),
            ("1972.0", 1972, 0),
            ("+5", 5, 0),
            ("-0", 0, 0),
            (".5", 5, -1),
            ("5.", 5, 0),
            ("1,250", 1250, 0),
            ("1\u{a0}250.05", 125005, -2),
            ("\u{2212}0.0010E-2", -1, -5),
            ("18446744073709551615", u64::MAX.into(), 0),
        ];
        for (text, mantissa, exponent) in cases {
            assert_eq!(
                parse(text, Mark::Point),
                Ok(Decimal::new(mantissa, exponent)),
                "{text}"
            );
        }
        assert_eq!(parse("1.250,5", Mark::Comma), Ok(Decimal::new(12505, -1)));
    }

    #[test]
    fn refuses_the_rest() {
        for text in [
            "", ".", "-", "e5", "1e", "1,25", "0,250", "1..2", "--1", "NaN", "0x10", "1 2",
        ] {
            assert_eq!(parse(text, Mark::Point), Err(Problem::Unreadable), "{text}");
        }
        for text in ["1e1001", "1e-9223372036854775808", &"7".repeat(39)] {
            assert_eq!(parse(text, Mark::Point), Err(Problem::TooLong), "{text}");
        }
    }
}
