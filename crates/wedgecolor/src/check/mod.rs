//! The exact checker. It shares the colorers' sort, order of tied endpoints and containers.
//!
//! Every model becomes one question: each row has a time of arrival and a time of coloring, and we
//! want the largest range that lacks two colors at any time. Bottomless rectangles and octants have
//! no order of arrival, so their last coordinate serves as the time.

mod clashes;
mod compact;
mod earliest;
mod edges;
mod intervals;
mod largest;
mod line;
pub(crate) mod load;
mod ranks;
mod report;
mod subject;
mod timeline;
mod tints;
mod wedges;
mod witness;

pub(crate) use compact::compact;
use largest::Largest;
use ranks::Ranks;
pub use report::{Place, Report, Witness};
use subject::Subject;
use timeline::Timeline;

use crate::error::{require, same_length};
use crate::order::Endpoints;
use crate::request::valid_threshold;
use crate::shapes::validate;
use crate::{Color, Error, Model, Property, Rows};
#[cfg(doc)]
use crate::{Family, NO_COLOR};

/// What to check a coloring for. Whatever is left out gets its default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Check<'a> {
    /// The threshold, at least 2. The default is 2.
    pub threshold: Option<usize>,
    /// [`Model::Offline`] looks at the whole set, and the others at every prefix. The default is
    /// semi-online if `colored_at` is given, and else [`Family::default_model`].
    pub model: Option<Model>,
    /// For the semi-online model, the row whose arrival gave each row its color. Without it, rows
    /// have their colors from the start.
    pub colored_at: Option<&'a [u32]>,
    /// What each range must hold. The default is two colors.
    pub property: Property,
}

impl<'a> Check<'a> {
    /// A check with every default.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the threshold.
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

    /// Sets when each row got its color.
    #[must_use]
    pub fn with_colored_at(self, colored_at: &'a [u32]) -> Self {
        Self {
            colored_at: Some(colored_at),
            ..self
        }
    }

    /// Sets what each range must hold.
    #[must_use]
    pub fn with_property(self, property: Property) -> Self {
        Self { property, ..self }
    }

    /// The threshold and the model, if they suit these rows and labels.
    pub(crate) fn settle<R: Rows + ?Sized>(
        &self,
        rows: &R,
        labels: &[Color],
    ) -> Result<(usize, Model), Error> {
        let threshold = valid_threshold(self.threshold)?;
        self.property.validate(self.threshold)?;
        let model = self.model.or(self.colored_at.map(|_| Model::SemiOnline));
        let model = rows.family().model_or_default(model)?;
        same_length(rows.count(), labels.len())?;
        if let Some(colored_at) = self.colored_at {
            require(
                model == Model::SemiOnline,
                "colored_at goes with the semi-online model only",
            )?;
            same_length(rows.count(), colored_at.len())?;
        }
        Ok((threshold, model))
    }
}

/// Checks any coloring against the exact geometry, in O(n log n).
///
/// A row labeled [`NO_COLOR`] counts toward the size of a range and gives it no color.
///
/// [`Property::Distinct`] and [`Property::ConflictFree`] take that time on intervals and bottomless
/// rectangles, the first up to J times that if rows wait for their colors. On other families they
/// go through the [`Hypergraph`](crate::Hypergraph), and can fail with [`Error::TooLarge`]; the
/// second lists all of it.
///
/// ```
/// use wedgecolor::{Check, Interval, Model, Place, check};
///
/// let rows = [Interval::new(0, 6)?, Interval::new(4, 9)?, Interval::new(2, 8)?];
/// let labels = [0, 0, 1];
/// assert!(check(&rows, &labels, &Check::new().with_model(Model::Offline))?.proper);
///
/// // Before the last row arrives, the first two meet in one color.
/// let witness = check(&rows, &labels, &Check::new())?.witness.unwrap();
/// assert_eq!((witness.after_row, witness.rows), (1, vec![0, 1]));
/// assert_eq!(witness.range, [Place::At(4)]);
/// # Ok::<(), wedgecolor::Error>(())
/// ```
///
/// # Errors
///
/// Options that do not suit the rows, unequal lengths, a row that starts after it ends, or a row
/// colored before it arrives. A violation is no error: it is in the report.
pub fn check<R: Rows + ?Sized>(
    rows: &R,
    labels: &[Color],
    options: &Check<'_>,
) -> Result<Report<R::Coordinate>, Error> {
    let (threshold, model) = options.settle(rows, labels)?;
    validate(rows)?;
    let (labels, colors) = compact(labels);
    let timeline = Timeline::new(rows, &labels, model, options.colored_at)?;
    let property = options.property;
    let is_swept = rows.family().has_ends() && property != Property::TwoColors;
    let endpoints = is_swept.then(|| Endpoints::of(rows));
    let ranks = Ranks::of(rows, endpoints.as_ref());
    // Every report has this figure, whatever the property.
    let monochromatic = match &ranks {
        Ranks::Spans(spans, cells) => intervals::largest(spans, *cells, &labels, &timeline),
        Ranks::Line(places) => line::largest(places, &labels, &timeline),
        Ranks::Plane(xs, ys) => wedges::largest(xs, ys, &labels, &timeline),
    };
    let subject = Subject {
        rows,
        ranks: &ranks,
        labels: &labels,
        timeline: &timeline,
        model,
    };
    let short = match (property, &endpoints) {
        (Property::TwoColors, _) => monochromatic,
        // Of the ranges without two colors, only a single row can have all that it needs.
        (Property::Distinct(2), _) if monochromatic.size > 1 => monochromatic,
        (Property::AllDistinct, _) => clashes::largest(&subject, endpoints.as_ref()),
        (Property::Distinct(colors), Some(endpoints)) => {
            earliest::lacking(&subject, endpoints, colors)
        }
        (Property::Distinct(colors), None) => edges::lacking(&subject, colors as usize)?,
        (Property::ConflictFree, Some(endpoints)) => earliest::conflict(&subject, endpoints),
        (Property::ConflictFree, None) => edges::conflict(&subject)?,
    };
    let size = short.size as usize;
    let fails = if property == Property::ConflictFree {
        size > 0
    } else {
        size >= threshold
    };
    let counts_colors = matches!(property, Property::Distinct(_) | Property::AllDistinct);
    Ok(Report {
        proper: !fails,
        rows: rows.count(),
        colors,
        largest_monochromatic: monochromatic.size as usize,
        largest_lacking: counts_colors.then_some(size),
        witness: fails.then(|| witness::of(&subject, short, property)),
        threshold,
        property,
    })
}
