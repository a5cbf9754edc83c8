//! `edges`, `solve` and `game`.

use serde_json::json;

use crate::harness::{Folder, last_cells, pipe, random_table};

const TEN_POINTS: &str = "x\n5\n0\n9\n1\n2\n8\n3\n4\n6\n7\n";

#[test]
fn edges_are_sorted_and_numbered_from_one() {
    let points = "x,y\n0,0\n1,0\n0,1\n";
    let edges = pipe("edges --shape wedges --points --json", points).json();
    assert_eq!(edges, json!([[], [1], [1, 2], [1, 2, 3], [1, 3]]));
    assert_eq!(
        pipe("edges --shape wedges --points", points).text(),
        "\n1\n1 2\n1 2 3\n1 3\n"
    );
    assert_eq!(pipe("edges --json", "start,end\n").json(), json!([[]]));
    assert_eq!(pipe("edges --json", "").json(), json!([[]]));
}

#[test]
fn edges_follow_the_shared_options() {
    let table = "start,end,g,at\n0,5,a,3\nNA,1,a,0\n5,9,b,2\n0,9,a,1\n";
    let edges = |options| pipe(&format!("edges --json --skip-invalid {options}"), table).json();
    assert_eq!(edges(""), json!([[], [1, 4], [3, 4]]));
    assert_eq!(
        edges("--ends closed"),
        json!([[], [1, 3, 4], [1, 4], [3, 4]])
    );
    assert_eq!(edges("--by g"), json!([[], [1, 4], [3], [4]]));
    assert_eq!(
        edges("--model online"),
        json!([[], [1], [1, 4], [3], [3, 4]])
    );
    assert_eq!(
        edges("--model quasi-online --order at"),
        json!([[], [1, 4], [3, 4], [4]])
    );
    assert_eq!(edges("--ends closed --minimal 2"), json!([[1, 4], [3, 4]]));
}

#[test]
fn edges_never_replace_their_input() {
    let folder = Folder::with("in.csv", TEN_POINTS);
    folder
        .run("edges in.csv --points -o ./in.csv")
        .ends_with(2, &["replace the input"]);
    assert_eq!(folder.text("in.csv"), TEN_POINTS);
}

#[test]
fn too_many_edges_are_refused_before_any_output() {
    let points: String = (0..5000).map(|x| format!("{x}\n")).collect();
    let outcome = pipe("edges --points", points);
    outcome.ends_with(3, &["50000000", "--minimal"]);
    assert!(outcome.stdout.is_empty());
}

#[test]
fn solve_proves_a_no_and_leaves_the_output_alone() {
    let folder = Folder::with("out.csv", "old");
    folder
        .pipe("solve --points -c 2 -k 3 -o out.csv", TEN_POINTS)
        .ends_with(1, &["no quasi-online coloring"]);
    assert_eq!(folder.text("out.csv"), "old");
    pipe(
        "solve --points -c 2 -k 2 --by g",
        "x,g\n0,a\n0,b\n9,b\n5,b\n",
    )
    .ends_with(1, &["group \"b\""]);
}

#[test]
fn solve_minimizes_what_is_left_out() {
    pipe("solve --points -c 2", TEN_POINTS).ends_with(0, &["threshold 4, the lowest"]);
    pipe("solve --points", TEN_POINTS).ends_with(0, &["3 colors, the fewest"]);
    pipe("solve --points -k 4", TEN_POINTS).ends_with(0, &["2 colors, the fewest"]);
    assert_eq!(
        last_cells(&pipe("solve", "start,end\n0,1\n1,2\n").text()),
        ["0", "0"]
    );
    assert_eq!(pipe("solve", "start,end\n").text(), "start,end,color\n");
}

#[test]
fn what_solve_writes_passes_check() {
    let table = random_table(300, 4);
    for shape in ["intervals", "wedges", "bottomless", "octants"] {
        for points in ["", "--points"] {
            let options = format!("--shape {shape} {points} --by group --order z -k 2");
            let solved = pipe(&format!("solve {options}"), &table).text();
            assert_eq!(
                pipe(&format!("check {options} --json"), solved).json()["proper"],
                true
            );
        }
    }
}

#[test]
fn dimacs_is_written_whatever_the_answer() {
    let folder = Folder::with("in.csv", "x\n0\n9\n5\n");
    let header = |options: &str, status| {
        folder
            .run(&format!("solve in.csv --points --dimacs f.cnf {options}"))
            .ends_with(status, &[]);
        folder
            .text("f.cnf")
            .lines()
            .find(|line| !line.starts_with("c "))
            .unwrap()
            .to_owned()
    };
    assert_eq!(header("-c 2 -k 2", 1), "p cnf 6 9");
    assert_eq!(header("", 0), "p cnf 9 12");
    assert_eq!(header("-c 2", 0), "p cnf 6 5");
    assert_eq!(header("--time-limit 1e-9", 3), "p cnf 6 9");
    folder
        .run("solve in.csv --points --dimacs in.csv")
        .ends_with(2, &["--dimacs"]);
    folder
        .run("solve in.csv --points --model online")
        .ends_with(2, &["quasi-online"]);
}

#[test]
fn game_prints_the_value_or_the_bounds() {
    assert_eq!(pipe("game -c 3 -k 2 --json", "").text(), "{\"rows\": 5}\n");
    assert_eq!(
        pipe("game -c 3 -k 2 --shape wedges --json", "").json(),
        json!({"rows": 4})
    );
    for (limit, word) in [
        ("--time-limit 0.01", "time"),
        ("--memory-limit 1", "memory"),
    ] {
        let outcome = pipe(&format!("game -c 4 -k 3 --json {limit}"), "");
        outcome.ends_with(3, &[word]);
        let bounds = outcome.json();
        assert!(bounds["rows"].is_null() && bounds["at_least"].as_u64() >= Some(9));
        assert_eq!(bounds["at_most"], 511);
    }
    pipe("game -c 1000000 -k 1000000", "").ends_with(3, &["size"]);
}
