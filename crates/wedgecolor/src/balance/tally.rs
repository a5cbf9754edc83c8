//! What is known about the loads on a stretch of cells.

use super::vector::{PerClass, Sums};

/// Far below any load, and still safe to add a load to.
const NO_PEAK: i32 = -(1 << 30) - (1 << 28);

/// The loads on some cells. Those of different cells add up, and so do changes to them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tally<const N: usize> {
    pub(super) cells: i64,
    /// The load of each class, summed over the cells.
    pub(super) weight: Sums<N>,
    /// The greatest load of each class, and last the greatest depth.
    pub(super) peak: PerClass<N>,
    /// How many cells have rows of that class alone, and last how many have no rows.
    pub(super) alone: PerClass<N>,
}

/// One row of a class, in the forms that change a tally fastest.
pub(super) struct Coat<const N: usize> {
    pub(super) class: usize,
    /// 1 for its class and for all together.
    pub(super) loads: PerClass<N>,
    /// -1 in the same places.
    loaded: Sums<N>,
    /// -1 for its class.
    own: PerClass<N>,
}

impl<const N: usize> Coat<N> {
    #[inline]
    pub(super) fn new(class: usize, loads: PerClass<N>, own: PerClass<N>) -> Self {
        Self {
            class,
            loads,
            loaded: loads.times(-1),
            own: PerClass::ZERO - own,
        }
    }
}

impl<const N: usize> Tally<N> {
    /// No cells, or no change.
    pub(super) const NONE: Self = Self {
        cells: 0,
        weight: Sums::ZERO,
        peak: PerClass::each(NO_PEAK),
        alone: PerClass::ZERO,
    };

    #[inline(always)]
    pub(super) fn join(&mut self, other: &Self) {
        self.cells += other.cells;
        self.weight += other.weight;
        self.peak = self.peak.max(other.peak);
        self.alone += other.alone;
    }

    /// Puts the rows counted in `base` under every cell.
    #[inline(always)]
    pub(super) fn raise(&mut self, base: PerClass<N>) {
        self.weight += base.times(self.cells);
        self.peak += base;
    }

    /// Puts one row under every cell: [`raise`](Self::raise) without multiplying.
    #[inline(always)]
    pub(super) fn raise_by(&mut self, coat: &Coat<N>) {
        self.weight += coat.loaded.select(self.cells);
        self.peak += coat.loads;
    }

    /// Takes in the change that a row makes to the `covered` cells.
    #[inline(always)]
    pub(super) fn join_coated(&mut self, covered: &Self, coat: &Coat<N>) {
        self.weight += coat.loaded.select(covered.cells);
        self.peak = self.peak.max(covered.peak + coat.loads);
        self.alone += covered.retinted(coat) - covered.alone;
    }

    /// What a row makes of [`alone`](Self::alone): empty cells get its class, and those of another
    /// class are mixed for good.
    #[inline(always)]
    pub(super) fn retinted(&self, coat: &Coat<N>) -> PerClass<N> {
        // The empty cells are added to every class, and the mask keeps only the row's own.
        (self.alone + PerClass::each(self.alone.get(PerClass::<N>::ALL))) & coat.own
    }

    /// Whether a row over these cells would change any tint.
    #[inline(always)]
    pub(super) fn is_retinted_by(&self, coat: &Coat<N>) -> bool {
        self.alone & coat.own != self.alone
    }
}
