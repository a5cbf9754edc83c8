//! The table of guarantees, with the kernel that meets each.

use crate::quasi_online::{OnIntervals, OnLine, OnWedges};
use crate::{Family, Guarantee, Model, offline, online, quasi_online, strong};

/// An algorithm, with all its parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kernel {
    Online(online::Kernel),
    /// Points on a line that may wait for one of 2 colors.
    Waiting,
    QuasiOnline(quasi_online::Kernel),
    Offline(offline::Kernel),
    /// A quasi-online kernel that has this threshold, evened out over the colors.
    Balanced {
        kernel: OnIntervals,
        threshold: usize,
        colors: u32,
    },
    Strong(strong::Kernel),
    Split {
        parts: u32,
    },
}

impl Family {
    /// What can be guaranteed under `model` for any number of rows, lowest threshold first. It is
    /// empty where colors or threshold must grow with the rows, or the model does not apply.
    ///
    /// ```
    /// use wedgecolor::{Family, Model};
    ///
    /// let best = Family::Intervals.guarantees(Model::QuasiOnline)[0];
    /// assert_eq!((best.colors, best.threshold), (3, 2));
    /// assert!(Family::Intervals.guarantees(Model::Online).is_empty());
    /// ```
    pub const fn guarantees(self, model: Model) -> &'static [Guarantee] {
        table(self, model).0
    }
}

/// The guarantees for a family under a model, and their kernels in the same order.
pub(super) const fn table(
    family: Family,
    model: Model,
) -> (&'static [Guarantee], &'static [Kernel]) {
    use Family::*;
    use offline::Kernel::{AlongStaircase, Alternate, ByStart, LastAsTime};
    use quasi_online::Kernel as Quasi;

    const NEIGHBORS: Kernel = Kernel::Online(online::Kernel::Neighbors { colors: 3 });
    macro_rules! entries {
        ($($colors:literal / $threshold:literal by $kernel:expr),* $(,)?) => {
            (&[$(Guarantee { colors: $colors, threshold: $threshold }),*], &[$($kernel),*])
        };
    }
    // A quasi-online kernel also serves the family that has the time as one more coordinate.
    macro_rules! with_time {
        ($($colors:literal / $threshold:literal by $kernel:expr),* $(,)?) => {
            match model {
                Model::Offline => entries![$($colors / $threshold by Kernel::Offline(LastAsTime($kernel))),*],
                _ => entries![$($colors / $threshold by Kernel::QuasiOnline($kernel)),*],
            }
        };
    }
    match (family, model) {
        (Intervals, Model::QuasiOnline) | (Bottomless, Model::Offline) => with_time![
            3 / 2 by Quasi::Intervals(OnIntervals::ThreeColors),
            2 / 3 by Quasi::Intervals(OnIntervals::TwoColors),
        ],
        (LinePoints, Model::QuasiOnline) | (BottomlessPoints, Model::Offline) => with_time![
            3 / 2 by Quasi::Line(OnLine::ThreeColors),
            2 / 4 by Quasi::Line(OnLine::TwoColors),
        ],
        (Wedges | WedgePoints, Model::QuasiOnline) | (Octants | OctantPoints, Model::Offline) => {
            with_time![
                6 / 2 by Quasi::Wedges(OnWedges::SixColors),
                3 / 6 by Quasi::Wedges(OnWedges::ThreeColors),
                2 / 9 by Quasi::Wedges(OnWedges::TwoColors),
            ]
        }
        (LinePoints, Model::Online) => entries![3 / 2 by NEIGHBORS],
        (LinePoints, Model::SemiOnline) => entries![3 / 2 by NEIGHBORS, 2 / 4 by Kernel::Waiting],
        (Intervals, Model::Offline) => entries![2 / 2 by Kernel::Offline(ByStart)],
        (LinePoints, Model::Offline) => entries![2 / 2 by Kernel::Offline(Alternate)],
        (Wedges | WedgePoints, Model::Offline) => {
            entries![2 / 2 by Kernel::Offline(AlongStaircase)]
        }
        _ => entries![],
    }
}
