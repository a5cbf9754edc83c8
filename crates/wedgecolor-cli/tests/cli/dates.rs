//! `--date-format`, and dates at the edges of the calendar.

use crate::harness::{Folder, follow, lanes_both_ways as lanes, pipe};

#[test]
fn a_stated_order_holds_for_every_date() {
    let table = "start,end\n03.01.2026,03.05.2026\n04.02.2026,04.06.2026\n";
    assert_eq!(lanes("", table), "01");
    assert_eq!(lanes("--date-format month-first", table), "00");
    for pattern in ["%m.%d.%Y", "%-m.%-d.%Y", "%m.%e.%Y"] {
        assert_eq!(
            lanes(
                &format!("--date-format {pattern}"),
                &table.replace("2026", "2026 09:00")
            ),
            "00"
        );
    }
    let advice = "--date-format %d/%m/%Y";
    assert_eq!(
        follow(
            "--date-format month-first",
            advice,
            "start,end\n29.03.2026,\n",
            advice
        ),
        "0"
    );
    pipe(
        "lanes --date-format %Y-%d-%m",
        "start,end\n2026-03-04 09:00,\n",
    )
    .ends_with(2, &["line 2"]);
    pipe("lanes --date-format %Y-%m-%d", "start,end\n03/04/2026,\n")
        .ends_with(2, &["day or the month"]);
}

#[test]
fn a_faulty_date_is_not_taken_for_a_number() {
    for row in ["20260230,20260231", "1,5"] {
        pipe("lanes --date-format %Y%m%d", format!("start,end\n{row}\n"))
            .ends_with(2, &["line 2, column 1", "pattern"]);
    }
    let ordered = "color --date-format %Y%m%d --order n";
    pipe(ordered, "n,start,end\n7,20260230,\n").ends_with(2, &["column 2", "pattern"]);
    pipe(ordered, "n,start,end\n7,20260228,\n").ends_with(0, &[]);
}

#[test]
fn a_short_year_is_read_only_on_request() {
    let mixed = "start,end\n1/3/2026,5/3/2026\n2/3/26,4/3/26\n";
    assert_eq!(
        follow(
            "--date-format %d/%m/%Y",
            "day-first",
            mixed,
            "--date-format day-first"
        ),
        "01"
    );
    let short = "start,end\n12/31/99,3/14/26\n3/13/2026,\n";
    assert_eq!(
        follow("", "month-first", short, "--date-format month-first"),
        "01"
    );
}

#[test]
fn months_leap_seconds_and_the_last_day_are_read() {
    assert_eq!(
        lanes(
            "--date-format %Y-%m",
            "start,end\n2019-03,2019-05\n2019-04,2019-05\n2019-05,\n"
        ),
        "010"
    );
    assert_eq!(
        lanes(
            "--date-format %Y --gap 2",
            "start,end\n2019,2020\n2021,2022\n"
        ),
        "01"
    );
    for day in ["", "2016-12-31T"] {
        assert_eq!(
            lanes(
                "",
                &format!("start,end\n{day}23:00:00Z,{day}23:59:60Z\n{day}23:59:59.5Z,\n")
            ),
            "01"
        );
    }
    let forever =
        "start,end\n01/03/2026 09:00 +0100,31/12/9999 23:59 +0000\n31/12/9999 23:00 +0000,\n";
    assert_eq!(
        lanes(
            "--date-format %d/%m/%Y%t%H:%M%t%z",
            &forever.replace(" 2", "  2")
        ),
        "01"
    );
    assert_eq!(
        lanes(
            "--date-format %Y/%d/%m%t%H:%M%t%z",
            "start,end\n9999/31/12 23:00 +0000,9999/31/12 23:59 +0000\n"
        ),
        "0"
    );
}

#[test]
fn a_bad_pattern_is_blamed_on_the_option() {
    let table = "start,end\n03_04_2026,\n";
    let outcome = pipe("lanes --date-format %d_%m_%J", table);
    outcome.ends_with(2, &["no pattern", "--date-format"]);
    assert!(!outcome.stderr.contains("line 2"));
    assert_eq!(
        follow(
            "--date-format %d_%M_%Y",
            "with the pattern",
            table,
            "--date-format %d_%m_%Y"
        ),
        "0"
    );
}

#[test]
fn an_endless_fraction_is_refused() {
    let time = format!("00:00:00.{}", "0".repeat(65_536));
    Folder::with(
        "a.csv",
        format!("start,end,color\n{time},00:00:01,a\n{time},00:00:01,a\n"),
    )
    .run("check a.csv")
    .ends_with(2, &["line 2"]);
}
