//! The temporary files that exist just now, for a program that has to end without unwinding.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// A file's entry in the list. It is struck off when this is dropped.
pub(super) struct Unfinished(PathBuf);

impl Unfinished {
    /// Creates a new file, and lists it.
    pub(super) fn create(path: &Path) -> io::Result<(File, Self)> {
        // All memory is taken first, so that it cannot run out between the two steps.
        let (entry, own) = (path.to_owned(), path.to_owned());
        list().reserve(1);
        let file = File::create_new(path)?;
        list().push(entry);
        Ok((file, Self(own)))
    }
}

impl Drop for Unfinished {
    fn drop(&mut self) {
        list().retain(|path| *path != self.0);
    }
}

fn list() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes the temporary file of every [`Output`](crate::Output) that has not been finished.
///
/// It never waits, and takes no memory unless a path has hundreds of bytes.
pub fn remove_unfinished() {
    if let Ok(paths) = UNFINISHED.try_lock() {
        for path in paths.iter() {
            fs::remove_file(path).ok();
        }
    }
}
