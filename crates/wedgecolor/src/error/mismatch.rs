//! Refusals of options, as values that each front end can word in its own terms.

#[cfg(doc)]
use crate::{Error, Property};
use crate::{Family, Model};

/// Options that do not go together: the typed form of an [`Error::Unsupported`].
///
/// ```
/// use wedgecolor::{Error, Family, Mismatch, Request, Rule};
///
/// let refused = Request::new().with_rule(Rule::Greedy).plan(Family::Intervals);
/// assert!(matches!(refused, Err(Error::Unsupported { mismatch: Some(Mismatch::RuleInBatch), .. })));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mismatch {
    /// This family has the offline model only, and this other model was asked for.
    OfflineOnly(Family, Model),
    /// A rule was given under a model that sees all rows in advance.
    RuleInBatch,
    /// [`Rule::Grow`](crate::Rule::Grow) was given colors or a threshold.
    GrowWithNumbers,
    /// [`Rule::Sorted`](crate::Rule::Sorted) was given rows that are not intervals.
    SortedShape,
    /// The load was to be measured or balanced, and the rows are not intervals.
    LoadShape,
    /// A stream was to be balanced over a number of colors that is not fixed.
    BalanceWithoutColors,
    /// [`Property::ConflictFree`] was given a threshold, or was to be balanced.
    ConflictFreeOptions,
    /// [`Property::Distinct`] was to be balanced on a stream.
    BalanceDistinctStream,
}

impl Mismatch {
    /// The library's own words for it.
    pub(super) fn reason(self) -> &'static str {
        use Mismatch::*;
        match self {
            OfflineOnly(..) => "bottomless rectangles and octants have the offline model only",
            RuleInBatch => "a rule goes with the online and semi-online models only",
            GrowWithNumbers => "the rule grow takes neither a number of colors nor a threshold",
            LoadShape => "the load is measured and balanced for intervals only",
            BalanceWithoutColors => {
                "to balance a stream, give the number of colors and a rule other than grow, \
                 or the rule for sorted starts"
            }
            ConflictFreeOptions => {
                "a conflict-free coloring takes no threshold and is not balanced"
            }
            BalanceDistinctStream => {
                "more than 2 distinct colors are balanced under the quasi-online and offline models only"
            }
            SortedShape => "the rule for sorted starts is for intervals only",
        }
    }
}
