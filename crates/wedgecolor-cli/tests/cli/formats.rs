//! BED, GTF, GFF3, JSON Lines, gzip, and files that are none of these.

use crate::harness::{Folder, gunzip, gzip, pipe};
use crate::tables::assert_colored;

#[test]
fn bed_groups_by_chromosome_and_keeps_its_other_lines() {
    let top = "browser position chr1:1-9\ntrack name=\"a b\"\n# note\n";
    let input = format!("{top}chr1\t1\t5\tmy read\nchr2\t1\t5\tb\ntrack name=c\nchr1\t2\t6\n");
    assert_colored(
        "",
        input,
        format!("{top}chr1\t1\t5\tmy read\t0\nchr2\t1\t5\tb\t0\ntrack name=c\nchr1\t2\t6\t\t1\n"),
    );
    assert_colored("", "chr1 1  5\nchr1\t2 6\n", "chr1 1  5 0\nchr1\t2 6 1\n");
    assert_colored(
        "--format bed",
        "chrom\tstart\tend\n1\t1\t5\n2\t2\t6\n",
        "chrom\tstart\tend\tcolor\n1\t1\t5\t0\n2\t2\t6\t0\n",
    );
    assert_colored(
        "--by strand",
        "1\t1\t5\ta\t0\t+\n1\t2\t6\tb\t0\t-\n",
        "1\t1\t5\ta\t0\t+\t0\n1\t2\t6\tb\t0\t-\t0\n",
    );
    assert_eq!(
        Folder::with("a.bed", "1\t7\t9\n2\t1\t8\n1\t1\t8\n")
            .run("lanes a.bed")
            .text(),
        "1\t7\t9\t1\n2\t1\t8\t0\n1\t1\t8\t0\n"
    );
    assert_eq!(
        pipe("lanes --max-lanes 1", "chr1 1 5\nchr1 2 6\n").text(),
        "chr1 1 5 0\nchr1 2 6 .\n"
    );
    assert_colored(
        "--skip-invalid --format bed",
        "c 1\nc 1 5\n",
        "c 1 . .\nc 1 5 0\n",
    );
    pipe("color", "chr1\t1\t5\nchr1\t2\n").ends_with(2, &["line 2"]);
}

#[test]
fn bed_cells_may_hold_spaces_and_quotes() {
    assert_colored(
        "--format bed",
        "contig 1\t1\t5\n\"contig 1\"\t2\t6\n",
        "contig 1\t1\t5\t0\n\"contig 1\"\t2\t6\t1\n",
    );
    assert_colored(
        "--format bed",
        "c 1 5\t7\t8\nc\t\"2\"\t6\t0\t0\n",
        "c 1 5\t7\t8 0\nc\t\"2\"\t6\t0\t0\t1\n",
    );
}

#[test]
fn a_guess_at_the_format_is_announced() {
    pipe("color", "a\t1\t5\n").ends_with(0, &["Read as BED"]);
    pipe("color", "1\t10\t50\n").ends_with(0, &["--format bed"]);
    pipe("color", "chrom\tstart\tend\n1\t10\t50\n").ends_with(0, &["grouped by"]);
}

#[test]
fn numbered_chromosomes_are_not_taken_for_starts() {
    let rows = "1\t100\t200\n1\t300\t400\n";
    for command in ["lanes", "color --model online"] {
        pipe(command, rows).ends_with(2, &["line 1", "--format bed", "--format tsv"]);
    }
    let lanes = |options| pipe(&format!("lanes {options}"), rows).text();
    assert_eq!(lanes("--format bed"), "1\t100\t200\t0\n1\t300\t400\t0\n");
    assert_eq!(lanes("--format tsv"), "1\t100\t200\t0\n1\t300\t400\t1\n");
    assert_eq!(lanes("--columns 1,2"), lanes("--format tsv"));
    pipe("check", "1\t100\t0\n1\t300\t1\n").ends_with(0, &[]);
    pipe("lanes", "2L\t100\t200\n").ends_with(0, &["Read as BED"]);
}

fn feature(start: u32, end: u32, attributes: &str) -> String {
    format!("chr1\tus\texon\t{start}\t{end}\t.\t+\t.\t{attributes}\n")
}

