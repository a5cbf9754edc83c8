//! Exit statuses, and the library's errors in the command's words.

use std::fmt;
use std::process::ExitCode;

use anyhow::Result;
use wedgecolor::{Error, Family, Guarantee, Model};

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
        let (status, message) = match (error.downcast_ref::<Stop>(), error.downcast_ref::<Error>())
        {
            (Some(stop), _) => (stop.status, stop.message.clone()),
            (_, Some(error)) => explain(error),
            _ => (Status::Invalid, format!("{error:#}")),
        };
        if !message.is_empty() {
            progress::tell(&format!("wedgecolor: {message}"));
        }
        status
    });
    ExitCode::from(status as u8)
}

fn explain(error: &Error) -> (Status, String) {
    match *error {
        Error::NoGuarantee {
            family,
            model,
            colors,
            threshold,
            available,
            ..
        } => {
            let pairs = pairs(available);
            let message = format!(
                "{colors} colors cannot guarantee threshold {threshold} for {} under --model {model}.\n{pairs}{}",
                rows_of(family),
                "`wedgecolor solve` finds out whether your own rows have such a coloring.",
            );
            (Status::No, message)
        }
        Error::WouldBreak { .. } | Error::Violation { .. } => (Status::No, error.to_string()),
        Error::TooLarge { .. } => (Status::Undecided, error.to_string()),
        _ => (Status::Invalid, error.to_string()),
    }
}

fn pairs(available: &[Guarantee]) -> String {
    let flags = |pair: &Guarantee| format!("-c {} -k {}", pair.colors, pair.threshold);
    let pairs: Vec<String> = available.iter().map(flags).collect();
    if pairs.is_empty() {
        String::new()
    } else {
        format!("What can be guaranteed is {}. ", pairs.join(" or "))
    }
}

fn rows_of(family: Family) -> String {
    format!(
        "{}{}",
        if family.is_points() { "points in " } else { "" },
        family.shape()
    )
}

/// The model that was asked for, or the shape's default; an error if the shape has no such model.
pub fn model_for(family: Family, asked: Option<Model>) -> Result<Model> {
    let default = family.default_model();
    let model = asked.unwrap_or(default);
    anyhow::ensure!(
        default != Model::Offline || model == default,
        "--shape {} has only --model offline, not {model}; leave --model out",
        family.shape()
    );
    Ok(model)
}

/// Whether an error only says that the reader of the output has gone.
pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error
        .downcast_ref::<Stop>()
        .is_some_and(|stop| stop.status == Status::Done)
}
