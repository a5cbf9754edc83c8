//! The search: can the adversary win from this position within so many rows?

use std::cmp::Reverse;

use arrayvec::ArrayVec;

use super::budget::{Budget, Limit};
use super::position::{MAX_COLORS, Position, Rules};
use super::table::{Key, Table};

/// A source of lower bounds on the rows that the adversary still needs.
pub(super) trait Floor<P> {
    fn floor(&mut self, position: &P, budget: &mut Budget) -> Result<u8, Limit>;
}

/// A depth-first search with a transposition table, cut off by the lower bounds of `F`.
pub(super) struct Search<F> {
    pub rules: Rules,
    pub floor: F,
    table: Table,
}

/// An answer of the colorer that is not yet known to win or to lose.
struct Answer {
    color: u8,
    key: Key,
    /// How well it seems to serve the colorer.
    merit: (u8, Reverse<u32>),
}

type Answers = ArrayVec<Answer, MAX_COLORS>;

/// A move that no known answer refutes, with its open answers, the most promising first.
struct Candidate<M> {
    place: M,
    answers: Answers,
}

impl<M> Candidate<M> {
    /// A guess at the work of beating all answers, which grows exponentially with the rows needed.
    fn effort(&self) -> (u128, Reverse<u32>) {
        let sum = self
            .answers
            .iter()
            .map(|answer| 1 << answer.merit.0.min(100))
            .sum();
        (sum, self.answers[0].merit.1)
    }
}

impl<F> Search<F> {
    pub fn new(rules: Rules, floor: F) -> Self {
        Self {
            rules,
            floor,
            table: Table::default(),
        }
    }

    /// The fewest rows with which the adversary wins from `position`.
    pub fn value<P: Position>(&mut self, position: &P, budget: &mut Budget) -> Result<u8, Limit>
    where
        F: Floor<P>,
    {
        let key = position.key();
        let known = self.table.get(key);
        if known.at_least == known.at_most {
            return Ok(known.at_least);
        }
        let mut rows = known.at_least.max(self.floor.floor(position, budget)?);
        self.table.record(key, rows - 1, false, budget)?;
        while !self.wins(position, key, rows, budget)? {
            rows += 1;
        }
        Ok(rows)
    }

    /// The fewest rows within which the adversary is known to win from `position`.
    pub fn known_win<P: Position>(&self, position: &P) -> u8 {
        self.table.get(position.key()).at_most
    }

    /// A move that wins within `rows` rows, itself included, if there is one.
    pub fn winning_move<P: Position>(
        &mut self,
        position: &P,
        rows: u8,
        budget: &mut Budget,
    ) -> Result<Option<P::Move>, Limit>
    where
        F: Floor<P>,
    {
        let mut candidates = Vec::new();
        for place in position.moves(self.rules) {
            match self.open_answers(position, place, rows - 1, budget)? {
                Some(answers) if answers.is_empty() => return Ok(Some(place)),
                Some(answers) => candidates.push(Candidate { place, answers }),
                None => {}
            }
        }
        candidates.sort_by_cached_key(Candidate::effort);
        for candidate in &candidates {
            if self.beats_all(position, candidate, rows - 1, budget)? {
                return Ok(Some(candidate.place));
            }
        }
        Ok(None)
    }

    /// Whether the adversary wins within `rows` rows. `key` is that of the position.
    pub fn wins<P: Position>(
        &mut self,
        position: &P,
        key: Key,
        rows: u8,
        budget: &mut Budget,
    ) -> Result<bool, Limit>
    where
        F: Floor<P>,
    {
        if let Some(wins) = self.table.get(key).settles(rows) {
            return Ok(wins);
        }
        let wins = self.winning_move(position, rows, budget)?.is_some();
        self.table.record(key, rows, wins, budget)?;
        Ok(wins)
    }

    /// The answers to `place` that need a search, or `None` if one is known to survive `rows` more.
    fn open_answers<P: Position>(
        &mut self,
        position: &P,
        place: P::Move,
        rows: u8,
        budget: &mut Budget,
    ) -> Result<Option<Answers>, Limit>
    where
        F: Floor<P>,
    {
        let mut answers = Answers::new();
        for color in 0..self.rules.colors {
            budget.tick()?;
            let Some(next) = position.play(place, color, self.rules) else {
                continue;
            };
            let floor = self.floor.floor(&next, budget)?;
            if floor > rows {
                return Ok(None);
            }
            answers.push(Answer {
                color,
                key: next.key(),
                merit: (floor, Reverse(next.weight())),
            });
        }
        // In a loop of their own, the look-ups wait for memory at the same time.
        let mut refuted = false;
        answers.retain(|answer| {
            let wins = self.table.get(answer.key).settles(rows);
            refuted |= wins == Some(false);
            wins.is_none()
        });
        if refuted {
            return Ok(None);
        }
        answers.sort_by_key(|answer| Reverse(answer.merit));
        Ok(Some(answers))
    }

    fn beats_all<P: Position>(
        &mut self,
        position: &P,
        candidate: &Candidate<P::Move>,
        rows: u8,
        budget: &mut Budget,
    ) -> Result<bool, Limit>
    where
        F: Floor<P>,
    {
        // The candidates before this one may have settled one of its answers.
        if candidate
            .answers
            .iter()
            .any(|answer| self.table.get(answer.key).at_least > rows)
        {
            return Ok(false);
        }
        for answer in &candidate.answers {
            if let Some(next) = position.play(candidate.place, answer.color, self.rules)
                && !self.wins(&next, answer.key, rows, budget)?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
