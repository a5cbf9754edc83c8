//! Real files as intervals on one line. This reads only what the benchmark needs.

use std::collections::BTreeMap;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result};
use flate2::read::MultiGzDecoder;
use jiff::civil::Date;

/// Chromosomes are laid out this far apart, so that they never meet.
const CHROMOSOME_ROOM: i64 = 1 << 28;

/// The names of start and end columns in CSV files.
const CSV_COLUMNS: [[&str; 2]; 3] = [
    ["start", "end"],
    ["starting_time", "finish_time"],
    ["created", "eol"],
];

pub struct File {
    pub name: String,
    pub rows: Vec<[i64; 2]>,
}

/// Every BED, GTF and CSV file in a folder, by name.
pub fn read_folder(folder: &Path) -> Result<Vec<File>> {
    let mut files = Vec::new();
    for entry in folder
        .read_dir()
        .with_context(|| format!("cannot list {}", folder.display()))?
    {
        let path = entry?.path();
        let name = path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned();
        let rows = match name.trim_end_matches(".gz").rsplit('.').next() {
            Some("bed") => genomic(&text(&path)?, [1, 2], 0),
            Some("gtf") => genomic(&text(&path)?, [3, 4], 1),
            Some("csv") => csv(&text(&path)?),
            _ => continue,
        };
        files.push(File {
            rows: rows.with_context(|| format!("cannot read {name}"))?,
            name,
        });
    }
    files.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(files)
}

fn text(path: &Path) -> Result<String> {
    let bytes = std::fs::read(path)?;
    if path.extension().is_none_or(|extension| extension != "gz") {
        return Ok(String::from_utf8(bytes)?);
    }
    let mut text = String::new();
    MultiGzDecoder::new(&bytes[..]).read_to_string(&mut text)?;
    Ok(text)
}

fn genomic(text: &str, [start, end]: [usize; 2], unit: i64) -> Option<Vec<[i64; 2]>> {
    let mut offsets = BTreeMap::new();
    let parse = |line| {
        let cells: Vec<&str> = str::split(line, '\t').collect();
        let next = offsets.len() as i64 * CHROMOSOME_ROOM;
        let offset = *offsets.entry(cells[0]).or_insert(next);
        let at = |column: usize| Some(offset + cells.get(column)?.parse::<i64>().ok()?);
        Some([at(start)?, at(end)? + unit])
    };
    text.lines()
        .filter(|line| !line.starts_with('#'))
        .map(parse)
        .collect()
}

fn csv(text: &str) -> Option<Vec<[i64; 2]>> {
    let mut lines = text.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let header = lines.next()?;
    let find = |name| header.iter().position(|&column| column == name);
    let (start, end) = CSV_COLUMNS
        .iter()
        .find_map(|&[start, end]| find(start).zip(find(end)))?;
    let rows = lines.map(|cells| {
        Some((
            value(cells.get(start)?)?,
            cells.get(end).and_then(|cell| value(cell)),
        ))
    });
    let rows: Vec<(i64, Option<i64>)> = rows.collect::<Option<_>>()?;
    let forever = rows
        .iter()
        .map(|&(start, end)| end.unwrap_or(start))
        .max()?
        + 1;
    Some(
        rows.into_iter()
            .map(|(start, end)| [start, end.unwrap_or(forever)])
            .collect(),
    )
}

/// A number in thousandths, or a date in days.
fn value(cell: &str) -> Option<i64> {
    let number = cell
        .parse::<f64>()
        .ok()
        .map(|number| (number * 1e3).round() as i64);
    number.or_else(|| Some((cell.parse::<Date>().ok()? - Date::ZERO).get_days().into()))
}
