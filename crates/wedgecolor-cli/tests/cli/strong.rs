//! `--distinct` and `--conflict-free`, in `color`, `check`, `plot` and `solve`.

use serde_json::json;

use crate::harness::{Folder, pipe, random_table};

const PLAN: &str = "start,end,color\n0,9,a\n1,8,b\n2,7,a\n3,6,b\n";

#[test]
fn what_color_gives_check_accepts() {
    let table = random_table(120, 1);
    let mut requests = vec![
        ("--distinct 4".to_owned(), "--balance"),
        ("--distinct 3 --shape bottomless".into(), ""),
        ("--distinct 3 --model offline".into(), "-c 5"),
    ];
    for shape in ["intervals", "wedges", "bottomless", "octants"] {
        for points in ["", "--points"] {
            requests.push((format!("--conflict-free --shape {shape} {points}"), ""));
        }
    }
    for (shared, own) in requests {
        let colored = pipe(&format!("color --by group {shared} {own}"), &table).text();
        pipe(&format!("check --by group {shared}"), colored).ends_with(0, &[]);
    }
}

#[test]
fn a_verdict_names_what_falls_short() {
    let words =
        |options| String::from_utf8(pipe(&format!("check {options}"), PLAN).stdout).unwrap();
    assert!(words("").starts_with("Threshold 2 holds"));
    assert_eq!(
        words("--distinct all"),
        "Two rows clash: 4 rows, 2 colors.\nRows 1, 3 cover x = 3, and both have the color \"a\".\n"
    );
    assert_eq!(
        words("--distinct 3"),
        "Threshold 2 fails for 3 distinct colors: 4 rows, 2 colors; the lowest threshold that holds is 5.\n\
         Rows 1, 2, 3, 4 cover x = 3 once row 4 has arrived, and have only 2 colors.\n"
    );
    assert!(words("--conflict-free").ends_with("has arrived, and none has a color of its own.\n"));
    assert!(words("--distinct 3 -k 5").starts_with("Threshold 5 holds for 3 distinct colors"));
    let alone = pipe("check --conflict-free", "start,end,color\n0,1,\n").stdout;
    assert!(
        alone.ends_with(b"Row 1 alone covers x = 0 once row 1 has arrived, and has no color.\n")
    );
}

#[test]
fn the_json_gains_fields_only_with_the_new_options() {
    let verdict = |options| pipe(&format!("check --json {options}"), PLAN).json();
    assert!(verdict("").get("largest_lacking").is_none());
    assert!(verdict("--conflict-free").get("largest_lacking").is_none());
    assert_eq!(verdict("--distinct 2")["largest_lacking"], 0);
    let witness = json!({"group": null, "after_row": 4, "rows": [1, 2, 3, 4], "range": {"x": 3}, "clash": [1, 3]});
    assert_eq!(
        verdict("--distinct all"),
        json!({"proper": false, "rows": 4, "colors": 2, "largest_monochromatic": 1, "largest_lacking": 4, "witness": witness})
    );
}

#[test]
fn plot_marks_the_witness() {
    for (options, verdict, caption) in [
        (
            "--distinct all",
            "There is a clash.",
            "2 intervals, all of color a",
        ),
        (
            "--distinct 3",
            "for 3 distinct colors fails",
            "4 intervals, without 3 distinct colors",
        ),
        (
            "--conflict-free",
            "There is a conflict.",
            "4 intervals, without a unique color",
        ),
    ] {
        let picture = pipe(&format!("plot {options}"), PLAN);
        picture.ends_with(0, &[verdict]);
        assert!(picture.text().contains(caption), "{options}");
    }
    assert!(!pipe("plot --distinct 2", PLAN).text().contains("violation"));
}

#[test]
fn solve_finds_the_depth_that_ensures_all_colors() {
    // Each two of the first three are alone somewhere, and the fourth is third to each such pair.
    let folder = Folder::with("in.csv", "start,end\n0,4\n2,6\n0,6\n0,6\n");
    let solved = folder.run("solve in.csv -c 3 --distinct 3 -o out.csv --dimacs out.cnf");
    solved.ends_with(
        0,
        &[
            "3 colors at threshold 4, the lowest possible",
            "at least 3 colors",
        ],
    );
    folder
        .run("check out.csv --distinct 3 -k 4")
        .ends_with(0, &[]);
    folder
        .run("solve in.csv -c 3 -k 3 --distinct 3")
        .ends_with(1, &["threshold 3 for 3 distinct colors"]);
    folder
        .run("solve in.csv -c 2 --distinct 3")
        .ends_with(0, &["no range has 5 rows"]);
    let formula = folder.text("out.cnf");
    let lines: Vec<&str> = formula.lines().skip(2).collect();
    let literals = lines[1..].iter().flat_map(|line| line.split(' '));
    let variables = literals
        .map(|literal| literal.parse::<i32>().unwrap().abs())
        .max()
        .unwrap();
    assert_eq!(lines[0], format!("p cnf {variables} {}", lines.len() - 1));
}

#[test]
fn refusals_give_the_way_out() {
    let table = "start,end,x,y\n0,9,0,0\n1,8,0,0\n2,7,0,0\n";
    for (options, status, words) in [
        ("--distinct all", 1, "wedgecolor lanes"),
        ("--distinct 3 -c 2", 1, "give -c 3"),
        ("--distinct 3 -c 2 --model online --sorted", 1, "give -c 3"),
        ("--distinct 3 --model online", 1, "--sorted"),
        ("--distinct 3 --shape wedges", 1, "wedgecolor solve"),
        ("--conflict-free --model online", 1, "--model offline"),
        (
            "--distinct 3 --model online --sorted --balance",
            2,
            "leave out one",
        ),
        ("--conflict-free --balance", 2, "neither -k nor --balance"),
        ("--conflict-free -k 2", 2, "cannot be used with"),
        ("--conflict-free --distinct 3", 2, "cannot be used with"),
        ("--distinct 1", 2, "or all"),
    ] {
        pipe(&format!("color {options}"), table).ends_with(status, &[words]);
    }
    let deep: String = (0..30_000)
        .map(|row| format!("{row},{}\n", row + 20_000))
        .collect();
    pipe("color --distinct 19000", deep).ends_with(3, &["wedgecolor lanes"]);
    let points: String = (0..800).map(|x| format!("{x},{x}\n")).collect();
    pipe(
        "check --points --conflict-free",
        "x,color\n".to_owned() + &points,
    )
    .ends_with(3, &["first rows"]);
}
