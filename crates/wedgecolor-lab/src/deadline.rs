//! When a search has to end.

use std::time::{Duration, Instant};

/// A time limit and an interrupt, either of which may be absent.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Deadline {
    at: Option<Instant>,
    interrupt: Option<fn() -> bool>,
}

impl Deadline {
    /// Starts the clock.
    pub(crate) fn after(limit: Option<Duration>, interrupt: Option<fn() -> bool>) -> Self {
        let at = limit.and_then(|limit| Instant::now().checked_add(limit));
        Self { at, interrupt }
    }

    pub(crate) fn has_passed(&self) -> bool {
        self.at.is_some_and(|at| Instant::now() >= at)
            || self.interrupt.is_some_and(|interrupt| interrupt())
    }
}
