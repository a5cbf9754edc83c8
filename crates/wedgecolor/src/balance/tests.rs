//! The numbered invariants of the tree of loads, after every row.

use fastrand::Rng;

use super::axis::Axis;
use super::cuts::Cuts;
use super::loads::{Loads, Survey};
use super::posts::{TIED, Walk};
use super::tally::Tally;
use super::vector::PerClass;

const CLASSES: usize = PerClass::<1>::ALL;

/// The loads after each post, from left to right, with its tint.
type Cells = Vec<(PerClass<1>, u8)>;

/// Lists the posts of a node that has the bases `above`, and holds each child to invariant 2.
fn read(loads: &Loads<1>, node: u32, level: usize, above: PerClass<1>, cells: &mut Cells) {
    if level == 0 {
        let posts = &loads.posts[loads.leaf(node)];
        for (index, post) in posts.iter().enumerate() {
            cells.push((above + Walk::past(&posts[..=index]).loads, post.tint));
        }
        return;
    }
    for slot in loads.branch(node) {
        let (child, first) = (&loads.children[slot], cells.len());
        read(
            loads,
            loads.nodes[slot],
            level - 1,
            above + child.base,
            cells,
        );
        let mut expected = Tally::NONE;
        for &(load, tint) in cells[first..].iter().filter(|cell| cell.1 != TIED) {
            expected.join(
                &Walk {
                    loads: load - above,
                }
                .cell(tint),
            );
        }
        // Without a cell, any peak that is low enough will do.
        let figures = |tally: &Tally<1>| {
            let weights = Vec::from_iter((0..=CLASSES).map(|class| tally.weight.get(class)));
            (
                tally.cells,
                weights,
                tally.alone,
                (tally.cells > 0).then_some(tally.peak),
            )
        };
        assert_eq!(figures(&child.tally), figures(&expected), "invariant 2");
    }
}

/// `endpoints` are ascending, and `real` has the loads at each coordinate.
fn sanity_check(loads: &Loads<1>, endpoints: &[usize], real: &[PerClass<1>]) {
    let mut cells = Cells::new();
    read(loads, loads.root, loads.height, PerClass::ZERO, &mut cells);
    assert_eq!(cells.len(), endpoints.len());
    for (index, (&(load, tint), &at)) in cells.iter().zip(endpoints).enumerate() {
        if endpoints.get(index + 1) == Some(&at) {
            assert_eq!(tint, TIED, "invariant 3");
            continue;
        }
        assert_eq!(load, real[at], "invariant 1");
        let present = Vec::from_iter((0..CLASSES).filter(|&class| load.get(class) > 0));
        match present[..] {
            [] => assert_eq!(usize::from(tint), CLASSES, "invariant 3"),
            [class] => assert_eq!(usize::from(tint), class, "invariant 3"),
            _ => assert!(usize::from(tint) > CLASSES && tint != TIED, "invariant 3"),
        }
    }
}

#[test]
fn the_invariants_hold_after_every_row() {
    let mut rng = Rng::with_seed(31);
    for (side, longest) in [(12, 6), (300, 4), (5000, 30), (5000, 5000)] {
        let (mut axis, mut survey) = (Cuts::new(), Survey::NONE);
        let mut loads = axis.loads();
        let (mut endpoints, mut real) = (Vec::new(), vec![PerClass::ZERO; side + longest]);
        for time in 0..600 {
            // Long rows come late, so that they find whole subtrees to tint.
            let length = rng.usize(1..=if time < 500 { longest.min(30) } else { longest });
            let (start, class) = (rng.usize(..side), rng.usize(..CLASSES));
            let row = [start, start + length];
            let paths = axis.locate(&mut loads, &row);
            loads.survey(&paths, &mut survey);
            axis.insert(&loads, &paths, &row);
            loads.add(&paths, &survey, class);

            endpoints.extend(row);
            endpoints.sort();
            for load in &mut real[row[0]..row[1]] {
                *load += PerClass::at([class, CLASSES], 1);
            }
            sanity_check(&loads, &endpoints, &real);
        }
        assert!(loads.height >= 2, "branches have split too");
    }
}
