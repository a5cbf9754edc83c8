//! What matters about an input: two inputs with the same view have the same future.

use std::hash::{DefaultHasher, Hash, Hasher};

use wedgecolor::{Color, Family};

/// Coordinates lie strictly between 0 and this. A row cuts a gap in three, so 39 rows always fit.
const SPAN: i64 = i64::MAX;

/// The interval from `at[0]` to `at[1]`, or the point (`at[0]`, -`at[1]`).
#[derive(Clone, Copy)]
pub struct Row {
    pub at: [i64; 2],
    pub color: Color,
}

impl Row {
    pub fn coordinates(&self, family: Family) -> [i64; 2] {
        if family == Family::Intervals {
            self.at
        } else {
            [self.at[0], -self.at[1]]
        }
    }
}

/// The colors in a range.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Tint {
    Empty,
    Pure { color: Color, rows: u32 },
    Mixed,
}

/// The tint of the range just past `x` and `y`. On a line, the two are the same.
fn tint(input: &[Row], x: i64, y: i64) -> Tint {
    let inside = input.iter().filter(|row| row.at[0] <= x && y < row.at[1]);
    inside.fold(Tint::Empty, |tint, row| match tint {
        Tint::Empty => Tint::Pure {
            color: row.color,
            rows: 1,
        },
        Tint::Pure { color, rows } if color == row.color => Tint::Pure {
            color,
            rows: rows + 1,
        },
        _ => Tint::Mixed,
    })
}

pub struct View {
    /// Lines of ranges; just one on intervals.
    tints: Vec<Vec<Tint>>,
    /// For each coordinate of the next row, the gaps in which it can lie.
    gaps: [Vec<[i64; 2]>; 2],
    on_a_line: bool,
    loads: Vec<Color>,
}

impl View {
    /// Every range, with equal neighbors merged.
    pub fn of_ranges(family: Family, input: &[Row]) -> Self {
        let on_a_line = family == Family::Intervals;
        let cuts = |columns: &[usize]| {
            let values = input
                .iter()
                .flat_map(|row| columns.iter().map(|&c| row.at[c]));
            let mut cuts: Vec<i64> = values.chain([0, SPAN]).collect();
            cuts.sort_unstable();
            cuts.windows(2)
                .map(|pair| [pair[0], pair[1]])
                .collect::<Vec<_>>()
        };
        let (gaps, tints) = if on_a_line {
            let (gaps, tints) = merged(cuts(&[0, 1]), |x| tint(input, x, x));
            ([gaps.clone(), gaps], vec![tints])
        } else {
            let ys = cuts(&[1]);
            let (xs, _) = merged(cuts(&[0]), |x| {
                Vec::from_iter(ys.iter().map(|y| tint(input, x, y[0])))
            });
            let (ys, tints) = merged(ys, |y| xs.iter().map(|x| tint(input, x[0], y)).collect());
            ([xs, ys], tints)
        };
        Self {
            tints,
            gaps,
            on_a_line,
            loads: Vec::new(),
        }
    }

    /// The greedy rule also looks at how often each color was used.
    pub fn with_loads(mut self, input: &[Row]) -> Self {
        self.loads = input.iter().map(|row| row.color).collect();
        self.loads.sort_unstable();
        self
    }

    /// The bounded rule for 4 or more colors knows only the color and the chain length of each
    /// outermost row. Rows that are nested or apart reach every such state with all chains intact,
    /// on intervals and wedges alike, so no other input needs to be tried.
    pub fn of_chains(input: &[Row]) -> Self {
        let mut chains: Vec<(Row, u32)> = Vec::new();
        for row in input {
            let covered = chains.extract_if(.., |(old, _)| {
                row.at[0] < old.at[0] && old.at[1] < row.at[1]
            });
            let longest = covered
                .filter(|(old, _)| old.color == row.color)
                .map(|chain| chain.1)
                .max();
            chains.push((*row, longest.unwrap_or(0) + 1));
        }
        chains.sort_unstable_by_key(|(row, _)| row.at);
        let ends = chains.iter().flat_map(|(row, _)| row.at);
        let cuts: Vec<i64> = [0].into_iter().chain(ends).chain([SPAN]).collect();
        let gaps = cuts.as_chunks().0.to_vec();
        let tints = chains
            .iter()
            .map(|&(row, rows)| Tint::Pure {
                color: row.color,
                rows,
            })
            .collect();
        Self {
            tints: vec![tints],
            gaps: [gaps.clone(), gaps],
            on_a_line: true,
            loads: Vec::new(),
        }
    }

    pub fn moves(&self) -> Vec<[i64; 2]> {
        let thirds = |c: usize| {
            self.gaps[c]
                .iter()
                .map(move |[low, high]| low + (high - low) / 3 * (c as i64 + 1))
        };
        let all = thirds(0).flat_map(|first| thirds(1).map(move |second| [first, second]));
        all.filter(|[first, second]| !self.on_a_line || first < second)
            .collect()
    }

    pub fn key(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        (&self.tints, &self.loads).hash(&mut hasher);
        hasher.finish()
    }

    /// The most rows in a one-colored range.
    pub fn deepest(&self) -> usize {
        self.pure()
            .map(|(_, rows)| rows as usize)
            .max()
            .unwrap_or(0)
    }

    /// A guess at how close the rule is to losing: first each color's depth, then all depths.
    pub fn promise(&self) -> u64 {
        let mut pure: Vec<_> = self
            .pure()
            .map(|(color, rows)| (color, 3u64.pow(rows)))
            .collect();
        let all: u64 = pure.iter().map(|entry| entry.1).sum();
        pure.sort_unstable_by(|a, b| b.cmp(a));
        pure.dedup_by_key(|entry| entry.0);
        1000 * pure.iter().map(|entry| entry.1).sum::<u64>() + all
    }

    fn pure(&self) -> impl Iterator<Item = (Color, u32)> {
        self.tints.iter().flatten().filter_map(|tint| match *tint {
            Tint::Pure { color, rows } => Some((color, rows)),
            _ => None,
        })
    }
}

/// The first of each run of gaps that look alike, and how they look.
fn merged<T: PartialEq>(gaps: Vec<[i64; 2]>, look: impl Fn(i64) -> T) -> (Vec<[i64; 2]>, Vec<T>) {
    let mut looks: Vec<_> = gaps.into_iter().map(|gap| (gap, look(gap[0]))).collect();
    looks.dedup_by(|later, earlier| later.1 == earlier.1);
    looks.into_iter().unzip()
}
