//! Every cell of the table of guarantees.

use fastrand::Rng;
use wedgecolor::{Check, Coloring, Ends, Family, Model, NO_COLOR, Request, check, color};

use crate::cases::{arrangements, ends_of, on_grid, random, random_row};
use crate::oracle::Case;

use Family::*;
use Model::*;

/// Family, model, colors and threshold.
type Cell = (Family, Model, u32, usize);

const TABLE: &[Cell] = &[
    (Intervals, QuasiOnline, 3, 2),
    (Intervals, QuasiOnline, 2, 3),
    (Intervals, Offline, 2, 2),
    (LinePoints, Online, 3, 2),
    (LinePoints, SemiOnline, 3, 2),
    (LinePoints, SemiOnline, 2, 4),
    (LinePoints, QuasiOnline, 3, 2),
    (LinePoints, QuasiOnline, 2, 4),
    (LinePoints, Offline, 2, 2),
    (Wedges, QuasiOnline, 6, 2),
    (Wedges, QuasiOnline, 3, 6),
    (Wedges, QuasiOnline, 2, 9),
    (Wedges, Offline, 2, 2),
    (WedgePoints, QuasiOnline, 6, 2),
    (WedgePoints, QuasiOnline, 3, 6),
    (WedgePoints, QuasiOnline, 2, 9),
    (WedgePoints, Offline, 2, 2),
    (Bottomless, Offline, 3, 2),
    (Bottomless, Offline, 2, 3),
    (BottomlessPoints, Offline, 3, 2),
    (BottomlessPoints, Offline, 2, 4),
    (Octants, Offline, 6, 2),
    (Octants, Offline, 3, 6),
    (Octants, Offline, 2, 9),
    (OctantPoints, Offline, 6, 2),
    (OctantPoints, Offline, 3, 6),
    (OctantPoints, Offline, 2, 9),
];

fn colored(case: &Case, (_, model, colors, threshold): Cell) -> Coloring {
    let request = Request::new()
        .with_model(model)
        .with_colors(colors)
        .with_threshold(threshold);
    color(&case.columns(), &request).unwrap()
}

fn assert_holds(case: &Case, cell @ (_, model, colors, threshold): Cell) {
    let coloring = colored(case, cell);
    let largest = case.largest(model, coloring.labels(), coloring.colored_at());
    assert!(largest < threshold, "{cell:?} {case:?} {coloring:?}");
    assert!(coloring.threshold() <= threshold);
    assert!(
        coloring
            .labels()
            .iter()
            .all(|&c| c < colors || (c, model) == (NO_COLOR, SemiOnline))
    );
    let covered = case.ranges().into_iter().fold(0, |all, range| all | range);
    assert!((0..case.rows.len()).all(|row| covered >> row & 1 == 1 || coloring.labels()[row] == 0));
}

#[test]
fn the_library_states_this_table() {
    let mut stated = Vec::new();
    for &family in Family::ALL {
        for &model in Model::ALL {
            stated.extend(
                family
                    .guarantees(model)
                    .iter()
                    .map(|g| (family, model, g.colors, g.threshold)),
            );
        }
    }
    assert_eq!(stated, TABLE);
}

#[test]
fn every_cell_holds_on_all_small_grids() {
    for &cell @ (family, ..) in TABLE {
        let (side, len) = [(4, 6), (3, 4), (2, 4)][family.columns().len() - 1];
        for &ends in ends_of(family) {
            for case in (0..=len).flat_map(|len| on_grid(family, ends, side, len)) {
                assert_holds(&case, cell);
            }
        }
    }
}

#[test]
fn interval_kernels_hold_on_all_arrangements_of_five() {
    for case in arrangements(5) {
        let ranges = case.ranges();
        for &cell @ (.., threshold) in &TABLE[..2] {
            let labels = colored(&case, cell).into_labels();
            let mut sets = (1..=5).flat_map(|len| ranges.iter().map(move |r| r & ((1 << len) - 1)));
            let breaks = |set: u128| {
                set.count_ones() as usize >= threshold
                    && crate::oracle::lacks_two_colors(set, &labels, None, 5)
            };
            assert!(!sets.any(breaks), "{cell:?} {case:?}");
        }
    }
}

