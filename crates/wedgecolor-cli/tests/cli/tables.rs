//! CSV and TSV files as people save them.

use crate::harness::{Folder, lanes, pipe, utf16};

/// Asserts the exact output of both the batch reader and the online one, on two overlapping rows.
#[track_caller]
pub fn assert_colored(options: &str, input: impl AsRef<[u8]>, expected: impl AsRef<[u8]>) {
    for model in ["offline", "online --sorted"] {
        let output = pipe(&format!("color --model {model} {options}"), &input).bytes();
        assert_eq!(
            output.escape_ascii().to_string(),
            expected.as_ref().escape_ascii().to_string(),
            "{model}"
        );
    }
    pipe(&format!("check {options}"), expected).ends_with(0, &[]);
}

#[test]
fn encodings_are_kept() {
    let (input, output) = (
        "start,end,name\n1,5,é😀\n2,6,b\n",
        "start,end,name,color\n1,5,é😀,0\n2,6,b,1\n",
    );
    assert_colored("", format!("\u{feff}{input}"), format!("\u{feff}{output}"));
    assert_colored("", utf16(input), utf16(output));
    assert_colored("", &utf16(input)[2..], &utf16(output)[2..]);
    let big_endian = |text| {
        utf16(text)
            .chunks(2)
            .flat_map(|unit| [unit[1], unit[0]])
            .collect::<Vec<u8>>()
    };
    assert_colored("", big_endian(input), big_endian(output));
    assert_colored(
        "--columns début,fin",
        b"d\xe9but,fin\n1,5\n2,6\n",
        b"d\xe9but,fin,color\n1,5,0\n2,6,1\n",
    );
    pipe("color", &utf16(input)[..31]).ends_with(2, &["UTF-16"]);
}

#[test]
fn line_ends_are_kept() {
    assert_colored(
        "",
        "start,end\r\n1,5\r\n2,6",
        "start,end,color\r\n1,5,0\r\n2,6,1\r\n",
    );
    assert_colored(
        "",
        "start,end\r1,5\r2,6\r",
        "start,end,color\r1,5,0\r2,6,1\r",
    );
    assert_colored(
        "",
        "start,end\n1,5\r\n2,6",
        "start,end,color\n1,5,0\r\n2,6,1\n",
    );
    for model in ["online", "offline"] {
        pipe(
            &format!("color --model {model}"),
            "start,end\r\n1,5\r\rx,6\n",
        )
        .ends_with(2, &["line 4, column 1"]);
    }
}

#[test]
fn separators_are_kept() {
    for separator in [";", "\t", "|"] {
        assert_colored(
            "",
            "start,end\n1,5\n2,6\n".replace(',', separator),
            "start,end,color\n1,5,0\n2,6,1\n".replace(',', separator),
        );
    }
    assert_colored(
        "",
        "sep=;\nstart;end\n1,5;5\n2;6\n",
        "sep=;\nstart;end;color\n1,5;5;0\n2;6;1\n",
    );
    assert_colored(
        "",
        "start , end\n 1, \"5\" \n2 ,6\n",
        "start , end,color\n 1, \"5\" ,0\n2 ,6,1\n",
    );
}

#[test]
fn titles_comments_and_blank_rows_pass_through() {
    let top = "# it's \"raw\nJobs, by team\nExported,2026-03-29\n,,\n";
    let input = format!("{top}name,start,end\n\n#1,1,5\n,,\n# a note\n  \nb,2,6\n");
    assert_colored(
        "",
        &input,
        format!("{top}name,start,end,color\n\n#1,1,5,0\n,,\n# a note\n  \nb,2,6,1\n"),
    );
    pipe("color", input).ends_with(0, &["2 rows"]);
}

#[test]
fn a_header_may_look_like_a_comment() {
    assert_colored(
        "",
        "#,start,end\n9,1,5\n8,2,6\n",
        "#,start,end,color\n9,1,5,0\n8,2,6,1\n",
    );
    assert_colored(
        "",
        "# id,start,end\n9,1,5\n8,2,6\n",
        "# id,start,end,color\n9,1,5,0\n8,2,6,1\n",
    );
}

#[test]
fn usual_names_are_found() {
    let headers = [
        "Start Time,End Time",
        "BEGIN,STOP",
        "from,to",
        "starting_time,finish_time",
        "startDate,endDate",
        "started_at,ended_at",
        "Start (s),End (s)",
        "chromStart,chromEnd",
        "shift_start,shift_end",
        "tstart,tend",
    ];
    for header in headers {
        assert_eq!(
            lanes("", &format!("assigned_to,{header}\n7,1,5\n7,2,6\n7,5,6\n")),
            "010",
            "{header}"
        );
    }
}

#[test]
fn names_inside_other_words_do_not_count() {
    pipe("color --shape bottomless", "send,start,stop,top\n0,1,2,3\n").ends_with(0, &["1 row"]);
}

