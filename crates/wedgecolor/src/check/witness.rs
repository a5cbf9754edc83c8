//! From a range in ranks back to rows and coordinates.

use super::timeline::Timeline;
use super::{Largest, Place, Ranks, Subject, Witness, clashes};
use crate::order::Span;
use crate::shapes::successor;
use crate::{Ends, Model, Property, Rows};

pub(super) fn of<R: Rows + ?Sized>(
    &Subject {
        rows,
        ranks,
        labels,
        timeline,
        model,
    }: &Subject<'_, R>,
    Largest {
        until, at: [a, b], ..
    }: Largest,
    property: Property,
) -> Witness<R::Coordinate> {
    let members: Vec<usize> = (0..rows.count())
        .filter(|&row| timeline.arrival(row) < until && ranks.holds([a, b], row))
        .collect();

    let (mut range, done) = match ranks {
        Ranks::Spans(spans, _) => (vec![point_in_cell(rows, spans, a)], 2),
        Ranks::Line(_) => (
            vec![just_below(rows, &members, 0), just_above(rows, &members, 0)],
            1,
        ),
        Ranks::Plane(..) => (Vec::new(), 0),
    };
    range.extend(
        (done..rows.family().columns().len()).map(|column| open_side(rows, &members, column)),
    );
    // More colors only help a range, unless they can clash. Then it matters which had come.
    let colors_can_harm = matches!(property, Property::AllDistinct | Property::ConflictFree);
    let after_row = match timeline {
        _ if model == Model::Offline => rows.count() - 1,
        Timeline::Delayed(_) if colors_can_harm => rows.count().min(until as usize) - 1,
        _ => members[members.len() - 1],
    };
    let clash = match property {
        Property::AllDistinct => clashes::first_pair(labels, members.iter().copied()),
        _ => None,
    };
    Witness {
        group: None,
        after_row,
        rows: members,
        range,
        clash,
    }
}

/// A point of the line in a cell that some row covers.
fn point_in_cell<R: Rows + ?Sized>(rows: &R, spans: &[Span], cell: u32) -> Place<R::Coordinate> {
    let endpoint_at = |cut: u32| {
        let mut real = spans
            .iter()
            .enumerate()
            .filter(|(_, [start, end])| start < end);
        let found =
            real.find_map(|(row, span)| Some((row, span.iter().position(|&at| at == cut)?)));
        let (row, side) = found.expect("every cut is an endpoint");
        (rows.coordinate(row, side), side == 1)
    };
    let (value, is_end) = endpoint_at(cell);
    match (rows.ends(), is_end) {
        // These cuts lie just after the value, so the value itself is outside the cell.
        (Ends::Closed, true) | (Ends::Open, false) => {
            Place::Between(Some(value), Some(endpoint_at(cell + 1).0))
        }
        (Ends::Inclusive, true) => Place::At(successor(&value).expect("a row ends later")),
        _ => Place::At(value),
    }
}

fn values<R: Rows + ?Sized>(rows: &R, column: usize) -> impl Iterator<Item = R::Coordinate> {
    (0..rows.count()).map(move |row| rows.coordinate(row, column))
}

/// The gap between the members' least value and the next smaller one of any row.
fn just_below<R: Rows + ?Sized>(
    rows: &R,
    members: &[usize],
    column: usize,
) -> Place<R::Coordinate> {
    let least = members
        .iter()
        .map(|&row| rows.coordinate(row, column))
        .min();
    Place::Between(
        values(rows, column)
            .filter(|value| Some(value) < least.as_ref())
            .max(),
        least,
    )
}

/// The gap between the members' greatest value and the next greater one of any row.
fn just_above<R: Rows + ?Sized>(
    rows: &R,
    members: &[usize],
    column: usize,
) -> Place<R::Coordinate> {
    let most = members
        .iter()
        .map(|&row| rows.coordinate(row, column))
        .max();
    let next = values(rows, column)
        .filter(|value| Some(value) > most.as_ref())
        .min();
    Place::Between(most, next)
}

/// The coordinate of a range in a column where shapes are open and reach to minus infinity. The
/// next value outside the members will do, since the boundary belongs to no shape.
fn open_side<R: Rows + ?Sized>(rows: &R, members: &[usize], column: usize) -> Place<R::Coordinate> {
    let is_points = rows.family().is_points();
    match if is_points {
        just_above(rows, members, column)
    } else {
        just_below(rows, members, column)
    } {
        Place::Between(_, Some(next)) if is_points => Place::At(next),
        Place::Between(Some(next), _) if !is_points => Place::At(next),
        unbounded => unbounded,
    }
}
