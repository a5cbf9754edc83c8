//! The short cut against the parser, on regular text with every small change.

use std::io::Cursor;

use wedgecolor::Family;

use super::*;
use crate::bytes::Source;
use crate::columns::{Labels, Needs, Settings};
use crate::formats::Format;

/// All that a table takes from a chunk.
fn contents(parsed: Parsed) -> String {
    let names =
        |named: &Named| format!("{:?} {:?}", named.ids, Vec::from_iter(named.names.names()));
    let Parsed {
        rows,
        rows_without_length,
        width,
        least_width,
        ..
    } = parsed;
    format!(
        "{rows} {rows_without_length} {width} {least_width} {:?} {:?} {:?} {} {}",
        parsed.axes,
        parsed.conventions,
        parsed.skipped,
        names(&parsed.groups),
        names(&parsed.labels)
    )
}

/// Changes, adds and removes each byte below the header, and returns how often the short cut applied.
fn agreements(file: &str, settings: &Settings, needs: &Needs) -> usize {
    let reader = Box::new(Cursor::new(file.to_owned()));
    let mut source = Source::over("test".into(), reader, None, None).unwrap();
    let layout = Layout::read(&mut source, settings, needs, None).unwrap();
    let body = &file.as_bytes()[layout.head.body..];
    let by_rows =
        |text: &[u8], known: &_| Parsed::by_rows(text, 0..text.len(), &layout, known, false);
    let known = by_rows(body, &Conventions::new(settings, &layout))
        .unwrap()
        .conventions;
    assert!(parse(body, &layout, &known).is_some(), "{file}");

    let mut agreements = 0;
    for at in 0..body.len() {
        for new in b"09.,;-+:#\" \t\r\n\x0cTZx\xe9"
            .chunks(1)
            .chain([&b""[..], b"\r\n", b"track"])
        {
            for rest in [at, at + 1] {
                let text = [&body[..at], new, &body[rest..]].concat();
                if let Some(quick) = parse(&text, &layout, &known) {
                    let shown = text.escape_ascii();
                    let full = by_rows(&text, &known).unwrap_or_else(|_| panic!("{shown}"));
                    assert_eq!(contents(quick), contents(full), "{shown}");
                    agreements += 1;
                }
            }
        }
    }
    agreements
}

#[test]
fn gives_what_the_parser_gives_or_nothing() {
    use Family::*;
    let cases = [
        (
            Format::Bed,
            Intervals,
            "",
            "chr1\t5\t123456789\t0\n2\t7\t7\t1\nchrUn_long\t10\t90\t\n",
        ),
        (
            Format::Csv,
            Intervals,
            "g",
            "g,start,end,color\na,1,5,0\n,2,2,1\nb c,30,99999999999,\n",
        ),
        (
            Format::Csv,
            Intervals,
            "",
            "start;end;color\r\n1;5;0\r\n2;9;red\r\n",
        ),
        (
            Format::Tsv,
            Intervals,
            "",
            "start\tend\tcolor\n2024-02-29\t2024-03-01\t0\n2024-01-09\t2024-01-09\t1\n",
        ),
        (
            Format::Csv,
            Intervals,
            "",
            "color,start,end\n0,2026-03-29 01:30:00,2026-03-29T01:30:00.50\n",
        ),
        (
            Format::Csv,
            Intervals,
            "",
            "color,start,end\n0,2026-03-29T01:30:00Z,2026-03-29T03:30:00+02:00\n",
        ),
        (
            Format::Csv,
            Bottomless,
            "",
            "start,end,top,color\n1,5,2026-01-01,0\n2,3,2025-12-31,1\n",
        ),
        (
            Format::Csv,
            OctantPoints,
            "",
            "x,y,z,color\n1,5,3,0\n9,3,3,1\n",
        ),
        (Format::Csv, LinePoints, "", "x\n1\n20\n3\n"),
    ];
    for (format, family, by, file) in cases {
        let settings = Settings {
            format: Some(format),
            by: by.split_whitespace().map(String::from).collect(),
            ..Settings::default()
        };
        for labels in [Labels::Ignore, Labels::ReadIfPresent] {
            assert!(
                agreements(file, &settings, &Needs::new(family, labels)) > 10,
                "{file}"
            );
        }
    }
}