#[test]
fn unclear_names_ask_for_columns() {
    pipe("color", "start,begin,end\n1,2,3\n")
        .ends_with(2, &["line 1", "\"start\"", "\"begin\"", "--columns"]);
    pipe("color", "created,eol\n1,2\n").ends_with(2, &["\"created\", \"eol\"", "--columns"]);
    pipe("color", "a,1,2\nb,3,4\n").ends_with(2, &["--columns"]);
    pipe("color --columns start,stop", "start,end\n1,2\n").ends_with(2, &["\"stop\"", "\"end\""]);
    pipe("color --by team", "start,end\n1,2\n").ends_with(2, &["\"team\"", "--by"]);
    pipe("color --columns 1", "start,end\n1,2\n").ends_with(2, &["--columns takes 2"]);
    assert_colored(
        "--columns begin,3",
        "start,begin,end\n9,1,5\n9,2,6\n",
        "start,begin,end,color\n9,1,5,0\n9,2,6,1\n",
    );
    assert_colored(
        "--columns 2,1",
        "b,a\n5,1\n6,2\n",
        "b,a,color\n5,1,0\n6,2,1\n",
    );
}

#[test]
fn without_a_header_the_first_columns_count() {
    assert_colored("", "1,5,a\n2,6,b\n", "1,5,a,0\n2,6,b,1\n");
    assert_colored(
        "",
        "My jobs\n2026-01-01;2026-02-01\n2026-01-05;\n",
        "My jobs\n2026-01-01;2026-02-01;0\n2026-01-05;;1\n",
    );
    assert_colored(
        "--columns 2,3",
        "a\t1\t5\nb\t2\t6\n",
        "a\t1\t5\t0\nb\t2\t6\t1\n",
    );
    pipe("color", "1\n2\n").ends_with(2, &["start, end"]);
    pipe("color", "NA,5\n2,6\n").ends_with(2, &["line 1, column 1"]);
    pipe("check", "1,5\n2,6\n").ends_with(2, &["--color-column"]);
}

#[test]
fn the_new_column_lines_up() {
    assert_colored(
        "",
        "start,end,a,b\n1,5\n2\n",
        "start,end,a,b,color\n1,5,,,0\n2,,,,1\n",
    );
    assert_colored(
        "",
        "start,end\n1,5,\n2,6,,\n",
        "start,end,color\n1,5,0,\n2,6,1,,\n",
    );
    assert_colored(
        "--skip-invalid",
        "start,end\n1,5,7\n",
        "start,end,color\n1,5,,7\n",
    );
    assert_eq!(pipe("lanes", "1,5\n2,6,b\n").text(), "1,5,,0\n2,6,b,1\n");
    pipe("color", "start,end\n1,5,2,5\n").ends_with(2, &["line 2", "4 cells"]);
}

#[test]
fn quoted_cells_pass_through() {
    let cells = [
        "\"a,\"\"b\"\"\r\n3,4\"",
        "=SUM(A1)",
        "5\" pipe",
        "\"Big\" job",
    ];
    for cell in cells {
        assert_colored(
            "",
            format!("n,start,end\n{cell},1,5\n{cell},2,6\n"),
            format!("n,start,end,color\n{cell},1,5,0\n{cell},2,6,1\n"),
        );
    }
    pipe("color", "n,start,end\n\"a\nb\",1,5\nc,x,6\n").ends_with(2, &["line 4"]);
    pipe("color", "n,start,end\n\"a,1,5\nb,2,6\n").ends_with(2, &["line 2", "quote"]);
    pipe("color", "n,start,end\n\"a,1,5\n\"b\",2,6\n").ends_with(2, &["line 2", "quote"]);
}

#[test]
fn an_existing_column_is_never_overwritten() {
    let input = "start,end,Color\n1,5,red\n2,6,red\n";
    pipe("color", input).ends_with(2, &["--color-column"]);
    pipe("color --color-column 3", input).ends_with(2, &["--color-column"]);
    assert_colored(
        "--color-column a,b",
        input,
        "start,end,Color,\"a,b\"\n1,5,red,0\n2,6,red,1\n",
    );
}

#[test]
fn no_rows_is_no_error() {
    assert_colored("", "", "");
    assert_colored("", "# nothing\n\n", "# nothing\n\n");
    assert_colored("", "start,end", "start,end,color\n");
    for command in [
        "lanes --gap 1",
        "split --parts 3",
        "thin --depth 1",
        "color --model semi-online",
    ] {
        assert_eq!(
            Folder::with("a.bed", "")
                .run(&format!("{command} a.bed"))
                .text(),
            ""
        );
    }
}

#[test]
fn limits_give_a_refusal() {
    for model in ["offline", "online"] {
        let long = format!("start,end,note\n1,2,{}\n", "x".repeat(33 << 20));
        Folder::with("a.csv", long)
            .run(&format!("color a.csv --model {model}"))
            .ends_with(2, &["line 2", "limit"]);
    }
    pipe("color", format!("start,end{}\n", ",".repeat(100_000))).ends_with(2, &["limit"]);
    pipe(
        "lanes",
        format!("start,end{}\n{}", ",".repeat(50_000), "1,2\n".repeat(1000)),
    )
    .ends_with(2, &["padding", "limit"]);
    let nested = format!(
        "{{\"start\":1,\"end\":2,\"a\":{}{}}}\n",
        "[".repeat(5000),
        "]".repeat(5000)
    );
    pipe("color", nested).ends_with(2, &["nested", "limit"]);
    pipe("color -c 1000001", "").ends_with(2, &["limit"]);
}

#[test]
fn a_row_of_totals_gets_a_warning() {
    pipe("color -q", "name,start,end\na,1,5\nb,2,6\nTotal,3,11\n")
        .ends_with(0, &["warning", "\"Total\""]);
}
