//! What some rows of a file tell about how to read the others.

use wedgecolor::Family;

use crate::columns::{Column, Layout, Settings, usual_names};
use crate::message::Question;
use crate::records::Cells;
use crate::values::{Kind, Mark, Problem, Spelling};

/// The axis of the order of arrival, after those of the coordinates.
pub const ORDER_AXIS: usize = 3;

/// The axis of a coordinate column. Start and end share one.
#[inline]
pub fn axis_of(family: Family, column: usize) -> usize {
    column.saturating_sub(usize::from(family.has_ends()))
}

/// Where times of day have their date, if no column is chosen for that.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SharedDay {
    /// No time of day has been seen.
    Undecided,
    /// They have none.
    Nowhere,
    /// They have none, although several columns hold dates.
    Unclear,
    /// In the file's only column of dates.
    In(Column),
}

/// What the rows so far have shown about the file.
#[derive(Clone, Debug)]
pub struct Conventions {
    pub(super) spelling: Spelling,
    pub kinds: [Option<Kind>; ORDER_AXIS + 1],
    pub day: SharedDay,
}

impl Conventions {
    pub fn new(settings: &Settings, layout: &Layout) -> Conventions {
        let mut spelling = settings.spelling.clone();
        if !layout.head.format.is_delimited() || layout.head.separator == b',' {
            spelling.default_to(Mark::Point);
        }
        if layout.order.is_none() && matches!(layout.family, Family::Intervals | Family::LinePoints)
        {
            spelling.expect_one_axis();
        }
        let day = if settings.first_release_defaults {
            spelling.read_points_day_first();
            SharedDay::Nowhere
        } else {
            SharedDay::Undecided
        };
        Conventions {
            spelling,
            kinds: [None; ORDER_AXIS + 1],
            day,
        }
    }

    /// Whether no setting gives a number or an ISO time another meaning.
    pub fn takes_cells_as_they_are(&self, layout: &Layout) -> bool {
        layout.days.iter().all(Option::is_none)
            && layout.duration.is_none()
            && layout.missing.is_empty()
            && !self.spelling.has_pattern()
    }

    /// The conventions for more rows in another file, whose columns may differ.
    pub fn for_next_file(mut self, has_same_columns: bool) -> Conventions {
        if !has_same_columns && self.day != SharedDay::Nowhere {
            self.day = SharedDay::Undecided;
        }
        self
    }

    /// Looks for the date of a row with a time of day, unless an earlier row has decided that.
    pub(super) fn decide_day(&mut self, layout: &Layout, cells: &Cells, text: &[u8]) {
        if self.day != SharedDay::Undecided {
            return;
        }
        let holds_date = |column: &Column| {
            let cell = layout.cell(cells, text, column).unwrap_or_default();
            match self.spelling.clone().read(&cell) {
                Ok((value, kind)) => kind.is_day(value),
                // A date that cannot be read yet gets its message when it is.
                Err(
                    Problem::Open(Question::DayOrder)
                    | Problem::Conflict(Question::DayOrder)
                    | Problem::ShortYear,
                ) => !cell.contains(&b':') || cell.ends_with(b"0:00"),
                Err(_) => false,
            }
        };
        let columns = (0..cells.len()).map(|index| layout.column_of(cells, text, index));
        let mut dates: Vec<Column> = columns
            .filter(|column| {
                !layout.coordinates.contains(column)
                    && !layout.holds_labels(column, cells)
                    && holds_date(column)
            })
            .collect();
        // The end's own date is the start's too only if there is no other.
        if dates.len() > 1 {
            dates.retain(|column| layout.days[1].as_ref() != Some(column));
        }
        let is_called_day =
            |column: &Column| layout.name_of(column).is_some_and(usual_names::is_day);
        let has_day_name = layout
            .head
            .names
            .iter()
            .any(|name| usual_names::is_day(name));
        self.day = match &dates[..] {
            _ if layout.by.iter().any(is_called_day) => SharedDay::Nowhere,
            // The days are in the column that is called so, and these dates are something else.
            [only] if has_day_name && !is_called_day(only) => SharedDay::Nowhere,
            _ if dates.iter().any(|column| layout.by.contains(column)) => SharedDay::Nowhere,
            [] => SharedDay::Nowhere,
            [only] => SharedDay::In(only.clone()),
            _ => SharedDay::Unclear,
        };
    }

    /// What two parts of a file show together, unless they disagree.
    pub fn merged(&self, other: &Conventions) -> Option<Conventions> {
        let mut kinds = self.kinds;
        for (kind, other) in kinds.iter_mut().zip(other.kinds) {
            *kind = match (*kind, other) {
                (Some(a), Some(b)) => Some(a.join(b)?),
                (a, b) => a.or(b),
            };
        }
        let day = match (&self.day, &other.day) {
            (SharedDay::Undecided, day) | (day, SharedDay::Undecided) => day,
            (first, second) => (first == second).then_some(first)?,
        };
        Some(Conventions {
            spelling: self.spelling.merged(&other.spelling)?,
            kinds,
            day: day.clone(),
        })
    }
}
