//! Something wrong at one place in the input.

use super::{Message, Question};

/// What can be done about a fault, short of stopping.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remedy {
    Nothing,
    /// The row can be passed through as invalid.
    Skip,
    /// The same, but the row is probably sound, so no message suggests that.
    SkipUnadvised,
    /// Other rows may answer this question.
    Settle(Question),
}

/// A fault that knows its byte offset. The line is counted only if it comes to a message.
#[derive(Debug)]
pub struct Fault {
    pub offset: usize,
    pub remedy: Remedy,
    column: Option<String>,
    message: Message,
}

impl Fault {
    pub fn new(offset: usize, remedy: Remedy, message: impl Into<Message>) -> Box<Fault> {
        Box::new(Fault {
            offset,
            remedy,
            column: None,
            message: message.into(),
        })
    }

    pub fn in_column(mut self: Box<Fault>, column: String) -> Box<Fault> {
        self.column = Some(column);
        self
    }

    /// The message to show, given the name of the file and the line of the offset.
    pub fn located(&self, file: &str, line: usize) -> Message {
        let message = Message {
            skippable: self.remedy == Remedy::Skip,
            ..self.message.clone()
        };
        match &self.column {
            Some(column) => message.after(format_args!("{file}, line {line}, {column}: ")),
            None => message.at(file, line),
        }
    }
}
