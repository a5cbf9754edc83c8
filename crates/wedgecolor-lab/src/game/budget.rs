//! The limits on a search, and its reports of progress.

use std::fmt;

use crate::deadline::Deadline;

/// The clock is read once in this many positions.
const POSITIONS_PER_CHECK: u64 = 1 << 14;

/// What ended a search before it had the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// The time ran out.
    Time,
    /// The table of positions outgrew the memory allowed.
    Memory,
    /// The game has more than 8 colors, or takes more than 64 rows.
    Size,
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Time => "time",
            Self::Memory => "memory",
            Self::Size => "size",
        })
    }
}

/// How far a search has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// It is established that no adversary beats every colorer with fewer rows.
    pub at_least: u64,
    /// The number of positions looked at.
    pub positions: u64,
}

pub(super) struct Budget<'a> {
    pub progress: Progress,
    deadline: Deadline,
    free_bytes: usize,
    report: Option<&'a mut dyn FnMut(Progress)>,
}

impl<'a> Budget<'a> {
    pub fn new(
        deadline: Deadline,
        bytes: usize,
        report: Option<&'a mut dyn FnMut(Progress)>,
    ) -> Self {
        Self {
            progress: Progress {
                at_least: 1,
                positions: 0,
            },
            deadline,
            free_bytes: bytes,
            report,
        }
    }

    /// Counts one position.
    pub fn tick(&mut self) -> Result<(), Limit> {
        self.progress.positions += 1;
        if !self.progress.positions.is_multiple_of(POSITIONS_PER_CHECK) {
            return Ok(());
        }
        if let Some(report) = &mut self.report {
            report(self.progress);
        }
        if self.deadline.has_passed() {
            return Err(Limit::Time);
        }
        Ok(())
    }

    pub fn allocate(&mut self, bytes: usize) -> Result<(), Limit> {
        self.free_bytes = self.free_bytes.checked_sub(bytes).ok_or(Limit::Memory)?;
        Ok(())
    }

    pub fn release(&mut self, bytes: usize) {
        self.free_bytes += bytes;
    }
}
