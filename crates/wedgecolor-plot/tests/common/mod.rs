//! Random tables for the tests.

use wedgecolor::{Color, Columns, Ends, Family};

/// `count` rows on the numbers below `size`, and up to 3 colors for them. A small size gives ties,
/// duplicates and rows that cover nothing.
pub fn random_table(
    seed: u64,
    family: Family,
    ends: Ends,
    count: usize,
    size: i64,
) -> (Columns<'static, i64>, Vec<Color>) {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut columns = vec![Vec::new(); family.columns().len()];
    for _ in 0..count {
        let mut row = [(); 3].map(|()| random.i64(0..size));
        if family.has_ends() {
            row[..2].sort_unstable();
        }
        for (column, value) in columns.iter_mut().zip(row) {
            column.push(value);
        }
    }
    let colors = (0..count).map(|_| random.u32(0..3)).collect();
    (Columns::new(family, ends, columns).unwrap(), colors)
}
