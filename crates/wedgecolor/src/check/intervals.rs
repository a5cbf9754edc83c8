//! The largest one-color point of intervals. `Largest::at` holds its cell.
//!
//! [`paint`] is fast while one-color points are shallow, as they are in any good coloring. When they
//! are not, it gives up after linear work, and [`sweep`] takes O(n log n) on anything.

use std::hint::select_unpredictable;

use super::Largest;
use super::timeline::{NEVER, Timeline};
use super::tints::Tints;
use crate::collections::{AHEAD, BitSet, Fenwick, prefetch, zeroed};
use crate::order::{Span, ascending, inverse};
use crate::{Color, NO_COLOR};

pub(super) fn largest(
    spans: &[Span],
    cells: usize,
    labels: &[Color],
    timeline: &Timeline<'_>,
) -> Largest {
    let painted = match timeline {
        Timeline::Whole => paint(spans, cells, labels, false),
        Timeline::Prefixes => paint(spans, cells, labels, true),
        Timeline::Delayed(_) | Timeline::Given(_) => None,
    };
    painted.unwrap_or_else(|| sweep(spans, labels, timeline))
}

/// Puts the rows down one by one, on each of their cells that still lacks two colors.
fn paint(spans: &[Span], cells: usize, labels: &[Color], every_prefix: bool) -> Option<Largest> {
    const DEPTH_BITS: u32 = 8;
    const DEEPEST: u32 = (1 << DEPTH_BITS) - 1;
    const VISITS_PER_CELL: usize = 16;

    // A cell holds its depth, under its color plus one. That makes "no color" 0.
    let shade = |label: Color| label.wrapping_add(1);
    if labels
        .iter()
        .any(|&label| shade(label) >> (u32::BITS - DEPTH_BITS) != 0)
    {
        return None;
    }
    let mut states = zeroed::<u32>(cells + 1);
    let mut live = BitSet::full(cells + 1);
    let mut visits = 0;
    let mut largest = Largest::default();
    for (row, (&[start, end], &label)) in spans.iter().zip(labels).enumerate() {
        if let Some(soon) = spans.get(row + AHEAD) {
            live.prefetch(soon[0]);
            prefetch(&states, soon[0] as usize);
            prefetch(&states, soon[1] as usize);
        }
        let new = shade(label);
        live.retain(start..end, |cell| {
            let state = &mut states[cell as usize];
            let (old, depth) = (*state >> DEPTH_BITS, (*state & DEEPEST) + 1);
            let stays = (old == new) | (old == 0) | (new == 0);
            *state = select_unpredictable(stays, old.max(new) << DEPTH_BITS | depth, 0);
            largest.offer(*state & DEEPEST, row as u32 + 1, [cell, 0]);
            visits += 1;
            stays
        });
        if visits > VISITS_PER_CELL * cells || largest.size == DEEPEST {
            return None;
        }
    }
    if !every_prefix {
        largest = Largest::default();
        for (cell, state) in (0..).zip(states) {
            largest.offer(state & DEEPEST, NEVER, [cell, 0]);
        }
    }
    Some(largest)
}

/// Goes from left to right. In each cell it finds when the open rows first had two colors, and
/// counts those that arrived before.
fn sweep(spans: &[Span], labels: &[Color], timeline: &Timeline<'_>) -> Largest {
    let by_coloring = timeline.by_coloring(spans.len());
    let slots = inverse(&by_coloring);
    let mut colors = Tints::new(spans.len());
    let (mut arrivals, mut open) = (Fenwick::new(spans.len()), 0_u32);

    let cell_of = |endpoint: u32| spans.as_flattened()[endpoint as usize];
    let endpoints = ascending(2 * spans.len(), |endpoint| cell_of(endpoint as u32));
    let mut largest = Largest::default();
    // A row that covers nothing starts and ends in one group, in that order.
    for group in endpoints.chunk_by(|&a, &b| cell_of(a) == cell_of(b)) {
        for &endpoint in group {
            let row = endpoint as usize / 2;
            let (label, change) = if endpoint % 2 == 0 {
                (labels[row], 1)
            } else {
                (NO_COLOR, -1)
            };
            colors.set(slots[row], label);
            arrivals.add(timeline.arrival(row), change);
            open = open.wrapping_add_signed(change);
        }
        if open > largest.size {
            let mixed = colors
                .first_mixed()
                .map(|slot| timeline.coloring(by_coloring[slot as usize] as usize));
            let size = mixed.map_or(open, |time| arrivals.below(time));
            largest.offer(size, mixed.unwrap_or(NEVER), [cell_of(group[0]), 0]);
        }
    }
    largest
}
