//! The tally game: a relaxation that forgets where the rows lie, and so favors the adversary.
//!
//! A row is *live* while some monochromatic range holds it. For each color the tally keeps an upper
//! bound on its live rows and on its largest monochromatic range. A new row joins one range of each
//! color, of any size up to that bound. The range of the color it gets grows by one. The rows of
//! the other ranges die, except in at most two that the new row only borders.
//!
//! Every real move is matched by such a move, so the value of a tally is a lower bound on the value
//! of every position that has it. The tally game is small enough to solve as the search goes.

use super::budget::{Budget, Limit};
use super::position::{MAX_COLORS, Position, Rules};
use super::search::{Floor, Search};
use super::table::Key;

/// What is left of one color.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Stock {
    pub live: u8,
    pub largest: u8,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Tally {
    /// In falling order, so that the colors have no names.
    stocks: [Stock; MAX_COLORS],
    /// The uncovered stretches between intervals. An interval that joins no range of some color has
    /// to reach one, or an end of the line. `None` for wedges, which always have room.
    gaps: Option<u8>,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Move {
    /// For each color, the size of the range that the row joins.
    joins: [u8; MAX_COLORS],
    /// For each color, whether the row only borders that range.
    borders: [bool; MAX_COLORS],
    gaps: Option<u8>,
}

/// A position of a real game.
pub(super) trait Tallied: Position {
    fn tally(&self) -> Tally;
}

impl Tally {
    pub fn new(mut stocks: [Stock; MAX_COLORS], gaps: Option<u8>) -> Self {
        stocks.sort_unstable_by(|a, b| b.cmp(a));
        Self { stocks, gaps }
    }

    /// The moves that border `borders` ranges, or all that there are.
    fn moves_bordering(&self, borders: usize) -> Vec<Move> {
        let present = self.stocks.iter().filter(|stock| stock.largest > 0).count();
        let mut moves = Vec::new();
        let start = Move {
            gaps: self.gaps,
            ..Move::default()
        };
        self.complete(start, present, borders.min(present), &mut moves);
        moves
    }

    /// Adds every way to complete `place` on the first `colors` colors with `borders` borders.
    fn complete(&self, mut place: Move, colors: usize, borders: usize, moves: &mut Vec<Move>) {
        let Some(color) = colors.checked_sub(1) else {
            return moves.push(place);
        };
        let stock = self.stocks[color];
        // Colors with equal stocks are interchangeable, so their choices come in one order only.
        let follows_twin = self.stocks.get(colors) == Some(&stock);
        if borders < colors && !(follows_twin && place.borders[colors]) {
            let least = if follows_twin { place.joins[colors] } else { 0 };
            for size in least..=stock.largest {
                place.joins[color] = size;
                self.complete(place, color, borders, moves);
            }
        }
        if borders > 0 {
            // A range that is only bordered loses no row, so the largest serves the adversary best.
            place.joins[color] = stock.largest;
            place.borders[color] = true;
            self.complete(place, color, borders - 1, moves);
        }
    }
}

impl Position for Tally {
    type Move = Move;

    fn moves(&self, rules: Rules) -> Vec<Move> {
        let mut moves = self.moves_bordering(2);
        let Some(gaps) = self.gaps else { return moves };
        // An interval reaches a gap by covering it, by ending in it, or by lying inside it.
        moves.retain_mut(|place| {
            if place.joins[..usize::from(rules.colors)].contains(&0) {
                place.gaps = gaps.checked_sub(1);
            }
            place.gaps.is_some()
        });
        moves.extend(self.moves_bordering(1));
        moves.push(Move {
            gaps: Some(gaps + 1),
            ..Move::default()
        });
        moves
    }

    fn play(&self, place: Move, color: u8, rules: Rules) -> Option<Self> {
        let color = usize::from(color);
        let size = place.joins[color] + 1;
        if size >= rules.threshold {
            return None;
        }
        let mut stocks = self.stocks;
        for (other, stock) in stocks.iter_mut().enumerate() {
            if other == color {
                stock.live += 1;
                stock.largest = stock.largest.max(size);
            } else if !place.borders[other] {
                stock.live -= place.joins[other];
                // Another range may be as large as the one that died, as far as the live rows
                // allow.
                stock.largest = stock.largest.min(stock.live);
            }
        }
        Some(Self::new(stocks, place.gaps))
    }

    fn key(&self) -> Key {
        let mut bytes = [self.gaps.unwrap_or(0); 2 * MAX_COLORS + 1];
        for (pair, stock) in bytes.chunks_exact_mut(2).zip(self.stocks) {
            pair.copy_from_slice(&[stock.live, stock.largest]);
        }
        Key::of(&bytes)
    }

    fn weight(&self) -> u32 {
        self.stocks
            .iter()
            .map(|stock| u32::from(stock.live) + u32::from(stock.largest))
            .sum()
    }
}

/// The colorer loses only once every color has a range one short of the threshold, and a row
/// enlarges the ranges of one color by one.
pub(super) struct Shortfall(pub Rules);

impl Floor<Tally> for Shortfall {
    fn floor(&mut self, tally: &Tally, _: &mut Budget) -> Result<u8, Limit> {
        let built: u8 = tally.stocks.iter().map(|stock| stock.largest).sum();
        Ok(self.0.colors * (self.0.threshold - 1) - built + 1)
    }
}

impl<P: Tallied> Floor<P> for Search<Shortfall> {
    fn floor(&mut self, position: &P, budget: &mut Budget) -> Result<u8, Limit> {
        self.value(&position.tally(), budget)
    }
}
