//! What the colorings are worth on real files, next to what people would do without them.

use anyhow::Result;
use wedgecolor::{Check, Family, Model, Request, Rule, check, color, lanes};

use crate::measure::{row, table};
use crate::real::File;
use crate::workloads::as_family;

pub fn run(files: &[File]) -> Result<()> {
    let online = Request::new().with_model(Model::Online);
    let ways = [
        ("offline", Request::new().with_model(Model::Offline)),
        ("quasi-online", Request::new()),
        ("bounded", online),
        ("greedy", online.with_rule(Rule::Greedy)),
    ];
    let names = || ways.iter().map(|(name, _)| *name);

    table(
        "Colors used at threshold 2 / at threshold 3",
        ["file", "proper coloring"]
            .into_iter()
            .chain(names())
            .chain(["grow (its threshold)"]),
    );
    for file in files {
        let rows = as_family(&file.rows, Family::Intervals);
        let mut cells = vec![
            lanes(&rows)?
                .into_iter()
                .max()
                .map_or(0, |lane| lane + 1)
                .to_string(),
        ];
        for (_, request) in ways {
            let colors =
                |threshold| color(&rows, &request.with_threshold(threshold)).map(|c| c.n_colors());
            cells.push(format!("{} / {}", colors(2)?, colors(3)?));
        }
        let grown = color(&rows, &online.with_rule(Rule::Grow))?;
        cells.push(format!("{} ({})", grown.n_colors(), grown.threshold()));
        row(&file.name, cells);
    }

    table(
        "Largest one-color point over all prefixes, with 2 colors / with 3 colors",
        ["file", "random", "round-robin"]
            .into_iter()
            .chain(names().skip(1)),
    );
    for file in files {
        let rows = as_family(&file.rows, Family::Intervals);
        let largest =
            |labels: &[u32]| check(&rows, labels, &Check::new()).map(|r| r.largest_monochromatic);
        let both = |label: &dyn Fn(u32) -> Result<Vec<u32>>| {
            anyhow::Ok(format!(
                "{} / {}",
                largest(&label(2)?)?,
                largest(&label(3)?)?
            ))
        };
        let count = file.rows.len() as u32;
        let random = |colors| {
            let mut rng = fastrand::Rng::with_seed(0);
            Ok((0..count).map(|_| rng.u32(..colors)).collect())
        };
        let mut cells = vec![
            both(&random)?,
            both(&|colors| Ok((0..count).map(|row| row % colors).collect()))?,
        ];
        for (_, request) in &ways[1..] {
            cells.push(both(&|colors| {
                Ok(color(&rows, &request.with_colors(colors))?.into_labels())
            })?);
        }
        row(&file.name, cells);
    }
    Ok(())
}
