use fastrand::Rng;
use wedgecolor::{Check, Columns, Ends, Hypergraph, Interval, LinePoint, Octant, check};

use super::*;

fn random_rows(rng: &mut Rng, family: Family, count: usize) -> Columns<'static, i32> {
    let side = rng.choice([3, 8, 100]).unwrap();
    let mut column = |_| (0..count).map(|_| rng.i32(0..side)).collect::<Vec<_>>();
    let mut columns: Vec<Vec<i32>> = family.columns().iter().map(&mut column).collect();
    for row in 0..count {
        if family.has_ends() {
            columns[1][row] += columns[0][row];
        } else if columns.len() > 1 && !family.dual().has_ends() {
            columns[1][row] = columns[1][row] / 3 - columns[0][row];
        }
    }
    Columns::new(family, Ends::HalfOpen, columns).unwrap()
}

/// The lowest threshold of any coloring with `colors` colors, by trying them all on the checker.
fn lowest_by_exhaustion(rows: &Columns<'_, i32>, model: Model, colors: u32) -> usize {
    let count = rows.count() as u32;
    let threshold = |code: u32| {
        let labels: Vec<Color> = (0..count)
            .map(|row| code / colors.pow(row) % colors)
            .collect();
        check(rows, &labels, &Check::new().with_model(model))
            .unwrap()
            .largest_monochromatic
            + 1
    };
    (0..colors.pow(count.saturating_sub(1)))
        .map(threshold)
        .min()
        .unwrap()
        .max(2)
}

fn solve<R: Rows + ?Sized>(rows: &R, request: Request) -> Result<Solution, Error> {
    Solver::new(request).solve(rows)
}

/// Compares every kind of request with exhaustion, and returns how many were impossible.
fn agrees(rows: &Columns<'_, i32>, model: Model) -> usize {
    let request = Request::new().with_model(model);
    let lowest = [1, 2, 3].map(|colors| lowest_by_exhaustion(rows, model, colors));
    let mut impossible = 0;
    for threshold in [2, 3] {
        let fewest = solve(rows, request.with_threshold(threshold))
            .unwrap()
            .n_colors();
        let expected = lowest
            .iter()
            .position(|&k| k <= threshold)
            .map_or(4, |index| index + 1);
        assert_eq!(fewest, expected.min(rows.count()), "{model} {rows:?}");
    }
    for (colors, lowest) in [(2, lowest[1]), (3, lowest[2])] {
        let request = request.with_colors(colors);
        assert_eq!(
            solve(rows, request).unwrap().threshold(),
            lowest,
            "{model} {rows:?}"
        );
        for threshold in [2, 3] {
            match solve(rows, request.with_threshold(threshold)) {
                Ok(_) => assert!(threshold >= lowest),
                Err(Error::Impossible { .. }) if threshold < lowest => impossible += 1,
                Err(error) => panic!("{error} on {rows:?}"),
            }
        }
    }
    impossible
}

#[test]
fn agrees_with_exhaustive_search() {
    let (mut rng, mut impossible) = (Rng::with_seed(5), 0);
    for &family in Family::ALL {
        for round in 0..48 {
            let rows = random_rows(&mut rng, family, round.min(7));
            impossible += agrees(&rows, family.default_model());
            if round % 4 == 0 {
                agrees(&rows, Model::Offline);
            }
        }
    }
    assert!(impossible > 50, "only {impossible} cases needed a proof");
}

#[test]
fn ten_points_rule_out_threshold_three() {
    let points = [5, 0, 9, 1, 2, 8, 3, 4, 6, 7].map(LinePoint::new);
    let request = Request::new().with_colors(2).with_threshold(3);
    assert!(matches!(
        solve(&points, request),
        Err(Error::Impossible {
            colors: 2,
            threshold: 3,
            ..
        })
    ));
    assert!(solve(&points, request.with_model(Model::Offline)).is_ok());
}

#[test]
fn each_group_is_solved_in_its_own_order() {
    let xs = [0, 9, 5, 0, 9];
    let (points, groups) = (xs.map(LinePoint::new), Groups::by(&[1, 1, 1, 0, 0]));
    let two_colors = Solver::new(Request::new().with_colors(2).with_threshold(2));
    assert!(matches!(
        two_colors.solve_groups(&points, &groups),
        Err(Error::Impossible { group: 1, .. })
    ));
    let fewest = Solver::new(Request::new())
        .solve_groups(&points, &groups)
        .unwrap();
    assert_eq!(
        (fewest.n_colors(), fewest.labels()[3] + fewest.labels()[4]),
        (3, 1)
    );
    let sorted = groups.ordered_by(&xs).unwrap();
    assert_eq!(
        two_colors
            .solve_groups(&points, &sorted)
            .unwrap()
            .n_colors(),
        2
    );
    assert!(matches!(
        two_colors.solve_groups(&points, &Groups::whole(9)),
        Err(Error::Unsupported { .. })
    ));
}

