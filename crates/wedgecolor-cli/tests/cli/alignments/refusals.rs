//! Damaged files, and options that do not fit.

use std::io::Read;

use fastrand::Rng;
use flate2::read::MultiGzDecoder;

use super::{HEADER, both_forms, random_sam};
use crate::harness::{Folder, pipe};

#[test]
fn a_cut_or_changed_bam_leaves_the_old_output() {
    let (bam, _) = both_forms(2000);
    let folder = Folder::with("out.bam", "old");
    let cuts = (0..bam.len())
        .step_by(bam.len() / 23)
        .chain([1, 20, bam.len() - 28, bam.len() - 1]);
    for at in cuts {
        let mut changed = bam.clone();
        changed[at] ^= 0x55;
        for damaged in [&bam[..at], &changed] {
            folder.write("in.bam", damaged);
            folder
                .run("thin in.bam --depth 3 -o out.bam")
                .ends_with(2, &["in.bam", "BAM"]);
            folder
                .pipe("thin --depth 3 -o out.bam", damaged)
                .ends_with(2, &["standard input"]);
            assert_eq!(folder.text("out.bam"), "old");
        }
    }
    assert_eq!(folder.path("").read_dir().unwrap().count(), 2);
}

/// Below the checksums, a change need not be noticed.
#[test]
fn no_bytes_make_it_panic() {
    let (bam, sam) = both_forms(4);
    let mut unpacked = Vec::new();
    MultiGzDecoder::new(&bam[..])
        .read_to_end(&mut unpacked)
        .unwrap();
    let (folder, mut rng, mut refused) = (Folder::new(), Rng::with_seed(5), 0);
    for round in 0..300 {
        let (mut bytes, output) =
            [(unpacked.clone(), "sam"), (sam.clone().into(), "bam")][round % 2].clone();
        for _ in 0..3 {
            let at = rng.usize(4..bytes.len());
            bytes[at] = rng.choice([0, 1, 9, 10, b'9', b'B', 127, 255]).unwrap();
        }
        let outcome = folder.pipe(&format!("thin --depth 9 --by RG -o out.{output}"), bytes);
        assert!(matches!(outcome.status, Some(0 | 2)), "{outcome:?}");
        refused += usize::from(outcome.status == Some(2));
    }
    assert!(refused > 100);
}

#[test]
fn a_bad_line_of_sam_is_named() {
    for (line, word) in [
        ("r\t0\ta\t1\t0\t4M\t*\t0\n", "11 fields"),
        ("r\t0\ta\t1\t0\t4M\t*\t0\t0\tACGT\tFF", "SEQ and QUAL"),
        (
            "r\t0\ta\t1\t0\t4M\t*\t0\t0\tACGT\tFFFF\tRG:Z:o",
            "line break",
        ),
        (
            "r\t0\ta\t1\t0\t4M\t*\t0\t0\tACGT\tFFFF\tRG\n",
            "TAG:TYPE:VALUE",
        ),
        ("r\t0\ta\t1\t0\t5M\t*\t0\t0\tACGT\t*\n", "CIGAR and SEQ"),
        ("r\t0\ta\t1\t0\t4Q\t*\t0\t0\t*\t*\n", "CIGAR"),
        ("r\tx\ta\t1\t0\t4M\t*\t0\t0\t*\t*\n", "FLAG"),
        ("r\t0\ta\t-1\t0\t4M\t*\t0\t0\t*\t*\n", "POS"),
        ("r\t0\ta\t4294967295\t0\t4M\t*\t0\t0\t*\t*\n", "2^32"),
        ("r\t0\tc\t1\t0\t4M\t*\t0\t0\t*\t*\n", "reference"),
    ] {
        pipe("thin --depth 1", format!("{HEADER}{line}")).ends_with(2, &["line 6", word]);
    }
}

#[test]
fn what_does_not_fit_alignments_is_refused_with_a_way_out() {
    let sam = random_sam(9, 6);
    for (flags, word) in [
        ("--pick fewest", "bedtools bamtobed"),
        ("--prefer score", "mapq"),
        ("--together RG", "leave out --together"),
        ("--by sample", "strand or a tag"),
        ("--ends closed", "--ends is for tables"),
        ("-o out.cram", "samtools view -C"),
        ("-o out.bed", "bedtools bamtobed"),
    ] {
        pipe(&format!("thin --depth 1 {flags}"), &sam).ends_with(2, &[word]);
    }
    pipe("thin --depth 1", b"CRAM\x03\x01rest").ends_with(2, &["CRAM", "samtools view -u"]);
    pipe("thin --depth 1 -o out.bam", &sam[HEADER.len()..]).ends_with(2, &["samtools view -h"]);
    pipe("thin --depth 1 -q --by HP", &sam).ends_with(0, &["warning", "tag HP"]);
    pipe("lanes", &sam).ends_with(2, &["`thin` takes it"]);
}
