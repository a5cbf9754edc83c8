//! Every kernel and checker at two sizes, on the orders of arrival that are hardest for it.

use anyhow::Result;
use wedgecolor::{Check, Columns, Error, Family, Model, Request, Rows, Rule, check, color, split};

use crate::kernels::{inserts, sort};
use crate::measure::{best, growth, row, table};
use crate::workloads::{HOSTILE, as_family, at_depth};

type Table = Columns<'static, i64>;

pub fn run(rows: usize) -> Result<()> {
    table(
        &format!("Time at {rows} rows, and its ratio to the time at a tenth of that"),
        ["kernel"].into_iter().chain(HOSTILE.map(|(name, _)| name)),
    );
    let sorts = |rows| sort(at_depth(rows, 5).as_flattened());
    row(
        "`sort_unstable`, for comparison",
        [growth(sorts(rows / 10), sorts(rows))],
    );
    row(
        "`BTreeMap` inserts, for comparison",
        [growth(inserts(rows / 10)?, inserts(rows)?)],
    );

    use Family::*;
    // The other two families differ from these only in the direction of the axes.
    for family in [
        Intervals,
        LinePoints,
        WedgePoints,
        Bottomless,
        BottomlessPoints,
        OctantPoints,
    ] {
        let inputs =
            HOSTILE.map(|(_, make)| [rows / 10, rows].map(|rows| as_family(&make(rows), family)));
        for (name, request) in requests(family) {
            measure(&format!("{family}, {name}"), &inputs, |rows| {
                best(|| color(rows, &request))
            })?;
        }
        measure(&format!("{family}, check"), &inputs, |rows| {
            let coloring = color(rows, &Request::new().with_colors(2))?;
            best(|| check(rows, coloring.labels(), &Check::new()))
        })?;
        measure(&format!("{family}, check of one color"), &inputs, |rows| {
            let labels = vec![0; rows.count()];
            best(|| check(rows, &labels, &Check::new()))
        })?;
        if family == Intervals {
            measure("intervals, split in 7", &inputs, |rows| {
                best(|| split(rows, 7))
            })?;
        }
    }
    Ok(())
}

/// One request for each kernel of a family.
fn requests(family: Family) -> Vec<(String, Request)> {
    let mut requests = Vec::new();
    for &model in Model::ALL {
        for guarantee in family.guarantees(model) {
            let (colors, threshold) = (guarantee.colors, guarantee.threshold);
            let request = Request::new().with_model(model).with_colors(colors);
            requests.push((format!("{model} {colors} / {threshold}"), request));
        }
    }
    if matches!(family, Family::Intervals | Family::WedgePoints) {
        let online = Request::new().with_model(Model::Online);
        // Only the bounded rule has a kernel for each number of colors.
        for (rule, colors) in [(Rule::Bounded, &[2, 3, 4][..]), (Rule::Greedy, &[2])] {
            let base = online.with_rule(rule);
            requests.extend(
                colors
                    .iter()
                    .map(|&c| (format!("{rule}, c = {c}"), base.with_colors(c))),
            );
            requests.push((format!("{rule}, k = 2"), base.with_threshold(2)));
        }
        requests.push(("grow".to_owned(), online.with_rule(Rule::Grow)));
        if family == Family::Intervals {
            requests.push(("runs".to_owned(), online.with_rule(Rule::Runs)));
        }
    }
    requests
}

fn measure(
    name: &str,
    inputs: &[[Table; 2]],
    time: impl Fn(&Table) -> Result<f64, Error>,
) -> Result<()> {
    let cell = |[small, large]: &[Table; 2]| Ok(growth(time(small)?, time(large)?));
    row(name, inputs.iter().map(cell).collect::<Result<Vec<_>>>()?);
    Ok(())
}
