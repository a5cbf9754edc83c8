//! The numbered invariants of both kernels, after every arrival.

use fastrand::Rng;

use super::active::Active;
use super::active_set::ActiveSet;
use super::{three, two};
use crate::Color;
use crate::order::Span;

/// Intervals with distinct ranks. Most are short, so that they form chains.
fn random_spans(rng: &mut Rng) -> Vec<Span> {
    let (rows, reach) = (rng.usize(1..40), rng.choice([2, 4, 12, 80]).unwrap());
    let mut free: Vec<u32> = (0..2 * rows as u32).collect();
    let mut spans = Vec::new();
    while !free.is_empty() {
        let start = free.remove(0);
        spans.push([start, free.remove(rng.usize(..free.len().min(reach)))]);
    }
    rng.shuffle(&mut spans);
    if rng.bool() {
        spans.sort_by_key(|[start, end]| end - start);
    }
    spans
}

/// Runs a kernel again, now that its `colors` are known. Returns the colors of each two active
/// intervals that ever met.
fn watch(
    spans: &[Span],
    colors: &[Color],
    mut arrive: impl FnMut(&mut ActiveSet, Active),
) -> Vec<[Color; 2]> {
    let color_at = |start| colors[spans.iter().position(|span| span[0] == start).unwrap()];
    let (mut arrived, mut meetings) = (0, Vec::new());
    ActiveSet::sweep(spans, |set, new| {
        arrive(set, new);
        arrived += 1;
        let active: Vec<Span> = set.iter().map(|one| [one.start, one.end]).collect();
        assert!(active.is_sorted_by(|a, b| a[1] < b[1]), "invariant 1");
        for point in 0..2 * spans.len() as u32 {
            let colors_of = |spans: &[Span]| -> Vec<Color> {
                let covering = spans
                    .iter()
                    .filter(|span| (span[0]..span[1]).contains(&point));
                covering.map(|span| color_at(span[0])).collect()
            };
            let (rows, active) = (colors_of(&spans[..arrived]), colors_of(&active));
            assert!(active.len() < 3, "invariant 1");
            let is_mixed = rows.iter().any(|&color| color != rows[0]);
            assert!(is_mixed || rows == active, "invariant 2");
            meetings.extend(<[Color; 2]>::try_from(active));
        }
    });
    meetings
}

#[test]
fn two_colors_keep_their_invariants() {
    let mut rng = Rng::with_seed(17);
    for _ in 0..1500 {
        let (spans, mut notes) = (random_spans(&mut rng), Vec::new());
        let arrive = |set: &mut ActiveSet, new| two::arrive(set, &mut notes, new);
        watch(&spans, &two::two_colors(&spans), arrive);
    }
}

#[test]
fn three_colors_keep_their_invariants() {
    let mut rng = Rng::with_seed(18);
    for _ in 0..1500 {
        let (spans, mut chains) = (random_spans(&mut rng), three::Chains::default());
        let arrive = |set: &mut ActiveSet, new| chains.arrive(set, new);
        let meetings = watch(&spans, &three::three_colors(&spans), arrive);
        assert!(meetings.iter().all(|[a, b]| a != b), "invariant 3");
    }
}
