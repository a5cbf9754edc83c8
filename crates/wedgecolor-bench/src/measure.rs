//! Timing, and printing tables.

use std::fmt::Display;
use std::hint::black_box;
use std::time::Instant;

/// How often a task runs as a rule. The fastest run counts, as the one least disturbed.
pub const RUNS: usize = 3;
/// The seconds after which a task is not repeated.
const PATIENCE: f64 = 1.5;

/// The seconds that one run takes, not counting the time to free its result.
pub fn once<T>(task: impl FnOnce() -> T) -> (f64, T) {
    let start = Instant::now();
    let result = black_box(task());
    (start.elapsed().as_secs_f64(), result)
}

/// The seconds that one run of a task that may fail takes.
pub fn timed<T, E>(task: impl FnOnce() -> Result<T, E>) -> Result<f64, E> {
    let (seconds, result) = once(task);
    result.map(|_| seconds)
}

/// The seconds that the fastest of [`RUNS`] runs takes. It stops early once [`PATIENCE`] is spent.
pub fn best<T, E>(mut task: impl FnMut() -> Result<T, E>) -> Result<f64, E> {
    let (mut fastest, mut spent) = (f64::INFINITY, 0.0);
    for _ in 0..RUNS {
        let seconds = timed(&mut task)?;
        (fastest, spent) = (fastest.min(seconds), spent + seconds);
        if spent > PATIENCE {
            break;
        }
    }
    Ok(fastest)
}

/// Prints a heading and the head of a table.
pub fn table(title: &str, columns: impl IntoIterator<Item = impl Display>) {
    let columns: Vec<String> = columns
        .into_iter()
        .map(|column| column.to_string())
        .collect();
    println!(
        "\n### {title}\n\n| {} |\n|{}",
        columns.join(" | "),
        " --- |".repeat(columns.len())
    );
}

/// Prints a row of a table.
pub fn row(name: &str, cells: impl IntoIterator<Item = impl Display>) {
    println!(
        "| {name} |{}",
        cells
            .into_iter()
            .map(|cell| format!(" {cell} |"))
            .collect::<String>()
    );
}

pub fn milliseconds(seconds: f64) -> String {
    format!("{:.0} ms", seconds * 1e3)
}

/// The time at the larger of two sizes, and how many times the other that is.
pub fn growth(small: f64, large: f64) -> String {
    format!("{} ×{:.0}", milliseconds(large), large / small)
}
