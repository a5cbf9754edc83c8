//! What the search needs to know of a game.

use super::table::Key;

/// The most colors that a position can hold.
pub(super) const MAX_COLORS: usize = 8;
/// The most rows that a position can hold.
pub(super) const MAX_ROWS: usize = 64;

/// The colorer has `colors` colors, and loses to a monochromatic range of `threshold` rows.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rules {
    pub colors: u8,
    pub threshold: u8,
}

/// A state of a game that the colorer has not lost, with the adversary to move.
pub(super) trait Position: Clone {
    /// A place for the next row.
    type Move: Copy;

    /// The adversary's moves, less those that another move is at least as good as.
    fn moves(&self, rules: Rules) -> Vec<Self::Move>;

    /// The position after the colorer answers `place` with `color`, or `None` if that loses.
    fn play(&self, place: Self::Move, color: u8, rules: Rules) -> Option<Self>;

    /// The same for positions that differ only by a reflection or by the names of the colors.
    fn key(&self) -> Key;

    /// Grows with what the adversary has built. It decides only the order of the search.
    fn weight(&self) -> u32;
}

/// Numbers colors in the order in which they are first seen.
#[derive(Default)]
pub(super) struct Renaming {
    /// The new names, from 1; 0 for a color not yet seen.
    names: [u8; MAX_COLORS],
    seen: u8,
}

impl Renaming {
    pub fn name(&mut self, color: u8) -> u8 {
        let name = &mut self.names[usize::from(color)];
        if *name == 0 {
            self.seen += 1;
            *name = self.seen;
        }
        *name
    }
}
