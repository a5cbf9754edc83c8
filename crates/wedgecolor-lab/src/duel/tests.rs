//! Every adversary against every answer, against the built-in rules, and against simple players.

use wedgecolor::{Check, Color, Columns, Ends, NO_COLOR, Rows, Rule, check};

use super::*;
use crate::player::{Answer, Player};
use crate::{ColorVector, Foul};
use Adversary::{Optimal, Pair, Square, Vector};
use Family::{Intervals, WedgePoints};

const FAMILIES: [Family; 2] = [Intervals, WedgePoints];

/// A player that leaves each decision to `choose`, which picks a number below the one it is given.
struct Chooser<F> {
    duel: Duel,
    only_compares: bool,
    waiting: Vec<usize>,
    choose: F,
}

impl<F: FnMut(u32) -> u32> Player for Chooser<F> {
    fn answer(&mut self, _: &Sheet, row: usize) -> Result<Answer, Error> {
        let colors = self.duel.colors;
        if self.duel.model == Model::Online {
            return Ok(Answer::Color((self.choose)(colors)));
        }
        let mut pairs = Vec::new();
        self.waiting.push(row);
        self.waiting.retain(|&row| {
            let choice = (self.choose)(colors + 1);
            pairs.extend((choice < colors).then_some((row, choice)));
            choice >= colors
        });
        Ok(Answer::Pairs(pairs))
    }

    fn only_compares(&self) -> bool {
        self.only_compares
    }
}

fn play(duel: &Duel, only_compares: bool, choose: impl FnMut(u32) -> u32) -> Result<Play, Error> {
    duel.against(&mut Chooser {
        duel: duel.clone(),
        only_compares,
        waiting: Vec::new(),
        choose,
    })
}

/// The length of a play, which must be within the bound and break the threshold at its last row.
fn length(duel: &Duel, play: Result<Play, Error>) -> usize {
    let play = play.unwrap_or_else(|error| panic!("{duel:?}: {error}"));
    let rows = play.labels().len();
    assert!(
        duel.bound()
            .is_none_or(|bound| Count::from(rows as u64) <= bound.value),
        "{duel:?}"
    );
    let mut options = Check::new()
        .with_model(duel.model)
        .with_threshold(duel.threshold);
    options.colored_at = play.colored_at();
    let report = check(play.rows(), play.labels(), &options).unwrap();
    assert_eq!(report.largest_monochromatic, play.largest_monochromatic());
    assert!(!report.proper);
    if duel.model == Model::Online {
        let prefix = [0, 1].map(|column| &play.rows().column(column)[..rows - 1]);
        let prefix = Columns::new(duel.family, Ends::HalfOpen, prefix).unwrap();
        assert!(
            check(&prefix, &play.labels()[..rows - 1], &options)
                .unwrap()
                .proper,
            "{duel:?}"
        );
    }
    rows
}

/// The longest play over all sequences of choices, which are counted through as on an odometer.
fn longest_play(duel: &Duel, only_compares: bool) -> usize {
    let mut digits: Vec<(u32, u32)> = Vec::new();
    let mut longest = 0;
    loop {
        let mut used = 0;
        let result = play(duel, only_compares, |options| {
            if used == digits.len() {
                digits.push((0, options));
            }
            used += 1;
            digits[used - 1].0
        });
        longest = longest.max(length(duel, result));
        while digits
            .pop_if(|(digit, options)| *digit + 1 == *options)
            .is_some()
        {}
        match digits.last_mut() {
            Some((digit, _)) => *digit += 1,
            None => return longest,
        }
    }
}

fn duel(family: Family, adversary: Adversary, colors: u32, threshold: usize) -> Duel {
    Duel::new(family, colors, threshold).with_adversary(adversary)
}

#[test]
fn pair_and_square_beat_all_answers_and_need_their_whole_bound() {
    for only_compares in [false, true] {
        for (family, k) in FAMILIES
            .into_iter()
            .flat_map(|family| (2..=6).map(move |k| (family, k)))
        {
            assert_eq!(
                longest_play(&duel(family, Pair, 2, k), only_compares),
                2 * k - 1
            );
        }
        for k in 2..=4 {
            assert_eq!(
                longest_play(&duel(WedgePoints, Square, 3, k), only_compares),
                k * k
            );
        }
    }
}

