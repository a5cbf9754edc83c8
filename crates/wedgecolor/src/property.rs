//! What a coloring must achieve in each range.

use std::fmt;

/// What every range must hold. Each of the others implies [`TwoColors`](Self::TwoColors) on rows
/// that all have a color.
///
/// ```
/// use wedgecolor::{Check, Interval, Property, Request, check, color};
///
/// // Racks that survive two failures: wherever three jobs run, they are on three racks.
/// let jobs = [Interval::new(0, 9)?, Interval::new(1, 8)?, Interval::new(2, 7)?, Interval::new(3, 6)?];
/// let racks = color(&jobs, &Request::new().with_property(Property::Distinct(3)))?;
/// let holds = |property| check(&jobs, racks.labels(), &Check::new().with_property(property));
/// assert!(holds(Property::Distinct(3))?.proper);
/// assert!(!holds(Property::AllDistinct)?.proper);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Property {
    /// A range that reaches the threshold holds two colors.
    #[default]
    TwoColors,
    /// A range that reaches the threshold holds this many colors J, or as many as it has rows. J is
    /// from 2 to [`MAX_COLORS`](crate::MAX_COLORS).
    ///
    /// [`color`](crate::color) keeps threshold 2, so the loss of J − 1 colors leaves a row wherever
    /// there were J. It takes at most 4J − 4 colors for quasi-online intervals and for bottomless
    /// rectangles, and J for intervals offline or under [`Rule::Sorted`](crate::Rule::Sorted).
    Distinct(u32),
    /// No two rows of a range that reaches the threshold share a color. Rows without a color clash
    /// with none. It is for [`check`](crate::check); [`lanes`](crate::lanes) gives such colors.
    AllDistinct,
    /// Every range that is not empty has a color that occurs exactly once in it. It takes no
    /// threshold.
    ///
    /// [`color`](crate::color) takes O(log n) colors for every family under the batch models, and
    /// at most 3 for offline intervals.
    ConflictFree,
}

/// What a range that falls short is without, such as "3 distinct colors".
impl fmt::Display for Property {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TwoColors => f.write_str("two colors"),
            Self::Distinct(colors) => write!(f, "{colors} distinct colors"),
            Self::AllDistinct => f.write_str("all-different colors"),
            Self::ConflictFree => f.write_str("a unique color"),
        }
    }
}
