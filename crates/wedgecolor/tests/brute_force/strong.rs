//! The stronger properties: each cell of their table, and their checkers on arbitrary colorings.

use fastrand::Rng;
use wedgecolor::{
    Check, Color, Ends, Error, Family, Groups, Model, NO_COLOR, Property, Request, Rule, check,
    color, load,
};

use crate::cases::{arrangements, ends_of, on_grid, random, random_row, words};
use crate::checker::{doubled, models};
use crate::oracle::{Case, falls_short, prefix, set_of};

use Family::*;
use Model::*;
use Property::*;

/// A family, a request, and the most colors that it may take on n rows.
type Cell = (Family, Request, Box<dyn Fn(usize) -> usize>);

fn table() -> Vec<Cell> {
    let ask = |model, property| Request::new().with_model(model).with_property(property);
    let mut cells: Vec<Cell> = Vec::new();
    for j in [3, 4, 7] {
        let (quasi, offline) = (ask(QuasiOnline, Distinct(j)), ask(Offline, Distinct(j)));
        for (family, request, most) in [
            (Intervals, quasi, 4 * j - 4),
            (Intervals, quasi.with_balance(true), 4 * j - 4),
            (Intervals, quasi.with_colors(4 * j - 3), 4 * j - 3),
            (
                Intervals,
                quasi.with_colors(4 * j + 9).with_balance(true),
                4 * j + 9,
            ),
            (Bottomless, offline, 4 * j - 4),
            (Intervals, offline, j),
            (
                Intervals,
                offline.with_colors(j + 2).with_balance(true),
                j + 2,
            ),
            (
                Intervals,
                ask(Online, Distinct(j)).with_rule(Rule::Sorted),
                j,
            ),
        ] {
            cells.push((family, request, Box::new(move |_| most as usize)));
        }
    }
    for &family in Family::ALL {
        for &model in models(family) {
            let most = move |n: usize| match (family, model) {
                (Intervals, Offline) => 3,
                (LinePoints | Wedges | WedgePoints, Offline) => 1 + n.max(1).ilog2() as usize,
                _ => {
                    1 + (n.max(1) as f64).log(if family.has_ends() { 4.0 / 3.0 } else { 1.2 })
                        as usize
                }
            };
            cells.push((family, ask(model, ConflictFree), Box::new(most)));
        }
    }
    cells
}

/// Colors a case, with its rows sorted if the rule needs that, and holds it to the number of colors.
fn colored(mut case: Case, (_, request, most): &Cell) -> (Case, Vec<Color>) {
    if request.rule == Some(Rule::Sorted) {
        case.rows.sort_by_key(|row| row[0]);
    }
    let coloring = color(&case.columns(), request).unwrap();
    assert!(
        coloring.counts().len() <= most(case.rows.len()),
        "{request:?} {case:?}"
    );
    assert_eq!(coloring.threshold(), 2);
    let measured = request
        .balance
        .then(|| load(&case.columns(), coloring.labels()).unwrap());
    assert_eq!(coloring.load(), measured, "{request:?} {case:?}");
    (case, coloring.into_labels())
}

fn assert_holds(case: Case, cell @ (_, request, _): &Cell) {
    let (case, labels) = colored(case, cell);
    let is_short = |set, len| falls_short(request.property, set, &labels, None, len);
    assert_eq!(
        case.largest_where(request.model.unwrap(), is_short),
        0,
        "{request:?} {case:?} {labels:?}"
    );
    let covered = case.ranges().into_iter().fold(0, |all, range| all | range);
    assert!((0..labels.len()).all(|row| covered >> row & 1 == 1 || labels[row] == 0));
}

#[test]
fn every_cell_holds_on_all_small_cases() {
    for cell @ (family, request, _) in &table() {
        if matches!(request.property, Distinct(4..)) {
            continue;
        }
        let (side, len) = [(4, 5), (3, 4), (2, 4)][family.columns().len() - 1];
        for &ends in ends_of(*family) {
            for case in (0..=len).flat_map(|len| on_grid(*family, ends, side, len)) {
                assert_holds(case, cell);
            }
        }
        for case in arrangements(4).into_iter().filter(|_| *family == Intervals) {
            assert_holds(case, cell);
        }
    }
}

