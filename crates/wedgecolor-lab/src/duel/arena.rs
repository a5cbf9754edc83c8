//! The referee: all that an adversary can do, and the record of what was played.

use wedgecolor::{Check, Color, Columns, Ends, Family, Model, NO_COLOR, check, ranked};

use super::{Duel, Play, Sheet};
use crate::player::{Answer, Player};
use crate::{Adversary, Error, Foul};

/// Up to this many rows, [`Arena::is_won`] asks the checker after every row.
const CLOSE_WATCH: usize = 256;

/// Stands between an adversary and a player.
///
/// Adversaries think in points. In a duel on intervals, the point (x, y) is the interval (x, -y).
pub(crate) struct Arena<'a> {
    pub(crate) duel: &'a Duel,
    player: &'a mut dyn Player,
    sheet: Sheet,
    labels: Vec<Color>,
    colored_at: Vec<u32>,
    /// The longest prefix that the checker has found proper, if the adversary has asked.
    proper: Option<usize>,
}

impl<'a> Arena<'a> {
    pub(super) fn new(duel: &'a Duel, player: &'a mut dyn Player) -> Self {
        let sheet = Sheet::default();
        Self {
            duel,
            player,
            sheet,
            labels: Vec::new(),
            colored_at: Vec::new(),
            proper: None,
        }
    }

    /// Shows the player a new row, records its answer, and returns the row's number.
    pub(crate) fn offer(&mut self, [x, y]: [i64; 2]) -> Result<usize, Error> {
        let row = self.labels.len();
        if row == self.duel.max_rows {
            return Err(Error::RowLimit { limit: row });
        }
        if self.duel.interrupt.is_some_and(|interrupt| interrupt()) {
            return Err(Error::Interrupted);
        }
        self.sheet.push([x, y * self.sign(1)]);
        self.labels.push(NO_COLOR);
        self.colored_at.push(NO_COLOR);
        let fouled = |foul| Error::Opponent {
            row: Some(row),
            foul,
        };
        match self.player.answer(&self.sheet, row)? {
            Answer::Color(color) => self.record(row, color).map_err(fouled)?,
            Answer::Pairs(pairs) => {
                for (waiting, color) in pairs {
                    self.record(waiting, color).map_err(fouled)?;
                }
            }
        }
        Ok(row)
    }

    /// Shows an online player a new row, and returns its color.
    pub(crate) fn ask(&mut self, point: [i64; 2]) -> Result<Color, Error> {
        self.offer(point).map(|row| self.labels[row])
    }

    /// The color of a row, unless it is waiting.
    pub(crate) fn color(&self, row: usize) -> Option<Color> {
        Some(self.labels[row]).filter(|&color| color != NO_COLOR)
    }

    /// Whether the player would not notice [`Self::shift_last`].
    pub(crate) fn rows_can_move(&self) -> bool {
        self.player.only_compares()
    }

    /// Moves the last few points along one axis, which must keep the order of all coordinates.
    pub(crate) fn shift_last(&mut self, rows: usize, axis: usize, by: i64) {
        self.sheet.shift_last(rows, axis, by * self.sign(axis));
    }

    /// Whether the duel is won already, for an adversary that does not track every range. In a long
    /// duel it looks only when the rows have doubled, and the play is cut back at the end.
    pub(crate) fn is_won(&mut self) -> Result<bool, Error> {
        let rows = self.labels.len();
        // Fewer rows than the threshold cannot break it.
        let proper = *self.proper.get_or_insert(self.duel.threshold - 1);
        let due = rows <= CLOSE_WATCH || rows.is_power_of_two() || rows == self.duel.max_rows;
        if rows <= proper || !due {
            return Ok(false);
        }
        let won = self.largest_monochromatic(rows)? >= self.duel.threshold;
        self.proper = Some(if won { proper } else { rows });
        Ok(won)
    }

    /// The play up to the row that won it, verified by the checker.
    pub(super) fn into_play(self, adversary: Adversary) -> Result<Play, Error> {
        let length = self.winning_length()?;
        let largest_monochromatic = self.largest_monochromatic(length)?;
        if largest_monochromatic < self.duel.threshold {
            return Err(Error::Unverified {
                what: "the adversary's win",
            });
        }
        let mut columns = self
            .sheet
            .with_columns(|all| all.each_ref().map(|c| c[..length].to_vec()));
        if self.rows_can_move() {
            let ranks = ranked(&Columns::new(self.duel.family, Ends::HalfOpen, columns)?)?;
            columns = [0, 1].map(|c| ranks.column(c).iter().map(|&rank| rank.into()).collect());
        }
        let rows = Columns::new(self.duel.family, Ends::HalfOpen, columns)?;
        let (labels, colored_at) = self.colors_after(length);
        Ok(Play {
            adversary,
            rows,
            labels,
            colored_at,
            largest_monochromatic,
        })
    }

    /// What turns a coordinate of a point into that of the row, and back.
    pub(crate) fn sign(&self, axis: usize) -> i64 {
        if (self.duel.family, axis) == (Family::Intervals, 1) {
            -1
        } else {
            1
        }
    }

    fn record(&mut self, row: usize, color: Color) -> Result<(), Foul> {
        if color >= self.duel.colors {
            return Err(Foul::NoSuchColor {
                color,
                colors: self.duel.colors,
            });
        }
        if self.labels.get(row) != Some(&NO_COLOR) {
            return Err(Foul::NotWaiting(row));
        }
        self.labels[row] = color;
        self.colored_at[row] = self.labels.len() as u32 - 1;
        Ok(())
    }

    /// Bisects for the first prefix that breaks the threshold. It is usually the whole play.
    fn winning_length(&self) -> Result<usize, Error> {
        let mut broken = self.labels.len();
        let mut proper = self.proper.unwrap_or(broken - 1);
        let mut probe = broken - 1;
        while broken - proper > 1 {
            if self.largest_monochromatic(probe)? < self.duel.threshold {
                proper = probe;
            } else {
                broken = probe;
            }
            probe = proper.midpoint(broken);
        }
        Ok(broken)
    }

    /// The labels, and under the semi-online model their times, when `length` rows had arrived.
    fn colors_after(&self, length: usize) -> (Vec<Color>, Option<Vec<u32>>) {
        let known = |values: &[u32]| {
            let timed = values.iter().zip(&self.colored_at).take(length);
            timed
                .map(|(&value, &at)| {
                    if (at as usize) < length {
                        value
                    } else {
                        NO_COLOR
                    }
                })
                .collect()
        };
        let waits = self.duel.model == Model::SemiOnline;
        (known(&self.labels), waits.then(|| known(&self.colored_at)))
    }

    fn largest_monochromatic(&self, length: usize) -> Result<usize, Error> {
        let (labels, colored_at) = self.colors_after(length);
        let mut options = Check::new()
            .with_model(self.duel.model)
            .with_threshold(usize::MAX);
        options.colored_at = colored_at.as_deref();
        self.sheet.with_columns(|columns| {
            let prefix = columns.iter().map(|column| &column[..length]);
            let rows = Columns::new(self.duel.family, Ends::HalfOpen, prefix)?;
            Ok(check(&rows, &labels, &options)?.largest_monochromatic)
        })
    }
}
