//! `thin` on BAM and SAM. `scripts/check-reads` compares it with samtools.

mod refusals;

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use crate::harness::{Folder, gzip, pipe};

const HEADER: &str =
    "@HD\tVN:1.6\n@SQ\tSN:a\tLN:900\tzz:odd\n@CO\tfree text\n@SQ\tSN:b\tLN:900\n@PG\tID:aligner\n";

/// Reads of one to three records, in no order, with every flag and operation that matters.
fn random_sam(reads: usize, seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let cigars = [
        "20M",
        "5S15M",
        "8M9D12M",
        "6M40N14M",
        "3H9=2I9X",
        "5M7N2D15M",
        "20S",
        "*",
    ];
    let mut lines = Vec::new();
    for read in 0..reads {
        for _ in 0..rng.usize(1..=3) {
            let flags = rng
                .choice([0, 0, 0, 0, 0, 2048, 4, 256, 512, 1024])
                .unwrap()
                + 16 * rng.u32(..2);
            let (reference, start) = (rng.choice(["a", "b"]).unwrap(), rng.u32(1..200));
            let (quality, cigar) = (
                rng.choice([0, 30, 60]).unwrap(),
                rng.choice(cigars).unwrap(),
            );
            let bases =
                String::from_iter((0..20).map(|_| rng.choice(['A', 'C', 'G', 'T']).unwrap()));
            let tags = rng
                .choice(["", "\tRG:Z:one\tNM:i:3", "\tXB:B:c,1,-2\tRG:Z:two"])
                .unwrap();
            let scores = "F".repeat(20);
            lines.push(format!("r{read}\t{flags}\t{reference}\t{start}\t{quality}\t{cigar}\t*\t0\t0\t{bases}\t{scores}{tags}\n"));
        }
    }
    rng.shuffle(&mut lines);
    HEADER.to_owned() + &lines.concat()
}

fn records(sam: &str) -> Vec<&str> {
    sam.lines().filter(|line| !line.starts_with('@')).collect()
}

fn field(record: &str, index: usize) -> &str {
    record.split('\t').nth(index).unwrap_or_default()
}

/// The bases that a record covers, each with its group.
fn bases(record: &str, by: &str) -> Vec<(String, u32)> {
    let flags: u32 = field(record, 1).parse().unwrap();
    let mut group = field(record, 2).to_owned();
    if by.contains("strand") {
        group += &(flags & 16).to_string();
    }
    if by.contains("RG") {
        group.extend(record.split('\t').find(|tag| tag.starts_with("RG:")));
    }
    let (mut at, mut covered) = (field(record, 3).parse::<u32>().unwrap(), Vec::new());
    for operation in field(record, 5).split_inclusive(|letter: char| !letter.is_ascii_digit()) {
        let (length, kind) = operation.split_at(operation.len() - 1);
        let end = at
            + if "MDN=X".contains(kind) {
                length.parse().unwrap()
            } else {
                0
            };
        if kind != "N" && flags & (4 | 256 | 512 | 1024) == 0 {
            covered.extend((at..end).map(|base| (group.clone(), base)));
        }
        at = end;
    }
    covered
}

fn depths(records: &[&str], by: &str) -> BTreeMap<(String, u32), usize> {
    let mut depths = BTreeMap::new();
    for base in records.iter().flat_map(|record| bases(record, by)) {
        *depths.entry(base).or_default() += 1;
    }
    depths
}

/// BAM with all reads that cover something, and the same as SAM.
fn both_forms(reads: usize) -> (Vec<u8>, String) {
    let folder = Folder::with("in.sam", random_sam(reads, 1));
    folder.run("thin in.sam --depth 999999 -o all.bam").bytes();
    (
        folder.read("all.bam"),
        folder.run("thin in.sam --depth 999999").text(),
    )
}

#[test]
fn the_floor_holds_and_names_stay_whole() {
    let sam = random_sam(1500, 2);
    let all = records(&sam);
    let covering: BTreeSet<_> = all
        .iter()
        .filter(|r| !bases(r, "").is_empty())
        .map(|r| field(r, 0))
        .collect();
    for (floor, by) in [
        (1, ""),
        (7, "--prefer mapq"),
        (3, "--by strand"),
        (2, "--by RG,strand"),
        (9999, ""),
    ] {
        let thinned = pipe(&format!("thin --depth {floor} {by}"), &sam).text();
        let kept = records(&thinned);
        let names: BTreeSet<_> = kept.iter().map(|record| field(record, 0)).collect();
        assert!(
            all.iter()
                .filter(|record| names.contains(field(record, 0)))
                .eq(&kept)
        );
        assert!(names.is_subset(&covering) && (names == covering) == (floor == 9999));
        let after = depths(&kept, by);
        for (base, before) in depths(&all, by) {
            assert!(
                after.get(&base) >= Some(&before.min(floor)),
                "{base:?} {by}"
            );
        }
    }
}

