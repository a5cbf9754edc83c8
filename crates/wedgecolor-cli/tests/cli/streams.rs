//! Online runs: answers on arrival, `--sorted` and `--resume`.

use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::time::Duration;

use crate::harness::{Folder, gunzip, gzip, pipe, random_table, utf16};

const ONLINE: &str = "color --model online --by group";
const APPEND: &str = "color --model online --by group --resume log.csv -o log.csv";

#[test]
fn each_line_is_answered_before_the_next_is_sent() {
    let talks: [&[(&str, &str)]; 4] = [
        &[
            ("start,end", "start,end,color"),
            ("1,5", "1,5,0"),
            ("\"2\",6", "\"2\",6,1"),
        ],
        &[("1,5", "1,5,0"), ("2,6", "2,6,1")],
        &[("chr1\t1\t5", "chr1\t1\t5\t0")],
        &[(
            "{\"start\":1,\"end\":5}",
            "{\"start\":1,\"end\":5,\"color\":0}",
        )],
    ];
    for talk in talks {
        let folder = Folder::new();
        let mut child = folder.command("color --model online").spawn().unwrap();
        let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
        let (sender, answers) = mpsc::channel();
        std::thread::spawn(move || {
            for line in BufReader::new(stdout).lines() {
                if sender.send(line.unwrap()).is_err() {
                    break;
                }
            }
        });
        for (line, answer) in talk {
            writeln!(stdin, "{line}").unwrap();
            // The limit only turns a hang into a failure.
            assert_eq!(
                answers.recv_timeout(Duration::from_secs(120)).as_deref(),
                Ok(*answer)
            );
        }
        drop(stdin);
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn a_start_that_falls_breaks_the_promise() {
    let outcome = pipe(
        "color --model online --sorted",
        "chr1\t5\t9\nchr2\t1\t9\nchr1\t5\t7\nchr1\t4\t9\n",
    );
    outcome.ends_with(2, &["line 4, column 2", "--sorted"]);
    assert_eq!(
        outcome.stdout,
        b"chr1\t5\t9\t0\nchr2\t1\t9\t0\nchr1\t5\t7\t1\n"
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_sorted_stream_takes_no_more_memory_as_it_goes() {
    let folder = Folder::new();
    let mut child = folder
        .command("color --model online --sorted")
        .stdout(std::process::Stdio::null())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let mut peak_after = |rows: std::ops::Range<u32>| {
        stdin
            .write_all(
                rows.map(|start| format!("{start},{}\n", start + 50))
                    .collect::<String>()
                    .as_bytes(),
            )
            .unwrap();
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        status
            .split("VmHWM:")
            .nth(1)
            .unwrap()
            .split_whitespace()
            .next()
            .unwrap()
            .parse::<u64>()
            .unwrap()
    };
    let (early, late) = (peak_after(0..100_000), peak_after(100_000..1_000_000));
    drop(stdin);
    assert!(child.wait().unwrap().success());
    assert!(late < early + 512, "{early} kB, then {late} kB");
}

/// The header of a table and its rows from `first` on.
fn rows_from(table: &str, first: usize) -> String {
    let mut lines = table.split_inclusive('\n');
    lines.next().into_iter().chain(lines.skip(first)).collect()
}

fn answered(log: &[u8]) -> usize {
    log.iter()
        .filter(|&&byte| byte == b'\n')
        .count()
        .saturating_sub(1)
}

#[test]
fn a_stream_killed_at_random_moments_loses_nothing() {
    let (table, folder) = (random_table(20_000, 6), Folder::with("log.csv", ""));
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..12 {
        let before = answered(&folder.read("log.csv"));
        let rest = rows_from(&table, before);
        let mut child = folder.command(APPEND).spawn().unwrap();
        let sent = random.usize(..=rest.len().min(120_000));
        child
            .stdin
            .as_mut()
            .unwrap()
            .write_all(&rest.as_bytes()[..sent])
            .unwrap();
        std::thread::sleep(Duration::from_millis(random.u64(..30)));
        child.kill().unwrap();
        child.wait().unwrap();
        assert!(answered(&folder.read("log.csv")) >= before);
    }
    folder
        .pipe(APPEND, rows_from(&table, answered(&folder.read("log.csv"))))
        .ends_with(0, &["20000 rows"]);
    assert!(folder.read("log.csv") == pipe(ONLINE, &table).bytes());
}

#[test]
fn a_log_torn_at_any_byte_is_repaired() {
    let table = random_table(3, 8).replace('\n', "\r\n");
    let whole = pipe(ONLINE, &table).bytes();
    for cut in 0..whole.len() {
        let folder = Folder::with("log.csv", &whole[..cut]);
        let outcome = folder.pipe(APPEND, rows_from(&table, answered(&whole[..cut])));
        assert_eq!(
            folder.text("log.csv").as_bytes(),
            whole,
            "{cut}: {}",
            outcome.stderr
        );
        assert_eq!(
            outcome.stderr.contains("torn"),
            cut > 0 && whole[cut - 1] != b'\n' && !whole[..cut].ends_with(b"color\r"),
            "{cut}"
        );
    }
}

#[test]
fn compressed_and_utf16_logs_are_repaired() {
    let table = random_table(10, 9);
    let whole = pipe(ONLINE, &table).text();
    let torn = &whole[..100];
    let rest = rows_from(&table, answered(torn.as_bytes()));
    let folder = Folder::with("log.csv", [utf16(torn), vec![b'x']].concat());
    folder.pipe(APPEND, &rest).ends_with(0, &["torn"]);
    assert_eq!(folder.read("log.csv"), utf16(&whole));
    let packed = gzip(torn);
    folder.write("log.gz", &packed[..packed.len() - 8]);
    folder
        .pipe(&APPEND.replace(".csv", ".gz"), &rest)
        .ends_with(0, &["torn"]);
    assert_eq!(gunzip(&folder.read("log.gz")), whole);
}

#[test]
fn the_rule_runs_resumes_under_every_kind_of_ends() {
    let table = random_table(300, 4);
    for ends in ["half-open", "closed", "open", "inclusive"] {
        let options = format!("--rule runs --ends {ends}");
        let whole = pipe(&format!("{ONLINE} {options}"), &table).text();
        let log: String = whole.split_inclusive('\n').take(151).collect();
        let folder = Folder::with("log.csv", log);
        let outcome = folder.pipe(&format!("{APPEND} {options}"), rows_from(&table, 150));
        outcome.ends_with(0, &["3 colors"]);
        assert_eq!(folder.text("log.csv"), whole);
    }
}

#[test]
fn every_format_resumes() {
    let files = [
        ("a.csv", "name,start,end\na,1,5\n", "b,2,6\n"),
        ("a.csv", "1,5,a\n", "2,6\n"),
        ("a.csv", "start;end\n29/03/2026;\n", "01/04/2026;\n"),
        ("a.bed", "track name=a\n1\t1\t5\ta\n", "1\t2\t6\n"),
        (
            "a.gtf",
            "1\tus\texon\t1\t5\t.\t+\t.\tid \"a\";\n",
            "1\tus\texon\t5\t6\t.\t+\t.\tid \"b\";\n",
        ),
        ("a.jsonl", "{\"start\":1,\"end\":5}\n", "{\"start\":2}\n"),
    ];
    for (name, old, new) in files {
        let folder = Folder::with(name, format!("{old}{new}"));
        let whole = folder.run(&format!("color --model online {name}")).text();
        folder.write(name, old);
        folder
            .run(&format!("color --model online {name} -o log.{name}"))
            .ends_with(0, &[]);
        folder
            .pipe(
                &format!("color --model online --resume log.{name} -o log.{name}"),
                new,
            )
            .ends_with(0, &[]);
        assert_eq!(folder.text(&format!("log.{name}")), whole);
    }
}

#[test]
fn without_appending_the_output_holds_the_new_rows() {
    let folder = Folder::with("old.csv", "start,end,color\n1,5,0\n");
    assert_eq!(
        folder
            .pipe("color --model online --resume old.csv", "end,start\n6,2\n")
            .text(),
        "end,start,color\n6,2,1\n"
    );
    folder
        .pipe("color --model online --resume none.csv", "")
        .ends_with(2, &["none.csv"]);
}

#[test]
fn a_log_of_another_run_is_refused_and_left_alone() {
    let logs = [
        ("start,end,color\n1,5,0\n2,6,0\n3,", "line 3, column 3"),
        ("end,start,color\n5,1,0\n", "other columns"),
        ("start,end\n1,5\n", "\"color\""),
    ];
    for (log, word) in logs {
        let folder = Folder::with("log.csv", log);
        folder
            .pipe(
                "color --model online --resume log.csv -o log.csv",
                "start,end\n7,8\n",
            )
            .ends_with(2, &[word]);
        assert_eq!(folder.text("log.csv"), log);
    }
}
