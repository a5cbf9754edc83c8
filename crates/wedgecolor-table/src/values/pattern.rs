//! Dates and times in the form of a `strptime` pattern.

use jiff::civil::{DateTime, date};
use jiff::fmt::strtime;
use jiff::tz::{Offset, TimeZone};

use super::number::{self, Mark};
use super::time::EPOCH;
use super::time_parts::{DateStyle, DayOrder};
use super::{Decimal, Kind};

/// A pattern, and what it shows of the dates that it does not match in full.
#[derive(Clone, Debug)]
pub struct Pattern {
    pub text: String,
    /// What it makes of [`SAMPLE`].
    example: String,
}

/// A moment whose year, month and day can be told apart in any form, and fill all their digits.
const SAMPLE: DateTime = date(2047, 11, 23).at(18, 36, 58, 0);

impl Pattern {
    /// The pattern, or what is wrong with its directives.
    pub fn new(text: &str) -> Result<Pattern, jiff::Error> {
        let example = strtime::format(
            text,
            &SAMPLE.to_zoned_datetime(TimeZone::fixed(Offset::UTC))?,
        )?;
        Ok(Pattern {
            text: text.into(),
            example,
        })
    }

    /// Whether any text could match: the pattern has a whole date or time, in directives that can be read.
    pub fn is_usable(&self) -> bool {
        self.parse(&self.example).is_some()
    }

    /// Whether it has a month and no day.
    pub fn is_of_months(&self) -> bool {
        let has = |part: &str| self.example.contains(part);
        (has("11") || has("Nov")) && !has("23")
    }

    /// The length of its dates, if they look like numbers.
    pub fn digits(&self) -> Option<usize> {
        number::parse(&self.example, Mark::Point)
            .ok()
            .map(|_| self.example.len())
    }

    /// The order of day and month that it states for dates that end in the year, and their style.
    pub fn style(&self) -> (Option<DayOrder>, DateStyle) {
        let place = |part| self.example.find(part);
        let Some((day, month)) = place("23").zip(place("11")) else {
            return (None, DateStyle::default());
        };
        if place("47").is_some_and(|year| year < day.min(month)) {
            return (
                None,
                DateStyle {
                    refuses_iso: day < month,
                    ..DateStyle::default()
                },
            );
        }
        let order = if day < month {
            DayOrder::DayFirst
        } else {
            DayOrder::MonthFirst
        };
        let short_years = place("47").is_some() && place("2047").is_none();
        (
            Some(order),
            DateStyle {
                is_order_stated: true,
                short_years,
                refuses_iso: false,
            },
        )
    }

    /// Reads a text that matches in full.
    pub fn parse(&self, text: &str) -> Option<(Decimal, Kind)> {
        let mut parts = strtime::parse(&self.text, text).ok()?;
        let nanoseconds = |count: i128| Decimal::new(count, -9).trimmed();
        if let Some(instant) = parts.timestamp() {
            return Some((nanoseconds(instant.as_nanosecond()), Kind::Instant));
        }
        // `%Y` also matches the 26 of `2/3/26`, which is not the year 26.
        if parts
            .year()
            .is_some_and(|year| (0..1000).contains(&year) && !text.contains(&format!("{year:04}")))
        {
            return None;
        }
        // No zone is looked up, so a name without an offset gives no instant.
        if parts.iana_time_zone().is_some() && parts.offset().is_none() {
            return None;
        }
        if parts.to_date().is_err() && parts.day().is_none() && parts.hour().is_none() {
            match parts.month() {
                // A month stands for its first day, and a year is a number like any other.
                Some(_) => parts.set_day(Some(1)).ok()?,
                None => return Some((i64::from(parts.year()?).into(), Kind::Number)),
            }
        }
        let has_date = parts.year().is_some() || parts.month().is_some() || parts.day().is_some();
        let (moment, kind) = match (parts.to_datetime(), parts.hour(), parts.offset()) {
            (Ok(moment), _, Some(_)) => (moment, Kind::Instant),
            (Ok(moment), Some(_), None) => (moment, Kind::DateTime),
            (Ok(moment), None, None) => (moment, Kind::Date),
            (Err(_), Some(_), offset) if !has_date => {
                let kind = if offset.is_some() {
                    Kind::UtcClock
                } else {
                    Kind::Clock
                };
                (EPOCH.date().to_datetime(parts.to_time().ok()?), kind)
            }
            (Err(_), ..) => return None,
        };
        let ahead = parts
            .offset()
            .unwrap_or(Offset::UTC)
            .duration_since(Offset::UTC);
        Some((
            nanoseconds((moment.duration_since(EPOCH) - ahead).as_nanos()),
            kind,
        ))
    }
}
