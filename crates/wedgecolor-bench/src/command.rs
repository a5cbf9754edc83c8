//! The command, from file to file, as a user runs it. GNU `time` reports its memory.

use std::fs;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

use crate::measure::{RUNS, once, row, table};
use crate::workloads::{HOSTILE, Spans, at_depth, sorted};

const CHROMOSOMES: usize = 22;
/// The seconds after which a command is not repeated.
const PATIENCE: f64 = 3.0;

/// The fastest run's seconds, and the most bytes of memory.
pub struct Cost {
    pub seconds: f64,
    pub bytes: f64,
}

pub struct Runner {
    pub binary: PathBuf,
    folder: TempDir,
}

impl Runner {
    /// Uses the `wedgecolor` that was built next to this program.
    pub fn new() -> Result<Self> {
        let binary = std::env::current_exe()?.with_file_name("wedgecolor");
        ensure!(
            binary.exists(),
            "{} is missing; scripts/bench builds it",
            binary.display()
        );
        Ok(Self {
            binary,
            folder: TempDir::new()?,
        })
    }

    /// A file in the temporary folder.
    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// The file with the output of the last run.
    pub fn output(&self) -> PathBuf {
        self.path("output")
    }

    /// Writes a BED6 file. Rows are dealt to the chromosomes at random.
    pub fn bed(&self, name: &str, spans: &Spans, chromosomes: usize) -> Result<PathBuf> {
        let path = self.path(name);
        let mut file = BufWriter::new(fs::File::create(&path)?);
        let mut rng = fastrand::Rng::with_seed(0);
        for (row, [start, end]) in spans.iter().enumerate() {
            let chromosome = rng.usize(1..=chromosomes);
            writeln!(file, "chr{chromosome}\t{start}\t{end}\tr{row}\t0\t+")?;
        }
        file.flush()?;
        Ok(path)
    }

    /// Writes the rows as a BED file with a human genome's number of chromosomes.
    pub fn genome(&self, spans: &Spans) -> Result<PathBuf> {
        self.bed("in.bed", spans, CHROMOSOMES)
    }

    /// Runs a program with its output going to [`Self::output`]. An answer of "no" counts as a result.
    pub fn cost(&self, program: &Path, arguments: &str, input: &Path, runs: usize) -> Result<Cost> {
        let (memory, output) = (self.path("memory"), self.output());
        let mut cost = Cost {
            seconds: f64::INFINITY,
            bytes: 0.0,
        };
        let mut spent = 0.0;
        for _ in 0..runs {
            if spent > PATIENCE {
                break;
            }
            // Some file systems flush a file that is cut short and rewritten, and never a new one.
            fs::remove_file(&output).ok();
            let mut command = Command::new("time");
            command
                .args(["-q", "-f", "%M", "-o"])
                .arg(&memory)
                .arg(program);
            command
                .args(arguments.split(' '))
                .arg(input)
                .stdout(fs::File::create(&output)?);
            let (seconds, status) = once(|| command.status());
            spent += seconds;
            let status = status.context("cannot run GNU time")?;
            ensure!(
                matches!(status.code(), Some(0 | 1)),
                "{command:?} ended with {status}"
            );
            let kilobytes: f64 = fs::read_to_string(&memory)?.trim().parse()?;
            cost = Cost {
                seconds: cost.seconds.min(seconds),
                bytes: cost.bytes.max(kilobytes * 1024.0),
            };
        }
        Ok(cost)
    }

    /// Puts the output of the last run aside, to be the input of others.
    pub fn keep_output(&self) -> Result<PathBuf> {
        let kept = self.path("kept.bed");
        fs::rename(self.output(), &kept)?;
        Ok(kept)
    }

    /// Runs our command, quietly.
    pub fn ours(&self, arguments: &str, input: &Path, runs: usize) -> Result<Cost> {
        self.cost(&self.binary, &format!("-q {arguments}"), input, runs)
    }

    /// The most memory that a run took beyond the size of its input, for each row.
    pub fn overhead(cost: &Cost, input: &Path, rows: usize) -> Result<String> {
        Ok(format!(
            "{:.0}",
            (cost.bytes - fs::metadata(input)?.len() as f64) / rows as f64
        ))
    }

    /// The online rule `greedy` against `bounded`, on BED files.
    pub fn greedy(&self, workloads: impl Iterator<Item = (String, Spans)>) -> Result<()> {
        table(
            "`color --model online` under the rule `greedy`, against `bounded`",
            ["workload", "bounded", "greedy", "ratio"],
        );
        for (name, spans) in workloads {
            let input = self.genome(&spans)?;
            let time =
                |rule| self.ours(&format!("color --model online --rule {rule}"), &input, RUNS);
            let (bounded, greedy) = (time("bounded")?.seconds, time("greedy")?.seconds);
            row(
                &name,
                [
                    format!("{bounded:.2} s"),
                    format!("{greedy:.2} s"),
                    format!("{:.1}", greedy / bounded),
                ],
            );
        }
        Ok(())
    }

    pub fn scaling(&self, rows: usize) -> Result<()> {
        const COMMANDS: &[&str] = &[
            "color",
            "color -c 2",
            "color --model offline",
            "color --model online",
            "color --model online -c 2",
            "color --model online -c 3",
            "color --model online --rule greedy",
            "color --balance",
            "color --model online -c 3 --balance",
            "check --color-column 5",
            "lanes",
            "split --parts 2",
            "split --parts 7",
            "thin --depth 3",
        ];
        table(
            &format!("Commands at {rows} rows, and their ratio to the time at a tenth of that"),
            ["command"].into_iter().chain(HOSTILE.map(|(name, _)| name)),
        );
        let mut cells = vec![Vec::new(); COMMANDS.len()];
        for (_, make) in HOSTILE {
            let small = self.bed("small.bed", &make(rows / 10), 1)?;
            let large = self.bed("large.bed", &make(rows), 1)?;
            for (command, cells) in COMMANDS.iter().zip(&mut cells) {
                let (small, large) = (
                    self.ours(command, &small, RUNS)?,
                    self.ours(command, &large, RUNS)?,
                );
                cells.push(crate::measure::growth(small.seconds, large.seconds));
            }
        }
        for (command, cells) in COMMANDS.iter().zip(cells) {
            row(&format!("`{command}`"), cells);
        }
        Ok(())
    }

    /// A sorted stream at two lengths, and one very large batch.
    pub fn long_runs(&self, rows: usize) -> Result<()> {
        table(
            "Long runs",
            ["command", "rows", "file", "time", "peak memory"],
        );
        let stream = "color --model online --sorted";
        let balanced = "color --model online --sorted --balance";
        for (command, rows) in [
            (stream, rows / 50),
            (stream, 2 * rows),
            (balanced, rows / 50),
            (balanced, 2 * rows),
            ("color", 10 * rows),
        ] {
            let make = |rows| {
                if command.starts_with(stream) {
                    sorted(rows)
                } else {
                    at_depth(rows, 5)
                }
            };
            let input = self.genome(&make(rows))?;
            let cost = self.ours(command, &input, 1)?;
            let megabytes = |bytes: f64| format!("{:.1} MB", bytes / 1e6);
            let size = megabytes(fs::metadata(&input)?.len() as f64);
            let time = format!("{:.2} s", cost.seconds);
            row(
                &format!("`{command}`"),
                [rows.to_string(), size, time, megabytes(cost.bytes)],
            );
        }
        Ok(())
    }
}
