//! The verdict as JSON.

use serde::{Serialize, Serializer};
use serde_json::value::{RawValue, to_raw_value};
use wedgecolor::{Load, Report};
use wedgecolor_table::{Kind, Table};

use crate::json::{self, LoadFields};

/// What `--json` writes.
#[derive(Serialize)]
struct Verdict {
    proper: bool,
    rows: usize,
    colors: usize,
    largest_monochromatic: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    largest_lacking: Option<usize>,
    witness: Option<WitnessFields>,
    #[serde(skip_serializing_if = "Option::is_none")]
    load: Option<LoadFields>,
}

#[derive(Serialize)]
struct WitnessFields {
    group: Option<String>,
    after_row: usize,
    rows: Vec<usize>,
    #[serde(serialize_with = "as_object")]
    range: Vec<(&'static str, Box<RawValue>)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    clash: Option<[usize; 2]>,
}

fn as_object<S: Serializer>(pairs: &[(&str, Box<RawValue>)], out: S) -> Result<S::Ok, S::Error> {
    out.collect_map(pairs.iter().map(|(name, value)| (name, value)))
}

pub fn as_json(table: &Table, report: &Report<i64>, load: Option<Load>) -> String {
    let witness = report.witness.as_ref().map(|witness| {
        // A number keeps all its digits, so it goes in as text that is JSON already.
        let range = table
            .range_of(witness)
            .into_iter()
            .map(|(name, kind, value)| {
                let json = match kind {
                    Kind::Number => RawValue::from_string(value.to_string()),
                    _ => to_raw_value(&kind.format(&value)),
                };
                (name, json.expect("a witness has finite coordinates"))
            });
        WitnessFields {
            group: table.group_name(witness.group.unwrap_or(0)),
            after_row: table.row_number(witness.after_row),
            rows: witness
                .rows
                .iter()
                .map(|&row| table.row_number(row))
                .collect(),
            range: range.collect(),
            clash: witness
                .clash
                .map(|rows| rows.map(|row| table.row_number(row))),
        }
    });
    json::line(&Verdict {
        proper: report.proper,
        rows: report.rows,
        colors: report.colors,
        largest_monochromatic: report.largest_monochromatic,
        largest_lacking: report.largest_lacking,
        witness,
        load: load.map(Into::into),
    })
}
