//! Lanes, parts and thinning, under every kind of ends.

use fastrand::Rng;
use wedgecolor::{Ends, Family, Interval, LaneOptions, NO_COLOR, lanes, lanes_with, split, thin};

use crate::cases::{on_grid, random};
use crate::oracle::{Case, Set, members, set_of};

/// All cases of up to 4 rows on a small grid, then random ones of up to `max_len`.
pub fn cases(max_len: usize) -> impl Iterator<Item = Case> {
    let mut rng = Rng::with_seed(13);
    let small = Ends::ALL
        .iter()
        .flat_map(|&ends| (0..=4).flat_map(move |len| on_grid(Family::Intervals, ends, 3, len)));
    small.chain((0..1500).map(move |_| random(&mut rng, Family::Intervals, max_len)))
}

pub fn depth(ranges: &[Set], subset: Set) -> u32 {
    ranges
        .iter()
        .map(|range| (range & subset).count_ones())
        .max()
        .unwrap_or(0)
}

/// The intervals during which each row blocks its lane, and which rows cover anything.
pub fn blocking(case: &Case, gap: i64) -> (Vec<Set>, Set) {
    let ranges: Vec<Set> = case.ranges().into_iter().collect();
    let real = ranges.iter().fold(0, |all, range| all | range);
    if gap == 0 {
        return (ranges, real);
    }
    let gap = i128::from(gap) + i128::from(case.ends == Ends::Inclusive);
    let blocks = |row: &[i64], at: i64| row[0] <= at && i128::from(at) < i128::from(row[1]) + gap;
    let at_start =
        |other: &Vec<i64>| set_of(members(real).filter(|&row| blocks(&case.rows[row], other[0])));
    (case.rows.iter().map(at_start).collect(), real)
}

#[test]
fn lanes_are_fewest_and_a_limit_keeps_most_rows() {
    for (round, case) in cases(9).enumerate() {
        let (gap, limit) = ([0, 0, 1, 4][round % 4], [None, Some(1), Some(2)][round % 3]);
        let (ranges, real) = blocking(&case, gap);
        let mut options = LaneOptions::new();
        if gap > 0 {
            options = options.with_gap(move |end: &i64| end.checked_add(gap));
        }
        if let Some(limit) = limit {
            options = options.with_max_lanes(limit);
        }
        let labels = lanes_with(&case.columns(), &options).unwrap();
        let kept = set_of((0..labels.len()).filter(|&row| labels[row] != NO_COLOR));
        let lane = |lane| set_of(members(real).filter(|&row| labels[row] == lane));
        let count = depth(&ranges, kept);
        assert!(
            (0..count).all(|number| depth(&ranges, lane(number)) == 1),
            "{case:?}"
        );
        assert!(
            members(kept).all(|row| labels[row] < if real >> row & 1 == 1 { count } else { 1 })
        );

        let fitting =
            (0..1 << labels.len()).filter(|&set| limit.is_none_or(|l| depth(&ranges, set) <= l));
        assert_eq!(
            Some(kept.count_ones()),
            fitting.map(Set::count_ones).max(),
            "{case:?}"
        );
        assert!(limit.is_none_or(|limit| count <= limit));
    }
}

#[test]
fn the_lowest_free_lane_is_taken() {
    let rows = [(0, 4), (1, 3), (2, 9), (5, 8), (6, 7)].map(|(a, b)| Interval::new(a, b).unwrap());
    assert_eq!(lanes(&rows).unwrap(), [0, 1, 2, 0, 1]);
}

#[test]
fn split_is_balanced_at_every_point() {
    for (round, case) in cases(100).enumerate() {
        let ranges = case.ranges();
        for parts in [2, 3, 1 + round as u32 % 37] {
            let labels = split(&case.columns(), parts).unwrap();
            for &range in &ranges {
                let mut counts = vec![0; parts as usize];
                for row in members(range) {
                    counts[labels[row] as usize] += 1;
                }
                let (least, most) = (counts.iter().min().unwrap(), counts.iter().max().unwrap());
                assert!(most - least <= 1, "{parts} {case:?}");
            }
        }
    }
}

#[test]
fn split_is_balanced_on_many_rows_and_many_parts() {
    let mut rng = Rng::with_seed(14);
    let mut draw = |_| (rng.u32(..5000), rng.u32(1..400));
    let rows: Vec<_> = (0..20_000)
        .map(&mut draw)
        .map(|(a, len)| Interval::new(a, a + len).unwrap())
        .collect();
    for parts in [3, 7, 255, 999_999] {
        let labels = split(&rows, parts).unwrap();
        for at in (0..5400).step_by(97) {
            let mut counts = std::collections::HashMap::<u32, u32>::new();
            let open = rows
                .iter()
                .zip(&labels)
                .filter(|(row, _)| (*row.start()..*row.end()).contains(&at));
            let depth = open
                .map(|(_, &part)| *counts.entry(part).or_default() += 1)
                .count() as u32;
            assert_eq!(counts.len() as u32, depth.min(parts));
            assert!(
                counts
                    .values()
                    .all(|count| (depth / parts..=depth.div_ceil(parts)).contains(count))
            );
        }
    }
}

#[test]
fn thin_keeps_the_fewest_rows_that_cover() {
    for (round, case) in cases(10).enumerate() {
        let floor = 1 + round as u32 % 3;
        let ranges = case.ranges();
        let covers = |&set: &Set| {
            ranges
                .iter()
                .all(|r| (r & set).count_ones() >= r.count_ones().min(floor))
        };
        let mask = thin(&case.columns(), floor as usize).unwrap();
        let kept = set_of((0..mask.len()).filter(|&row| mask[row]));
        assert!(covers(&kept), "{case:?}");
        let fewest = (0..1 << mask.len())
            .filter(covers)
            .map(Set::count_ones)
            .min();
        assert_eq!(Some(kept.count_ones()), fewest, "{case:?}");
    }
}

#[test]
fn zero_lanes_parts_depth_and_gap_are_refused() {
    let rows = [Interval::new(0, 1).unwrap()];
    assert!(lanes_with(&rows, &LaneOptions::new().with_max_lanes(0)).is_err());
    assert!(lanes_with(&rows, &LaneOptions::new().with_gap(|&end| Some(end))).is_err());
    assert!(split(&rows, 0).is_err() && thin(&rows, 0).is_err());
    assert!(lanes(&[wedgecolor::Wedge::new(0, 0)]).is_err());
}
