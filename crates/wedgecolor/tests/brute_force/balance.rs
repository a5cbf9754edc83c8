//! An even load: its threshold under every model, and the measure.

use std::collections::BTreeSet;

use fastrand::Rng;
use wedgecolor::{
    Check, Color, Ends, Family, Groups, Model, NO_COLOR, Request, Rule, check, color, load, split,
};

use crate::cases::{arrangements, on_grid, random, random_row, words};
use crate::oracle::{Case, members};

pub fn balanced(model: Model, colors: u32) -> Request {
    Request::new()
        .with_model(model)
        .with_colors(colors)
        .with_balance(true)
}

pub fn rules() -> impl Iterator<Item = Rule> {
    Rule::ALL
        .iter()
        .copied()
        .filter(|rule| ![Rule::Grow, Rule::Sorted].contains(rule))
}

/// Depth, peak and excess, by their definitions.
fn defined_load(case: &Case, labels: &[Color], colors: usize) -> [usize; 3] {
    let (mut depth, mut peak) = (0, 0);
    for range in case.ranges() {
        depth = members(range).count().max(depth);
        for row in members(range).filter(|&row| labels[row] != NO_COLOR) {
            peak = members(range)
                .filter(|&other| labels[other] == labels[row])
                .count()
                .max(peak);
        }
    }
    [
        depth,
        peak,
        peak.saturating_sub(depth.div_ceil(colors.max(1))),
    ]
}

fn colors_in(labels: &[Color]) -> usize {
    labels
        .iter()
        .filter(|&&label| label != NO_COLOR)
        .collect::<BTreeSet<_>>()
        .len()
}

fn assert_measures(case: &Case, labels: &[Color]) {
    let found = load(&case.columns(), labels).unwrap();
    let expected = defined_load(case, labels, colors_in(labels));
    assert_eq!(
        [found.depth, found.peak, found.excess],
        expected,
        "{case:?} {labels:?}"
    );
}

#[test]
fn the_load_is_as_defined() {
    for &ends in Ends::ALL {
        for case in (0..=3).flat_map(|len| on_grid(Family::Intervals, ends, 3, len)) {
            for word in words(3, case.rows.len()) {
                let labels: Vec<_> = word
                    .into_iter()
                    .map(|pick| [0, 7, NO_COLOR][pick])
                    .collect();
                assert_measures(&case, &labels);
            }
        }
    }
    let mut rng = Rng::with_seed(1);
    for _ in 0..500 {
        let case = random(&mut rng, Family::Intervals, 40);
        let labels: Vec<_> = case
            .rows
            .iter()
            .map(|_| rng.u32(..4).wrapping_sub(1))
            .collect();
        assert_measures(&case, &labels);
    }
}

#[test]
fn the_load_of_groups_is_their_worst_on_the_colors_of_all() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let case = random(&mut rng, Family::Intervals, 30);
        let ids: Vec<u32> = case.rows.iter().map(|_| rng.u32(..3)).collect();
        let groups = Groups::by(&ids);
        let request = balanced(*rng.choice(Model::ALL).unwrap(), rng.u32(2..9));
        let coloring = groups.color(&case.columns(), &request).unwrap();
        let mut expected = [0; 3];
        for group in 0..groups.count() {
            let pick = |row: usize| (case.rows[row].clone(), coloring.labels()[row]);
            let (rows, labels): (Vec<_>, Vec<_>) = groups.rows(group).map(pick).unzip();
            let own = defined_load(
                &Case {
                    rows,
                    ..case.clone()
                },
                &labels,
                coloring.n_colors(),
            );
            expected = [0, 1, 2].map(|index| expected[index].max(own[index]));
        }
        let found = groups.load(&case.columns(), coloring.labels()).unwrap();
        assert_eq!([found.depth, found.peak, found.excess], expected);
        assert_eq!(coloring.load(), Some(found));
    }
}

