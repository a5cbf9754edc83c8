//! The checker and its witnesses, on colorings of every quality.

use fastrand::Rng;
use wedgecolor::{
    Check, Color, Columns, Error, Family, Interval, Model, NO_COLOR, Place, Rows, check, ranked,
};

use crate::cases::{ends_of, on_grid, random, words};
use crate::oracle::{Case, lacks_two_colors, prefix, set_of};

pub fn models(family: Family) -> &'static [Model] {
    match family.default_model() {
        Model::Offline => &[Model::Offline],
        _ => &[Model::QuasiOnline, Model::Offline],
    }
}

/// A doubled coordinate for a place.
pub fn doubled(place: &Place<i64>) -> i128 {
    let twice = |value: i64| 2 * i128::from(value);
    match *place {
        Place::At(value) => twice(value),
        Place::Between(Some(low), high) => {
            assert!(high.is_none_or(|high| low < high));
            twice(low) + 1
        }
        Place::Between(None, high) => twice(high.unwrap()) - 1,
    }
}

fn assert_exact(case: &Case, model: Model, labels: &[Color], colored_at: Option<&[u32]>) {
    let mut options = Check::new().with_model(model);
    options.colored_at = colored_at;
    let report = check(&case.columns(), labels, &options).unwrap();
    let context = || format!("{case:?} {model} {labels:?} {colored_at:?} {report:?}");
    let largest = case.largest(model, labels, colored_at);
    assert_eq!(report.largest_monochromatic, largest, "{}", context());
    assert_eq!(
        (report.proper, report.witness.is_none()),
        (largest < 2, largest < 2)
    );
    let distinct: std::collections::BTreeSet<_> =
        labels.iter().filter(|&&c| c != NO_COLOR).collect();
    assert_eq!(report.colors, distinct.len());

    let Some(witness) = &report.witness else {
        return;
    };
    let range: Vec<i128> = witness.range.iter().map(doubled).collect();
    assert_eq!(range.len(), case.family.dual().columns().len());
    let set = case.inside(&range) & prefix(witness.after_row + 1);
    assert_eq!(set, set_of(witness.rows.iter().copied()), "{}", context());
    assert_eq!(witness.rows.len(), largest);
    assert!(
        lacks_two_colors(set, labels, colored_at, witness.after_row + 1),
        "{}",
        context()
    );
}

#[test]
fn exact_on_all_small_grids_and_labels() {
    for &family in Family::ALL {
        let (side, len) = [(3, 4), (3, 3), (2, 3)][family.columns().len() - 1];
        for case in ends_of(family)
            .iter()
            .flat_map(|&ends| on_grid(family, ends, side, len))
        {
            // The first label is 0 or none, which loses nothing.
            for labels in words(3, len).filter(|labels| labels[0] != 1) {
                let labels: Vec<_> = labels.into_iter().map(|i| [0, 1, NO_COLOR][i]).collect();
                for &model in models(family) {
                    assert_exact(&case, model, &labels, None);
                }
            }
        }
    }
}

fn random_labels(rng: &mut Rng, len: usize) -> Vec<Color> {
    let palettes: [&[Color]; 6] = [
        &[0],
        &[0, 1],
        &[0, 0, 0, 0, 0, 0, 0, 1],
        &[0, 1, 2, NO_COLOR],
        &[7, NO_COLOR - 1, NO_COLOR, NO_COLOR, NO_COLOR],
        &[NO_COLOR],
    ];
    let palette = rng.choice(palettes).unwrap();
    (0..len).map(|_| *rng.choice(palette).unwrap()).collect()
}

#[test]
fn exact_on_random_rows() {
    let mut rng = Rng::with_seed(5);
    for &family in Family::ALL {
        for round in 0..800 {
            let case = random(&mut rng, family, if round % 20 == 0 { 80 } else { 20 });
            let len = case.rows.len();
            let labels = random_labels(&mut rng, len);
            for &model in models(family) {
                assert_exact(&case, model, &labels, None);
            }
            if family.default_model() != Model::Offline {
                let delay = rng.choice([1, 3, 30]).unwrap();
                let at: Vec<_> = (0..len)
                    .map(|row| (row + rng.usize(..delay)).min(len - 1) as u32)
                    .collect();
                assert_exact(&case, Model::SemiOnline, &labels, Some(&at));
            }
        }
    }
}

#[test]
fn one_color_for_many_rows_is_found_whole() {
    let n = 50_000;
    for &family in Family::ALL {
        // All equal, and each around the last.
        for step in [0, 1] {
            let column = |c| {
                (1..=n)
                    .map(|i| {
                        if c == 0 && family.has_ends() {
                            -i * step
                        } else {
                            1 + i * step
                        }
                    })
                    .collect::<Vec<i64>>()
            };
            let rows = Columns::new(
                family,
                Default::default(),
                (0..family.columns().len()).map(column),
            )
            .unwrap();
            let report = check(&rows, &vec![0; n as usize], &Check::new()).unwrap();
            assert_eq!(report.largest_monochromatic, n as usize, "{family}");
        }
    }
}

#[test]
fn ranking_keeps_exactly_the_ranges() {
    let mut rng = Rng::with_seed(6);
    for &family in Family::ALL {
        for _ in 0..200 {
            let case = random(&mut rng, family, 12);
            let small = ranked(&case.columns()).unwrap();
            let row = |row| {
                (0..family.columns().len())
                    .map(|c| small.coordinate(row, c).into())
                    .collect()
            };
            let twin = Case {
                family,
                ends: small.ends(),
                rows: (0..small.count()).map(row).collect(),
            };
            assert_eq!(twin.ranges(), case.ranges(), "{case:?}");
        }
    }
}

#[test]
fn a_violation_can_become_an_error() {
    let rows = [Interval::new(0, 2).unwrap(); 3];
    let result = |labels: &[Color]| check(&rows, labels, &Check::new()).unwrap().into_result();
    assert_eq!(result(&[0, 1, 1]), Ok(()));
    assert!(
        matches!(result(&[1, 1, 0]), Err(Error::Violation { rows, after_row: 1, .. }) if rows == [0, 1])
    );
}

#[test]
fn bad_input_is_refused() {
    let rows = [Interval::new(0, 2).unwrap(); 2];
    let refusal = |labels: &[Color], options: Check| check(&rows, labels, &options).unwrap_err();
    assert!(matches!(
        refusal(&[0], Check::new()),
        Error::LengthMismatch {
            expected: 2,
            found: 1,
            ..
        }
    ));
    assert!(matches!(
        refusal(&[0, 1], Check::new().with_threshold(1)),
        Error::OutOfRange { .. }
    ));
    assert_eq!(
        refusal(&[0, 1], Check::new().with_colored_at(&[0, 0])).row(),
        Some(1)
    );
    assert_eq!(
        refusal(&[0, 1], Check::new().with_colored_at(&[2, 1])).row(),
        Some(0)
    );
}
