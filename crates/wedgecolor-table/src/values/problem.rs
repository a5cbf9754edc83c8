//! Cells that have no value.

use super::decimal::{MAX_DIGITS, MAX_EXPONENT};
use crate::message::{Advice, Message, Question};

/// Why a cell has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    /// It is neither a number nor a date.
    Unreadable,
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
                _ => Advice::DateFormat,
            },
        )
    }
}
