//! The exact ranges of intervals: the line, cut into cells at their endpoints.
//!
//! 1. All points of a cell that is not dead are in the same rows.
//! 2. Neighboring dead cells are merged and never cut again, so a crowded line has few cells.
//!
//! A row makes at most two cells, and a cell changes its state at most twice: from empty to one
//! color, and from that to dead. So a row that is added takes O(log n) amortized.

use std::cmp::Reverse;

use super::profile::{Profile, State};
use super::ranges::{Ranges, Sizes};
use crate::collections::{Cursor, Side};
use crate::shapes::Cut;
use crate::{Color, Coordinate, Ends};

#[derive(Clone)]
pub(in crate::online) struct Cells<T: Coordinate> {
    ends: Ends,
    profile: Profile<Cut<T>>,
}

impl<T: Coordinate> Cells<T> {
    pub(in crate::online) fn new(ends: Ends) -> Self {
        Self {
            ends,
            profile: Profile::new(),
        }
    }
}

impl<T: Coordinate> Ranges<T, Reverse<T>> for Cells<T> {
    fn survey(&mut self, start: &T, Reverse(end): &Reverse<T>, sizes: &mut Sizes) {
        let [from, to] = self.ends.cuts(start, end);
        sizes.clear();
        let first = self.profile.find(|key| *key <= from);
        self.profile.survey(first, |key| *key < to, sizes);
    }

    fn add(&mut self, start: &T, Reverse(end): &Reverse<T>, color: Color) {
        let [from, to] = self.ends.cuts(start, end);
        // The end is cut first, because a cut makes earlier cursors invalid.
        self.profile.cut(to.clone(), Side::Right);
        let first = self.profile.cut(from, Side::Left);
        let convert = |profile: &mut Profile<_>, at| {
            if profile.get(at).state != State::EMPTY {
                return kill(profile, at);
            }
            profile.set(at, State::one(color), 1);
            at
        };
        self.profile.paint(first, |key| *key < to, color, convert);
    }
}

/// Marks a cell dead, merges it with its dead neighbors, and returns the merged cell.
#[inline]
fn kill<K: Coordinate>(profile: &mut Profile<K>, at: Cursor) -> Cursor {
    let dead = |cell: Option<Cursor>| cell.filter(|&cell| profile.get(cell).state == State::DEAD);
    let (previous, next) = (dead(profile.previous(at)), dead(profile.next(at)));
    // From right to left, because a removal leaves only the cursors to its left valid.
    if let Some(next) = next {
        profile.remove(next);
    }
    match previous {
        Some(_) => profile.remove(at),
        None => profile.set(at, State::DEAD, 0),
    }
    previous.unwrap_or(at)
}

#[cfg(test)]
mod tests {
    use super::*;

    const POINTS: usize = 400;

    /// The one color and the size of the rows at a point, if they have one color.
    fn one_color(rows: &[Color]) -> Option<(Color, u32)> {
        let first = *rows.first()?;
        let agree = rows.iter().all(|&color| color == first);
        agree.then_some((first, rows.len() as u32))
    }

    /// Zones of one color grow deep and many cells wide here, which they seldom do under a rule.
    #[test]
    fn a_survey_agrees_with_the_rows_at_each_point() {
        let mut rng = fastrand::Rng::with_seed(21);
        for _ in 0..150 {
            let (mut cells, mut rows_at) = (Cells::new(Ends::HalfOpen), vec![Vec::new(); POINTS]);
            let (zone, mut sizes) = (rng.usize(20..=POINTS), Sizes::default());
            for _ in 0..200 {
                let start = rng.usize(..POINTS);
                let (color, end) = match rng.u8(..8) {
                    0 => (rng.u32(..3), start + rng.usize(1..4)),
                    _ => {
                        let end = rng.usize(start..(start / zone + 1) * zone) + 1;
                        ((start / zone) as Color % 3, end)
                    }
                };
                let end = end.min(POINTS);
                cells.add(&start, &Reverse(end), color);
                for rows in &mut rows_at[start..end] {
                    rows.push(color);
                }

                let start = rng.usize(..POINTS);
                let end = rng.usize(start..POINTS) + 1;
                cells.survey(&start, &Reverse(end), &mut sizes);
                let mut real = [0; 3];
                for (color, size) in rows_at[start..end].iter().filter_map(|at| one_color(at)) {
                    real[color as usize] = size.max(real[color as usize]);
                }
                assert_eq!([0, 1, 2].map(|color| sizes.of(color)), real, "invariant 1");

                let profile = &mut cells.profile;
                let mut at = profile.find(|_| false);
                while let Some(next) = profile.next(at) {
                    let states = [at, next].map(|at| profile.get(at).state);
                    assert!(states != [State::DEAD; 2], "invariant 2");
                    at = next;
                }
            }
        }
    }
}
