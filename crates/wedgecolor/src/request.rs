//! The table of guarantees, and the choice among them for a request.

use std::fmt;

use crate::coloring::spread;
use crate::error::{require, within};
use crate::shapes::{covers_nothing, validate};
use crate::{Coloring, Error, Family, MAX_COLORS, Model, Rows, Rule};
use crate::{offline, online, quasi_online, semi_online};

/// A number of colors and a threshold that can be met together on every input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Guarantee {
    /// The most colors used.
    pub colors: u32,
    /// Every range with this many rows or more holds two colors.
    pub threshold: usize,
}

impl fmt::Display for Guarantee {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} colors at threshold {}", self.colors, self.threshold)
    }
}

impl Family {
    /// What can be guaranteed under `model` for any number of rows, lowest threshold first. It is
    /// empty where colors or threshold must grow with the rows, or the model does not apply.
    ///
    /// ```
    /// use wedgecolor::{Family, Model};
    ///
    /// let best = Family::Intervals.guarantees(Model::QuasiOnline)[0];
    /// assert_eq!((best.colors, best.threshold), (3, 2));
    /// assert!(Family::Intervals.guarantees(Model::Online).is_empty());
    /// ```
    pub const fn guarantees(self, model: Model) -> &'static [Guarantee] {
        use Family::*;
        use Model::*;
        macro_rules! pairs {
            ($($colors:literal / $threshold:literal),*) => {
                &[$(Guarantee { colors: $colors, threshold: $threshold }),*]
            };
        }
        match (self, model) {
            (Intervals, QuasiOnline) | (Bottomless, Offline) => pairs![3 / 2, 2 / 3],
            (LinePoints, Online) => pairs![3 / 2],
            (LinePoints, SemiOnline | QuasiOnline) | (BottomlessPoints, Offline) => {
                pairs![3 / 2, 2 / 4]
            }
            (Wedges | WedgePoints, QuasiOnline) | (Octants | OctantPoints, Offline) => {
                pairs![6 / 2, 2 / 9]
            }
            (Intervals | LinePoints | Wedges | WedgePoints, Offline) => pairs![2 / 2],
            _ => pairs![],
        }
    }
}

/// What to ask of a coloring. Whatever is left out gets its default.
///
/// | given | result |
/// | --- | --- |
/// | neither | as for threshold 2 |
/// | threshold | the fewest colors that guarantee it; online, colors are added as needed |
/// | colors | the lowest threshold that they guarantee; spare colors even out the load |
/// | both | both hold, or [`Error::NoGuarantee`]; online, [`Error::WouldBreak`] at the row that would fail |
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Request {
    /// The most colors to use, from 2 to [`MAX_COLORS`].
    pub colors: Option<u32>,
    /// The threshold to keep, at least 2.
    pub threshold: Option<usize>,
    /// The model. The default is [`Family::default_model`].
    pub model: Option<Model>,
    /// The rule, for the online and semi-online models only.
    pub rule: Option<Rule>,
}

/// What a [`Request`] comes to for a family, before any row is seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Plan {
    /// The model.
    pub model: Model,
    /// The most colors that will be used, unless they grow with the rows.
    pub colors: Option<u32>,
    /// The threshold that will hold, unless it grows with the rows.
    pub threshold: Option<usize>,
    /// The entry of the table that serves the request, or `None` if an online rule does.
    pub(crate) kernel: Option<Guarantee>,
    pub(crate) rule: Rule,
}

impl Request {
    /// A request with every default.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the most colors to use.
    #[must_use]
    pub fn with_colors(self, colors: u32) -> Self {
        Self {
            colors: Some(colors),
            ..self
        }
    }

    /// Sets the threshold to keep.
    #[must_use]
    pub fn with_threshold(self, threshold: usize) -> Self {
        Self {
            threshold: Some(threshold),
            ..self
        }
    }

    /// Sets the model.
    #[must_use]
    pub fn with_model(self, model: Model) -> Self {
        Self {
            model: Some(model),
            ..self
        }
    }

    /// Sets the online rule.
    #[must_use]
    pub fn with_rule(self, rule: Rule) -> Self {
        Self {
            rule: Some(rule),
            ..self
        }
    }

