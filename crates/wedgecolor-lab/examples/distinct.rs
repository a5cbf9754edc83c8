//! A seeded search for intervals that need more than 2J - 1 colors for J distinct ones at every prefix.
//!
//! It climbs toward rows on which `color` takes many colors. Wherever that is more than 2J - 1, the
//! solver decides whether 2J - 1 would have done. The argument is the number of climbs for each J.

use std::time::Duration;

use fastrand::Rng;
use wedgecolor::{Hypergraph, Interval, Model, Property, Request, color};
use wedgecolor_lab::{Error, Solver};

const STEPS: usize = 3000;
const SIDE: i32 = 1000;

fn draw(rng: &mut Rng) -> Result<Interval<i32>, wedgecolor::Error> {
    let start = rng.i32(0..SIDE);
    let longest = SIDE >> rng.u32(0..5);
    Interval::new(start, start + rng.i32(1..=longest))
}

/// The colors that `color` takes, and to guide the climb, how many pairs of rows must differ.
fn hardness(rows: &[Interval<i32>], distinct: u32) -> Result<(usize, usize), Error> {
    let colors = color(
        rows,
        &Request::new().with_property(Property::Distinct(distinct)),
    )?
    .n_colors();
    let mut pairs = std::collections::BTreeSet::new();
    for edge in Hypergraph::minimal(rows, Model::QuasiOnline, distinct as usize)?.edges() {
        for (index, &row) in edge.iter().enumerate() {
            pairs.extend(edge[..index].iter().map(|&other| (other, row)));
        }
    }
    Ok((colors, pairs.len()))
}

/// The hardest rows that one climb reaches, and the colors that they take.
fn climb(rng: &mut Rng, distinct: u32) -> Result<(Vec<Interval<i32>>, usize), Error> {
    let count = rng.usize(4..12) * distinct as usize;
    let mut rows = (0..count)
        .map(|_| draw(rng))
        .collect::<Result<Vec<_>, _>>()?;
    let mut best = hardness(&rows, distinct)?;
    for _ in 0..STEPS {
        let mut next = rows.clone();
        let moved = next.remove(rng.usize(..count));
        let row = if rng.bool() { moved } else { draw(rng)? };
        next.insert(rng.usize(..count), row);
        let reached = hardness(&next, distinct)?;
        if reached >= best {
            (rows, best) = (next, reached);
        }
    }
    Ok((rows, best.0))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let climbs: usize = std::env::args()
        .nth(1)
        .map_or(Ok(100), |text| text.parse())?;
    println!(
        "| J | 2J - 1 | most that `color` took | climbs over 2J - 1 | 2J - 1 would do | would not | open |"
    );
    println!("|{}", " --- |".repeat(7));
    for distinct in 2..=5 {
        let (mut rng, colors) = (Rng::with_seed(distinct.into()), 2 * distinct - 1);
        let request = Request::new()
            .with_property(Property::Distinct(distinct))
            .with_colors(colors);
        let solver =
            Solver::new(request.with_threshold(2)).with_time_limit(Duration::from_secs(10));
        let (mut most, [mut enough, mut too_few, mut open]) = (0, [0; 3]);
        for _ in 0..climbs {
            let (rows, taken) = climb(&mut rng, distinct)?;
            most = taken.max(most);
            if taken <= colors as usize {
                continue;
            }
            match solver.solve(&rows) {
                Ok(_) => enough += 1,
                Err(Error::TimeLimit { .. }) => open += 1,
                Err(Error::Impossible { .. }) => {
                    too_few += 1;
                    eprintln!("J = {distinct} needs more than {colors} colors on {rows:?}");
                }
                Err(error) => return Err(error.into()),
            }
        }
        let over = enough + too_few + open;
        println!("| {distinct} | {colors} | {most} | {over} | {enough} | {too_few} | {open} |");
    }
    Ok(())
}