#[test]
fn gtf_is_inclusive_and_gains_an_attribute() {
    let input = "##format: gtf\n".to_owned()
        + &feature(1, 5, "gene_id \"a; color b\";")
        + &feature(5, 5, "gene_id \"c\" # note");
    let output = "##format: gtf\n".to_owned()
        + &feature(1, 5, "gene_id \"a; color b\"; color \"0\";")
        + &feature(5, 5, "gene_id \"c\"; color \"1\"; # note");
    assert_colored("", &input, &output);
    pipe("color", output).ends_with(2, &["line 2", "--color-column"]);
    assert!(
        !pipe("lanes --by gene_id", &input)
            .text()
            .contains("lane \"1\"")
    );
    pipe("color", feature(1, 5, "id \"a")).ends_with(2, &["column 9", "quote"]);
    pipe("lanes --by gene", &input).ends_with(2, &["no row has the attribute \"gene\""]);
}

#[test]
fn gff3_keeps_its_sequences() {
    let file = |first, second| {
        format!(
            "##gff-version 3\n{}###\n{}##FASTA\n>chr1\nACGT\n",
            feature(1, 5, first),
            feature(5, 9, second)
        )
    };
    assert_colored("", file("ID=a", "."), file("ID=a;color=0", "color=1"));
    assert_colored(
        "",
        file("ID=a;", "bgcolor=red"),
        file("ID=a;color=0", "bgcolor=red;color=1"),
    );
    assert_colored(
        "",
        "##gff-version 3\n##FASTA\n>a\nAC\n",
        "##gff-version 3\n##FASTA\n>a\nAC\n",
    );
}

#[test]
fn json_lines_gain_a_key() {
    let input = "{\"start\":1,\"n\":{\"end\":0}}\n\n{\"end\": \"6\", \"st\\u0061rt\": 2.0 }\n";
    let output = "{\"start\":1,\"n\":{\"end\":0},\"color\":0}\n\n{\"end\": \"6\", \"st\\u0061rt\": 2.0, \"color\": 1 }\n";
    assert_colored("--columns start,end", input, output);
    assert_eq!(pipe("color --model offline", input).text(), output);
    assert_eq!(
        pipe("lanes --skip-invalid", "{\"from\":null,\"to\":1}\n[1]\n").text(),
        "{\"from\":null,\"to\":1,\"lane\":null}\n[1]\n"
    );
    pipe("color", output).ends_with(2, &["--color-column"]);
    pipe("color --model online --columns start,stop", input).ends_with(0, &["warning", "\"stop\""]);
    pipe("check", input).ends_with(2, &["no row has the key \"color\""]);
    pipe("color --columns start,stop", input).ends_with(2, &["\"stop\""]);
    pipe("color", "{\"start\":1,\"end\":2,\"end\":3}\n").ends_with(2, &["two values"]);
    pipe("color", "{\"start\":1,\"end\":2}\n{\"start\":1,\n").ends_with(2, &["line 2", "JSON"]);
    pipe("color", "[{\"start\":1,\"end\":2}]").ends_with(2, &["jq"]);
}

#[test]
fn gzip_is_read_to_its_end_and_written_by_name() {
    let members = [gzip("start,end\n1,"), gzip("5\n2,6\n"), gzip("")].concat();
    let expected = "start,end,color\n1,5,0\n2,6,1\n";
    assert_colored("", &members, expected);
    for model in ["offline", "online"] {
        let folder = Folder::with("in", &members);
        folder
            .run(&format!("color in --model {model} -o out.csv.gz"))
            .ends_with(0, &[]);
        assert_eq!(gunzip(&folder.read("out.csv.gz")), expected);
        for cut in [5, 25, 50] {
            pipe(
                &format!("color --model {model}"),
                &members[..members.len() - cut],
            )
            .ends_with(2, &["truncated"]);
        }
    }
}

#[test]
fn binary_files_are_named() {
    pipe("color", b"PK\x03\x04\x14\0").ends_with(2, &["workbook", "CSV"]);
    pipe("color", b"\xd0\xcf\x11\xe0\xa1\xb1").ends_with(2, &["workbook", "CSV"]);
    pipe("color", gzip(b"BAM\x01\0\0")).ends_with(2, &["BAM", "bedtools bamtobed"]);
    pipe("color", b"\x7fELF\x02\0\0\0").ends_with(2, &["binary"]);
}
