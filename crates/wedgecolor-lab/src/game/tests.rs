use std::collections::HashMap;

use super::board::Board;
use super::line::Line;
use super::plane::Plane;
use super::search::{Floor, Search};
use super::tally::Shortfall;
use super::*;
use Family::{Intervals, WedgePoints};

/// A colored row of the plain game, with the ranks of its coordinates.
type Plain = ([i64; 2], u32);

/// The size of the largest monochromatic range, found by trying every range.
fn largest_monochromatic(family: Family, rows: &[Plain]) -> usize {
    let size = |holds: &dyn Fn([i64; 2]) -> bool| {
        let colors: Vec<u32> = rows
            .iter()
            .filter(|row| holds(row.0))
            .map(|row| row.1)
            .collect();
        if colors.iter().all(|&color| color == colors[0]) {
            colors.len()
        } else {
            0
        }
    };
    let mut largest = 0;
    for (a, _) in rows {
        if family == Intervals {
            largest = a
                .iter()
                .map(|&t| size(&|[start, end]| start <= t && t < end))
                .fold(largest, usize::max);
        } else {
            largest = rows
                .iter()
                .map(|(b, _)| size(&|[x, y]| x <= a[0] && y <= b[1]))
                .fold(largest, usize::max);
        }
    }
    largest
}

/// Every way to add a row, up to the order of coordinates. The new row is last, with color 0.
fn extensions(family: Family, rows: &[Plain]) -> Vec<Vec<Plain>> {
    let n = rows.len() as i64;
    let places = if family == Intervals {
        2 * n + 2
    } else {
        n + 1
    };
    let pairs = (0..places).flat_map(|a| (0..places).map(move |b| [a, b]));
    let extend = |new: [i64; 2]| {
        let shift = |rank: i64, place: i64| rank + i64::from(rank >= place);
        let moved = |old: [i64; 2]| match family {
            Intervals => old.map(|rank| shift(shift(rank, new[0]), new[1])),
            _ => [shift(old[0], new[0]), shift(old[1], new[1])],
        };
        rows.iter()
            .map(|row| (moved(row.0), row.1))
            .chain([(new, 0)])
            .collect()
    };
    pairs
        .filter(|[a, b]| family != Intervals || a < b)
        .map(extend)
        .collect()
}

/// Minimax on whole configurations. It shares nothing with the solver.
struct Minimax {
    family: Family,
    colors: u32,
    threshold: usize,
    seen: HashMap<(Vec<Plain>, usize), bool>,
}

impl Minimax {
    fn wins(&mut self, mut rows: Vec<Plain>, more: usize) -> bool {
        let lost = largest_monochromatic(self.family, &rows) >= self.threshold;
        if lost || more == 0 {
            return lost;
        }
        rows.sort_unstable();
        if let Some(&wins) = self.seen.get(&(rows.clone(), more)) {
            return wins;
        }
        let wins = extensions(self.family, &rows).into_iter().any(|mut next| {
            (0..self.colors).rev().all(|color| {
                next[rows.len()].1 = color;
                self.wins(next.clone(), more - 1)
            })
        });
        self.seen.insert((rows, more), wins);
        wins
    }
}

fn value(family: Family, colors: u32, threshold: usize) -> usize {
    Game::new(family, colors, threshold).solve().unwrap().rows()
}

#[test]
fn agrees_with_plain_minimax() {
    let small = [(2, 2), (2, 3), (3, 2)]
        .into_iter()
        .flat_map(|(c, k)| [(Intervals, c, k), (WedgePoints, c, k)]);
    for (family, colors, threshold) in small.chain([(WedgePoints, 4, 2)]) {
        let mut minimax = Minimax {
            family,
            colors,
            threshold,
            seen: HashMap::new(),
        };
        let plain = (1..).find(|&rows| minimax.wins(Vec::new(), rows));
        assert_eq!(
            Some(value(family, colors, threshold)),
            plain,
            "{family} {colors} {threshold}"
        );
    }
}

