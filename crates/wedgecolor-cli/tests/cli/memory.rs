//! Under a limit on memory, a run ends as usual or with exit 2, and loses nothing.
#![cfg(target_os = "linux")]

use std::fs;
use std::process::{Command, Stdio};

use crate::harness::{BINARY, Folder, Outcome, finish, random_table};

fn run_within(folder: &Folder, mebibytes: usize, threads: usize, arguments: &str) -> Outcome {
    let script = format!("ulimit -d {}; exec \"$0\" {arguments}", mebibytes * 1024);
    let mut shell = Command::new("sh");
    shell
        .args(["-c", &script, BINARY])
        .current_dir(folder.path(""));
    shell.env("RAYON_NUM_THREADS", threads.to_string());
    finish(
        shell
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped()),
        b"",
    )
}

/// Raises the limit until the run succeeds.
#[track_caller]
fn fails_cleanly_until_it_fits(rows: usize, arguments: &str) {
    let folder = Folder::with("in.csv", random_table(rows, 1));
    let expected = folder.run(arguments).bytes();
    folder.write("out.csv", "old");
    let mut mebibytes = 6;
    loop {
        let outcome = run_within(&folder, mebibytes, 1, &format!("{arguments} -o out.csv"));
        assert_eq!(
            fs::read_dir(folder.path("")).unwrap().count(),
            2,
            "{arguments}"
        );
        if outcome.status == Some(0) {
            break;
        }
        outcome.ends_with(2, &["wedgecolor: out of memory"]);
        assert_eq!(outcome.stderr.lines().count(), 1, "{}", outcome.stderr);
        assert_eq!(folder.text("out.csv"), "old");
        mebibytes += mebibytes / 6;
    }
    assert!(mebibytes > 6, "{arguments} never ran out");
    assert!(folder.read("out.csv") == expected, "{arguments}");
}

#[test]
fn a_table_that_does_not_fit_leaves_the_old_output() {
    for arguments in [
        "color in.csv",
        "lanes in.csv --by group",
        "thin in.csv --depth 9",
    ] {
        fails_cleanly_until_it_fits(100_000, arguments);
    }
}

#[test]
fn so_does_a_formula() {
    fails_cleanly_until_it_fits(10_000, "solve in.csv -c 2 -k 4 --shape wedges --points");
}

#[test]
fn memory_may_run_out_while_the_output_is_written() {
    // The rows and their text are few. Each gains a long attribute, which only the output holds.
    let folder = Folder::with(
        "in.gff3",
        "c\t.\tgene\t1\t9\t.\t+\t.\tID=a\n".repeat(20_000),
    );
    folder.write("out.gff3", "old");
    let arguments = format!(
        "lanes in.gff3 -o out.gff3 --color-column {}",
        "a".repeat(20_000)
    );
    run_within(&folder, 30, 1, &arguments).ends_with(2, &["out of memory"]);
    assert_eq!(folder.text("out.gff3"), "old");
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 2);
}

#[test]
fn the_advice_on_threads_works() {
    let folder = Folder::with("in.csv", random_table(10, 1));
    run_within(&folder, 30, 64, "color in.csv")
        .ends_with(2, &["out of memory", "RAYON_NUM_THREADS=1"]);
    assert_eq!(run_within(&folder, 30, 1, "color in.csv").status, Some(0));
}

#[test]
fn a_game_still_gives_its_bounds() {
    let outcome = run_within(&Folder::new(), 2, 1, "game -c 3 -k 5 --json");
    outcome.ends_with(3, &["memory limit"]);
    assert!(outcome.json()["at_least"].as_u64() > Some(1));
}
