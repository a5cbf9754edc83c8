//! Distinct and unique colors on intervals and rectangles: a sweep along the line, with the times
//! at which each color first occurs among the open rows, and first occurs again.
//!
//! The ranges at a point are its rows up to some time. Their number of colors rises at each first
//! occurrence. Their number of unique colors does too, and falls at each second one.

use super::timeline::{NEVER, Timeline};
use super::{Largest, Subject};
use crate::collections::{BitSet, Entry, Fenwick, Side, Tree, collected};
use crate::order::{Endpoint, Endpoints, ascending, inverse};
use crate::{Color, NO_COLOR, Rows};

/// The largest range with fewer than `distinct` colors, and fewer colors than rows.
pub(super) fn lacking<R: Rows + ?Sized>(
    subject: &Subject<'_, R>,
    endpoints: &Endpoints,
    distinct: u32,
) -> Largest {
    let (mut sweep, mut largest) = (Sweep::<1>::new(subject), Largest::default());
    let waits = matches!(subject.timeline, Timeline::Delayed(_));
    sweep.run(subject.rows, endpoints, |sweep, cell| {
        // No range here has more rows than are open.
        if sweep.open <= largest.size {
            return true;
        }
        // The rows before the last color that is needed are the largest range that can fall short.
        let mut until = sweep
            .scan(|colors, next| colors + next.rise < distinct as i32)
            .stop;
        loop {
            let (size, colors) = (
                sweep.rows_before(until),
                sweep.scan(|_, next| next.last < until),
            );
            if size > colors.rise as u32 {
                largest.offer(size, until, [cell, 0]);
            } else if waits && size > 0 {
                // All of these rows differ by then, but an earlier range may have waited for a color.
                until = colors.last;
                continue;
            }
            return true;
        }
    });
    largest
}

/// Some range that is not empty and has no color exactly once.
pub(super) fn conflict<R: Rows + ?Sized>(
    subject: &Subject<'_, R>,
    endpoints: &Endpoints,
) -> Largest {
    let (mut sweep, mut found) = (Sweep::<2>::new(subject), Largest::default());
    sweep.run(subject.rows, endpoints, |sweep, cell| {
        // A scan that takes nothing stops at the first color to occur.
        let first = sweep.scan(|_, _| false).stop;
        let until = match sweep.rows_before(first) {
            // The first time at which the unique colors fall to 0.
            0 => match sweep.scan(|unique, next| unique + next.dip > 0).stop {
                NEVER => return true,
                time => time + 1,
            },
            // Some rows are there before any color is.
            _ => first,
        };
        found.offer(sweep.rows_before(until), until, [cell, 0]);
        false
    });
    found
}

/// The first or second occurrence of a color. At one time, all first ones go before all second ones,
/// so that the unique colors never dip below what that time leaves.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Occurrence(u64);

impl Occurrence {
    /// Stands after all others, so that the tree is never empty.
    const LAST: Self = Self(u64::MAX);

    #[inline]
    fn new(time: u32, repeat: usize, color: Color) -> Self {
        Self(u64::from(time) << 32 | (repeat as u64) << 31 | u64::from(color))
    }

    #[inline]
    fn time(self) -> u32 {
        (self.0 >> 32) as u32
    }
}

/// What some occurrences in a row do to the number of unique colors.
#[derive(Clone, Copy)]
struct Climb {
    rise: i32,
    /// The least rise after any of them.
    dip: i32,
    /// The time of the last.
    last: u32,
}

impl Entry for Occurrence {
    type Key = Self;
    type Summary = Climb;

    fn key(&self) -> &Self {
        self
    }

    #[inline]
    fn summary(&self) -> Climb {
        // Bit 31 is set in a second occurrence, which takes a unique color away.
        let rise = 1 - (self.0 >> 30 & 2) as i32;
        Climb {
            rise,
            dip: rise,
            last: self.time(),
        }
    }

    #[inline]
    fn join(left: Climb, right: Climb) -> Climb {
        Climb {
            rise: left.rise + right.rise,
            dip: left.dip.min(left.rise + right.dip),
            last: right.last,
        }
    }
}

/// Where a scan of the occurrences ended.
struct Scanned {
    /// The time of the first one that it refused, and of the last one that it took.
    stop: u32,
    last: u32,
    rise: i32,
}

/// A row that has a color, by its slot in order of color and then of time, and that time.
type Colored = (u32, u32);
const NONE: Colored = (u32::MAX, NEVER);

/// The rows that are open at a point, with the first `KEPT` occurrences of each color.
struct Sweep<'a, const KEPT: usize> {
    labels: &'a [Color],
    timeline: &'a Timeline<'a>,
    by_slot: Vec<u32>,
    /// The label and the slot of each row.
    by_row: Vec<[u32; 2]>,
    open_slots: BitSet,
    earliest: Vec<[Colored; KEPT]>,
    occurrences: Tree<Occurrence>,
    arrivals: Fenwick,
    open: u32,
}

