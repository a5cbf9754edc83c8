//! Numbers, dates and missing values.

use crate::harness::{Folder, lanes, last_cells, pipe};

/// Asserts that the cells hold ascending values, with `=` before one that equals the last.
#[track_caller]
fn assert_ascending(separator: &str, cells: &[&str]) {
    for pair in cells.windows(2) {
        let [low, high] = [pair[0], pair[1]].map(|cell| cell.trim_start_matches('='));
        let table =
            format!("start{separator}end\n{low}{separator}{high}\n{low}{separator}{high}\n");
        // Two copies of a row need two lanes unless they cover nothing.
        let expected = if pair[1].starts_with('=') { "00" } else { "01" };
        assert_eq!(lanes("", &table), expected, "{low} {high}");
        assert_eq!(
            last_cells(&pipe("color --model online", &table).text()).concat(),
            expected,
            "{low} {high}"
        );
    }
}

#[test]
fn numbers_in_any_notation() {
    assert_ascending(
        ",",
        &[
            "-0",
            "=0",
            "+5",
            "\"1,250\"",
            "=1250",
            "1972.0",
            "=1972",
            "1.86e+08",
            "=186000000",
        ],
    );
}

#[test]
fn large_numbers_stay_apart() {
    let cells = [
        "-9223372036854775808",
        "-9223372036854775807",
        "1e-320",
        "0.1",
        "0.10000000000000001",
        "9007199254740992",
        "9007199254740992.5",
        "9007199254740993",
        "9223372036854775806",
        "9223372036854775807",
        "18446744073709551615",
        "1.7e308",
        "inf",
    ];
    assert_ascending(",", &cells);
    let chain: String = cells
        .windows(2)
        .map(|pair| format!("{},{}\n", pair[0], pair[1]))
        .collect();
    assert_eq!(lanes("", &format!("start,end\n{chain}")), "000000000000");
    assert_eq!(
        lanes("--ends closed", &format!("start,end\n{chain}")),
        "010101010101"
    );
    pipe("color", format!("start,end\n1,1.{}\n", "1".repeat(40)))
        .ends_with(2, &["38 significant digits"]);
}

#[test]
fn decimal_commas_are_settled_by_the_file() {
    assert_ascending(";", &["1,2", "1,250", "1,3", "1.250,5", "=1\u{a0}250,50"]);
    assert_eq!(lanes("", "start;end\n1;1,250\n2;3\n"), "00");
    assert_eq!(lanes("", "start;end\n1;1.250\n2;3\n"), "00");
    assert_eq!(lanes("", "start;end\n1;1.250\n2;3,5\n"), "01");
    assert_eq!(lanes("", "start\tend\n1\t1,250\n2\t3.5\n"), "01");
    assert_eq!(
        lanes("--decimal-mark comma", "start\tend\n1\t1,250\n2\t3\n"),
        "00"
    );
    pipe("lanes", "start\tend\n1\t1,250\n2\t3\n")
        .ends_with(2, &["line 2, column 2", "--decimal-mark"]);
    pipe("lanes", "start;end\n1;1.5\n2;3,5\n").ends_with(2, &["line 3", "--decimal-mark"]);
    pipe("lanes", "start,end\n1,\"1,5\"\n").ends_with(2, &["--decimal-mark"]);
    pipe("color --model online", "start;end\n1;1.250\n2;3,500\n")
        .ends_with(2, &["line 3", "--decimal-mark"]);
}

#[test]
fn dates_and_times() {
    assert_ascending(
        ",",
        &[
            "2026-03-29",
            "=29 Mar 2026",
            "2026-03-29 01:30",
            "=2026-03-29T01:30:00",
            "2026-03-29T01:30:00.000000001",
        ],
    );
    assert_ascending(",", &["9:05", "09:30", "=9:30:00 AM", "1:00 PM"]);
    assert_ascending(
        ",",
        &[
            "2026-10-25T02:30:00.5+02:00",
            "2026-10-25T02:10+01:00",
            "=2026-10-25T01:10:00Z",
        ],
    );
    assert_eq!(
        lanes(
            "--date-format %Y%m%d --gap 2d",
            "start,end\n20260101,20260131\n20260201,20260202\n"
        ),
        "01"
    );
}

