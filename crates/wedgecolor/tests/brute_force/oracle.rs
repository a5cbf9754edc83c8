//! The definitions, by brute force. Coordinates are doubled, so that odd numbers lie between them.

use std::collections::BTreeSet;

use wedgecolor::{Color, Columns, Ends, Family, Model, NO_COLOR, Property};

/// At most 128 rows, as a bit for each.
pub type Set = u128;

#[derive(Clone, Debug)]
pub struct Case {
    pub family: Family,
    pub ends: Ends,
    pub rows: Vec<Vec<i64>>,
}

pub fn members(set: Set) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(set), |set| Some(set & set.wrapping_sub(1)))
        .take_while(|&set| set != 0)
        .map(|set| set.trailing_zeros() as usize)
}

pub fn set_of(rows: impl IntoIterator<Item = usize>) -> Set {
    rows.into_iter().fold(0, |set, row| set | 1 << row)
}

pub fn prefix(len: usize) -> Set {
    set_of(0..len)
}

impl Case {
    pub fn new<const N: usize>(family: Family, rows: &[[i64; N]]) -> Self {
        let rows = rows.iter().map(|row| row.to_vec()).collect();
        Self {
            family,
            ends: Ends::HalfOpen,
            rows,
        }
    }

    pub fn columns(&self) -> Columns<'static, i64> {
        let column = |c: usize| self.rows.iter().map(|row| row[c]).collect::<Vec<_>>();
        Columns::new(
            self.family,
            self.ends,
            (0..self.family.columns().len()).map(column),
        )
        .unwrap()
    }

    fn select(&self, test: impl Fn(Vec<i128>) -> bool) -> Set {
        let doubled = |row: usize| self.rows[row].iter().map(|&v| 2 * i128::from(v)).collect();
        set_of((0..self.rows.len()).filter(|&row| test(doubled(row))))
    }

    fn spans(&self, start: i128, end: i128, at: i128) -> bool {
        match self.ends {
            Ends::HalfOpen => start <= at && at < end,
            Ends::Closed => start <= at && at <= end,
            Ends::Open => start < at && at < end,
            _ => start <= at && at < end + 2,
        }
    }

    /// The rows in one range, given in doubled coordinates.
    pub fn inside(&self, range: &[i128]) -> Set {
        self.select(|row| {
            let (shape, point) = if self.family.is_points() {
                (range, &row[..])
            } else {
                (&row[..], range)
            };
            if shape.len() == point.len() {
                return point.iter().zip(shape).all(|(p, s)| p < s);
            }
            let across = match self.family.is_points() {
                true => shape[0] < point[0] && point[0] < shape[1],
                false => self.spans(shape[0], shape[1], point[0]),
            };
            across && (point.len() == 1 || point[1] < shape[2])
        })
    }

    /// Every range. Each is an intersection of one choice for each of its coordinates.
    pub fn ranges(&self) -> BTreeSet<Set> {
        let values = self.rows.iter().flatten().map(|&v| 2 * i128::from(v));
        let probes: BTreeSet<i128> = values.flat_map(|v| v - 1..=v + 2).collect();
        let choices = |test: &dyn Fn(&[i128], i128) -> bool| -> BTreeSet<Set> {
            probes
                .iter()
                .map(|&probe| self.select(|row| test(&row, probe)))
                .collect()
        };
        let mut factors = Vec::new();
        if self.family.has_ends() {
            factors.push(choices(&|row, at| self.spans(row[0], row[1], at)));
        } else if self.family.dual().has_ends() {
            factors.push(choices(&|row, start| start < row[0]));
        }
        for column in if self.family.has_ends() { 2 } else { 0 }..self.family.columns().len() {
            factors.push(match self.family.is_points() {
                true => choices(&|row, apex| row[column] < apex),
                false => choices(&|row, point| point < row[column]),
            });
        }
        let meet = |a: BTreeSet<Set>, b: BTreeSet<Set>| {
            a.iter()
                .flat_map(|a| b.iter().map(move |b| a & b))
                .collect()
        };
        factors.into_iter().reduce(meet).unwrap()
    }

    /// The most rows in a range that lacks two colors, at any time that the model looks at.
    pub fn largest(&self, model: Model, labels: &[Color], colored_at: Option<&[u32]>) -> usize {
        self.largest_where(model, |set, len| {
            lacks_two_colors(set, labels, colored_at, len)
        })
    }

    /// The most rows in a range that `is_short`, which is also told how many rows have arrived.
    pub fn largest_where(
        &self,
        model: Model,
        is_short: impl Fn(Set, usize) -> bool + Copy,
    ) -> usize {
        let n = self.rows.len();
        let ranges = self.ranges();
        let lengths = if model == Model::Offline {
            n..=n
        } else {
            0..=n
        };
        let sizes = lengths.flat_map(|len| {
            let arrived = prefix(len);
            let sets = ranges.iter().map(move |range| range & arrived);
            sets.filter(move |&set| is_short(set, len))
        });
        sizes
            .map(|set| set.count_ones() as usize)
            .max()
            .unwrap_or(0)
    }
}

/// Whether the rows show fewer than two colors once `len` rows have arrived.
pub fn lacks_two_colors(
    set: Set,
    labels: &[Color],
    colored_at: Option<&[u32]>,
    len: usize,
) -> bool {
    let shows = |&row: &usize| {
        labels[row] != NO_COLOR && colored_at.is_none_or(|at| (at[row] as usize) < len)
    };
    let mut colors = members(set).filter(shows).map(|row| labels[row]);
    colors
        .next()
        .is_none_or(|first| colors.all(|color| color == first))
}

/// Whether the rows fall short of a property once `len` rows have arrived.
pub fn falls_short(
    property: Property,
    set: Set,
    labels: &[Color],
    colored_at: Option<&[u32]>,
    len: usize,
) -> bool {
    let shows = |&row: &usize| {
        labels[row] != NO_COLOR && colored_at.is_none_or(|at| (at[row] as usize) < len)
    };
    let mut colors: Vec<Color> = members(set).filter(shows).map(|row| labels[row]).collect();
    colors.sort_unstable();
    let mut counts = colors.chunk_by(Color::eq).map(<[Color]>::len);
    match property {
        Property::Distinct(distinct) => counts.count() < distinct.min(set.count_ones()) as usize,
        Property::AllDistinct => counts.any(|count| count > 1),
        Property::ConflictFree => set != 0 && counts.all(|count| count > 1),
        _ => lacks_two_colors(set, labels, colored_at, len),
    }
}
