//! Reading the date, the clock and the offset of a time, one after the other.

use jiff::civil::Date;

use super::Decimal;
use super::decimal::MAX_DIGITS;

const MONTHS: &str =
    "january february march april may june july august september october november december";
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday";

/// How to read `03/04/2026`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DayOrder {
    DayFirst,
    MonthFirst,
}

/// What the user has said about dates, beyond the order of day and month.
#[derive(Clone, Copy, Debug, Default)]
pub struct DateStyle {
    /// The order was given, and so holds between points too, where the day otherwise comes first.
    pub is_order_stated: bool,
    /// A year that comes last may have two digits, for 1969 to 2068.
    pub short_years: bool,
    /// After a year comes the day, so `2026-03-04` is not what it usually is.
    pub refuses_iso: bool,
}

/// The text that is still to be read.
pub struct Cursor<'a>(pub &'a str);

impl<'a> Cursor<'a> {
    fn take(&mut self, wanted: impl Fn(&u8) -> bool) -> &'a str {
        let (taken, rest) = self.0.split_at(self.0.bytes().take_while(wanted).count());
        self.0 = rest;
        taken
    }

    pub fn skip(&mut self, marks: &[char]) -> bool {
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

    /// The year at the end of a date.
    fn year(&mut self, style: DateStyle) -> Option<i64> {
        let digits = self.take(u8::is_ascii_digit);
        match (digits.len(), digits.parse().ok()?) {
            (4, year) => Some(year),
            (2, year) if style.short_years => Some(year + if year < 69 { 2000 } else { 1900 }),
            _ => None,
        }
    }

    pub fn date(&mut self, order: DayOrder, style: DateStyle) -> Option<Date> {
        // A weekday may come first, and adds nothing.
        self.name(WEEKDAYS);
        let (year, month, day) = if let Some(month) = self.name(MONTHS) {
            let day = self.number(1, 2)?;
            self.skip(&[' ', ',']);
            (self.year(style)?, month, day)
        } else {
            self.date_from_number(order, style)?
        };
        Date::new(
            year.try_into().ok()?,
            month.try_into().ok()?,
            day.try_into().ok()?,
        )
        .ok()
    }

    /// Year, month and day of a date that starts with a digit.
    fn date_from_number(&mut self, order: DayOrder, style: DateStyle) -> Option<(i64, i64, i64)> {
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
                _ => Some((self.year(style)?, month, first)),
            };
        }
        let second = self.number(1, 2)?;
        self.expect(mark).filter(|()| mark != ' ')?;
        let is_day_first = order == DayOrder::DayFirst || mark == '.' && !style.is_order_stated;
        match length {
            4 => Some((first, second, self.number(1, 2)?)).filter(|_| !style.refuses_iso),
            _ if is_day_first => Some((self.year(style)?, second, first)),
            _ => Some((self.year(style)?, first, second)),
        }
    }

    /// Seconds since midnight. Hours may pass 24, as they do in timetables.
    pub fn clock(&mut self) -> Option<Decimal> {
        let hour = self.number(1, 2)?;
        self.expect(':')?;
        let minute = self.number(2, 2).filter(|&minute| minute < 60)?;
        let (mut second, mut fraction) = (0, Decimal::ZERO);
        if self.expect(':').is_some() {
            // A leap second ends a quarter of an hour in every zone.
            second = self
                .number(2, 2)
                .filter(|&second| second < 60 || second == 60 && minute % 15 == 14)?;
            if self.expect('.').or_else(|| self.expect(',')).is_some() {
                let digits = Some(self.take(u8::is_ascii_digit))
                    .filter(|digits| digits.len() <= MAX_DIGITS as usize)?;
                // The axis has no room for a leap second, so all of it is the moment at which it ends.
                fraction = Decimal::new(
                    if second == 60 {
                        0
                    } else {
                        digits.parse().ok()?
                    },
                    -(digits.len() as i32),
                );
            }
        }
        let seconds = minute * 60 + second;
        self.skip(&[' ', '\u{a0}', '\u{202f}']);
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
    pub fn offset(mut self) -> Option<i64> {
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
