//! Finding a column by what the user typed.

use crate::message::{Advice, Message, Setting, quoted};

/// Why a column was not found.
#[derive(Debug)]
pub enum Miss {
    /// No column goes by this name.
    Absent(String),
    /// These columns all go by this name.
    Ambiguous(String, Vec<usize>),
}

/// What a miss calls the column that stands in for the end.
pub const DURATION: &str = "the duration";

impl Miss {
    /// The problem and the way out, given all the columns and the coordinates' names.
    pub fn describe(&self, names: &[String], coordinates: &'static [&'static str]) -> Message {
        let (problem, advice) = match self {
            Miss::Absent(wanted) => (format!("there is no column {}", quoted(wanted)), None),
            Miss::Ambiguous(wanted, found) => {
                let found: Vec<_> = found
                    .iter()
                    .take(5)
                    .map(|&index| quoted(&names[index]))
                    .collect();
                let problem = format!("{} could each be {wanted}", found.join(" and "));
                (
                    problem,
                    (wanted == DURATION).then_some(Advice::ChooseColumn(Setting::Duration)),
                )
            }
        };
        Message::advising(
            format!("{problem}. {}", list(names)),
            advice.unwrap_or(Advice::ChooseColumns(coordinates)),
        )
    }
}

/// A sentence that lists the columns.
pub fn list(names: &[String]) -> String {
    let shown: Vec<_> = names.iter().take(40).map(quoted).collect();
    format!(
        "The columns are {}{}",
        shown.join(", "),
        if names.len() > 40 { ", ..." } else { "" }
    )
}

/// The index of a column that the user gave by its number.
pub fn number(wanted: &str) -> Option<usize> {
    wanted.trim().parse::<usize>().ok()?.checked_sub(1)
}

/// The column that the user named: as typed, or else in any letter case and spacing.
pub fn named(names: &[String], wanted: &str) -> Result<usize, Miss> {
    let letters = |name: &str| name.to_lowercase().replace([' ', '_', '-'], "");
    let loose = letters(wanted);
    unique(
        names,
        wanted,
        &[&|name| name == wanted.trim(), &|name| {
            letters(name) == loose
        }],
    )
}

/// The column that the user gave by number or by name.
pub fn chosen(names: &[String], wanted: &str) -> Result<usize, Miss> {
    number(wanted).map_or_else(|| named(names, wanted), Ok)
}

/// The date and the time of `A+B`, unless that is the name of one column.
pub fn halves<'a>(names: &[String], wanted: &'a str) -> Option<(&'a str, &'a str)> {
    if !matches!(chosen(names, wanted), Err(Miss::Absent(_))) {
        return None;
    }
    let cuts = || {
        wanted
            .match_indices('+')
            .map(|(at, _)| (&wanted[..at], &wanted[at + 1..]))
    };
    // The halves may have a plus in their own names.
    let both_exist =
        |(day, time): &(&str, &str)| chosen(names, day).is_ok() && chosen(names, time).is_ok();
    cuts().find(both_exist).or_else(|| cuts().next())
}

/// The one column that passes the first test that any column passes.
pub fn unique(
    names: &[String],
    wanted: &str,
    tests: &[&dyn Fn(&str) -> bool],
) -> Result<usize, Miss> {
    for test in tests {
        let found: Vec<usize> = (0..names.len())
            .filter(|&index| test(&names[index]))
            .collect();
        match found[..] {
            [] => {}
            [index] => return Ok(index),
            _ => return Err(Miss::Ambiguous(wanted.into(), found)),
        }
    }
    Err(Miss::Absent(wanted.into()))
}
