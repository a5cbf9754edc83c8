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

/// A reply of the colorer that is not yet known to win or to lose.
struct Reply {
    color: u8,
    key: Key,
    /// How well it seems to serve the colorer.
    merit: (u8, Reverse<u32>),
}

type Replies = ArrayVec<Reply, MAX_COLORS>;

/// A move that no known reply refutes, with its open replies, the most promising first.
struct Candidate<M> {
    place: M,
    replies: Replies,
}

impl<M> Candidate<M> {
    /// A guess at the work of beating all replies, which grows exponentially with the rows needed.
    fn effort(&self) -> (u128, Reverse<u32>) {
        let sum = self
            .replies
            .iter()
            .map(|reply| 1 << reply.merit.0.min(100))
            .sum();
        (sum, self.replies[0].merit.1)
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
        // The floor goes into the table, so that both bounds meet there once a win is found.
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
            match self.open_replies(position, place, rows - 1, budget)? {
                // Every color loses at once, or is known to lose in time.
                Some(replies) if replies.is_empty() => return Ok(Some(place)),
                Some(replies) => candidates.push(Candidate { place, replies }),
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

    /// The replies to `place` that need a search, or `None` if one is known to survive `rows` more.
    fn open_replies<P: Position>(
        &mut self,
        position: &P,
        place: P::Move,
        rows: u8,
        budget: &mut Budget,
    ) -> Result<Option<Replies>, Limit>
    where
        F: Floor<P>,
    {
        let mut replies = Replies::new();
        for color in 0..self.rules.colors {
            budget.tick()?;
            // A color that loses at once needs no search.
            let Some(next) = position.play(place, color, self.rules) else {
                continue;
            };
            let floor = self.floor.floor(&next, budget)?;
            if floor > rows {
                return Ok(None);
            }
            replies.push(Reply {
                color,
                key: next.key(),
                merit: (floor, Reverse(next.weight())),
            });
        }
        // In a loop of their own, the look-ups wait for memory at the same time.
        let mut refuted = false;
        replies.retain(|reply| {
            let wins = self.table.get(reply.key).settles(rows);
            refuted |= wins == Some(false);
            wins.is_none()
        });
        if refuted {
            return Ok(None);
        }
        // One reply that survives refutes the move, so the likeliest is tried first.
        replies.sort_by_key(|reply| Reverse(reply.merit));
        Ok(Some(replies))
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
        // The candidates before this one may have settled one of its replies.
        if candidate
            .replies
            .iter()
            .any(|reply| self.table.get(reply.key).at_least > rows)
        {
            return Ok(false);
        }
        for reply in &candidate.replies {
            if let Some(next) = position.play(candidate.place, reply.color, self.rules)
                && !self.wins(&next, reply.key, rows, budget)?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
