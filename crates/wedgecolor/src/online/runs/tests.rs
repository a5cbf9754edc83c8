//! The invariants of `runs` after every row, and searches for the inputs that it fears most.

use std::collections::HashMap;

use fastrand::Rng;

use super::line::Stretch;
use super::*;

/// Weights are multiples of this, so that they are whole numbers up to depth 41.
const UNIT: i128 = 1 << 40;

fn stretches(rule: &Runs<i64>) -> impl Iterator<Item = &Stretch<i64>> {
    let tree = &rule.line.stretches;
    let first = tree.entry_at(tree.seek(|_| false));
    std::iter::successors(first, |&at| tree.right_of(at)).map(|at| tree.get(at))
}

/// The bare stretches and the runs, which are all that the future depends on.
fn fills(rule: &Runs<i64>) -> Vec<Fill> {
    let all = stretches(rule).map(|stretch| stretch.fill);
    all.filter(|&fill| fill != Fill::Forgotten).collect()
}

fn runs(fills: &[Fill]) -> impl Iterator<Item = (Color, u32)> {
    fills.iter().filter_map(|fill| match *fill {
        Fill::Run { color, depth } => Some((color, depth)),
        _ => None,
    })
}

/// The sum of the weights and of the rises, as in invariant 3.
fn potential(fills: &[Fill], colors: u32) -> i128 {
    let (mut sum, mut previous) = (0, 0);
    for fill in fills {
        let depth = runs(&[*fill]).next().map_or(0, |run| run.1);
        let weight = (0..depth).fold(0, |weight, _| weight * i128::from(colors) / 2 + UNIT);
        sum += weight + (weight - previous).max(0);
        previous = weight;
    }
    sum
}

/// Adds a row, and asserts that it adds at most 2 to the potential.
fn add(rule: &mut Runs<i64>, [start, end]: [i64; 2]) -> Color {
    let before = potential(&fills(rule), rule.colors);
    let choice = rule.choose(&start, &Reverse(end), &mut Sizes::default());
    let color = choice.color;
    rule.commit(start, Reverse(end), choice);
    let after = potential(&fills(rule), rule.colors);
    assert!(after <= before + 2 * UNIT, "invariant 3");
    color
}

/// Invariants 1 and 2, on the piece of the line that follows each cut.
fn assert_describes(rule: &Runs<i64>, rows: &[([i64; 2], Color)], side: i64) {
    for cut in (-1..=side + 1).flat_map(|value| [(value, false), (value, true)]) {
        let covers = |row: &&([i64; 2], Color)| {
            let [from, to] = rule.ends.cuts(&row.0[0], &row.0[1]);
            from <= cut && cut < to
        };
        let colors: Vec<Color> = rows.iter().filter(covers).map(|row| row.1).collect();
        let is_mixed = colors.iter().any(|&color| color != colors[0]);
        let begun = stretches(rule).take_while(|stretch| stretch.start <= Some(cut));
        match begun.last().unwrap().fill {
            Fill::Bare => assert!(colors.is_empty(), "invariant 1"),
            Fill::Forgotten => assert!(is_mixed, "invariant 1"),
            Fill::Run { color, depth } => assert!(
                is_mixed || (colors[0] == color && colors.len() <= depth as usize),
                "invariant 2"
            ),
        }
    }
    let all: Vec<_> = stretches(rule).collect();
    assert!(all.is_sorted_by(|a, b| a.start < b.start && [a.fill, b.fill] != [Fill::Forgotten; 2]));
}

#[test]
fn the_invariants_hold_after_every_row() {
    let mut rng = Rng::with_seed(15);
    for round in 0..1200 {
        let (ends, side) = (
            Ends::ALL[round % Ends::ALL.len()],
            rng.choice([6, 25, 80]).unwrap(),
        );
        let mut rule = Runs::new(rng.u32(2..=5), ends);
        let mut rows = Vec::new();
        for time in 0..40 {
            // Later rows are longer, so that they meet many runs.
            let start = rng.i64(0..side);
            let end = side.min(start + rng.i64(0..=1 + side * time / 80));
            if !ends.is_empty(&start, &end) {
                rows.push(([start, end], add(&mut rule, [start, end])));
                assert_describes(&rule, &rows, side);
            }
        }
    }
}

#[test]
fn rows_that_overlap_nothing_take_the_colors_in_turn() {
    let (mut rule, mut counts) = (Runs::new(3, Ends::HalfOpen), [0; 3]);
    for row in 0..100 {
        counts[add(&mut rule, [2 * row, 2 * row + 1]) as usize] += 1;
    }
    assert_eq!(counts, [40, 30, 30]);
}

/// The rule in a given state of its opening, with the stretch of each index starting at four times that.
fn in_state(fills: &[Fill], colors: u32) -> Runs<i64> {
    let mut rule = Runs::new(colors, Ends::HalfOpen);
    let tree = &mut rule.line.stretches;
    for (index, &fill) in (0..).zip(fills).skip(1) {
        let start = Some((4 * index, false));
        tree.insert(tree.seek(|_| true), Stretch { start, fill });
    }
    rule
}

/// Every next row in such a state. Each of its ends is inside a stretch or between two.
fn next_rows(stretches: usize) -> impl Iterator<Item = [i64; 2]> {
    let side = 4 * stretches as i64;
    let starts = (1..side).filter(|start| start % 4 < 2);
    starts.flat_map(move |start| {
        let ends = (start + 1..side).filter(|end| (end + 1) % 4 < 2);
        ends.map(move |end| [start, end])
    })
}

