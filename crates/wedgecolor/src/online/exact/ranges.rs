//! What a rule can ask about the one-color ranges, and the form of the answer.

use crate::Color;

/// The one-color ranges of a family whose rows are given as points (x, y).
pub(in crate::online) trait Ranges<X, Y> {
    /// Finds, for each color, the largest range of that color alone that the row would join.
    fn survey(&mut self, x: &X, y: &Y, sizes: &mut Sizes);

    /// Adds the row.
    fn add(&mut self, x: &X, y: &Y, color: Color);
}

/// A size for each color, nearly all of them 0. Clearing takes time only for the others.
#[derive(Clone, Default)]
pub(in crate::online) struct Sizes {
    by_color: Vec<u32>,
    raised: Vec<Color>,
}

impl Sizes {
    #[inline]
    pub(in crate::online) fn of(&self, color: Color) -> u32 {
        self.by_color.get(color as usize).copied().unwrap_or(0)
    }

    /// Makes the size of `color` at least `size`.
    #[inline]
    pub(in crate::online) fn raise(&mut self, color: Color, size: u32) {
        if self.by_color.len() <= color as usize {
            self.by_color.resize(color as usize + 1, 0);
        }
        let known = &mut self.by_color[color as usize];
        if *known == 0 {
            self.raised.push(color);
        }
        *known = size.max(*known);
    }

    #[inline]
    pub(in crate::online) fn clear(&mut self) {
        while let Some(color) = self.raised.pop() {
            self.by_color[color as usize] = 0;
        }
    }
}
