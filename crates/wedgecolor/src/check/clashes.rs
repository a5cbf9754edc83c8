//! The largest range in which two rows share a color.
//!
//! A clash never goes away, so only the whole set matters, with every color that a row will have.

use std::collections::HashMap;

use super::timeline::NEVER;
use super::{Largest, Subject};
use crate::order::{Endpoint, Endpoints};
use crate::{Color, NO_COLOR, Rows};

/// `endpoints` are those of the rows, if they have any.
pub(super) fn largest<R: Rows + ?Sized>(
    subject: &Subject<'_, R>,
    endpoints: Option<&Endpoints>,
) -> Largest {
    let Subject { rows, labels, .. } = *subject;
    let mut largest = Largest::default();
    let Some(endpoints) = endpoints else {
        // In every other family, one range has all the rows.
        if first_pair(labels, 0..labels.len()).is_some() {
            let far = labels.len() as u32;
            let from = if rows.family().dual().has_ends() {
                0
            } else {
                far
            };
            largest.offer(far, NEVER, [from, far]);
        }
        return largest;
    };
    let mut loads = vec![0_u32; labels.len()];
    // The open rows, and how many of them repeat the color of another.
    let (mut open, mut repeats, mut cell) = (0_u32, 0, 0);
    for (place, Endpoint { row, is_end }) in endpoints.iter().enumerate() {
        if place > 0 && endpoints.gap_before(rows, place) {
            if repeats > 0 {
                largest.offer(open, NEVER, [cell, 0]);
            }
            cell += 1;
        }
        endpoints.look_ahead(place, labels);
        let change = if is_end { -1 } else { 1 };
        open = open.wrapping_add_signed(change);
        if let Some(load) = loads.get_mut(labels[row] as usize) {
            let before = std::mem::replace(load, load.wrapping_add_signed(change));
            // The first row of a color repeats nothing, whether it comes or goes.
            repeats += change * i32::from(before.min(*load) > 0);
        }
    }
    largest
}

/// The first of `rows` that repeats a color, after the row that had it before.
pub(super) fn first_pair(
    labels: &[Color],
    rows: impl Iterator<Item = usize>,
) -> Option<[usize; 2]> {
    let mut first_of = HashMap::new();
    rows.filter(|&row| labels[row] != NO_COLOR)
        .find_map(|row| Some([first_of.insert(labels[row], row)?, row]))
}
