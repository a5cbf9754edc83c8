//! `--distinct` and `--conflict-free`: the colors that they take, and what they cost.

use anyhow::Result;
use wedgecolor::{Family, Property, Request, color};

use crate::command::Runner;
use crate::measure::{RUNS, row, table};
use crate::real::File;
use crate::workloads::{Spans, as_family};

/// The colors that each real file takes, for every prefix.
pub fn colors(files: &[File]) -> Result<()> {
    let properties: Vec<Property> = (3..=8)
        .map(Property::Distinct)
        .chain([Property::ConflictFree])
        .collect();
    table(
        "Colors for every prefix",
        ["file".to_owned()]
            .into_iter()
            .chain(properties.iter().map(Property::to_string)),
    );
    for file in files {
        let rows = as_family(&file.rows, Family::Intervals);
        let colors =
            |&property| Ok(color(&rows, &Request::new().with_property(property))?.n_colors());
        row(
            &file.name,
            properties.iter().map(colors).collect::<Result<Vec<_>>>()?,
        );
    }
    Ok(())
}

/// Each command, and the check of its result, against a plain `color`.
pub fn cost(runner: &Runner, workloads: impl Iterator<Item = (String, Spans)>) -> Result<()> {
    table(
        "The stronger guarantees against a plain `color`, on a BED file",
        [
            "workload",
            "plain",
            "`--distinct 4`",
            "its check",
            "`--conflict-free`",
            "its check",
        ],
    );
    for (name, spans) in workloads {
        let input = runner.genome(&spans)?;
        let plain = runner.ours("color", &input, RUNS)?.seconds;
        let mut cells = vec![format!("{plain:.2} s")];
        for options in ["--distinct 4", "--conflict-free"] {
            let colored = runner.ours(&format!("color {options}"), &input, RUNS)?;
            let checked = runner.ours(&format!("check {options}"), &runner.keep_output()?, RUNS)?;
            cells.extend([colored, checked].map(|cost| format!("×{:.1}", cost.seconds / plain)));
        }
        row(&name, cells);
    }
    Ok(())
}
