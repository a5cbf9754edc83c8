//! Inputs: all small ones, and random ones with ties, duplicates and the extremes of `i64`.

use fastrand::Rng;
use wedgecolor::{Ends, Family};

use crate::oracle::Case;

pub fn ends_of(family: Family) -> &'static [Ends] {
    if family.has_ends() {
        Ends::ALL
    } else {
        &[Ends::HalfOpen]
    }
}

/// Every sequence of `len` numbers below `base`.
pub fn words(base: usize, len: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..base.pow(len as u32))
        .map(move |code| (0..len).map(|i| code / base.pow(i as u32) % base).collect())
}

/// Every sequence of `len` rows with coordinates below `side`.
pub fn on_grid(family: Family, ends: Ends, side: usize, len: usize) -> impl Iterator<Item = Case> {
    let rows: Vec<Vec<i64>> = words(side, family.columns().len())
        .filter(|row| !family.has_ends() || row[0] <= row[1])
        .map(|row| row.into_iter().map(|v| v as i64).collect())
        .collect();
    words(rows.len(), len).map(move |picks| Case {
        family,
        ends,
        rows: picks.into_iter().map(|pick| rows[pick].clone()).collect(),
    })
}

/// Every order of arrival of every arrangement of `len` intervals with distinct endpoints.
pub fn arrangements(len: usize) -> Vec<Case> {
    let mut all = vec![Vec::<Vec<i64>>::new()];
    for slots in (0..len as i64).map(|placed| 2 * placed + 2) {
        let pairs = || (0..slots).flat_map(|end| (0..end).map(move |start| (start, end)));
        let extend = |rows: &Vec<Vec<i64>>, (start, end): (i64, i64)| {
            let shift = |&v: &i64| v + i64::from(v >= start) + i64::from(v >= end - 1);
            let old = rows.iter().map(|row| row.iter().map(shift).collect());
            old.chain([vec![start, end]]).collect()
        };
        all = all
            .iter()
            .flat_map(|rows| pairs().map(|pair| extend(rows, pair)))
            .collect();
    }
    all.into_iter()
        .map(|rows| Case {
            family: Family::Intervals,
            ends: Ends::HalfOpen,
            rows,
        })
        .collect()
}

/// One row near the falling diagonal, where few points hide others, or anywhere if `spread` is wide.
pub fn random_row(rng: &mut Rng, family: Family, side: i64, spread: i64) -> Vec<i64> {
    let mut row: Vec<i64> = family.columns().iter().map(|_| rng.i64(0..=side)).collect();
    if family.has_ends() {
        row[1] = row[0] + rng.i64(0..=spread);
    } else if !family.dual().has_ends() {
        row[1] = side - row[0] + rng.i64(0..=spread);
    }
    row
}

pub fn random(rng: &mut Rng, family: Family, max_len: usize) -> Case {
    let len = rng.usize(0..=max_len);
    let side = rng.choice([3, 10, 40, 1000]).unwrap();
    let spread = side * 4 / rng.choice([1, 4, 12, 40]).unwrap();
    let mut rows: Vec<_> = (0..len)
        .map(|_| random_row(rng, family, side, spread))
        .collect();
    match rng.u8(..6) {
        0 => rows.sort(),
        // Each row tends to hide the ones before it, or to be hidden by them.
        1 | 2 if family.has_ends() => rows.sort_by_key(|row| row[1] - row[0]),
        1 => rows.sort_by_key(|row| row.iter().take(2).sum::<i64>()),
        2 => rows.sort_by_key(|row| -row.iter().take(2).sum::<i64>()),
        _ => {}
    }
    if rng.u8(..4) == 0 {
        for value in rows.iter_mut().flatten() {
            let top = side + spread;
            *value = if 2 * *value < side {
                i64::MIN + *value
            } else {
                i64::MAX - (top - *value)
            };
        }
    }
    Case {
        family,
        ends: *rng.choice(ends_of(family)).unwrap(),
        rows,
    }
}
