//! Exports of time trackers, calendars, rotas and schedulers: dates in their own columns,
//! night shifts and words for missing values.

use crate::harness::{follow, lanes_both_ways as lanes, pipe, warnings};

const TRACKER: &str = "Start Date,Start Time,End Date,End Time
03/14/2024,10:23:52 AM,03/14/2024,11:00:00 AM
03/14/2024,10:30 AM,03/14/2024,11:23 AM
03/15/2024,10:30 AM,03/15/2024,11:23 AM
";
const TWO_DAYS: &str = "date,start,end\n2026-03-02,09:00,10:00\n2026-03-03,09:00,10:00\n";
const ROTA: &str = "date,start,end
2026-03-02,07:00,19:30
2026-03-02,19:00,09:00
2026-03-03,07:00,19:30
2026-03-03,08:00,12:00
";

#[test]
fn a_date_and_a_time_make_one_coordinate() {
    assert_eq!(lanes("", TRACKER), "010");
    assert_eq!(lanes("--columns 1+2,3+4", TRACKER), "010");
    assert_eq!(
        lanes("--columns startdate+starttime,endtime", TRACKER),
        "010"
    );
    assert_eq!(
        lanes("--date-format %m/%d/%y", &TRACKER.replace("2024", "24")),
        "010"
    );
    let rows = TRACKER.split_once('\n').unwrap().1;
    assert_eq!(
        lanes("", &format!("Start,Start Time,End,End Time\n{rows}")),
        "010"
    );
    assert_eq!(lanes("--columns 1+2,3+4", &format!("Hours\n{rows}")), "010");
    assert_eq!(
        follow(
            "",
            "--columns",
            &format!("a,b,c,d\n{rows}"),
            "--columns a+b,c+d"
        ),
        "010"
    );
    let json = r#"{"startDate":"2026-03-02","startTime":"09:00","endTime":"10:00"}"#;
    pipe("lanes", format!("{json}\n{}\n", json.replace("-02", "-03"))).ends_with(0, &["1 lane;"]);
}

#[test]
fn a_pattern_may_cover_the_date_the_time_or_both() {
    let table = "d,a,b\n20260302,0900,1000\n20260302,0930,1100\n20260303,0900,1000\n";
    assert_eq!(
        lanes("--columns d+a,d+b --date-format %Y%m%d%t%H%M", table),
        "010"
    );
    assert_eq!(
        lanes("--date-format %Y%m%d", &TWO_DAYS.replace('-', "")),
        "00"
    );
    assert_eq!(
        lanes("--date-format %Hh%M", &TWO_DAYS.replace(':', "h")),
        "00"
    );
}

#[test]
fn a_name_with_a_plus_goes_first() {
    let table = "a,b,a+b,end\n9,9,1,5\n9,9,2,6\n";
    assert_eq!(lanes("--columns a+b,end", table), "01");
    let table = TWO_DAYS.replace("start,end", "UTC+1,end");
    assert_eq!(lanes("--columns date+UTC+1,date+end", &table), "00");
}

#[test]
fn half_a_moment_is_refused() {
    let table = |row| {
        format!(
            "Start Date,Start Time,End Date,End Time\n{row}\n2026-03-03,09:00,2026-03-03,10:00\n"
        )
    };
    assert_eq!(lanes("", &table("2026-03-02,09:00,,")), "01");
    assert_eq!(lanes("", &table("2026-03-02,09:00,,17:00")), "00");
    pipe("lanes", table("2026-03-03,,2026-03-03,")).ends_with(2, &["column 2", "00:00 and 24:00"]);
    assert_eq!(lanes("", &table("2026-03-03,00:00,2026-03-03,24:00")), "01");
    pipe("lanes", table(",09:00,2026-03-03,10:00")).ends_with(2, &["column 1", "fill it in"]);
    pipe("lanes", table("2026-03-02 08:00,09:00,,")).ends_with(2, &["column 1", "no date alone"]);
    let whole_times =
        "Start Date,Start Time,End Time\n2026-03-02,2026-03-02 09:00,2026-03-02 10:00\n";
    assert_eq!(follow("", "--columns", whole_times, "--columns 2,3"), "0");
}

