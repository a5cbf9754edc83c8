//! What some rows of a file tell about how to read the others.

use super::{Cells, Fault, Layout, Line, ORDER_AXIS, Record, Remedy};
use crate::value::{Kind, Mark, Problem, Question, Spelling};

/// What the rows so far have shown about the file.
#[derive(Clone, Debug)]
pub struct Habits {
    pub(super) spelling: Spelling,
    pub kinds: [Option<Kind>; ORDER_AXIS + 1],
}

impl Habits {
    pub fn new(mut spelling: Spelling, layout: &Layout) -> Habits {
        if !layout.head.format.is_delimited() || layout.head.separator == b',' {
            spelling.default_to(Mark::Point);
        }
        Habits {
            spelling,
            kinds: [None; ORDER_AXIS + 1],
        }
    }

    /// What two parts of a file show together, unless they disagree.
    pub fn merged(&self, other: &Habits) -> Option<Habits> {
        let mut kinds = self.kinds;
        for (kind, other) in kinds.iter_mut().zip(other.kinds) {
            *kind = match (*kind, other) {
                (Some(a), Some(b)) => Some(a.join(b)?),
                (a, b) => a.or(b),
            };
        }
        Some(Habits {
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
    pub fn new(fault: &Fault, habits: &Habits) -> Option<Survey> {
        match fault.remedy {
            Remedy::Settle(question) if !habits.spelling.has_settled(question) => Some(Survey {
                question,
                spelling: habits.spelling.clone(),
                saw_comma: false,
            }),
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
            if cells.split(&layout.head, record.text) == Line::Row {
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

    /// Puts the answer into `habits`, and tells whether there is one. Without evidence, a point is
    /// a decimal mark, and so is a comma between semicolons.
    pub fn conclude(mut self, layout: &Layout, habits: &mut Habits) -> bool {
        if self.question == Question::DecimalMark && !self.spelling.has_settled(self.question) {
            if self.saw_comma && layout.head.separator == b';' {
                self.spelling.default_to(Mark::Comma);
            } else {
                self.spelling.assume_point();
            }
        }
        habits.spelling = self.spelling;
        habits.spelling.has_settled(self.question)
    }
}
