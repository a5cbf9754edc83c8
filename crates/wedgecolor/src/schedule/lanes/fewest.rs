//! The fewest lanes, or the most rows in so many lanes: two sweeps from left to right.

use crate::collections::{BitSet, zeroed};
use crate::order::{Endpoint, Endpoints};
use crate::{Color, NO_COLOR};

/// A lane for each of `rows` rows, which block their lanes between these endpoints.
pub(super) fn lanes(endpoints: &Endpoints, rows: usize, limit: Option<u32>) -> Vec<Color> {
    let mut lanes = zeroed(rows);
    if let Some(limit) = limit {
        leave_out(endpoints, limit, &mut lanes);
    }
    assign(endpoints, &mut lanes);
    lanes
}

/// Marks the fewest rows whose removal brings the depth down to `limit`: wherever one row too many
/// is open, the one that ends last.
fn leave_out(endpoints: &Endpoints, limit: u32, lanes: &mut [Color]) {
    let mates = endpoints.mates();
    let mut open_ends = BitSet::new(endpoints.len());
    let mut open = 0;
    for (place, Endpoint { is_end, .. }) in (0..).zip(endpoints.iter()) {
        if is_end {
            // A row that was left out has lost its end, and no longer counts.
            open -= u32::from(open_ends.contains(place));
            open_ends.remove(place);
            continue;
        }
        open_ends.insert(mates[place as usize]);
        if open < limit {
            open += 1;
        } else if let Some(last) = open_ends.before(endpoints.len() as u32) {
            open_ends.remove(last);
            lanes[endpoints.get(last as usize).row] = NO_COLOR;
        }
    }
}

/// Gives each row that was not left out the lowest lane that is free at its start.
fn assign(endpoints: &Endpoints, lanes: &mut [Color]) {
    let mut free = BitSet::full(lanes.len());
    for (place, Endpoint { row, is_end }) in endpoints.iter().enumerate() {
        endpoints.look_ahead(place, lanes);
        match lanes[row] {
            NO_COLOR => {}
            lane if is_end => free.insert(lane),
            _ => {
                lanes[row] = free.from(0).expect("there is a lane for each row");
                free.remove(lanes[row]);
            }
        }
    }
}