#[test]
fn the_only_date_column_is_the_day_of_the_times() {
    assert_eq!(lanes("", TWO_DAYS), "00");
    assert_eq!(warnings("lanes", TWO_DAYS), "");
    pipe("lanes", TWO_DAYS).ends_with(0, &["dates in column 1"]);
    assert_eq!(
        lanes("--columns start,end", &TWO_DAYS.replace("date", "Datum")),
        "00"
    );
    assert_eq!(
        lanes(
            "",
            &TWO_DAYS
                .replace("date", "day,date")
                .replace("2026", "Mon,2026")
        ),
        "00"
    );
    assert_eq!(lanes("", &TWO_DAYS.replace(":00", ":00Z")), "00");
    assert_eq!(
        lanes(
            "",
            &TWO_DAYS
                .replace("-02", "-02 00:00:00")
                .replace("-03,", "-03 00:00:00,")
        ),
        "00"
    );
    assert_eq!(
        lanes(
            "",
            "date,start,end,end_date\n2026-03-02,09:00,10:00,2026-03-03\n2026-03-03,09:00,10:00,\n"
        ),
        "01"
    );
    // A late hour reaches into the next day, unless the days are groups.
    let late = TWO_DAYS.replacen("10:00", "33:30", 1);
    assert_eq!(lanes("", &late), "01");
    assert_eq!(lanes("--by date", &late), "00");
    assert_eq!(warnings("lanes --by date", &late), "");
    assert_eq!(
        lanes("", "date,start,end\n2026-03-02,1,2\n2026-03-03,1,2\n"),
        "01"
    );
}

#[test]
fn other_rows_settle_the_order_of_a_date_column() {
    let table = "date,start,end\n01/02/2026,20:00,33:00\n02/02/2026,08:00,09:00\n";
    assert_eq!(
        lanes("", &format!("{table}13/02/2026,08:00,09:00\n")),
        "010"
    );
    assert_eq!(
        lanes("", &format!("{table}02/13/2026,08:00,09:00\n")),
        "000"
    );
    let advice = "--date-format %d/%m/%Y";
    assert_eq!(follow("", advice, table, advice), "01");
}

#[test]
fn the_first_row_decides_the_day_for_a_file_of_any_size() {
    let rows = "2026-03-02,09:00,09:00\n".repeat(20_000) + &",09:00,10:00\n".repeat(60_000);
    pipe("lanes", format!("date,start,end\n{rows}")).ends_with(2, &["line 20002, column 1"]);
}

#[test]
fn days_that_are_not_read_get_a_warning() {
    let weekdays = "Day,start,end\nMon,09:00,10:00\nTue,09:00,10:00\n";
    assert!(warnings("lanes", weekdays).contains("--by Day"));
    assert_eq!(lanes("--by Day", weekdays), "00");
    assert_eq!(warnings("lanes --by Day", weekdays), "");
    assert!(warnings("lanes --columns 2,4", TRACKER).contains("DATE+START,DATE+END"));
}

#[test]
fn a_night_shift_needs_overnight() {
    assert_eq!(follow("", "--overnight", ROTA, "--overnight"), "0102");
    assert!(!pipe("lanes", ROTA).stderr.contains("--skip-invalid"));
    for night in ["2026-03-02,16:00,00:00", "2026-03-02,4:00 PM,12:00 AM"] {
        let table =
            format!("date,start,end\n{night}\n2026-03-02,23:59,24:00\n2026-03-03,00:00,08:00\n");
        assert_eq!(follow("", "--overnight", &table, "--overnight"), "010");
    }
    for zone in ["", "+09:00"] {
        let table = format!(
            "start,end\n2026-03-02T19:00{zone},2026-03-02T07:00{zone}\n2026-03-03T06:00{zone},\n"
        );
        assert_eq!(follow("", "--overnight", &table, "--overnight"), "01");
    }
    for row in [
        "2026-03-02 06:00,2026-03-01 23:00",
        "2026-03-02 06:00,2026-03-02",
    ] {
        pipe("lanes --overnight", format!("start,end\n{row}\n")).ends_with(2, &["swap"]);
    }
}

