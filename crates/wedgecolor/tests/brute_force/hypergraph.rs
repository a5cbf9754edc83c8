//! The hypergraph against the definition.

use std::collections::BTreeSet;

use fastrand::Rng;
use wedgecolor::{
    Error, Family, Groups, Hypergraph, Interval, LinePoint, Model, Octant, WedgePoint,
};

use crate::cases::{ends_of, on_grid, random};
use crate::oracle::{Case, Set, members, prefix};

fn listed(hypergraph: Result<Hypergraph, Error>) -> Vec<Vec<u32>> {
    hypergraph.unwrap().edges().map(<[u32]>::to_vec).collect()
}

fn in_order(sets: impl Iterator<Item = Set>) -> Vec<Vec<u32>> {
    let edges: BTreeSet<Vec<u32>> = sets
        .map(|set| members(set).map(|row| row as u32).collect())
        .collect();
    edges.into_iter().collect()
}

fn agrees(case: &Case) {
    let (rows, n, ranges) = (case.columns(), case.rows.len(), case.ranges());
    for model in [Model::Offline, case.family.default_model()] {
        let lengths = if model == Model::Offline {
            n..=n
        } else {
            0..=n
        };
        let prefixes = lengths.flat_map(|len| ranges.iter().map(move |range| range & prefix(len)));
        let all: BTreeSet<Set> = prefixes.chain([0]).collect();
        assert_eq!(
            listed(Hypergraph::new(&rows, model)),
            in_order(all.iter().copied()),
            "{model} {case:?}"
        );
        for k in [2, 3, 5] {
            let large = || {
                all.iter()
                    .copied()
                    .filter(|set| set.count_ones() as usize >= k)
            };
            let minimal =
                large().filter(|&set| large().all(|other| other == set || other & !set != 0));
            assert_eq!(
                listed(Hypergraph::minimal(&rows, model, k)),
                in_order(minimal),
                "{model} {k} {case:?}"
            );
        }
    }
}

#[test]
fn every_small_case_has_the_edges_of_the_definition() {
    for &family in Family::ALL {
        let side = if family.columns().len() == 3 { 2 } else { 3 };
        for &ends in ends_of(family) {
            for case in (0..=3).flat_map(|len| on_grid(family, ends, side, len)) {
                agrees(&case);
            }
        }
    }
}

#[test]
fn random_cases_have_the_edges_of_the_definition() {
    let mut rng = Rng::with_seed(11);
    for &family in Family::ALL {
        for _ in 0..150 {
            agrees(&random(&mut rng, family, 18));
        }
    }
}

#[test]
fn groups_keep_the_row_numbers_of_the_table() {
    let points = [1, 5, 2, 3].map(LinePoint::new);
    let groups = Groups::by(&[0, 1, 0, 0]).ordered_by(&[0, 0, 2, 1]).unwrap();
    let edges = |threshold| {
        listed(Hypergraph::of_groups(
            &points,
            &groups,
            Model::Online,
            threshold,
        ))
    };
    assert_eq!(edges(Some(2)), [[0, 2], [0, 3], [2, 3]]);
    assert_eq!(
        edges(None),
        [
            &[][..],
            &[0],
            &[0, 2],
            &[0, 2, 3],
            &[0, 3],
            &[1],
            &[2],
            &[2, 3],
            &[3]
        ]
    );
}

#[test]
fn huge_hypergraphs_are_refused_but_their_minimal_edges_fit() {
    let n = 20_000;
    let nested: Vec<_> = (0..n)
        .map(|i| Interval::new(i, 2 * n - i).unwrap())
        .collect();
    let staircase: Vec<_> = (0..n).map(|i| WedgePoint::new(i, -i)).collect();
    let equal = vec![WedgePoint::new(0, 0); n as usize];
    let model = Model::QuasiOnline;
    for all in [
        Hypergraph::new(&nested, model),
        Hypergraph::new(&staircase, model),
        Hypergraph::new(&equal, model),
    ] {
        assert!(matches!(all, Err(Error::TooLarge { .. })));
    }
    assert_eq!(listed(Hypergraph::minimal(&nested, model, 2)), [[0, 1]]);
    assert_eq!(
        listed(Hypergraph::minimal(&staircase, model, 2)).len(),
        n as usize - 1
    );
    assert_eq!(listed(Hypergraph::minimal(&equal, model, 2)), [[0, 1]]);
    assert_eq!(listed(Hypergraph::new(&equal, Model::Offline)).len(), 2);
}

#[test]
fn bad_requests_are_errors() {
    let octants = [Octant::new(0, 0, 0)];
    assert!(matches!(
        Hypergraph::new(&octants, Model::Online),
        Err(Error::Unsupported { .. })
    ));
    assert!(matches!(
        Hypergraph::minimal(&octants, Model::Offline, 0),
        Err(Error::OutOfRange { .. })
    ));
    let other = Hypergraph::of_groups(&octants, &Groups::whole(2), Model::Offline, None);
    assert!(matches!(other, Err(Error::LengthMismatch { .. })));
}
