//! Runs every `console` block of the README and the docs, and compares what it prints.
//!
//! The blocks of a page share one copy of `examples/`. A line `...` stands for any lines.
#![cfg(unix)]

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use crate::harness::{BINARY, Folder, finish};

/// Programs that a block may use and a machine may lack.
const OPTIONAL_TOOLS: &[&str] = &["samtools", "bedtools", "python3"];

/// A command, and the lines that the page shows after it.
struct Example<'a> {
    command: String,
    shown: Vec<&'a str>,
}

fn blocks(page: &str) -> Vec<Vec<Example<'_>>> {
    page.split("```console\n")
        .skip(1)
        .map(|rest| examples(rest.split("```").next().unwrap()))
        .collect()
}

fn examples(block: &str) -> Vec<Example<'_>> {
    let mut examples: Vec<Example> = Vec::new();
    for line in block.lines() {
        match (line.strip_prefix("$ "), examples.last_mut()) {
            (Some(command), _) => examples.push(Example {
                command: command.into(),
                shown: Vec::new(),
            }),
            (None, Some(last)) if last.command.ends_with('\\') => {
                last.command += &format!("\n{line}")
            }
            (None, Some(last)) => last.shown.push(line),
            (None, None) => panic!("a console block starts with {line:?}, not with a command"),
        }
    }
    examples
}

fn matches(shown: &[&str], printed: &[&str]) -> bool {
    match (shown, printed) {
        (["...", rest @ ..], _) => {
            (0..=printed.len()).any(|skipped| matches(rest, &printed[skipped..]))
        }
        ([a, shown @ ..], [b, printed @ ..]) => {
            a.trim_end() == b.trim_end() && matches(shown, printed)
        }
        _ => shown.is_empty() && printed.is_empty(),
    }
}

fn shell(folder: &Folder, command: &str) -> String {
    let inherited = env::var_os("PATH").unwrap_or_default();
    let path = [Path::new(BINARY).parent().unwrap().into()]
        .into_iter()
        .chain(env::split_paths(&inherited));
    let mut sh = Command::new("sh");
    sh.args(["-c", command])
        .current_dir(folder.path(""))
        .env("PATH", env::join_paths(path).unwrap());
    let outcome = finish(
        sh.stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped()),
        b"",
    );
    String::from_utf8_lossy(&outcome.stdout).into_owned() + &outcome.stderr
}

/// The examples of a page that print something else than it shows.
fn mismatches(root: &Path, page: &Path) -> Vec<String> {
    let (folder, text, mut found) = (Folder::new(), fs::read_to_string(page).unwrap(), Vec::new());
    assert!(
        Command::new("cp")
            .arg("-R")
            .arg(root.join("examples"))
            .arg(folder.path(""))
            .status()
            .unwrap()
            .success()
    );
    for block in blocks(&text) {
        let is_used = |tool: &&&str| block.iter().any(|example| example.command.contains(**tool));
        if let Some(tool) = OPTIONAL_TOOLS
            .iter()
            .filter(is_used)
            .find(|tool| shell(&folder, &format!("command -v {tool}")).is_empty())
        {
            // Written past the test harness, which hides what `eprintln!` prints.
            let mut stderr = std::io::stderr();
            writeln!(
                stderr,
                "SKIPPED a block of {}: {tool} is not installed",
                page.display()
            )
            .unwrap();
            continue;
        }
        for Example { command, shown } in block {
            let printed = shell(&folder, &command);
            if !matches(&shown, &printed.lines().collect::<Vec<_>>()) {
                found.push(format!(
                    "{}\n$ {command}\n--- shown\n{}\n--- printed\n{printed}",
                    page.display(),
                    shown.join("\n")
                ));
            }
        }
    }
    found
}

#[test]
fn examples_print_what_the_docs_show() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let docs = fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let pages: Vec<PathBuf> = docs
        .filter(|path| path.extension().is_some_and(|end| end == "md"))
        .chain([root.join("README.md")])
        .collect();
    let found: Vec<String> = pages
        .iter()
        .flat_map(|page| mismatches(&root, page))
        .collect();
    assert!(found.is_empty(), "{}", found.join("\n"));
}

#[test]
fn dots_stand_for_any_lines() {
    assert!(matches(&["a", "...", "d", "..."], &["a", "b", "c", "d"]));
    assert!(!matches(&["a", "..."], &["b", "a"]));
    assert!(!matches(&["a"], &["a", "b"]));
}
