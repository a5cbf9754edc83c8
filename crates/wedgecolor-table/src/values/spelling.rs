//! What a file's own values show about how it writes numbers and dates.
//!
//! `1,250` and `03/04/2026` each have two readings. Cells with only one, like `2,5` or
//! `29/03/2026`, settle the question for the whole file.

use super::digits::parse_digits;
use super::number::{self, Mark};
use super::pattern::Pattern;
use super::time_parts::{DateStyle, DayOrder};
use super::{Decimal, Kind, Problem, time};
use crate::message::{Advice, Message, Question, Result, decode};

/// The conventions of a file, as far as they are known.
#[derive(Clone, Debug, Default)]
pub struct Spelling {
    mark: Option<Mark>,
    /// The point is the mark only for want of evidence, so no comma can be read.
    assumed_point: bool,
    order: Option<DayOrder>,
    style: DateStyle,
    pattern: Option<Pattern>,
    /// The pattern can only be meant for the cells that are read, so none of them is a number.
    only_dates: bool,
}

impl Spelling {
    /// Starts from what the user said. A date format is a `strptime` pattern or an order's name.
    pub fn new(mark: Option<Mark>, date_format: Option<&str>) -> Result<Spelling> {
        let spelling = Spelling {
            mark,
            ..Spelling::default()
        };
        let named = |order| {
            let style = DateStyle {
                is_order_stated: true,
                short_years: true,
                refuses_iso: false,
            };
            Spelling {
                order: Some(order),
                style,
                ..spelling.clone()
            }
        };
        let refuse = |text: String| Message::advising(text, Advice::CorrectDateFormat);
        Ok(match date_format {
            None => spelling,
            Some("day-first" | "dmy") => named(DayOrder::DayFirst),
            Some("month-first" | "mdy") => named(DayOrder::MonthFirst),
            Some(text) if !text.contains('%') => {
                return Err(refuse(format!("{text:?} is no form of dates")).into());
            }
            Some(text) => {
                let pattern = Pattern::new(text).map_err(|error| {
                    refuse(format!("{text:?} is no pattern for dates ({error})"))
                })?;
                let (order, style) = pattern.style();
                Spelling {
                    order,
                    style,
                    pattern: Some(pattern),
                    ..spelling
                }
            }
        })
    }

    /// Notes that all cells to be read lie on one axis. If the pattern's dates look like numbers,
    /// then no cell is taken for a number.
    pub(crate) fn expect_one_axis(&mut self) {
        self.only_dates = self
            .pattern
            .as_ref()
            .is_some_and(|pattern| pattern.digits().is_some());
    }

    /// Takes the day as first between points, whatever order was stated.
    pub(crate) fn read_points_day_first(&mut self) {
        self.style.is_order_stated = false;
    }

    /// Whether the pattern is one of whole months.
    pub(crate) fn has_months(&self) -> bool {
        self.pattern.as_ref().is_some_and(Pattern::is_of_months)
    }

    pub(crate) fn has_pattern(&self) -> bool {
        self.pattern.is_some()
    }

    /// The pattern, if nothing can match it.
    pub(crate) fn unusable_pattern(&self) -> Option<&str> {
        self.pattern
            .as_ref()
            .filter(|pattern| !pattern.is_usable())
            .map(|pattern| &*pattern.text)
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
        match parse_digits(cell) {
            Some(whole) if self.pattern.is_none() => Ok((whole.into(), Kind::Number)),
            _ => self.read_text(decode(cell).trim()),
        }
    }

    /// Reads a date and a time from two cells, if the pattern covers both.
    pub(crate) fn read_pair(&self, date: &[u8], time: &[u8]) -> Option<(Decimal, Kind)> {
        let pattern = self.pattern.as_ref().filter(|_| !time.is_empty())?;
        let reading = pattern.parse(&format!("{} {}", decode(date), decode(time)));
        reading.filter(|(_, kind)| matches!(kind, Kind::DateTime | Kind::Instant))
    }

    /// Reads a cell that cannot be a date.
    pub(crate) fn read_number(&mut self, cell: &[u8]) -> Result<Decimal, Problem> {
        match parse_digits(cell) {
            Some(whole) => Ok(whole.into()),
            None => self.number(decode(cell).trim()),
        }
    }

    fn read_text(&mut self, text: &str) -> Result<(Decimal, Kind), Problem> {
        if let Some(value) = self
            .pattern
            .as_ref()
            .and_then(|pattern| pattern.parse(text))
        {
            return Ok(value);
        }
        // A date that starts with its year is no number, and is the same in either order.
        if text.as_bytes().get(4) == Some(&b'-')
            && parse_digits(&text.as_bytes()[..4]).is_some()
            && let Some(value) = time::parse(text, DayOrder::DayFirst, self.style)
        {
            return Ok(value);
        }
        match self.number(text) {
            Err(Problem::Unreadable) => self.date(text),
            Ok(number) if number.is_finite() && self.is_meant_as_date(text) => {
                Err(Problem::NotInPattern)
            }
            number => number.map(|number| (number, Kind::Number)),
        }
    }

    /// Whether a number is rather a faulty date, as 20260230 is under `%Y%m%d`.
    fn is_meant_as_date(&self, text: &str) -> bool {
        self.only_dates
            || self
                .pattern
                .as_ref()
                .is_some_and(|pattern| pattern.digits() == Some(text.len()))
    }

    fn number(&mut self, text: &str) -> Result<Decimal, Problem> {
        let marks = [Mark::Point, Mark::Comma];
        match choose(&mut self.mark, marks, Question::DecimalMark, |mark| {
            number::parse(text, mark)
        }) {
            Err(Problem::Unreadable) => Err(Problem::Unreadable),
            _ if self.assumed_point && text.contains(',') => {
                Err(Problem::Open(Question::DecimalMark))
            }
            number => number,
        }
    }

    fn date(&mut self, text: &str) -> Result<(Decimal, Kind), Problem> {
        let (orders, style) = ([DayOrder::DayFirst, DayOrder::MonthFirst], self.style);
        let read = |order| time::parse(text, order, style).ok_or(Problem::Unreadable);
        // Only for the message: whether the date would be read if its year could have two digits.
        let lenient = DateStyle {
            is_order_stated: true,
            short_years: true,
            ..style
        };
        let has_short_year = || {
            orders.iter().any(|&order| {
                time::parse(text, order, lenient).is_some()
                    && time::parse(
                        text,
                        order,
                        DateStyle {
                            short_years: false,
                            ..lenient
                        },
                    )
                    .is_none()
            })
        };
        match choose(&mut self.order, orders, Question::DayOrder, read) {
            Err(Problem::Unreadable) if !style.short_years && has_short_year() => {
                Err(Problem::ShortYear)
            }
            date => date,
        }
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
        // A cell that only the other convention reads contradicts the earlier cells.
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
