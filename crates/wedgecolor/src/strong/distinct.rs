//! J distinct colors in every range at every prefix, or as many as it has rows.
//!
//! That holds exactly if the first J rows at each point all differ. So join two rows that are among
//! them together, and color this graph. A row enters the set at its own start or at another's end,
//! and brings fewer than J edges. The same goes for any subset of the rows, so every subgraph has a
//! vertex of a degree below 4J − 4. `docs/proofs.md` has the details.

use super::limit::{colors_in, fits};
use crate::balance::recolor;
use crate::collections::Lists;
use crate::offline::all_different;
use crate::order::{Endpoints, FirstRows, first_sets};
use crate::sparse::smallest_last;
use crate::{Color, Error, Property, Rows};

/// The graph may have this many edges, and [`EDGES_A_ROW`] more for each row. An edge takes 16 bytes.
const EDGES: u64 = 100_000_000;
const EDGES_A_ROW: u64 = 16;

/// Every subgraph for J = `distinct` has a vertex of a lower degree, so this many colors suffice.
pub(crate) const fn most_colors(distinct: u32) -> u32 {
    4 * distinct - 4
}

/// Colors rows that have a start and an end, in their order of arrival. With `balance`, it also
/// returns the greatest depth and the greatest load.
pub(super) fn first_rows<R: Rows + ?Sized>(
    rows: &R,
    distinct: u32,
    limit: Option<u32>,
    balance: bool,
) -> Result<(Vec<Color>, Option<[usize; 2]>), Error> {
    let property = Property::Distinct(distinct);
    let endpoints = Endpoints::of(rows);
    let depth = endpoints.depth();
    if depth <= limit.unwrap_or(0).max(distinct) {
        // All rows that meet must differ, or at least they can. That takes no graph.
        fits(property, depth, limit)?;
        let (labels, load) = all_different(rows, depth, limit.unwrap_or(depth.max(1)));
        return Ok((labels, balance.then_some(load)));
    }
    let graph = graph(rows, &endpoints, distinct)?;
    let labels = smallest_last(&graph, most_colors(distinct) as usize);
    let needed = colors_in(&labels);
    fits(property, needed, limit)?;
    if !balance {
        return Ok((labels, None));
    }
    let (spans, colors) = (endpoints.spans(), limit.unwrap_or(needed));
    let (labels, load) = recolor(rows, labels, &spans, depth, colors, &graph, 1)?;
    Ok((labels, Some(load)))
}

/// Joins two rows if they are both among the first `distinct` at some point.
pub(super) fn graph<R: Rows + ?Sized>(
    rows: &R,
    endpoints: &Endpoints,
    distinct: u32,
) -> Result<Lists, Error> {
    let (count, m) = (rows.count() as u64, distinct as usize);
    let limit = EDGES + EDGES_A_ROW * count;
    // Counting takes a sweep of its own, so it is left out where the proof's bound will do.
    if 2 * count * u64::from(distinct - 1) > limit && meetings(rows, endpoints, m) > limit {
        let what = "the pairs of rows that must differ";
        return Err(Error::TooLarge { what, limit });
    }
    let mut edges = Vec::new();
    first_sets(rows, endpoints, m, |set, seen| {
        // The first `seen` rows of the set were joined to each other at an earlier point.
        for (index, &row) in set.iter().enumerate().skip(seen) {
            for &other in &set[..index] {
                edges.extend([row, other]);
            }
        }
    });
    Ok(Lists::of_edges(rows.count(), &edges))
}

/// At least the number of edges that [`graph`] lists, in a time that does not grow with `m`.
fn meetings<R: Rows + ?Sized>(rows: &R, endpoints: &Endpoints, m: usize) -> u64 {
    let (mut sweep, mut size, mut total) = (FirstRows::new(rows.count(), m), 0, 0);
    for endpoint in endpoints.iter() {
        let change = sweep.pass(endpoint.row as u32, endpoint.is_end);
        size -= u64::from(change.left.is_some());
        if change.entered.is_some() {
            // A row that enters meets each row that is in the set.
            total += size;
            size += 1;
        }
    }
    total
}
