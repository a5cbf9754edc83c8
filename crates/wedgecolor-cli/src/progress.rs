//! Everything on standard error: the progress bar, the summary and warnings.

use std::io::{self, IsTerminal, Write};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use wedgecolor_table::{Message, Observer};

use crate::advice::worded;

/// A run that ends sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(500);

static QUIET: AtomicBool = AtomicBool::new(false);
static BAR: OnceLock<Option<ProgressBar>> = OnceLock::new();

pub fn set_quiet(quiet: bool) {
    QUIET.store(quiet, Ordering::Relaxed);
}

/// Whether `--quiet` was given.
pub fn is_quiet() -> bool {
    QUIET.load(Ordering::Relaxed)
}

/// Starts a stage of the work, over so many bytes if that is known.
pub fn stage(name: &'static str, bytes: Option<u64>) {
    if let Some(bar) = BAR
        .get_or_init(start)
        .as_ref()
        .filter(|bar| !bar.is_finished())
    {
        let template = match bytes {
            Some(_) => "{msg:9} [{bar:30}] {percent:>3}% {elapsed}",
            None => "{msg:9} {spinner} {elapsed}",
        };
        if let Ok(style) = ProgressStyle::with_template(template) {
            bar.set_style(style.progress_chars("=> "));
        }
        bar.set_length(bytes.unwrap_or(0));
        bar.set_position(0);
        bar.set_message(name);
    }
}

fn start() -> Option<ProgressBar> {
    if is_quiet() || !io::stderr().is_terminal() {
        return None;
    }
    let bar = ProgressBar::hidden();
    let later = bar.clone();
    std::thread::spawn(move || {
        std::thread::sleep(PATIENCE);
        if !later.is_finished() {
            later.set_draw_target(ProgressDrawTarget::stderr());
            later.enable_steady_tick(Duration::from_millis(100));
        }
    });
    Some(bar)
}

/// Counts bytes as done in the current stage.
pub fn advance(bytes: usize) {
    if let Some(Some(bar)) = BAR.get() {
        bar.inc(bytes as u64);
    }
}

/// Says how far the current stage has come, in place of its name.
pub fn describe(state: String) {
    if let Some(Some(bar)) = BAR.get() {
        bar.set_message(state);
    }
}

/// Clears the bar for good, or keeps it from appearing.
pub fn finish() {
    if let Some(bar) = BAR.get_or_init(|| None) {
        bar.finish_and_clear();
    }
}

/// Prints the summary for people, unless `--quiet`.
pub fn summary(text: &str) {
    finish();
    if !is_quiet() {
        tell(text);
    }
}

/// Prints a warning, even with `--quiet`.
pub fn warn(text: &str) {
    tell(&format!("wedgecolor: warning: {text}"));
}

/// Prints a line, even with `--quiet`.
pub fn tell(text: &str) {
    // With standard error closed there is nowhere left to report a failure.
    let print = || drop(writeln!(io::stderr(), "{text}"));
    match BAR.get() {
        Some(Some(bar)) => bar.suspend(print),
        _ => print(),
    }
}

/// Shows what the reader and the writer report.
pub struct StandardError;

impl Observer for StandardError {
    fn stage(&self, name: &'static str, bytes: Option<u64>) {
        stage(name, bytes);
    }

    fn advance(&self, bytes: usize) {
        advance(bytes);
    }

    fn leave_terminal(&self) {
        finish();
    }

    fn warn(&self, warning: Message) {
        warn(&worded(&warning));
    }
}
