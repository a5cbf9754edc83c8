//! Dates and times as people write them, to and from exact seconds.

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime};
use jiff::fmt::strtime;

use super::{Decimal, Kind, SECONDS_PER_DAY, Wide};

const EPOCH: DateTime = DateTime::constant(1970, 1, 1, 0, 0, 0, 0);
const MONTHS: &str =
    "january february march april may june july august september october november december";
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday";

/// How to read `03/04/2026`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DayOrder {
    DayFirst,
    MonthFirst,
}

/// Reads a date, a date and time, or a time of day.
pub fn parse(text: &str, order: DayOrder) -> Option<(Decimal, Kind)> {
    let mut rest = Cursor(text);
    let Some(date) = rest.date(order) else {
        let mut rest = Cursor(text);
        return rest
            .clock()
            .filter(|_| rest.0.is_empty())
            .map(|time| (time, Kind::Clock));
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

/// Reads a value with a `strptime` pattern.
pub fn parse_pattern(text: &str, pattern: &str) -> Option<(Decimal, Kind)> {
    let parts = strtime::parse(pattern, text).ok()?;
    let nanoseconds = |count: i128| Decimal::new(count, -9).trimmed();
    if let Ok(instant) = parts.to_timestamp() {
        return Some((nanoseconds(instant.as_nanosecond()), Kind::Instant));
    }
    let (moment, kind) = match (parts.to_datetime(), parts.hour()) {
        _ if parts.iana_time_zone().is_some() => return None,
        (Ok(moment), Some(_)) => (moment, Kind::DateTime),
        (Ok(moment), None) => (moment, Kind::Date),
        (Err(_), Some(_)) if parts.day().is_none() && parts.offset().is_none() => {
            (EPOCH.date().to_datetime(parts.to_time().ok()?), Kind::Clock)
        }
        (Err(_), _) => return None,
    };
    Some((nanoseconds(moment.duration_since(EPOCH).as_nanos()), kind))
}

/// Writes seconds in the ISO 8601 form of their kind.
pub fn format(seconds: &Wide, kind: Kind) -> String {
    let (sign, size) = match kind {
        Kind::Clock => seconds.sign_and_size(),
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
        Kind::Date if time == 0 && fraction.is_empty() => date,
        Kind::Instant => format!("{date}T{}Z", clock(time)),
        _ => format!("{date}T{}", clock(time)),
    }
}

fn seconds_at(date: Date) -> i64 {
    date.duration_since(EPOCH.date()).as_secs()
}

/// The text that is still to be read.
struct Cursor<'a>(&'a str);

impl<'a> Cursor<'a> {
    fn take(&mut self, wanted: impl Fn(&u8) -> bool) -> &'a str {
        let (taken, rest) = self.0.split_at(self.0.bytes().take_while(wanted).count());
        self.0 = rest;
        taken
    }

    fn skip(&mut self, marks: &[char]) -> bool {
        let before = self.0.len();
        self.0 = self.0.trim_start_matches(marks);
        self.0.len() < before
    }

    fn expect(&mut self, mark: char) -> Option<()> {
        self.0 = self.0.strip_prefix(mark)?;
        Some(())
    }

    /// A number with `fewest` to `most` digits.
    fn number(&mut self, fewest: usize, most: usize) -> Option<i64> {
        let digits = self.take(u8::is_ascii_digit);
        (fewest..=most)
            .contains(&digits.len())
            .then(|| digits.parse().ok())?
    }

    /// The place, from 1, of the next word among `names`, which it may shorten to three letters.
    fn name(&mut self, names: &str) -> Option<i64> {
        let mut ahead = Cursor(self.0);
        let word = ahead.take(u8::is_ascii_alphabetic);
        if word.len() < 3 {
            return None;
        }
        let matches = |name: &str| {
            name.get(..word.len())
                .is_some_and(|n| n.eq_ignore_ascii_case(word))
        };
        let place = names.split(' ').position(matches)?;
        ahead.skip(&[' ', '.', ',', '-', '/']);
        *self = ahead;
        Some(place as i64 + 1)
    }

    fn date(&mut self, order: DayOrder) -> Option<Date> {
        self.name(WEEKDAYS);
        let (year, month, day) = if let Some(month) = self.name(MONTHS) {
            let day = self.number(1, 2)?;
            self.skip(&[' ', ',']);
            (self.number(4, 4)?, month, day)
        } else {
            self.date_from_number(order)?
        };
        Date::new(
            year.try_into().ok()?,
            month.try_into().ok()?,
            day.try_into().ok()?,
        )
        .ok()
    }

    /// Year, month and day of a date that starts with a digit.
    fn date_from_number(&mut self, order: DayOrder) -> Option<(i64, i64, i64)> {
        let length = self.0.bytes().take_while(u8::is_ascii_digit).count();
        let first = self.number(1, 4)?;
        let mark = self
            .0
            .chars()
            .next()
            .filter(|mark| "-/. ".contains(*mark))?;
        self.expect(mark)?;
        if let Some(month) = self.name(MONTHS) {
            return match length {
                4 => Some((first, month, self.number(1, 2)?)),
                _ => Some((self.number(4, 4)?, month, first)),
            };
        }
        let second = self.number(1, 2)?;
        self.expect(mark).filter(|()| mark != ' ')?;
        match (length, mark, order) {
            (4, ..) => Some((first, second, self.number(1, 2)?)),
            (_, '.', _) | (.., DayOrder::DayFirst) => Some((self.number(4, 4)?, second, first)),
            (.., DayOrder::MonthFirst) => Some((self.number(4, 4)?, first, second)),
        }
    }

    /// Seconds since midnight. Hours may pass 24, as they do in timetables.
    fn clock(&mut self) -> Option<Decimal> {
        let sixty = |rest: &mut Self| rest.number(2, 2).filter(|&count| count < 60);
        let hour = self.number(1, 2)?;
        self.expect(':')?;
        let mut seconds = sixty(self)? * 60;
        let mut fraction = Decimal::ZERO;
        if self.expect(':').is_some() {
            seconds += sixty(self)?;
            if self.expect('.').or_else(|| self.expect(',')).is_some() {
                let digits = self.take(u8::is_ascii_digit);
                fraction = Decimal::new(digits.parse().ok()?, -(digits.len() as i32));
            }
        }
        self.skip(&[' ', '\u{202f}']);
        fraction.checked_add((self.with_meridiem(hour)? * 3600 + seconds).into())
    }

    fn with_meridiem(&mut self, hour: i64) -> Option<i64> {
        let afternoon = match self.0.get(..2) {
            Some("am" | "AM") => 0,
            Some("pm" | "PM") => 12,
            _ => return Some(hour),
        };
        self.0 = self.0[2..].trim_start();
        (1..=12).contains(&hour).then_some(hour % 12 + afternoon)
    }

    /// The rest as seconds ahead of UTC. A zone in brackets adds nothing to the offset before it.
    fn offset(mut self) -> Option<i64> {
        if let Some((offset, _)) = self.0.split_once('[').filter(|_| self.0.ends_with(']')) {
            self.0 = offset;
        }
        let zone = self.take(u8::is_ascii_alphabetic);
        if !matches!(zone, "" | "Z" | "z" | "UTC" | "GMT") {
            return None;
        }
        if self.0.is_empty() {
            return (!zone.is_empty()).then_some(0);
        }
        let sign = self
            .expect('+')
            .map(|()| 1)
            .or_else(|| self.expect('-').map(|()| -1))?;
        let digits = self.take(u8::is_ascii_digit);
        let number: i64 = digits.parse().ok()?;
        let (hours, minutes) = match digits.len() {
            4 => (number / 100, number % 100),
            1 | 2 if self.expect(':').is_some() => (number, self.number(2, 2)?),
            1 | 2 => (number, 0),
            _ => return None,
        };
        (self.0.is_empty() && hours < 24 && minutes < 60)
            .then_some(sign * (hours * 3600 + minutes * 60))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn iso(text: &str) -> Option<String> {
        parse(text, DayOrder::MonthFirst).map(|(seconds, kind)| format(&seconds.into(), kind))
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
            ("25:10:05", "25:10:05"),
        ];
        for (text, expected) in cases {
            assert_eq!(iso(text).as_deref(), Some(expected), "{text}");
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
            "09:30Z",
        ];
        for text in cases {
            assert_eq!(iso(text), None, "{text}");
        }
    }
}
