//! What every kernel of the checker returns.

/// A range that falls short, as a kernel finds it. A size of 0 means that there is none.
#[derive(Clone, Copy, Default)]
pub(super) struct Largest {
    pub(super) size: u32,
    /// Its rows are those that arrive before this time.
    pub(super) until: u32,
    /// Where it is, in the kernel's ranks.
    pub(super) at: [u32; 2],
}

impl Largest {
    /// Keeps the first of the largest ranges that it is offered.
    #[inline]
    pub(super) fn offer(&mut self, size: u32, until: u32, at: [u32; 2]) {
        if size > self.size {
            *self = Self { size, until, at };
        }
    }
}
