//! An active interval, by the places of its endpoints.

#[derive(Clone, Copy)]
pub(super) struct Active {
    pub(super) start: u32,
    pub(super) end: u32,
}

impl Active {
    /// Whether it meets an interval that starts later.
    #[inline]
    pub(super) fn reaches(self, later: Self) -> bool {
        self.end > later.start
    }
}
