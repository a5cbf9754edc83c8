//! `thin` on a BAM of simulated pairs, against rasusa and random sampling. samtools is the judge.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use fastrand::Rng;

use crate::command::Runner;
use crate::measure::{row, table};

const FLOOR: u32 = 30;
const READ_LENGTH: usize = 150;
const MEAN_DEPTH: usize = 100;
const CHROMOSOMES: usize = 4;
/// The depth is level over so many bases.
const WINDOW: usize = 2000;
/// The share of fragments that each window gets, one of these at random.
const WEIGHTS: [usize; 6] = [1, 4, 10, 10, 15, 20];

pub fn run(runner: &Runner, records: usize) -> Result<()> {
    let input = runner.path("reads.bam");
    simulate(&input, records)?;
    let threads = std::thread::available_parallelism()?;
    let share = f64::from(FLOOR) / MEAN_DEPTH as f64;
    let ours = format!("'{}' -q thin --depth {FLOOR}", runner.binary.display());
    let tools = [
        ("`wedgecolor thin`", format!("exec {ours} \"$1\"")),
        (
            "`rasusa aln`, `samtools sort`",
            format!(
                "set -o pipefail; rasusa aln -c {FLOOR} -s 0 -@ {threads} \"$1\" 2>/dev/null | samtools sort -@ {threads}"
            ),
        ),
        (
            "`samtools view --subsample`",
            format!("exec samtools view -b -@ {threads} --subsample {share} \"$1\""),
        ),
    ];
    table(
        &format!("{records} paired reads, from a mean depth of {MEAN_DEPTH} down to {FLOOR}"),
        [
            "tool",
            "time",
            "bytes a record",
            "bases below the floor",
            "mean depth",
            "reads without their mate",
        ],
    );
    for (name, line) in tools {
        let script = runner.path("run.sh");
        std::fs::write(&script, line)?;
        let arguments = script
            .to_str()
            .context("the temporary folder has an odd name")?;
        let cost = runner.cost("bash".as_ref(), arguments, &input, 1)?;
        let (below, mean) = depths(&input, &runner.output())?;
        ensure!(mean > 0.0, "{name} wrote no reads");
        let cells = [
            format!("{:.2} s", cost.seconds),
            format!("{:.0}", cost.bytes / records as f64),
            below.to_string(),
            format!("{mean:.1}"),
            orphans(&runner.output())?.to_string(),
        ];
        row(name, cells);
    }
    Ok(())
}

/// Writes a sorted BAM with a random genome, some wrong bases, and qualities in four bins.
fn simulate(path: &Path, records: usize) -> Result<()> {
    let mut samtools = Command::new("samtools");
    samtools
        .args(["view", "-b", "-@", "2", "-o"])
        .arg(path)
        .stdin(Stdio::piped());
    let mut samtools = samtools.spawn().context("cannot run samtools")?;
    let mut sam = BufWriter::new(samtools.stdin.take().context("no pipe to samtools")?);
    let (mut rng, pairs) = (Rng::with_seed(0), records / CHROMOSOMES / 2);
    let windows = (2 * pairs * READ_LENGTH / MEAN_DEPTH).div_ceil(WINDOW);
    let length = windows * WINDOW + 4 * READ_LENGTH;
    writeln!(sam, "@HD\tVN:1.6\tSO:coordinate\n@RG\tID:one")?;
    for chromosome in 1..=CHROMOSOMES {
        writeln!(sam, "@SQ\tSN:chr{chromosome}\tLN:{length}")?;
    }
    let pick = |rng: &mut Rng, letters: &[u8]| char::from(letters[rng.usize(..letters.len())]);
    for chromosome in 1..=CHROMOSOMES {
        let genome: String = (0..length).map(|_| pick(&mut rng, b"ACGT")).collect();
        let mut lots = Vec::new();
        for window in 0..windows {
            lots.extend(std::iter::repeat_n(
                window,
                WEIGHTS[rng.usize(..WEIGHTS.len())],
            ));
        }
        // The start, the start of the mate, the flags and the number of the pair.
        let mut reads = Vec::new();
        for pair in 0..pairs {
            let left = lots[rng.usize(..lots.len())] * WINDOW + rng.usize(..WINDOW);
            let right = left + rng.usize(READ_LENGTH..2 * READ_LENGTH);
            let flags = if rng.bool() { [99, 147] } else { [163, 83] };
            reads.extend([(left, right, flags[0], pair), (right, left, flags[1], pair)]);
        }
        reads.sort_unstable();
        for (start, mate, flags, pair) in reads {
            let mut bases = genome[start..start + READ_LENGTH].to_owned();
            let wrong = rng.usize(..READ_LENGTH);
            bases.replace_range(wrong..=wrong, &pick(&mut rng, b"ACGT").to_string());
            let scores: String = (0..READ_LENGTH)
                .map(|_| pick(&mut rng, b"FFFFFFFFFFFFF::,"))
                .collect();
            let size =
                (start.abs_diff(mate) + READ_LENGTH) as i64 * if start < mate { 1 } else { -1 };
            writeln!(
                sam,
                "SIM:7:FLOWCELL:{chromosome}:{pair}\t{flags}\tchr{chromosome}\t{}\t60\t{READ_LENGTH}M\t=\t{}\t{size}\t{bases}\t{scores}\tRG:Z:one",
                start + 1,
                mate + 1
            )?;
        }
    }
    drop(sam.into_inner()?);
    ensure!(samtools.wait()?.success(), "samtools refused the reads");
    Ok(())
}

/// Calls `visit` on each line that samtools prints.
fn samtools(
    arguments: &str,
    files: &[&Path],
    mut visit: impl FnMut(&str) -> Result<()>,
) -> Result<()> {
    let mut command = Command::new("samtools");
    let mut child = command
        .args(arguments.split(' '))
        .args(files)
        .stdout(Stdio::piped())
        .spawn()?;
    for line in BufReader::new(child.stdout.take().context("no pipe from samtools")?).lines() {
        visit(&line?)?;
    }
    ensure!(child.wait()?.success(), "{command:?} failed");
    Ok(())
}

/// The bases that the output leaves below both the floor and their old depth, and its mean depth.
fn depths(input: &Path, output: &Path) -> Result<(usize, f64)> {
    let (mut bases, mut below, mut sum) = (0, 0, 0);
    samtools("depth -J", &[input, output], |line| {
        let mut cells = line.rsplit('\t').map(str::parse::<u32>);
        let mut next = || anyhow::Ok(cells.next().context("a depth is missing")??);
        let (after, before) = (next()?, next()?);
        below += usize::from(after < before.min(FLOOR));
        (bases, sum) = (bases + 1, sum + u64::from(after));
        Ok(())
    })?;
    Ok((below, sum as f64 / f64::from(bases)))
}

/// The number of names with one record only.
fn orphans(output: &Path) -> Result<usize> {
    let mut counts = HashMap::<String, u32>::new();
    samtools("view", &[output], |line| {
        let name = line.split('\t').next().unwrap_or_default();
        *counts.entry(name.into()).or_default() += 1;
        Ok(())
    })?;
    Ok(counts.into_values().filter(|&count| count == 1).count())
}
