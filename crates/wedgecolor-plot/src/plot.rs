//! The description of a picture.

use std::fmt;

use wedgecolor::{Color, Columns, Ends, Family, Model, NO_COLOR, Property, Rows};

use crate::{Error, MAX_PANELS, MAX_ROWS, Value};

type Lookup<'a, Key, Found> = Box<dyn Fn(Key) -> Found + 'a>;

/// What to draw: rows of any shape, and optionally their colors, groups and a threshold to check.
///
/// Rows are numbered from 0, and the slices and functions given here all go by those numbers.
///
/// ```
/// use wedgecolor::WedgePoint;
/// use wedgecolor_plot::Plot;
///
/// let points = [WedgePoint::new(1, 4), WedgePoint::new(3, 2), WedgePoint::new(2, 1)];
/// let picture = Plot::new(&points)?
///     .with_colors(&[0, 1, 1])
///     .with_threshold(2)
///     .draw()?;
/// assert_eq!(picture.summary(), "3 points in 2 colors. Threshold 2 fails.");
/// # Ok::<(), wedgecolor_plot::Error>(())
/// ```
#[must_use = "a plot does nothing until it is drawn"]
pub struct Plot<'a> {
    /// The exact geometry. Depths and violations come from here, and only positions from `values`.
    pub(crate) ranks: Columns<'static, u32>,
    pub(crate) values: Lookup<'a, (usize, usize), Value>,
    pub(crate) ends: Ends,
    pub(crate) colors: Option<&'a [Color]>,
    pub(crate) colored_at: Option<&'a [u32]>,
    pub(crate) threshold: Option<usize>,
    pub(crate) property: Option<Property>,
    pub(crate) model: Option<Model>,
    pub(crate) window: (Value, Value),
    pub(crate) even: bool,
    pub(crate) title: String,
    pub(crate) axis_names: Vec<String>,
    pub(crate) row_number: Lookup<'a, usize, usize>,
    pub(crate) color_name: Lookup<'a, Color, String>,
    pub(crate) label: Option<Lookup<'a, usize, String>>,
    pub(crate) fields: Option<Lookup<'a, usize, Vec<(String, String)>>>,
    pub(crate) panels: Vec<(String, Vec<usize>)>,
}

impl<'a> Plot<'a> {
    /// A plot of rows whose coordinates are numbers. Fails if a row starts after its end.
    pub fn new<R>(rows: &'a R) -> Result<Self, Error>
    where
        R: Rows + ?Sized,
        R::Coordinate: Into<Value>,
    {
        Self::from_values(rows, |row, column| rows.coordinate(row, column).into())
    }

    /// A plot of rows with any coordinates. `value(row, column)` tells what one stands for, and
    /// must keep their order. Fails if a row starts after its end.
    ///
    /// ```
    /// use wedgecolor::{Interval, Rows};
    /// use wedgecolor_plot::{Plot, Value};
    ///
    /// const NANOSECONDS_PER_DAY: i128 = 86_400_000_000_000;
    /// let days = [Interval::new(20_454, 20_460)?];
    /// let date = |row, column| Value::Time(days.coordinate(row, column) * NANOSECONDS_PER_DAY);
    /// assert!(Plot::from_values(&days, date)?.draw()?.svg().contains("2026-01-01"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn from_values<R: Rows + ?Sized>(
        rows: &R,
        value: impl Fn(usize, usize) -> Value + 'a,
    ) -> Result<Self, Error> {
        Ok(Self {
            ranks: wedgecolor::ranked(rows)?,
            values: Box::new(move |(row, column)| value(row, column)),
            ends: rows.ends(),
            colors: None,
            colored_at: None,
            threshold: None,
            property: None,
            model: None,
            window: (Value::MIN, Value::MAX),
            even: false,
            title: String::new(),
            axis_names: Vec::new(),
            row_number: Box::new(|row| row),
            color_name: Box::new(|color| format!("color {color}")),
            label: None,
            fields: None,
            panels: Vec::new(),
        })
    }

    /// Gives each row a color, or [`NO_COLOR`]. Without this all rows are gray.
    pub fn with_colors(mut self, colors: &'a [Color]) -> Self {
        self.colors = Some(colors);
        self
    }

    /// For a semi-online coloring: gives each row the row whose arrival colored it.
    pub fn with_colored_at(mut self, colored_at: &'a [u32]) -> Self {
        self.colored_at = Some(colored_at);
        self
    }

    /// Checks each panel against `threshold`, and highlights its largest violation.
    pub fn with_threshold(mut self, threshold: usize) -> Self {
        self.threshold = Some(threshold);
        self
    }

    /// Checks each panel for `property`, and highlights the checker's witness. The threshold is 2
    /// unless another is set.
    pub fn with_property(mut self, property: Property) -> Self {
        self.property = Some(property);
        self
    }

    /// Sets the model under which the threshold is checked, as for [`wedgecolor::check`].
    pub fn with_model(mut self, model: Model) -> Self {
        self.model = Some(model);
        self
    }

