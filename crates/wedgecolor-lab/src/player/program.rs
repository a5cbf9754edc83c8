//! The line protocol by which an outside program plays.

use std::process::Command;
use std::time::Duration;

use wedgecolor::{Family, Model};

use super::process::Process;
use super::{Answer, Player};
use crate::duel::Sheet;
use crate::{Error, Foul};

/// An outside program. It starts with the first row, so a duel that is refused never runs it.
pub(crate) struct Program {
    command: Command,
    family: Family,
    model: Model,
    patience: Duration,
    process: Option<Process>,
}

impl Program {
    pub(crate) fn new(command: Command, family: Family, model: Model, patience: Duration) -> Self {
        Self {
            command,
            family,
            model,
            patience,
            process: None,
        }
    }

    fn start(&mut self) -> Result<Process, Foul> {
        let mut process = Process::start(&mut self.command).map_err(Foul::NotStarted)?;
        process.exchange(self.family.columns().join(","), self.patience)?;
        Ok(process)
    }
}

impl Player for Program {
    fn answer(&mut self, sheet: &Sheet, row: usize) -> Result<Answer, Error> {
        let process = match self.process.take() {
            Some(process) => process,
            None => self
                .start()
                .map_err(|foul| Error::Opponent { row: None, foul })?,
        };
        let [first, second] = sheet.values(row);
        let line = self
            .process
            .insert(process)
            .exchange(format!("{first},{second}"), self.patience);
        line.and_then(|line| parse(line.trim(), self.model))
            .map_err(|foul| Error::Opponent {
                row: Some(row),
                foul,
            })
    }
}

fn parse(line: &str, model: Model) -> Result<Answer, Foul> {
    if model == Model::SemiOnline {
        let pairs = line.split_whitespace().map(|word| {
            let expected =
                "an answer is zero or more ROW=COLOR, with rows from 1 and colors from 0";
            parse_pair(word).ok_or_else(|| Foul::unreadable(word, expected))
        });
        return pairs.collect::<Result<_, _>>().map(Answer::Pairs);
    }
    let color = line
        .rsplit(',')
        .next()
        .and_then(|field| field.trim().parse().ok());
    let expected = "the last comma-separated field must be a color, a whole number from 0";
    color
        .map(Answer::Color)
        .ok_or_else(|| Foul::unreadable(line, expected))
}

fn parse_pair(word: &str) -> Option<(usize, u32)> {
    let (row, color) = word.split_once('=')?;
    Some((
        row.parse::<u32>().ok()?.checked_sub(1)? as usize,
        color.parse().ok()?,
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_field_is_the_color() {
        for line in ["2", "1,5,2", "a b, 2"] {
            assert_eq!(parse(line, Model::Online).unwrap(), Answer::Color(2));
        }
        for line in ["", "2,", "-1", "1.0", "red", "4294967296", "1=0"] {
            assert!(
                matches!(parse(line, Model::Online), Err(Foul::Unreadable { .. })),
                "{line}"
            );
        }
    }

    #[test]
    fn pairs_number_rows_from_one() {
        let parse = |line| parse(line, Model::SemiOnline);
        assert_eq!(parse("").unwrap(), Answer::Pairs(vec![]));
        assert_eq!(
            parse("1=2  3=0").unwrap(),
            Answer::Pairs(vec![(0, 2), (2, 0)])
        );
        for line in ["0=1", "1", "1=", "=1", "1=0,2=1", "1=-1"] {
            assert!(
                matches!(parse(line), Err(Foul::Unreadable { .. })),
                "{line}"
            );
        }
    }
}
