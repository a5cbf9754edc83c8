//! Ends all that a child process has started.
//!
//! The child leads a process group of its own. A shell outside that group, and outside ours, waits
//! for the end of a pipe that we hold, and then kills the group. The pipe also ends if we are
//! interrupted or killed, so no signal handler is needed.

use std::io;
use std::process::{Child, Command};

/// Kills the child's process group when it is dropped, or when this process ends.
#[cfg(unix)]
pub(super) struct Sweeper(Child);

#[cfg(unix)]
impl Sweeper {
    /// Gives the command a process group of its own.
    pub(super) fn isolate(command: &mut Command) -> &mut Command {
        std::os::unix::process::CommandExt::process_group(command, 0)
    }

    pub(super) fn watch(child: &Child) -> io::Result<Self> {
        use std::process::Stdio;

        let script = format!("read -r others; kill -s KILL -- -{} $others", child.id());
        Self::isolate(Command::new("/bin/sh").args(["-c", &script]))
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .map(Self)
    }

    /// Also kills the child's present descendants, and any groups of their own that they lead.
    pub(super) fn add_descendants(&mut self, child: &Child) {
        use std::io::Write;

        let mut parents = vec![child.id()];
        while let (Some(parent), Some(pipe)) = (parents.pop(), &mut self.0.stdin) {
            for id in children(parent) {
                // If the shell is gone, nothing more can be done.
                let _ = write!(pipe, "{id} -{id} ");
                parents.push(id);
            }
        }
    }
}

#[cfg(unix)]
impl Drop for Sweeper {
    fn drop(&mut self) {
        // Waiting closes the pipe first.
        let _ = self.0.wait();
    }
}

/// The children of a process, where the system lists them as Linux does.
#[cfg(unix)]
fn children(parent: u32) -> Vec<u32> {
    let threads = std::fs::read_dir(format!("/proc/{parent}/task"))
        .into_iter()
        .flatten()
        .flatten();
    let lists = threads.flat_map(|thread| std::fs::read_to_string(thread.path().join("children")));
    lists
        .collect::<Vec<_>>()
        .join(" ")
        .split_whitespace()
        .flat_map(str::parse)
        .collect()
}

/// Without process groups, only the child itself is killed.
#[cfg(not(unix))]
pub(super) struct Sweeper;

#[cfg(not(unix))]
impl Sweeper {
    pub(super) fn isolate(command: &mut Command) -> &mut Command {
        command
    }

    pub(super) fn watch(_: &Child) -> io::Result<Self> {
        Ok(Self)
    }

    pub(super) fn add_descendants(&mut self, _: &Child) {}
}
