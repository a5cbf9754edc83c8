//! Ends that are given as a duration.

use crate::harness::{follow, lanes_both_ways as lanes, pipe, warnings};

const LENGTHS: &str = "name,start,duration\nA,3,40\nB,5,20\nC,30,35\n";

#[test]
fn a_duration_stands_in_for_the_end() {
    for name in [
        "duration",
        "dur",
        "length",
        "Elapsed",
        "run time",
        "job_duration",
    ] {
        assert_eq!(
            lanes("", &LENGTHS.replace("duration", name)),
            "011",
            "{name}"
        );
    }
    pipe("lanes", LENGTHS).ends_with(0, &["the start plus column 3"]);
    let renamed = LENGTHS.replace("duration", "cost");
    assert_eq!(
        follow("", "--duration COL", &renamed, "--duration cost"),
        "011"
    );
    assert_eq!(
        lanes(
            "--columns 2 --duration 3",
            &LENGTHS.replace("name,start,duration", "Jobs")
        ),
        "011"
    );
    let two = "start,duration,length\n1,5,1\n3,1,1\n";
    assert_eq!(follow("", "--duration", two, "--duration length"), "00");
    // An end goes first, and an empty duration is none.
    assert_eq!(lanes("", "start,end,duration\n1,2,9\n3,4,9\n"), "00");
    assert_eq!(
        lanes("--duration duration", "start,end,duration\n1,2,9\n3,4,9\n"),
        "01"
    );
    assert_eq!(lanes("", "start,duration\n1,\n1e9,0.1\n"), "01");
    assert_eq!(lanes("", "start;duration\n0,1;0,2\n0,3;1\n"), "00");
    pipe("lanes", "start,duration\n1,-1\n").ends_with(2, &["negative"]);
    pipe("lanes", "start,duration\n1e50,1e-50\n").ends_with(2, &["exactly"]);
    pipe("color --shape bottomless", "start,dur,top\n1,5,2\n").ends_with(0, &["1 row"]);
}

#[test]
fn a_duration_that_is_read_as_an_end_gets_a_warning() {
    assert_eq!(lanes("--columns start,duration", LENGTHS), "011");
    let table = "start,duration\n3,10\n10,20\n";
    assert_eq!(lanes("--columns start,duration", table), "00");
    assert!(warnings("lanes --columns start,duration", table).contains("--duration duration"));
    assert_eq!(
        lanes("--columns start,duration --duration duration", table),
        "01"
    );
    assert_eq!(
        follow(
            "--columns 1,2 --duration duration",
            "takes 1",
            table,
            "--columns 1 --duration duration"
        ),
        "01"
    );
}

/// Two rows that start a nanosecond before and exactly at `end`, after one of this duration.
fn probe(name: &str, duration: &str, before: &str, end: &str) -> String {
    format!("start,{name}\n2026-03-02 09:00,{duration}\n{before}:59.999999999,1ns\n{end},1h\n")
}

#[test]
fn durations_on_times_are_exact() {
    let ninety = |name, duration| probe(name, duration, "2026-03-02 10:29", "2026-03-02 10:30");
    for (name, duration) in [
        ("duration", "1:30:00"),
        ("duration", "90m"),
        ("duration", "PT1H30M"),
        ("Duration (min)", "90"),
        ("Duration (h)", "1:30"),
        ("duration_seconds", "5400"),
        ("Hours", "1.5"),
    ] {
        assert_eq!(
            lanes("", &ninety(name, duration)),
            "010",
            "{name} {duration}"
        );
    }
    assert_eq!(
        lanes(
            "",
            &probe(
                "Elapsed",
                "2-03:00:00",
                "2026-03-04 11:59",
                "2026-03-04 12:00"
            )
        ),
        "010"
    );
    for (duration, unit) in [("90", "min"), ("1:30", "h"), ("90:00", "min")] {
        let given = format!("--duration-unit {unit}");
        assert_eq!(
            follow("", "--duration-unit", &ninety("duration", duration), &given),
            "010"
        );
    }
    assert_eq!(
        lanes("--duration-unit min", &ninety("Duration (h)", "90")),
        "010"
    );
    pipe("lanes", ninety("duration", "1mo")).ends_with(2, &["not a duration"]);
    pipe("lanes", ninety("Days", "9999999")).ends_with(2, &["9999"]);
    pipe("lanes --duration-unit h", "start,end\n1,2\n")
        .ends_with(2, &["leave out --duration-unit"]);
    assert_eq!(
        lanes(
            "",
            "date,start,minutes\n2026-03-02,23:00,120\n2026-03-03,00:59,1\n"
        ),
        "01"
    );
}

#[test]
fn a_unit_of_time_is_never_added_to_a_bare_number() {
    let table = "start,duration\n0,1m\n59,1s\n60,1s\n";
    assert_eq!(
        follow("", "--date-format %s", table, "--date-format %s"),
        "010"
    );
    assert_eq!(lanes("", &table.replace("start", "start_s")), "010");
    assert_eq!(
        lanes("", "start_s,duration_ms\n0,1500\n1.4,1\n1.5,1\n"),
        "010"
    );
    pipe("lanes --duration-unit min", LENGTHS).ends_with(2, &["start_s"]);
    assert!(warnings("lanes", "start,Duration (min)\n0,1\n").contains("start_s"));
}
