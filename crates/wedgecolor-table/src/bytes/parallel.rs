//! Reading one file on all cores.
//!
//! Mapping it would be faster still, but then a change to the file would change rows that have been read.

use std::fs::File;
use std::io;

/// Fills `buffer` with the bytes from `offset` on. The file's own position stays.
#[cfg(unix)]
pub fn read_at(file: &File, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
    use std::os::unix::fs::FileExt;

    use rayon::prelude::*;

    use crate::message::observer;

    const STRETCH: usize = 4 << 20;
    let stretches = buffer.par_chunks_mut(STRETCH).enumerate();
    stretches.try_for_each(|(index, stretch)| {
        file.read_exact_at(stretch, offset + (index * STRETCH) as u64)?;
        observer().advance(stretch.len());
        Ok(())
    })
}

#[cfg(not(unix))]
pub fn read_at(_: &File, _: u64, _: &mut [u8]) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}