#[test]
fn day_and_month_are_settled_by_the_file() {
    let open = "start,end\n01/01/2026,03/04/2026\n02/04/2026,05/05/2026\n";
    let day_first = format!("{open}29/06/2026,30/06/2026\n");
    assert_eq!(lanes("", &day_first), "010");
    assert_eq!(
        lanes(
            "",
            &format!("{}06/29/2026,06/30/2026\n", open.replace("02/04", "04/02"))
        ),
        "000"
    );
    assert_eq!(lanes("--date-format %d/%m/%Y", open), "01");
    pipe("lanes", open).ends_with(2, &["line 2, column 2", "--date-format"]);
    pipe("lanes --skip-invalid", open).ends_with(2, &["--date-format"]);
    pipe("lanes", format!("{day_first}06/29/2026,\n")).ends_with(2, &["line 5", "--date-format"]);
    pipe("color --model online", &day_first).ends_with(2, &["line 2", "--date-format"]);
    let from_file = Folder::with("a.csv", &day_first).run("color a.csv --model online --sorted");
    assert_eq!(last_cells(&from_file.text())[..2], ["0", "1"]);
}

#[test]
fn kinds_do_not_mix() {
    for row in [
        "2026-03-29 01:30,2026-03-29 02:30Z",
        "5,2026-03-29",
        "09:30,2026-03-29",
    ] {
        pipe("color --skip-invalid", format!("start,end\n{row}\n"))
            .ends_with(2, &["line 2, column 2"]);
    }
    let far_apart = format!("start,end\n{}2026-03-29,\n", "1,2\n".repeat(200_000));
    pipe("color", far_apart).ends_with(2, &["line 200002, column 1", "a number"]);
}

#[test]
fn an_empty_end_is_still_running() {
    assert_eq!(
        lanes(
            "",
            "start,end\n1,\n2,inf\n9223372036854775807,Infinity\n-inf,0\n"
        ),
        "0120"
    );
    assert_eq!(
        lanes(
            "--ends inclusive",
            "start,end\n2026-01-01,\n2027-01-01,2027-01-01\n"
        ),
        "01"
    );
}

#[test]
fn invalid_rows_stop_the_run_or_are_skipped() {
    for (row, column) in [
        (",5", 1),
        ("NaN,5", 1),
        ("1,NA", 2),
        ("1,soon", 2),
        ("7,5", 2),
        ("inf,inf", 1),
    ] {
        let table = format!("start,end\n1,5\n{row}\n2,6\n");
        let place = format!("jobs.csv, line 3, column {column}");
        Folder::with("jobs.csv", &table)
            .run("color jobs.csv")
            .ends_with(2, &[&place, "--skip-invalid"]);
        for model in ["offline", "online"] {
            let outcome = pipe(&format!("color --skip-invalid --model {model}"), &table);
            outcome.ends_with(0, &["Skipped 1 invalid row"]);
            assert_eq!(
                outcome.text(),
                format!("start,end,color\n1,5,0\n{row},\n2,6,1\n")
            );
        }
        assert_eq!(pipe("thin --depth 2 --skip-invalid", &table).text(), table);
    }
}

#[test]
fn ends_say_what_is_covered() {
    let touching = "start,end\n1,3\n3,5\n4,4\n6,7\n";
    for (ends, expected) in [
        ("half-open", "0000"),
        ("open", "0000"),
        ("closed", "0100"),
        ("inclusive", "0100"),
    ] {
        assert_eq!(
            lanes(&format!("--ends {ends}"), touching),
            expected,
            "{ends}"
        );
    }
    assert_eq!(
        lanes(
            "--ends inclusive",
            "start,end\n0,9223372036854775807\n9223372036854775807,9223372036854775807\n"
        ),
        "01"
    );
    assert_eq!(
        lanes(
            "--ends inclusive",
            "start,end\n2026-01-01,2026-01-02\n2026-01-02,2026-01-02\n2026-01-03,\n"
        ),
        "010"
    );
    pipe("lanes --ends inclusive", "start,end\n1,2.5\n")
        .ends_with(2, &["column 2", "whole numbers"]);
    pipe("lanes --ends inclusive", "start,end\n09:00,10:00\n")
        .ends_with(2, &["column 1", "whole numbers"]);
}
