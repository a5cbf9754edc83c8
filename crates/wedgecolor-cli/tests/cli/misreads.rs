//! Tables that look like something that they are not, and formats that are not read.

use std::process::{Command, Stdio};

use crate::harness::{Folder, finish, gzip, lanes_both_ways as lanes, pipe, warnings};

#[test]
fn a_hash_line_that_fits_the_table_is_a_row() {
    pipe(
        "check",
        "#ticket,start,end,color\n#101,0,5,red\n#102,2,7,red\n",
    )
    .ends_with(1, &[]);
    for rows in [
        "#101,0,5\n#102,2,7\n",
        "#101,0,5\nb,2,7\n",
        "# 101,0,5\nb,2,7\n",
        "# 101,0,5\n# 102,2,7\n",
    ] {
        for header in ["#ticket,start,end", "#,start,end", "ticket,start,end"] {
            for separator in [",", "\t"] {
                assert_eq!(
                    lanes("", &format!("{header}\n{rows}").replace(',', separator)),
                    "01",
                    "{header} {rows}"
                );
            }
        }
        assert_eq!(
            lanes("--columns 2,3", &format!("# tickets\n{rows}")),
            "01",
            "{rows}"
        );
    }
    pipe("lanes --columns 2,3", "#101,NA,5\n#102,2,7\n").ends_with(2, &["line 1, column 2"]);
    pipe("lanes", "#ticket,start,end\n#1,2,Unknown\nx,3,7\n").ends_with(2, &["--missing Unknown"]);
    let folder = Folder::new();
    let append = "color --model online --resume log.csv -o log.csv";
    folder
        .pipe(append, "#ticket,start,end\n#101,0,5\n")
        .ends_with(0, &[]);
    folder.pipe(append, "#102,2,7\n").ends_with(0, &[]);
    assert_eq!(
        folder.text("log.csv"),
        "#ticket,start,end,color\n#101,0,5,0\n#102,2,7,1\n"
    );
}

#[test]
fn no_line_that_could_be_a_row_is_passed_over_in_silence() {
    for top in ["#101,0,5\n", "a,0,5\n", "# name,start,end\n# a,0,5\n"] {
        let table = format!("{top}name,start,end\nb,2,7\n");
        assert!(
            warnings("lanes", &table).contains("looks like a row"),
            "{top}"
        );
    }
    assert_eq!(
        warnings("lanes", "Exported,2026-03-29\nname,start,end\nb,2,7\n"),
        ""
    );
    let like_bed = "#ticket\tstart\tend\nb\t0\t5\n#102\t2\t7\n";
    assert!(warnings("lanes", like_bed).contains("--format tsv"));
    assert_eq!(lanes("--format tsv", like_bed), "01");
    assert_eq!(warnings("lanes --format bed", like_bed), "");
    for table in ["#a,0,5\n#b,2,7\n", "start,end\n"] {
        assert!(warnings("lanes", table).contains("has no rows"));
    }
    assert_eq!(warnings("lanes", "\n"), "");
}

#[test]
fn ditto_marks_do_not_merge_rows() {
    let tables = [
        "name\tstart\tend\nAl\t1\t5\n\"\t2\t6\n\"\t3\t7\nBo\t4\t8\n",
        "start,end,name\n1,5,Al\n2,6,\"\n3,7,\"\n4,8,Bo\n",
    ];
    for table in tables {
        for command in ["lanes --skip-invalid", "color --model online"] {
            pipe(command, table).ends_with(2, &["line 3", "\"\"\"\""]);
        }
        assert_eq!(lanes("", &table.replace('"', "\"\"\"\"")), "0123");
    }
    pipe("lanes", "start\tend\tnote\n1\t5\t\"two\nlines\"\n").ends_with(0, &["1 row"]);
}

#[test]
fn a_column_of_chromosomes_makes_groups() {
    for name in [
        "chrom",
        "chr",
        "Chromosome",
        "contig",
        "seqnames",
        "chr_name",
        "genoName",
        "hg38.knownGene.chrom",
        "Chromosome/scaffold name",
    ] {
        for separator in ["\t", ","] {
            let table =
                format!("{name},start,end\nchr1,100,200\nchr2,100,200\n").replace(',', separator);
            let outcome = pipe("thin --depth 1", &table);
            outcome.ends_with(0, &["grouped by column 1"]);
            assert_eq!(outcome.text(), table);
        }
    }
    let stranded = "start,end,strand,chr\n1,5,+,1\n1,5,+,2\n1,5,-,2\n1,5,-,2\n";
    assert_eq!(lanes("--by strand", stranded), "0001");
    let json = "{\"chrom\":1,\"start\":1,\"end\":5}\n{\"chrom\":2,\"start\":1,\"end\":5}\n";
    pipe("lanes", json).ends_with(0, &["2 groups, 1 lane;"]);
    pipe("check --color-column chr", "chr,start,end\n1,1,5\n2,1,5\n").ends_with(0, &[]);
}

