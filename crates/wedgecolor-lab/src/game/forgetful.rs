//! Upper bounds on the game on intervals, from an adversary that remembers only a few cells.
//!
//! Forgetting a cell never helps the adversary, which can still make every move of the shorter
//! position. Short positions are few enough to solve them all, backward from the end of the game.

use rustc_hash::{FxHashMap, FxHashSet};

use super::board::Board;
use super::line::Line;
use super::position::{Position, Rules};
use super::table::Key;

/// The rows within which an adversary wins that remembers `memory` cells between the outer gaps.
fn rows_with_memory(rules: Rules, memory: usize) -> Option<usize> {
    let start = Line::of(&[], 1);
    let mut open: FxHashMap<Key, Line> = FxHashMap::default();
    start.visit_extensions(rules, memory + 2, &mut |line| {
        open.entry(line.key()).or_insert_with(|| line.clone());
    });
    // After each round, `won` has the positions that take at most that many rows.
    let mut won = FxHashSet::default();
    for rows in 1.. {
        let wins = |line: &Line| {
            line.moves(rules).into_iter().any(|place| {
                let mut answers = (0..rules.colors).filter_map(|c| line.play(place, c, rules));
                answers.all(|next| is_won(&next, memory + 2, &won))
            })
        };
        let newly_won = Vec::from_iter(open.extract_if(|_, line| wins(line)).map(|(key, _)| key));
        if newly_won.contains(&start.key()) {
            return Some(rows);
        } else if newly_won.is_empty() {
            break;
        }
        won.extend(newly_won);
    }
    None
}

/// Whether some way of forgetting all but `cells` cells leaves a position that is won.
fn is_won(line: &Line, cells: usize, won: &FxHashSet<Key>) -> bool {
    if line.cells() <= cells {
        return won.contains(&line.key());
    }
    (1..line.cells() - 1).any(|cell| is_won(&line.without(cell), cells, won))
}

fn three_colors(threshold: u8, memory: usize) -> Option<usize> {
    let colors = 3;
    rows_with_memory(Rules { colors, threshold }, memory)
}

#[test]
fn a_short_memory_reaches_the_known_values() {
    assert_eq!(
        [2, 3, 4].map(|memory| three_colors(2, memory)),
        [None, Some(5), Some(5)]
    );
    assert_eq!(
        [4, 5, 6].map(|memory| three_colors(3, memory)),
        [17, 13, 13].map(Some)
    );
    assert_eq!(
        [4, 5].map(|memory| three_colors(4, memory)),
        [None, Some(49)]
    );
}

#[test]
#[ignore = "a long search"]
fn thirty_intervals_beat_three_colors_at_threshold_four() {
    assert_eq!(
        [6, 7, 8].map(|memory| three_colors(4, memory)),
        [35, 31, 30].map(Some)
    );
}
