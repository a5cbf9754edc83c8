//! What some rows of a file tell about how to read the others.

use wedgecolor::Family;

use crate::columns::{Layout, Settings};
use crate::message::{Fault, Question, Remedy};
use crate::records::{Cells, Line, Record};
use crate::values::{Kind, Mark, Problem, Spelling};

/// The axis of the order of arrival, after those of the coordinates.
pub const ORDER_AXIS: usize = 3;

/// The axis of a coordinate column. Start and end share one.
#[inline]
pub fn axis_of(family: Family, column: usize) -> usize {
    column.saturating_sub(usize::from(family.has_ends()))
}

/// What the rows so far have shown about the file.
#[derive(Clone, Debug)]
pub struct Conventions {
    pub(super) spelling: Spelling,
    pub kinds: [Option<Kind>; ORDER_AXIS + 1],
}

impl Conventions {
    pub fn new(settings: &Settings, layout: &Layout) -> Conventions {
        let mut spelling = settings.spelling.clone();
        if !layout.head.format.is_delimited() || layout.head.separator == b',' {
            spelling.default_to(Mark::Point);
        }
        Conventions {
            spelling,
            kinds: [None; ORDER_AXIS + 1],
        }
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
        Some(Conventions {
            spelling: self.spelling.merged(&other.spelling)?,
            kinds,
        })
    }
}

/// A look at other rows, for the answer to a question that one row left open.
#[derive(Debug)]
pub struct Survey {
    question: Question,
    spelling: Spelling,
    saw_comma: bool,
}

impl Survey {
    /// Starts a survey for a fault, if one can help.
    pub fn new(fault: &Fault, conventions: &Conventions) -> Option<Survey> {
        match fault.remedy {
            Remedy::Settle(question) if !conventions.spelling.has_settled(question) => {
                Some(Survey {
                    question,
                    spelling: conventions.spelling.clone(),
                    saw_comma: false,
                })
            }
            _ => None,
        }
    }

    /// Reads records until one settles the question, and tells whether one has.
    pub fn look<'t>(&mut self, layout: &Layout, records: impl Iterator<Item = Record<'t>>) -> bool {
        let (mut cells, mut records) = (Cells::default(), records);
        while !self.spelling.has_settled(self.question) {
            let Some(record) = records.next() else {
                return false;
            };
            if layout.head.split(record.text, &mut cells) == Line::Row {
                for column in layout.coordinates.iter().chain(&layout.order) {
                    let cell = layout.cell(&cells, record.text, column).unwrap_or_default();
                    let is_open =
                        self.spelling.read(&cell) == Err(Problem::Open(Question::DecimalMark));
                    self.saw_comma |= is_open && cell.contains(&b',');
                }
            }
        }
        true
    }

    /// Puts the answer into `conventions`, and tells whether there is one. Without evidence, a point is
    /// a decimal mark, and so is a comma between semicolons.
    pub fn conclude(mut self, layout: &Layout, conventions: &mut Conventions) -> bool {
        if self.question == Question::DecimalMark && !self.spelling.has_settled(self.question) {
            if self.saw_comma && layout.head.separator == b';' {
                self.spelling.default_to(Mark::Comma);
            } else {
                self.spelling.assume_point();
            }
        }
        conventions.spelling = self.spelling;
        conventions.spelling.has_settled(self.question)
    }
}
