//! `check`: verdicts, and witnesses in the file's own units.

use serde_json::json;

use crate::harness::pipe;

#[test]
fn a_witness_names_group_rows_and_point() {
    let table = "team,start,end,color\nb,0,9,red\na,1,5,red\na,NA,,\na,4,8,red\na,0,9,blue\n";
    let outcome = pipe("check --by team --skip-invalid --json", table);
    outcome.ends_with(1, &[]);
    let mut verdict = outcome.json();
    let x = verdict["witness"]["range"]["x"].take().as_f64().unwrap();
    assert!((4.0..5.0).contains(&x));
    let witness = json!({"group": "a", "after_row": 4, "rows": [2, 4], "range": {"x": null}});
    assert_eq!(
        verdict,
        json!({"proper": false, "rows": 4, "colors": 2, "largest_monochromatic": 2, "witness": witness})
    );
    let offline = pipe(
        "check --by team --skip-invalid --json --model offline",
        table,
    );
    assert_eq!(
        (offline.status, offline.json()["witness"].is_null()),
        (Some(0), true)
    );
}

#[test]
fn witnesses_are_exact() {
    let cases = [
        (
            "closed",
            "1,9007199254740993,a\n9007199254740993,1e30,a",
            "9007199254740993",
        ),
        (
            "open",
            "9007199254740992,9007199254740993,a\n0,,a",
            "9007199254740992.5",
        ),
        ("open", "0.1,0.2,a\n0,1,a", "0.15"),
        (
            "closed",
            "2026-03-01,2026-03-29,a\n29 Mar 2026,,a",
            "\"2026-03-29\"",
        ),
        (
            "open",
            "2026-03-01,2026-03-02,a\n2026-03-01,,a",
            "\"2026-03-01T12:00:00\"",
        ),
        (
            "closed",
            "2026-03-29T01:30:00.5+02:00,,a\n2026-01-01T00:00Z,2026-03-28T23:30:00.5Z,a",
            "\"2026-03-28T23:30:00.5Z\"",
        ),
        ("closed", "09:00,09:30,a\n09:30,10:00,a", "\"09:30:00\""),
        ("open", "-inf,,a\n-inf,,a", "0"),
    ];
    for (ends, rows, x) in cases {
        let output = pipe(
            &format!("check --json --ends {ends}"),
            format!("start,end,color\n{rows}\n"),
        )
        .stdout;
        let output = String::from_utf8(output).unwrap();
        assert!(output.contains(&format!("{{\"x\": {x}}}")), "{output}");
    }
}

#[test]
fn a_witness_of_each_shape_holds_exactly_its_rows() {
    let table = crate::harness::random_table(40, 3);
    let rows: Vec<Vec<f64>> = table
        .lines()
        .skip(1)
        .map(|line| {
            line.split(',')
                .skip(1)
                .map(|cell| cell.parse().unwrap())
                .collect()
        })
        .collect();
    type Holds = fn(&[f64], &dyn Fn(&str) -> f64) -> bool;
    let shapes: [(&str, Holds); 8] = [
        ("intervals", |row, at| row[0] <= at("x") && at("x") < row[1]),
        ("intervals --points", |row, at| {
            at("start") <= row[3] && row[3] < at("end")
        }),
        ("wedges", |row, at| at("x") < row[3] && at("y") < row[4]),
        ("wedges --points", |row, at| {
            row[3] < at("x") && row[4] < at("y")
        }),
        ("bottomless", |row, at| {
            row[0] <= at("x") && at("x") < row[1] && at("y") < row[2]
        }),
        ("bottomless --points", |row, at| {
            at("start") <= row[3] && row[3] < at("end") && row[4] < at("top")
        }),
        ("octants", |row, at| {
            at("x") < row[3] && at("y") < row[4] && at("z") < row[5]
        }),
        ("octants --points", |row, at| {
            row[3] < at("x") && row[4] < at("y") && row[5] < at("z")
        }),
    ];
    for (shape, holds) in shapes {
        let witness = &pipe(
            &format!("check --json --color-column group --shape {shape}"),
            &table,
        )
        .json()["witness"];
        let arrived = 1..=witness["after_row"].as_u64().unwrap() as usize;
        let inside: Vec<usize> = arrived
            .filter(|row| {
                holds(&rows[row - 1], &|name| {
                    witness["range"][name].as_f64().unwrap()
                })
            })
            .collect();
        assert_eq!(witness["rows"], json!(inside), "{shape}");
    }
}

#[test]
fn an_empty_label_is_no_color() {
    assert_eq!(
        pipe("check --json", "start,end,color\n1,5,a\n2,6,\n").json()["largest_monochromatic"],
        2
    );
    pipe("check", "start,end\n1,5\n").ends_with(2, &["\"color\"", "--color-column"]);
}

#[test]
fn semi_online_colors_count_from_their_row() {
    let check = |second: &str| {
        pipe(
            "check --model semi-online",
            format!("start,end,color,colored_at\n1,5,a,1\n2,6,b,{second}\n8,9,,\n"),
        )
    };
    check("2").ends_with(0, &[]);
    check("3.0").ends_with(1, &[]);
    for bad in ["1", "4", "0", "soon", ""] {
        check(bad).ends_with(2, &["line 3, column 4"]);
    }
    pipe("check --model semi-online", "start,end,color\n").ends_with(2, &["colored_at"]);
    let bed = pipe("color --model semi-online", "chr1\t1\t5\nchr1\t2\t6\n").text();
    assert_eq!(bed, "chr1\t1\t5\t0\t1\nchr1\t2\t6\t1\t2\n");
    pipe("check --model semi-online", bed).ends_with(0, &[]);
}
