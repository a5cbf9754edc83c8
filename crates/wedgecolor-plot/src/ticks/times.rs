//! Ticks and labels for dates and times, all given in nanoseconds.

use jiff::civil::Date;

use super::Tick;
use super::steps::{first_step, multiples, round_steps};
use crate::Value;
use crate::spell::times::{DAY, EPOCH, HOUR, MINUTE, SECOND, clock_to, day_of};

const WEEK: i128 = 7 * DAY;
const FIRST_MONDAY: i128 = 4 * DAY;

/// The steps of a fixed length that read well on a clock or a calendar.
fn even_steps() -> impl Iterator<Item = i128> {
    let sixtieths = [1, 2, 5, 10, 15, 30];
    round_steps()
        .take_while(|&step| step < SECOND)
        .chain(sixtieths.map(|n| n * SECOND))
        .chain(sixtieths.map(|n| n * MINUTE))
        .chain([1, 2, 3, 6, 12].map(|n| n * HOUR))
        .chain([DAY, 2 * DAY, WEEK, 2 * WEEK])
}

pub(super) fn clocks(low: i128, high: i128, steps: u32) -> Option<Vec<Tick>> {
    let step = first_step(even_steps(), low, high, steps)?;
    let ticks = multiples(step, low, high).map(|n| Tick::new(Value::Clock(n), clock_to(n, step)));
    Some(ticks.collect())
}

/// `None` outside the years -9999 to 9999.
pub(super) fn dates(low: i128, high: i128, steps: u32) -> Option<Vec<Tick>> {
    let (first, last) = (day_of(low)?, day_of(high)?);
    let mut ticks = match first_step(even_steps(), low, high, steps) {
        Some(step) => {
            let shift = if step >= WEEK { FIRST_MONDAY } else { 0 };
            multiples(step, low - shift, high - shift)
                .map(|n| even_tick(n + shift, step))
                .collect::<Option<_>>()?
        }
        None => months(first, last, steps)?,
    };
    ticks.retain(|tick| tick.value.exact() >= Some(low));
    for index in (1..ticks.len()).rev() {
        if ticks[index].context == ticks[index - 1].context {
            ticks[index].context.clear();
        }
    }
    Some(ticks)
}

fn even_tick(instant: i128, step: i128) -> Option<Tick> {
    let day = day_of(instant)?;
    let (label, context) = if step < DAY {
        (clock_to(instant.rem_euclid(DAY), step), day.to_string())
    } else {
        (day.strftime("%b %-d").to_string(), day.year().to_string())
    };
    let value = Value::Time(instant);
    Some(Tick {
        value,
        label,
        context,
    })
}

/// Ticks on the first days of months or years, which are not evenly spaced.
fn months(first: Date, last: Date, steps: u32) -> Option<Vec<Tick>> {
    let [low, high] = [first, last].map(|d| i128::from(d.year()) * 12 + i128::from(d.month()) - 1);
    let candidates = [1, 2, 3, 6]
        .into_iter()
        .chain(round_steps().take(15).map(|n| n * 12));
    let step = first_step(candidates, low, high, steps)?;
    let tick = |index: i128| {
        let day = Date::new(
            index.div_euclid(12) as i16,
            index.rem_euclid(12) as i8 + 1,
            1,
        )
        .ok()?;
        let value = Value::Time(day.duration_since(EPOCH).as_nanos());
        let year = day.year().to_string();
        let (label, context) = match step {
            ..12 => (day.strftime("%b").to_string(), year),
            _ => (year, String::new()),
        };
        Some(Tick {
            value,
            label,
            context,
        })
    };
    multiples(step, low, high).map(tick).collect()
}
