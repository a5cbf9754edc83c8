//! Points on a line. `places` has the place of each point, in order of arrival.

use std::hint::select_unpredictable;

use super::palette::Palette;
use crate::collections::{BitSet, prefetch_near, upcoming, zeroed};
use crate::{Color, NO_COLOR, semi_online};

/// Threshold 2: each point differs from its neighbors at the time of its arrival.
pub(super) fn three_colors(places: &[u32]) -> Vec<Color> {
    let mut present = BitSet::new(places.len());
    let mut colors = zeroed::<u8>(places.len());
    let mut palette = Palette::default();
    let color_of = |(time, &place): (usize, &u32)| {
        prefetch_near(&colors, upcoming(places, time) as usize);
        // Points are never removed, so any two neighbors were neighbors when the later one came.
        let neighbors = [present.before(place), present.after(place)];
        let taken = neighbors
            .into_iter()
            .flatten()
            .fold(0, |set, at| set | 1 << colors[at as usize]);
        colors[place as usize] = palette.take_except(taken);
        present.insert(place);
        Color::from(colors[place as usize])
    };
    places.iter().enumerate().map(color_of).collect()
}

/// Threshold 4: the semi-online coloring. Points that never got a color may take either.
pub(super) fn two_colors(places: &[u32]) -> Vec<Color> {
    let colors = semi_online::line::two_colors(places).colors;
    let settle = |&place: &u32| {
        let color = colors[place as usize];
        select_unpredictable(color == NO_COLOR, place % 2, color)
    };
    places.iter().map(settle).collect()
}
