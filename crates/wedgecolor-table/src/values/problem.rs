//! Cells that have no value.

use super::decimal::{MAX_DIGITS, MAX_EXPONENT};
use crate::message::{Advice, Message, Question};

/// Why a cell has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    /// It is neither a number nor a date.
    Unreadable,
    /// It would be a date if its year had four digits.
    ShortYear,
    /// It looks like a number and like the dates of the pattern, and is none of those.
    NotInPattern,
    /// It is no length of time.
    NoDuration,
    /// It is a number past the limits.
    TooLong,
    /// It has two readings, and nothing so far chooses between them.
    Open(Question),
    /// Its only reading goes against the rest of the file.
    Conflict(Question),
}

impl Problem {
    /// What is wrong and the way out, to follow the quoted cell.
    pub(crate) fn message(self) -> Message {
        let text = match self {
            Problem::Unreadable => "is not a number, date or time",
            Problem::ShortYear => "has a year of two digits, which could stand in any place",
            Problem::NotInPattern => "is no date of the pattern that was given",
            Problem::NoDuration => {
                return "is not a duration; write it like 1:30:00, 90m, PT1H30M or 2-03:00:00"
                    .into();
            }
            Problem::TooLong => {
                return format!("is past the limit of {MAX_DIGITS} significant digits and exponents up to {MAX_EXPONENT}; round it").into();
            }
            Problem::Open(Question::DecimalMark) => "may have decimals or thousands",
            Problem::Open(Question::DayOrder) => "may have the day or the month first",
            Problem::Conflict(Question::DecimalMark) => {
                "does not fit the decimal mark in use, and all numbers must be written one way"
            }
            Problem::Conflict(Question::DayOrder) => {
                "does not fit the order of day and month in use, and all dates must be written one way"
            }
        };
        Message::advising(
            text,
            match self {
                Problem::Open(question) | Problem::Conflict(question) => Advice::Settle(question),
                Problem::ShortYear => Advice::ShortYears,
                Problem::NotInPattern => Advice::CellOrPattern,
                _ => Advice::DateFormat,
            },
        )
    }
}
