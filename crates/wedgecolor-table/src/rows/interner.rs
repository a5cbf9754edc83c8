//! Dense numbers for the names of groups and colors.

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};

/// Numbers names from 0 in order of first appearance. All names share one buffer, since there may
/// be millions.
#[derive(Debug, Default)]
pub struct Interner {
    bytes: Vec<u8>,
    ends: Vec<usize>,
    ids: HashTable<u32>,
    hasher: DefaultHashBuilder,
    /// A cache of short names, such as chromosomes and colors: each as a word, with its number.
    recent: Vec<(u64, u32)>,
}

const CACHE_BITS: u32 = 9;

/// A name of 1 to 7 bytes as a word that no other name has, and that is not 0.
#[inline(always)]
fn as_word(name: &[u8]) -> Option<u64> {
    let last = name.len().checked_sub(1).filter(|&last| last < 7)?;
    // The pieces overlap, so that no loop has to run for the length.
    let bytes = match (name.first_chunk(), name.last_chunk()) {
        (Some(&head), Some(&tail)) => {
            u64::from(u32::from_le_bytes(head))
                | u64::from(u32::from_le_bytes(tail)) << (8 * (last - 3))
        }
        _ => u64::from_le_bytes([name[0], name[last / 2], name[last], 0, 0, 0, 0, 0]),
    };
    Some(bytes | (name.len() as u64) << 56)
}

fn name<'a>(bytes: &'a [u8], ends: &[usize], id: u32) -> &'a [u8] {
    let start = id.checked_sub(1).map_or(0, |before| ends[before as usize]);
    &bytes[start..ends[id as usize]]
}

impl Interner {
    #[inline(always)]
    pub fn id(&mut self, wanted: &[u8]) -> u32 {
        let Some(word) = as_word(wanted) else {
            return self.look_up(wanted);
        };
        let slot = (word.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - CACHE_BITS)) as usize;
        if let Some(&(known, id)) = self.recent.get(slot)
            && known == word
        {
            return id;
        }
        let id = self.look_up(wanted);
        self.recent.resize(1 << CACHE_BITS, (0, 0));
        self.recent[slot] = (word, id);
        id
    }

    fn look_up(&mut self, wanted: &[u8]) -> u32 {
        let Interner {
            bytes,
            ends,
            ids,
            hasher,
            ..
        } = self;
        let hash = hasher.hash_one(wanted);
        if let Some(&id) = ids.find(hash, |&id| name(bytes, ends, id) == wanted) {
            return id;
        }
        let id = ends.len() as u32;
        bytes.extend_from_slice(wanted);
        ends.push(bytes.len());
        ids.insert_unique(hash, id, |&id| hasher.hash_one(name(bytes, ends, id)));
        id
    }

    pub fn name(&self, id: u32) -> &[u8] {
        name(&self.bytes, &self.ends, id)
    }

    pub fn names(&self) -> impl Iterator<Item = &[u8]> {
        (0..self.ends.len() as u32).map(|id| self.name(id))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_short_name_over_three_bytes_keeps_its_own_number() {
        let mut names = vec![Vec::new()];
        for index in 0..10_000 {
            names.extend([0, 1, 255].map(|byte| [&names[index][..], &[byte]].concat()));
        }
        let mut interner = Interner::default();
        for (id, name) in (0..).zip(&names).chain((0..).zip(&names)) {
            assert_eq!([interner.id(name), interner.id(name)], [id; 2]);
            assert_eq!(interner.name(id), name);
        }
    }
}