#[test]
fn vector_beats_all_answers() {
    let longest = |family, c, k| longest_play(&duel(family, Vector, c, k), false);
    assert_eq!(
        [(2, 2), (3, 2), (2, 3)].map(|(c, k)| longest(WedgePoints, c, k)),
        [3, 7, 15]
    );
    assert_eq!(
        [(2, 2), (3, 2)].map(|(c, k)| longest(Intervals, c, k)),
        [7, 15]
    );
}

#[test]
fn vector_beats_all_answers_that_may_wait() {
    for family in FAMILIES {
        let waits = duel(family, Vector, 2, 2).with_model(Model::SemiOnline);
        assert!(longest_play(&waits, false) > 3);
    }
}

#[test]
fn optimal_beats_all_answers_within_the_value_of_the_game() {
    let values = [(2, 2, [3, 3]), (2, 3, [5, 5]), (3, 2, [5, 4])];
    for (c, k, rows) in values {
        assert_eq!(
            FAMILIES.map(|family| longest_play(&duel(family, Optimal, c, k), false)),
            rows
        );
    }
}

#[test]
fn the_rules_for_two_and_three_colors_last_exactly_as_long_as_possible() {
    let against_bounded = |duel: Duel| length(&duel, duel.against_rule(Rule::Bounded));
    for k in (2..=12).chain([15, 33, 100]) {
        assert_eq!(against_bounded(duel(WedgePoints, Square, 3, k)), k * k);
        for family in FAMILIES {
            assert_eq!(against_bounded(duel(family, Pair, 2, k)), 2 * k - 1);
        }
    }
    assert_eq!(against_bounded(duel(Intervals, Pair, 2, 5000)), 9999);
}

fn small_duels() -> impl Iterator<Item = Duel> {
    let sizes = [
        (2, 2),
        (2, 5),
        (3, 2),
        (3, 4),
        (4, 2),
        (4, 3),
        (5, 3),
        (9, 2),
    ];
    let duels = sizes
        .into_iter()
        .flat_map(|(c, k)| FAMILIES.map(|family| Duel::new(family, c, k)));
    duels.flat_map(|duel| {
        [
            duel.clone().with_adversary(Vector),
            duel.clone().with_model(Model::SemiOnline),
            duel,
        ]
    })
}

#[test]
fn the_built_in_rules_lose_and_color_the_saved_rows_alike() {
    for duel in small_duels() {
        for rule in [Rule::Bounded, Rule::Greedy] {
            let play = duel.against_rule(rule).unwrap();
            let request = Request::new()
                .with_model(Model::Online)
                .with_colors(duel.colors);
            let replay = wedgecolor::color(play.rows(), &request.with_rule(rule)).unwrap();
            assert_eq!(replay.labels(), play.labels(), "{duel:?} {rule}");
            let rows = Count::from(length(&duel, Ok(play)) as u64);
            let safe = bounds::safe_rows(duel.colors, duel.threshold)
                .unwrap()
                .value;
            assert!(rule != Rule::Bounded || rows > safe, "{duel:?}");
        }
    }
}

#[test]
fn grow_loses_or_takes_a_color_too_many() {
    for family in FAMILIES {
        let duel = Duel::new(family, 4, 3);
        assert!(length(&duel, duel.against_rule(Rule::Grow)) > 6);
        let error = Duel::new(family, 2, 3)
            .against_rule(Rule::Grow)
            .unwrap_err();
        assert!(matches!(
            error,
            Error::Opponent {
                foul: Foul::NoSuchColor { .. },
                ..
            }
        ));
    }
}

#[test]
fn constant_and_random_players_lose() {
    let widest = [
        duel(Intervals, Pair, 2, 32),
        duel(WedgePoints, Pair, 2, 32),
        duel(WedgePoints, Square, 3, 14),
    ];
    let mut random = fastrand::Rng::with_seed(1);
    for duel in small_duels().chain(widest) {
        for constant in 0..duel.colors.min(3) {
            length(&duel, play(&duel, false, |_| constant));
        }
        for _ in 0..20 {
            // A favorite choice makes long chains and long waits.
            let (favorite, bias) = (random.u32(..=duel.colors), random.f32());
            let choose = |options| {
                if random.f32() < bias {
                    favorite % options
                } else {
                    random.u32(..options)
                }
            };
            length(&duel, play(&duel, false, choose));
        }
    }
}

