//! The numbered invariants of the rules, after every arrival.

use fastrand::Rng;

use super::*;
use crate::testing::{Point, falling_points, in_wedge, minimal, one_color};

const STRATEGIES: [Strategy; 6] = [
    Strategy::Figures(2),
    Strategy::Figures(3),
    Strategy::Chains(Preference::Colors(4)),
    Strategy::Chains(Preference::Colors(6)),
    Strategy::Chains(Preference::Threshold(3)),
    Strategy::Chains(Preference::Grow),
];

fn watch(strategy: Strategy, points: &[Point]) {
    let (mut rule, mut rows) = (Bounded::new(strategy), Vec::new());
    for &[x, y] in points {
        let choice = rule.choose(&x, &y, &mut Sizes::default());
        let (color, size) = (choice.color, choice.size);
        rule.commit(x, y, choice);
        let is_above = in_wedge(&rows, [x, y]).next().is_some();
        rows.push(([x, y], color));

        if is_above {
            assert_eq!(one_color(&rows, [x, y]), None, "invariant 1");
        }
        for &([right, _], _) in rows.iter().filter(|row| row.0[0] >= x) {
            for &([_, top], _) in rows.iter().filter(|row| row.0[1] >= y) {
                let real = one_color(&rows, [right, top]).map_or(0, |(_, rows)| rows);
                assert!(real <= size, "invariant 2");
            }
        }
        // A point south-west of everything would displace the whole staircase.
        let mut steps = Vec::new();
        rule.stairs
            .locate(&0, &0, |step| steps.push([step.x, step.y]));
        assert_eq!(steps, minimal(&rows), "invariant 3");
    }
}

#[test]
fn every_rule_keeps_its_invariants() {
    let mut rng = Rng::with_seed(19);
    for _ in 0..300 {
        let points = falling_points(&mut rng);
        for strategy in STRATEGIES {
            watch(strategy, &points);
        }
    }
}
