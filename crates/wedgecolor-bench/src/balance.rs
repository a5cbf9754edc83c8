//! `--balance`: how even it comes out beside the usual ways, and what it costs.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use anyhow::Result;
use fastrand::Rng;
use wedgecolor::{Check, Color, Family, Model, Request, check, color, load};

use crate::command::Runner;
use crate::measure::{RUNS, row, table};
use crate::real::File;
use crate::workloads::{Spans, as_family};

const WAYS: [&str; 6] = [
    "random",
    "round-robin",
    "fewest running",
    "plain",
    "balanced",
    "balanced, online",
];

/// The peak and the largest one-color range of each way, on each file as it is and shuffled.
pub fn evenness(files: &[File]) -> Result<()> {
    table(
        "Peak load (largest one-color range at any prefix)",
        ["file", "colors", "least possible"].into_iter().chain(WAYS),
    );
    for file in files {
        let mut shuffled = file.rows.clone();
        Rng::with_seed(0).shuffle(&mut shuffled);
        for (suffix, spans) in [("", &file.rows), (", shuffled", &shuffled)] {
            for colors in [2, 3, 8] {
                row(&format!("{}{suffix}", file.name), compare(spans, colors)?);
            }
        }
    }
    Ok(())
}

fn compare(spans: &Spans, colors: u32) -> Result<Vec<String>> {
    let rows = as_family(spans, Family::Intervals);
    let ours =
        |request: Request| color(&rows, &request.with_colors(colors)).map(|c| c.into_labels());
    let (balanced, mut rng) = (Request::new().with_balance(true), Rng::with_seed(0));
    let ways: [Vec<Color>; WAYS.len()] = [
        spans.iter().map(|_| rng.u32(..colors)).collect(),
        (0..colors).cycle().take(spans.len()).collect(),
        fewest_running(spans, colors),
        ours(Request::new())?,
        ours(balanced)?,
        ours(balanced.with_model(Model::Online))?,
    ];
    let least = load(&rows, &ways[0])?.depth.div_ceil(colors as usize);
    let mut cells = vec![colors.to_string(), least.to_string()];
    for labels in ways {
        let largest = check(&rows, &labels, &Check::new())?.largest_monochromatic;
        cells.push(format!("{} ({largest})", load(&rows, &labels)?.peak));
    }
    Ok(cells)
}

/// The usual scheduler: each row takes the color with the fewest earlier rows running at its start,
/// and on a tie the least used.
fn fewest_running(spans: &Spans, colors: u32) -> Vec<Color> {
    // One sweep finds the earlier rows that run at each start.
    let mut by_start: Vec<usize> = (0..spans.len()).collect();
    by_start.sort_by_key(|&row| spans[row][0]);
    let (mut open, mut running) = (BinaryHeap::new(), vec![Vec::new(); spans.len()]);
    for row in by_start {
        let [start, end] = spans[row];
        while open.peek().is_some_and(|&Reverse((end, _))| end <= start) {
            open.pop();
        }
        running[row].extend(
            open.iter()
                .map(|&Reverse((_, other))| other)
                .filter(|&other| other < row),
        );
        open.push(Reverse((end, row)));
    }
    let (mut labels, mut used) = (Vec::new(), vec![0; colors as usize]);
    for earlier in running {
        let load = |color| {
            earlier
                .iter()
                .filter(|&&other| labels[other] == color)
                .count()
        };
        let lightest = (0..colors).min_by_key(|&color| (load(color), used[color as usize]));
        labels.push(lightest.unwrap_or(0));
        used[labels[labels.len() - 1] as usize] += 1;
    }
    labels
}

/// The command with `--balance` against itself without, and 1,000 colors against 3.
pub fn cost(runner: &Runner, workloads: impl Iterator<Item = (String, Spans)>) -> Result<()> {
    let columns = [
        "plain",
        "balanced",
        "1,000 colors against 3",
        "their bytes a row beyond the file",
    ];
    let models = ["quasi-online", "online"];
    let headings = models.map(|model| columns.map(|column| format!("{model}: {column}")));
    table(
        "`color -c 3 --balance` on a BED file",
        ["workload".to_owned()]
            .iter()
            .chain(headings.as_flattened()),
    );
    for (name, spans) in workloads {
        let (input, mut cells) = (runner.genome(&spans)?, Vec::new());
        for model in models {
            let run = |options, runs| {
                runner.ours(&format!("color --model {model} {options}"), &input, runs)
            };
            let (plain, three) = (run("-c 3", RUNS)?, run("-c 3 --balance", RUNS)?);
            let many = run("-c 1000 --balance", 1)?;
            cells.extend([
                format!("{:.2} s", plain.seconds),
                format!("×{:.1}", three.seconds / plain.seconds),
                format!("×{:.1}", many.seconds / three.seconds),
                Runner::overhead(&many, &input, spans.len())?,
            ]);
        }
        row(&name, cells);
    }
    Ok(())
}