#[test]
fn every_cell_holds_on_random_rows() {
    let mut rng = Rng::with_seed(1);
    for &cell @ (family, model, colors, threshold) in TABLE {
        for round in 0..200 {
            let case = random(&mut rng, family, if round % 8 == 0 { 90 } else { 24 });
            assert_holds(&case, cell);
            if round % 4 == 1 {
                assert_holds(&case, (family, model, colors + rng.u32(1..6), threshold));
            }
        }
    }
}

fn largest(case: &Case, cell: Cell) -> usize {
    let coloring = colored(case, cell);
    let mut options = Check::new().with_model(cell.1);
    options.colored_at = coloring.colored_at();
    check(&case.columns(), coloring.labels(), &options)
        .unwrap()
        .largest_monochromatic
}

/// Climbs toward inputs with a large one-color range, and returns the largest that it meets.
fn search(rng: &mut Rng, cell @ (family, ..): Cell, restarts: usize, steps: usize) -> usize {
    let climb = |_| {
        let spread = rng.choice([100, 300, 1000]).unwrap();
        let rows = (0..60)
            .map(|_| random_row(rng, family, 1000, spread))
            .collect();
        let (mut case, mut best) = (
            Case {
                family,
                ends: Ends::HalfOpen,
                rows,
            },
            0,
        );
        for _ in 0..steps {
            let mut next = case.clone();
            let row = next.rows.remove(rng.usize(..60));
            let row = if rng.bool() {
                row
            } else {
                random_row(rng, family, 1000, spread)
            };
            next.rows.insert(rng.usize(..60), row);
            let size = largest(&next, cell);
            if size >= best {
                (case, best) = (next, size);
            }
        }
        best
    };
    (0..restarts).map(climb).max().unwrap()
}

#[test]
fn local_search_reaches_each_threshold_and_breaks_none() {
    let mut rng = Rng::with_seed(2);
    for &cell @ (family, _, _, threshold) in TABLE {
        if family == WedgePoints && threshold > 2 {
            assert_eq!(search(&mut rng, cell, 12, 6000), threshold - 1);
        } else {
            assert!(search(&mut rng, cell, 2, 800) < threshold, "{cell:?}");
        }
    }
}

#[test]
fn every_cell_holds_on_many_rows() {
    let mut rng = Rng::with_seed(3);
    for &cell @ (family, .., threshold) in TABLE {
        for spread in [3, 300, 30_000] {
            let rows = (0..20_000)
                .map(|_| random_row(&mut rng, family, 100_000, spread))
                .collect();
            let case = Case {
                family,
                ends: Ends::HalfOpen,
                rows,
            };
            assert!(largest(&case, cell) < threshold, "{cell:?} {spread}");
        }
    }
}

/// The paper does nothing here, as no point is covered three times.
#[test]
fn a_new_interval_around_an_active_one_retires_it() {
    assert_holds(
        &Case::new(Intervals, &[[94, 189], [33, 58], [16, 99]]),
        TABLE[0],
    );
}

/// The inner link depends on the right end of the chain, which must retire after it.
#[test]
fn the_right_end_of_an_odd_chain_retires_last() {
    assert_holds(
        &Case::new(Intervals, &[[2, 5], [0, 3], [4, 7], [1, 6]]),
        TABLE[0],
    );
}

/// The paper states one of these two, and calls the other the same without loss of generality.
#[test]
fn two_active_intervals_may_lie_on_either_side() {
    assert_holds(
        &Case::new(Intervals, &[[0, 5], [2, 7], [4, 9], [6, 11]]),
        TABLE[1],
    );
    assert_holds(
        &Case::new(Intervals, &[[6, 11], [4, 9], [2, 7], [0, 5]]),
        TABLE[1],
    );
}

#[test]
fn semi_online_colors_do_not_depend_on_later_rows() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..300 {
        let mut case = random(&mut rng, LinePoints, 40);
        let whole = colored(&case, TABLE[5]);
        case.rows.truncate(rng.usize(0..=case.rows.len()));
        let known = |row: usize| (whole.colored_at().unwrap()[row] as usize) < case.rows.len();
        let expected: Vec<_> = (0..case.rows.len())
            .map(|row| {
                if known(row) {
                    whole.labels()[row]
                } else {
                    NO_COLOR
                }
            })
            .collect();
        assert_eq!(colored(&case, TABLE[5]).labels(), expected);
    }
}
