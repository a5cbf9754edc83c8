//! Exit statuses, and how a run ends.

use std::fmt;
use std::process::ExitCode;

use anyhow::Result;
use wedgecolor::Error;
use wedgecolor_table::Error as TableError;

use crate::advice::worded;
use crate::explain::explain;
use crate::progress;

/// How a run ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Done = 0,
    /// A violation, no such coloring, or no guarantee for what was asked.
    No = 1,
    /// Bad usage or bad input. Any error without a status of its own ends in this.
    Invalid = 2,
    /// A limit ended a search undecided.
    Undecided = 3,
}

impl Status {
    /// The status that one of the library's errors ends in.
    fn of(error: &Error) -> Self {
        match error {
            Error::NoGuarantee { .. }
            | Error::Unguaranteed { .. }
            | Error::TooFewColors { .. }
            | Error::WouldBreak { .. }
            | Error::Violation { .. } => Self::No,
            Error::TooLarge { .. } => Self::Undecided,
            _ => Self::Invalid,
        }
    }

    /// An error that ends the run with this status. An empty message prints nothing.
    pub fn because(self, message: impl Into<String>) -> anyhow::Error {
        Stop {
            status: self,
            message: message.into(),
        }
        .into()
    }
}

#[derive(Debug)]
struct Stop {
    status: Status,
    message: String,
}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Stop {}

/// Prints a command's error, if any, and gives the exit code.
pub fn conclude(outcome: Result<Status>) -> ExitCode {
    progress::finish();
    let status = outcome.unwrap_or_else(|error| {
        let (status, message) = describe(&error);
        if !message.is_empty() {
            progress::tell(&format!("wedgecolor: {message}"));
        }
        status
    });
    ExitCode::from(status as u8)
}

fn describe(error: &anyhow::Error) -> (Status, String) {
    if let Some(stop) = error.downcast_ref::<Stop>() {
        return (stop.status, stop.message.clone());
    }
    match (error.downcast_ref(), error.downcast_ref::<Error>()) {
        (Some(TableError::Invalid(message)), _) => (Status::Invalid, worded(message)),
        (Some(TableError::Refused(message)), _) => (Status::No, worded(message)),
        (Some(TableError::ClosedPipe), _) => (Status::Done, String::new()),
        (Some(TableError::Core(error)), _) | (_, Some(error)) => {
            (Status::of(error), explain(error))
        }
        (None, None) => (Status::Invalid, format!("{error:#}")),
    }
}
