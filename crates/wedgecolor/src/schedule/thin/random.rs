//! A fair sample that keeps a floor of coverage.
//!
//! Take the items in a random order, and keep one if some point of it has fewer than N kept rows.
//! The first N rows at a point are all kept, so that keeps exactly the items with a row that is
//! among the first N somewhere. One sweep finds those rows, in each group by itself.

use super::ThinOptions;
use crate::collections::collected;
use crate::order::{Endpoint, Endpoints, FirstRows, ascending, inverse};
use crate::schedule::item::scramble;
use crate::{Item, Rows};

/// The order in which the rows of a whole table are taken.
pub(crate) struct Draw<'a> {
    scrambled_seed: u64,
    items: Option<&'a [Item]>,
    /// For each row, the highest rank of preference in its item.
    ranks: Option<Vec<u32>>,
}

impl<'a> Draw<'a> {
    pub(crate) fn new(options: &'a ThinOptions) -> Self {
        let items = options.together.as_deref();
        let mut ranks = options.prefer.clone();
        if let (Some(items), Some(ranks)) = (items, &mut ranks) {
            share_greatest(items, ranks);
        }
        Self {
            scrambled_seed: scramble(options.seed.unwrap_or(0)),
            items,
            ranks,
        }
    }

    /// Lower tickets go first. Only the rows of one item have the same.
    #[inline]
    fn ticket(&self, row: usize) -> u64 {
        let item = self.items.map_or(Item::ALONE, |items| items[row]);
        scramble(item.key(row) ^ self.scrambled_seed)
    }

    /// Marks the rows of a group that are among the first `depth` at some point. `in_table` gives
    /// the number of each in the whole table.
    pub(crate) fn first_rows<R: Rows + ?Sized>(
        &self,
        rows: &R,
        in_table: impl Fn(usize) -> usize,
        depth: usize,
    ) -> Vec<bool> {
        let mut order = ascending(rows.count(), |row| self.ticket(in_table(row)));
        if let Some(ranks) = &self.ranks {
            // The sort is stable, so the tickets still settle ties.
            let rank = |place: usize| !ranks[in_table(order[place] as usize)];
            let places = ascending(order.len(), rank);
            order = collected(places.into_iter().map(|place| order[place as usize]));
        }
        let turns = inverse(&order);
        drop(order);
        ever_first(rows, &turns, depth)
    }

    /// Keeps all rows of each item of which one is kept.
    pub(crate) fn complete(&self, mut kept: Vec<bool>) -> Vec<bool> {
        if let Some(items) = self.items {
            share_greatest(items, &mut kept);
        }
        kept
    }
}

/// Gives each row the greatest value in its item.
fn share_greatest<V: Ord + Copy>(items: &[Item], values: &mut [V]) {
    let key = |row: u32| items[row as usize].key(row as usize);
    let by_item = ascending(items.len(), |row| key(row as u32));
    for item in by_item.chunk_by(|&a, &b| key(a) == key(b)) {
        let greatest = item.iter().map(|&row| values[row as usize]).max();
        for &row in item {
            values[row as usize] = greatest.expect("an item has a row");
        }
    }
}

/// Marks the rows that are among the first `depth` at some point, if they come at these `turns`.
fn ever_first<R: Rows + ?Sized>(rows: &R, turns: &[u32], depth: usize) -> Vec<bool> {
    let endpoints = Endpoints::of(rows);
    let mut sweep = FirstRows::new(rows.count(), depth);
    let (mut is_first, mut was_first) = (vec![false; rows.count()], vec![false; rows.count()]);
    // Between tied endpoints lies no point, so a row that enters counts only if it is still there
    // at the next one.
    let mut entered: Vec<u32> = Vec::new();
    for (place, Endpoint { row, is_end }) in endpoints.iter().enumerate() {
        if !entered.is_empty() && endpoints.gap_before(rows, place) {
            for turn in entered.drain(..) {
                was_first[turn as usize] |= is_first[turn as usize];
            }
        }
        endpoints.look_ahead(place, turns);
        let change = sweep.pass(turns[row], is_end);
        if let Some(turn) = change.left {
            is_first[turn as usize] = false;
        }
        if let Some(turn) = change.entered {
            is_first[turn as usize] = true;
            entered.push(turn);
        }
    }
    collected(turns.iter().map(|&turn| was_first[turn as usize]))
}
