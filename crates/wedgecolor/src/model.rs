//! What a colorer may know, and how an online one decides.

use crate::names::named;

/// What a colorer knows when it colors a row, and when the threshold must hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Model {
    /// Each row is colored for good as it arrives. The threshold holds for every prefix.
    Online,
    /// Like `Online`, but a row may wait for its color.
    SemiOnline,
    /// All rows are known in advance. The threshold holds for every prefix.
    QuasiOnline,
    /// The threshold holds for the whole set only.
    Offline,
}

named!(Model, {
    Online => "online",
    SemiOnline => "semi-online",
    QuasiOnline => "quasi-online",
    Offline => "offline",
});

impl Model {
    /// Whether the colorer sees all rows before it colors any.
    pub(crate) const fn is_batch(self) -> bool {
        matches!(self, Self::QuasiOnline | Self::Offline)
    }
}

/// How an online colorer picks a color.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// The paper's rules, whose bounds are listed in [`online`](crate::online).
    #[default]
    Bounded,
    /// The color that makes the largest one-color range around the row smallest, and on a tie the
    /// least used. It tends to need fewer colors; no bound is proved.
    Greedy,
    /// Colors and threshold grow together, each as O(√log n). It takes neither as a parameter.
    Grow,
    /// For intervals whose starts never fall. With `c` colors, a point in `d` intervals has
    /// min(`d`, `c`) colors, and memory does not grow with the stream.
    Sorted,
    /// For intervals, with 3 colors unless more or fewer are asked for. They keep threshold k on
    /// about 1.5^k rows, where `Bounded` keeps it on k² - 1: see
    /// [`RuleBounds`](crate::bounds::RuleBounds).
    Runs,
}

named!(Rule, {
    Bounded => "bounded",
    Greedy => "greedy",
    Grow => "grow",
    Sorted => "sorted",
    Runs => "runs",
});
