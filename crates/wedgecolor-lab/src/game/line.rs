//! A position of the game on intervals: the stretches of the line that still matter, left to right.
//!
//! 1. A cell is a gap, or is covered by intervals of one color. Stretches with two colors are left
//!    out: an interval that ends in one does as well to end in the last cell that it reaches.
//! 2. No two neighbors are both gaps or share a color: the deeper one does all that the other can.
//! 3. The first and the last cell are gaps.

use std::ops::Range;

use arrayvec::ArrayVec;

use super::board::{Board, Row, cut};
use super::position::{MAX_COLORS, MAX_ROWS, Position, Renaming, Rules};
use super::table::Key;
use super::tally::{Stock, Tallied, Tally};

/// Each row adds at most two cells.
const MAX_CELLS: usize = 2 * MAX_ROWS + 1;
/// The color of a gap.
const BARE: u8 = MAX_COLORS as u8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Cell {
    color: u8,
    depth: u8,
}

const GAP: Cell = Cell {
    color: BARE,
    depth: 0,
};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Line(ArrayVec<Cell, MAX_CELLS>);

/// An interval from inside one cell to inside another, or the same. Part of each stays uncovered.
#[derive(Clone, Copy, Debug)]
pub(super) struct Move {
    first: usize,
    last: usize,
}

impl Line {
    /// Appends a cell, keeping invariant 2. Returns whether it now stands last.
    fn push(&mut self, cell: Cell) -> bool {
        match self.0.last_mut() {
            Some(last) if last.color == cell.color && last.depth >= cell.depth => return false,
            Some(last) if last.color == cell.color => *last = cell,
            _ => self.0.push(cell),
        }
        true
    }

    /// Adds the moves that start in cell `first` and need both their end cells. Any other move
    /// builds the same as a shorter one, which destroys less.
    fn moves_from(&self, first: usize, rules: Rules, moves: &mut Vec<Move>) {
        let start = self.0[first];
        let mut deepest = [None; MAX_COLORS + 1];
        let mut colors = 0;
        for (last, end) in self.0.iter().enumerate().skip(first) {
            let seen = &mut deepest[usize::from(end.color)];
            // From here on, a move could start in this cell, which is at least as deep as the first.
            if last > first && end.color == start.color && end.depth >= start.depth {
                break;
            }
            // A cell that is no deeper than one of its color on the way adds nothing as an end.
            if *seen >= Some(end.depth) {
                continue;
            }
            colors += u8::from(seen.is_none() && *end != GAP);
            *seen = Some(end.depth);
            // Without a gap or all colors, the colorer has an answer that builds nothing.
            let useful = if colors == rules.colors {
                start != GAP && *end != GAP
            } else {
                deepest[usize::from(BARE)].is_some()
            };
            if useful {
                moves.push(Move { first, last });
            }
        }
    }
}

/// What the adversary with a short memory needs.
#[cfg(test)]
impl Line {
    pub(super) fn cells(&self) -> usize {
        self.0.len()
    }

    pub(super) fn without(&self, index: usize) -> Self {
        let mut line = Self::default();
        for &cell in self.0[..index].iter().chain(&self.0[index + 1..]) {
            line.push(cell);
        }
        line
    }

    /// Visits every position of at most `cells` cells that begins with these.
    pub(super) fn visit_extensions(
        &self,
        rules: Rules,
        cells: usize,
        visit: &mut impl FnMut(&Self),
    ) {
        let last = self.0[self.cells() - 1];
        if last == GAP {
            visit(self);
        }
        let depths = |color| (1..rules.threshold).map(move |depth| Cell { color, depth });
        for cell in (0..rules.colors).flat_map(depths).chain([GAP]) {
            if cell.color != last.color && self.cells() + usize::from(cell != GAP) < cells {
                let mut longer = self.clone();
                longer.0.push(cell);
                longer.visit_extensions(rules, cells, visit);
            }
        }
    }
}