impl<'a, const KEPT: usize> Sweep<'a, KEPT> {
    fn new<R: ?Sized>(
        &Subject {
            labels, timeline, ..
        }: &Subject<'a, R>,
    ) -> Self {
        let count = labels.len();
        let by_slot = match timeline {
            // The sort is stable, and here the rows are in order of time already.
            Timeline::Whole | Timeline::Prefixes => ascending(count, |row| labels[row]),
            _ => ascending(count, |row| {
                u64::from(labels[row]) << 32 | u64::from(timeline.coloring(row))
            }),
        };
        let colors = labels
            .iter()
            // `NO_COLOR` wraps to 0, and so counts for nothing.
            .map(|label| label.wrapping_add(1))
            .max()
            .unwrap_or(0);
        let mut occurrences = Tree::new();
        occurrences.insert(occurrences.seek(|_| false), Occurrence::LAST);
        Self {
            labels,
            timeline,
            by_row: collected(
                labels
                    .iter()
                    .zip(inverse(&by_slot))
                    .map(|(&label, slot)| [label, slot]),
            ),
            by_slot,
            open_slots: BitSet::new(count),
            earliest: vec![[NONE; KEPT]; colors as usize],
            occurrences,
            arrivals: Fenwick::new(count),
            open: 0,
        }
    }

    /// Shows `visit` each cell that has rows, until it returns false.
    fn run<R: Rows + ?Sized>(
        &mut self,
        rows: &R,
        endpoints: &Endpoints,
        mut visit: impl FnMut(&mut Self, u32) -> bool,
    ) {
        let mut cell = 0;
        for (place, endpoint) in endpoints.iter().enumerate() {
            // No point lies between tied endpoints, so what is open there is no range.
            if place > 0 && endpoints.gap_before(rows, place) {
                if self.open > 0 && !visit(self, cell) {
                    return;
                }
                cell += 1;
            }
            endpoints.look_ahead(place, &self.by_row);
            self.pass(endpoint);
        }
    }

    fn pass(&mut self, Endpoint { row, is_end }: Endpoint) {
        let change = if is_end { -1 } else { 1 };
        self.open = self.open.wrapping_add_signed(change);
        self.arrivals.add(self.timeline.arrival(row), change);
        let [color, slot] = self.by_row[row];
        if color == NO_COLOR {
            return;
        }
        let old = self.earliest[color as usize];
        let (mut new, index) = (old, old.partition_point(|&(other, _)| other < slot));
        if is_end {
            self.open_slots.remove(slot);
        } else {
            self.open_slots.insert(slot);
        }
        // Enough rows of its color come before it, so no kept occurrence changes.
        if index == KEPT {
            return;
        }
        if is_end {
            // The later occurrences move up, and the next open row of the color fills the last
            // place.
            new[index..].rotate_left(1);
            new[KEPT - 1] = self.next_of(color, old[KEPT - 1]);
        } else {
            new[index..].rotate_right(1);
            new[index] = (slot, self.timeline.coloring(row));
        }
        self.earliest[color as usize] = new;
        for repeat in index..KEPT {
            self.replace([old, new].map(|rows| {
                (rows[repeat] != NONE).then(|| Occurrence::new(rows[repeat].1, repeat, color))
            }));
        }
    }

    /// The next open row of `color` after one.
    #[inline]
    fn next_of(&self, color: Color, after: Colored) -> Colored {
        let slot = (after != NONE)
            .then(|| self.open_slots.after(after.0))
            .flatten();
        match slot.map(|slot| (slot, self.by_slot[slot as usize] as usize)) {
            // Slots are grouped by color, so a row of another color means that there is none.
            Some((slot, row)) if self.labels[row] == color => (slot, self.timeline.coloring(row)),
            _ => NONE,
        }
    }

    #[inline]
    fn replace(&mut self, [old, new]: [Option<Occurrence>; 2]) {
        let tree = &mut self.occurrences;
        if let Some(old) = old {
            let at = tree.entry_at(tree.seek(|other| *other < old));
            tree.remove(at.expect("the occurrence was put in"));
        }
        if let Some(new) = new {
            tree.insert(tree.seek(|other| *other < new), new);
        }
    }

    /// Goes through the occurrences in order of time while `takes` holds. That is told the rise so
    /// far, and is offered long stretches where that is possible.
    #[inline]
    fn scan(&mut self, takes: impl Fn(i32, &Climb) -> bool) -> Scanned {
        let tree = &mut self.occurrences;
        let first = tree
            .entry_at(tree.seek(|_| false))
            .expect("the tree is never empty");
        let (mut rise, mut last) = (0, 0);
        let refused = tree.scan(first, Side::Right, |stretch| {
            // `Occurrence::LAST` is no real occurrence, so a stretch that holds it is never taken
            // whole.
            let is_taken = stretch.last != NEVER && takes(rise, stretch);
            if is_taken {
                (rise, last) = (rise + stretch.rise, stretch.last);
            }
            is_taken
        });
        let stop = refused.map_or(NEVER, |at| tree.get(at).time());
        Scanned { stop, last, rise }
    }

    /// How many open rows arrive before a time.
    #[inline]
    fn rows_before(&self, time: u32) -> u32 {
        if time == NEVER {
            self.open
        } else {
            self.arrivals.below(time)
        }
    }
}
