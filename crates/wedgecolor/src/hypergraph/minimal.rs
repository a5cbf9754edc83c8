//! Dropping the edges that contain another. Ties, and offline intervals, give rise to them.

use std::ops::Range;

use super::Hypergraph;

/// The edges that contain no other. All must be distinct and none empty.
pub(super) fn edges(all: &Hypergraph) -> Vec<Range<u32>> {
    let mut degrees = vec![0_u32; all.vertices];
    for &row in all.edges().flatten() {
        degrees[row as usize] += 1;
    }

    let mut by_size: Vec<usize> = (0..all.edges.len()).collect();
    // Smaller edges go first, so all that an edge could contain are filed by its turn.
    by_size.sort_by_key(|&index| all.edges[index].len());
    // Each minimal edge is filed under its rarest row, which any edge that contains it has too.
    let mut filed: Vec<Vec<&[u32]>> = vec![Vec::new(); all.vertices];
    let mut kept = Vec::new();
    for index in by_size {
        let edge = all.edge(&all.edges[index]);
        let smaller = |&row: &u32| {
            filed[row as usize]
                .iter()
                .take_while(|other| other.len() < edge.len())
        };
        let inside = |other: &&[u32]| other.iter().all(|row| edge.binary_search(row).is_ok());
        if !edge.iter().flat_map(smaller).any(inside)
            && let Some(&rarest) = edge.iter().min_by_key(|&&row| degrees[row as usize])
        {
            filed[rarest as usize].push(edge);
            kept.push(index);
        }
    }
    // Back to the lexicographic order.
    kept.sort_unstable();
    kept.into_iter()
        .map(|index| all.edges[index].clone())
        .collect()
}
