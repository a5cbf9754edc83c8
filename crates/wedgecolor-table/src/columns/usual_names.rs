//! What columns are usually called.

use super::match_names::{DURATION, Miss, unique};
use crate::values::Unit;

const STARTS: &str = "start starts starting started begin begins beginning from since";
const ENDS: &str = "end ends ending ended finish finishing finished stop stopped to until";
/// Words that may stand beside one of the above without making it another column.
const FILLERS: &str = "time date datetime timestamp ts t at on pos position chrom day year utc s ms us ns sec seconds";
const DURATIONS: &str = "duration dur length len elapsed elapsedtime runtime runningtime walltime";
const CHROMOSOMES: &str =
    "chrom chr chromosome chromosomename seqnames seqname seqid contig genoname";

fn has(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// The column of a coordinate, which may be the only one (`alone`).
pub fn coordinate(names: &[String], role: &str, alone: bool) -> Result<usize, Miss> {
    let (own, second_best) = match role {
        "start" => (STARTS, "left"),
        "end" => (ENDS, "right"),
        "top" => ("top", "height"),
        "x" if alone => ("x", "time date timestamp t pos position"),
        _ => (role, ""),
    };
    // Names are also run together, as in `starttime` and `tend`, but `stop` is no `top`.
    let is_own = |name: &str| {
        let words = words(name);
        let joined = words.concat();
        let is_joined = |word: &str| {
            let filler = joined
                .strip_prefix(word)
                .or_else(|| joined.strip_suffix(word));
            filler.is_some_and(|filler| {
                filler.is_empty() || has(FILLERS, filler) && filler != "s" && word.len() > 2
            })
        };
        own.split(' ').any(is_joined)
            || matches!(&words[..], [a, b] if has(own, a) && has(FILLERS, b) || has(FILLERS, a) && has(own, b))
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

/// Whether two names of one coordinate are those of its date and its time, in this order.
pub fn are_date_and_time(first: &str, second: &str) -> bool {
    let [first, second] = [first, second].map(|name| words(name).concat());
    let says_date = |name: &str| name.contains("date") || name.contains("day");
    let says_time = |name: &str| name.contains("time");
    (says_date(&first) || says_time(&second)) && !says_time(&first) && !says_date(&second)
}

/// The column of a duration.
pub fn duration(names: &[String]) -> Result<usize, Miss> {
    unique(names, DURATION, &[&is_plain_duration, &is_duration])
}

/// As in `Run Time`, `duration_seconds` or Slurm's `ElapsedRaw`.
fn is_plain_duration(name: &str) -> bool {
    let mut words = words(name);
    words.retain(|word| Unit::from_word(word).is_none() && !has("in raw total", word));
    has(DURATIONS, &words.concat())
}

/// Also as in `job_duration` or `Hours`.
pub fn is_duration(name: &str) -> bool {
    is_plain_duration(name)
        || match &words(name)[..] {
            [word] => has("seconds minutes hours days", word),
            words => {
                words.len() <= 3
                    && words
                        .iter()
                        .any(|word| has("duration elapsed runtime", word))
            }
        }
}

/// The unit that a name gives, as `Duration (min)` and `start_ms` do.
pub fn unit(name: &str) -> Option<Unit> {
    let words = all_words(name);
    // A column that is called `d` or `m` is not in days or minutes for that.
    let is_word = |word: &&String| words.len() > 1 || word.len() > 3;
    words
        .iter()
        .filter(is_word)
        .find_map(|word| Unit::from_word(word))
}

/// The column of chromosomes.
pub fn chromosome(names: &[String]) -> Option<usize> {
    let joined: Vec<String> = names.iter().map(|name| all_words(name).concat()).collect();
    let plain = CHROMOSOMES
        .split(' ')
        .find_map(|known| joined.iter().position(|name| name == known));
    // As in `hg38.knownGene.chrom` and `Chromosome/scaffold name`, but not `chrom_size`.
    let is_longer = |name: &String| match &all_words(name)[..] {
        [first, .., last] => has(
            "chrom chr chromosome",
            if last == "name" { first } else { last },
        ),
        _ => false,
    };
    plain.or_else(|| names.iter().position(is_longer))
}

/// Whether a column's name says that it holds days.
pub fn is_day(name: &str) -> bool {
    matches!(&words(name)[..], [word] | [_, word] if has("date day weekday", word))
}

/// The words of a name without a unit in brackets: `startTime (s)` has two.
fn words(name: &str) -> Vec<String> {
    all_words(name.split(['(', '[', '\u{ff08}']).next().unwrap_or(name))
}

/// The words of a name, in lower case.
fn all_words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_lower = false;
    for letter in name.chars().take(200) {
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
