//! Conflict-free colorings: every range that is not empty has a color that occurs once in it.
//!
//! The method is that of Even, Lotker, Ron and Smorodinsky, as surveyed in arXiv:1005.3616.

use super::distinct::{graph, most_colors};
use super::limit::colors_in;
use crate::collections::{Lists, collected, zeroed};
use crate::order::{Endpoints, along, dots, places};
use crate::quasi_online::{PLANAR, wedge_graph};
use crate::shapes::{covers_nothing, gathered};
use crate::sparse::independent;
use crate::{Color, Error, Model, Rows, lanes, thin};

/// Gives the next color to many rows of which no two are alone together in a range, removes them,
/// and repeats. The highest color in any range is then unique.
pub(super) fn peel<R: Rows + ?Sized>(rows: &R, model: Model) -> Vec<Color> {
    let family = rows.family();
    let has_time = family.default_model() == Model::Offline;
    // The last coordinate serves as the time, so the rows are put in its order.
    let mut rest = match has_time {
        true => along(rows, family.columns().len() - 1),
        false => collected(0..rows.count() as u32),
    };
    let is_whole = model == Model::Offline && !has_time;
    let (mut labels, mut color) = (zeroed(rows.count()), 0);
    while !rest.is_empty() {
        let mut is_picked = apart(
            &gathered(rows, rest.iter().map(|&row| row as usize)),
            is_whole,
        )
        .into_iter();
        rest.retain(|&row| {
            // A row that stays gets a higher color in a later round.
            labels[row as usize] = color;
            is_picked.next() == Some(false)
        });
        color += 1;
    }
    labels
}

/// Marks at least a sixth of the rows, such that no range at any prefix has two or more rows that are
/// all marked. They are independent in the graph that a kernel for threshold 2 would color.
/// If only the whole set matters, it marks half of the points.
fn apart<R: Rows + ?Sized>(rows: &R, is_whole: bool) -> Vec<bool> {
    let family = rows.family();
    if family.has_ends() {
        let graph = graph(rows, &Endpoints::of(rows), 2).expect("pairs are within the limit");
        return independent(&graph, most_colors(2) as usize);
    }
    let dots = match family.dual().has_ends() {
        // On the falling diagonal, wedges select the stretches of a line.
        true => collected(
            places(rows, 0)
                .into_iter()
                .map(|x| [x, rows.count() as u32 - 1 - x]),
        ),
        false => dots(rows),
    };
    let mut arrivals = dots.clone();
    if is_whole {
        // Any order will do then, and from left to right the graph is a tree.
        arrivals.sort_unstable();
    }
    let graph = Lists::of_edges(dots.len(), wedge_graph(&arrivals).as_flattened());
    let by_x = independent(&graph, PLANAR);
    collected(dots.iter().map(|&[x, _]| by_x[x as usize]))
}

/// For the whole set of intervals. The fewest rows that cover everything are at most two deep, so
/// they fit in two lanes, and all other rows share one more color.
pub(super) fn cover<R: Rows + ?Sized>(rows: &R) -> Result<Vec<Color>, Error> {
    let is_kept = thin(rows, 1)?;
    let kept: Vec<usize> = (0..rows.count()).filter(|&row| is_kept[row]).collect();
    let lanes = lanes(&gathered(rows, kept.iter().copied()))?;
    let other = colors_in(&lanes);
    let mut labels =
        collected((0..rows.count()).map(|row| if covers_nothing(rows, row) { 0 } else { other }));
    for (row, lane) in kept.into_iter().zip(lanes) {
        labels[row] = lane;
    }
    Ok(labels)
}
