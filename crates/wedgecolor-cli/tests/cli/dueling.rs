//! `duel` and `bounds`.

use serde_json::{Value, json};

use crate::harness::{BINARY, Folder, Outcome, finish, pipe};

fn json_of(arguments: &str) -> Value {
    serde_json::from_str(&pipe(&format!("{arguments} --json"), "").text()).unwrap()
}

fn against(folder: &Folder, options: &str, program: &[&str]) -> Outcome {
    finish(
        folder.command(&format!("duel {options} --")).args(program),
        b"",
    )
}

#[test]
fn a_saved_play_fails_the_check_and_replays() {
    let duels = [
        ("intervals", "", "-c 2", 200, "online"),
        ("wedges", "--points", "-c 3", 30, "online"),
        ("intervals", "", "-c 4", 3, "online"),
        ("wedges", "--points", "-c 3", 3, "semi-online"),
    ];
    for (shape, points, colors, k, model) in duels {
        let folder = Folder::new();
        let options = format!("--shape {shape} --model {model}");
        let result = folder
            .run(&format!(
                "duel {options} {colors} -k {k} --json -o play.csv"
            ))
            .json();
        let report = folder
            .run(&format!("check play.csv {options} {points} -k {k} --json"))
            .json();
        assert_eq!(report["proper"], false);
        let (rows, largest) = (&report["rows"], &report["largest_monochromatic"]);
        assert_eq!(
            result,
            json!({"forced": true, "rows": rows, "largest_monochromatic": largest})
        );

        let play = folder.text("play.csv");
        let bare: Vec<String> = play
            .lines()
            .map(|line| line.split(',').take(2).collect::<Vec<_>>().join(","))
            .collect();
        assert_eq!(
            pipe(
                &format!("color {options} {points} {colors}"),
                bare.join("\n") + "\n"
            )
            .text(),
            play
        );
    }
}

#[test]
fn the_color_command_is_an_opponent_up_to_the_limit_on_coordinates() {
    let duel = |options: &str, k: usize, points: &str| {
        let program = format!("color --model online {options} {points}");
        let program: Vec<&str> = [BINARY]
            .into_iter()
            .chain(program.split_whitespace())
            .collect();
        against(
            &Folder::new(),
            &format!("{options} -k {k} --json"),
            &program,
        )
    };
    assert_eq!(duel("-c 2", 32, "").json()["rows"], 63);
    assert_eq!(
        duel("-c 3 --shape wedges", 14, "--points").json()["rows"],
        196
    );
    duel("-c 2", 33, "").ends_with(3, &["64 bits"]);
    duel("-c 3 --shape wedges", 15, "--points").ends_with(3, &["64 bits"]);
}

#[test]
#[cfg(unix)]
fn a_foul_is_exit_2_and_saves_nothing() {
    let folder = Folder::new();
    let duel = |options: &str, script| {
        against(
            &folder,
            &format!("-c 2 -k 3 -o play.csv {options}"),
            &["sh", "-c", script],
        )
    };
    duel("--patience 0.2", "sleep 100").ends_with(2, &["at the header", "flush"]);
    duel("", "echo; echo 0; exit 5").ends_with(2, &["at row 2", "status: 5"]);
    duel("", "yes 2").ends_with(2, &["at row 1", "color 2", "0 to 1"]);
    duel("--model semi-online", "yes 1=0").ends_with(2, &["at row 2", "colored row 1"]);
    assert!(!folder.path("play.csv").exists());
}

#[test]
#[cfg(unix)]
fn rows_still_waiting_are_saved_without_a_color() {
    let folder = Folder::new();
    against(
        &folder,
        "-c 2 -k 3 --model semi-online -o play.csv",
        &["yes", ""],
    )
    .bytes();
    assert_eq!(folder.text("play.csv").matches(",,\n").count(), 3);
    assert_eq!(
        folder
            .run("check play.csv --model semi-online --json")
            .json()["largest_monochromatic"],
        3
    );
}

