//! What the summary counts in a column of lanes.

use wedgecolor::{Color, NO_COLOR};
use wedgecolor_table::Table;

/// How many lanes there are, if they are numbered from 0.
pub(super) fn numbered_lanes(lanes: &[Color]) -> usize {
    let last = lanes.iter().filter(|&&lane| lane != NO_COLOR).max();
    last.map_or(0, |&last| last as usize + 1)
}

pub(super) fn left_out(lanes: &[Color]) -> usize {
    lanes.iter().filter(|&&lane| lane == NO_COLOR).count()
}

/// The most lanes in any group, whatever their numbers.
pub(super) fn most_lanes(table: &Table, lanes: &[Color]) -> usize {
    let in_group = |group| {
        let mut used: Vec<Color> = table.groups.rows(group).map(|row| lanes[row]).collect();
        used.retain(|&lane| lane != NO_COLOR);
        used.sort_unstable();
        used.dedup();
        used.len()
    };
    (0..table.groups.count()).map(in_group).max().unwrap_or(0)
}