#[test]
fn every_cell_holds_on_random_rows() {
    let mut rng = Rng::with_seed(1);
    for cell in &table() {
        for round in 0..60 {
            assert_holds(
                random(&mut rng, cell.0, if round % 10 == 0 { 60 } else { 22 }),
                cell,
            );
        }
    }
}

fn many(rng: &mut Rng, family: Family, len: usize, spread: i64) -> Case {
    let rows = (0..len)
        .map(|_| random_row(rng, family, 100_000, spread))
        .collect();
    Case {
        family,
        ends: Ends::HalfOpen,
        rows,
    }
}

#[test]
fn every_cell_holds_on_many_rows() {
    let mut rng = Rng::with_seed(2);
    for cell @ (family, request, _) in table().iter().filter(|cell| cell.0.has_ends()) {
        for spread in [300, 3000] {
            let (case, labels) = colored(many(&mut rng, *family, 6000, spread), cell);
            let options = Check::new()
                .with_model(request.model.unwrap())
                .with_property(request.property);
            assert!(
                check(&case.columns(), &labels, &options).unwrap().proper,
                "{request:?}"
            );
            assert!(!request.balance || load(&case.columns(), &labels).unwrap().excess <= 2);
        }
    }
}

#[test]
fn too_few_colors_are_refused_with_a_number_that_does() {
    let (mut rng, mut refusals) = (Rng::with_seed(3), 0);
    for (family, mut request, _) in table() {
        for _ in 0..20 {
            let mut case = random(&mut rng, family, 50);
            case.rows
                .sort_by_key(|row| if request.rule.is_some() { row[0] } else { 0 });
            let ids: Vec<u32> = case.rows.iter().map(|_| rng.u32(..3)).collect();
            let within = |request: &Request| Groups::by(&ids).color(&case.columns(), request);
            request.colors = Some(rng.u32(2..6));
            if let Err(Error::TooFewColors { colors, needed, .. }) = within(&request) {
                assert!(request.colors == Some(colors) && colors < needed);
                request.colors = Some(needed);
                refusals += 1;
            }
            assert!(within(&request).unwrap().counts().len() <= request.colors.unwrap() as usize);
        }
    }
    assert!(refusals > 100);
}

#[test]
fn what_has_no_guarantee_is_refused() {
    for (family, model, property) in [
        (Intervals, QuasiOnline, AllDistinct),
        (Intervals, Online, Distinct(3)),
        (Intervals, Online, ConflictFree),
        (Wedges, Offline, Distinct(3)),
        (LinePoints, QuasiOnline, Distinct(3)),
    ] {
        let request = Request::new().with_model(model).with_property(property);
        assert!(matches!(
            request.plan(family),
            Err(Error::Unguaranteed { .. })
        ));
        assert_eq!(
            request.with_property(Distinct(2)).plan(family),
            request.with_property(TwoColors).plan(family)
        );
    }
    let rows: Vec<[i64; 2]> = (0..30_000).map(|row| [row, row + 20_000]).collect();
    let refused = color(
        &Case::new(Intervals, &rows).columns(),
        &Request::new().with_property(Distinct(19_000)),
    );
    assert!(matches!(refused, Err(Error::TooLarge { .. })));
}

const CHECKED: [Property; 5] = [
    Distinct(2),
    Distinct(3),
    Distinct(5),
    AllDistinct,
    ConflictFree,
];

/// Holds the checker to the definition, and returns its verdict.
fn assert_exact(
    case: &Case,
    model: Model,
    property: Property,
    labels: &[Color],
    colored_at: Option<&[u32]>,
) -> bool {
    let mut options = Check::new().with_model(model).with_property(property);
    options.colored_at = colored_at;
    let report = check(&case.columns(), labels, &options).unwrap();
    let context = || format!("{case:?} {model} {labels:?} {colored_at:?} {report:?}");
    let is_short = |set, len| falls_short(property, set, labels, colored_at, len);
    let largest = case.largest_where(model, is_short);
    if property == ConflictFree {
        assert_eq!(
            (report.proper, report.largest_lacking),
            (largest == 0, None),
            "{}",
            context()
        );
    } else {
        assert_eq!(
            (report.proper, report.largest_lacking),
            (largest < 2, Some(largest)),
            "{}",
            context()
        );
    }
    assert_eq!(report.proper, report.witness.is_none());
    if let Some(witness) = &report.witness {
        let range: Vec<i128> = witness.range.iter().map(doubled).collect();
        let set = case.inside(&range) & prefix(witness.after_row + 1);
        assert_eq!(set, set_of(witness.rows.iter().copied()), "{}", context());
        assert!(is_short(set, witness.after_row + 1), "{}", context());
        assert!(property == ConflictFree || witness.rows.len() == largest);
        let is_clash =
            |[a, b]: [usize; 2]| a < b && labels[a] == labels[b] && set_of([a, b]) & !set == 0;
        assert_eq!(
            witness.clash.map(is_clash),
            (property == AllDistinct).then_some(true)
        );
    }
    report.proper
}

