//! BED, GTF and GFF3 as their specifications have them. `scripts/check-formats` asks other tools.

use crate::harness::{Folder, gunzip, lanes_both_ways as lanes, pipe, warnings};

const READS: &str = "chr1\t1\t5\nchr1\t2\t6\n";
const END_BLOCK: &[u8] =
    b"\x1f\x8b\x08\x04\0\0\0\0\0\xff\x06\0BC\x02\0\x1b\0\x03\0\0\0\0\0\0\0\0\0";

fn gff3(features: &[(u32, u32, &str)]) -> String {
    let line = |(start, end, attributes): &(u32, u32, &str)| {
        format!("c\tus\tgene\t{start}\t{end}\t.\t+\t.\t{attributes}\n")
    };
    "##gff-version 3\n".to_owned() + &features.iter().map(line).collect::<String>()
}

#[test]
fn compressed_output_is_bgzf_and_its_end_is_missed() {
    for name in ["x.bed.gz", "x.bed.bgz"] {
        for model in ["offline", "online"] {
            let folder = Folder::new();
            folder
                .pipe(&format!("color --model {model} -o {name}"), READS)
                .ends_with(0, &[]);
            let packed = folder.read(name);
            assert_eq!(gunzip(&packed), "chr1\t1\t5\t0\nchr1\t2\t6\t1\n");
            assert!(packed.starts_with(&END_BLOCK[..16]));
            assert_eq!(warnings("lanes", &packed), "");
            assert!(
                warnings("lanes", packed.strip_suffix(END_BLOCK).unwrap()).contains("cut short")
            );
        }
    }
}

#[test]
fn a_doubled_tab_does_not_make_rows_endless() {
    let rows = "chr1\t100\t\t500\nchr1\t600\t\t700\n";
    for command in ["lanes", "lanes --format bed", "color --model online"] {
        pipe(command, rows).ends_with(2, &["line 1, column 3", "extra tab", "inf"]);
    }
    pipe(
        "lanes --format bed",
        format!("chrom\tstart\tend\tx\n{rows}"),
    )
    .ends_with(2, &["extra tab"]);
    pipe("lanes", rows.replace("\t\t", "\t")).ends_with(0, &["1 lane;"]);
    pipe("lanes --format bed", rows.replace("\t\t", "\tinf\t")).ends_with(0, &["2 lanes"]);
    pipe("check --format bed", "chr1\t0\t\t1\nchr1\t0\t\t2\n").ends_with(0, &[]);
}

#[test]
fn a_comment_may_name_the_columns_of_bed() {
    let bed = "#chrom\tchromStart\tchromEnd\ttissue\nchr1\t1\t5\tliver\nchr1\t2\t6\tlung\n";
    for by in ["tissue", "name"] {
        assert_eq!(
            lanes(&format!("--by {by} --columns chromStart,chromEnd"), bed),
            "00"
        );
    }
    pipe("check --color-column tissue", bed).ends_with(0, &[]);
    pipe("check", pipe("color", bed).bytes()).ends_with(0, &[]);
    pipe("lanes --by organ", bed).ends_with(2, &["\"tissue\""]);
}

#[test]
fn track_lines_pass_through_annotations() {
    let row = "c\tus\tgene\t1\t5\t.\t+\t.\t";
    for (format, old, new) in [
        ("gtf", "id \"a\";", "id \"a\"; lane \"0\";"),
        ("gff3", "ID=a", "ID=a;lane=0"),
    ] {
        let file = |attributes| {
            format!("browser hide all\ntrack name=genes\n{row}{attributes}\ntrack name=more\n")
        };
        for options in [String::new(), format!("--format {format}")] {
            assert_eq!(
                pipe(&format!("lanes {options}"), file(old)).text(),
                file(new)
            );
        }
    }
}

#[test]
fn a_row_without_a_label_stays_valid() {
    let bed = pipe("lanes --max-lanes 1", READS).text();
    assert_eq!(bed, "chr1\t1\t5\t0\nchr1\t2\t6\t.\n");
    for options in ["", "--color-column 4"] {
        let verdict = pipe(&format!("check --json {options}"), &bed).json();
        assert_eq!(
            (&verdict["proper"], &verdict["colors"]),
            (&false.into(), &1.into())
        );
    }
    assert_eq!(pipe("lanes --keep", &bed).text(), bed.replace('.', "1"));
    let genes = pipe(
        "lanes --max-lanes 1",
        gff3(&[(1, 5, "ID=a"), (2, 6, "ID=b"), (3, 7, ".")]),
    )
    .text();
    assert_eq!(
        genes,
        gff3(&[(1, 5, "ID=a;lane=0"), (2, 6, "ID=b"), (3, 7, ".")])
    );
    let waiting = pipe("color --model semi-online", READS).bytes();
    pipe("check --model semi-online", waiting).ends_with(0, &[]);
}

#[test]
fn attributes_of_gff3_are_cut_at_the_equals_sign_and_decoded() {
    let spaced = gff3(&[(1, 5, "gene name=x;gene=G"), (2, 6, "gene name=y;gene=G")]);
    pipe("lanes --by gene", &spaced).ends_with(0, &["2 rows, 2 lanes"]);
    assert!(
        pipe("lanes", spaced.split_once('\n').unwrap().1)
            .text()
            .ends_with("gene=G;lane=1\n")
    );
    let escaped = gff3(&[(1, 5, "Name=x%2Cy;color=a"), (2, 6, "Name=x%2cy;color=%61")]);
    assert_eq!(
        pipe("check --by Name --json", &escaped).json()["witness"]["group"],
        "c,x,y"
    );
}

#[test]
fn a_reserved_name_is_no_new_attribute() {
    let genes = gff3(&[(1, 5, "ID=a")]);
    for name in ["Parent", "Name", "Lane"] {
        pipe(&format!("lanes --color-column {name}"), &genes)
            .ends_with(2, &["reserved", "--color-column"]);
    }
    assert_eq!(
        pipe("lanes --color-column parent", &genes).text(),
        gff3(&[(1, 5, "ID=a;parent=0")])
    );
}

#[test]
fn features_across_the_origin_get_a_warning() {
    let region = (1, 100, "ID=c;Is_circular=true");
    assert!(
        warnings("lanes", gff3(&[region, (90, 120, "ID=a"), (5, 15, "ID=b")]))
            .contains("not wrapped")
    );
    let cut = gff3(&[region, (90, 100, "ID=a"), (1, 20, "ID=a"), (5, 15, "ID=b")]);
    assert_eq!(warnings("lanes", &cut), "");
    pipe("lanes", cut).ends_with(0, &["3 lanes"]);
}

#[test]
fn output_that_other_tools_misread_gets_a_warning() {
    let bed12 = "chr1\t0\t100\ta\t0\t+\t0\t100\t0\t2\t10,10\t0,90\n";
    assert!(warnings("lanes", bed12).contains("BED12"));
    assert_eq!(pipe("thin --depth 1 -q", bed12).stderr, "");
    let thin = |parent| pipe("thin --depth 1 -q", gff3(&[(2, 8, "ID=g"), (1, 9, parent)]));
    thin("ID=t;Parent=h,g").ends_with(0, &["warning", "\"g\"", "Parent"]);
    assert_eq!(thin("ID=t").stderr, "");
}
