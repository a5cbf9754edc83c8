//! A table's values as the axes of a picture show them.

use anyhow::{Result, anyhow, ensure};
use wedgecolor::Rows;
use wedgecolor_plot::Value;
use wedgecolor_table::{Decimal, Kind, Mark, Table, quoted};

use crate::input::Input;

/// What a coordinate of a row stands for.
pub fn of(table: &Table, row: usize, column: usize) -> Value {
    let axis = table.axis(column);
    convert(axis.value(table.coordinate(row, column)), axis.kind)
}

fn convert(number: Decimal, kind: Kind) -> Value {
    if !number.is_finite() {
        return Value::Real(f64::INFINITY.copysign(number.mantissa() as f64));
    }
    let nanoseconds = || {
        number
            .in_units(-9)
            .unwrap_or_else(|| (nearest_float(number) * 1e9) as i128)
    };
    match kind {
        Kind::Number => number
            .in_units(0)
            .map_or_else(|| Value::Real(nearest_float(number)), Value::Whole),
        Kind::Clock | Kind::UtcClock => Value::Clock(nanoseconds()),
        Kind::Date | Kind::DateTime | Kind::Instant => Value::Time(nanoseconds()),
    }
}

fn nearest_float(number: Decimal) -> f64 {
    let text = format!("{}e{}", number.mantissa(), number.exponent());
    text.parse().expect("digits and an exponent make a float")
}

/// Reads the value of `option`, a place on the horizontal axis.
pub fn parse(text: &str, option: &str, table: &Table, input: &Input) -> Result<Value> {
    let mut spelling = input.spelling()?;
    spelling.default_to(Mark::Point);
    let wanted = table.axis(0).kind;
    let example = match wanted {
        Kind::Number => "a number",
        Kind::Clock => "a time of day such as 09:30",
        Kind::UtcClock => "a time of day such as 09:30Z",
        _ => "a date such as 2026-03-29 or 2026-03-29T09:30",
    };
    let mismatch = || {
        anyhow!(
            "{option} {} does not fit the horizontal axis; give {example}",
            quoted(text)
        )
    };
    let (number, kind) = spelling.read(text.as_bytes()).map_err(|_| mismatch())?;
    // An axis of instants is labeled in UTC, so a date without an offset has a place on it.
    let is_utc = wanted == Kind::Instant && kind.join(Kind::DateTime).is_some();
    ensure!(
        kind.join(wanted).is_some() || is_utc || table.count() == 0,
        mismatch()
    );
    Ok(convert(number, kind))
}

/// The name of each axis. Start and end share one, which goes without.
pub fn axis_names(table: &Table) -> Vec<String> {
    let (layout, family) = (&table.layout, table.family());
    let name = |column: usize| {
        let name = match layout
            .coordinates
            .get(column)
            .and_then(|column| layout.name_of(column))
        {
            _ if family.has_ends() && column == 1 => "",
            name => name.unwrap_or(family.columns()[column]),
        };
        match table.axis(column).kind {
            Kind::Instant | Kind::UtcClock if name.is_empty() => "UTC".to_owned(),
            Kind::Instant | Kind::UtcClock => format!("{name} (UTC)"),
            _ => name.to_owned(),
        }
    };
    (usize::from(family.has_ends())..family.columns().len())
        .map(name)
        .collect()
}