#[test]
fn the_reads_are_those_that_a_table_of_their_bases_keeps() {
    let sam = random_sam(400, 3);
    let mut table = String::from("name,group,start,end,mapq\n");
    for record in records(&sam) {
        for (group, base) in bases(record, "") {
            table += &format!(
                "{},{group},{base},{},{}\n",
                field(record, 0),
                base + 1,
                field(record, 4)
            );
        }
    }
    for flags in ["--seed 4", "--prefer mapq"] {
        let rows = pipe(
            &format!("thin --depth 2 --by group --together name {flags}"),
            &table,
        )
        .text();
        let expected: BTreeSet<_> = rows
            .lines()
            .skip(1)
            .flat_map(|row| row.split(',').next())
            .collect();
        let found = pipe(&format!("thin --depth 2 {flags}"), &sam).text();
        assert_eq!(
            BTreeSet::from_iter(records(&found).iter().map(|r| field(r, 0))),
            expected
        );
    }
}

#[test]
fn every_form_and_order_gives_the_same_records() {
    let (bam, sam) = both_forms(20_000);
    let expected = pipe("thin --depth 900", &sam).text();
    let folder = Folder::with("in.bam", &bam);
    folder.write("unnamed", gzip(&sam));
    folder
        .run("thin in.bam --depth 900 -o from-bam.sam")
        .bytes();
    folder
        .pipe("thin --depth 900 -o from-pipe.sam", &bam)
        .bytes();
    folder
        .run("thin unnamed --depth 900 -o from-gzip.sam")
        .bytes();
    let piped = folder.run("thin in.bam --depth 900").bytes();
    folder.run("thin in.bam --depth 900 -o in.bam").bytes();
    assert!(piped == folder.read("in.bam"));
    folder
        .run("thin in.bam --depth 999999 -o twice.sam")
        .bytes();
    for name in [
        "from-bam.sam",
        "from-pipe.sam",
        "from-gzip.sam",
        "twice.sam",
    ] {
        assert!(records(&folder.text(name)) == records(&expected), "{name}");
    }
    let reversed = String::from_iter(
        records(&sam)
            .iter()
            .rev()
            .map(|record| format!("{record}\n")),
    );
    let found = pipe("thin --depth 900", reversed).text();
    assert!(records(&found).iter().rev().eq(&records(&expected)));
}

#[test]
fn the_header_gains_one_line_each_time() {
    let once = pipe("thin --depth 2 --by strand", random_sam(9, 4)).text();
    let twice = pipe("thin --depth 1 --seed 8", once).text();
    let version = env!("CARGO_PKG_VERSION");
    assert!(twice.starts_with(&format!(
        "{HEADER}@PG\tID:wedgecolor\tPN:wedgecolor\tPP:aligner\tVN:{version}\tCL:wedgecolor thin --depth 2 --seed 0 --by strand\n\
         @PG\tID:wedgecolor.1\tPN:wedgecolor\tPP:wedgecolor\tVN:{version}\tCL:wedgecolor thin --depth 1 --seed 8\nr"
    )));
    pipe("thin --depth 1", HEADER).ends_with(0, &["0 records, 0 kept"]);
}

#[test]
fn a_long_cigar_and_empty_arrays_survive_both_conversions() {
    let long = format!(
        "l\t0\ta\t1\t0\t{}\t*\t0\t0\t*\t*\tNM:i:0",
        "1M1D".repeat(40_000)
    );
    let empty = "e\t0\tb\t1\t0\t1M\t*\t0\t0\tA\tF\tML:B:C\tXB:B:f\tRG:Z:one\tXC:B:i";
    let folder = Folder::with("in.sam", format!("{HEADER}{long}\n{empty}\n"));
    folder
        .run("thin in.sam --depth 1 --by RG -o out.bam")
        .bytes();
    folder.run("thin out.bam --depth 1 -o out.sam").bytes();
    assert!(records(&folder.text("out.sam")) == [&long, empty]);
}

#[test]
fn records_without_a_name_are_apart() {
    let sam = HEADER.to_owned() + &"*\t0\ta\t1\t0\t5M\t*\t0\t0\t*\t*\n".repeat(9);
    assert_eq!(records(&pipe("thin --depth 2", sam).text()).len(), 2);
}