#[test]
#[cfg(unix)]
fn killing_the_duel_ends_its_program() {
    use std::io::{BufRead, BufReader};

    let folder = Folder::new();
    let script = "read header; sleep 1000 & echo ready >&2; sleep 1000";
    let mut duel = folder
        .command("duel -c 2 -k 2 --patience 1000 -- sh -c")
        .arg(script)
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(duel.stderr.take().unwrap()).lines();
    assert_eq!(lines.next().unwrap().unwrap(), "ready");
    duel.kill().unwrap();
    duel.wait().unwrap();
    // The pipe ends once no process holds it.
    assert!(lines.next().is_none());
}

#[test]
fn misuse_is_exit_2_and_a_limit_is_exit_3() {
    let refusals = [
        ("duel -c 3 -k 2 --adversary pair", 2, "2 colors"),
        ("duel -c 3 -k 2 --adversary square", 2, "wedges"),
        (
            "duel -c 2 -k 2 --adversary optimal --model semi-online",
            2,
            "vector",
        ),
        ("duel -c 2 -k 2 --model offline", 2, "semi-online"),
        ("duel -c 2 -k 2 --rule greedy -- cat", 2, "--rule"),
        ("duel -c 2 -k 2 --json -o -", 2, "standard output"),
        ("duel -c 2 -k 3 --rule grow", 2, "raise -c"),
        (
            "duel -c 2 -k 2 -- no-such-program",
            2,
            "could not be started",
        ),
        ("duel -c 20 -k 20", 3, "--max-rows"),
        (
            "duel -c 20 -k 20 --rule greedy --max-rows 1000",
            3,
            "1000 rows",
        ),
        ("duel -c 9 -k 2 --adversary optimal", 3, "at least"),
        ("duel -c 2 -k 32 --adversary optimal", 3, "--adversary"),
        ("duel -c 20 -k 20 -o no/such.csv", 2, "no/such.csv"),
        ("bounds -c 3", 2, "two of"),
        ("bounds -n 5 -c 3 -k 2", 2, "two of"),
        ("bounds -c 1000000 -k 1000000000000", 3, "limit"),
    ];
    for (arguments, status, word) in refusals {
        pipe(arguments, "").ends_with(status, &[word]);
    }
}

#[test]
fn a_duel_ends_between_the_bounds() {
    for shape in ["intervals", "wedges"] {
        for (c, k) in [(2, 7), (3, 4), (4, 3), (7, 2)] {
            let options = format!("--shape {shape} -c {c} -k {k}");
            let (bounds, duel) = (
                json_of(&format!("bounds {options}")),
                json_of(&format!("duel {options}")),
            );
            let rows = duel["rows"].as_u64();
            assert!(bounds["safe"].as_u64() < rows && rows <= bounds["forced"].as_u64());
        }
    }
}

#[test]
fn bounds_gives_the_third_number_in_full() {
    assert_eq!(
        json_of("bounds -c 3 -k 10 --shape wedges"),
        json!({"safe": 99, "forced": 100})
    );
    assert_eq!(
        json_of("bounds -n 100 -c 3"),
        json!({"rows": 100, "colors": 3, "threshold": 11})
    );
    assert_eq!(
        json_of("bounds -n 16 -k 3"),
        json!({"rows": 16, "colors": 5, "threshold": 3})
    );
    let large = pipe("bounds -c 10 -k 11 --json", "").text();
    assert!(
        large.ends_with(&format!("\"forced\": {}}}\n", (1u128 << 101) - 1)),
        "{large}"
    );
}

#[test]
fn the_rule_runs_has_its_own_bounds() {
    assert_eq!(json_of("bounds --rule runs -c 3 -k 30")["safe"], 511_333);
    assert_eq!(
        json_of("bounds --rule runs -c 3 -n 1000000")["threshold"],
        32
    );
    assert_eq!(json_of("bounds --rule runs -k 32 -n 1000000")["colors"], 3);
    let refusals = [
        (
            "bounds --rule runs -c 3 -k 3 --shape wedges",
            2,
            "intervals only",
        ),
        (
            "duel --rule runs -c 3 -k 3 --shape wedges",
            2,
            "intervals only",
        ),
        ("bounds --rule runs -k 2 -n 2000000", 3, "raise -k"),
        ("duel --rule runs -c 3 -k 40", 3, "--max-rows"),
    ];
    for (arguments, status, words) in refusals {
        pipe(arguments, "").ends_with(status, &[words]);
    }
}
