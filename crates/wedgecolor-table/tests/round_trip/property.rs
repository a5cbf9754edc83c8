//! Nothing panics, and an output without its new column is the input.
//!
//! A case is a line of settings, such as `duration=len overnight`, and then a file.

use std::fs;
use std::io::Write;
use std::path::Path;

use flate2::Compression;
use flate2::write::GzEncoder;
use wedgecolor::{Color, Family, Rows};
use wedgecolor_table::{
    Arrival, Format, Labeler, Labels, Mark, Needs, Output, Result, Run, Settings, Spelling, Table,
    Unit,
};

/// The new column and its one label, which no input under test contains.
const NAME: &str = "zzlabel";
const LABEL: Color = 3_141_592_653;

struct Constant;

impl Labeler for Constant {
    fn label(&mut self, _: &Arrival) -> Result<Color> {
        Ok(LABEL)
    }
}

/// Checks one case, with its files in `folder`, and tells whether the file was read.
pub fn check(case: &[u8], folder: &Path) -> bool {
    let (words, text) = case.split_at(
        case.iter()
            .position(|&byte| byte == b'\n')
            .map_or(0, |at| at + 1),
    );
    let words = String::from_utf8_lossy(words);
    let [input, output, log] = ["input", "output", "log"].map(|name| folder.join(name));
    let Some((settings, needs)) = parse_settings(&words, &input) else {
        return false;
    };
    fs::write(
        &input,
        if words.contains("gzip") {
            gzip(text)
        } else {
            text.into()
        },
    )
    .unwrap();
    // What is packed or in UTF-16 only has to be survived.
    let is_plain = !matches!(text, [0x1f | 0xfe | 0xff | 0, ..] | [_, 0, ..]);
    let is_comparable = is_plain && count(text, NAME) + count(text, &LABEL.to_string()) == 0;
    let compare = |path: &Path, rows: usize| {
        if is_comparable {
            assert_extends(&fs::read(path).unwrap(), text, rows);
        }
    };

    let run = Run {
        settings: &settings,
        needs: Needs {
            online: true,
            order: None,
            ..needs
        },
        output: Some(&log),
        resume: None,
    };
    if let Ok((_, intake)) = run.label(|| Constant) {
        compare(&log, intake.rows);
        drop(
            Run {
                resume: Some(&log),
                ..run
            }
            .label(|| Constant),
        );
    }

    let Ok(table) = Table::load(&settings, &needs) else {
        return false;
    };
    show_values(&table);
    let mut file = Output::direct(Some(&output)).unwrap();
    if table
        .write_labels(&mut file, &vec![LABEL; table.count()], None)
        .is_ok()
    {
        file.finish().unwrap();
        compare(&output, table.count());
        let settings = Settings {
            file: Some(output),
            ..settings.clone()
        };
        drop(Table::load(
            &settings,
            &Needs {
                labels: Labels::Read,
                color_column: Some(NAME),
                ..needs
            },
        ));
    }
    true
}

/// The settings that the words give, unless the command would refuse them.
fn parse_settings<'a>(words: &'a str, input: &Path) -> Option<(Settings, Needs<'a>)> {
    let mut settings = Settings {
        file: Some(input.into()),
        ..Settings::default()
    };
    let mut needs = Needs::new(Family::Intervals, Labels::Add(NAME));
    let (mut mark, mut dates) = (None, None);
    for word in words.split_whitespace() {
        let (key, value) = word.split_once('=').unwrap_or((word, ""));
        let list = || value.split(',').map(String::from).collect();
        match key {
            "format" => {
                settings.format = Format::ALL
                    .iter()
                    .copied()
                    .find(|format| format.names()[0] == value)
            }
            "columns" => settings.columns = list(),
            "by" => settings.by = list(),
            "missing" => settings.missing = list(),
            "duration" => settings.duration = Some(value.into()),
            "unit" => settings.duration_unit = Unit::from_word(value),
            "ends" => settings.ends = value.parse().ok(),
            "overnight" => settings.overnight = true,
            "skip" => settings.skip_invalid = true,
            "comma" => mark = Some(Mark::Comma),
            "dates" => dates = Some(value),
            "order" => needs.order = Some(value),
            "shape" => needs.family = Family::from_shape(value, words.contains("points")).ok()?,
            _ => {}
        }
    }
    settings.spelling = Spelling::new(mark, dates).ok()?;
    let open = settings.open_roles(needs.family.columns()).len();
    let is_about_ends =
        settings.duration.is_some() || settings.duration_unit.is_some() || settings.overnight;
    let fits =
        [0, open].contains(&settings.columns.len()) && (needs.family.has_ends() || !is_about_ends);
    fits.then_some((settings, needs))
}

/// Writes each value and cell as a message or a picture would.
fn show_values(table: &Table) {
    let texts = table.row_texts();
    for row in 0..table.count().min(4) {
        texts.fields(row);
        for column in 0..table.family().columns().len() {
            let axis = table.axis(column);
            let value = axis.value(table.coordinate(row, column));
            assert!(!value.is_finite() || !axis.kind.format(&value.into()).is_empty());
        }
    }
}

/// Asserts that `new` is `old` with a label in each of so many rows.
fn assert_extends(new: &[u8], old: &[u8], rows: usize) {
    let context = || format!("{} became {}", old.escape_ascii(), new.escape_ascii());
    assert_eq!(count(new, &LABEL.to_string()), rows, "{}", context());
    let is_break = |byte: &u8| b"\r\n".contains(byte);
    // A last line gains the line break that it lacks.
    let added = match old.last() {
        Some(last) if !is_break(last) => new.iter().rev().take_while(|byte| is_break(byte)).count(),
        _ => 0,
    };
    let new = &new[..new.len() - added];
    assert!(
        new.iter()
            .filter(|byte| is_break(byte))
            .eq(old.iter().filter(|byte| is_break(byte))),
        "{}",
        context()
    );
    for (new, old) in new.split(is_break).zip(old.split(is_break)) {
        assert!(is_extension(new, old), "{}", context());
    }
}

/// Whether a line gained nothing but the new column and its punctuation, in one place.
fn is_extension(new: &[u8], old: &[u8]) -> bool {
    let before = new.iter().zip(old).take_while(|(a, b)| a == b).count();
    let (new, old) = (&new[before..], &old[before..]);
    let after = new
        .iter()
        .rev()
        .zip(old.iter().rev())
        .take_while(|(a, b)| a == b)
        .count();
    let (gained, lost) = (&new[..new.len() - after], &old[..old.len() - after]);
    let gained = String::from_utf8_lossy(gained);
    // The dot that stands for no attributes gives way to the first.
    let is_dot = matches!(lost.trim_ascii(), b"." | b"") && gained.contains(NAME);
    let is_ours = |letter: char| ",;|\t .\":=".contains(letter);
    let rest = gained
        .replace(NAME, "")
        .replace(&LABEL.to_string(), "")
        .replace("null", "");
    (lost.is_empty() || is_dot) && rest.chars().all(is_ours)
}

fn count(text: &[u8], piece: &str) -> usize {
    text.windows(piece.len())
        .filter(|window| *window == piece.as_bytes())
        .count()
}

fn gzip(text: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::none());
    encoder.write_all(text).unwrap();
    encoder.finish().unwrap()
}
