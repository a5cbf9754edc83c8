//! Evening out a coloring whose rows are all known.
//!
//! Rows change their colors in order of arrival, and those still to come count with the colors that
//! they have. A row's own color is always on offer, so the guarantee holds after every step.

use super::places::Places;
use super::{Balancer, Offer};
use crate::collections::{Lists, upcoming};
use crate::coloring::spread;
use crate::offline::all_different;
use crate::order::{Endpoints, Span, first_sets};
use crate::quasi_online::OnIntervals;
use crate::{Color, Error, Rows, load};

/// Runs a kernel that has this `threshold`, and evens its result out over `colors`. Also returns
/// the greatest depth and the greatest load.
pub(crate) fn quasi_online<R: Rows + ?Sized>(
    rows: &R,
    kernel: OnIntervals,
    threshold: usize,
    colors: u32,
) -> Result<(Vec<Color>, [usize; 2]), Error> {
    let endpoints = Endpoints::of(rows);
    let depth = endpoints.depth();
    if depth <= colors {
        // All rows that meet can differ, which no recoloring would improve on.
        return Ok(all_different(rows, depth, colors));
    }
    let spans = endpoints.spans();
    // Every range that reaches the threshold contains the first rows at its point, so only these
    // sets must not be one color.
    let mut sets = Vec::new();
    first_sets(rows, &endpoints, threshold, |set, _| {
        if set.len() == threshold {
            sets.extend_from_slice(set);
        }
    });
    drop(endpoints);
    let labels = kernel.color(&spans);
    let company = Lists::of_sets(rows.count(), &sets, threshold);
    drop(sets);
    recolor(rows, labels, &spans, depth, colors, &company, threshold - 1)
}

/// Evens out a coloring over `colors`. `company` has, for each row, the `others` other rows of every
/// set that must not be one color. Also returns the greatest depth and the greatest load.
pub(crate) fn recolor<R: Rows + ?Sized>(
    rows: &R,
    mut plain: Vec<Color>,
    spans: &[Span],
    depth: u32,
    colors: u32,
    company: &Lists,
    others: usize,
) -> Result<(Vec<Color>, [usize; 2]), Error> {
    // Earlier rows can leave a row no other color than it has, so those start out on all colors.
    spread(&mut plain, colors, |row| spans[row][0] == spans[row][1]);
    let mut labels = plain.clone();
    let [depth, peak] = lighten(&mut labels, spans, depth, colors, company, others);
    // Evenness is not proved, so a poor result is compared with the coloring that it came from.
    if peak > depth.div_ceil(colors as usize) + 1 {
        let plain_peak = load(rows, &plain)?.peak;
        if plain_peak < peak {
            return Ok((plain, [depth, plain_peak]));
        }
    }
    Ok((labels, [depth, peak]))
}

/// Gives each row in turn the lightest color that its company leaves it.
fn lighten(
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
        // A color is ruled out only by a set whose other rows all have it.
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
