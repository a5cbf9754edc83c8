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
}

fn name<'a>(bytes: &'a [u8], ends: &[usize], id: u32) -> &'a [u8] {
    let start = id.checked_sub(1).map_or(0, |before| ends[before as usize]);
    &bytes[start..ends[id as usize]]
}

impl Interner {
    #[inline]
    pub fn id(&mut self, wanted: &[u8]) -> u32 {
        let Interner {
            bytes,
            ends,
            ids,
            hasher,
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