fn assert_keeps_its_threshold(case: &Case, colors: u32) {
    let rows = case.columns();
    let online = rules().map(|rule| balanced(Model::Online, colors).with_rule(rule));
    for request in [Model::QuasiOnline, Model::Offline]
        .map(|model| balanced(model, colors))
        .into_iter()
        .chain(online)
    {
        let (coloring, model) = (color(&rows, &request).unwrap(), request.model.unwrap());
        let labels = coloring.labels();
        assert!(
            case.largest(model, labels, None) < coloring.threshold(),
            "{request:?} {case:?}"
        );
        assert!(labels.iter().all(|&label| label < colors));
        assert_eq!(
            coloring.load(),
            load(&rows, labels).ok(),
            "{request:?} {case:?}"
        );
        if model != Model::Online {
            let plain = request.with_balance(false).plan(case.family).unwrap();
            assert_eq!(Some(coloring.threshold()), plain.threshold);
        }
        let measured = coloring.load().unwrap();
        assert!(model == Model::Online || measured.depth > colors as usize || measured.peak <= 1);
        if model == Model::Offline {
            assert_eq!(labels, split(&rows, colors).unwrap());
        }
    }
}

#[test]
fn the_threshold_holds_under_every_model_and_kind_of_ends() {
    for colors in [2, 3] {
        for &ends in Ends::ALL {
            for case in (0..=4).flat_map(|len| on_grid(Family::Intervals, ends, 3, len)) {
                assert_keeps_its_threshold(&case, colors);
            }
        }
        for case in arrangements(4) {
            assert_keeps_its_threshold(&case, colors);
        }
    }
    let mut rng = Rng::with_seed(3);
    for round in 0..600 {
        let case = random(
            &mut rng,
            Family::Intervals,
            if round % 8 == 0 { 100 } else { 24 },
        );
        assert_keeps_its_threshold(&case, [2, 3, 2, 3, 4, 12, 33, 1100, 1_000_000][round % 9]);
    }
}

pub fn many(rng: &mut Rng, len: usize, side: i64, spread: i64) -> Case {
    let rows = (0..len)
        .map(|_| random_row(rng, Family::Intervals, side, spread))
        .collect();
    Case {
        family: Family::Intervals,
        ends: Ends::HalfOpen,
        rows,
    }
}

#[test]
fn many_rows_keep_the_threshold_and_come_out_even() {
    let mut rng = Rng::with_seed(4);
    for (side, spread) in [(2000, 40), (1_000_000, 20_000)] {
        let rows = many(&mut rng, 10_000, side, spread).columns();
        for colors in [2, 3, 8, 20, 50] {
            for (model, slack) in [(Model::QuasiOnline, 1), (Model::Online, 2)] {
                let coloring = color(&rows, &balanced(model, colors)).unwrap();
                let options = Check::new().with_threshold(coloring.threshold());
                assert!(check(&rows, coloring.labels(), &options).unwrap().proper);
                let measured = load(&rows, coloring.labels()).unwrap();
                assert_eq!(coloring.load(), Some(measured));
                assert!(measured.excess <= slack, "{model} {colors} {measured:?}");
            }
        }
    }
}

/// The short rows can take every color but the one that the next long row starts out with.
#[test]
fn recoloring_is_no_worse_than_leaving_the_colors() {
    let rows: Vec<[i64; 2]> = (0..100)
        .flat_map(|run| {
            (0..8)
                .map(move |row| [20 * run + 2 * row + 1, 20 * run + 2 * row + 2])
                .chain([[0, 20 * run + 20]])
        })
        .collect();
    let rows = Case::new(Family::Intervals, &rows).columns();
    let peak = |request| {
        load(&rows, color(&rows, &request).unwrap().labels())
            .unwrap()
            .peak
    };
    let request = balanced(Model::QuasiOnline, 8);
    assert!(peak(request) <= peak(request.with_balance(false)));
}

/// Each short row has a point where it first meets the long one alone, so none may share its color.
#[test]
fn the_threshold_can_force_an_uneven_load() {
    let rows: Vec<[i64; 2]> = [[0, 99]]
        .into_iter()
        .chain((1..12).map(|row| [row, 50 + row]))
        .collect();
    let coloring = color(
        &Case::new(Family::Intervals, &rows).columns(),
        &balanced(Model::QuasiOnline, 3),
    );
    let load = coloring.unwrap().load().unwrap();
    assert_eq!((load.depth, load.peak, load.excess), (12, 6, 2));
}
