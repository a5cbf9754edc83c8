//! `--keep`

use anyhow::Result;
use wedgecolor::{Error, LaneOptions};
use wedgecolor_table::{Advice, Column, Error as TableError, Table, quoted};

use super::args::{Args, LANE};
use super::counts::{left_out, most_lanes, numbered_lanes};
use crate::status::Status;
use crate::summary::Summarize;

impl Args {
    /// Gives a lane to each row that has none.
    pub(super) fn fill(&self, table: &Table, options: LaneOptions<i64>) -> Result<()> {
        let given = table.given_labels(self.color_column.as_deref(), LANE)?;
        // Left to themselves, the rows take as many lanes as their greatest depth.
        let depth = numbered_lanes(&table.groups.lanes(table, &options)?);
        let options = self.limited(options).with_keep(given.labels.clone());
        let lanes = table.groups.lanes(table, &options);
        let lanes = lanes.map_err(|error| self.explain(error, table, given.column.as_ref()))?;
        table.save_filled(self.output.path(), &given, &lanes)?;
        let placed = left_out(&given.labels) - left_out(&lanes);
        let outcome = self.outcome(most_lanes(table, &lanes), depth, left_out(&lanes));
        let result = format!("{placed} newly placed, {outcome}");
        table.intake.summarize(&result);
        Ok(())
    }

    /// Names the two rows whose lanes cannot both stay.
    fn explain(&self, error: Error, table: &Table, column: Option<&Column>) -> anyhow::Error {
        let (Error::Clash { rows, .. } | Error::Divided { rows, .. }, Some(column)) =
            (&error, column)
        else {
            return error.into();
        };
        let texts = table.row_texts();
        let [lane, other_lane] = rows.map(|row| quoted(texts.cell(row, column)));
        let [first, second] = rows.map(|row| {
            let ends = &table.layout.coordinates;
            let [start, end] = [0, 1].map(|side| quoted(texts.cell(row, &ends[side])));
            format!("row {} ({start} to {end})", table.row_number(row))
        });
        let overlap = self.gap().map_or("overlap", |_| "overlap or lack the gap");
        let trouble = match (&error, &self.together) {
            (Error::Divided { .. }, _) => {
                format!("belong together, but have the lanes {lane} and {other_lane}")
            }
            (_, Some(_)) => format!("both have the lane {lane}, but their items {overlap}"),
            (_, None) => format!("both have the lane {lane}, but {overlap}"),
        };
        Status::No.because(format!(
            "{}: {first} and {second} {trouble}; change the lane of one, or empty it",
            table.name
        ))
    }
}

/// Adds `--keep` to the ways out where the new column cannot have its name.
pub(super) fn suggest(mut error: anyhow::Error) -> anyhow::Error {
    if let Some(TableError::Invalid(message)) = error.downcast_mut()
        && message.advice == Some(Advice::RenameNewColumn)
    {
        message.text += " (--keep fills the empty cells of a column)";
    }
    error
}
