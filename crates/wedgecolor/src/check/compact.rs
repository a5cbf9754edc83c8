//! Renumbering labels, so that an array with a place for each row has one for each color.

use std::borrow::Cow;

use crate::order::dense_ranks;
use crate::{Color, NO_COLOR};

/// The same coloring with no label above the number of rows, and the number of colors in it.
pub(crate) fn compact(labels: &[Color]) -> (Cow<'_, [Color]>, usize) {
    let colored = || labels.iter().copied().filter(|&label| label != NO_COLOR);
    let bound = colored().max().map_or(0, |max| max as usize + 1);
    if bound <= labels.len() {
        let mut is_used = vec![false; bound];
        for label in colored() {
            is_used[label as usize] = true;
        }
        return (
            Cow::Borrowed(labels),
            is_used.into_iter().filter(|&used| used).count(),
        );
    }
    // `NO_COLOR` ranks last, and so leaves no hole among the others.
    let ranks = dense_ranks(labels.len(), |row| labels[row])
        .into_iter()
        .zip(labels);
    let ranks: Vec<Color> = ranks
        .map(|(rank, &label)| if label == NO_COLOR { label } else { rank })
        .collect();
    let colors = compact(&ranks).1;
    (Cow::Owned(ranks), colors)
}
