//! A coloring problem as clauses.

use std::fmt;

use wedgecolor::{Color, Groups, Hypergraph, Property, Request, Rows};

use super::distinct::Clauses;
use crate::Error;
use crate::deadline::Deadline;

/// The clauses that say: every row has a color, and no edge has just one. `Display` writes them in
/// the DIMACS format, for any SAT solver.
///
/// Variable `row * colors + color + 1` says that the row may take that color. Where a solution
/// allows a row several, any of them will do.
///
/// ```
/// use wedgecolor::{Hypergraph, LinePoint, Model};
/// use wedgecolor_lab::Formula;
///
/// let pairs = Hypergraph::minimal(&[3, 7].map(LinePoint::new), Model::Offline, 2)?;
/// let dimacs = Formula::new(pairs, 2)?.to_string();
/// assert_eq!(dimacs, "p cnf 4 4\n1 2 0\n3 4 0\n-1 -3 0\n-2 -4 0\n");
/// # Ok::<(), wedgecolor_lab::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Formula {
    hypergraph: Hypergraph,
    colors: u32,
    further: Clauses,
    /// Whether each row is in a range that has clauses.
    is_bound: Vec<bool>,
}

pub(super) enum Verdict {
    Colored(Vec<Color>),
    Impossible,
    OutOfTime,
}

impl cadical::Callbacks for Deadline {
    fn terminate(&mut self) -> bool {
        self.has_passed()
    }
}

impl Formula {
    /// The most literals in all clauses together.
    pub const MAX_LITERALS: u64 = crate::error::MAX_LITERALS;

    /// Encodes the edges of `hypergraph`, usually the [minimal](Hypergraph::minimal) ones.
    ///
    /// # Errors
    ///
    /// [`Error::FormulaLimit`] past [`Self::MAX_LITERALS`].
    pub fn new(hypergraph: Hypergraph, colors: u32) -> Result<Self, Error> {
        let mentions = hypergraph.vertices() + hypergraph.edges().map(<[u32]>::len).sum::<usize>();
        if mentions as u64 * u64::from(colors) > Self::MAX_LITERALS {
            return Err(Error::FormulaLimit);
        }
        let mut is_bound = vec![false; hypergraph.vertices()];
        for &row in hypergraph.edges().flatten() {
            is_bound[row as usize] = true;
        }
        Ok(Self {
            further: Clauses::new(hypergraph.vertices(), colors),
            hypergraph,
            colors,
            is_bound,
        })
    }

    /// Encodes a request for all groups at once. Its colors and threshold are 2 unless it has them.
    /// More than two distinct colors take further variables, after those of the rows.
    ///
    /// # Errors
    ///
    /// As for [`Self::new`] and [`Hypergraph::of_groups`], or a property that has no formula here.
    pub fn of_groups<R: Rows + ?Sized>(
        rows: &R,
        groups: &Groups,
        request: &Request,
    ) -> Result<Self, Error> {
        let model = rows.family().model_or_default(request.model)?;
        let minimal = |size| Hypergraph::of_groups(rows, groups, model, Some(size));
        let threshold = request.threshold.unwrap_or(2);
        let mut formula = Self::new(minimal(threshold)?, request.colors.unwrap_or(2))?;
        let distinct = distinct(request.property)?;
        // A range of `distinct` rows or more passes its colors on to those that contain it. A smaller
        // one has too few to pass on, so each smaller size has clauses of its own.
        for size in (threshold..=threshold.max(distinct)).filter(|_| distinct > 2) {
            let ranges = minimal(size)?;
            if ranges.edges().len() == 0 {
                break;
            }
            for edge in ranges.edges() {
                formula
                    .further
                    .require(edge, distinct, Self::MAX_LITERALS)?;
                for &row in edge {
                    formula.is_bound[row as usize] = true;
                }
            }
        }
        Ok(formula)
    }

    fn some_color(&self, row: u32) -> Vec<i32> {
        (0..self.colors)
            .map(|color| self.further.allows(row, color))
            .collect()
    }

    fn not_all(&self, edge: &[u32], color: Color) -> Vec<i32> {
        edge.iter()
            .map(|&row| -self.further.allows(row, color))
            .collect()
    }

    fn clauses(&self) -> impl Iterator<Item = Vec<i32>> {
        let rows = 0..self.hypergraph.vertices() as u32;
        let mixed = move |edge| (0..self.colors).map(move |color| self.not_all(edge, color));
        rows.map(move |row| self.some_color(row))
            .chain(self.hypergraph.edges().flat_map(mixed))
            .chain(self.further.iter().map(<[i32]>::to_vec))
    }

    pub(super) fn solve(&self, deadline: Deadline) -> Verdict {
        let mut solver = cadical::Solver::new();
        solver.set_callbacks(Some(deadline));
        for (index, clause) in self.clauses().enumerate() {
            // The solver asks the deadline only while it searches, and a large formula is slow to
            // load.
            if index % 4096 == 0 && deadline.has_passed() {
                return Verdict::OutOfTime;
            }
            solver.add_clause(clause);
        }
        match solver.solve() {
            Some(true) => {
                Verdict::Colored(self.labels(|variable| solver.value(variable) != Some(false)))
            }
            Some(false) => Verdict::Impossible,
            None => Verdict::OutOfTime,
        }
    }

    /// The first color that each row may take, and color 0 for the rows in no edge.
    fn labels(&self, holds: impl Fn(i32) -> bool) -> Vec<Color> {
        let mut labels = vec![0; self.hypergraph.vertices()];
        for row in (0..labels.len() as u32).filter(|&row| self.is_bound[row as usize]) {
            let allowed = (0..self.colors).find(|&color| holds(self.further.allows(row, color)));
            labels[row as usize] = allowed.unwrap_or(0);
        }
        labels
    }
}

/// How many colors a range must hold, if it has that many rows.
pub(super) fn distinct(property: Property) -> Result<usize, Error> {
    match property {
        Property::TwoColors => Ok(2),
        Property::Distinct(colors) => Ok(colors as usize),
        Property::AllDistinct => Ok(usize::MAX),
        _ => Err(Error::Unsupported {
            reason: "the solver asks for distinct colors only; color gives a conflict-free coloring",
        }),
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (rows, colors) = (self.hypergraph.vertices(), self.colors as usize);
        writeln!(
            f,
            "p cnf {} {}",
            self.further.variables,
            rows + self.hypergraph.edges().len() * colors + self.further.iter().count()
        )?;
        for clause in self.clauses() {
            for literal in clause {
                write!(f, "{literal} ")?;
            }
            writeln!(f, "0")?;
        }
        Ok(())
    }
}
