//! What the values of a column stand for.

use super::Decimal;

/// The length of a day on an axis of dates, which counts seconds.
pub const SECONDS_PER_DAY: i64 = 86_400;

/// What the values of a column stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Plain numbers.
    Number,
    /// Whole days, as seconds since 1970.
    Date,
    /// Dates with a time and no offset, as seconds since 1970.
    DateTime,
    /// Times with an offset, as seconds since 1970 in UTC.
    Instant,
    /// Times of day, as seconds since midnight.
    Clock,
    /// Times of day with an offset, as seconds since midnight in UTC.
    UtcClock,
}

impl Kind {
    /// The kind of a column that holds both, if they can be compared.
    pub fn join(self, other: Kind) -> Option<Kind> {
        match (self, other) {
            _ if self == other => Some(self),
            (Kind::Date, Kind::DateTime) | (Kind::DateTime, Kind::Date) => Some(Kind::DateTime),
            _ => None,
        }
    }

    /// Whether these are times of day, without a date.
    #[inline]
    pub fn is_clock(self) -> bool {
        matches!(self, Kind::Clock | Kind::UtcClock)
    }

    /// Whether a value of this kind is a date alone, which spreadsheets may write as its midnight.
    pub(crate) fn is_day(self, value: Decimal) -> bool {
        self == Kind::Date
            || self == Kind::DateTime && value.floor_to(SECONDS_PER_DAY) == Some(value)
    }

    /// One value of this kind, in words.
    pub fn describe(self) -> &'static str {
        match self {
            Kind::Number => "a number",
            Kind::Date => "a date without an offset",
            Kind::DateTime => "a date and time without an offset",
            Kind::Instant => "a date and time with an offset",
            Kind::Clock => "a time of day",
            Kind::UtcClock => "a time of day with an offset",
        }
    }
}
