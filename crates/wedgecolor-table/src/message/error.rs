//! Why a run stops.

use std::fmt;

use super::Advice;

/// The result of reading or writing.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// An error, a warning or a note.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// The place and the trouble, and the way out if that is a change to the file.
    pub text: String,
    /// The way out, if it involves a setting.
    pub advice: Option<Advice>,
    /// Whether skipping invalid rows would get past it.
    pub skippable: bool,
}

impl Message {
    /// A message without advice.
    pub fn new(text: impl Into<String>) -> Message {
        Message {
            text: text.into(),
            advice: None,
            skippable: false,
        }
    }

    /// A message with a way out.
    pub fn advising(text: impl Into<String>, advice: Advice) -> Message {
        Message {
            advice: Some(advice),
            ..Message::new(text)
        }
    }

    /// Puts `start` before the text.
    pub(crate) fn after(mut self, start: impl fmt::Display) -> Message {
        self.text = format!("{start}{}", self.text);
        self
    }

    /// Puts the file and the line before the text.
    pub(crate) fn at(self, file: &str, line: usize) -> Message {
        self.after(format_args!("{file}, line {line}: "))
    }
}

impl<T: Into<String>> From<T> for Message {
    fn from(text: T) -> Message {
        Message::new(text)
    }
}

/// Why reading or writing stopped.
#[derive(Debug)]
pub enum Error {
    /// A file cannot be read or written, or does not fit the settings.
    Invalid(Message),
    /// A stream's labeler has no label for a sound row.
    Refused(Message),
    /// The reader of the output has gone.
    ClosedPipe,
    /// The library turned the rows down.
    Core(wedgecolor::Error),
}

impl Error {
    /// An [`Error::Invalid`].
    pub fn invalid(message: impl Into<Message>) -> Error {
        Error::Invalid(message.into())
    }

    /// The error of a larger `task` that this one has stopped.
    pub(crate) fn during(self, task: &str) -> Error {
        let message = match self {
            Error::Invalid(message) | Error::Refused(message) => message,
            other => other.to_string().into(),
        };
        Error::Invalid(message.after(format_args!("{task}: ")))
    }
}

impl From<Message> for Error {
    fn from(message: Message) -> Error {
        Error::Invalid(message)
    }
}

impl From<wedgecolor::Error> for Error {
    fn from(error: wedgecolor::Error) -> Error {
        Error::Core(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Invalid(message) | Error::Refused(message) => f.write_str(&message.text),
            Error::ClosedPipe => f.write_str("the output was closed"),
            Error::Core(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for Error {}
