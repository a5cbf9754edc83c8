//! The ends of the active intervals, small enough to stay in the cache.
//!
//! A short interval keeps its length in one byte. The long ones that start in one block of places
//! all cover that block's last place, so there are at most two of them.

use std::hint::select_unpredictable;

use super::active::Active;
use crate::collections::{filled, prefetch, zeroed};

const BLOCK: usize = 1 << u8::BITS;
/// Half a cache line: most neighbors of a place are no farther from it.
const REACH: usize = 32;
const VACANT: Active = Active {
    start: u32::MAX,
    end: 0,
};

pub(super) struct Lengths {
    /// The length of the interval at each start, or 0 for a long one.
    short: Vec<u8>,
    long: Vec<[Active; 2]>,
}

impl Lengths {
    pub(super) fn new(places: usize) -> Self {
        Self {
            short: zeroed(places),
            long: filled([VACANT; 2], places.div_ceil(BLOCK)),
        }
    }

    /// Prepares for reading the intervals near `place`.
    #[inline]
    pub(super) fn prefetch(&self, place: u32) {
        let place = place as usize;
        prefetch(&self.long, place / BLOCK);
        prefetch(&self.short, place.wrapping_sub(REACH));
        prefetch(&self.short, place + REACH);
    }

    #[inline]
    pub(super) fn get(&self, start: u32) -> Active {
        let end = match self.short[start as usize] {
            0 => {
                let [first, second] = self.long[start as usize / BLOCK];
                select_unpredictable(first.start == start, first.end, second.end)
            }
            length => start + u32::from(length),
        };
        Active { start, end }
    }

    /// Adds an interval, or lengthens the one with its start.
    #[inline]
    pub(super) fn put(&mut self, interval: Active) {
        let length = u8::try_from(interval.end - interval.start).unwrap_or(0);
        self.short[interval.start as usize] = length;
        if length == 0 {
            self.remove(interval);
            let slots = &mut self.long[interval.start as usize / BLOCK];
            let slot = &mut slots[usize::from(slots[0].start != VACANT.start)];
            debug_assert_eq!(
                slot.start, VACANT.start,
                "no point is in three active intervals"
            );
            *slot = interval;
        }
    }

    /// Frees the slot of a long interval. A short one's length is not read again.
    #[inline]
    pub(super) fn remove(&mut self, interval: Active) {
        if interval.end - interval.start < BLOCK as u32 {
            return;
        }
        for slot in &mut self.long[interval.start as usize / BLOCK] {
            slot.start =
                select_unpredictable(slot.start == interval.start, VACANT.start, slot.start);
        }
    }
}
