//! Dates and times as people write them, to and from exact seconds.

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime};

use super::time_parts::{Cursor, DateStyle, DayOrder};
use super::{Decimal, Kind, SECONDS_PER_DAY, Wide};

pub const EPOCH: DateTime = DateTime::constant(1970, 1, 1, 0, 0, 0, 0);

/// Reads a date, a date and time, or a time of day.
pub fn parse(text: &str, order: DayOrder, style: DateStyle) -> Option<(Decimal, Kind)> {
    if let Some(extended) = extend_basic_form(text) {
        return parse(&extended, order, style);
    }
    let mut rest = Cursor(text);
    let Some(date) = rest.date(order, style) else {
        let mut rest = Cursor(text);
        let time = rest.clock()?;
        return match rest.0 {
            "" => Some((time, Kind::Clock)),
            _ => Some((time.checked_add((-rest.offset()?).into())?, Kind::UtcClock)),
        };
    };
    let midnight = seconds_at(date);
    if rest.0.is_empty() {
        return Some((midnight.into(), Kind::Date));
    }
    rest.skip(&['T', 't', ' ', ',']).then_some(())?;
    let time = rest
        .clock()
        .filter(|&time| time <= SECONDS_PER_DAY.into())?;
    let (offset, kind) = match rest.0 {
        "" => (0, Kind::DateTime),
        _ => (rest.offset()?, Kind::Instant),
    };
    Some((time.checked_add((midnight - offset).into())?, kind))
}

/// Puts dashes and colons into a time like `20260329T013000Z`, as calendars write it.
fn extend_basic_form(text: &str) -> Option<String> {
    let fits = |(at, byte): (usize, u8)| {
        if at == 8 {
            byte == b'T'
        } else {
            byte.is_ascii_digit()
        }
    };
    if !text.get(..15)?.bytes().enumerate().all(fits) {
        return None;
    }
    Some(format!(
        "{}-{}-{}:{}:{}",
        &text[..4],
        &text[4..6],
        &text[6..11],
        &text[11..13],
        &text[13..]
    ))
}

impl Kind {
    /// Writes a value of this kind exactly, in a form that the reader takes.
    pub fn format(self, value: &Wide) -> String {
        match self {
            Kind::Number => value.to_string(),
            _ => format(value, self),
        }
    }
}

/// Writes seconds in the ISO 8601 form of their kind.
fn format(seconds: &Wide, kind: Kind) -> String {
    let (sign, size) = match kind {
        Kind::Clock | Kind::UtcClock => seconds.sign_and_size(),
        _ => ("", seconds.clone()),
    };
    let (whole, fraction) = size.floor_and_fraction();
    let whole = i64::try_from(whole).unwrap_or(i64::MAX);
    let clock = |s: i64| {
        format!(
            "{sign}{:02}:{:02}:{:02}{fraction}",
            s / 3600,
            s / 60 % 60,
            s % 60
        )
    };
    let time = whole.rem_euclid(SECONDS_PER_DAY);
    let date = match EPOCH.checked_add(SignedDuration::from_secs(whole)) {
        Ok(moment) => moment.date().to_string(),
        // The calendar ends with the year 9999, and a witness may lie just past it.
        Err(_) => "+010000-01-01".to_owned(),
    };
    match kind {
        Kind::Clock => clock(whole),
        Kind::UtcClock => clock(whole) + "Z",
        Kind::Date if time == 0 && fraction.is_empty() => date,
        Kind::Instant => format!("{date}T{}Z", clock(time)),
        _ => format!("{date}T{}", clock(time)),
    }
}

/// The seconds from 1970 to the start of a day. `Date::duration_since` took a tenth of the time to
/// read a file.
#[inline]
pub fn seconds_at(date: Date) -> i64 {
    const DAYS_TO_1970: i64 = 4_371_893;
    // Years are counted from March of the year -10000, which puts each leap day last.
    let is_early = date.month() < 3;
    let year = (date.year() + 10_000) as u32 - u32::from(is_early);
    let month = date.month() as u32 + 12 * u32::from(is_early) - 3;
    let leap_days = year / 4 - year / 100 + year / 400;
    // From March on, every five months have 153 days.
    let day_of_year = (153 * month + 2) / 5 + date.day() as u32 - 1;
    (i64::from(365 * year + leap_days + day_of_year) - DAYS_TO_1970) * SECONDS_PER_DAY
}

#[cfg(test)]
mod tests {
    use super::*;

    fn iso(text: &str) -> Option<String> {
        parse(text, DayOrder::MonthFirst, DateStyle::default())
            .map(|(seconds, kind)| format(&seconds.into(), kind))
    }

    #[test]
    fn reads_the_usual_forms() {
        let cases = [
            ("2026-03-29", "2026-03-29"),
            ("2026/3/9", "2026-03-09"),
            ("29 Mar 2026", "2026-03-29"),
            ("29-MAR-2026", "2026-03-29"),
            ("March 29, 2026 1:05 PM", "2026-03-29T13:05:00"),
            ("03/04/2026 12:00 am", "2026-03-04T00:00:00"),
            ("03.04.2026", "2026-04-03"),
            ("2026-03-29 24:00", "2026-03-30T00:00:00"),
            ("1969-12-31 23:59:59.25", "1969-12-31T23:59:59.25"),
            ("2026-03-29T01:30:00.5+02:00", "2026-03-28T23:30:00.5Z"),
            ("2026-03-29T01:30-0530", "2026-03-29T07:00:00Z"),
            (
                "2026-03-29T03:30+02:00[Europe/Paris]",
                "2026-03-29T01:30:00Z",
            ),
            ("Sun, 29 Mar 2026 01:30:00 GMT", "2026-03-29T01:30:00Z"),
            ("9:30", "09:30:00"),
            ("9:30\u{a0}PM", "21:30:00"),
            ("25:10:05", "25:10:05"),
            ("09:30+02:00", "07:30:00Z"),
            ("20260329T013000Z", "2026-03-29T01:30:00Z"),
            ("2016-12-31T23:59:60.5Z", "2017-01-01T00:00:00Z"),
        ];
        for (text, expected) in cases {
            assert_eq!(iso(text).as_deref(), Some(expected), "{text}");
        }
    }

    #[test]
    fn counts_the_days_of_the_whole_calendar() {
        let mut date = Date::MIN;
        while let Ok(next) = date.tomorrow() {
            date = next;
            assert_eq!(
                seconds_at(date),
                date.duration_since(EPOCH.date()).as_secs()
            );
        }
    }

    #[test]
    fn refuses_the_rest() {
        let cases = [
            "2026-02-30",
            "3/4/26",
            "2026-03",
            "2026-03-29 25:00",
            "09:60",
            "13:00 PM",
            "2026-03-29 01:30 EST",
            "2026-03-29x",
            "2026-03-29T01:30+02:0",
            "09:30:60",
        ];
        for text in cases {
            assert_eq!(iso(text), None, "{text}");
        }
    }
}
