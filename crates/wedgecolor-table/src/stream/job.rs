//! What an online run is to do.

use std::path::Path;

use crate::columns::{Needs, Settings};
use crate::message::{Advice, Message, Result};
use crate::output::{is_same_file, is_standard_input};

/// An online run. [`Run::label`] carries it out.
#[derive(Debug)]
pub struct Run<'a> {
    /// The input.
    pub settings: &'a Settings,
    /// What the rows are, and the name of the new column.
    pub needs: Needs<'a>,
    /// The output, or `None` for standard output.
    pub output: Option<&'a Path>,
    /// The output of an earlier run to go on from. If it is `output` too, it is appended to.
    pub resume: Option<&'a Path>,
}

impl Run<'_> {
    pub(super) fn appends(&self) -> bool {
        self.resume
            .zip(self.output)
            .is_some_and(|(old, new)| is_same_file(old, new))
    }

    pub(super) fn protect_input(&self) -> Result<()> {
        let is_input = |path| match &self.settings.file {
            Some(input) => is_same_file(input, path),
            None => is_standard_input(path),
        };
        if self.output.is_some_and(is_input) {
            let text = "an online run writes while it reads, so its output cannot be the input";
            return Err(Message::advising(text, Advice::OtherOutput).into());
        }
        if self.resume.is_some_and(is_input) {
            let text = "a run resumes from the output of an earlier one, and the input holds only new rows";
            return Err(Message::advising(text, Advice::OtherResume).into());
        }
        Ok(())
    }
}
