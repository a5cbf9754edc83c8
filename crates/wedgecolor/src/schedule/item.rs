//! Which rows belong together.

/// What a row belongs to, such as the transcript of an exon or the name of a read.
///
/// Rows of one item share a lane under [`LaneOptions::with_together`](crate::LaneOptions::with_together),
/// and are kept or dropped as one under [`ThinOptions::with_together`](crate::ThinOptions::with_together).
///
/// ```
/// use wedgecolor::Item;
///
/// assert_eq!(Item::named("read7"), Item::named(b"read7"));
/// assert_eq!(Item::named(""), Item::ALONE);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item(u64);

// The three kinds of keys never meet: numbers are at most 2^32, lone rows follow, and names have
// the highest bit.
const FIRST_LONE_ROW: u64 = 1 << 33;
const NAMED: u64 = 1 << 63;

impl Item {
    /// Makes a row an item of its own.
    pub const ALONE: Self = Self(0);

    /// The item with this name, or [`ALONE`](Self::ALONE) if the name is empty.
    ///
    /// Only a fingerprint of 63 bits is kept, the same on every machine and in every version. Among
    /// 100 million names, the odds that any two count as one are about 1 in 2,000.
    pub fn named(name: impl AsRef<[u8]>) -> Self {
        let name = name.as_ref();
        if name.is_empty() {
            return Self::ALONE;
        }
        let mut key = scramble(name.len() as u64);
        for piece in name.chunks(8) {
            let mut word = [0; 8];
            word[..piece.len()].copy_from_slice(piece);
            key = scramble(key ^ u64::from_le_bytes(word));
        }
        Self(key | NAMED)
    }

    /// The item with this number. Different numbers are always different items.
    pub const fn numbered(number: u32) -> Self {
        Self(number as u64 + 1)
    }

    /// A number that `row`, which has this item, shares with exactly the other rows of its item.
    #[inline]
    pub(super) fn key(self, row: usize) -> u64 {
        if self == Self::ALONE {
            FIRST_LONE_ROW + row as u64
        } else {
            self.0
        }
    }
}

/// The first output of the generator SplitMix64 from this state: a one-to-one map in which each
/// bit depends on all. Seeded samples rest on it, so it is written out, where no update changes it.
#[inline]
pub(super) fn scramble(state: u64) -> u64 {
    let mut bits = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ bits >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ bits >> 31
}
