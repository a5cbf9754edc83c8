//! The online rules: their bounds, the threshold that they state, and their exact stops.

use fastrand::Rng;
use wedgecolor::online::{Online, Stream};
use wedgecolor::{
    Color, Columns, Ends, Error, Family, Interval, Model, Request, Rule, WedgePoint, online,
};

use crate::cases::{on_grid, random};
use crate::oracle::{Case, lacks_two_colors, members, prefix};

const FAMILIES: [Family; 4] = [
    Family::Intervals,
    Family::LinePoints,
    Family::Wedges,
    Family::WedgePoints,
];

fn requests(family: Family) -> Vec<Request> {
    let mut all = vec![Request::new().with_rule(Rule::Grow)];
    for base in [Rule::Bounded, Rule::Greedy].map(|rule| Request::new().with_rule(rule)) {
        all.extend([2, 3, 4, 7].map(|colors| base.with_colors(colors)));
        all.extend([2, 3].map(|threshold| base.with_threshold(threshold)));
    }
    if family == Family::Intervals {
        let runs = Request::new().with_rule(Rule::Runs);
        all.extend([runs, runs.with_colors(2), runs.with_colors(5)]);
    }
    all
}

fn assert_keeps_its_word(case: &Case) {
    let ranges = case.ranges();
    for request in requests(case.family) {
        let mut stream = Stream::new(case.family, case.ends, &request).unwrap();
        let mut labels = Vec::new();
        for row in &case.rows {
            labels.push(stream.add(row).unwrap());
            let arrived = prefix(labels.len());
            let large = |set: &u128| set.count_ones() as usize >= stream.threshold();
            let mut sets = ranges.iter().map(|range| range & arrived).filter(large);
            assert!(
                !sets.any(|set| lacks_two_colors(set, &labels, None, 0)),
                "{request:?} {case:?}"
            );
        }
        assert!(
            labels
                .iter()
                .all(|&color| request.colors.is_none_or(|colors| color < colors))
        );
        assert!(
            request
                .threshold
                .is_none_or(|threshold| stream.threshold() <= threshold)
        );
        assert_eq!(
            online::color(&case.columns(), &request).unwrap().labels(),
            labels
        );
    }
}

#[test]
fn the_stated_threshold_holds() {
    let mut rng = Rng::with_seed(7);
    for family in FAMILIES {
        for case in on_grid(family, Default::default(), 3, 4) {
            assert_keeps_its_word(&case);
        }
        for round in 0..300 {
            assert_keeps_its_word(&random(&mut rng, family, 20 + round % 5 * 10));
        }
    }
}

/// The largest one-color range that the last of `labels` is in.
fn joined(case: &Case, labels: &[Color]) -> usize {
    let sets = case
        .ranges()
        .into_iter()
        .map(|range| range & prefix(labels.len()));
    let own = sets
        .filter(|&set| set >> (labels.len() - 1) == 1 && lacks_two_colors(set, labels, None, 0));
    own.map(|set| set.count_ones() as usize).max().unwrap_or(0)
}

/// Holds each color that `greedy` gives to the definition of that rule.
fn assert_is_greedy(case: &Case, request: &Request) {
    let coloring = online::color(&case.columns(), request).unwrap();
    let (labels, ranges) = (coloring.labels(), case.ranges());
    let mut load = vec![0; request.colors.unwrap_or(2) as usize];
    // An empty interval is in no range, and the rule never sees it.
    for row in members(ranges.iter().fold(0, |all, range| all | range)) {
        let size = |color: usize| {
            let around = ranges.iter().filter(|&range| range >> row & 1 == 1);
            let earlier = around.map(|range| range & prefix(row));
            let own = earlier.filter(|&set| members(set).all(|m| labels[m] as usize == color));
            own.map(|set| set.count_ones() as usize).max().unwrap_or(0)
        };
        let mut best = (0..load.len())
            .min_by_key(|&color| (size(color), load[color]))
            .unwrap();
        if request.threshold.is_some_and(|k| size(best) + 1 >= k) {
            best = load.len();
            load.push(0);
        }
        assert_eq!(labels[row] as usize, best, "row {row} {request:?} {case:?}");
        load[best] += 1;
    }
}

