//! Finding the column of labels, or naming the new one.

use super::match_names::{self, Miss};
use super::{Column, Labels, Layout, Needs};
use crate::message::{Advice, Message, Setting};

const COLOR: &str = "color";
const COLORED_AT: &str = "colored_at";

impl Layout {
    pub(super) fn choose_labels(&mut self, needs: &Needs) -> Result<(), Message> {
        match needs.labels {
            Labels::Ignore => Ok(()),
            Labels::Add(usual) => self.name_new_columns(usual, needs),
            Labels::ReadIfPresent if needs.color_column.is_none() && !self.has_usual_labels() => {
                Ok(())
            }
            Labels::Read | Labels::ReadIfPresent => self.find_labels(needs),
        }
    }

    fn is_in_header(&self, name: &str) -> bool {
        self.head.named
            && !matches!(
                match_names::named(&self.head.names, name),
                Err(Miss::Absent(_))
            )
    }

    fn has_usual_labels(&self) -> bool {
        if self.head.named {
            return self.is_in_header(COLOR);
        }
        self.head.has_keys() || !self.is_in_use(self.head.width - 1)
    }

    fn is_in_use(&self, index: usize) -> bool {
        self.columns().any(|column| *column == Column::At(index))
    }

    fn find_labels(&mut self, needs: &Needs) -> Result<(), Message> {
        let by_name = self.head.named || self.head.has_keys();
        let from_end = usize::from(needs.colored_at);
        let label = match needs.color_column {
            // A name given when the labels were written is not in a file without a header.
            Some(wanted) if by_name || !needs.online => self.column(wanted, Setting::Labels)?,
            None if by_name => self.column(COLOR, Setting::Labels)?,
            _ if self
                .head
                .width
                .checked_sub(from_end + 1)
                .is_none_or(|index| self.is_in_use(index)) =>
            {
                let text = "there is no column of colors after the coordinates";
                return Err(Message::advising(text, Advice::ChooseLabels));
            }
            _ => Column::FromEnd(from_end),
        };
        if needs.colored_at {
            self.colored_at = Some(match label {
                _ if by_name => self.column(COLORED_AT, Setting::Labels).map_err(|_| {
                    let text = format!("the semi-online model needs a column {COLORED_AT:?}, with the row at whose arrival each row got its color");
                    Message::advising(text, Advice::AddColoredAt)
                })?,
                Column::At(index) => Column::At(index + 1),
                _ => Column::FromEnd(0),
            });
        }
        self.label = Some(label);
        Ok(())
    }

    fn name_new_columns(&mut self, usual: &str, needs: &Needs) -> Result<(), Message> {
        let rename = |text: String| Err(Message::advising(text, Advice::RenameNewColumn));
        let next = self.head.width + 1;
        let name = match needs
            .color_column
            .map(|wanted| (wanted, match_names::number(wanted)))
        {
            None => usual,
            Some((name, None)) => name,
            Some((_, Some(index))) if index + 1 == next && !self.head.has_keys() => usual,
            Some(_) => {
                return rename(format!(
                    "no column is overwritten, and the new one is number {next}"
                ));
            }
        };
        if name.trim().is_empty()
            || name.contains(char::is_control)
            || !self.head.format.allows_name(name)
        {
            return rename(format!(
                "{name:?} cannot name a column here, which takes a plain word"
            ));
        }
        if needs.colored_at && name == COLORED_AT {
            return rename(format!("{name:?} is taken"));
        }
        self.added = vec![name.into()];
        self.added
            .extend(needs.colored_at.then(|| COLORED_AT.into()));
        match self.added.iter().find(|name| self.is_in_header(name)) {
            Some(name) => Err(taken(name)),
            None => Ok(()),
        }
    }
}

/// The message for a new column that the input has already.
pub fn taken(name: &str) -> Message {
    let text = format!("a column {name:?} exists already");
    match name {
        COLORED_AT => format!("{text}; rename or remove it").into(),
        _ => Message::advising(text, Advice::RenameNewColumn),
    }
}
