//! The library on one thread, against the work that no such algorithm can avoid.

use std::collections::BTreeMap;

use anyhow::Result;
use wedgecolor::{Check, Family, Model, Request, Rule, check, color, lanes, split, thin};

use crate::measure::{RUNS, best, milliseconds, once, row, table, timed};
use crate::workloads::{Spans, as_family};

pub fn batch(rows: usize, workloads: impl Iterator<Item = (String, Spans)>) -> Result<()> {
    table(
        &format!("Against `sort_unstable` of the endpoints, {rows} rows"),
        [
            "workload",
            "sort",
            "3 colors",
            "2 colors",
            "check",
            "lanes",
            "thin",
            "split in 2",
        ],
    );
    for (name, spans) in workloads {
        against_sort(&name, &spans)?;
    }
    Ok(())
}

pub fn online(rows: usize, workloads: impl Iterator<Item = (String, Spans)>) -> Result<()> {
    table(
        &format!("Against random `BTreeMap` inserts, {rows} rows"),
        [
            "workload",
            "inserts",
            "online, k = 2",
            "online, c = 4",
            "online, c = 2",
            "online, c = 3",
            "greedy, k = 2",
            "greedy, c = 3",
            "runs",
            "octants, k = 9",
            "octants, k = 6",
        ],
    );
    for (name, spans) in workloads {
        against_inserts(&name, &spans)?;
    }
    Ok(())
}

fn print_ratios(name: &str, base: f64, times: &[f64]) {
    let ratios = times.iter().map(|time| format!("{:.2}", time / base));
    row(name, [milliseconds(base)].into_iter().chain(ratios));
}

/// The seconds that `sort_unstable` takes on these values.
pub fn sort(values: &[i64]) -> f64 {
    (0..RUNS)
        .map(|_| sort_once(values))
        .fold(f64::INFINITY, f64::min)
}

fn sort_once(values: &[i64]) -> f64 {
    let mut values = values.to_vec();
    once(|| values.sort_unstable()).0
}

/// The seconds that this many random `BTreeMap` inserts take.
pub fn inserts(count: usize) -> Result<f64> {
    best(|| {
        let (mut map, mut rng) = (BTreeMap::new(), fastrand::Rng::with_seed(0));
        for value in 0..count {
            map.insert(rng.i64(..), value);
        }
        anyhow::Ok(map)
    })
}

fn against_sort(name: &str, spans: &Spans) -> Result<()> {
    const ROUNDS: usize = 5;
    let rows = as_family(spans, Family::Intervals);
    let coloring = color(&rows, &Request::new())?;
    let mut fastest = [f64::INFINITY; 7];
    // All take turns, so that a slow spell of the machine does not fall on the sort alone.
    for _ in 0..ROUNDS {
        let times = [
            sort_once(spans.as_flattened()),
            timed(|| color(&rows, &Request::new().with_threshold(2)))?,
            timed(|| color(&rows, &Request::new().with_threshold(3)))?,
            timed(|| check(&rows, coloring.labels(), &Check::new()))?,
            timed(|| lanes(&rows))?,
            timed(|| thin(&rows, 3))?,
            timed(|| split(&rows, 2))?,
        ];
        for (fastest, time) in fastest.iter_mut().zip(times) {
            *fastest = fastest.min(time);
        }
    }
    print_ratios(name, fastest[0], &fastest[1..]);
    Ok(())
}

fn against_inserts(name: &str, spans: &Spans) -> Result<()> {
    let base = inserts(spans.len())?;
    let (rows, octants) = (
        as_family(spans, Family::Intervals),
        as_family(spans, Family::Octants),
    );
    let online = Request::new().with_model(Model::Online);
    let greedy = online.with_rule(Rule::Greedy);
    let times = [
        best(|| color(&rows, &online.with_threshold(2)))?,
        best(|| color(&rows, &online.with_colors(4)))?,
        best(|| color(&rows, &online.with_colors(2)))?,
        best(|| color(&rows, &online.with_colors(3)))?,
        best(|| color(&rows, &greedy.with_threshold(2)))?,
        best(|| color(&rows, &greedy.with_colors(3)))?,
        best(|| color(&rows, &online.with_rule(Rule::Runs)))?,
        best(|| color(&octants, &Request::new().with_threshold(9)))?,
        best(|| color(&octants, &Request::new().with_threshold(6)))?,
    ];
    print_ratios(name, base, &times);
    Ok(())
}
