//! The fewest intervals that keep a floor of coverage.

use crate::Rows;
use crate::collections::{BitSet, zeroed};
use crate::order::Endpoints;

/// From left to right, wherever the kept rows fall short, keeps the open row that reaches furthest.
pub(super) fn keep<R: Rows + ?Sized>(rows: &R, depth: usize) -> Vec<bool> {
    let endpoints = Endpoints::of(rows);
    let mates = endpoints.mates();
    let mut keep = zeroed(rows.count());
    // The ends of the open rows that are not kept, how many they are, and how many are kept.
    let mut spare_ends = BitSet::new(mates.len());
    let (mut spare, mut kept) = (0, 0);
    for (place, &mate) in (0..).zip(&mates) {
        // The floor is owed only where a point lies, which is not between tied endpoints.
        if kept < depth && spare > 0 && endpoints.gap_before(rows, place as usize) {
            while kept < depth && spare > 0 {
                let furthest = spare_ends
                    .before(mates.len() as u32)
                    .expect("a row is spare");
                spare_ends.remove(furthest);
                keep[endpoints.get(furthest as usize).row] = true;
                (spare, kept) = (spare - 1, kept + 1);
            }
        }
        if mate > place {
            spare_ends.insert(mate);
            spare += 1;
        } else {
            // An end that has been passed is never the furthest, so it can stay in the set.
            let was_spare = spare_ends.contains(place);
            spare -= usize::from(was_spare);
            kept -= usize::from(!was_spare);
        }
    }
    keep
}
