//! `color --balance` and `check --load`.

use serde_json::json;

use crate::harness::{Folder, last_cells, pipe, random_table};

/// One long row around eleven short ones.
fn lopsided() -> String {
    "start,end\n0,99\n".to_owned() + &"10,20\n".repeat(11)
}

#[test]
fn the_summary_and_the_check_tell_the_load() {
    let even = pipe("color -c 2 --balance", lopsided());
    even.ends_with(
        0,
        &["the busiest color has 6 rows at once, and 6 is the least possible."],
    );
    let verdict = pipe("check -k 3 --load --json", even.text()).json();
    assert_eq!(
        verdict["load"],
        json!({"depth": 12, "peak": 6, "excess": 0})
    );

    let plain = pipe("color -c 2", lopsided()).text();
    assert!(
        pipe("check -k 3 --json", &plain)
            .json()
            .get("load")
            .is_none()
    );
    let words = pipe("check -k 3 --load", &plain).text();
    assert!(
        words.ends_with(
            "Load: the busiest color has 11 rows at once, and 6 is the least possible.\n"
        )
    );
}

#[test]
fn the_excess_is_that_of_the_worst_group_on_the_colors_of_the_file() {
    let table = "g,start,end,color\na,0,9,x\na,0,9,y\na,0,9,z\na,0,9,x\nb,0,9,x\nb,0,9,x\n";
    let verdict = pipe("check --by g --load --json", table);
    verdict.ends_with(1, &[]);
    assert_eq!(
        verdict.json()["load"],
        json!({"depth": 4, "peak": 2, "excess": 1})
    );
    let words = pipe("check --by g --load -k 3", table).text();
    assert!(words.contains("2 is the least possible (one group is 1 over its own least)"));
}

#[test]
fn the_report_has_the_load_that_check_measures() {
    let folder = Folder::with("in.csv", random_table(900, 1));
    for model in ["quasi-online", "offline", "online", "semi-online"] {
        for colors in [2, 3, 7, 50] {
            let shared = format!("--model {model} --by group");
            let color =
                format!("color in.csv {shared} -c {colors} --balance -o out.csv --report -");
            let report = folder.run(&color).json();
            let check = format!(
                "check out.csv {shared} -k {} --load --json",
                report["threshold"]
            );
            let verdict = folder.run(&check).json();
            assert_eq!(
                (&verdict["proper"], &verdict["load"]),
                (&json!(true), &report["load"]),
                "{color}"
            );
        }
    }
}

#[test]
fn offline_it_is_a_split() {
    let table = random_table(300, 2);
    let cells = |command| last_cells(&pipe(command, &table).text());
    assert_eq!(
        cells("color --model offline --balance -c 5"),
        cells("split --parts 5")
    );
}

#[test]
fn a_balanced_stream_resumes_to_the_same_colors() {
    let table = random_table(400, 3);
    let mut rows: Vec<&str> = table.split_inclusive('\n').collect();
    rows[1..].sort_by_key(|row| row.split(',').nth(1).unwrap().parse::<u32>().unwrap());
    for options in [
        "-c 2",
        "-c 3 --rule greedy",
        "-c 40",
        "--sorted",
        "--sorted -c 4",
    ] {
        let command = format!("color --model online --balance --by group {options}");
        let whole = pipe(&command, rows.concat());
        let folder = Folder::with("log.csv", pipe(&command, rows[..150].concat()).text());
        let rest = folder.pipe(
            &format!("{command} --resume log.csv -o log.csv"),
            rows[150..].concat(),
        );
        assert_eq!(rest.stderr, whole.stderr);
        assert_eq!(folder.text("log.csv"), whole.text());
    }
}

#[test]
fn a_large_batch_points_to_it() {
    let mentions = |command, rows| {
        pipe(command, random_table(rows, 4))
            .stderr
            .contains("--balance")
    };
    assert!(mentions("color", 100) && mentions("color --model offline", 100));
    assert!(!mentions("color", 99));
    for command in [
        "color -q",
        "color --balance",
        "color --model online",
        "color --shape wedges",
    ] {
        assert!(!mentions(command, 100), "{command}");
    }
}

#[test]
fn what_cannot_be_balanced_is_refused() {
    let table = random_table(5, 5);
    for options in ["", "-k 3", "--rule grow"] {
        pipe(&format!("color --model online --balance {options}"), &table)
            .ends_with(2, &["add -c"]);
    }
    pipe("color --shape wedges --balance", &table).ends_with(2, &["intervals only"]);
    pipe("check --shape wedges --load --color-column z", &table).ends_with(2, &["intervals only"]);
    pipe("color --balance -c 2 -k 2", &table).ends_with(1, &["-c 3 -k 2"]);
}

#[test]
fn a_stop_names_the_row_that_would_break_the_threshold() {
    let table = "start,end\n0,4\n2,6\n0,6\n";
    for options in ["", "--balance"] {
        pipe(
            &format!("color --model semi-online -c 2 -k 2 {options}"),
            table,
        )
        .ends_with(1, &["row 3:"]);
    }
    let skipping = "start,end\n0,4\n?,1\n2,6\n0,6\n";
    pipe(
        "color --model semi-online -c 2 -k 2 --skip-invalid",
        skipping,
    )
    .ends_with(1, &["row 4:"]);
}
