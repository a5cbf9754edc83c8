//! A rule for points in the plane, together with the exact ranges where it needs them.

use std::marker::PhantomData;

use super::bounded::{Bounded, Strategy};
use super::exact::{Ranges, Sizes};
use super::greedy::Greedy;
use super::proved::Proved;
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
    /// For intervals only.
    Runs {
        colors: u32,
    },
}

#[derive(Clone)]
enum Picker<P, R> {
    /// Such a rule knows only upper bounds on sizes, so a stop needs the real ranges.
    Proved(P, Option<Box<R>>),
    Greedy(Greedy, Box<R>),
}

/// Colors points with respect to wedges. `R` keeps the ranges that are real for the family.
#[derive(Clone)]
pub(super) struct Planar<X: Coordinate, Y: Coordinate, R, P = Bounded<X, Y>> {
    picker: Picker<P, R>,
    threshold: usize,
    sizes: Sizes,
    points: PhantomData<fn(X, Y)>,
}

impl<X: Coordinate, Y: Coordinate, R: Ranges<X, Y>> Planar<X, Y, R> {
    /// With a threshold to `stop` at, it refuses any point that would break it.
    pub(super) fn new(recipe: Recipe, stop: Option<usize>, ranges: impl FnOnce() -> R) -> Self {
        let greedy = match recipe {
            Recipe::Bounded(strategy) => return Self::proved(Bounded::new(strategy), stop, ranges),
            Recipe::GreedyWithin { colors } => Greedy::fixed(colors),
            Recipe::GreedyBelow { threshold } => Greedy::growing(threshold),
            Recipe::Runs { .. } => unreachable!("a plan gives this recipe to intervals only"),
        };
        Self::picking(Picker::Greedy(greedy, ranges().into()), stop)
    }
}

impl<X: Coordinate, Y: Coordinate, R: Ranges<X, Y>, P: Proved<X, Y>> Planar<X, Y, R, P> {
    /// Like [`new`](Planar::new), for a rule that is made already.
    pub(super) fn proved(rule: P, stop: Option<usize>, ranges: impl FnOnce() -> R) -> Self {
        Self::picking(Picker::Proved(rule, stop.map(|_| ranges().into())), stop)
    }

    fn picking(picker: Picker<P, R>, stop: Option<usize>) -> Self {
        Self {
            picker,
            threshold: stop.unwrap_or(usize::MAX),
            sizes: Sizes::default(),
            points: PhantomData,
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
            ..
        } = self;
        let allowed = |size: u32| (size as usize) < *threshold;
        match picker {
            Picker::Proved(rule, ranges) => {
                let choice = rule.choose(&x, &y, sizes);
                let (color, size) = (choice.color, choice.size);
                // The size is only an upper bound. A row is refused only if a real range confirms
                // it.
                if let Some(ranges) = ranges.as_mut().filter(|_| !allowed(size)) {
                    ranges.survey(&x, &y, sizes);
                    allowed(sizes.of(color) + 1).then_some(())?;
                }
                accepts(color).then_some(())?;
                if let Some(ranges) = ranges {
                    ranges.add(&x, &y, color);
                }
                rule.commit(x, y, choice);
                Some((color, size))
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
