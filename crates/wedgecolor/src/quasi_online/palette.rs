//! Choosing among three colors so that the totals stay even.

/// How often each of three colors has been used.
#[derive(Default)]
pub(super) struct Palette([u32; 3]);

impl Palette {
    /// Uses the least used color whose bit is not set in `taken`.
    #[inline]
    pub(super) fn take_except(&mut self, taken: u8) -> u8 {
        // One number orders by (is taken, load, color), so the choice needs no branch.
        let rank = |color: u8| {
            u64::from(taken >> color & 1) << 40
                | u64::from(self.0[color as usize]) << 2
                | u64::from(color)
        };
        let color = (rank(0).min(rank(1)).min(rank(2)) & 3) as u8;
        self.0[color as usize] += 1;
        color
    }
}
