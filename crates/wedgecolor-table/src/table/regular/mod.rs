//! The short cut for a chunk as programs write it: even rows of digits or ISO times, without quotes.
//!
//! Reading column by column takes a third of the work. It gives up at the first thing that would
//! need a decision, so every rule and every message stays with the [`Parser`](crate::rows::Parser).

use std::cmp::Ordering;

use memchr::memchr;
use wedgecolor::{Ends, NO_COLOR};

use super::parsed::{Named, Parsed};
use crate::columns::{Column, Layout, MAX_COLUMNS};
use crate::records::Matrix;
use crate::rows::Conventions;
use crate::values::{AxisBuilder, Decimal, Kind, parse_digits, parse_iso};

/// What [`Parsed::by_rows`] gives for these whole lines, if they are regular.
pub fn parse(text: &[u8], layout: &Layout, conventions: &Conventions) -> Option<Parsed> {
    if !suits(layout, conventions) {
        return None;
    }
    let head = &layout.head;
    // Quotes may hide a separator, and in BED a space may be one.
    if memchr(b'"', text).is_some() || !head.format.is_delimited() && memchr(b' ', text).is_some() {
        return None;
    }
    let matrix = Matrix::new(text, head.separator, head.width)?;
    if matrix.rows().any(|row| head.format.is_remark(row.line())) {
        return None;
    }
    let place = |column: &Column| match *column {
        Column::At(index) => (index < head.width).then_some(index),
        Column::FromEnd(back) => head.width.checked_sub(back + 1),
        Column::Key(_) => None,
    };

    let mut parsed = Parsed::new(conventions.clone());
    let places: Vec<usize> = layout
        .coordinates
        .iter()
        .map(place)
        .collect::<Option<_>>()?;
    let (first_axis, others) = places.split_at(1 + usize::from(layout.family.has_ends()));
    for (axis, places) in [first_axis].into_iter().chain(others.chunks(1)).enumerate() {
        let keys = &mut parsed.axes[axis];
        parsed.rows_without_length += match conventions.kinds[axis]? {
            Kind::Number => read_axis(
                &matrix,
                places,
                keys,
                #[inline(always)]
                |cell| parse_digits(cell).map(Decimal::from),
            ),
            kind => read_axis(
                &matrix,
                places,
                keys,
                #[inline(always)]
                |cell| parse_iso(cell, kind),
            ),
        }?;
    }
    if let [column] = &layout.by[..] {
        parsed.groups = read_names(&matrix, place(column)?, None)?;
    }
    if let Some(column) = &layout.label {
        parsed.labels = read_names(&matrix, place(column)?, Some(NO_COLOR))?;
    }
    (parsed.rows, parsed.width, parsed.least_width) = (matrix.rows().len(), head.width, head.width);
    Some(parsed)
}

/// Whether each value is in one cell, and means what it says.
fn suits(layout: &Layout, conventions: &Conventions) -> bool {
    let head = &layout.head;
    conventions.takes_cells_as_they_are(layout)
        && !head.has_keys()
        && (head.format.facts().fewest_cells.max(1)..=MAX_COLUMNS).contains(&head.width)
        && layout.ends != Ends::Inclusive
        && !layout.overnight
        && layout.by.len() <= 1
        && layout.order.is_none()
        && layout.colored_at.is_none()
}

/// Reads one column, or a start and an end. Gives the number of rows that end where they start.
#[inline(always)]
fn read_axis(
    matrix: &Matrix,
    places: &[usize],
    keys: &mut AxisBuilder,
    value: impl Fn(&[u8]) -> Option<Decimal>,
) -> Option<usize> {
    let mut without_length = 0;
    keys.reserve(places.len() * matrix.rows().len());
    for row in matrix.rows() {
        let start = value(row.cell(places[0]))?;
        keys.push(&start);
        let Some(&place) = places.get(1) else {
            continue;
        };
        let end = value(row.cell(place))?;
        keys.push(&end);
        match start.cmp(&end) {
            Ordering::Less => {}
            Ordering::Equal => without_length += 1,
            Ordering::Greater => return None,
        }
    }
    Some(without_length)
}

/// Numbers the names in a column. A dot may stand for an empty cell, so it is left to the parser.
fn read_names(matrix: &Matrix, place: usize, if_empty: Option<u32>) -> Option<Named> {
    let mut named = Named::default();
    named.ids.reserve(matrix.rows().len());
    for row in matrix.rows() {
        named
            .ids
            .push(match (row.cell(place).trim_ascii(), if_empty) {
                (b".", _) => return None,
                (b"", Some(id)) => id,
                (name, _) => named.names.id(name),
            });
    }
    Some(named)
}

#[cfg(test)]
mod tests;
