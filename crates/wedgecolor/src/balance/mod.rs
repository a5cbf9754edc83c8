//! Keeping the loads of the colors close to each other, at every point and after every row.
//!
//! Each row takes the lightest of the colors that the guarantee leaves it. The *weight* of a color
//! is its load, summed over the cells between endpoints that the row covers. Colors that stay
//! within the least possible peak go first. The guarantee is the caller's; evenness is measured, not
//! proved. Online colors are stored by users, so the choice depends on the rows alone, never on the
//! shape of a tree.

mod axis;
mod classes;
mod cuts;
mod loads;
mod places;
mod posts;
mod recolor;
mod tally;
#[cfg(test)]
mod tests;
mod vector;

use axis::Axis;
pub(crate) use classes::Offer;
use classes::{Classes, Records};
pub(crate) use cuts::Cuts;
use loads::Survey;
pub(crate) use recolor::{quasi_online, recolor};

use crate::Color;

/// The narrowest tallies that hold the colors, since a row's time grows with their width.
#[derive(Clone)]
enum Width<A: Axis> {
    Three(Classes<A, 1>, Box<Survey<1>>),
    Eleven(Classes<A, 3>, Box<Survey<3>>),
    Many(Classes<A, 9>, Box<Survey<9>>),
}

macro_rules! on_classes {
    ($width:expr, $classes:ident, $survey:pat => $body:expr) => {
        match $width {
            Width::Three($classes, $survey) => $body,
            Width::Eleven($classes, $survey) => $body,
            Width::Many($classes, $survey) => $body,
        }
    };
}

/// Colors intervals one by one, in O(log n log `colors`) amortized for each.
#[derive(Clone)]
pub(crate) struct Balancer<A: Axis> {
    width: Width<A>,
    colors: u32,
    records: Records,
}

impl<A: Axis> Balancer<A> {
    /// `depth` is the greatest depth that the rows are known to reach, or 0.
    pub(crate) fn new(axis: A, colors: u32, depth: u32) -> Self {
        let width = match colors {
            ..=3 => Width::Three(Classes::new(axis, 0..colors), Survey::NONE.into()),
            4..=11 => Width::Eleven(Classes::new(axis, 0..colors), Survey::NONE.into()),
            _ => Width::Many(Classes::new(axis, 0..colors), Survey::NONE.into()),
        };
        let records = Records { depth, peak: 0 };
        Self {
            width,
            colors,
            records,
        }
    }

    /// Gives a row that covers something the lightest color on offer. If there is none, it changes
    /// nothing.
    pub(crate) fn add(&mut self, row: &[A::Key; 2], offer: Offer<'_>) -> Option<Color> {
        on_classes!(&mut self.width, classes, survey => classes.add(row, offer, self.colors, &mut self.records, survey))
    }

    /// Clears away all rows of `color`, and maybe others. The records stay.
    pub(crate) fn clear(&mut self, color: Color) {
        on_classes!(&mut self.width, classes, _ => classes.clear(color));
    }

    /// The greatest depth, and the greatest load of one color.
    pub(crate) fn depth_and_peak(&self) -> [usize; 2] {
        [self.records.depth as usize, self.records.peak as usize]
    }

    fn prefetch(&self, row: &[A::Key; 2]) {
        on_classes!(&self.width, classes, _ => classes.prefetch(row));
    }
}
