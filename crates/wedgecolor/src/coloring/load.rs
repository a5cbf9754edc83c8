//! How evenly a coloring of intervals spreads its rows.

/// How many rows one color has at one point, at worst, beside how many it must have.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub struct Load {
    /// The most rows at one point, those without a color included.
    pub depth: usize,
    /// The most rows of one color at one point.
    pub peak: usize,
    /// The most by which a group's peak exceeds its depth divided by the number of colors in all
    /// groups, rounded up. At 0, no coloring with that many colors has a lower peak.
    pub excess: usize,
}

impl Load {
    pub(crate) fn new([depth, peak]: [usize; 2], colors: usize) -> Self {
        let excess = peak.saturating_sub(depth.div_ceil(colors.max(1)));
        Self {
            depth,
            peak,
            excess,
        }
    }

    /// The load of several groups, from that of each and the number of `colors` that they have
    /// together. It is for streams that are colored apart; [`Groups`](crate::Groups) does it itself.
    pub fn of_groups(groups: impl IntoIterator<Item = Self>, colors: usize) -> Self {
        let mut all = Self::default();
        for Self { depth, peak, .. } in groups {
            all = all.max(Self::new([depth, peak], colors));
        }
        all
    }

    fn max(self, other: Self) -> Self {
        Self {
            depth: self.depth.max(other.depth),
            peak: self.peak.max(other.peak),
            excess: self.excess.max(other.excess),
        }
    }
}
