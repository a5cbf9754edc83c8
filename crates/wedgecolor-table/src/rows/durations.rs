//! An end that is given as the start plus a duration.

use super::Parser;
use super::coordinates::{END, Reading, START};
use crate::columns::Duration;
use crate::message::{Advice, Fault, Message, Remedy, decode};
use crate::records::Record;
use crate::values::{Decimal, Kind, NoDuration, Problem, SECONDS_PER_DAY, Unit, parse_duration};

/// The start of the year 10000, where the calendar ends, in seconds since 1970.
const END_OF_TIME: i64 = 253_402_300_800;

impl Parser<'_> {
    /// The end of a row whose start has been read.
    pub(super) fn after_duration(
        &mut self,
        record: &Record,
        duration: &Duration,
    ) -> Result<Reading, Box<Fault>> {
        let column = &self.layout.coordinates[END];
        let cell = self.cell(record, column);
        if cell.is_empty() {
            return Ok(None);
        }
        let (start, kind) = (
            self.values[START],
            self.conventions.kinds[0].unwrap_or(Kind::Number),
        );
        let number = self.conventions.spelling.read_number(&cell);
        let refuse = |remedy, message: Message| self.fault(record, column, remedy, message);
        let length = match number {
            Ok(length) if !length.is_finite() => return Ok(Some((length, kind))),
            _ if !start.is_finite() => {
                return Err(refuse(
                    Remedy::Skip,
                    "cannot be added to an infinite start; correct that".into(),
                ));
            }
            Ok(length) => in_unit_of_axis(length, duration, kind)
                .map_err(|message| refuse(Remedy::Nothing, message))?,
            Err(Problem::Unreadable) => match (
                parse_duration(decode(&cell).trim(), duration.unit),
                duration.unit_of_axis(kind),
            ) {
                (Err(NoDuration::Unreadable), _) => {
                    return Err(self.problem(record, column, Problem::NoDuration));
                }
                (_, None) => return Err(refuse(Remedy::Nothing, no_unit_of_start())),
                (Ok(seconds), Some(unit)) => Unit::SECONDS.convert(seconds, unit),
                (Err(NoDuration::TwoParts), _) => {
                    let text = "may be hours and minutes, or minutes and seconds";
                    return Err(refuse(
                        Remedy::Nothing,
                        Message::advising(text, Advice::UnitOfFirstPart),
                    ));
                }
            },
            Err(problem) => return Err(self.problem(record, column, problem)),
        };
        let Some(end) = length.and_then(|length| start.checked_add(length)) else {
            let message = "cannot be added to its start exactly, within the limit on digits; round them, and give both in one unit";
            return Err(refuse(Remedy::Nothing, message.into()));
        };
        if end < start {
            return Err(refuse(
                Remedy::Skip,
                "is a negative duration; correct it".into(),
            ));
        }
        if kind != Kind::Number && end > END_OF_TIME.into() {
            return Err(refuse(
                Remedy::Skip,
                "ends after the year 9999; correct it, or its unit".into(),
            ));
        }
        let has_time = kind == Kind::Date && end.floor_to(SECONDS_PER_DAY) != Some(end);
        Ok(Some((end, if has_time { Kind::DateTime } else { kind })))
    }
}

/// A duration that is a plain number, in the unit of the starts if that can be said exactly.
fn in_unit_of_axis(
    length: Decimal,
    duration: &Duration,
    kind: Kind,
) -> Result<Option<Decimal>, Message> {
    match (duration.unit, duration.unit_of_axis(kind)) {
        (Some(from), Some(to)) => Ok(from.convert(length, to)),
        (None, _) if kind != Kind::Number => Err(Message::advising(
            "is a duration without a unit",
            Advice::DurationUnit,
        )),
        (Some(_), None) if duration.is_unit_stated => Err(no_unit_of_start()),
        _ => Ok(Some(length)),
    }
}

fn no_unit_of_start() -> Message {
    Message::advising(
        "has a unit of time, and the start is a number without one",
        Advice::UnitOfStart,
    )
}
