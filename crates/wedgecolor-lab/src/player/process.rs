//! A child process that answers lines, and that leaves nothing running when it is dropped.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use super::sweeper::Sweeper;
use crate::Foul;

/// The longest answer, in bytes.
const MAX_LINE: usize = 16 << 20;
/// The time to finish, after the input is closed.
const GRACE: Duration = Duration::from_secs(1);

pub(super) struct Process {
    child: Child,
    sweeper: Option<Sweeper>,
    /// Dropping it closes the child's input.
    questions: Option<Sender<String>>,
    answers: Receiver<Vec<u8>>,
}

impl Process {
    pub(super) fn start(command: &mut Command) -> io::Result<Self> {
        let mut child = Sweeper::isolate(command)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        let input = child.stdin.take().expect("the input is piped");
        let output = child.stdout.take().expect("the output is piped");
        let ((questions, asked), (answered, answers)) = (mpsc::channel(), mpsc::channel());
        let mut process = Self {
            child,
            sweeper: None,
            questions: Some(questions),
            answers,
        };
        process.sweeper = Some(Sweeper::watch(&process.child)?);
        // Writing can block as well as reading, so both happen on a thread that can be left behind.
        thread::Builder::new().spawn(move || relay(input, output, &asked, &answered))?;
        Ok(process)
    }

    /// Sends one line and waits for one.
    pub(super) fn exchange(&mut self, line: String, patience: Duration) -> Result<String, Foul> {
        if let Some(questions) = &self.questions {
            // If the relay has ended, receiving tells.
            let _ = questions.send(line + "\n");
        }
        match self.answers.recv_timeout(patience) {
            Ok(line) if line.len() > MAX_LINE => Err(Foul::unreadable(
                &String::from_utf8_lossy(&line),
                "a line has at most 16 MiB",
            )),
            Ok(line) => Ok(String::from_utf8_lossy(&line).into_owned()),
            Err(RecvTimeoutError::Timeout) => Err(Foul::Silent(patience)),
            Err(RecvTimeoutError::Disconnected) => Err(Foul::Gone(self.await_exit())),
        }
    }

    fn await_exit(&mut self) -> Option<ExitStatus> {
        let started = Instant::now();
        loop {
            match self.child.try_wait() {
                Ok(None) if started.elapsed() < GRACE => thread::sleep(Duration::from_millis(2)),
                status => return status.ok().flatten(),
            }
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if let Some(sweeper) = &mut self.sweeper
            && matches!(self.child.try_wait(), Ok(None))
        {
            sweeper.add_descendants(&self.child);
        }
        self.questions = None;
        self.await_exit();
        self.sweeper = None;
        // Both fail only if the child is gone already.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// Passes lines to the child and back until either side stops.
fn relay(
    mut input: ChildStdin,
    output: ChildStdout,
    questions: &Receiver<String>,
    answers: &Sender<Vec<u8>>,
) {
    let mut output = BufReader::new(output);
    for question in questions {
        // A child that has stopped reading is judged by its output, which does not depend on timing.
        let _ = input.write_all(question.as_bytes());
        let mut line = Vec::new();
        let read = output
            .by_ref()
            .take(MAX_LINE as u64 + 1)
            .read_until(b'\n', &mut line);
        if !matches!(read, Ok(1..)) || answers.send(line).is_err() {
            return;
        }
    }
    // Last words, such as a summary, must not meet a closed pipe.
    drop(input);
    let _ = io::copy(&mut output.take(MAX_LINE as u64), &mut io::sink());
}
