//! The ways in which a file may be compressed.

use std::path::Path;

/// The empty block with which a whole BGZF file ends.
pub const LAST_BLOCK: &[u8; 28] =
    b"\x1f\x8b\x08\x04\0\0\0\0\0\xff\x06\0BC\x02\0\x1b\0\x03\0\0\0\0\0\0\0\0\0";

/// The compression of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Packing {
    Plain,
    Gzip,
    /// gzip in blocks, which can be indexed, and unpacked side by side.
    Bgzf,
}

impl Packing {
    /// The packing of a file that starts with these bytes.
    pub fn of_start(start: &[u8]) -> Packing {
        if start.starts_with(&LAST_BLOCK[..4]) && start.get(10..16) == Some(&LAST_BLOCK[10..16]) {
            Packing::Bgzf
        } else if start.starts_with(&LAST_BLOCK[..2]) {
            Packing::Gzip
        } else {
            Packing::Plain
        }
    }

    /// The one that a file's name asks for.
    pub fn of_name(path: &Path) -> Packing {
        let name = path.to_string_lossy().to_lowercase();
        // No index reads these, and browsers stop after the first block.
        let is_unindexed = |stem: &str| {
            [
                ".csv", ".jsonl", ".ndjson", ".json", ".svg", ".html", ".htm",
            ]
            .iter()
            .any(|end| stem.ends_with(end))
        };
        match name.rsplit_once('.') {
            Some((stem, "gz")) if is_unindexed(stem) => Packing::Gzip,
            Some((_, "gz" | "bgz")) => Packing::Bgzf,
            _ => Packing::Plain,
        }
    }
}
