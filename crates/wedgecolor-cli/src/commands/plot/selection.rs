//! The options that narrow a plot.

use anyhow::{Result, ensure};
use wedgecolor_plot::Plot;
use wedgecolor_table::{Table, quoted};

use super::values;
use crate::input::Input;
use crate::options::{self};

const NARROWING: &str = "Narrowing";
/// The most groups that a message names.
const LISTED_GROUPS: usize = 10;

/// Which rows to draw.
#[derive(Debug, clap::Args)]
pub struct Selection {
    /// Draw only this group; repeat it for more
    #[arg(long = "group", value_name = "NAME", help_heading = NARROWING)]
    groups: Vec<String>,
    /// Start the horizontal axis at this number, date or time
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true, help_heading = NARROWING)]
    from: Option<String>,
    /// End the horizontal axis here
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true, help_heading = NARROWING)]
    to: Option<String>,
    /// Draw only the first N rows to arrive in each group
    #[arg(long, value_name = "N", value_parser = row_count, help_heading = NARROWING)]
    first: Option<usize>,
}

fn row_count(text: &str) -> Result<usize, String> {
    options::whole_number(text, 1, usize::MAX as u64).map(|rows| rows as usize)
}

impl Selection {
    /// Gives `plot` its window, and a panel for each chosen group.
    pub fn apply<'a>(&self, plot: Plot<'a>, table: &Table, input: &Input) -> Result<Plot<'a>> {
        let bound = |text: &Option<String>, option| {
            let text = text.as_deref();
            text.map(|text| values::parse(text, option, table, input))
                .transpose()
        };
        let plot = plot.with_window(bound(&self.from, "--from")?, bound(&self.to, "--to")?);
        let chosen = self.chosen_groups(table)?;
        Ok(chosen.into_iter().fold(plot, |plot, group| {
            let rows = table
                .groups
                .rows(group)
                .take(self.first.unwrap_or(usize::MAX));
            let name = table.group_name(group as u32);
            let name = name.map(|name| {
                if name.is_empty() {
                    "(empty)".into()
                } else {
                    name
                }
            });
            plot.with_panel(name.unwrap_or_default(), rows)
        }))
    }

    /// In the order of the options, or else of the file.
    fn chosen_groups(&self, table: &Table) -> Result<Vec<usize>> {
        if self.groups.is_empty() {
            return Ok((0..table.groups.count()).collect());
        }
        ensure!(
            !table.layout.by.is_empty(),
            "the rows have no groups for --group to choose from; make them with --by"
        );
        let mut chosen = Vec::new();
        for wanted in &self.groups {
            let found = group_names(table).position(|name| name == *wanted);
            ensure!(
                found.is_some(),
                "there is no group {}; correct --group. {}",
                quoted(wanted),
                list_groups(table)
            );
            chosen.extend(found.filter(|group| !chosen.contains(group)));
        }
        Ok(chosen)
    }
}

fn group_names(table: &Table) -> impl Iterator<Item = String> {
    (0..table.groups.count() as u32).filter_map(|group| table.group_name(group))
}

/// A sentence that names the first few groups.
pub fn list_groups(table: &Table) -> String {
    let names: Vec<String> = group_names(table).take(LISTED_GROUPS).map(quoted).collect();
    match table.groups.count() - names.len() {
        _ if names.is_empty() => "The file has no rows".into(),
        0 => format!("The groups are {}", names.join(", ")),
        more => format!("The groups are {} and {more} more", names.join(", ")),
    }
}
