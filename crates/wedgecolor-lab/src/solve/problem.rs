//! One group of rows, and the order in which pairs of colors and threshold are tried on it.

use wedgecolor::{Check, Color, Columns, Hypergraph, Model, Request, Rows, check, color};

use super::formula::{Formula, Verdict};
use crate::Error;
use crate::deadline::Deadline;

/// A coloring that takes no search, with the pair that it meets on these rows.
struct Ready {
    labels: Vec<Color>,
    colors: u32,
    threshold: usize,
}

pub(super) struct Problem {
    rows: Columns<'static, u32>,
    model: Model,
    group: usize,
    deadline: Deadline,
    /// The guaranteed colorings, which bound every search from above, and then a single color.
    ready: Vec<Ready>,
}

impl Problem {
    pub fn new(
        rows: Columns<'static, u32>,
        model: Model,
        group: usize,
        deadline: Deadline,
    ) -> Result<Self, Error> {
        let measure = |labels: Vec<Color>| {
            let report = check(&rows, &labels, &Check::new().with_model(model))?;
            let colors = labels.iter().max().map_or(0, |highest| highest + 1);
            Ok::<_, Error>(Ready {
                labels,
                colors,
                threshold: report.largest_monochromatic + 1,
            })
        };
        let mut ready = Vec::new();
        for guarantee in rows.family().guarantees(model) {
            let request = Request::new()
                .with_model(model)
                .with_threshold(guarantee.threshold);
            ready.push(measure(color(&rows, &request)?.into_labels())?);
        }
        ready.push(measure(vec![0; rows.count()])?);
        Ok(Self {
            rows,
            model,
            group,
            deadline,
            ready,
        })
    }

    /// A coloring that meets both numbers.
    pub fn coloring(&self, colors: u32, threshold: usize) -> Result<Vec<Color>, Error> {
        let group = self.group;
        let impossible = Error::Impossible {
            group,
            colors,
            threshold,
        };
        let fits = |ready: &&Ready| ready.colors <= colors && ready.threshold <= threshold;
        if let Some(ready) = self.ready.iter().find(fits) {
            return Ok(ready.labels.clone());
        }
        if colors == 1 {
            return Err(impossible);
        }
        let ranges = Hypergraph::minimal(&self.rows, self.model, threshold)?;
        match Formula::new(ranges, colors)?.solve(self.deadline) {
            Verdict::Colored(labels) => Ok(labels),
            Verdict::Impossible => Err(impossible),
            Verdict::OutOfTime => Err(Error::TimeLimit {
                group,
                colors,
                threshold,
            }),
        }
    }

    /// Whether the checker accepts a coloring.
    pub fn accepts(&self, labels: &[Color], threshold: usize) -> Result<bool, Error> {
        let options = Check::new()
            .with_model(self.model)
            .with_threshold(threshold);
        Ok(check(&self.rows, labels, &options)?.proper)
    }

    pub fn fewest_colors(&self, threshold: usize) -> Result<Vec<Color>, Error> {
        let mut colors = 1;
        loop {
            match self.coloring(colors, threshold) {
                Err(Error::Impossible { .. }) => colors += 1,
                outcome => return outcome,
            }
        }
    }

    pub fn lowest_threshold(&self, colors: u32) -> Result<(Vec<Color>, usize), Error> {
        let mut threshold = 2;
        loop {
            match self.coloring(colors, threshold) {
                Err(Error::Impossible { .. }) => threshold += 1,
                outcome => return Ok((outcome?, threshold)),
            }
        }
    }
}
