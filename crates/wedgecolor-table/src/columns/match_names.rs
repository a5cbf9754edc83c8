//! Finding columns by their usual names, or by what the user typed.

use crate::message::{Advice, Message, quoted};

const STARTS: &str = "start starts starting started begin begins beginning from since";
const ENDS: &str = "end ends ending ended finish finishing finished stop stopped to until";
/// Words that may stand beside one of the above without making it another column.
const FILLERS: &str = "time date datetime timestamp ts t at on pos position chrom day year utc s ms us ns sec seconds";

/// Why the coordinate columns were not found.
#[derive(Debug)]
pub enum Miss {
    /// No column goes by this name.
    Absent(String),
    /// These columns all go by this name.
    Ambiguous(String, Vec<usize>),
}

impl Miss {
    /// The problem and the way out, given all the columns and the coordinates' names.
    pub fn describe(&self, names: &[String], coordinates: &'static [&'static str]) -> Message {
        let problem = match self {
            Miss::Absent(wanted) => format!("there is no column {}", quoted(wanted)),
            Miss::Ambiguous(wanted, found) => {
                let found: Vec<_> = found
                    .iter()
                    .take(5)
                    .map(|&index| quoted(&names[index]))
                    .collect();
                format!("{} could each be {wanted}", found.join(" and "))
            }
        };
        Message::advising(
            format!("{problem}. {}", list(names)),
            Advice::ChooseColumns(coordinates),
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

/// The coordinate columns: those in `chosen` if there are any, else those with the usual names.
pub fn coordinates(
    names: &[String],
    roles: &[&str],
    chosen: &[String],
) -> Result<Vec<usize>, Miss> {
    if !chosen.is_empty() {
        return chosen
            .iter()
            .map(|wanted| number(wanted).map_or_else(|| named(names, wanted), Ok))
            .collect();
    }
    let found: Vec<_> = roles
        .iter()
        .map(|role| usual(names, role, roles.len() == 1))
        .collect();
    match &found[..] {
        [Ok(start), Ok(end), ..] if start == end => Err(Miss::Absent(roles[1].into())),
        // A line that lacks one coordinate is no header, however many candidates another has.
        _ => match found
            .iter()
            .position(|result| matches!(result, Err(Miss::Absent(_))))
        {
            Some(absent) => Err(Miss::Absent(roles[absent].into())),
            None => found.into_iter().collect(),
        },
    }
}

fn usual(names: &[String], role: &str, alone: bool) -> Result<usize, Miss> {
    let (own, second_best) = match role {
        "start" => (STARTS, "left"),
        "end" => (ENDS, "right"),
        "top" => ("top", "height"),
        "x" if alone => ("x", "time date timestamp t pos position"),
        _ => (role, ""),
    };
    let has = |list: &str, word: &str| list.split(' ').any(|known| known == word);
    // Names are also run together, as in `starttime` and `tend`, but `stop` is no `top`.
    let is_own = |name: &str| {
        let joined = words(name).concat();
        own.split(' ').any(|word| {
            let filler = joined
                .strip_prefix(word)
                .or_else(|| joined.strip_suffix(word));
            filler.is_some_and(|filler| {
                filler.is_empty() || has(FILLERS, filler) && filler != "s" && word.len() > 2
            })
        }) || matches!(&words(name)[..], [a, b] if has(own, a) && has(FILLERS, b) || has(FILLERS, a) && has(own, b))
    };
    let is_second_best = |name: &str| match &words(name)[..] {
        [word] => has(second_best, word),
        // As in `shift_start`, but not `assigned_to` or a whole sentence.
        words => {
            words.len() <= 3
                && words
                    .iter()
                    .any(|word| has(own, word) && !has("from to since until x y z", word))
        }
    };
    unique(names, role, &[&is_own, &is_second_best])
}

/// The one column that passes the first test that any column passes.
fn unique(names: &[String], wanted: &str, tests: &[&dyn Fn(&str) -> bool]) -> Result<usize, Miss> {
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

/// The words of a name in lower case, without a unit in brackets: `startTime (s)` has two.
fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_lower = false;
    for letter in name
        .chars()
        .take(200)
        .take_while(|letter| !"([\u{ff08}".contains(*letter))
    {
        if !letter.is_alphanumeric() || after_lower && letter.is_uppercase() {
            spaced.push(' ');
        }
        spaced.extend(
            letter
                .to_lowercase()
                .filter(|letter| letter.is_alphanumeric()),
        );
        after_lower = letter.is_lowercase();
    }
    spaced.split_whitespace().map(String::from).collect()
}
