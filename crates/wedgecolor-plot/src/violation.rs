//! Finding a panel's largest violation, and where to draw it.

use wedgecolor::{Check, Color, Columns, Ends, NO_COLOR, Place, Rows, Witness};

use crate::arrivals::Arrivals;
use crate::{Error, Plot, Value};

/// A range that falls short of what is checked.
#[derive(Debug)]
pub(crate) struct Violation {
    /// The rows in the range, or the two of them that clash; ascending.
    pub rows: Vec<usize>,
    /// The color of all of them, or [`NO_COLOR`] if they differ or any has none.
    pub color: Color,
    /// The row whose arrival brings the violation about, and the panel's step then.
    pub after_row: usize,
    pub step: usize,
    /// A box, as its extent along each axis. If the rows are points, the smallest box around them.
    /// Otherwise every point inside it is covered by just these rows.
    pub extents: Vec<(Value, Value)>,
    /// Whether the box touches the window.
    pub visible: bool,
}

impl Violation {
    pub fn find(plot: &Plot, arrivals: &Arrivals) -> Result<Option<Self>, Error> {
        if plot.threshold.is_none() && plot.property.is_none() {
            return Ok(None);
        }
        let columns = (0..plot.family().columns().len()).map(|column| {
            let ranks = plot.ranks.column(column);
            arrivals
                .rows
                .iter()
                .map(|&row| ranks[row])
                .collect::<Vec<_>>()
        });
        let table = Columns::new(plot.family(), Ends::HalfOpen, columns)?;
        let mut check = Check::new().with_property(plot.property.unwrap_or_default());
        check.threshold = plot.threshold;
        check.model = plot.model;
        check.colored_at = arrivals.colored_at.as_deref();
        let report =
            wedgecolor::check(&table, &arrivals.colors, &check).map_err(|error| match error {
                wedgecolor::Error::BadColoredAt { row, .. } => Error::BadColoredAt {
                    row: arrivals.rows[row],
                },
                other => other.into(),
            })?;
        Ok(report
            .witness
            .map(|witness| Self::new(plot, arrivals, &witness)))
    }

    fn new(plot: &Plot, arrivals: &Arrivals, witness: &Witness<u32>) -> Self {
        let in_table = |indices: &[usize]| {
            let mut rows: Vec<usize> = indices.iter().map(|&index| arrivals.rows[index]).collect();
            rows.sort_unstable();
            rows
        };
        let at_fault = witness
            .clash
            .as_ref()
            .map_or(&witness.rows[..], |pair| pair);
        let arrived = &arrivals.rows[..=witness.after_row];
        let extent = |(axis, columns): (usize, &&[usize])| {
            if plot.family().is_points() {
                bounds(plot, &in_table(&witness.rows), columns[0])
            } else {
                cell(plot, arrived, columns, &witness.range[axis])
            }
        };
        let extents: Vec<_> = plot.axes().iter().enumerate().map(extent).collect();
        let colors = at_fault.iter().map(|&index| {
            let waiting = arrivals.colored_by(index) > witness.after_row;
            if waiting {
                NO_COLOR
            } else {
                arrivals.colors[index]
            }
        });
        Self {
            rows: in_table(at_fault),
            color: colors
                .reduce(|a, b| if a == b { a } else { NO_COLOR })
                .unwrap_or(NO_COLOR),
            after_row: arrivals.rows[witness.after_row],
            step: arrivals.steps[witness.after_row],
            visible: plot.in_window(extents[0].0, extents[0].1),
            extents,
        }
    }

    pub fn holds(&self, row: usize) -> bool {
        self.rows.binary_search(&row).is_ok()
    }
}

/// The least and the greatest coordinate of `rows`.
fn bounds(plot: &Plot, rows: &[usize], column: usize) -> (Value, Value) {
    let values = || rows.iter().map(|&row| plot.position(row, column));
    let low = values().min_by(Value::compare).unwrap_or(Value::MIN);
    (low, values().max_by(Value::compare).unwrap_or(Value::MAX))
}

/// The stretch around `place` that no side of any of `rows` crosses. In ranks every side belongs
/// to what lies above it, so the stretch ends at the first greater rank.
fn cell(plot: &Plot, rows: &[usize], columns: &[usize], place: &Place<u32>) -> (Value, Value) {
    let floor = match *place {
        Place::At(rank) => Some(rank),
        Place::Between(rank, _) => rank,
    };
    let rank = |row, column| plot.ranks.coordinate(row, column);
    let covers_nothing = |row| plot.family().has_ends() && rank(row, 0) == rank(row, 1);
    let sides = || {
        let rows = rows.iter().filter(|&&row| !covers_nothing(row));
        rows.flat_map(|&row| {
            columns
                .iter()
                .map(move |&column| (rank(row, column), row, column))
        })
    };
    let position = |(_, row, column)| plot.position(row, column);
    let below = sides().filter(|side| Some(side.0) <= floor).max();
    let above = sides().filter(|side| Some(side.0) > floor).min();
    (
        below.map_or(Value::MIN, position),
        above.map_or(Value::MAX, position),
    )
}
