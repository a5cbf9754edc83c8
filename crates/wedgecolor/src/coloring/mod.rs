//! A coloring, with the guarantee that it meets.

mod load;

use std::collections::BinaryHeap;

pub use load::Load;

use crate::Model;

/// A color, lane or part: a whole number from 0.
pub type Color = u32;

/// The label of a row that has no color, or no lane.
pub const NO_COLOR: Color = Color::MAX;

/// A label for each row, and what is guaranteed about them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Coloring {
    pub(crate) labels: Vec<Color>,
    pub(crate) colored_at: Option<Vec<u32>>,
    pub(crate) threshold: usize,
    pub(crate) model: Model,
    pub(crate) load: Option<Load>,
}

impl Coloring {
    pub(crate) fn new(labels: Vec<Color>, threshold: usize, model: Model) -> Self {
        Self {
            labels,
            colored_at: None,
            threshold,
            model,
            load: None,
        }
    }

    /// The color of each row. Only a semi-online coloring can hold [`NO_COLOR`], for a row that is
    /// still waiting.
    pub fn labels(&self) -> &[Color] {
        &self.labels
    }

    /// The color of each row, without a copy.
    pub fn into_labels(self) -> Vec<Color> {
        self.labels
    }

    /// For a semi-online coloring, the row whose arrival gave each row its color, or [`NO_COLOR`]
    /// for a row that is still waiting.
    pub fn colored_at(&self) -> Option<&[u32]> {
        self.colored_at.as_deref()
    }

    /// A threshold that the coloring is guaranteed to meet under its [`model`](Self::model).
    /// [`check`](crate::check) may find that it meets a lower one.
    pub fn threshold(&self) -> usize {
        self.threshold
    }

    /// The model that the guarantee is for.
    pub fn model(&self) -> Model {
        self.model
    }

    /// The load of a [balanced](crate::Request::with_balance) coloring. [`load`](crate::load)
    /// measures that of any other.
    pub fn load(&self) -> Option<Load> {
        self.load
    }

    /// The same coloring, known to have this greatest depth and greatest load of one color.
    pub(crate) fn with_load(self, depth_and_peak: [usize; 2]) -> Self {
        let load = Some(Load::new(depth_and_peak, self.n_colors()));
        Self { load, ..self }
    }

    /// How many different colors the rows have. Takes O(n).
    pub fn n_colors(&self) -> usize {
        used(&self.counts())
    }

    /// The number of rows of each color, up to the highest color used. Takes O(n).
    pub fn counts(&self) -> Vec<usize> {
        counts(self.labels.iter().copied())
    }
}

/// Counts one more row of `color`.
pub(crate) fn tally(counts: &mut Vec<usize>, color: Color) {
    let color = color as usize;
    if color >= counts.len() {
        counts.resize(color + 1, 0);
    }
    counts[color] += 1;
}

/// How many colors have a row.
pub(crate) fn used(counts: &[usize]) -> usize {
    counts.iter().filter(|&&count| count > 0).count()
}

fn counts(labels: impl Iterator<Item = Color>) -> Vec<usize> {
    let mut counts = Vec::new();
    for label in labels.filter(|&label| label != NO_COLOR) {
        tally(&mut counts, label);
    }
    counts
}

/// Divides color classes until `colors` are in use, as evenly as that allows. A range that had two
/// colors keeps them, so every guarantee stays. Rows for which `stays` holds are left as they are.
pub(crate) fn spread(labels: &mut [Color], colors: u32, stays: impl Fn(usize) -> bool) {
    let moves = |row: usize, label: Color| label != NO_COLOR && !stays(row);
    let movable = labels
        .iter()
        .enumerate()
        .filter(|&(row, &label)| moves(row, label));
    let sizes = counts(movable.map(|(_, &label)| label));
    if used(&sizes) == colors as usize {
        return;
    }
    let mut shares: Vec<Vec<Color>> = (0..sizes.len()).map(|class| vec![class as Color]).collect();

    // Each spare color goes to the class that has the most rows for each of its colors.
    let mut heaviest: BinaryHeap<(usize, usize)> = sizes.iter().copied().zip(0..).collect();
    let spare = (0..colors).filter(|&color| sizes.get(color as usize).is_none_or(|&n| n == 0));
    for color in spare {
        // Once each row can have a color to itself, further colors would stay empty.
        let Some((2.., class)) = heaviest.pop() else {
            break;
        };
        shares[class].push(color);
        heaviest.push((sizes[class].div_ceil(shares[class].len()), class));
    }

    let mut turns: Vec<_> = shares.iter().map(|share| share.iter().cycle()).collect();
    for (row, label) in labels.iter_mut().enumerate() {
        if moves(row, *label) {
            *label = *turns[*label as usize]
                .next()
                .expect("a share is never empty");
        }
    }
}
