//! Progress and warnings. As with a logger, a process has one observer, which its front end sets.

use std::sync::OnceLock;

use super::Message;

/// What hears of the work as it goes on.
pub trait Observer: Sync {
    /// A stage begins, over so many bytes if that is known.
    fn stage(&self, _name: &'static str, _bytes: Option<u64>) {}
    /// So many more bytes of the stage are done.
    fn advance(&self, _bytes: usize) {}
    /// Output is about to appear on the terminal.
    fn leave_terminal(&self) {}
    /// The file may not mean what it is taken to mean.
    fn warn(&self, _warning: Message) {}
}

struct Nobody;

impl Observer for Nobody {}

static OBSERVER: OnceLock<&'static dyn Observer> = OnceLock::new();

/// Sets the observer. Only the first call counts.
pub fn observe(observer: &'static dyn Observer) {
    OBSERVER.get_or_init(|| observer);
}

pub fn observer() -> &'static dyn Observer {
    OBSERVER.get().copied().unwrap_or(&Nobody)
}
