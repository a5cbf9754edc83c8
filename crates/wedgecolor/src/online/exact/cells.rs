//! The exact ranges of intervals: the line, cut into cells at their endpoints.
//!
//! Neighboring dead cells are merged and never cut again, so a crowded line has few cells.

use std::cmp::Reverse;

use super::profile::{Profile, State};
use super::{Ranges, Sizes};
use crate::collections::Cursor;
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

    /// The cell that begins at `cut`, or the dead one around it.
    fn open(&mut self, cut: &Cut<T>) -> Cursor {
        let at = self.profile.find(|key| key <= cut);
        let cell = self.profile.get(at);
        if cell.state == State::Dead || cell.key.as_ref() == Some(cut) {
            return at;
        }
        self.profile.cut(cut.clone())
    }
}

impl<T: Coordinate> Ranges<T, Reverse<T>> for Cells<T> {
    fn survey(&mut self, start: &T, Reverse(end): &Reverse<T>, sizes: &mut Sizes) {
        let [from, to] = self.ends.cuts(start, end);
        sizes.clear();
        self.profile.survey(
            self.profile.find(|key| *key <= from),
            |key| *key < to,
            sizes,
        );
    }

    fn add(&mut self, start: &T, Reverse(end): &Reverse<T>, color: Color) {
        let [from, to] = self.ends.cuts(start, end);
        self.open(&to);
        let first = self.open(&from);
        self.profile.paint(
            first,
            |key| *key < to,
            color,
            |profile, at| {
                if profile.get(at).state != State::Empty {
                    return kill(profile, at);
                }
                profile.set_state(at, State::One(color));
                at
            },
        );
    }
}

/// Marks a cell dead, merges it with its dead neighbors, and returns the merged cell.
fn kill<K: Coordinate>(profile: &mut Profile<K>, at: Cursor) -> Cursor {
    let dead = |cell: Option<Cursor>| cell.filter(|&cell| profile.get(cell).state == State::Dead);
    let (previous, next) = (dead(profile.previous(at)), dead(profile.next(at)));
    profile.set_state(at, State::Dead);
    if let Some(next) = next {
        profile.remove(next);
    }
    if previous.is_some() {
        profile.remove(at);
    }
    previous.unwrap_or(at)
}
