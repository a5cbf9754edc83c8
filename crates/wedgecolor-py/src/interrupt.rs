//! Carries an exception, from Ctrl-C or from a player, across a search that knows no Python.

use std::cell::Cell;
use std::time::{Duration, Instant};

use pyo3::prelude::*;

/// Looking for signals takes the GIL, so it is done only this often.
const BETWEEN_LOOKS: Duration = Duration::from_millis(50);

thread_local! {
    static PENDING: Cell<Option<PyErr>> = const { Cell::new(None) };
    static LAST_LOOK: Cell<Instant> = Cell::new(Instant::now());
}

/// Keeps an exception for [`propagate`].
pub fn raise(exception: PyErr) {
    PENDING.set(Some(exception));
}

/// Whether this thread's search should end. It runs Python's signal handlers now and then.
pub fn is_raised() -> bool {
    let mut pending = PENDING.take();
    if pending.is_none() && LAST_LOOK.get().elapsed() >= BETWEEN_LOOKS {
        pending = Python::attach(|py| py.check_signals()).err();
        LAST_LOOK.set(Instant::now());
    }
    let is_raised = pending.is_some();
    PENDING.set(pending);
    is_raised
}

/// Fails with the exception that ended the search, if one did. Call it after every search.
pub fn propagate() -> PyResult<()> {
    PENDING.take().map_or(Ok(()), Err)
}
