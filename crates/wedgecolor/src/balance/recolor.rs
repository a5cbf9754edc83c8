//! Evening out a coloring whose rows are all known.
//!
//! Rows change their colors in order of arrival, and those still to come count with the colors that
//! they have. A row's own color is always on offer, so the guarantee holds after every step.

use super::places::Places;
use super::{Balancer, Offer};
use crate::collections::{Lists, upcoming};
use crate::offline::by_start;
use crate::order::{Endpoints, Span, first_sets};
use crate::quasi_online::OnIntervals;
use crate::{Color, Rows};

/// Runs a kernel that has this `threshold`, and evens its result out over `colors`. Also returns
/// the greatest depth and the greatest load.
pub(crate) fn quasi_online<R: Rows + ?Sized>(
    rows: &R,
    kernel: OnIntervals,
    threshold: usize,
    colors: u32,
) -> (Vec<Color>, [usize; 2]) {
    let endpoints = Endpoints::of(rows);
    let depth = endpoints.depth();
    if depth <= colors {
        // All rows that meet can differ, which no recoloring would improve on.
        return (
            by_start(rows, colors),
            [depth, depth.min(1)].map(|rows| rows as usize),
        );
    }
    let spans = endpoints.spans();
    let mut sets = Vec::new();
    first_sets(rows, &endpoints, None, threshold, |set, _| {
        if set.len() == threshold {
            sets.extend_from_slice(set);
        }
    });
    drop(endpoints);
    let mut labels = kernel.color(&spans);
    let company = Lists::of_sets(rows.count(), &sets, threshold);
    drop(sets);
    let load = recolor(&mut labels, &spans, depth, colors, &company, threshold - 1);
    (labels, load)
}

/// `company` has, for each row, the `others` other rows of every set that must not be one color.
fn recolor(
    labels: &mut [Color],
    spans: &[Span],
    depth: u32,
    colors: u32,
    company: &Lists,
    others: usize,
) -> [usize; 2] {
    let mut balancer = Balancer::new(Places::new(2 * spans.len()), colors, depth);
    let mut taken = Vec::new();
    for (row, span) in spans.iter().enumerate() {
        balancer.prefetch(&upcoming(spans, row));
        company.look_ahead(row, labels);
        if span[0] == span[1] {
            continue;
        }
        taken.clear();
        for set in company.of(row as u32).chunks_exact(others) {
            let color = labels[set[0] as usize];
            if set[1..]
                .iter()
                .all(|&other| labels[other as usize] == color)
            {
                taken.push(color);
            }
        }
        taken.sort_unstable();
        taken.dedup();
        let lightest = balancer.add(span, Offer::Except(&taken));
        labels[row] = lightest.expect("the row's own color is on offer");
    }
    balancer.depth_and_peak()
}
