//! The largest one-color stretch of points on a line. `Largest::at` holds its ranks, half-open.
//!
//! A stretch only becomes the largest by gaining a point, so it is enough to look around each new one.

use super::Largest;
use super::timeline::Timeline;
use super::tints::{MIXED, Tints, mix};
use crate::collections::Fenwick;
use crate::{Color, NO_COLOR};

pub(super) fn largest(places: &[u32], labels: &[Color], timeline: &Timeline<'_>) -> Largest {
    let mut tints = Tints::new(places.len());
    let mut counts = Fenwick::new(places.len());
    let mut largest = Largest::default();
    timeline.replay(labels, |moment| {
        let place = |&row: &u32| places[row as usize];
        for row in moment.arrived {
            counts.add(place(row), 1);
        }
        // Tied points share a place, which can so come to have two colors.
        for row in moment.colored {
            tints.set(
                place(row),
                mix(tints.get(place(row)), labels[*row as usize]),
            );
        }
        for place in moment.arrived.iter().map(place) {
            let own = tints.get(place);
            // Every stretch with this place has two colors.
            if own == MIXED {
                continue;
            }
            let mut offer = |from, to| {
                largest.offer(
                    counts.below(to) - counts.below(from),
                    moment.time + 1,
                    [from, to],
                );
            };
            let mut tint = own;
            // `tint` takes on the first color that is met, and holds the other side to it.
            let from = tints.extend_left(place, &mut tint);
            offer(from, tints.extend_right(place, &mut tint));
            // A place without a color can also go with the color on its right.
            if own == NO_COLOR {
                let mut tint = own;
                let to = tints.extend_right(place, &mut tint);
                offer(tints.extend_left(place, &mut tint), to);
            }
        }
    });
    largest
}
