//! The choice of the lightest color. Many colors are dealt into classes, and each class is divided
//! in the same way, so neither time nor memory has their number as a factor.

use std::ops::Range;

use super::axis::Axis;
use super::cuts::Cuts;
use super::loads::{Loads, Path, Survey};
use super::tally::Tally;
use super::vector::PerClass;
use crate::Color;

/// The most classes that colors are dealt into at once. Stored online colors depend on it.
const MAX_CLASSES: usize = 32;

/// The colors that a row may take.
#[derive(Clone, Copy)]
pub(crate) enum Offer<'a> {
    /// All but these, which are ascending and distinct.
    Except(&'a [Color]),
    /// Those that are alone at no point of the row, as far as their classes show it.
    Harmless,
    Only(Color),
    /// The color that the row had before it was cleared away.
    Restored(Color),
}

/// The greatest depth and the greatest load of one color so far.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Records {
    pub(super) depth: u32,
    pub(super) peak: u32,
}

/// Some colors in at most [`MAX_CLASSES`] classes, with the rows that they have.
#[derive(Clone)]
pub(crate) struct Classes<A: Axis, const N: usize> {
    axis: A,
    loads: Loads<N>,
    colors: Range<Color>,
    /// Each class has `share` colors, and the first `larger` classes have one more.
    share: u32,
    larger: u32,
    /// The number of rows of each class.
    rows: Vec<u64>,
    /// The division of each class that has rows, if classes have more than one color.
    divisions: Vec<Option<Division<A::Key, N>>>,
}

type Division<K, const N: usize> = Box<Classes<Cuts<K>, N>>;

impl<A: Axis, const N: usize> Classes<A, N> {
    pub(super) fn new(mut axis: A, colors: Range<Color>) -> Self {
        let count = colors.len().min(MAX_CLASSES) as u32;
        Self {
            loads: axis.loads(),
            axis,
            share: colors.len() as u32 / count,
            larger: colors.len() as u32 % count,
            colors,
            rows: vec![0; count as usize],
            divisions: Vec::new(),
        }
    }

    #[inline]
    fn colors_of(&self, class: usize) -> Range<Color> {
        let first = |class: u32| self.colors.start + class * self.share + class.min(self.larger);
        first(class as u32)..first(class as u32 + 1)
    }

    fn class_of(&self, color: Color) -> usize {
        let index = color - self.colors.start;
        // The larger classes come first.
        let class = match index.checked_sub(self.larger * (self.share + 1)) {
            Some(rest) => self.larger + rest / self.share,
            None => index / (self.share + 1),
        };
        class as usize
    }

    pub(super) fn prefetch(&self, row: &[A::Key; 2]) {
        self.axis.prefetch(&self.loads, row);
    }

    /// Gives a row the lightest color on offer, out of `colors` in all. If none is on offer, it
    /// changes nothing.
    pub(super) fn add(
        &mut self,
        row: &[A::Key; 2],
        offer: Offer<'_>,
        colors: u32,
        records: &mut Records,
        survey: &mut Survey<N>,
    ) -> Option<Color> {
        let paths = self.axis.locate(&mut self.loads, row);
        self.loads.survey(&paths, survey);
        let depth = records.depth.max(survey.peak_with_row(PerClass::<N>::ALL));
        // No coloring has a lower peak than the cap, so a color within it costs nothing.
        let (tally, cap) = (&survey.tally, depth.div_ceil(colors));
        let class = match offer {
            Offer::Only(color) | Offer::Restored(color) => Some(self.class_of(color)),
            Offer::Harmless => self.lightest(tally, cap, |class, _| tally.alone.get(class) == 0),
            // A class is open as long as one of its colors is not taken.
            Offer::Except(taken) => self.lightest(tally, cap, |_, own| {
                let below = |bound: Color| taken.partition_point(|&color| color < bound);
                below(own.end) - below(own.start) < own.len()
            }),
        };
        let Some(class) = class else {
            // A class that is alone somewhere can still have a color that is not. One gets a look.
            let class = self.lightest(tally, cap, |_, own| own.len() > 1)?;
            // A copy, since the look may fail and must then change nothing.
            let mut with_row = Records { depth, ..*records };
            let color = self
                .division(class)
                .add(row, offer, colors, &mut with_row, survey)?;
            *records = with_row;
            // The division has used `survey` for its own tree.
            self.loads.survey(&paths, survey);
            self.put(row, &paths, survey, class, offer);
            return Some(color);
        };
        records.depth = depth;
        self.put(row, &paths, survey, class, offer);
        let own = self.colors_of(class);
        if own.len() == 1 {
            records.peak = records.peak.max(survey.peak_with_row(class));
            return Some(own.start);
        }
        // Every color of a harmless class is harmless.
        let offer = match offer {
            Offer::Harmless => Offer::Except(&[]),
            other => other,
        };
        self.division(class)
            .add(row, offer, colors, records, survey)
    }

    /// Puts a row that was just surveyed into a class.
    #[inline]
    fn put(
        &mut self,
        row: &[A::Key; 2],
        paths: &[Path; 2],
        survey: &Survey<N>,
        class: usize,
        offer: Offer<'_>,
    ) {
        self.axis.insert(&self.loads, paths, row);
        self.loads.add(paths, survey, class);
        // A restored row was counted when it first came.
        self.rows[class] += u64::from(!matches!(offer, Offer::Restored(_)));
    }

    fn division(&mut self, class: usize) -> &mut Division<A::Key, N> {
        let own = self.colors_of(class);
        self.divisions.resize_with(self.rows.len(), || None);
        self.divisions[class].get_or_insert_with(|| Classes::new(Cuts::new(), own).into())
    }

    /// The open class that passes `cap` rows for each of its colors by least, then has the least
    /// weight, then the fewest rows, then comes first. Weight and rows count for each color.
    #[inline]
    fn lightest(
        &self,
        tally: &Tally<N>,
        cap: u32,
        is_open: impl Fn(usize, Range<Color>) -> bool,
    ) -> Option<usize> {
        let mut best = None;
        for (class, &rows) in self.rows.iter().enumerate() {
            let own = self.colors_of(class);
            // There are two sizes of class, so multiplying by the other one divides by this one.
            let other_size = u128::from(2 * self.share + 1) - own.len() as u128;
            let rank = (
                (i64::from(tally.peak.get(class)) + 1 - i64::from(cap) * own.len() as i64).max(0),
                tally.weight.get(class) as u128 * other_size,
                u128::from(rows) * other_size,
                class,
            );
            if best.is_none_or(|best| rank < best) && is_open(class, own) {
                best = Some(rank);
            }
        }
        best.map(|(.., class)| class)
    }

    /// Clears away the rows of every class that holds `color`, and keeps their number.
    pub(super) fn clear(&mut self, color: Color) {
        // One tree serves many colors, and is emptied only for the first of them.
        if !self.loads.leaf(0).is_empty() {
            self.loads = self.axis.loads();
        }
        let class = self.class_of(color);
        if let Some(Some(division)) = self.divisions.get_mut(class) {
            division.clear(color);
        }
    }
}
