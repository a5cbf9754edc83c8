//! Online lanes at a growing depth, against trying the lanes one by one.

use std::collections::BTreeMap;

use anyhow::{Result, ensure};
use wedgecolor::OnlineLanes;

use crate::command::Runner;
use crate::measure::{best, once, row, table};
use crate::workloads::{Spans, at_depth};

const DEPTHS: [i64; 4] = [10, 100, 1000, 10_000];

pub fn run(runner: &Runner, rows: usize) -> Result<()> {
    let depths = DEPTHS.map(|depth| format!("depth {depth}"));
    table(
        &format!("Online lanes: microseconds a row, on {rows} rows"),
        ["order".into(), "what".into()]
            .into_iter()
            .chain(depths)
            .chain(["last over first".into()]),
    );
    for order in ["random", "by start"] {
        let mut times = [const { Vec::new() }; 3];
        for depth in DEPTHS {
            let mut spans = at_depth(rows, depth);
            if order == "by start" {
                spans.sort_unstable();
            }
            times[0].push(best(|| online(&spans))?);
            let input = runner.bed("in.bed", &spans, 1)?;
            times[1].push(runner.ours("lanes --model online", &input, 1)?.seconds);
            // At the greatest depth the plain way would take minutes.
            if depth < DEPTHS[3] {
                let (seconds, lanes) = once(|| lane_by_lane(&spans));
                ensure!(lanes == online(&spans)?, "the two ways disagree");
                times[2].push(seconds);
            }
        }
        let names = [
            "`OnlineLanes`",
            "`lanes --model online`",
            "a B-tree for each lane",
        ];
        for (name, times) in names.into_iter().zip(times) {
            let each = |at| {
                times
                    .get(at)
                    .map(|time| format!("{:.2}", time * 1e6 / rows as f64))
            };
            let ratio = times.get(3).map(|last| format!("{:.1}", last / times[0]));
            let cells = [Some(name.into()), each(0), each(1), each(2), each(3), ratio];
            row(order, cells.map(Option::unwrap_or_default));
        }
    }
    Ok(())
}

fn online(spans: &Spans) -> Result<Vec<u32>, wedgecolor::Error> {
    let mut lanes = OnlineLanes::new();
    spans
        .iter()
        .map(|&[start, end]| lanes.add(start, end))
        .collect()
}

fn lane_by_lane(spans: &Spans) -> Vec<u32> {
    let (mut lanes, mut found) = (Vec::<BTreeMap<i64, i64>>::new(), Vec::new());
    for &[start, end] in spans {
        let is_free = |lane: &BTreeMap<i64, i64>| {
            let last = lane.range(..end).next_back();
            last.is_none_or(|(_, &until)| until <= start)
        };
        let lane = lanes.iter().position(is_free).unwrap_or(lanes.len());
        if lane == lanes.len() {
            lanes.push(BTreeMap::new());
        }
        lanes[lane].insert(start, end);
        found.push(lane as u32);
    }
    found
}
