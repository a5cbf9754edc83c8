//! `wedgecolor plot`

use crate::harness::{Folder, pipe, random_table};

const JOBS: &str = "name,start,end,rack\na,0,6,r10\nb,4,9,r10\nc,2,8,r9\nd,20,30,\n";

/// The rows that a picture shows, by their numbers.
fn shown(svg: &str) -> Vec<usize> {
    let number = |rest: &str| rest.lines().next().unwrap().parse().unwrap();
    svg.split("<title>row ").skip(1).map(number).collect()
}

#[test]
fn every_shape_is_drawn_with_the_colors_of_color() {
    let table = random_table(30, 1);
    for shape in ["intervals", "wedges", "bottomless", "octants"] {
        for points in ["", "--points"] {
            let options = format!("--shape {shape} {points} --by group");
            let colored = pipe(&format!("color {options}"), &table).text();
            pipe(&format!("plot {options} -k 2"), colored)
                .ends_with(0, &["30 ", "3 groups. Threshold 2 holds"]);
        }
    }
}

#[test]
fn the_violation_is_the_one_that_check_finds() {
    for seed in 0..5 {
        let options = "--color-column group --order z -k 2";
        let table = random_table(30, seed);
        let witness = &pipe(&format!("check --json {options}"), &table).json()["witness"];
        let svg = pipe(&format!("plot {options}"), &table).text();
        assert!(svg.contains(&format!("once row {} has arrived", witness["after_row"])));
        assert_eq!(
            svg.matches("\"witness\"").count(),
            witness["rows"].as_array().unwrap().len()
        );
    }
}

#[test]
fn the_legend_lists_colors_in_their_natural_order() {
    let svg = pipe("plot --color-column rack", JOBS).text();
    let places =
        ["rack r9 (1)", "rack r10 (2)", "no color (1)"].map(|entry| svg.find(entry).unwrap());
    assert!(places.is_sorted());
}

#[test]
fn a_last_column_without_a_header_must_look_like_colors() {
    let bed = "chr1\t0\t5\tx\t900\nchr1\t3\t8\ty\t40\n";
    pipe("plot", bed).ends_with(0, &["2 intervals."]);
    pipe("plot --color-column 5", bed).ends_with(0, &["2 intervals in 2 colors."]);
    pipe("plot", pipe("color", bed).text()).ends_with(0, &["2 intervals in 2 colors."]);
}

#[test]
fn only_the_page_holds_the_fields() {
    let folder = Folder::with(
        "in.jsonl",
        "{\"start\": 1, \"end\": 2, \"note\": \"<b>\\u00e9\"}\n",
    );
    assert!(!folder.run("plot in.jsonl").text().contains("note"));
    folder.run("plot in.jsonl -o out.HTML").text();
    assert!(
        folder
            .text("out.HTML")
            .contains("row 1\nstart: 1\nend: 2\nnote: &lt;b&gt;é</title>")
    );
}

#[test]
fn values_keep_their_meaning() {
    let has =
        |table: &str, text: &str| assert!(pipe("plot", table).text().contains(text), "{text}");
    has(
        "start,end\n18446744073709551614,\n",
        "start: 18,446,744,073,709,551,614\nend: inf",
    );
    has("start,end\n-0.25,1e300\n", "start: −0.25\nend: 1e300");
    has("start,end\n09:30,10:00:05\n", "start: 09:30\nend: 10:00:05");
    has(
        "start,end\n2026-03-29T01:30+02:00,\n",
        "start: 2026-03-28 23:30",
    );
    has("start,end\n2026-03-29T01:30+02:00,\n", ">UTC<");
}

#[test]
fn options_narrow_the_picture() {
    let rows = |options: &str| shown(&pipe(&format!("plot {options}"), JOBS).text());
    assert_eq!(rows("--from 8.5"), [2, 4]);
    assert_eq!(rows("--from -5 --to 3"), [1, 3]);
    assert_eq!(rows("--first 2 --order start"), [1, 3]);
    assert_eq!(
        rows("--by rack --group r9 --group r10 --group r9"),
        [3, 1, 2]
    );
    assert_eq!(
        shown(&pipe("plot --skip-invalid", "start,end\nx,1\n2,3\n").text()),
        [2]
    );
}

#[test]
fn too_much_says_how_to_narrow_it() {
    let rows = (0..50_001).map(|n| format!("{n},{},g{}\n", n + 1, n % 201));
    let folder = Folder::with(
        "in.csv",
        "start,end,g\n".to_owned() + &rows.collect::<String>(),
    );
    folder
        .run("plot in.csv -o out.svg")
        .ends_with(3, &["50001 rows", "--from and --to, or --first N"]);
    folder
        .run("plot in.csv --by g -o out.svg")
        .ends_with(3, &["201 groups", "--group NAME", "\"g0\""]);
    assert!(!folder.path("out.svg").exists());
    folder
        .run("plot in.csv --by g --group g7")
        .ends_with(0, &["249 intervals"]);
}

#[test]
fn empty_files_give_an_empty_picture() {
    for table in ["", "start,end,color\n"] {
        pipe("plot -k 2 --label start --from 2026-01-01", table).ends_with(0, &["0 intervals."]);
    }
}

#[test]
fn mistakes_name_the_way_out() {
    let refuses = |options: &str, words| pipe(&format!("plot {options}"), JOBS).ends_with(2, words);
    refuses("-o out.png", &[".svg or .html"]);
    refuses("-k 2", &["--color-column"]);
    refuses("--label nope", &["\"nope\"", "--label"]);
    refuses("--group a", &["--by"]);
    refuses("--by rack --group r1", &["\"r1\"", "\"r10\", \"r9\""]);
    refuses("--from 2026-01-01", &["--from", "a number"]);
    refuses("--from 5 --to 5", &["--from must come before --to"]);
    pipe(
        "plot --model semi-online -k 2",
        "start,end,color,colored_at\n0,1,0,1\n0,1,1,1\n",
    )
    .ends_with(2, &["line 3", "colored_at"]);
    Folder::with("jobs", JOBS)
        .run("plot jobs -o jobs")
        .ends_with(2, &["replace the input"]);
}

#[test]
#[cfg(unix)]
fn the_figures_in_the_docs_are_up_to_date() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let folder = Folder::new();
    let mut script = std::process::Command::new(root.join("scripts/figures"));
    script
        .arg(folder.path(""))
        .env("WEDGECOLOR", crate::harness::BINARY);
    assert!(script.status().unwrap().success());
    for figure in root.join("docs/figures").read_dir().unwrap().flatten() {
        let name = figure.file_name().into_string().unwrap();
        let is_current = std::fs::read(figure.path()).unwrap() == folder.read(&name);
        assert!(is_current, "{name} is out of date; run scripts/figures");
    }
}
