//! What is asked of a coloring, and carrying it out.

mod guarantee;
mod plan;
mod run;
mod table;

pub use guarantee::Guarantee;
pub use plan::Plan;
pub use run::color;

use crate::error::within;
#[cfg(doc)]
use crate::{Coloring, Family, MAX_COLORS};
use crate::{Error, Model, Property, Rule};

/// What to ask of a coloring. Whatever is left out gets its default.
///
/// | given | result |
/// | --- | --- |
/// | neither | as for threshold 2 |
/// | threshold | the fewest colors that guarantee it; online, colors are added as needed |
/// | colors | the lowest threshold that they guarantee; the rows are dealt over all of them |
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
    /// Whether to spread the load: see [`with_balance`](Self::with_balance).
    pub balance: bool,
    /// What each range must hold. The default is two colors.
    pub property: Property,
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

    /// Sets whether to keep the colors' loads close to each other, at every point and after every
    /// row. The *load* of a color at a point is the number of its rows there; without this, one
    /// color can have nearly all of them. It is for intervals.
    ///
    /// The threshold is proved, and so is the evenness offline. Otherwise evenness is measured:
    /// [`Coloring::load`] tells what came of it.
    ///
    /// | model | result |
    /// | --- | --- |
    /// | quasi-online | the same limit on colors and the same threshold as without it |
    /// | offline | the result of [`split`](crate::split) |
    /// | online | needs a number of colors or [`Rule::Sorted`]; the threshold is at most 1 above the rule's |
    ///
    /// ```
    /// use wedgecolor::{Interval, Request, color, load};
    ///
    /// let mut jobs = vec![Interval::new(0, 99)?];
    /// jobs.extend([Interval::new(10, 20)?; 11]);
    /// let request = Request::new().with_colors(2);
    /// assert_eq!(load(&jobs, color(&jobs, &request)?.labels())?.peak, 11);
    /// assert_eq!(load(&jobs, color(&jobs, &request.with_balance(true))?.labels())?.peak, 6);
    /// # Ok::<(), wedgecolor::Error>(())
    /// ```
    #[must_use]
    pub fn with_balance(self, balance: bool) -> Self {
        Self { balance, ..self }
    }

    /// Sets what each range must hold. With a stronger property than two colors the threshold is
    /// always 2, and fewer colors than the rows turn out to take are [`Error::TooFewColors`].
    #[must_use]
    pub fn with_property(self, property: Property) -> Self {
        Self { property, ..self }
    }
}

/// The threshold given, or 2.
pub(crate) fn valid_threshold(threshold: Option<usize>) -> Result<usize, Error> {
    let threshold = threshold.unwrap_or(2);
    within("threshold", threshold as u64, 2, u64::MAX)?;
    Ok(threshold)
}
