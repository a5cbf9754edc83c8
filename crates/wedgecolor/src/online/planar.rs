//! A rule for points in the plane, together with the exact ranges where it needs them.

use super::bounded::{Bounded, Strategy};
use super::exact::{Ranges, Sizes};
use super::greedy::Greedy;
use crate::{Color, Coordinate};

/// How a color is picked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Recipe {
    Bounded(Strategy),
    GreedyWithin {
        colors: u32,
    },
    /// Adds colors as the threshold needs them.
    GreedyBelow {
        threshold: usize,
    },
}

#[derive(Clone)]
enum Picker<X: Coordinate, Y: Coordinate, R> {
    /// A bounded rule that has no threshold to keep, or keeps it by adding colors.
    Bounded(Bounded<X, Y>),
    /// A bounded rule knows only upper bounds on sizes, so a stop needs the real ranges.
    Watched(Bounded<X, Y>, Box<R>),
    Greedy(Greedy, Box<R>),
}

/// Colors points with respect to wedges. `R` keeps the ranges that are real for the family.
#[derive(Clone)]
pub(super) struct Planar<X: Coordinate, Y: Coordinate, R> {
    picker: Picker<X, Y, R>,
    threshold: usize,
    sizes: Sizes,
}

impl<X: Coordinate, Y: Coordinate, R: Ranges<X, Y>> Planar<X, Y, R> {
    /// With a threshold to `stop` at, it refuses any point that would break it.
    pub(super) fn new(recipe: Recipe, stop: Option<usize>, ranges: impl FnOnce() -> R) -> Self {
        let picker = match recipe {
            Recipe::Bounded(strategy) if stop.is_some() => {
                Picker::Watched(Bounded::new(strategy), ranges().into())
            }
            Recipe::Bounded(strategy) => Picker::Bounded(Bounded::new(strategy)),
            Recipe::GreedyWithin { colors } => {
                Picker::Greedy(Greedy::fixed(colors), ranges().into())
            }
            Recipe::GreedyBelow { threshold } => {
                Picker::Greedy(Greedy::growing(threshold), ranges().into())
            }
        };
        Self {
            picker,
            threshold: stop.unwrap_or(usize::MAX),
            sizes: Sizes::default(),
        }
    }

    /// Colors a point, unless that breaks the threshold. Also returns an upper bound on the size of
    /// any one-color range that the point is in.
    #[inline]
    pub(super) fn add(&mut self, x: X, y: Y) -> Option<(Color, u32)> {
        self.add_if(x, y, |_| true)
    }

    /// Like [`add`](Self::add), but changes nothing unless `accepts` holds for the rule's color.
    #[inline]
    pub(super) fn add_if(
        &mut self,
        x: X,
        y: Y,
        accepts: impl FnOnce(Color) -> bool,
    ) -> Option<(Color, u32)> {
        let Self {
            picker,
            threshold,
            sizes,
        } = self;
        let allowed = |size: u32| (size as usize) < *threshold;
        match picker {
            Picker::Bounded(rule) => {
                let choice = rule.choose(&x, &y, sizes);
                accepts(choice.color()).then(|| rule.commit(x, y, choice))
            }
            Picker::Watched(rule, ranges) => {
                let choice = rule.choose(&x, &y, sizes);
                if !allowed(choice.size()) {
                    ranges.survey(&x, &y, sizes);
                    allowed(sizes.of(choice.color()) + 1).then_some(())?;
                }
                accepts(choice.color()).then_some(())?;
                ranges.add(&x, &y, choice.color());
                Some(rule.commit(x, y, choice))
            }
            Picker::Greedy(rule, ranges) => {
                ranges.survey(&x, &y, sizes);
                let color = rule.choose(sizes);
                let size =
                    Some(sizes.of(color) + 1).filter(|&size| allowed(size) && accepts(color))?;
                rule.commit(color);
                ranges.add(&x, &y, color);
                Some((color, size))
            }
        }
    }
}
