//! Streams that version 0.1.0 wrote resume to the colors that it gave.
//!
//! Each file in `tests/stored` is the output of commit 501faaf for `color --model online`, with the
//! options in `options.txt`, on seeded random rows. They must never be written anew.

use std::fs;
use std::path::Path;

use crate::harness::{Folder, gunzip};

fn stored(name: &str) -> Vec<u8> {
    fs::read(
        Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("tests/stored")
            .join(name),
    )
    .unwrap()
}

fn stored_text(name: &str) -> String {
    String::from_utf8(stored(name)).unwrap()
}

/// The rows that these lines of a log were written for.
fn without_colors(name: &str, lines: &[&str]) -> String {
    let (mark, end) = match name.rsplit('.').next().unwrap() {
        "csv" => (",", "\n"),
        "gtf" => (" color", "\n"),
        "gff3" => (";", "\n"),
        "jsonl" => (",", "}\n"),
        _ => ("\t", "\n"),
    };
    lines
        .iter()
        .map(|line| line.rsplit_once(mark).unwrap().0.to_owned() + end)
        .collect()
}

#[test]
fn every_rule_and_format_resumes_to_the_same_colors() {
    for case in stored_text("options.txt").lines() {
        let (name, options) = case.split_once(' ').unwrap_or((case, ""));
        let whole = stored_text(name);
        let lines: Vec<&str> = whole.split_inclusive('\n').collect();
        let (third, folder) = (lines.len() / 3, Folder::new());
        folder.write(name, lines[..2 * third].concat());
        // The second run resumes what two versions wrote.
        for more in [
            &lines[2 * third..lines.len() - 1],
            &lines[lines.len() - 1..],
        ] {
            let command = format!("color --model online {options} --resume {name} -o {name}");
            let outcome = folder.pipe(&command, without_colors(name, more));
            outcome.ends_with(0, &[]);
            assert_eq!(
                outcome.stderr.contains("old defaults"),
                name.starts_with("old-"),
                "{name}"
            );
        }
        assert_eq!(folder.text(name), whole, "{name}");
    }
}

#[test]
fn logs_under_compressed_names_resume_in_their_own_form() {
    let whole = stored_text("reads.bed");
    let more = without_colors(
        "reads.bed",
        &whole.split_inclusive('\n').collect::<Vec<_>>()[16..],
    );
    for name in ["half.bed.gz", "half.bed.bgz"] {
        let folder = Folder::with(name, stored(name));
        folder
            .pipe(
                &format!("color --model online --resume {name} -o {name}"),
                &more,
            )
            .ends_with(0, &[]);
        let text = if name.ends_with(".gz") {
            gunzip(&folder.read(name))
        } else {
            folder.text(name)
        };
        assert_eq!(text, whole);
    }
}

#[test]
fn a_new_stream_resumes_under_the_new_defaults() {
    let (folder, append) = (
        Folder::new(),
        "color --model online -q --resume log.csv -o log.csv",
    );
    folder
        .pipe(append, "date,start,end\n2026-03-02,09:00,10:00\n")
        .ends_with(0, &[]);
    for day in [3, 4] {
        assert_eq!(
            folder
                .pipe(append, format!("2026-03-0{day},09:00,10:00\n"))
                .stderr,
            ""
        );
    }
    let rows: String = (2..=4)
        .map(|day| format!("2026-03-0{day},09:00,10:00\n"))
        .collect();
    assert_eq!(
        folder.text("log.csv"),
        folder
            .pipe("color --model online", format!("date,start,end\n{rows}"))
            .text()
    );
}

#[test]
fn a_resumed_stream_keeps_its_column_of_days() {
    let folder = Folder::with(
        "log.csv",
        "date,start,end,paid,color\n2026-03-02,09:00,10:00,,0\n",
    );
    let append = "color --model online --resume log.csv -o log.csv";
    folder
        .pipe(
            append,
            "date,start,end,paid\n2026-03-03,09:00,10:00,2026-03-09\n",
        )
        .ends_with(0, &["2 rows", "dates in column 1"]);
}