    /// Settles the request for `family`.
    ///
    /// # Errors
    ///
    /// Whatever [`color`] would refuse about the request itself: a number out of range, options
    /// that do not go together, or a pair that cannot be guaranteed.
    pub fn plan(&self, family: Family) -> Result<Plan, Error> {
        within(
            "colors",
            self.colors.unwrap_or(2).into(),
            2,
            MAX_COLORS.into(),
        )?;
        valid_threshold(self.threshold)?;
        let model = family.model_or_default(self.model)?;
        require(
            self.rule.is_none() || !model.is_batch(),
            "a rule goes with the online and semi-online models only",
        )?;
        let rule = self.rule.unwrap_or_default();
        let waits = (family, model, rule) == (Family::LinePoints, Model::SemiOnline, Rule::Bounded);
        if model.is_batch() || waits {
            self.plan_from_table(family, model)
        } else {
            self.plan_online(family, model, rule)
        }
    }

    fn plan_from_table(&self, family: Family, model: Model) -> Result<Plan, Error> {
        let available = family.guarantees(model);
        let colors = self.colors.unwrap_or(MAX_COLORS);
        let threshold =
            self.threshold
                .unwrap_or(if self.colors.is_some() { usize::MAX } else { 2 });
        let mut fitting = available
            .iter()
            .filter(|g| g.colors <= colors && g.threshold <= threshold);
        let best = if self.colors.is_some() {
            fitting.next()
        } else {
            fitting.next_back()
        };
        let &kernel = best.ok_or(Error::NoGuarantee {
            family,
            model,
            colors,
            threshold,
            available,
        })?;
        Ok(Plan {
            model,
            colors: self.colors.or(Some(kernel.colors)),
            threshold: Some(kernel.threshold),
            kernel: Some(kernel),
            rule: Rule::default(),
        })
    }

    fn plan_online(&self, family: Family, model: Model, rule: Rule) -> Result<Plan, Error> {
        let neither = self.colors.is_none() && self.threshold.is_none();
        require(
            rule != Rule::Grow || neither,
            "the rule grow takes neither a number of colors nor a threshold",
        )?;
        require(
            rule != Rule::Sorted || family == Family::Intervals,
            "the rule for sorted starts is for intervals only",
        )?;
        let (colors, threshold) = match (rule, family, self.colors) {
            (Rule::Sorted, ..) => (self.colors.or(Some(2)), Some(2)),
            (_, Family::LinePoints, None | Some(3..)) => (self.colors.or(Some(3)), Some(2)),
            (Rule::Grow, ..) => (None, None),
            _ => (self.colors, self.threshold.or(neither.then_some(2))),
        };
        Ok(Plan {
            model,
            colors,
            threshold,
            kernel: None,
            rule,
        })
    }
}

/// The threshold given, or 2.
pub(crate) fn valid_threshold(threshold: Option<usize>) -> Result<usize, Error> {
    let threshold = threshold.unwrap_or(2);
    within("threshold", threshold as u64, 2, u64::MAX)?;
    Ok(threshold)
}

/// Colors `rows` as `request` asks, under any model, in O(n log n).
///
/// The same rows and request always give the same colors. A row that covers nothing gets color 0.
///
/// ```
/// use wedgecolor::{Interval, Request, color};
///
/// let shifts = [Interval::new(0, 8)?, Interval::new(2, 9)?, Interval::new(4, 12)?];
/// let coloring = color(&shifts, &Request::new().with_colors(2))?;
/// assert_eq!((coloring.n_colors(), coloring.threshold()), (2, 3));
///
/// // Two colors at threshold 2 are out of reach for some orders of arrival.
/// assert!(color(&shifts, &Request::new().with_colors(2).with_threshold(2)).is_err());
/// # Ok::<(), wedgecolor::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`Request::plan`], a row that starts after it ends, or a row that an online rule refuses.
pub fn color<R: Rows + ?Sized>(rows: &R, request: &Request) -> Result<Coloring, Error> {
    let plan = request.plan(rows.family())?;
    validate(rows)?;
    let Some(kernel) = plan.kernel else {
        return online::run(rows, &plan);
    };
    let mut coloring = match plan.model {
        Model::Offline => Coloring::new(offline::run(rows, kernel), kernel.threshold, plan.model),
        Model::QuasiOnline => Coloring::new(
            quasi_online::Arrivals::of(rows).color(kernel),
            kernel.threshold,
            plan.model,
        ),
        // Spreading looks at the whole input, so spare colors go to the online rule instead.
        _ if kernel.colors > 2 => return online::run(rows, &plan),
        _ => return Ok(semi_online::run(rows)),
    };
    if let Some(colors) = request.colors {
        spread(&mut coloring.labels, colors, |row| {
            covers_nothing(rows, row)
        });
    }
    Ok(coloring)
}
