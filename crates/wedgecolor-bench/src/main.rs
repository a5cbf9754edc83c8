//! The benchmark. It prints Markdown tables of ratios, each measured side by side in one run.

mod balance;
mod command;
mod kernels;
mod lanes;
mod measure;
mod peers;
mod quality;
mod reads;
mod real;
mod scaling;
mod strong;
mod workloads;

use std::path::PathBuf;

use clap::{Parser, ValueEnum};

use command::Runner;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Section {
    /// The batch kernels for intervals, against a sort.
    Kernels,
    /// The online rules, against inserts into a B-tree.
    Online,
    /// The command against Polars, on BED and on CSV with times.
    Polars,
    /// The command under the rule `greedy`, against `bounded`.
    Greedy,
    /// Every kernel and checker, at ten times the rows.
    Scaling,
    /// The command against `bedtools sort`, and its memory.
    Command,
    /// The commands at ten times the rows.
    CommandScaling,
    /// A long sorted stream, and ten times the rows in one batch.
    Long,
    /// Online lanes at a growing depth.
    Lanes,
    /// `thin` on a BAM against rasusa and samtools.
    Reads,
    /// Colors and thresholds on the real files.
    Quality,
    /// The peak load on the real files, beside the usual ways to spread rows.
    Evenness,
    /// The command with `--balance`, against itself without.
    Balance,
    /// `--distinct` and `--conflict-free`: their colors on the real files, and their time.
    Strong,
}

/// Measures wedgecolor and prints Markdown tables.
#[derive(Parser)]
struct Options {
    /// A folder of real BED, GTF and CSV files, to add to the synthetic workloads.
    data: Option<PathBuf>,
    /// The sections to run [default: all].
    #[arg(long, value_delimiter = ',')]
    only: Vec<Section>,
    /// The rows in each workload. The scaling tables go up to a fifth of this.
    #[arg(long, default_value_t = 5_000_000)]
    rows: usize,
    /// Time only the workloads with these names [default: all].
    #[arg(long, value_delimiter = ',')]
    workloads: Vec<String>,
}

fn main() -> anyhow::Result<()> {
    let Options {
        data,
        only,
        rows,
        workloads: names,
    } = Options::parse();
    let files = data
        .as_deref()
        .map(real::read_folder)
        .transpose()?
        .unwrap_or_default();
    let wanted = |section| only.is_empty() || only.contains(&section);
    let play = workloads::adversary()?;
    let is_named = |name: &str| names.is_empty() || names.iter().any(|other| other == name);
    let synthetic = workloads::TYPICAL
        .iter()
        .filter(|(name, _)| is_named(name))
        .map(|&(name, make)| (name.to_owned(), make(rows)));
    let repeated = |file: &real::File| (file.name.clone(), workloads::repeated(file, rows));
    let played = [&play]
        .into_iter()
        .chain(&files)
        .filter(|file| is_named(&file.name));
    let workloads = synthetic.chain(played.map(repeated));

    if wanted(Section::Kernels) {
        kernels::batch(rows, workloads.clone())?;
    }
    if wanted(Section::Online) {
        kernels::online(rows, workloads.clone())?;
    }
    if wanted(Section::Polars) {
        peers::polars(&Runner::new()?, workloads.clone())?;
    }
    if wanted(Section::Greedy) {
        Runner::new()?.greedy(workloads.clone())?;
    }
    if wanted(Section::Evenness) && !files.is_empty() {
        balance::evenness(&files)?;
    }
    if wanted(Section::Balance) {
        balance::cost(&Runner::new()?, workloads.clone())?;
    }
    if wanted(Section::Strong) {
        strong::colors(&files)?;
        strong::cost(&Runner::new()?, workloads.clone())?;
    }
    if wanted(Section::Command) {
        peers::bedtools(&Runner::new()?, workloads)?;
    }
    if wanted(Section::CommandScaling) {
        Runner::new()?.scaling(rows / 5)?;
    }
    if wanted(Section::Long) {
        Runner::new()?.long_runs(rows)?;
    }
    if wanted(Section::Lanes) {
        lanes::run(&Runner::new()?, rows / 25)?;
    }
    if wanted(Section::Reads) {
        reads::run(&Runner::new()?, rows)?;
    }
    if wanted(Section::Scaling) {
        scaling::run(rows / 5)?;
    }
    if wanted(Section::Quality) && !files.is_empty() {
        quality::run(&files)?;
    }
    Ok(())
}