    /// Adds a panel that shows `rows`, in their order of arrival. Each panel is a problem of its
    /// own. Without any, the picture has one panel with all rows.
    pub fn with_panel(
        mut self,
        name: impl Into<String>,
        rows: impl IntoIterator<Item = usize>,
    ) -> Self {
        self.panels.push((name.into(), rows.into_iter().collect()));
        self
    }

    /// Shows only the stretch of the horizontal axis between `from` and `to`. The rows outside it
    /// still count when the threshold is checked.
    pub fn with_window(mut self, from: Option<Value>, to: Option<Value>) -> Self {
        self.window = (from.unwrap_or(Value::MIN), to.unwrap_or(Value::MAX));
        self
    }

    /// Spaces the distinct coordinates evenly, which spreads out clusters and keeps every range.
    pub fn with_even_spacing(mut self, even: bool) -> Self {
        self.even = even;
        self
    }

    /// Puts a title above the picture.
    pub fn with_title(mut self, title: impl Into<String>) -> Self {
        self.title = title.into();
        self
    }

    /// Names the axes, the horizontal one first. Start and end share an axis.
    pub fn with_axis_names(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.axis_names = names.into_iter().map(Into::into).collect();
        self
    }

    /// Gives each row the number that the picture calls it by, for example to count from 1.
    pub fn with_row_numbers(mut self, number: impl Fn(usize) -> usize + 'a) -> Self {
        self.row_number = Box::new(number);
        self
    }

    /// Names the colors, in place of "color 0", "color 1" and so on.
    pub fn with_color_names(mut self, name: impl Fn(Color) -> String + 'a) -> Self {
        self.color_name = Box::new(name);
        self
    }

    /// Gives each row a text to carry where there is room, in place of its number.
    pub fn with_labels(mut self, label: impl Fn(usize) -> String + 'a) -> Self {
        self.label = Some(Box::new(label));
        self
    }

    /// Gives each row the names and values to show on hover, in place of its coordinates and color.
    pub fn with_fields(mut self, fields: impl Fn(usize) -> Vec<(String, String)> + 'a) -> Self {
        self.fields = Some(Box::new(fields));
        self
    }

    pub(crate) fn check_input(&self) -> Result<(), Error> {
        let expected = self.ranks.count();
        let mut lengths = [self.colors, self.colored_at]
            .into_iter()
            .flatten()
            .map(<[u32]>::len);
        if let Some(found) = lengths.find(|&found| found != expected) {
            return Err(Error::LengthMismatch { expected, found });
        }
        if let Some(row) = self.panel_rows().find(|&row| row >= expected) {
            return Err(Error::NoSuchRow {
                row,
                count: expected,
            });
        }
        if self.window.0.compare(&self.window.1).is_ge() {
            return Err(Error::EmptyWindow);
        }
        Ok(())
    }

    pub(crate) fn check_size(&self) -> Result<(), Error> {
        if self.panels.len() > MAX_PANELS {
            return Err(Error::TooManyPanels {
                found: self.panels.len(),
            });
        }
        match self.panel_rows().filter(|&row| self.shows(row)).count() {
            ..=MAX_ROWS => Ok(()),
            found => Err(Error::TooManyRows { found }),
        }
    }

    fn panel_rows(&self) -> impl Iterator<Item = usize> {
        self.panels.iter().flat_map(|(_, rows)| rows).copied()
    }

    pub(crate) fn family(&self) -> Family {
        self.ranks.family()
    }

    pub(crate) fn color(&self, row: usize) -> Color {
        self.colors.map_or(NO_COLOR, |colors| colors[row])
    }

    /// Where a coordinate is drawn.
    pub(crate) fn position(&self, row: usize, column: usize) -> Value {
        let value = (self.values)((row, column));
        let inclusive = column == 1 && self.family().has_ends() && self.ends == Ends::Inclusive;
        if inclusive { value.next_unit() } else { value }
    }

    /// The columns that lie along each axis.
    pub(crate) fn axes(&self) -> &'static [&'static [usize]] {
        let count = self.family().columns().len();
        if self.family().has_ends() {
            let axes: &[&[usize]] = &[&[0, 1], &[2]];
            &axes[..count - 1]
        } else {
            let axes: &[&[usize]] = &[&[0], &[1], &[2]];
            &axes[..count]
        }
    }

    /// Whether the stretch from `low` to `high` touches the window.
    pub(crate) fn in_window(&self, low: Value, high: Value) -> bool {
        low.compare(&self.window.1).is_le() && high.compare(&self.window.0).is_ge()
    }

    pub(crate) fn shows(&self, row: usize) -> bool {
        let last = usize::from(self.family().has_ends());
        self.window == (Value::MIN, Value::MAX)
            || self.in_window(self.position(row, 0), self.position(row, last))
    }
}

impl fmt::Debug for Plot<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Plot")
            .field("family", &self.family())
            .field("rows", &self.ranks.count())
            .finish_non_exhaustive()
    }
}