#[test]
fn a_row_that_covers_nothing_gets_color_zero() {
    let rows = [(0, 2), (4, 6), (3, 3), (1, 3), (2, 5)].map(|(a, b)| Interval::new(a, b).unwrap());
    let formula = Formula::new(
        Hypergraph::minimal(&rows, Model::QuasiOnline, 2).unwrap(),
        2,
    )
    .unwrap();
    assert!(
        matches!(formula.solve(Deadline::default()), formula::Verdict::Colored(labels) if labels[2] == 0)
    );
}

#[test]
fn limits_leave_the_question_open() {
    let points = [0, 9, 5].map(LinePoint::new);
    let hurried = |request| {
        Solver::new(request)
            .with_time_limit(Duration::ZERO)
            .solve(&points)
    };
    assert!(matches!(
        hurried(Request::new()),
        Err(Error::TimeLimit {
            colors: 2,
            threshold: 2,
            ..
        })
    ));
    assert!(hurried(Request::new().with_colors(3)).is_ok());
    let pairs = Hypergraph::minimal(&points, Model::Offline, 2).unwrap();
    assert!(matches!(
        Formula::new(pairs, u32::MAX),
        Err(Error::FormulaLimit)
    ));
}

#[test]
fn refuses_options_that_do_not_fit() {
    let (octants, request) = ([Octant::new(0, 0, 0)], Request::new());
    assert!(matches!(
        solve(&octants, request.with_model(Model::Online)),
        Err(Error::Unsupported { .. })
    ));
    for unfit in [
        request.with_model(Model::QuasiOnline),
        request.with_colors(1),
        request.with_threshold(1),
    ] {
        assert!(matches!(solve(&octants, unfit), Err(Error::Core(_))));
    }
}

/// As [`lowest_by_exhaustion`], for more distinct colors.
fn lowest_with(rows: &Columns<'_, i32>, options: &Check<'_>, colors: u32) -> usize {
    let count = rows.count() as u32;
    let threshold = |code: u32| {
        let labels: Vec<Color> = (0..count)
            .map(|row| code / colors.pow(row) % colors)
            .collect();
        check(rows, &labels, options)
            .unwrap()
            .largest_lacking
            .unwrap()
            + 1
    };
    (0..colors.pow(count - 1))
        .map(threshold)
        .min()
        .unwrap()
        .max(2)
}

#[test]
fn distinct_colors_agree_with_exhaustion() {
    let (mut rng, mut thresholds) = (Rng::with_seed(9), HashSet::new());
    for round in 0..96 {
        let family = Family::ALL[round % Family::ALL.len()];
        let model = family
            .model_or_default(rng.bool().then_some(Model::Offline))
            .unwrap();
        let rows = random_rows(&mut rng, family, 6);
        let property = [
            Property::Distinct(3),
            Property::Distinct(4),
            Property::AllDistinct,
        ][round % 3];
        let request = Request::new().with_model(model).with_property(property);
        let fewest = solve(&rows, request).unwrap().n_colors();
        for colors in 2..=4 {
            let lowest = lowest_with(
                &rows,
                &Check::new().with_model(model).with_property(property),
                colors,
            );
            let found = solve(&rows, request.with_colors(colors)).unwrap();
            assert_eq!(found.threshold(), lowest, "{request:?} {colors} {rows:?}");
            assert_eq!(fewest <= colors as usize, lowest == 2);
            thresholds.insert(lowest);
        }
    }
    assert!(thresholds.len() >= 5);
}

#[test]
fn what_the_solver_cannot_do_is_refused() {
    let rows = [LinePoint::new(1)];
    for request in [
        Request::new().with_balance(true),
        Request::new().with_property(Property::ConflictFree),
    ] {
        assert!(matches!(
            solve(&rows, request),
            Err(Error::Unsupported { .. })
        ));
    }
    let one = Request::new().with_property(Property::Distinct(1));
    assert!(matches!(
        solve(&rows, one),
        Err(Error::Core(wedgecolor::Error::OutOfRange { .. }))
    ));
}
