//! Adding rows to lanes that hold some already. The fewest lanes are NP-hard to find here, so the
//! new rows go by start, each to the first lane that fits.

use super::first_fit::FirstFit;
use crate::order::{Endpoints, Span};
use crate::{Color, Error, NO_COLOR};

/// The span of a row that covers nothing.
const EMPTY: Span = [0, 0];

/// `kept`, in which at least one row has a lane, with lanes for the other rows.
pub(super) fn lanes(
    endpoints: &Endpoints,
    kept: &[Color],
    limit: Option<u32>,
) -> Result<Vec<Color>, Error> {
    let spans = endpoints.spans();
    let by_start = || endpoints.iter().filter(|at| !at.is_end).map(|at| at.row);
    // First fit knows a lane by its place in this list: the kept ones, then the new ones.
    let mut numbers: Vec<Color> = kept.iter().copied().filter(|&n| n != NO_COLOR).collect();
    numbers.sort_unstable();
    numbers.dedup();
    let kept_lanes = numbers.len();
    let mut fit = FirstFit::new(0, u32::MAX, limit);
    for _ in 0..kept_lanes {
        fit.open();
    }

    // In order of start, a kept row that meets any in its lane meets the one just before it.
    let mut latest: Vec<Option<usize>> = vec![None; kept_lanes];
    for row in by_start() {
        let Ok(lane) = numbers.binary_search(&kept[row]) else {
            continue;
        };
        let [start, end] = spans[row];
        if let Some(before) = latest[lane].replace(row)
            && spans[before][1] > start
        {
            let rows = [before.min(row), before.max(row)];
            return Err(Error::Clash { rows });
        }
        fit.occupy(lane, start, end);
    }

    let mut lanes = kept.to_vec();
    let mut unused = 0;
    for row in by_start().filter(|&row| kept[row] == NO_COLOR) {
        let [start, end] = spans[row];
        let Some(lane) = fit.take(start, end) else {
            continue;
        };
        // A new lane takes the lowest number that no kept lane has.
        if lane == numbers.len() {
            while numbers[..kept_lanes].binary_search(&unused).is_ok() {
                unused += 1;
            }
            numbers.push(unused);
            unused += 1;
        }
        lanes[row] = numbers[lane];
    }
    // A row that covers nothing fits the first lane.
    for (lane, span) in lanes.iter_mut().zip(spans) {
        if *lane == NO_COLOR && span == EMPTY {
            *lane = numbers[0];
        }
    }
    Ok(lanes)
}
