//! Items, kept lanes, online lanes and random picks, in every format. The library's tests hold the
//! rules to an oracle; these see that the right cells reach it, and come back.

use wedgecolor::{Groups, Interval, Item, LaneOptions, Model, NO_COLOR, ThinOptions};

use crate::harness::{Folder, lanes, last_cells, pipe, random_table};

fn column<T: std::str::FromStr>(table: &str, index: usize) -> Vec<T> {
    let cell = |line: &str| line.split(',').nth(index)?.trim_matches('g').parse().ok();
    table
        .lines()
        .skip(1)
        .map(|line| cell(line).unwrap())
        .collect()
}

fn intervals(table: &str) -> Vec<Interval<u32>> {
    let pairs = column(table, 1).into_iter().zip(column(table, 2));
    pairs.map(|(a, b)| Interval::new(a, b).unwrap()).collect()
}

fn cells(lanes: Vec<u32>) -> Vec<String> {
    let cell = |lane: u32| {
        Some(lane)
            .filter(|&lane| lane != NO_COLOR)
            .map(|lane| lane.to_string())
    };
    lanes
        .into_iter()
        .map(|lane| cell(lane).unwrap_or_default())
        .collect()
}

#[test]
fn the_command_gives_what_the_library_gives() {
    let table = random_table(20_000, 8);
    let (rows, groups) = (intervals(&table), Groups::by(&column(&table, 0)));
    let items: Vec<Item> = column::<String>(&table, 4)
        .iter()
        .map(Item::named)
        .collect();
    let gapped = || LaneOptions::new().with_gap(|end: &u32| Some(end + 2));
    for (flags, options) in [
        ("--together x", gapped().with_together(items.clone())),
        ("--model online", gapped().with_model(Model::Online)),
        (
            "--model online --max-lanes 3",
            gapped().with_model(Model::Online).with_max_lanes(3),
        ),
    ] {
        let found = pipe(&format!("lanes --by group --gap 2 {flags}"), &table).text();
        assert_eq!(
            last_cells(&found),
            cells(groups.lanes(&rows, &options).unwrap()),
            "{flags}"
        );
    }
    for (flags, options) in [
        ("--pick random", ThinOptions::new().with_seed(0)),
        ("--seed 5", ThinOptions::new().with_seed(5)),
        (
            "--prefer y",
            ThinOptions::new().with_prefer(&column::<u32>(&table, 5)),
        ),
        (
            "--together x --seed 1",
            ThinOptions::new().with_together(&items).with_seed(1),
        ),
    ] {
        let kept = groups.thin_with(&rows, 2, &options).unwrap();
        let expected = table
            .lines()
            .skip(1)
            .zip(kept)
            .filter(|row| row.1)
            .map(|row| row.0);
        let found = pipe(&format!("thin --depth 2 --by group {flags}"), &table);
        found.ends_with(0, &["at random; every point keeps 2 rows"]);
        assert!(found.text().lines().skip(1).eq(expected), "{flags}");
    }
}

#[test]
fn a_row_without_a_name_is_its_own_item() {
    let table = "trip,start,end\na,0,1\n,2,3\n\"a\",4,4\n ,5,6\nb,5,7\n,9,10\n";
    assert_eq!(lanes("--together trip", table), "010010");
    let bed = "chr1\t0\t2\t.\nchr1\t3\t5\tx\nchr1\t7\t9\t.\nchr2\t4\t5\tx\n";
    assert_eq!(
        last_cells(&pipe("lanes --together name", bed).text()),
        ["0"; 3]
    );
    let limited = pipe("lanes --together trip --max-lanes 1", table);
    limited.ends_with(0, &["no two items of a lane overlap", "fewest items"]);
    pipe("lanes --together tour", table).ends_with(2, &["\"tour\"", "--together"]);
    let json = "{\"start\":1,\"end\":2}\n";
    pipe("thin --depth 1 --together pair", json).ends_with(2, &["no row has", "--together"]);
    pipe("thin --depth 1 --prefer score", table).ends_with(2, &["\"score\"", "--prefer"]);
}

