//! Files that are no text tables, known by their first bytes.

const TO_CSV: &str = "export its table as CSV";
const BINARY_FILES: &[(&[u8], &str, &str)] = &[
    (
        b"PK\x03\x04",
        "an Excel workbook or another zip archive",
        "save the sheet as CSV, or unpack the archive",
    ),
    (
        b"\xd0\xcf\x11\xe0",
        "an Excel workbook (.xls)",
        "save the sheet as CSV",
    ),
    (
        b"BAM\x01",
        "a BAM file",
        "`thin` takes it; otherwise convert it to BED with `bedtools bamtobed -i FILE`",
    ),
    (
        b"CRAM\x03",
        "a CRAM file",
        "convert it to BED with `samtools view -b FILE | bedtools bamtobed`",
    ),
    (
        b"\xeb\xf2\x89\x87",
        "a bigBed file",
        "convert it to BED with `bigBedToBed`",
    ),
    (b"PAR1\x15", "a Parquet file", TO_CSV),
    (b"PAR1\0", "a Parquet file", TO_CSV),
    (b"ARROW1\0", "an Arrow file", TO_CSV),
    (b"SQLite format 3", "an SQLite database", TO_CSV),
    (b"%PDF-", "a PDF document", TO_CSV),
    (b"\x89PNG", "a PNG picture", "give a text table such as CSV"),
    (
        b"\x28\xb5\x2f\xfd",
        "compressed with zstd",
        "pipe it in with `zstd -dc FILE`",
    ),
    (
        b"\xfd7zXZ",
        "compressed with xz",
        "pipe it in with `xz -dc FILE`",
    ),
    (
        b"BZh91AY",
        "compressed with bzip2",
        "pipe it in with `bzip2 -dc FILE`",
    ),
    (
        b"\xff\xfe\0\0",
        "UTF-32 text",
        "convert it with `iconv -f UTF-32 -t UTF-8`",
    ),
    (
        b"\0\0\xfe\xff",
        "UTF-32 text",
        "convert it with `iconv -f UTF-32 -t UTF-8`",
    ),
];

/// What a file that starts with these bytes is and how to convert it, if it is no text table.
pub fn foreign_file(start: &[u8]) -> Option<String> {
    let (_, what, way_out) = BINARY_FILES
        .iter()
        .find(|(magic, ..)| start.starts_with(magic))?;
    Some(format!(
        "is {what}, which wedgecolor does not read as a table; {way_out}"
    ))
}