#[test]
fn greedy_takes_the_smallest_real_range_then_the_least_used_color() {
    let mut rng = Rng::with_seed(8);
    let greedy = Request::new().with_rule(Rule::Greedy);
    for family in FAMILIES {
        let mut requests = vec![greedy.with_colors(2)];
        // With more colors, points on a line have a rule of their own.
        if family != Family::LinePoints {
            requests.extend([3, 9].map(|colors| greedy.with_colors(colors)));
            requests.extend([2, 3].map(|threshold| greedy.with_threshold(threshold)));
        }
        for request in requests {
            for _ in 0..120 {
                assert_is_greedy(&random(&mut rng, family, 40), &request);
            }
        }
    }
}

#[test]
fn a_run_stops_exactly_at_a_row_that_would_break_the_threshold() {
    let mut rng = Rng::with_seed(9);
    let mut stops = 0;
    for round in 0..3000 {
        let mut case = random(&mut rng, FAMILIES[round % 4], 30);
        let rules = [
            Rule::Bounded,
            Rule::Bounded,
            Rule::Greedy,
            Rule::Runs,
            Rule::Runs,
        ];
        let suitable = if case.family == Family::Intervals {
            5
        } else {
            3
        };
        let rule = rules[rng.usize(..suitable)];
        let free = Request::new().with_rule(rule).with_colors(rng.u32(2..=4));
        let threshold = rng.usize(2..=4);
        let mut unlimited = Stream::new(case.family, case.ends, &free).unwrap();
        let mut limited =
            Stream::new(case.family, case.ends, &free.with_threshold(threshold)).unwrap();
        let mut labels = Vec::new();
        for row in std::mem::take(&mut case.rows) {
            let mut trial = unlimited.clone();
            labels.push(trial.add(&row).unwrap());
            case.rows.push(row.clone());
            if joined(&case, &labels) < threshold {
                assert_eq!(
                    limited.add(&row).ok(),
                    labels.last().copied(),
                    "{free:?} {case:?}"
                );
                unlimited = trial;
            } else {
                // The refused row leaves no trace, so both go on without it.
                assert!(
                    matches!(limited.add(&row), Err(Error::WouldBreak { .. })),
                    "{free:?} {case:?}"
                );
                labels.pop();
                case.rows.pop();
                stops += 1;
            }
        }
    }
    assert!(stops > 500);
}

/// The highest threshold that a rule states on any `left` more points, in any order type. Only
/// minimal points matter, so a new one is told by how many of them it passes in x and in y.
fn worst(rule: &Online<WedgePoint<i64>>, stairs: &[(i64, i64)], left: usize) -> usize {
    let mut highest = rule.threshold();
    let xs: Vec<i64> = [0]
        .into_iter()
        .chain(stairs.iter().map(|s| s.0))
        .chain([1 << 40])
        .collect();
    let ys: Vec<i64> = [1 << 40]
        .into_iter()
        .chain(stairs.iter().map(|s| s.1))
        .chain([0])
        .collect();
    for from in (0..=stairs.len()).filter(|_| left > 0) {
        for to in from..=stairs.len() {
            let (x, y) = (xs[from].midpoint(xs[from + 1]), ys[to].midpoint(ys[to + 1]));
            let mut rule = rule.clone();
            rule.add(WedgePoint::new(x, y)).unwrap();
            let stairs = [&stairs[..from], &[(x, y)], &stairs[to..]].concat();
            highest = highest.max(worst(&rule, &stairs, left - 1));
        }
    }
    highest
}

/// With 3 colors, measuring a border color by its bordering wedges alone loses to 7 points at k = 3.
#[test]
fn few_colors_are_safe_on_all_inputs_up_to_the_bound() {
    let highest = |colors, rows| {
        worst(
            &Online::new(&Request::new().with_colors(colors)).unwrap(),
            &[],
            rows,
        )
    };
    assert_eq!(
        [2, 3, 4, 5, 6, 7].map(|rows| highest(2, rows)),
        [2, 3, 3, 4, 4, 5]
    );
    assert_eq!([3, 4, 8].map(|rows| highest(3, rows)), [2, 3, 3]);
}