#[test]
fn kept_cells_stay_and_new_ones_are_spelled_like_them() {
    let gtf = |rest: [&str; 3]| {
        let ends = ["1\t5", "6\t9", "2\t7"];
        String::from_iter(
            (0..3).map(|at| format!("c\ts\texon\t{}\t.\t+\t.\t{}\n", ends[at], rest[at])),
        )
    };
    for (flags, before, after) in [
        (
            "",
            "start,end,lane,note\r\n0,5, \"Hall, \"\"B\"\"\",x\r\n5,9,\"\",y\r\n2,7\r\n",
            "start,end,lane,note\r\n0,5, \"Hall, \"\"B\"\"\",x\r\n5,9,\"Hall, \"\"B\"\"\",y\r\n2,7,0\r\n",
        ),
        (
            "--color-column room",
            "start;end;who;room\n0;5;a;0.0\n5;9\n2;7;c;\n1;3;d;02\n",
            "start;end;who;room\n0;5;a;0.0\n5;9;;0.0\n2;7;c;1\n1;3;d;02\n",
        ),
        (
            "--format bed",
            "chr1\t5\t9\nchr1\t0\t5\tx\t7\nchr1\t2\t7\ty\t.\nchr2\t0\t1\tz\t\n",
            "chr1\t5\t9\t.\t7\nchr1\t0\t5\tx\t7\nchr1\t2\t7\ty\t0\nchr2\t0\t1\tz\t0\n",
        ),
        (
            "",
            "{\"start\":5,\"end\":9}\n{\"start\":0,\"lane\":\"\\u00e9\",\"end\":5}\n{\"lane\": null, \"start\":2,\"end\":7}\n",
            "{\"start\":5,\"end\":9,\"lane\":\"\\u00e9\"}\n{\"start\":0,\"lane\":\"\\u00e9\",\"end\":5}\n{\"lane\": 0, \"start\":2,\"end\":7}\n",
        ),
        (
            "--format gtf",
            &gtf(["lane \"top row\";", "id \"b\";", "lane \"\"; id \"c\";"]),
            &gtf([
                "lane \"top row\";",
                "id \"b\"; lane \"top row\";",
                "lane \"0\"; id \"c\";",
            ]),
        ),
        (
            "--format gff3",
            &gtf(["lane=a%3Bb", "ID=b", "lane=;ID=c"]),
            &gtf(["lane=a%3Bb", "ID=b;lane=a%3Bb", "lane=0;ID=c"]),
        ),
        (
            "--max-lanes 1 --skip-invalid",
            "start,end,lane\n0,5,A\n2,7,\nx,1,\n",
            "start,end,lane\n0,5,A\n2,7,\nx,1,\n",
        ),
        ("", "start,end,lane\n", "start,end,lane\n"),
        ("", "", ""),
    ] {
        assert_eq!(pipe(&format!("lanes --keep {flags}"), before).text(), after);
        assert_eq!(pipe(&format!("lanes --keep {flags}"), after).text(), after);
    }
}

#[test]
fn a_strand_is_not_taken_for_lanes() {
    for strand in ["+", "."] {
        let bed = format!("chr1\t0\t5\ta\t0\t{strand}\nchr1\t6\t9\tb\t0\t.\n");
        pipe("lanes --keep", &bed).ends_with(2, &["--color-column"]);
        let filled = pipe("lanes --keep --color-column 6", &bed).text();
        assert!(filled.ends_with(if strand == "+" { "\t+\n" } else { "\t0\n" }));
    }
}

#[test]
fn no_input_leaves_old_alignments_whole() {
    let folder = crate::harness::Folder::with("old.sam", "@HD\tVN:1.6\n");
    folder
        .run("thin --depth 3 -o old.sam")
        .ends_with(2, &["the step before"]);
    assert_eq!(folder.text("old.sam"), "@HD\tVN:1.6\n");
}