/// From seeded positions in the middle of a game, where a wrongly dropped move would show.
fn endgames_agree<B: Board>(family: Family, rules: Rules, rounds: usize) -> usize {
    let (colors, threshold) = (rules.colors.into(), rules.threshold.into());
    let mut minimax = Minimax {
        family,
        colors,
        threshold,
        seen: HashMap::new(),
    };
    let mut search = Search::new(rules, Search::new(rules, Shortfall(rules)));
    let mut budget = Budget::new(Deadline::default(), 1 << 30, None);
    let (mut random, mut won) = (fastrand::Rng::with_seed(7), 0);
    for _ in 0..rounds {
        let (mut rows, mut position) = (Vec::new(), B::of(&[], 1));
        let mut left = search.value(&position, &mut budget).unwrap();
        while left > 2 && rows.len() < 14 {
            let mut next = random.choice(extensions(family, &rows)).unwrap();
            next[rows.len()].1 = random.u32(..colors);
            if largest_monochromatic(family, &next) >= threshold {
                continue;
            }
            let board = next.iter().map(|row| board::Row {
                at: row.0.map(|rank| rank + 1),
                color: row.1 as u8,
            });
            position = B::of(&board.collect::<Vec<_>>(), 100);
            let now = search.value(&position, &mut budget).unwrap();
            if now < left || random.u8(..40) == 0 {
                (rows, left) = (next, now);
            }
        }
        assert!(
            !minimax.wins(rows.clone(), usize::from(left - 1).min(2)),
            "{rows:?}"
        );
        assert!(
            left > 2 || minimax.wins(rows.clone(), left.into()),
            "{rows:?}"
        );
        won += usize::from(left <= 2);
    }
    won
}

#[test]
fn endgames_agree_with_plain_minimax() {
    for (colors, threshold) in [(2, 4), (3, 3), (4, 2)] {
        let rules = Rules { colors, threshold };
        assert!(endgames_agree::<Line>(Intervals, rules, 8) > 0);
        assert!(endgames_agree::<Plane>(WedgePoints, rules, 20) > 0);
    }
}

/// The weakest true bound, so that the search runs without the tally game.
struct Blind;

impl<P> Floor<P> for Blind {
    fn floor(&mut self, _: &P, _: &mut Budget) -> Result<u8, Limit> {
        Ok(1)
    }
}

/// Along seeded games, the tally's bound must hold against a search that does not use it.
fn tally_bounds_hold<B: Board>(rules: Rules) {
    let mut blind = Search::new(rules, Blind);
    let mut tally = Search::new(rules, Shortfall(rules));
    let mut budget = Budget::new(Deadline::default(), 1 << 30, None);
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..100 {
        let mut position = Some(B::of(&[], 1));
        for _ in 0..20 {
            let Some(now) = position else { break };
            let floor = tally.floor(&now, &mut budget).unwrap();
            assert!(
                floor > 4 || !blind.wins(&now, now.key(), floor - 1, &mut budget).unwrap(),
                "{now:?}"
            );
            position = now.play(
                random.choice(now.moves(rules)).unwrap(),
                random.u8(..rules.colors),
                rules,
            );
        }
    }
}

#[test]
fn the_tally_game_never_overestimates() {
    for (colors, threshold) in [(2, 5), (3, 3), (3, 4), (5, 2)] {
        tally_bounds_hold::<Line>(Rules { colors, threshold });
        tally_bounds_hold::<Plane>(Rules { colors, threshold });
    }
}

/// The bound that the tally game itself starts from, applied to real positions.
struct Counting(Shortfall);

impl<B: Board> Floor<B> for Counting {
    fn floor(&mut self, position: &B, budget: &mut Budget) -> Result<u8, Limit> {
        self.0.floor(&position.tally(), budget)
    }
}

fn value_without_the_tally_game<B: Board>(colors: u8, threshold: u8) -> usize {
    let rules = Rules { colors, threshold };
    let mut search = Search::new(rules, Counting(Shortfall(rules)));
    let mut budget = Budget::new(Deadline::default(), 1 << 30, None);
    search.value(&B::of(&[], 1), &mut budget).unwrap().into()
}

