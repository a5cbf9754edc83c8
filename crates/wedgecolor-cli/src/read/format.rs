//! The file formats, and how to tell them apart.

use std::path::Path;

use super::Cells;

/// A file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Csv,
    Tsv,
    Bed,
    Gtf,
    #[value(alias = "gff")]
    Gff3,
    #[value(alias = "ndjson")]
    Jsonl,
}

impl Format {
    /// The format that a file's name promises. `.gff` and `.txt` promise none.
    pub fn from_path(path: &Path) -> Option<Format> {
        let name = path.file_name()?.to_string_lossy().to_lowercase();
        let name = name.trim_end_matches(".gz").trim_end_matches(".bgz");
        Some(match name.rsplit_once('.')?.1 {
            "csv" => Format::Csv,
            "tsv" | "tab" => Format::Tsv,
            "bed" | "bedgraph" | "narrowpeak" | "broadpeak" => Format::Bed,
            "gtf" => Format::Gtf,
            "gff3" => Format::Gff3,
            "jsonl" | "ndjson" => Format::Jsonl,
            _ => return None,
        })
    }

    /// The format that a line above the data gives away.
    pub fn from_directive(line: &[u8]) -> Option<Format> {
        let is_track = line.starts_with(b"track ") && line.contains(&b'=');
        let is_browser = [
            &b"browser position "[..],
            b"browser hide ",
            b"browser pack ",
            b"browser full ",
            b"browser dense ",
        ]
        .iter()
        .any(|start| line.starts_with(start));
        if is_track || is_browser || line.starts_with(b"#chrom\t") {
            return Some(Format::Bed);
        }
        let version = line.strip_prefix(b"##gff-version")?.trim_ascii_start();
        Some(if version.starts_with(b"3") {
            Format::Gff3
        } else {
            Format::Gtf
        })
    }

    /// The format of a file whose first line, comments aside, is this. Unless `expect_bed`, a
    /// name and two whole numbers are not enough for BED.
    pub fn from_content(line: &[u8], expect_bed: bool) -> Format {
        if line.trim_ascii_start().starts_with(b"{") {
            return Format::Jsonl;
        }
        let mut cells = Cells::default();
        cells.split_bed(line);
        let cell = |index| cells.raw(line, index).unwrap_or_default();
        let is_whole =
            |index| !cell(index).is_empty() && cell(index).iter().all(u8::is_ascii_digit);
        let is_strand = |index| matches!(cell(index), b"+" | b"-" | b"." | b"?");
        if !cells.spaced
            && cells.len() >= 8
            && !is_whole(2)
            && is_whole(3)
            && is_whole(4)
            && is_strand(6)
        {
            let first_mark = cell(8).iter().find(|byte| b"= ".contains(byte));
            return if first_mark == Some(&b' ') {
                Format::Gtf
            } else {
                Format::Gff3
            };
        }
        let is_arm = matches!(cell(0), [b'1'..=b'9', b'L' | b'R']);
        let named = (is_arm || cell(0).first().is_some_and(u8::is_ascii_alphabetic))
            && !cell(0).iter().any(|byte| b",;".contains(byte));
        let is_position = |index| {
            str::from_utf8(cell(index)).is_ok_and(|text| {
                text.parse::<f64>()
                    .is_ok_and(|number| number.fract() == 0.0)
            })
        };
        let like_bed = cell(0).starts_with(b"chr") && named || is_strand(5) || expect_bed && named;
        if like_bed && is_position(1) && is_position(2) {
            Format::Bed
        } else {
            Format::Csv
        }
    }

    /// Whether a line of TSV reads as well as BED: a chromosome's number and two positions.
    pub fn is_numbered_bed(line: &[u8]) -> bool {
        let mut numbers = line
            .split(|&byte| byte == b'\t')
            .map(|cell| str::from_utf8(cell).ok()?.trim().parse::<u64>().ok());
        matches!(
            std::array::from_fn(|_| numbers.next().flatten()),
            [Some(1..100), Some(start @ 100..), Some(end)] if start <= end
        )
    }

    /// Whether this is CSV or TSV, whose cells may be quoted.
    pub fn is_delimited(self) -> bool {
        matches!(self, Format::Csv | Format::Tsv)
    }

    /// Whether this is GTF or GFF3, whose last column holds attributes.
    pub fn is_annotation(self) -> bool {
        matches!(self, Format::Gtf | Format::Gff3)
    }

    /// The names that the format's specification gives to its columns.
    pub fn standard_names(self) -> Vec<String> {
        let names = match self {
            Format::Bed => {
                "chrom start end name score strand thickStart thickEnd itemRgb blockCount blockSizes blockStarts"
            }
            Format::Gtf => "seqname source feature start end score strand frame attributes",
            Format::Gff3 => "seqid source type start end score strand phase attributes",
            _ => "",
        };
        names.split_whitespace().map(String::from).collect()
    }

    /// Whether a line is blank, a comment or a directive, going by how it starts.
    #[inline]
    pub fn is_remark(self, line: &[u8]) -> bool {
        let is_directive = |word: &[u8]| {
            line.strip_prefix(word).is_some_and(|rest| {
                rest.first().is_none_or(u8::is_ascii_whitespace)
                    && !rest
                        .trim_ascii_start()
                        .first()
                        .is_some_and(u8::is_ascii_digit)
            })
        };
        match line.trim_ascii_start() {
            [] | [b'#', ..] => true,
            [b't' | b'b', ..] => {
                self == Format::Bed && (is_directive(b"track") || is_directive(b"browser"))
            }
            [b'/', b'/', ..] => self == Format::Jsonl,
            _ => false,
        }
    }

    /// Where the sequences at the end of an annotation file begin, in text that starts a line.
    pub fn tail_in(self, text: &[u8]) -> Option<usize> {
        if !self.is_annotation() {
            return None;
        }
        memchr::memchr2_iter(b'#', b'>', text).find(|&at| {
            (at == 0 || matches!(text[at - 1], b'\n' | b'\r'))
                && (text[at] == b'>' || text[at..].starts_with(b"##FASTA"))
        })
    }
}
