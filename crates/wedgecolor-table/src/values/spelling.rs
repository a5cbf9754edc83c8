//! What a file's own values show about how it writes numbers and dates.
//!
//! `1,250` and `03/04/2026` each have two readings. Cells with only one, like `2,5` or
//! `29/03/2026`, settle the question for the whole file.

use super::number::{self, Mark};
use super::time::{self, DayOrder};
use super::{Decimal, Kind, Problem};
use crate::message::{Advice, Message, Question, Result, decode};

/// The conventions of a file, as far as they are known.
#[derive(Clone, Debug, Default)]
pub struct Spelling {
    mark: Option<Mark>,
    /// The point is the mark only for want of evidence, so no comma can be read.
    assumed_point: bool,
    order: Option<DayOrder>,
    pattern: Option<String>,
}

impl Spelling {
    /// Starts from what the user said. A date format is a `strptime` pattern or an order's name.
    pub fn new(mark: Option<Mark>, date_format: Option<&str>) -> Result<Spelling> {
        let (order, pattern) = match date_format {
            None => (None, None),
            Some("day-first" | "dmy") => (Some(DayOrder::DayFirst), None),
            Some("month-first" | "mdy") => (Some(DayOrder::MonthFirst), None),
            Some(pattern) => {
                if !pattern.contains('%') {
                    return Err(Message::advising(
                        format!("{pattern:?} is no form of dates"),
                        Advice::CorrectDateFormat,
                    )
                    .into());
                }
                let order = pattern.find("%d").zip(pattern.find("%m"));
                let order = order.map(|(d, m)| {
                    if d < m {
                        DayOrder::DayFirst
                    } else {
                        DayOrder::MonthFirst
                    }
                });
                (order, Some(pattern.to_owned()))
            }
        };
        Ok(Spelling {
            mark,
            assumed_point: false,
            order,
            pattern,
        })
    }

    /// Takes `mark` as the decimal mark, unless one is known.
    pub fn default_to(&mut self, mark: Mark) {
        self.mark.get_or_insert(mark);
    }

    /// Reads points as decimal marks from now on, and refuses commas.
    pub(crate) fn assume_point(&mut self) {
        (self.mark, self.assumed_point) = (Some(Mark::Point), true);
    }

    pub(crate) fn has_settled(&self, question: Question) -> bool {
        match question {
            Question::DecimalMark => self.mark.is_some(),
            Question::DayOrder => self.order.is_some(),
        }
    }

    /// What two parts of a file show together, unless they disagree.
    pub(crate) fn merged(&self, other: &Spelling) -> Option<Spelling> {
        let agree = self.mark.zip(other.mark).is_none_or(|(a, b)| a == b)
            && self.order.zip(other.order).is_none_or(|(a, b)| a == b);
        agree.then(|| Spelling {
            mark: self.mark.or(other.mark),
            order: self.order.or(other.order),
            ..self.clone()
        })
    }

    /// Whether `cell` is a number or a date under some convention.
    pub(crate) fn is_value(&self, cell: &[u8]) -> bool {
        self.clone().read(cell) != Err(Problem::Unreadable)
    }

    /// Reads a cell, and learns from it.
    #[inline]
    pub fn read(&mut self, cell: &[u8]) -> Result<(Decimal, Kind), Problem> {
        match number::parse_digits(cell) {
            Some(whole) if self.pattern.is_none() => Ok((whole.into(), Kind::Number)),
            _ => self.read_text(decode(cell).trim()),
        }
    }

    fn read_text(&mut self, text: &str) -> Result<(Decimal, Kind), Problem> {
        if let Some(value) = self
            .pattern
            .as_ref()
            .and_then(|p| time::parse_pattern(text, p))
        {
            return Ok(value);
        }
        let marks = [Mark::Point, Mark::Comma];
        match choose(&mut self.mark, marks, Question::DecimalMark, |mark| {
            number::parse(text, mark)
        }) {
            Err(Problem::Unreadable) => {}
            _ if self.assumed_point && text.contains(',') => {
                return Err(Problem::Open(Question::DecimalMark));
            }
            number => return number.map(|number| (number, Kind::Number)),
        }
        let orders = [DayOrder::DayFirst, DayOrder::MonthFirst];
        choose(&mut self.order, orders, Question::DayOrder, |order| {
            time::parse(text, order).ok_or(Problem::Unreadable)
        })
    }
}

/// Reads a cell under the `known` convention, or else under both, and notes if only one fits.
fn choose<C: Copy, V: PartialEq>(
    known: &mut Option<C>,
    both: [C; 2],
    question: Question,
    read: impl Fn(C) -> Result<V, Problem>,
) -> Result<V, Problem> {
    if let Some(convention) = *known {
        return read(convention).map_err(|problem| match both.map(&read) {
            [Ok(_), _] | [_, Ok(_)] => Problem::Conflict(question),
            _ => problem,
        });
    }
    let (convention, value) = match both.map(read) {
        [Ok(first), Ok(second)] if first == second => return Ok(first),
        [Ok(_), Ok(_)] => return Err(Problem::Open(question)),
        [Ok(value), Err(_)] => (both[0], value),
        [Err(_), Ok(value)] => (both[1], value),
        [Err(Problem::Unreadable), Err(problem)] | [Err(problem), Err(_)] => return Err(problem),
    };
    *known = Some(convention);
    Ok(value)
}