#[test]
fn a_player_that_always_waits_loses_at_once() {
    for k in [2, 5, 20] {
        let duel = Duel::new(Intervals, 3, k).with_model(Model::SemiOnline);
        let play = play(&duel, false, |options| options - 1).unwrap();
        assert_eq!(play.labels(), vec![NO_COLOR; k]);
    }
}

#[test]
fn a_long_play_is_cut_back_to_the_row_that_won_it() {
    let duel = duel(WedgePoints, Vector, 2, 300);
    assert_eq!(length(&duel, play(&duel, false, |_| 0)), 300);
}

#[test]
fn limits_end_a_duel() {
    let constant = |duel: Duel| play(&duel, false, |_| 0).unwrap_err();
    for (c, k) in [(2, 33), (2, 1_000_000), (3, 15)] {
        assert!(matches!(
            constant(Duel::new(WedgePoints, c, k)),
            Error::CoordinateLimit
        ));
    }
    for k in [20, usize::MAX] {
        let duel = Duel::new(Intervals, 1_000_000, k).with_max_rows(1000);
        assert!(matches!(
            duel.against_rule(Rule::Bounded),
            Err(Error::RowLimit { limit: 1000 })
        ));
        assert!(matches!(constant(duel), Error::RowLimit { limit: 1000 }));
    }
    let exact = |rows| {
        Duel::new(Intervals, 2, 3)
            .with_max_rows(rows)
            .against_rule(Rule::Bounded)
    };
    assert!(exact(5).is_ok() && exact(4).is_err());
}

#[test]
fn options_that_do_not_fit_are_refused() {
    let unfit = [
        duel(Intervals, Pair, 3, 2),
        duel(Intervals, Square, 3, 2),
        duel(WedgePoints, Square, 4, 2),
        duel(Intervals, Pair, 2, 2).with_model(Model::SemiOnline),
        duel(Intervals, Optimal, 2, 2).with_model(Model::SemiOnline),
        duel(Intervals, Vector, 2, 2).with_model(Model::Offline),
        duel(Family::Octants, Vector, 2, 2),
    ];
    for duel in unfit {
        assert!(matches!(
            duel.against_rule(Rule::Bounded),
            Err(Error::Unsupported { .. })
        ));
    }
    for (c, k) in [(1, 2), (2, 1), (0, 0)] {
        assert!(matches!(
            play(&Duel::new(Intervals, c, k), false, |_| 0),
            Err(Error::Core(_))
        ));
    }
}

#[test]
fn the_color_vector_agrees_with_a_scan_of_all_ranges() {
    let mut random = fastrand::Rng::with_seed(2);
    for family in FAMILIES.into_iter().cycle().take(600) {
        let n = random.usize(..8);
        let first: Vec<i64> = (0..n).map(|_| random.i64(0..4)).collect();
        let second: Vec<i64> = first.iter().map(|first| first + random.i64(0..4)).collect();
        let labels: Vec<Color> = (0..n)
            .map(|_| [0, 0, 1, 5, NO_COLOR][random.usize(..5)])
            .collect();
        let rows = Columns::new(family, Ends::HalfOpen, [&first[..], &second[..]]).unwrap();
        let vector = ColorVector::of(&rows, &labels).unwrap();
        for color in [0, 1, 5] {
            let ranges = (0..64).map(|cell| {
                let (x, y) = (cell / 8, cell % 8);
                let holds = |&row: &usize| match family {
                    Intervals => first[row] <= x && x < second[row],
                    _ => first[row] < x && second[row] < y,
                };
                (0..rows.count()).filter(holds).collect::<Vec<_>>()
            });
            let pure = ranges.filter(|range| range.iter().all(|&row| labels[row] == color));
            assert_eq!(
                vector.get(color),
                pure.map(|range| range.len()).max().unwrap_or(0)
            );
        }
    }
}
