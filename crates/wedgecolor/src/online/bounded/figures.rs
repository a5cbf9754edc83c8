//! The rule for 2 and 3 colors (Theorem 3 of the paper): take the color whose one-color wedge
//! around the new point is smallest, and on a tie a border color.
//!
//! A *run* is a longest stretch of the staircase in one color. The minimal points of a one-color
//! wedge lie in one run, so the wedge has at most min(greatest size, total weight) points. The rule
//! uses that figure, taken over the runs that the new point touches. A run can reach from the
//! border into the displaced points, and counts as a whole. `docs/proofs.md` shows that the paper's
//! bounds hold for this figure.

use crate::Color;
use crate::collections::Side;
use crate::online::staircase::Mark;

/// The runs among the points that a new one displaces.
#[derive(Default)]
pub(super) struct Displaced {
    /// The first run, once a second has begun.
    first: Option<Mark>,
    last: Option<Mark>,
    /// For each color, the largest figure and the largest weight of a run.
    figure: [u32; 3],
    weight: [u32; 3],
}

impl Displaced {
    /// Takes the next displaced point from the left.
    #[inline]
    pub(super) fn push(&mut self, mark: Mark) {
        let run = match self.last {
            Some(last) if last.color == mark.color => last.join(mark),
            last => {
                // Only the outermost runs can go on beyond a border, so only they are kept.
                self.first = self.first.or(last);
                mark
            }
        };
        self.last = Some(run);
        self.touch(run);
        let weight = &mut self.weight[run.color as usize];
        *weight = run.weight.max(*weight);
    }

    #[inline]
    fn touch(&mut self, run: Mark) {
        let figure = &mut self.figure[run.color as usize];
        *figure = run.size.min(run.weight).max(*figure);
    }

    /// The mark for the new point. `border_run` gives what remains of the run on one side.
    #[inline]
    pub(super) fn choose(
        mut self,
        colors: u32,
        borders: [Option<Color>; 2],
        mut border_run: impl FnMut(Side) -> Option<Mark>,
    ) -> Mark {
        let is_border = |color| borders.contains(&Some(color));
        // A figure of 0 cannot be beaten, and a border color has at least 1.
        let is_untouched = |&color: &Color| self.figure[color as usize] == 0 && !is_border(color);
        if let Some(color) = (0..colors).find(is_untouched) {
            return Mark {
                color,
                size: 1,
                weight: 1,
            };
        }
        // Each color has a figure now. The count of the waste in the proof needs a tie to go to a
        // border color.
        self.touch_borders(border_run(Side::Left), border_run(Side::Right));
        let color =
            (0..colors).min_by_key(|&color| (self.figure[color as usize], !is_border(color)));
        let color = color.expect("there are at least 2 colors");
        let figure = self.figure[color as usize];
        Mark {
            color,
            size: figure + 1,
            // A border run stays on the staircase with its own weight, so only displaced points
            // count here.
            weight: figure.min(self.weight[color as usize]) + 1,
        }
    }

    /// Joins the two border runs to the displaced runs next to them, or to each other.
    fn touch_borders(&mut self, left: Option<Mark>, right: Option<Mark>) {
        let extend = |run: Option<Mark>, next: Option<Mark>| match (run, next) {
            (Some(run), Some(next)) if run.color == next.color => Some(run.join(next)),
            _ => next.or(run),
        };
        let mut run = None;
        for piece in [left, self.first] {
            run = extend(run, piece);
            if let Some(run) = run {
                self.touch(run);
            }
        }
        // With two displaced runs or more, others may lie between the first and the last, so the
        // right side starts anew. With fewer, one run can reach from border to border.
        if self.first.is_some() {
            run = None;
        }
        for piece in [self.last, right] {
            run = extend(run, piece);
            if let Some(run) = run {
                self.touch(run);
            }
        }
    }
}
