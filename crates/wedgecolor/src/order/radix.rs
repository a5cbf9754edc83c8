//! Sorting numbered items by a coordinate: the one step that every batch algorithm starts with.
//!
//! Machine numbers are packed with their item into 64-bit words. One pass deals the words into
//! buckets by their leading bits, and each bucket is then finished while it is in the cache.

use crate::Coordinate;
use crate::collections::{prefetch, zeroed};
use crate::shapes::{has_radix_key, radix_key};

/// Below this length a comparison sort is faster.
const SHORT: usize = 256;
/// The widest digit: its counters and write positions still fit the first-level cache.
const DIGIT_BITS: u32 = 11;
/// Buckets have about 2 to this power words, which fit the second-level cache.
const BUCKET_BITS: u32 = 14;
/// Marks a sorted word whose value differs from the one before.
const NEW_VALUE: u64 = 1 << 63;

/// Items in ascending order of value, and of item among equal values.
pub(crate) struct Sorted(Vec<u64>);

impl Sorted {
    /// Sorts the `(item, value)` pairs that `entries` gives for the numbers below `count`. Items are
    /// below `2^item_bits`, and `value` looks one up again.
    pub(crate) fn new<T: Coordinate, const N: usize>(
        count: usize,
        entries: impl Fn(usize) -> Option<[(u32, T); N]>,
        item_bits: u32,
        value: impl Fn(u32) -> T,
    ) -> Self {
        if !has_radix_key::<T>() || 1_u64 << item_bits <= SHORT as u64 {
            return by_comparison((0..count).filter_map(entries).flatten());
        }
        by_radix(count, entries, item_bits, &|item| radix_key(&value(item)))
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    /// The item at a place, and whether its value is greater than the one before.
    #[inline]
    pub(crate) fn get(&self, place: usize) -> (u32, bool) {
        unpack(self.0[place])
    }

    /// What [`get`](Self::get) gives for each place.
    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = (u32, bool)> {
        self.0.iter().copied().map(unpack)
    }
}

#[inline]
fn pack(item: u32, is_new: bool) -> u64 {
    u64::from(item) | (u64::from(is_new) * NEW_VALUE)
}

#[inline]
fn unpack(word: u64) -> (u32, bool) {
    (word as u32, word & NEW_VALUE != 0)
}

/// The number of bits that `value` takes.
pub(crate) fn width(value: u64) -> u32 {
    u64::BITS - value.leading_zeros()
}

#[inline]
fn low_bits(count: u32) -> u64 {
    (1 << count) - 1
}

fn by_comparison<T: Ord>(entries: impl Iterator<Item = (u32, T)>) -> Sorted {
    let mut pairs: Vec<(T, u32)> = entries.map(|(item, value)| (value, item)).collect();
    pairs.sort_unstable();
    let is_new = |place: usize| place == 0 || pairs[place - 1].0 != pairs[place].0;
    Sorted(
        (0..pairs.len())
            .map(|place| pack(pairs[place].1, is_new(place)))
            .collect(),
    )
}

/// The three passes over the entries are plain loops: as one iterator they took three times as long.
fn by_radix<T: Coordinate, const N: usize>(
    count: usize,
    entries: impl Fn(usize) -> Option<[(u32, T); N]>,
    item_bits: u32,
    key: &dyn Fn(u32) -> u64,
) -> Sorted {
    let (mut min, mut max) = (u64::MAX, 0);
    for index in 0..count {
        let Some(pairs) = entries(index) else {
            continue;
        };
        for (_, value) in &pairs {
            (min, max) = (min.min(radix_key(value)), max.max(radix_key(value)));
        }
    }
    // A key is its bucket, then the rest. A word holds the rest, less what the item crowds out.
    let bucket_bits = item_bits.saturating_sub(BUCKET_BITS).clamp(1, DIGIT_BITS);
    let rest_bits = width(max.saturating_sub(min)).saturating_sub(bucket_bits);
    let lost_bits = (rest_bits + item_bits).saturating_sub(u64::BITS);

    let mut cursors = vec![0_u32; 1 << bucket_bits];
    for index in 0..count {
        let Some(pairs) = entries(index) else {
            continue;
        };
        for (_, value) in &pairs {
            cursors[((radix_key(value) - min) >> rest_bits) as usize] += 1;
        }
    }
    let mut words = zeroed(to_offsets(&mut cursors));
    for index in 0..count {
        let Some(pairs) = entries(index) else {
            continue;
        };
        for (item, value) in &pairs {
            let key = radix_key(value) - min;
            let place = advance(&mut cursors[(key >> rest_bits) as usize]);
            let kept = (key & low_bits(rest_bits)) >> lost_bits;
            words[place] = kept << item_bits | u64::from(*item);
            prefetch(&words, place + 8);
        }
    }

    let lost = |item| (key(item) - min) & low_bits(lost_bits);
    let (mut start, mut scratch) = (0, Vec::new());
    for end in cursors {
        let bucket = &mut words[start..end as usize];
        sort_words(bucket, &mut scratch);
        if lost_bits == 0 {
            mark_new_values(bucket, item_bits);
        } else {
            settle_near_ties(bucket, item_bits, &lost, &mut scratch);
        }
        start = end as usize;
    }
    Sorted(words)
}

/// The place that a cursor is at, which it then leaves.
#[inline(always)]
fn advance(cursor: &mut u32) -> usize {
    *cursor += 1;
    *cursor as usize - 1
}

/// Turns counts into the places where their runs begin, and returns the total.
fn to_offsets(counts: &mut [u32]) -> usize {
    counts
        .iter_mut()
        .fold(0, |total, count| total + std::mem::replace(count, total)) as usize
}

/// Replaces the keys in sorted words by the mark that `Sorted` keeps.
fn mark_new_values(words: &mut [u64], item_bits: u32) {
    let mut previous = u64::MAX;
    for word in words {
        let key = *word >> item_bits;
        *word = pack((*word & low_bits(item_bits)) as u32, key != previous);
        previous = key;
    }
}

/// Like [`mark_new_values`], where the last bits of each key did not fit in its word.
fn settle_near_ties(
    words: &mut [u64],
    item_bits: u32,
    lost: &dyn Fn(u32) -> u64,
    scratch: &mut Vec<u64>,
) {
    for run in words.chunk_by_mut(|a, b| a >> item_bits == b >> item_bits) {
        if run.len() > 1 {
            for word in run.iter_mut() {
                let item = *word & low_bits(item_bits);
                *word = lost(item as u32) << item_bits | item;
            }
            sort_words(run, scratch);
        }
        mark_new_values(run, item_bits);
    }
}

/// Sorts by the two leading digits in which the words differ, then each run that those leave tied.
fn sort_words(words: &mut [u64], scratch: &mut Vec<u64>) {
    if words.len() < SHORT {
        return words.sort_unstable();
    }
    if words.is_sorted() {
        return;
    }
    let differing = width(words.iter().fold(0, |bits, word| bits | (word ^ words[0])));
    let digit_bits = (words.len().ilog2() - 1).min(DIGIT_BITS);
    let shift = differing.saturating_sub(2 * digit_bits);
    if scratch.len() < words.len() {
        *scratch = vec![0; words.len()];
    }
    sort_by_two_digits(words, &mut scratch[..words.len()], shift, digit_bits);

    // Any word that is still out of order is in a run that agrees on both digits.
    let mut place = 1;
    while let Some(ahead) = words[place - 1..]
        .windows(2)
        .position(|pair| pair[0] > pair[1])
    {
        place += ahead;
        let digits = words[place] >> shift;
        let before = words[..place]
            .iter()
            .rev()
            .take_while(|&word| word >> shift == digits)
            .count();
        let after = words[place..]
            .iter()
            .take_while(|&word| word >> shift == digits)
            .count();
        sort_words(&mut words[place - before..place + after], scratch);
        place += after;
    }
}

/// A stable counting sort by the two digits from bit `shift` on: into `buffer`, and back.
#[inline(never)]
fn sort_by_two_digits(words: &mut [u64], buffer: &mut [u64], shift: u32, digit_bits: u32) {
    // The second mask shows the compiler that a digit is a valid index.
    let mask = low_bits(digit_bits) & low_bits(DIGIT_BITS);
    let low = |word: u64| (word >> shift & mask) as usize;
    let high = |word: u64| (word >> (shift + digit_bits) & mask) as usize;
    let [lows, highs] = &mut [[0_u32; 1 << DIGIT_BITS]; 2];
    for &word in &*words {
        lows[low(word)] += 1;
        highs[high(word)] += 1;
    }
    to_offsets(&mut lows[..1 << digit_bits]);
    to_offsets(&mut highs[..1 << digit_bits]);
    for &word in &*words {
        buffer[advance(&mut lows[low(word)])] = word;
    }
    for &word in &*buffer {
        words[advance(&mut highs[high(word)])] = word;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Real;

    fn assert_sorts<T: Coordinate>(values: Vec<T>) {
        let entry = |index: usize| Some([(index as u32, values[index].clone())]);
        let bits = width(values.len() as u64);
        let sorted = Sorted::new(values.len(), entry, bits, |item| {
            values[item as usize].clone()
        });
        assert_eq!(sorted.0, by_comparison((0..).zip(values)).0);
    }

    #[test]
    fn radix_agrees_with_comparison() {
        let mut rng = fastrand::Rng::with_seed(1);
        for len in [0, 1, 255, 256, 257, 5_000, 70_000] {
            for bits in [0, 1, 7, 20, 40, 63] {
                let mut draw = || rng.i64(..) >> (63 - bits);
                assert_sorts((0..len).map(|_| draw()).collect());
                assert_sorts((0..len).map(|_| draw() as u64).collect());
                assert_sorts((0..len).map(|_| draw() as i8).collect());
                assert_sorts(
                    (0..len)
                        .map(|_| Real::new(draw() as f64 / 7.0).unwrap())
                        .collect(),
                );
                assert_sorts(
                    (0..len)
                        .map(|_| draw())
                        .chain([i64::MIN, i64::MAX])
                        .collect(),
                );
            }
            assert_sorts((0..len).map(|_| rng.u64(..) >> rng.u32(..64)).collect());
            assert_sorts((0..len).rev().collect());
        }
    }
}