fn key<'a>(cells: impl Iterator<Item = &'a Cell>) -> Key {
    let mut renaming = Renaming::default();
    let mut bytes = [[0; 2]; MAX_CELLS];
    let mut count = 0;
    for (pair, cell) in bytes.iter_mut().zip(cells) {
        if *cell != GAP {
            *pair = [renaming.name(cell.color), cell.depth];
        }
        count += 1;
    }
    Key::of(bytes[..count].as_flattened())
}

impl Position for Line {
    type Move = Move;

    fn moves(&self, rules: Rules) -> Vec<Move> {
        let mut moves = Vec::new();
        for first in 0..self.0.len() {
            self.moves_from(first, rules, &mut moves);
        }
        moves
    }

    fn play(&self, Move { first, last }: Move, color: u8, rules: Rules) -> Option<Self> {
        let joined = self.0[first..=last]
            .iter()
            .filter(|cell| cell.color == color || **cell == GAP);
        let depth = joined.map(|cell| cell.depth + 1).max();
        if depth >= Some(rules.threshold) {
            return None;
        }
        let mut next = Self::default();
        // Part of each end cell stays. All that is covered now has two colors or the new one, and
        // by invariants 1 and 2 only the deepest such cell is kept.
        next.0.extend(self.0[..=first].iter().copied());
        if let Some(depth) = depth {
            next.push(Cell { color, depth });
        }
        next.push(self.0[last]);
        next.0.extend(self.0[last + 1..].iter().copied());
        Some(next)
    }

    fn key(&self) -> Key {
        key(self.0.iter()).min(key(self.0.iter().rev()))
    }

    fn weight(&self) -> u32 {
        self.0
            .iter()
            .map(|cell| 1 + u32::from(cell.depth).pow(2))
            .sum()
    }
}

impl Tallied for Line {
    fn tally(&self) -> Tally {
        let mut stocks = [Stock::default(); MAX_COLORS];
        let mut gaps = 0_u8;
        for cell in &self.0 {
            match stocks.get_mut(usize::from(cell.color)) {
                Some(stock) => {
                    stock.live += cell.depth;
                    stock.largest = stock.largest.max(cell.depth);
                }
                None => gaps += 1,
            }
        }
        // The two outer gaps are never used up, so they are not counted.
        Tally::new(stocks, Some(gaps.saturating_sub(2)))
    }
}

/// The position that the intervals leave in `0..span`, and where its cells lie.
fn survey(rows: &[Row], span: i64) -> (Line, Vec<Range<i64>>) {
    let mut cuts: Vec<i64> = rows
        .iter()
        .flat_map(|row| row.at)
        .chain([0, span])
        .collect();
    cuts.sort_unstable();
    let (mut line, mut extents) = (Line::default(), Vec::new());
    for (&from, &to) in cuts.iter().zip(&cuts[1..]) {
        let mut covering = rows
            .iter()
            .filter(|row| row.at[0] <= from && to <= row.at[1]);
        let cell = covering.try_fold(GAP, |cell, row| {
            (cell == GAP || cell.color == row.color).then_some(Cell {
                color: row.color,
                depth: cell.depth + 1,
            })
        });
        // A cell that replaces its shallower neighbor replaces its extent too.
        if cell.is_some_and(|cell| line.push(cell)) {
            extents.truncate(line.0.len() - 1);
            extents.push(from..to);
        }
    }
    (line, extents)
}

impl Board for Line {
    const PIECES: i64 = 3;

    fn of(rows: &[Row], span: i64) -> Self {
        survey(rows, span).0
    }

    fn locate(rows: &[Row], span: i64, Move { first, last }: Move) -> Option<[i64; 2]> {
        let (_, extents) = survey(rows, span);
        let (left, right) = (&extents[first], &extents[last]);
        if first == last {
            Some([cut(left, 1, 3)?, cut(right, 2, 3)?])
        } else {
            Some([cut(left, 1, 2)?, cut(right, 1, 2)?])
        }
    }
}
