//! Times of day whose date has a column of its own, and rows that run past midnight.

use super::coordinates::{END, Reading, START};
use super::{Parser, SharedDay};
use crate::columns::Column;
use crate::message::{Advice, Fault, Message, Remedy, decode};
use crate::records::Record;
use crate::values::{Decimal, Kind, Problem, SECONDS_PER_DAY};

impl Parser<'_> {
    /// A coordinate that is made of the column `day` and a column of times.
    pub(super) fn on_own_day(
        &mut self,
        record: &Record,
        index: usize,
        day: &Column,
    ) -> Result<Reading, Box<Fault>> {
        let layout = self.layout;
        let column = &layout.coordinates[index];
        let is_end = layout.family.has_ends() && index == END;
        let (date, time) = (self.cell(record, day), self.cell(record, column));
        // One pattern may cover both cells.
        if let Some(reading) = self.conventions.spelling.read_pair(&date, &time) {
            return Ok(Some(reading));
        }
        match self.read_cell(record, column)? {
            Some((value, kind)) if !value.is_finite() => Ok(Some((value, kind))),
            Some(time) if time.1.is_clock() && date.is_empty() && is_end => {
                self.on_shared_day(record, time).map(Some)
            }
            Some(time) if time.1.is_clock() => self.join(record, day, time).map(Some),
            Some(_) => {
                let text = format!(
                    "is no time of day, to go with the date in {}",
                    layout.describe(day)
                );
                let message =
                    Message::advising(text, Advice::ChooseColumns(layout.family.columns()));
                Err(self.fault(record, column, Remedy::Skip, message))
            }
            None if date.is_empty() || is_end && layout.days[START].as_ref() == Some(day) => {
                Ok(None)
            }
            None => match self.read_cell(record, day)? {
                Some((value, kind)) if !value.is_finite() => Ok(Some((value, kind))),
                _ => {
                    let message = "stands where the time on its date is needed; fill it in, for a whole day with 00:00 and 24:00";
                    Err(self.fault(record, column, Remedy::Skip, message))
                }
            },
        }
    }

    /// A time of day without a date of its own: on that of the start, or of the file's only column
    /// of dates. Without either it stays a time of day.
    pub(super) fn on_shared_day(
        &mut self,
        record: &Record,
        time: (Decimal, Kind),
    ) -> Result<(Decimal, Kind), Box<Fault>> {
        if self.layout.days[START].is_none() {
            self.conventions
                .decide_day(self.layout, &self.cells, record.text);
        }
        match self.shared_day() {
            Some(day) => self.join(record, &day, time),
            None => Ok(time),
        }
    }

    fn shared_day(&self) -> Option<Column> {
        match (&self.layout.days[START], &self.conventions.day) {
            (Some(day), _) | (None, SharedDay::In(day)) => Some(day.clone()),
            _ => None,
        }
    }

    fn join(
        &mut self,
        record: &Record,
        day: &Column,
        (time, kind): (Decimal, Kind),
    ) -> Result<(Decimal, Kind), Box<Fault>> {
        let Some(date) = self.read_cell(record, day)? else {
            return Err(self.lacking(record, day));
        };
        if !date.1.is_day(date.0) {
            let text = "is no date alone, which the time of day in this row needs";
            return Err(self.fault(
                record,
                day,
                Remedy::Skip,
                Message::advising(text, Advice::DateFormat),
            ));
        }
        let moment = date
            .0
            .checked_add(time)
            .ok_or_else(|| self.problem(record, day, Problem::TooLong))?;
        Ok((
            moment,
            if kind == Kind::Clock {
                Kind::DateTime
            } else {
                Kind::Instant
            },
        ))
    }

    /// Without a date, the part of a row after midnight could belong to this day or to the next.
    pub(super) fn require_date(&self, record: &Record) -> Result<(), Box<Fault>> {
        match self.conventions.kinds[0] {
            Some(Kind::Number | Kind::Clock | Kind::UtcClock) => {
                let message = Message::advising(
                    "has no date, so there is no next day to end on",
                    Advice::DateForOvernight,
                );
                Err(self.fault(
                    record,
                    &self.layout.coordinates[START],
                    Remedy::Nothing,
                    message,
                ))
            }
            _ => Ok(()),
        }
    }

    /// The end a day later, if it has the date of the start and then no longer comes before it.
    pub(super) fn end_on_next_day(&mut self, record: &Record) -> Option<Decimal> {
        let shares_date = matches!(
            self.conventions.kinds[0],
            Some(Kind::DateTime | Kind::Instant)
        ) && self.written_date(record, START)?
            == self.written_date(record, END)?;
        let end = self.values[END].checked_add(SECONDS_PER_DAY.into())?;
        (shares_date && end >= self.values[START]).then_some(end)
    }

    /// The date that the row gives for the time of its start or end, whatever the offset.
    fn written_date(&mut self, record: &Record, index: usize) -> Option<Decimal> {
        let cell = self.cell(record, &self.layout.coordinates[index]);
        let date = match self.conventions.spelling.read(&cell) {
            Ok((_, Kind::Clock | Kind::UtcClock)) => {
                let own = self.layout.days[index]
                    .clone()
                    .filter(|day| !self.cell(record, day).is_empty());
                self.cell(record, &own.or_else(|| self.shared_day())?)
                    .into_owned()
            }
            Ok((_, Kind::Instant)) => {
                let text = decode(&cell);
                let to_hour = text
                    .split_once(':')?
                    .0
                    .trim_end_matches(|letter: char| letter.is_ascii_digit());
                to_hour.trim_end_matches(['T', 't', ' ', ',']).into()
            }
            // A date alone has no time that could be earlier.
            Ok((_, Kind::Date)) if index == END => return None,
            _ => return self.values[index].floor_to(SECONDS_PER_DAY),
        };
        Some(self.conventions.spelling.read(&date).ok()?.0)
    }
}
