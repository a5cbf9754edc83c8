//! `color`: every shape under every model, and its options.

use serde_json::{Value, json};

use crate::harness::{Folder, finish, last_cells, pipe, random_table};

/// Options, then the colors and threshold that they promise.
const GUARANTEES: &[(&str, &str, u64, u64)] = &[
    ("", "", 3, 2),
    ("", "-c 2", 2, 3),
    ("", "-k 3", 2, 3),
    ("--model offline", "", 2, 2),
    ("--ends closed --order z", "", 3, 2),
    ("--points --model online", "", 3, 2),
    ("--points --model semi-online", "-c 2", 2, 4),
    ("--points --model semi-online --order z", "-c 2", 2, 4),
    ("--points", "-c 2", 2, 4),
    ("--shape wedges", "", 6, 2),
    ("--shape wedges --points", "-c 2", 2, 9),
    ("--shape wedges --points --model offline", "", 2, 2),
    ("--shape bottomless", "-k 3", 2, 3),
    ("--shape bottomless --points", "", 3, 2),
    ("--shape wedges", "-k 6", 3, 6),
    ("--shape octants", "-c 3", 3, 6),
    ("--shape octants", "-c 2", 2, 9),
    ("--shape octants --points", "", 6, 2),
];

/// Colors a random table, has `check` confirm the report, and returns the report.
fn color_and_check(problem: &str, request: &str) -> Value {
    let folder = Folder::with("in.csv", random_table(300, 1));
    folder
        .run(&format!(
            "color in.csv --by group {problem} {request} -o out.csv --report report.json"
        ))
        .ends_with(0, &[]);
    let report: Value = serde_json::from_slice(&folder.read("report.json")).unwrap();
    let verdict = folder
        .run(&format!(
            "check out.csv --by group {problem} -k {} --json",
            report["threshold"]
        ))
        .json();
    assert_eq!(verdict["proper"], true, "{problem} {request}");
    assert_eq!(
        (&verdict["colors"], &report["rows"], &report["groups"]),
        (&report["colors"], &json!(300), &json!(3))
    );
    report
}

#[test]
fn the_table_of_guarantees_holds() {
    for &(problem, request, colors, threshold) in GUARANTEES {
        let report = color_and_check(problem, request);
        assert!(
            report["colors"].as_u64().unwrap() <= colors,
            "{problem} {request}"
        );
        assert_eq!(report["threshold"], threshold, "{problem} {request}");
    }
}

#[test]
fn online_rules_meet_the_threshold_that_they_report() {
    for shape in ["", "--shape wedges", "--shape wedges --points"] {
        for request in [
            "",
            "-k 3",
            "-c 2",
            "-c 3",
            "-c 5",
            "--rule greedy",
            "--rule grow",
        ] {
            let report = color_and_check(&format!("{shape} --model online"), request);
            assert_eq!(
                report["counts"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .map(|rows| rows.as_u64().unwrap())
                    .sum::<u64>(),
                300
            );
        }
        color_and_check(&format!("{shape} --model semi-online"), "");
    }
}

#[test]
fn the_summary_is_in_plain_words() {
    let table = "start,end\n1,5\n2,6\n";
    let summary = "2 rows, 2 colors; wherever 2 or more rows overlap, at any point in their arrival, they are not all one color.\n";
    assert_eq!(pipe("color", table).stderr, summary);
    assert_eq!(pipe("color -q", table).stderr, "");
}

#[test]
fn rows_may_wait_for_their_color() {
    let output = pipe(
        "color --points --model semi-online -c 2 --skip-invalid",
        "x\nNA\n1\n2\n3\n4\n",
    )
    .text();
    let mut cells: Vec<&str> = output
        .lines()
        .skip(1)
        .map(|line| line.split_once(',').unwrap().1)
        .collect();
    cells.sort_unstable();
    assert!(output.starts_with("x,color,colored_at\n"));
    assert_eq!(cells, [",", ",", ",", "0,5", "1,5"]);
    pipe(
        "check --points --model semi-online -k 4 --skip-invalid",
        output,
    )
    .ends_with(0, &[]);
}

#[test]
fn what_cannot_be_guaranteed_is_exit_1() {
    pipe("color -c 2 -k 2", "").ends_with(1, &["-c 3 -k 2", "-c 2 -k 3", "solve"]);
    let outcome = pipe(
        "color --model online -c 2 -k 2",
        "start,end\n0,2\n4,6\n8,9\n1,9\n",
    );
    let all_alike = last_cells(&String::from_utf8_lossy(&outcome.stdout))[..3]
        .windows(2)
        .all(|pair| pair[0] == pair[1]);
    outcome.ends_with(if all_alike { 0 } else { 1 }, &[]);
}

#[test]
fn options_that_do_not_go_together_are_exit_2() {
    let cases = [
        ("-c 1", "at least 2"),
        ("-k 0", "at least 2"),
        ("--rule greedy", "--model online"),
        ("--sorted", "--model online"),
        ("--resume a.csv", "--model online"),
        ("--model online --sorted --rule greedy", "--rule"),
        ("--model online --sorted --points", "intervals"),
        ("--model online --rule grow -k 3", "-k"),
        ("--model online --order start", "--order"),
        ("--shape octants --model online", "offline"),
        ("--date-format yesterday", "pattern"),
        ("missing.csv", "cannot open missing.csv"),
    ];
    for (options, word) in cases {
        pipe(&format!("color {options}"), "start,end\n").ends_with(2, &[word]);
    }
}

#[test]
fn threads_change_nothing() {
    let mut table = random_table(60_000, 2);
    table.push_str("\"two\nlines\",0.5,1e30,1,1,1,1\ng1,NA,,,,,\n");
    let folder = Folder::with("in.csv", table.clone() + table.split_once('\n').unwrap().1);
    let with = |threads| {
        finish(
            folder
                .command("color in.csv --by group --order z --skip-invalid")
                .env("RAYON_NUM_THREADS", threads),
            b"",
        )
        .bytes()
    };
    let output = with("1");
    assert!(output == with("5"));
    pipe("check --by group --order z --skip-invalid", output).ends_with(0, &["Skipped 2"]);
}

#[test]
fn help_and_completions() {
    for command in ["", "color", "check", "lanes", "split", "thin"] {
        assert!(
            pipe(&format!("{command} --help"), "")
                .text()
                .contains("Examples:"),
            "{command}"
        );
    }
    for shell in ["bash", "zsh", "fish"] {
        assert!(
            pipe(&format!("completions {shell}"), "")
                .text()
                .contains("max-lanes"),
            "{shell}"
        );
    }
}
