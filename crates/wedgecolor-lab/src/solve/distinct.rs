//! The further clauses that ask for more than two colors in a range.

use std::collections::BTreeSet;

use crate::Error;

/// Clauses in the making. The first variables are those of the rows' colors.
#[derive(Clone, Debug)]
pub(super) struct Clauses {
    /// The literals of all clauses, with a 0 after each.
    pub literals: Vec<i32>,
    pub variables: i32,
    colors: u32,
    /// The pairs of rows that are already made to differ.
    differ: BTreeSet<[u32; 2]>,
    /// Whether each row is already held to a single color.
    is_single: Vec<bool>,
}

impl Clauses {
    pub fn new(rows: usize, colors: u32) -> Self {
        Self {
            literals: Vec::new(),
            variables: rows as i32 * colors as i32,
            colors,
            differ: BTreeSet::new(),
            is_single: vec![false; rows],
        }
    }

    /// The variable that allows a row a color.
    pub fn allows(&self, row: u32, color: u32) -> i32 {
        (row * self.colors + color + 1) as i32
    }

    /// Asks for `distinct` colors among the rows of an edge, or for all to differ if they are fewer.
    ///
    /// # Errors
    ///
    /// [`Error::FormulaLimit`] once there are more than `limit` literals.
    pub fn require(&mut self, edge: &[u32], distinct: usize, limit: u64) -> Result<(), Error> {
        let needed = distinct.min(edge.len()) as u32;
        if needed > self.colors {
            // The empty clause, which nothing satisfies.
            self.push([]);
            return Ok(());
        }
        for (index, &row) in edge.iter().enumerate() {
            if needed as usize == edge.len() {
                for &other in &edge[..index] {
                    self.differ(other, row);
                }
            } else if !std::mem::replace(&mut self.is_single[row as usize], true) {
                // A row with several colors would be counted for each.
                let own: Vec<i32> = (0..self.colors)
                    .map(|color| self.allows(row, color))
                    .collect();
                self.at_most(1, &own);
            }
            if self.literals.len() as u64 > limit {
                return Err(Error::FormulaLimit);
            }
        }
        if (needed as usize) < edge.len() {
            // Having `needed` colors is the same as lacking at most the others.
            let spare = self.colors - needed;
            if u64::from(spare) * u64::from(self.colors) > limit {
                return Err(Error::FormulaLimit);
            }
            let absent: Vec<i32> = (0..self.colors)
                .map(|color| self.absent(edge, color))
                .collect();
            self.at_most(spare as usize, &absent);
        }
        Ok(())
    }

    fn differ(&mut self, first: u32, second: u32) {
        if self.differ.insert([first, second]) {
            for color in 0..self.colors {
                self.push([-self.allows(first, color), -self.allows(second, color)]);
            }
        }
    }

    /// A new variable that is true if no row of the edge has the color.
    fn absent(&mut self, edge: &[u32], color: u32) -> i32 {
        let absent = self.fresh();
        let rows: Vec<i32> = edge.iter().map(|&row| self.allows(row, color)).collect();
        self.push(rows.into_iter().chain([absent]));
        absent
    }

    /// Lets at most `most` of the variables be true, by counting them from left to right.
    fn at_most(&mut self, most: usize, variables: &[i32]) {
        // `counts[n]` is true if more than n of the variables so far are.
        let mut counts: Vec<i32> = Vec::new();
        for &variable in variables {
            let next: Vec<i32> = (0..=counts.len().min(most)).map(|_| self.fresh()).collect();
            self.push([-variable, next[0]]);
            for (n, &count) in counts.iter().enumerate() {
                self.push([-count, next[n]]);
                if let Some(&higher) = next.get(n + 1) {
                    self.push([-count, -variable, higher]);
                }
            }
            counts = next;
        }
        if let Some(&too_many) = counts.get(most) {
            self.push([-too_many]);
        }
    }

    fn fresh(&mut self) -> i32 {
        self.variables += 1;
        self.variables
    }

    fn push(&mut self, clause: impl IntoIterator<Item = i32>) {
        self.literals.extend(clause);
        self.literals.push(0);
    }

    /// The clauses, without their zeros.
    pub fn iter(&self) -> impl Iterator<Item = &[i32]> {
        let clauses = self.literals.split_inclusive(|&literal| literal == 0);
        clauses.map(|clause| &clause[..clause.len() - 1])
    }
}
