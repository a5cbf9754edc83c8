//! The corrections in docs/paper.md that concern the online part of the paper.

use std::collections::BTreeSet;

use wedgecolor::{Check, Color, Interval, Model, Request, WedgePoint, check, color};
use wedgecolor_lab::ColorVector;

type Point = [i64; 2];

/// A number in each gap between the values. `part` of 3 says where in the gap.
fn gaps(values: impl Iterator<Item = i64>, part: i64) -> Vec<i64> {
    let cuts: Vec<i64> = values
        .chain([0, 1 << 40])
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect();
    cuts.windows(2)
        .map(|gap| gap[0] + (gap[1] - gap[0]) * part / 3)
        .collect()
}

/// The set of points in each wedge, as a bit mask.
fn wedges(points: &[Point]) -> Vec<u32> {
    let below = |x, y| (0..points.len()).filter(move |&i| points[i][0] <= x && points[i][1] <= y);
    let corners = points
        .iter()
        .flat_map(|a| points.iter().map(|b| (a[0], b[1])));
    corners
        .map(|(x, y)| below(x, y).map(|i| 1 << i).sum())
        .filter(|&set| set != 0)
        .collect()
}

/// The rule in the proof of Theorem 3, word for word, for the last point, which must be minimal. A
/// border color counts only the maximal one-colored wedges that the point borders.
fn literal_rule(points: &[Point], labels: &[Color]) -> Color {
    let (&[x, y], old) = points.split_last().unwrap();
    let set_of = |keep: &dyn Fn(usize) -> bool| {
        (0..old.len())
            .filter(|&i| keep(i))
            .map(|i| 1u32 << i)
            .sum::<u32>()
    };
    let threatened = set_of(&|i| old[i][0] > x && old[i][1] > y);
    let new = 1 << old.len();
    let joined: Vec<u32> = wedges(points)
        .iter()
        .filter(|&set| set & new != 0)
        .map(|set| set ^ new)
        .collect();
    let measure = |color| {
        let colored = set_of(&|i| labels[i] == color);
        let pure: Vec<u32> = wedges(old)
            .into_iter()
            .filter(|set| set & !colored == 0)
            .collect();
        let maximal = pure
            .iter()
            .filter(|&&set| pure.iter().all(|&more| more == set || more & set != set));
        let (inside, outside): (Vec<u32>, Vec<u32>) =
            maximal.partition(|&set| set & !threatened == 0);
        let bordered = outside
            .iter()
            .filter(|&set| joined.iter().any(|&some| some != 0 && some & !set == 0));
        match bordered.map(|set| set.count_ones()).max() {
            Some(size) => (size, false),
            None => (
                inside.iter().map(|set| set.count_ones()).max().unwrap_or(0),
                true,
            ),
        }
    };
    (0..3).min_by_key(|&color| measure(color)).unwrap()
}

fn largest_monochromatic(points: &[Point], labels: &[Color]) -> usize {
    let rows: Vec<_> = points.iter().map(|&[x, y]| WedgePoint::new(x, y)).collect();
    check(&rows, labels, &Check::new())
        .unwrap()
        .largest_monochromatic
}

/// Whether some input of at most `rows` points extends this one and beats the literal rule at k = 3.
fn beats_literal_rule(points: &[Point], labels: &[Color], rows: usize) -> bool {
    let largest = largest_monochromatic(points, labels);
    if largest >= 3 || points.len() == rows {
        return largest >= 3;
    }
    let [xs, ys] = [0, 1].map(|axis| gaps(points.iter().map(|point| point[axis]), 1));
    let places = xs.iter().flat_map(|&x| ys.iter().map(move |&y| [x, y]));
    places
        .filter(|&[x, y]| points.iter().all(|old| old[0] > x || old[1] > y))
        .any(|place| {
            let points = [points, &[place]].concat();
            beats_literal_rule(
                &points,
                &[labels, &[literal_rule(&points, labels)]].concat(),
                rows,
            )
        })
}

#[test]
fn the_literal_three_color_rule_loses_to_seven_points_and_no_fewer() {
    let points = [[6, 1], [5, 2], [4, 4], [0, 6], [2, 5], [3, 3], [1, 0]];
    let mut labels = Vec::new();
    for length in 1..=points.len() {
        labels.push(literal_rule(&points[..length], &labels));
    }
    assert_eq!(labels, [0, 1, 0, 1, 2, 1, 1]);
    assert_eq!(largest_monochromatic(&points, &labels), 3);
    assert!(!beats_literal_rule(&[], &[], 6));

    let request = Request::new().with_model(Model::Online).with_colors(3);
    let ours = color(&points.map(|[x, y]| WedgePoint::new(x, y)), &request).unwrap();
    assert_eq!(largest_monochromatic(&points, ours.labels()), 2);
}

/// Whether `rows` more intervals force a color vector of this size on every colorer.
fn forces(
    size: usize,
    colors: Color,
    played: &[Interval<i64>],
    labels: &[Color],
    rows: usize,
) -> bool {
    if rows == 0 {
        return ColorVector::of(played, labels).unwrap().size() >= size;
    }
    let [starts, ends] = [1, 2].map(|part| {
        gaps(
            played.iter().flat_map(|row| [*row.start(), *row.end()]),
            part,
        )
    });
    let mut moves = starts
        .iter()
        .flat_map(|&start| ends.iter().flat_map(move |&end| Interval::new(start, end)));
    moves.any(|row| {
        let played = [played, &[row]].concat();
        (0..colors).all(|color| {
            forces(
                size,
                colors,
                &played,
                &[labels, &[color]].concat(),
                rows - 1,
            )
        })
    })
}

#[test]
fn the_base_case_of_lemma_1_fails_on_intervals_with_three_colors() {
    assert!(forces(3, 2, &[], &[], 3));
    assert!(forces(2, 3, &[], &[], 3));
    assert!(!forces(3, 3, &[], &[], 3));
}
