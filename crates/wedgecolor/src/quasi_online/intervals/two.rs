//! Intervals, 2 colors, threshold 3 (Theorem 13 of the paper).
//!
//! No point is in three active intervals, so a point in three rows is bound to have two colors.
//! The paper's three cases, and their mirror images, are all one step here: [`fuse`].

use super::active::Active;
use super::active_set::{ActiveSet, by_row};
use crate::Color;
use crate::collections::{AHEAD, prefetch, with_capacity, zeroed};
use crate::order::Span;

/// A retired row has the color of `other`, or the opposite one.
pub(super) struct Note {
    row: u32,
    /// The other row, times two, plus one for "opposite".
    other: u32,
}

fn opposite(retired: Active, other: Active) -> Note {
    Note {
        row: retired.start,
        other: other.start * 2 + 1,
    }
}

fn same(retired: Active, other: Active) -> Note {
    Note {
        row: retired.start,
        other: other.start * 2,
    }
}

pub(in crate::quasi_online) fn two_colors(spans: &[Span]) -> Vec<Color> {
    let rows = spans.len();
    let mut notes = with_capacity(rows);
    let active = ActiveSet::sweep(spans, |active, new| arrive(active, &mut notes, new));

    // Any colors would do for the active intervals; alternating them evens out the totals.
    let mut colors = zeroed::<u8>(2 * rows);
    for (interval, color) in active.iter().zip([0, 1].into_iter().cycle()) {
        colors[interval.start as usize] = color;
    }
    drop(active);
    for (index, &Note { row, other }) in notes.iter().enumerate().rev() {
        let soon = &notes[index.saturating_sub(AHEAD)];
        prefetch(&colors, soon.row as usize);
        prefetch(&colors, soon.other as usize / 2);
        colors[row as usize] = colors[other as usize / 2] ^ (other % 2) as u8;
    }
    by_row(spans, &colors)
}

#[inline]
pub(super) fn arrive(active: &mut ActiveSet, notes: &mut Vec<Note>, new: Active) {
    let left = active.before(new).filter(|left| left.reaches(new));
    if let Some(cover) = left.filter(|left| left.end > new.end) {
        return notes.push(opposite(new, cover));
    }
    // Active intervals inside the new one retire, in the other color.
    let mut right = active.after(new, new.end);
    while let Some(inner) = right.filter(|right| right.end < new.end) {
        active.remove(inner);
        notes.push(opposite(inner, new));
        right = active.after(inner, new.end);
    }

    // A point can now be in three: at the left end, at the right end, or between two neighbors.
    let far_left = left
        .and_then(|left| active.before(left))
        .filter(|far| far.reaches(new));
    let far_right = right.and_then(|right| active.after(right, new.end));
    let mut merged = new;
    if let Some((far_left, left)) = far_left.zip(left) {
        merged = fuse(active, notes, [far_left, left, merged]);
    }
    if let Some((right, far_right)) = right.zip(far_right) {
        merged = fuse(active, notes, [merged, right, far_right]);
    }
    if let Some((left, right)) = left.zip(right).filter(|(left, right)| left.reaches(*right))
        && far_left.is_none()
        && far_right.is_none()
    {
        merged = fuse(active, notes, [left, new, right]);
    }
    active.put(merged);
}

/// Replaces three neighbors that share a point by their union. The outer two get one color, and
/// the middle one, which they cover, gets the other.
#[inline]
fn fuse(
    active: &mut ActiveSet,
    notes: &mut Vec<Note>,
    [left, middle, right]: [Active; 3],
) -> Active {
    active.remove(middle);
    active.remove(right);
    notes.extend([opposite(middle, left), same(right, left)]);
    Active {
        end: right.end,
        ..left
    }
}
