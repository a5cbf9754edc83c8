//! The measure of progress behind Theorem 2.

use std::collections::{BTreeMap, BTreeSet};

use wedgecolor::{Check, Color, Model, NO_COLOR, Rows, check};

use crate::Error;
use crate::select::select;

/// For each color, the most rows in a range that holds only that color.
///
/// With c colors, a [size](Self::size) above c(k - 1) means a one-colored range of k rows.
///
/// ```
/// use wedgecolor::Interval;
/// use wedgecolor_lab::ColorVector;
///
/// let rows = [Interval::new(0, 4)?, Interval::new(1, 6)?, Interval::new(5, 9)?];
/// let vector = ColorVector::of(&rows, &[0, 0, 2])?;
/// assert_eq!([vector.get(0), vector.get(1), vector.get(2)], [2, 0, 1]);
/// assert_eq!(vector.size(), 3);
/// # Ok::<(), wedgecolor_lab::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct ColorVector(BTreeMap<Color, usize>);

impl ColorVector {
    /// The vector of a whole set of colored rows, of any family. It takes one run of the checker
    /// for each color. A row with [`NO_COLOR`] spoils a range, as one of another color does.
    ///
    /// # Errors
    ///
    /// Those of [`check`].
    pub fn of<R: Rows + ?Sized>(rows: &R, labels: &[Color]) -> Result<Self, Error> {
        let offline = Check::new().with_model(Model::Offline);
        // This run is for its errors alone, which must name the rows as they were given.
        let _ = check(rows, labels, &offline)?;
        let mut vector = Self::default();
        for &color in labels
            .iter()
            .filter(|&&color| color != NO_COLOR)
            .collect::<BTreeSet<_>>()
        {
            // Each row of another color becomes two rows that differ, and so spoils its ranges.
            let others = (0..labels.len())
                .filter(|&row| labels[row] != color)
                .map(|row| (row, 1));
            let (order, marks): (Vec<usize>, Vec<Color>) =
                (0..labels.len()).map(|row| (row, 0)).chain(others).unzip();
            let doubled = select(rows, order.iter().copied())?;
            vector.raise(
                color,
                check(&doubled, &marks, &offline)?.largest_monochromatic,
            );
        }
        Ok(vector)
    }

    /// The entry of one color.
    pub fn get(&self, color: Color) -> usize {
        self.0.get(&color).copied().unwrap_or(0)
    }

    /// The sum of the entries.
    pub fn size(&self) -> usize {
        self.0.values().sum()
    }

    /// The colors whose entry is not 0, ascending, with their entries.
    pub fn iter(&self) -> impl Iterator<Item = (Color, usize)> {
        self.0.iter().map(|(&color, &rows)| (color, rows))
    }

    /// Takes note of a range of so many rows of this color.
    pub(super) fn raise(&mut self, color: Color, rows: usize) {
        if rows > self.get(color) {
            self.0.insert(color, rows);
        }
    }
}
