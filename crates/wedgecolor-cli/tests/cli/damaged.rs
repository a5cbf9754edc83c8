//! Arbitrary bytes and damaged files: a result or a refusal, and never a changed row.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::harness::{Outcome, gzip, pipe, utf16};

const SAMPLES: &[&str] = &[
    "Jobs\nname,start,end\n\"a,\nb\",1,5.5\nc,2e0,\n\nd,3,4\n",
    "sep=;\r\nvon;from;to\r\na;29/03/2026 9:30;03/04/2026\r\nb;1 Apr 2026;inf\r\n",
    "1,5\t2,25\n-3\t1.250,5\n",
    "track name=a\nchr1\t1\t5\ta\nchr2 2 6\n",
    "##gff-version 3\nc\tu\te\t1\t5\t.\t+\t.\tID=a\nc\tu\te\t5\t9\t.\t+\t.\tID=b;\n##FASTA\n>c\nAC\n",
    "c\tu\te\t1\t5\t.\t+\t.\tid \"a\"; # b\nc\tu\te\t5\t9\t.\t-\t.\tid \"b\"\n",
    "{\"start\":1,\"end\":5,\"a\":[{}]}\n{\"start\": \"2\", \"end\": null}\n",
];

/// A sample with a few bytes inserted, replaced or removed, and perhaps cut short.
fn damaged() -> impl Strategy<Value = Vec<u8>> {
    let byte = prop_oneof![3 => select(&b",;\t\"\n\r #{}:-/e09"[..]), 1 => any::<u8>()];
    let edits = prop::collection::vec((any::<Index>(), 0..3usize, prop::option::of(byte)), 0..4);
    (
        select(SAMPLES),
        edits,
        prop::option::weighted(0.2, any::<Index>()),
    )
        .prop_map(|(sample, edits, cut)| {
            let mut bytes = sample.as_bytes().to_vec();
            for (place, removed, inserted) in edits {
                let at = place.index(bytes.len());
                bytes.splice(at..bytes.len().min(at + removed), inserted);
            }
            bytes.truncate(cut.map_or(usize::MAX, |cut| cut.index(bytes.len())));
            bytes
        })
}

fn lines(text: &[u8]) -> Vec<&[u8]> {
    text.split(|byte| b"\r\n".contains(byte))
        .filter(|line| !line.is_empty())
        .collect()
}

/// Whether `new` is `old` with one piece put in. The dot that stands for no attributes may go.
fn extends(new: &[u8], old: &[u8]) -> bool {
    let kept = new.iter().zip(old).take_while(|(a, b)| a == b).count();
    let rest = &old[kept..];
    new.len() >= old.len() && (new.ends_with(rest) || rest.trim_ascii_start().starts_with(b"."))
}

fn assert_no_crash(outcome: &Outcome) {
    let explained =
        outcome.status == Some(2) && outcome.stderr.starts_with("wedgecolor: standard input");
    assert!(outcome.status == Some(0) || explained, "{outcome:?}");
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn arbitrary_bytes_never_crash(bytes in prop::collection::vec(any::<u8>(), 0..60), wrap in 0..4, online: bool) {
        let input = match wrap {
            0 => [utf16("start,end\n"), bytes].concat(),
            1 => [&gzip("1,2\n")[..12], &bytes].concat(),
            2 => [b"start;end\n", &bytes[..]].concat(),
            _ => bytes,
        };
        assert_no_crash(&pipe(if online { "color --model online" } else { "color --skip-invalid" }, input));
    }

    #[test]
    fn every_row_of_a_damaged_file_comes_back(input in damaged(), online: bool, skip: bool) {
        let skip = if skip { "--skip-invalid" } else { "" };
        let outcome = pipe(&format!("color --model {} {skip}", if online { "online" } else { "quasi-online" }), &input);
        assert_no_crash(&outcome);
        if outcome.status == Some(0) {
            let (old, new) = (lines(&input), lines(&outcome.stdout));
            let all_kept = old.len() == new.len() && new.iter().zip(old).all(|(new, old)| extends(new, old));
            prop_assert!(all_kept, "{} became {}", input.escape_ascii(), outcome.stdout.escape_ascii());
        }
    }
}
