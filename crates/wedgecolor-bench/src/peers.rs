//! `wedgecolor color` against what a user would otherwise run on a file: Polars and `bedtools sort`.

use std::fs;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use jiff::SignedDuration;
use jiff::civil::date;
use wedgecolor::{Family, ranked};

use crate::command::Runner;
use crate::measure::{RUNS, row, table};
use crate::workloads::{Spans, as_family};

const POLARS_JOB: &str = concat!(
    env!("CARGO_MANIFEST_DIR"),
    "/../../benchmarks/polars_sort.py"
);

pub fn polars(runner: &Runner, workloads: impl Iterator<Item = (String, Spans)>) -> Result<()> {
    table(
        "`wedgecolor color` against reading, sorting and writing with Polars",
        [
            "workload",
            "BED: Polars",
            "wedgecolor",
            "times as fast",
            "CSV with ISO times: Polars",
            "wedgecolor",
            "times as fast",
        ],
    );
    for (name, spans) in workloads {
        let mut cells = Vec::new();
        for input in [runner.genome(&spans)?, timetable(runner, &spans)?] {
            let (mut theirs, mut ours) = (f64::INFINITY, f64::INFINITY);
            // The two take turns, so that a slow spell of the machine falls on both.
            for _ in 0..RUNS {
                theirs = theirs.min(polars_seconds(runner, &input)?);
                ours = ours.min(runner.ours("color", &input, 1)?.seconds);
            }
            cells.extend([
                format!("{theirs:.2} s"),
                format!("{ours:.2} s"),
                format!("{:.1}", theirs / ours),
            ]);
        }
        row(&name, cells);
    }
    Ok(())
}

/// The time of the job alone, which the script measures after its imports.
fn polars_seconds(runner: &Runner, input: &Path) -> Result<f64> {
    let sorted = runner.path("sorted");
    let printed = Command::new("python3")
        .args([POLARS_JOB.as_ref(), input, &sorted])
        .stderr(Stdio::inherit())
        .output()
        .context("cannot run python3")?;
    ensure!(
        printed.status.success(),
        "Polars failed; scripts/bench installs it"
    );
    fs::remove_file(sorted)?;
    Ok(str::from_utf8(&printed.stdout)?.trim().parse()?)
}

/// Writes the rows as a CSV file with ISO times. They overlap as the spans do, and the distinct
/// endpoints are evenly spaced, which keeps any workload within the calendar.
fn timetable(runner: &Runner, spans: &Spans) -> Result<PathBuf> {
    const SECONDS_APART: i64 = 47;
    let ranks = ranked(&as_family(spans, Family::Intervals))?;
    let origin = date(2000, 1, 1).at(0, 0, 0, 0);
    let time = |&rank: &u32| origin + SignedDuration::from_secs(i64::from(rank) * SECONDS_APART);
    let path = runner.path("in.csv");
    let mut file = BufWriter::new(fs::File::create(&path)?);
    writeln!(file, "name,start,end")?;
    for (row, (start, end)) in ranks.column(0).iter().zip(ranks.column(1)).enumerate() {
        writeln!(file, "r{row},{},{}", time(start), time(end))?;
    }
    file.flush()?;
    Ok(path)
}

pub fn bedtools(runner: &Runner, workloads: impl Iterator<Item = (String, Spans)>) -> Result<()> {
    table(
        "`wedgecolor color` against `bedtools sort`, on a BED file",
        [
            "workload",
            "bedtools",
            "wedgecolor",
            "times as fast",
            "bytes a row beyond the file",
            "the same, on one chromosome",
        ],
    );
    for (name, spans) in workloads {
        let input = runner.genome(&spans)?;
        let ours = runner.ours("color", &input, RUNS)?;
        let overhead = Runner::overhead(&ours, &input, spans.len())?;
        let theirs = runner
            .cost("bedtools".as_ref(), "sort -i", &input, 1)?
            .seconds;
        let (theirs, ratio) = (
            format!("{theirs:.2} s"),
            format!("{:.1}", theirs / ours.seconds),
        );
        let input = runner.bed("in.bed", &spans, 1)?;
        let single = Runner::overhead(&runner.ours("color", &input, 1)?, &input, spans.len())?;
        row(
            &name,
            [
                theirs,
                format!("{:.2} s", ours.seconds),
                ratio,
                overhead,
                single,
            ],
        );
    }
    Ok(())
}
