//! Settling what one row leaves open by looking at others.

use super::{Conventions, SharedDay};
use crate::columns::{Column, Layout};
use crate::message::{Fault, Question, Remedy};
use crate::records::{Cells, Line, Record};
use crate::values::{Mark, Problem};

/// A look at other rows, for the answer to a question that one row left open.
#[derive(Debug)]
pub struct Survey {
    question: Question,
    seen: Conventions,
    saw_comma: bool,
}

impl Survey {
    /// Starts a survey for a fault, if one can help.
    pub fn new(fault: &Fault, conventions: &Conventions) -> Option<Survey> {
        match fault.remedy {
            Remedy::Settle(question) if !conventions.spelling.has_settled(question) => {
                Some(Survey {
                    question,
                    seen: conventions.clone(),
                    saw_comma: false,
                })
            }
            _ => None,
        }
    }

    /// Reads records until one settles the question, and tells whether one has.
    pub fn look<'t>(&mut self, layout: &Layout, records: impl Iterator<Item = Record<'t>>) -> bool {
        let (mut cells, mut records) = (Cells::default(), records);
        while !self.seen.spelling.has_settled(self.question) {
            let Some(record) = records.next() else {
                return false;
            };
            if layout.head.split(record.text, &mut cells) == Line::Row {
                for column in &self.columns(layout, &cells, record.text) {
                    let cell = layout.cell(&cells, record.text, column).unwrap_or_default();
                    let is_open =
                        self.seen.spelling.read(&cell) == Err(Problem::Open(Question::DecimalMark));
                    self.saw_comma |= is_open && cell.contains(&b',');
                }
            }
        }
        true
    }

    /// The columns of a row that hold values.
    fn columns(&mut self, layout: &Layout, cells: &Cells, text: &[u8]) -> Vec<Column> {
        let start = layout
            .cell(cells, text, &layout.coordinates[0])
            .unwrap_or_default();
        if layout.family.has_ends()
            && layout.days[0].is_none()
            && self
                .seen
                .spelling
                .read(&start)
                .is_ok_and(|(_, kind)| kind.is_clock())
        {
            self.seen.decide_day(layout, cells, text);
        }
        let shared = match &self.seen.day {
            SharedDay::In(column) => Some(column),
            _ => None,
        };
        layout
            .coordinates
            .iter()
            .chain(layout.days.iter().flatten())
            .chain(shared)
            .chain(&layout.order)
            .cloned()
            .collect()
    }

    /// Puts the answer into `conventions`, and tells whether there is one. Without evidence, a point is
    /// a decimal mark, and so is a comma between semicolons.
    pub fn conclude(mut self, layout: &Layout, conventions: &mut Conventions) -> bool {
        if self.question == Question::DecimalMark && !self.seen.spelling.has_settled(self.question)
        {
            if self.saw_comma && layout.head.separator == b';' {
                self.seen.spelling.default_to(Mark::Comma);
            } else {
                self.seen.spelling.assume_point();
            }
        }
        conventions.spelling = self.seen.spelling;
        conventions.spelling.has_settled(self.question)
    }
}
