//! Dates and times as text, all given in nanoseconds.

use jiff::SignedDuration;
use jiff::civil::{Date, date};

use super::whole;

pub(crate) const SECOND: i128 = 1_000_000_000;
pub(crate) const MINUTE: i128 = 60 * SECOND;
pub(crate) const HOUR: i128 = 60 * MINUTE;
pub(crate) const DAY: i128 = 24 * HOUR;
pub(crate) const EPOCH: Date = date(1970, 1, 1);

pub(crate) fn day_of(instant: i128) -> Option<Date> {
    let seconds = i64::try_from(instant.div_euclid(DAY) * (DAY / SECOND)).ok()?;
    EPOCH.checked_add(SignedDuration::from_secs(seconds)).ok()
}

/// A date, with its time unless that is midnight.
pub(crate) fn time(instant: i128) -> String {
    match (day_of(instant), instant.rem_euclid(DAY)) {
        (Some(day), 0) => day.to_string(),
        (Some(day), rest) => format!("{day} {}", clock(rest)),
        (None, _) => format!("{} ns", whole(instant)),
    }
}

/// A time of day, with no more digits than it needs.
pub(crate) fn clock(time: i128) -> String {
    clock_to(time, time)
}

/// A time of day, with the digits that multiples of `step` need.
pub(crate) fn clock_to(time: i128, step: i128) -> String {
    let sign = if time < 0 { "−" } else { "" };
    let part = |unit: i128| (time / unit).unsigned_abs();
    let mut text = format!("{sign}{:02}:{:02}", part(HOUR), part(MINUTE) % 60);
    if step % MINUTE != 0 {
        text += &format!(":{:02}", part(SECOND) % 60);
    }
    if step % SECOND != 0 {
        let digits = format!("{:09}", (step % SECOND).abs())
            .trim_end_matches('0')
            .len();
        text += &format!(".{:09}", (time % SECOND).abs())[..=digits];
    }
    text
}
