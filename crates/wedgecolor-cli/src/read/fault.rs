//! Something wrong at one place in the input.

use anyhow::{Error, anyhow};

use super::decode;
use crate::value::Question;

/// What can be done about a fault, short of stopping.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remedy {
    Nothing,
    /// `--skip-invalid` passes the row through.
    Skip,
    /// Other rows may answer this question.
    Settle(Question),
}

/// A fault that knows its byte offset. The line is counted only if it comes to a message.
#[derive(Debug)]
pub struct Fault {
    pub offset: usize,
    pub remedy: Remedy,
    column: Option<String>,
    message: String,
}

impl Fault {
    pub fn new(offset: usize, remedy: Remedy, message: impl Into<String>) -> Box<Fault> {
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

    /// The error to show, given the name of the file and the line of the offset.
    pub fn located(&self, file: &str, line: usize) -> Error {
        let column = self
            .column
            .as_ref()
            .map_or(String::new(), |column| format!(", {column}"));
        let skip = match self.remedy {
            Remedy::Skip => ". --skip-invalid passes such rows through",
            _ => "",
        };
        anyhow!("{file}, line {line}{column}: {}{skip}", self.message)
    }
}

/// Text from the file, made safe and short for a message.
pub fn quoted(cell: impl AsRef<[u8]>) -> String {
    let text = decode(cell.as_ref());
    match text.char_indices().nth(60) {
        Some((cut, _)) => format!("{:?}...", &text[..cut]),
        None => format!("{text:?}"),
    }
}
