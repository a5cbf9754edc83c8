//! Intervals, 3 colors, threshold 2 (Theorem 14 of the paper).
//!
//! One more invariant holds here:
//!
//! 3. Active intervals that meet will differ in color.
//!
//! They form *chains*, in which each meets the next. A row retires with at most two rows to differ
//! from, so a third color is always left for it.

use super::active::Active;
use super::active_set::{ActiveSet, by_row};
use crate::Color;
use crate::collections::{AHEAD, prefetch, with_capacity, zeroed};
use crate::order::Span;
use crate::quasi_online::palette::Palette;

/// A retired row differs from both `others`, or has the color of the first if the second is `SAME`.
struct Constraint {
    row: u32,
    others: [u32; 2],
}

const SAME: u32 = u32::MAX;

impl Constraint {
    /// The colors that the row may not take, as bits.
    #[inline]
    fn ruled_out(&self, colors: &[u8]) -> u8 {
        let bit = |row: u32| 1 << colors[row as usize];
        match self.others {
            [twin, SAME] => !bit(twin),
            [first, second] => bit(first) | bit(second),
        }
    }
}

/// What becomes of the chains as rows arrive.
#[derive(Default)]
pub(super) struct Chains {
    notes: Vec<Constraint>,
    /// The active intervals that the new one meets, from left to right.
    met: Vec<Active>,
}

pub(in crate::quasi_online) fn three_colors(spans: &[Span]) -> Vec<Color> {
    let rows = spans.len();
    let mut chains = Chains {
        notes: with_capacity(rows),
        met: Vec::new(),
    };
    let active = ActiveSet::sweep(spans, |active, new| chains.arrive(active, new));

    let (mut colors, mut palette) = (zeroed::<u8>(2 * rows), Palette::default());
    color_active(active, &mut colors, &mut palette);
    color_retired(chains.notes, &mut colors, &mut palette);
    by_row(spans, &colors)
}

/// Each interval that is still active differs from the one before it.
fn color_active(active: ActiveSet, colors: &mut [u8], palette: &mut Palette) {
    let mut taken = 0;
    for interval in active.iter() {
        colors[interval.start as usize] = palette.take_except(taken);
        taken = 1 << colors[interval.start as usize];
    }
}

/// The last row to retire is colored first, so the rows that a note names have their colors.
fn color_retired(mut notes: Vec<Constraint>, colors: &mut [u8], palette: &mut Palette) {
    while let Some(note) = notes.pop() {
        fetch_ahead(&notes, colors);
        colors[note.row as usize] = palette.take_except(note.ruled_out(colors));
    }
}

#[inline]
fn fetch_ahead(notes: &[Constraint], colors: &[u8]) {
    if let Some(soon) = notes.get(notes.len().saturating_sub(AHEAD)) {
        prefetch(colors, soon.row as usize);
        prefetch(colors, soon.others[0] as usize);
    }
}

impl Chains {
    #[inline]
    pub(super) fn arrive(&mut self, active: &mut ActiveSet, new: Active) {
        self.met.clear();
        if let Some(left) = active.before(new).filter(|left| left.reaches(new)) {
            // A row inside an active interval retires at once, in another color.
            if left.end > new.end {
                return self.differ(new, left, left);
            }
            self.met
                .extend(active.before(left).filter(|far| far.reaches(new)));
            self.met.push(left);
        }
        let mut last = new;
        while let Some(next) = active.after(last, new.end) {
            self.met.push(next);
            last = next;
        }

        // The outermost intervals that stick out on either side stay; those between them retire.
        let left = self
            .met
            .first()
            .copied()
            .filter(|left| left.start < new.start);
        let right = self.met.last().copied().filter(|right| right.end > new.end);
        let inner = usize::from(left.is_some())..self.met.len() - usize::from(right.is_some());
        for &interval in &self.met[inner.clone()] {
            active.remove(interval);
        }
        // The length of the chain that begins at the first of them.
        let links = self
            .met
            .windows(2)
            .take_while(|pair| pair[0].reaches(pair[1]))
            .count();
        match left.zip(right) {
            Some((left, right)) if links + 1 == self.met.len() => {
                self.absorb_chain(active, new, left, right);
            }
            _ => {
                self.retire_beside(new, inner, if left.is_some() { links + 1 } else { 0 });
                active.put(new);
            }
        }
    }

    /// No chain covers the new interval, so it becomes active. The intervals before `split` hang on
    /// the chain at its left, and each of the others on its right neighbor.
    ///
    /// The paper does this only if a point is covered three times. It is needed in every case.
    #[inline]
    fn retire_beside(&mut self, new: Active, inner: std::ops::Range<usize>, split: usize) {
        for index in (inner.start..split).rev() {
            self.differ(self.met[index], new, self.met[index - 1]);
        }
        for index in split..inner.end {
            let next = self.met.get(index + 1).copied().unwrap_or(new);
            self.differ(self.met[index], new, next);
        }
    }

    /// One chain covers the new interval. Its inner links differ from the new interval, so they
    /// alternate in the other two colors, and their number decides whether its ends agree.
    #[inline]
    fn absorb_chain(&mut self, active: &mut ActiveSet, new: Active, left: Active, right: Active) {
        let last_inner = self.met.len() - 2;
        self.retire_beside(new, 1..last_inner + 1, 1);
        if last_inner.is_multiple_of(2) {
            // The ends differ, so both stay, and the left one grows over the inner links.
            self.differ(new, left, right);
            active.put(Active {
                end: self.met[last_inner].end,
                ..left
            });
        } else {
            // The ends agree, so one active interval stands for the whole chain.
            self.differ(new, left, left);
            // The inner links depend on `right`, so it retires after them.
            self.notes.push(Constraint {
                row: right.start,
                others: [left.start, SAME],
            });
            active.remove(right);
            active.put(Active {
                end: right.end,
                ..left
            });
        }
    }

    #[inline]
    fn differ(&mut self, retired: Active, first: Active, second: Active) {
        self.notes.push(Constraint {
            row: retired.start,
            others: [first.start, second.start],
        });
    }
}