#[test]
fn labels_that_are_almost_alike_get_a_warning() {
    let check = |a, b| pipe("check -q", format!("start,end,color\n1,5,{a}\n2,6,{b}\n"));
    for (a, b) in [("1", "1.0"), ("R1", "r1"), ("01", "1"), ("Room 1", "room1")] {
        check(a, b).ends_with(0, &["warning", &format!("{a:?} and {b:?}")]);
    }
    assert_eq!(check("1", "10").stderr, "");
}

#[test]
fn json_lines_in_a_code_page_are_read() {
    let rows =
        b"{\"start\":1,\"end\":5,\"w\":\"Zo\xeb\"}\n{\"start\":2,\"end\":6,\"w\":\"Zo\\u00eb\"}\n";
    let expected = b"{\"start\":1,\"end\":5,\"w\":\"Zo\xeb\",\"lane\":0}\n{\"start\":2,\"end\":6,\"w\":\"Zo\\u00eb\",\"lane\":1}\n";
    assert_eq!(pipe("lanes --by w", rows).bytes(), expected);
}

#[test]
fn zeros_after_gzip_are_passed_over_and_nothing_else() {
    let padded = [gzip("1,5\n"), vec![0; 3], gzip("2,6\n"), vec![0; 100_000]].concat();
    assert_eq!(pipe("lanes", &padded).text(), "1,5,0\n2,6,1\n");
    pipe("lanes", [&padded[..], b"3,7\n"].concat()).ends_with(2, &["damaged"]);
}

/// Asserts that a file is refused as `name`, does what the message says, and gives the lanes.
#[cfg(unix)]
#[track_caller]
fn lanes_as_advised(name: &str, file: &str) -> String {
    let outcome = pipe("lanes", file);
    outcome.ends_with(2, &[name]);
    pipe("thin --depth 1", file).ends_with(2, &[name]);
    let message = outcome.stderr;
    let filter = message.split('`').nth(1).unwrap_or("cat");
    let options = message
        .rsplit_once("add --")
        .map_or(String::new(), |(_, rest)| format!("--{rest}"));
    let mut shell = Command::new("sh");
    shell
        .args(["-c", filter])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped());
    let converted = finish(&mut shell, file.as_bytes()).bytes();
    let output = pipe(&format!("lanes {options}"), converted).text();
    output
        .lines()
        .filter_map(|line| line.chars().last().filter(char::is_ascii_digit))
        .collect()
}

#[cfg(unix)]
#[test]
fn other_formats_are_named_with_a_way_out_that_works() {
    let picard = "@HD\tVN:1.6\n@SQ\tSN:1\tLN:99\n1\t1\t5\t+\ta\n1\t5\t9\t+\tb\n2\t5\t9\t-\tc\n";
    assert_eq!(lanes_as_advised("Picard", picard), "010");
    let vcf = "##fileformat=VCFv4.3\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n\
        1\t10\ta\tACG\tA\t.\t.\t.\n1\t12\tb\tG\tT\t.\t.\tCIEND=50\n1\t13\tc\tT\t<DEL>\t.\t.\tDP=3;END=40\n\
        1\t40\td\tA\tC\t.\t.\t.\n1\t41\te\tA\tC\t.\t.\t.\n";
    assert_eq!(lanes_as_advised("VCF", vcf), "01010");
    pipe("color --points", vcf).ends_with(0, &["5 rows"]);
    let paf = "r1\t50\t60\t70\t+\tt1\t900\t100\t150\t48\t50\t60\nr2\t50\t60\t70\t-\tt1\t900\t140\t190\t48\t50\t60\n\
        r3\t50\t60\t70\t+\tt2\t900\t140\t190\t48\t50\t60\n";
    assert_eq!(lanes_as_advised("PAF", paf), "010");
    let srt = "1\r\n00:00:01,000 --> 00:00:04,500\r\nWell, now\r\n\r\n2\r\n00:00:04,400 --> 00:00:06,000\r\n3,4\r\n";
    assert_eq!(lanes_as_advised("SRT", srt), "01");
    let event = |start, end| {
        format!("BEGIN:VEVENT\r\nDTSTART{start}\r\nDTEND{end}\r\nSUMMARY:a\r\nEND:VEVENT\r\n")
    };
    let events = [
        event(";VALUE=DATE:20260302", ";VALUE=DATE:20260303"),
        event(
            ";TZID=Europe/Oslo:20260302T230000",
            ";TZID=Europe/Oslo:20260303T010000",
        ),
        event(":20260303T003000", ":20260303T020000"),
    ];
    assert_eq!(
        lanes_as_advised(
            "iCalendar",
            &format!("BEGIN:VCALENDAR\r\n{}END:VCALENDAR\r\n", events.concat())
        ),
        "010"
    );
    let sacct = "JobID    Partition               Start                 End \n\
        ------- ---------- ------------------- ------------------- \n\
        1            small 2026-03-02T09:00:00 2026-03-02T11:00:00 \n\
        1.batch            2026-03-02T10:00:00 2026-03-02T12:00:00 \n";
    assert_eq!(lanes_as_advised("sacct", sacct), "01");
}