/// A digest of the colors that `runs` gives to 20,000 ever longer intervals, which share many
/// endpoints. They come from a generator that no library can change.
fn digest_of_runs(colors: u32, ends: Ends) -> u64 {
    let mut state = 1_u64;
    let mut below = |bound: u64| {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (state >> 33) % bound
    };
    let mut columns = [Vec::new(), Vec::new()];
    for row in 0..20_000 {
        let start = below(60_000);
        columns[0].push(start);
        columns[1].push(start + below(3 + row / 800));
    }
    let rows = Columns::new(Family::Intervals, ends, columns).unwrap();
    let request = Request::new().with_rule(Rule::Runs).with_colors(colors);
    let labels = online::color(&rows, &request).unwrap().into_labels();
    let mix = |digest: u64, color| {
        digest
            .wrapping_mul(1_000_003)
            .wrapping_add(u64::from(color))
    };
    labels.into_iter().fold(0, mix)
}

/// Stored streams are resumed by coloring them again, so these values may never change.
#[test]
fn the_colors_of_runs_are_fixed() {
    let by_ends = [Ends::HalfOpen, Ends::Closed, Ends::Open, Ends::Inclusive];
    let digests = [
        by_ends.map(|ends| digest_of_runs(3, ends)),
        [2, 4, 5, 1000].map(|colors| digest_of_runs(colors, Ends::HalfOpen)),
    ];
    let released = [
        [
            8167903625995962295,
            12658646000706754131,
            11205765515062916394,
            5924341919206189218,
        ],
        [
            10857663468305737935,
            14151777758475554094,
            1967922170271447473,
            18027814017887572312,
        ],
    ];
    assert_eq!(digests, released);
}

#[test]
fn sorted_starts_give_every_point_all_the_colors_it_can_have() {
    let mut rng = Rng::with_seed(11);
    for _ in 0..1500 {
        let mut case = random(&mut rng, Family::Intervals, 20);
        case.rows.sort_by_key(|row| row[0]);
        let colors = rng.u32(2..6);
        let request = Request::new().with_rule(Rule::Sorted).with_colors(colors);
        let labels = online::color(&case.columns(), &request)
            .unwrap()
            .into_labels();
        for range in case.ranges() {
            let seen = members(range).fold(0_u32, |seen, row| seen | 1 << labels[row]);
            assert_eq!(
                seen.count_ones(),
                range.count_ones().min(colors),
                "{case:?}"
            );
        }
        assert!(case.largest(Model::Online, &labels, None) < 2);
    }
}

#[test]
fn a_falling_start_is_refused_and_forgotten() {
    let mut stream = Online::new(&Request::new().with_rule(Rule::Sorted)).unwrap();
    let mut add = |start, end| stream.add(Interval::new(start, end).unwrap());
    assert_eq!(add(5, 9), Ok(0));
    assert!(matches!(add(4, 4), Err(Error::Unsorted { row: 1, .. })));
    assert_eq!(add(5, 7), Ok(1));
}

#[test]
fn greedy_states_the_exact_threshold_on_many_rows() {
    let mut rng = Rng::with_seed(12);
    for (family, spread) in FAMILIES.into_iter().flat_map(|f| [(f, 20), (f, 3000)]) {
        let rows = (0..20_000)
            .map(|_| crate::cases::random_row(&mut rng, family, 100_000, spread))
            .collect();
        let rows = Case {
            family,
            ends: Default::default(),
            rows,
        }
        .columns();
        for request in requests(family) {
            let coloring = online::color(&rows, &request).unwrap();
            let size = wedgecolor::check(&rows, coloring.labels(), &Default::default())
                .unwrap()
                .largest_monochromatic;
            assert!(size < coloring.threshold(), "{family} {request:?}");
            if request.rule == Some(Rule::Greedy) && request.colors.is_some() {
                assert_eq!(size + 1, coloring.threshold(), "{family} {request:?}");
            }
        }
    }
}