#[test]
fn overnight_needs_a_date() {
    let times = "start,end\n22:00,06:00\n23:00,23:30\n";
    pipe("lanes", times).ends_with(2, &["hours past 24"]);
    pipe("lanes --overnight", times).ends_with(2, &["line 2", "no date", "hours past 24"]);
    assert_eq!(lanes("", &times.replace("06:", "30:")), "01");
    let dated = "--overnight --columns date+start,date+end";
    assert_eq!(
        follow("--overnight --by date", "DATE+START,DATE+END", ROTA, dated),
        "0102"
    );
    pipe("lanes --overnight", "start,end\n1,2\n").ends_with(2, &["no date"]);
    pipe("color --overnight --points", "x\n1\n").ends_with(2, &["a start and an end"]);
}

#[test]
fn a_job_that_is_still_running_is_not_skipped() {
    let jobs = "JobID|Start|End\n1|2026-03-02T09:00:00|2026-03-02T11:00:00\n2|2026-03-02T10:00:00|Unknown\n";
    assert_eq!(
        follow("", "--missing Unknown", jobs, "--missing Unknown"),
        "01"
    );
    assert!(!pipe("lanes", jobs).stderr.contains("--skip-invalid"));
    let waiting = format!("{jobs}3|None|Unknown\n");
    let given = "--missing Unknown,None --skip-invalid";
    assert_eq!(
        follow("--missing Unknown,None", "--skip-invalid", &waiting, given),
        "01"
    );
    assert_eq!(
        pipe("lanes --missing -1", "1,-1\n9,-1\n").text(),
        "1,-1,0\n9,-1,1\n"
    );
    pipe("check --missing NA", "start,end,color\n1,5,NA\n2,6,a\n").ends_with(1, &[]);
    pipe("check --missing 0", "start,end,color\n1,0,0\n2,6,1\n").ends_with(0, &[]);
}

#[test]
fn rows_that_cover_nothing_get_a_warning() {
    let stays = "who,start,end\nA,2026-06-01,2026-06-03\nB,2026-06-03,2026-06-03\n";
    assert_eq!(lanes("", stays), "00");
    let warning = warnings("lanes", stays);
    for words in ["1 row covers nothing", "--ends inclusive", "--ends closed"] {
        assert!(warning.contains(words), "{warning}");
    }
    for (ends, expected) in [("inclusive", "01"), ("closed", "01"), ("half-open", "00")] {
        assert_eq!(lanes(&format!("--ends {ends}"), stays), expected);
        assert_eq!(warnings(&format!("lanes --ends {ends}"), stays), "");
    }
    assert!(!warnings("lanes", "start,end\n09:00,09:00\n").contains("inclusive"));
}

#[test]
fn every_command_takes_the_same_options() {
    let colored = pipe("color --overnight", ROTA).text();
    pipe("check --overnight", &colored).ends_with(0, &[]);
    let outcome = pipe(
        "check --overnight --json",
        colored.replace(",1\n", ",0\n").replace(",2\n", ",0\n"),
    );
    assert!(
        outcome.json()["witness"]["range"]["x"]
            .as_str()
            .unwrap()
            .starts_with("2026-03-03T08:")
    );
    for command in [
        "split --parts 2",
        "thin --depth 1",
        "edges",
        "solve",
        "plot",
    ] {
        pipe(command, ROTA).ends_with(2, &["--overnight"]);
        pipe(&format!("{command} --overnight"), ROTA).ends_with(0, &[]);
    }
}

#[test]
fn dates_of_something_else_are_not_the_day_in_silence() {
    let table = "day,start,end,updated\nMon,09:00,10:00,2026-01-01\nMon,09:00,10:00,2026-01-02\n";
    assert_eq!(lanes("", table), "01");
    assert_eq!(lanes("--by day", table), "01");
    assert!(warnings("lanes", table.replace("day", "who")).contains("\"updated\""));
    let whole_day = "date,start,end\n2026-03-02,07:00,07:00\n2026-03-02,08:00,09:00\n";
    assert!(warnings("lanes --overnight", whole_day).contains("31:00"));
    assert_eq!(
        lanes(
            "--overnight",
            &whole_day.replace("07:00,07:00", "07:00,31:00")
        ),
        "01"
    );
}

#[test]
fn inclusive_ends_that_are_hardly_meant_get_a_warning() {
    assert!(
        warnings("lanes --ends inclusive", "start,days\n2026-03-02,3\n")
            .contains("--ends half-open")
    );
    assert!(
        warnings(
            "lanes --ends inclusive --date-format %Y-%m",
            "start,end\n2026-01,2026-03\n"
        )
        .contains("first day")
    );
}