#[test]
fn keeping_claims_no_minimum() {
    let outcome = pipe("lanes --keep", "start,end,lane\n0,2,0\n4,6,1\n1,5,\n");
    outcome.ends_with(
        0,
        &["3 rows, 1 newly placed, 3 lanes at a greatest depth of 2;"],
    );
    assert!(!outcome.stderr.contains("fewe"));
}

#[test]
fn kept_rows_that_clash_are_named_and_nothing_is_written() {
    let plan = "trip,start,end,lane\na,0,5,A\nb,0,1,B\nc,5,9,A\nb,20,21,A\n";
    let folder = Folder::with("plan.csv", plan);
    for (flags, words) in [
        (
            "--ends closed",
            [
                "row 1 (\"0\" to \"5\") and row 3",
                "lane \"A\", but overlap",
            ],
        ),
        ("--gap 1", ["row 1 (", "lack the gap"]),
        (
            "--together trip",
            ["row 2 (\"0\" to \"1\") and row 4", "lanes \"B\" and \"A\""],
        ),
    ] {
        folder
            .run(&format!("lanes plan.csv --keep -o plan.csv {flags}"))
            .ends_with(1, &words);
        assert_eq!(folder.text("plan.csv"), plan);
    }
}

#[test]
fn options_that_do_not_fit_are_refused() {
    for (arguments, word) in [
        ("lanes --keep", "\"lane\""),
        ("lanes --keep --color-column end", "cannot hold the lane"),
        ("lanes --color-column n", "--keep fills"),
        ("lanes --keep --model online", "--resume"),
        (
            "lanes --together n --model online",
            "leave out --model online",
        ),
        ("lanes --resume log.csv", "add --model online"),
        ("lanes --model quasi-online", "offline, online"),
        ("lanes --model online --gap 2d", "a number"),
        ("lanes --model online --gap 1e-60", "too many digits"),
        ("thin --depth 1 --pick fewest --seed 1", "--pick random"),
        ("thin --depth 1 --pick fewest --together n", "--pick random"),
        ("thin --depth 1 --prefer n", "line 2"),
    ] {
        pipe(arguments, "n,start,end\na,0,5\n").ends_with(2, &[word]);
    }
    pipe("lanes --keep --format bed", "chr1\t0\t5\n").ends_with(2, &["--color-column"]);
}

#[test]
fn online_lanes_resume_from_any_cut() {
    let table = random_table(60, 9);
    let flags = "lanes --model online --by group --gap 1 --max-lanes 4";
    let whole = pipe(flags, &table);
    whole.ends_with(
        0,
        &[
            "4 lanes at a greatest depth of",
            "with the gaps",
            "got none",
        ],
    );
    let (summary, whole) = (whole.stderr.clone(), whole.text());
    for cut in (whole.find('\n').unwrap() + 1..whole.len()).step_by(97) {
        let folder = Folder::with("log.csv", &whole[..cut]);
        let done = whole[..cut].matches('\n').count();
        let rest = String::from_iter(table.split_inclusive('\n').skip(done));
        let resumed = folder.pipe(&format!("{flags} --resume log.csv -o log.csv"), rest);
        resumed.ends_with(0, &[&summary]);
        assert_eq!(folder.text("log.csv"), whole);
    }
    let other = Folder::with("log.csv", &whole).run("lanes --model online --resume log.csv");
    other.ends_with(2, &["cannot resume", "options of the earlier run"]);
}

#[test]
fn online_gaps_are_exact_on_times_and_open_ends() {
    let times = "start,end\n10:15,11:00\n09:00,10:00\n12:00,\n23:00,23:30\n";
    assert_eq!(lanes("--model online --gap 15m", times), "0001");
    assert_eq!(lanes("--model online --gap 901s", times), "0101");
}