#[test]
fn no_row_adds_more_than_two_to_the_potential_of_any_state() {
    let mut rng = Rng::with_seed(16);
    for _ in 0..1500 {
        let (colors, floor) = (rng.u32(2..=4), rng.u32(1..8));
        let mut state = vec![Fill::Bare; 8];
        for fill in &mut state[1..7] {
            if rng.u8(..8) > 0 {
                let (color, depth) = (rng.u32(..colors), floor + rng.u32(..2));
                *fill = Fill::Run { color, depth };
            }
        }
        let rule = in_state(&state, colors);
        for row in next_rows(state.len()) {
            add(&mut rule.clone(), row);
        }
    }
}

/// Which ties the colorer may break as it likes, knowing all that can follow.
#[derive(Clone, Copy, PartialEq)]
enum Freedom {
    None,
    AfterFirstPreference,
    AllTies,
}

/// A search for rows that make a run of depth `threshold`, with 3 colors.
struct Attack {
    threshold: u32,
    freedom: Freedom,
    known: HashMap<(Vec<(Color, u32)>, u32), bool>,
}

impl Attack {
    fn survival(threshold: u32, freedom: Freedom) -> u32 {
        let mut attack = Self {
            threshold,
            freedom,
            known: HashMap::new(),
        };
        let fails = |&rows: &u32| attack.wins(&[Fill::Bare], rows + 1);
        (0..).find(fails).unwrap()
    }

    fn wins(&mut self, state: &[Fill], rows: u32) -> bool {
        let mut deepest = [0; 3];
        for (color, depth) in runs(state) {
            deepest[color as usize] = deepest[color as usize].max(depth);
        }
        deepest.sort_unstable();
        if deepest[0] + 1 == self.threshold {
            return rows > 0;
        }
        // As in the proof of k² - 1, a row adds at most 1 to this sum, which has to reach k² - 1.
        // That needs the first preference. Without it the search may miss a win, but invents none.
        let wasted: u32 = deepest[1..]
            .iter()
            .map(|d| d * d.saturating_sub(1) / 2)
            .sum();
        let progress = runs(state).map(|run| run.1).sum::<u32>() + wasted;
        let shortfall = 3 * (self.threshold - 1) - deepest.iter().sum::<u32>();
        if progress + rows < self.threshold.pow(2) || rows <= shortfall {
            return false;
        }
        let key = (self.name(state), rows);
        if let Some(&wins) = self.known.get(&key) {
            return wins;
        }
        let rule = in_state(state, 3);
        let wins = next_rows(state.len()).any(|row| {
            let mut answers = answers(&rule, row, self.freedom).into_iter();
            answers.all(|next| self.wins(&next, rows - 1))
        });
        self.known.insert(key, wins);
        wins
    }

    /// The same for a state and its mirror image, and for renamed colors if those cannot matter.
    fn name(&self, state: &[Fill]) -> Vec<(Color, u32)> {
        let spell = |fills: &mut dyn Iterator<Item = &Fill>| {
            let mut seen = if self.freedom != Freedom::None {
                vec![]
            } else {
                vec![0, 1, 2]
            };
            let mut name = Vec::new();
            for fill in fills {
                let Fill::Run { color, depth } = *fill else {
                    name.push((0, 0));
                    continue;
                };
                if !seen.contains(&color) {
                    seen.push(color);
                }
                name.push((
                    seen.iter().position(|&c| c == color).unwrap() as Color,
                    depth,
                ));
            }
            name
        };
        spell(&mut state.iter()).min(spell(&mut state.iter().rev()))
    }
}

/// The state after each color that the colorer may take.
fn answers(rule: &Runs<i64>, [start, end]: [i64; 2], freedom: Freedom) -> Vec<Vec<Fill>> {
    let mut states = Vec::new();
    let mut deepest = Sizes::default();
    for color in 0..3 {
        let mut rule = rule.clone();
        let choice = rule.choose(&start, &Reverse(end), &mut deepest);
        let depth = deepest.of(choice.color);
        let sticks_out = |color| {
            let run = Some(Fill::Run { color, depth });
            let end = |side| rule.line.protruding(&choice.spot, side).map(|end| end.0);
            end(Side::Left) == run || end(Side::Right) == run
        };
        let is_allowed = match freedom {
            Freedom::None => color == choice.color,
            Freedom::AfterFirstPreference => sticks_out(color) == sticks_out(choice.color),
            Freedom::AllTies => true,
        };
        if is_allowed && deepest.of(color) == depth {
            rule.commit(start, Reverse(end), Choice { color, ..choice });
            states.push(fills(&rule));
        }
    }
    states
}

#[test]
fn three_colors_survive_four_rows_at_threshold_two_and_ten_at_three() {
    assert_eq!([2, 3].map(|k| Attack::survival(k, Freedom::None)), [4, 10]);
}

#[test]
#[ignore = "a long search"]
fn no_tie_break_keeps_twelve_rows_from_depth_three() {
    assert_eq!(Attack::survival(3, Freedom::AfterFirstPreference), 10);
    assert!(Attack::survival(3, Freedom::AllTies) < 12);
}
