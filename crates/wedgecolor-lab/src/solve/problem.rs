//! One group of rows, and the order in which pairs of colors and threshold are tried on it.

use wedgecolor::{
    Check, Color, Columns, Groups, MAX_COLORS, Model, Property, Request, Rows, check, color,
};

use super::formula::{Formula, Verdict, distinct};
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
    property: Property,
    group: usize,
    deadline: Deadline,
    /// The guaranteed colorings, which bound every search from above, and then a single color.
    ready: Vec<Ready>,
}

impl Problem {
    pub fn new(
        rows: Columns<'static, u32>,
        model: Model,
        property: Property,
        group: usize,
        deadline: Deadline,
    ) -> Result<Self, Error> {
        let measure = |labels: Vec<Color>| {
            let report = check(
                &rows,
                &labels,
                &Check::new().with_model(model).with_property(property),
            )?;
            let colors = labels.iter().max().map_or(0, |highest| highest + 1);
            Ok::<_, Error>(Ready {
                labels,
                colors,
                threshold: report
                    .largest_lacking
                    .unwrap_or(report.largest_monochromatic)
                    + 1,
            })
        };
        let mut ready = Vec::new();
        let request = Request::new().with_model(model);
        match distinct(property)? {
            2 => {
                for guarantee in rows.family().guarantees(model) {
                    let request = request.with_threshold(guarantee.threshold);
                    ready.push(measure(color(&rows, &request)?.into_labels())?);
                }
            }
            // Only some families have such a coloring.
            more => {
                let property = Property::Distinct(more.min(MAX_COLORS as usize) as u32);
                if let Ok(coloring) = color(&rows, &request.with_property(property)) {
                    ready.push(measure(coloring.into_labels())?);
                }
            }
        }
        ready.push(measure(vec![0; rows.count()])?);
        Ok(Self {
            rows,
            model,
            property,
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
        // The only coloring in one color is among the ready ones.
        if colors == 1 {
            return Err(impossible);
        }
        let request = Request::new()
            .with_model(self.model)
            .with_property(self.property)
            .with_colors(colors)
            .with_threshold(threshold);
        let formula = Formula::of_groups(&self.rows, &Groups::whole(self.rows.count()), &request)?;
        match formula.solve(self.deadline) {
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
            .with_property(self.property)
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