#[test]
fn finds_the_values_that_the_paper_proves() {
    for k in (2..=10).chain([32]) {
        assert_eq!(
            [value(WedgePoints, 2, k), value(Intervals, 2, k)],
            [2 * k - 1; 2]
        );
    }
    for k in 2..=4 {
        assert_eq!(value(WedgePoints, 3, k), k * k);
    }
}

#[test]
fn finds_the_values_in_the_manual() {
    for (c, k, values) in [
        (3, 2, [4, 5]),
        (3, 3, [9, 13]),
        (4, 2, [6, 7]),
        (5, 2, [9, 11]),
    ] {
        assert_eq!(
            [WedgePoints, Intervals].map(|family| value(family, c, k)),
            values
        );
    }
    assert_eq!(value(WedgePoints, 6, 2), 14);
    assert_eq!(value_without_the_tally_game::<Plane>(6, 2), 14);
    assert_eq!(value_without_the_tally_game::<Line>(3, 3), 13);
    assert_eq!(value_without_the_tally_game::<Line>(5, 2), 11);
}

/// The longest play of the strategy after `answers`, over all further answers that do not lose.
fn longest_play(game: &Game, strategy: &mut Strategy, answers: &mut Vec<u32>) -> usize {
    let mut rows = Vec::new();
    let played = strategy.play(|at| {
        let color = *answers
            .get(rows.len())
            .ok_or(Error::RowLimit { limit: 0 })?;
        rows.push((at, color));
        Ok(color)
    });
    let lost = largest_monochromatic(game.family, &rows) >= game.threshold;
    assert_eq!(played.is_ok(), lost, "{rows:?}");
    if lost {
        return rows.len();
    }
    assert!(matches!(played, Err(Error::RowLimit { .. })));
    let fresh = answers.iter().max().map_or(0, |used| used + 1);
    let lengths = (0..game.colors.min(fresh + 1)).map(|color| {
        answers.push(color);
        let length = longest_play(game, strategy, answers);
        answers.pop();
        length
    });
    lengths.max().unwrap()
}

#[test]
fn the_strategy_beats_all_answers_on_real_coordinates() {
    for family in [Intervals, WedgePoints] {
        for (colors, threshold) in [(2, 4), (3, 2), (3, 3), (4, 2), (5, 2)] {
            let game = Game::new(family, colors, threshold);
            let mut strategy = game.solve().unwrap();
            assert_eq!(
                longest_play(&game, &mut strategy, &mut Vec::new()),
                strategy.rows()
            );
        }
    }
}

#[test]
fn a_color_out_of_range_is_a_foul() {
    let played = Game::new(Intervals, 3, 2)
        .solve()
        .unwrap()
        .play(|_| Ok(256));
    assert!(matches!(played, Err(Error::Opponent { row: Some(0), .. })));
}

#[test]
fn a_limit_ends_the_search_with_a_bound() {
    let hard = Game::new(Intervals, 4, 3);
    let stopped = |game: Game| match game.solve() {
        Err(Error::Undecided { limit, at_least }) => (limit, at_least),
        other => panic!("{other:?}"),
    };
    assert!(matches!(
        stopped(hard.clone().with_time_limit(Duration::ZERO)),
        (Limit::Time, 9..=18)
    ));
    assert!(matches!(
        stopped(hard.with_memory_limit(1 << 20)),
        (Limit::Memory, 18..=20)
    ));
    assert_eq!(stopped(Game::new(Intervals, 9, 2)), (Limit::Size, 10));
    assert_eq!(
        stopped(Game::new(Intervals, 2, usize::MAX)),
        (Limit::Size, u64::MAX)
    );
}

#[test]
fn refuses_other_games() {
    assert!(matches!(
        Game::new(Family::Octants, 2, 2).solve(),
        Err(Error::Unsupported { .. })
    ));
    for (colors, threshold) in [(1, 2), (2, 1), (0, 0)] {
        assert!(matches!(
            Game::new(Intervals, colors, threshold).solve(),
            Err(Error::Core(_))
        ));
    }
}
