//! The colors of a table, numbered so that the legend lists them in order.

use wedgecolor::{Color, NO_COLOR};
use wedgecolor_table::{Column, Table};

pub struct Colors {
    pub of_rows: Vec<Color>,
    /// The name of the column, and the text of each color in it.
    column: String,
    texts: Vec<String>,
}

impl Colors {
    /// The colors, if the table has any. Unless they are `required`, the last column of a file
    /// without a header counts only if it holds 0, 1, 2 and so on, as the output of `color` does.
    pub fn read(table: &Table, required: bool) -> Option<Colors> {
        let column = table.layout.label.as_ref()?;
        let mut labels: Vec<(String, usize)> = table.label_names().into_iter().zip(0..).collect();
        // Shorter numbers are smaller, also after a common stem: rack9 comes before rack10.
        labels.sort_by_cached_key(|(text, _)| {
            let stem = text.trim_end_matches(|letter: char| letter.is_ascii_digit());
            (stem.to_owned(), text.len(), text.clone())
        });
        let counts_up = labels
            .iter()
            .enumerate()
            .all(|(index, (text, _))| *text == index.to_string());
        if !required && !counts_up && matches!(column, Column::FromEnd(_)) {
            return None;
        }
        let mut colors = vec![NO_COLOR; labels.len()];
        for ((_, label), color) in labels.iter().zip(0..) {
            colors[*label] = color;
        }
        let color = |&label: &Color| colors.get(label as usize).copied().unwrap_or(NO_COLOR);
        Some(Colors {
            of_rows: table.labels.iter().map(color).collect(),
            column: table.layout.name_of(column).unwrap_or("color").to_owned(),
            texts: labels.into_iter().map(|(text, _)| text).collect(),
        })
    }

    /// "color 0", or "rack a".
    pub fn name(&self, color: Color) -> String {
        format!("{} {}", self.column, self.texts[color as usize])
    }
}
