//! Finding bytes in short text, many at a time.
//!
//! `memchr` pays for a call at each byte that it finds, and a row has one every few bytes.

use wide::u8x16;

const LANES: usize = 16;

/// How many bytes one mask covers.
pub const WINDOW: usize = u64::BITS as usize;

/// For each `wanted` byte, a mask of its places among the first [`WINDOW`] of `text`.
#[inline(always)]
pub fn masks<const N: usize>(text: &[u8], wanted: [u8; N]) -> [u64; N] {
    match text.first_chunk::<WINDOW>() {
        // The same call, for a length that the compiler knows.
        Some(window) => masks_within(window, wanted),
        None => masks_within(text, wanted),
    }
}

/// [`masks`] of a text that is no longer than [`WINDOW`].
#[inline(always)]
fn masks_within<const N: usize>(text: &[u8], wanted: [u8; N]) -> [u64; N] {
    let mut masks = [0; N];
    let Some(last) = text.len().checked_sub(LANES) else {
        for (at, &byte) in text.iter().enumerate() {
            for (mask, wanted) in masks.iter_mut().zip(wanted) {
                *mask |= u64::from(byte == wanted) << at;
            }
        }
        return masks;
    };
    // Steps that would pass the end repeat the last one, so that the length decides no branch.
    for step in 0..WINDOW / LANES {
        let at = last.min(step * LANES);
        let bytes = u8x16::from_array(*text[at..].first_chunk().expect("`last` leaves room"));
        for (mask, wanted) in masks.iter_mut().zip(wanted) {
            *mask |= u64::from(bytes.simd_eq(u8x16::splat(wanted)).to_bitmask()) << at;
        }
    }
    masks
}

/// The place of the first of the `wanted` bytes, if it is in the first [`WINDOW`].
#[inline(always)]
pub fn first_nearby<const N: usize>(text: &[u8], wanted: [u8; N]) -> Option<usize> {
    let any = masks(text, wanted).iter().fold(0, |any, mask| any | mask);
    (any != 0).then(|| any.trailing_zeros() as usize)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn masks_hold_each_place(text in prop::collection::vec(0..4u8, 0..80)) {
            let plain = |wanted| {
                let places = (0..text.len().min(WINDOW)).filter(|&at| text[at] == wanted);
                places.map(|at| 1 << at).sum::<u64>()
            };
            prop_assert_eq!(masks(&text, [0, 3]), [plain(0), plain(3)]);
        }
    }
}
