//! The usual forms of ISO 8601, read by their fixed places. This is only a short cut:
//! [`time::parse`](super::time::parse) reads the same values, and all that is left out here.

use jiff::civil::Date;

use super::digits::{parse_digits, three_pairs};
use super::time::seconds_at;
use super::time_parts::Cursor;
use super::{Decimal, Kind};

/// Reads `2026-03-29`, or `2026-03-29T01:30:00` with any fraction and offset, if it is of this kind.
#[inline(always)]
pub fn parse(cell: &[u8], kind: Kind) -> Option<Decimal> {
    let [tens @ b'0'..=b'9', ones @ b'0'..=b'9', rest @ ..] = cell else {
        return None;
    };
    let (&date, rest) = rest.split_first_chunk()?;
    let [year, month, day] = three_pairs(date, b'-')?;
    let year = i16::from((tens - b'0') * 10 + (ones - b'0')) * 100 + i16::from(year);
    let midnight = seconds_at(Date::new(year, month as i8, day as i8).ok()?);
    let [b'T' | b' ', rest @ ..] = rest else {
        return (rest.is_empty() && kind == Kind::Date).then(|| midnight.into());
    };
    let (&clock, rest) = rest.split_first_chunk()?;
    let [hour @ ..24, minute @ ..60, second @ ..60] = three_pairs(clock, b':')? else {
        return None;
    };
    let time = i64::from(hour) * 3600 + i64::from(minute) * 60 + i64::from(second);
    match (rest, kind) {
        ([], Kind::DateTime) | (b"Z", Kind::Instant) => Some((midnight + time).into()),
        _ => with_fraction_and_offset(midnight + time, rest, kind),
    }
}

/// Reads what follows the seconds.
#[inline(always)]
fn with_fraction_and_offset(seconds: i64, mut rest: &[u8], kind: Kind) -> Option<Decimal> {
    let (mut fraction, mut places) = (0, 0);
    if let [b'.', digits @ ..] = rest {
        places = digits.iter().take_while(|b| b.is_ascii_digit()).count();
        (fraction, rest) = (parse_digits(&digits[..places])?, &digits[places..]);
    }
    let offset = match (rest, kind) {
        ([], Kind::DateTime) | (b"Z", Kind::Instant) => 0,
        ([b'+' | b'-', ..], Kind::Instant) => Cursor(str::from_utf8(rest).ok()?).offset()?,
        _ => return None,
    };
    let units = i128::from(seconds - offset) * i128::from(10_i64.pow(places as u32));
    Some(Decimal::new(units + i128::from(fraction), -(places as i32)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::values::time;
    use crate::values::time_parts::{DateStyle, DayOrder};

    #[test]
    fn agrees_with_the_full_reader_when_any_byte_changes() {
        let full = |cell: &[u8]| {
            let text = str::from_utf8(cell).ok()?;
            time::parse(text, DayOrder::DayFirst, DateStyle::default())
        };
        let quick = |cell: &[u8]| {
            let mut kinds = [Kind::Date, Kind::DateTime, Kind::Instant, Kind::Clock].into_iter();
            kinds.find_map(|kind| Some((parse(cell, kind)?, kind)))
        };
        for text in [
            "2024-02-29",
            "0000-01-01T00:00:00",
            "9999-12-31 23:59:59Z",
            "1900-02-28T20:14:50.250",
            "1969-11-30T23:59:59.000000000000000001-05:30",
            "2026-03-29 01:30:00+0200",
        ] {
            assert!(quick(text.as_bytes()).is_some(), "{text}");
            for (place, byte) in (0..text.len()).flat_map(|at| (0..=255).map(move |b| (at, b))) {
                let mut cell = text.as_bytes().to_vec();
                cell[place] = byte;
                for cell in [&cell[..], &cell[..=place]] {
                    assert!(
                        quick(cell).is_none_or(|v| Some(v) == full(cell)),
                        "{cell:?}"
                    );
                }
            }
        }
    }
}
