//! Distinct and unique colors for the families without a sweep: edge by edge of the hypergraph.

use super::timeline::NEVER;
use super::{Largest, Ranks, Subject};
use crate::{Color, Error, Hypergraph, NO_COLOR, Rows};

/// The largest range with fewer than `distinct` colors, and fewer colors than rows.
///
/// A range of that many rows or more passes its colors on to every range that contains it. So the
/// minimal ones of a size tell whether any of that size or more falls short, and they are few.
pub(super) fn lacking<R: Rows + ?Sized>(
    subject: &Subject<'_, R>,
    distinct: usize,
) -> Result<Largest, Error> {
    let mut largest = Largest::default();
    // Tells whether there are ranges of this many rows, and whether one falls short.
    let search = |size: usize, largest: &mut Largest| {
        let (edges, mut is_short) = (Hypergraph::least(subject.rows, subject.model, size)?, false);
        for edge in edges.edges() {
            // It has the fewest colors when its last row has just arrived.
            let until = arrived(subject, edge);
            let mut colors = shown(subject, edge, until);
            colors.dedup();
            if colors.len() < distinct.min(edge.len()) {
                largest.offer(edge.len() as u32, until, around(subject.ranks, edge));
                is_short = true;
            }
        }
        Ok::<_, Error>((edges.edges().len() > 0, is_short))
    };
    // A smaller range must have all its rows differ, so each size has a search of its own.
    for size in 1..distinct {
        if !search(size, &mut largest)?.0 {
            return Ok(largest);
        }
    }
    // From there on, double the size until it holds, and then halve the gap.
    let (mut low, mut holds) = (distinct, None);
    while holds.is_none_or(|high| low < high) {
        let size = holds.map_or(low.max(2 * largest.size as usize), |high: usize| {
            low.midpoint(high)
        });
        match search(size, &mut largest)?.1 {
            // With ties, the range found can be larger than the size asked for.
            true => low = largest.size as usize + 1,
            false => holds = Some(size),
        }
    }
    Ok(largest)
}

/// A smallest range that is not empty and has no color exactly once.
pub(super) fn conflict<R: Rows + ?Sized>(subject: &Subject<'_, R>) -> Result<Largest, Error> {
    let Subject {
        rows,
        ranks,
        labels,
        timeline,
        model,
    } = *subject;
    let mut found = Largest::default();
    for edge in Hypergraph::new(rows, model)?.edges() {
        // The smallest conflict is wanted; a size of 0 means none yet.
        if edge.is_empty() || (1..=edge.len()).contains(&(found.size as usize)) {
            continue;
        }
        let (whole, at) = (arrived(subject, edge), around(ranks, edge));
        // A row that gets its color later changes the range, unless another has joined it by then.
        let colored = edge.iter().filter(|&&row| labels[row as usize] != NO_COLOR);
        let later = colored
            .map(|&row| timeline.coloring(row as usize) + 1)
            .filter(|&until| until > whole);
        let is_unchanged = |&until: &u32| !(whole..until).any(|row| ranks.holds(at, row as usize));
        let lacks = |&until: &u32| {
            shown(subject, edge, until)
                .chunk_by(Color::eq)
                .all(|same| same.len() > 1)
        };
        if let Some(until) = std::iter::once(whole)
            .chain(later)
            .filter(lacks)
            .find(is_unchanged)
        {
            let size = edge.len() as u32;
            found = Largest { size, until, at };
        }
    }
    Ok(found)
}

/// The first time before which all rows of an edge arrive.
fn arrived<R: ?Sized>(subject: &Subject<'_, R>, edge: &[u32]) -> u32 {
    let times = edge
        .iter()
        .map(|&row| subject.timeline.arrival(row as usize) + 1);
    times.max().unwrap_or(NEVER)
}

/// The colors that the rows of an edge have before a time, ascending.
fn shown<R: ?Sized>(subject: &Subject<'_, R>, edge: &[u32], until: u32) -> Vec<Color> {
    let in_time = edge
        .iter()
        .map(|&row| row as usize)
        .filter(|&row| subject.timeline.coloring(row) < until);
    let mut colors: Vec<Color> = in_time
        .map(|row| subject.labels[row])
        .filter(|&label| label != NO_COLOR)
        .collect();
    colors.sort_unstable();
    colors
}

/// The smallest range around an edge, in ranks.
fn around(ranks: &Ranks, edge: &[u32]) -> [u32; 2] {
    let extent = |ranks: &[u32]| {
        let of_edge = edge.iter().map(|&row| ranks[row as usize]);
        [
            of_edge.clone().min().unwrap_or(0),
            of_edge.max().map_or(0, |most| most + 1),
        ]
    };
    match ranks {
        Ranks::Line(places) => extent(places),
        Ranks::Plane(xs, ys) => [extent(xs)[1], extent(ys)[1]],
        Ranks::Spans(..) => unreachable!("rows with ends are swept"),
    }
}