#[test]
fn the_checkers_are_exact_on_all_small_grids_and_labels() {
    for &family in Family::ALL {
        let (side, len) = [(3, 3), (3, 3), (2, 3)][family.columns().len() - 1];
        for case in ends_of(family)
            .iter()
            .flat_map(|&ends| on_grid(family, ends, side, len))
        {
            // Colors come into use in order, which loses nothing.
            for word in words(4, len)
                .filter(|word| matches!(word[..], [0 | 3, 0 | 3, 0 | 1 | 3] | [0, 1, _]))
            {
                let labels: Vec<_> = word
                    .into_iter()
                    .map(|pick| [0, 1, 2, NO_COLOR][pick])
                    .collect();
                for property in [Distinct(3), AllDistinct, ConflictFree] {
                    assert_exact(&case, family.default_model(), property, &labels, None);
                }
            }
        }
    }
}

#[test]
fn the_checkers_are_exact_on_random_colorings_that_are_nearly_right() {
    let (mut rng, mut verdicts) = (Rng::with_seed(4), [[0; 2]; CHECKED.len()]);
    for round in 0..2400 {
        let family = if round % 3 == 0 {
            Intervals
        } else {
            Family::ALL[round % Family::ALL.len()]
        };
        // Some have more colors at a point than one leaf of the sweep's tree holds.
        let case = random(&mut rng, family, if round % 90 == 0 { 110 } else { 12 });
        let (n, mut model) = (case.rows.len() as u32, *rng.choice(models(family)).unwrap());
        let good = Request::new().with_model(model).with_property(ConflictFree);
        let mut labels = match rng.u8(..3) {
            0 => color(&case.columns(), &good).unwrap().into_labels(),
            1 => (0..n).collect(),
            _ => (0..n).map(|_| rng.u32(..5)).collect(),
        };
        for _ in (0..rng.u8(..4)).filter(|_| n > 0) {
            labels[rng.usize(..n as usize)] = if rng.u8(..3) == 0 {
                NO_COLOR
            } else {
                rng.u32(..n)
            };
        }
        let waits = model == QuasiOnline && rng.bool();
        let late = |row| {
            if rng.u8(..5) == 0 {
                rng.u32(row..n)
            } else {
                row
            }
        };
        let colored_at: Option<Vec<u32>> = waits.then(|| (0..n).map(late).collect());
        if waits {
            model = SemiOnline;
        }
        for (property, verdicts) in CHECKED.into_iter().zip(&mut verdicts) {
            verdicts[usize::from(assert_exact(
                &case,
                model,
                property,
                &labels,
                colored_at.as_deref(),
            ))] += 1;
        }
    }
    assert!(
        verdicts.as_flattened().iter().all(|&count| count > 300),
        "{verdicts:?}"
    );
}

#[test]
fn groups_report_their_worst_in_the_rows_of_the_table() {
    let case = Case::new(
        Intervals,
        &[[0, 9], [0, 9], [1, 8], [1, 8], [2, 7], [2, 7], [3, 6]],
    );
    let (groups, labels) = (Groups::by(&[0, 1, 0, 1, 0, 1, 1]), [0, 0, 0, 1, 1, 2, 1]);
    let report = |property| {
        groups
            .check(
                &case.columns(),
                &labels,
                &Check::new().with_property(property),
            )
            .unwrap()
    };
    let clash = report(AllDistinct);
    assert_eq!(
        (clash.largest_monochromatic, clash.largest_lacking),
        (2, Some(4))
    );
    let witness = clash.witness.unwrap();
    assert_eq!(
        (witness.group, witness.rows, witness.clash),
        (Some(1), vec![1, 3, 5, 6], Some([3, 6]))
    );
    assert_eq!(report(Distinct(3)).witness.unwrap().rows, [0, 2, 4]);
    assert_eq!(report(ConflictFree).witness.unwrap().rows, [0, 2]);
}
