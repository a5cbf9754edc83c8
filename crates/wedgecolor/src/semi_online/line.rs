//! Points on a line, 2 colors, threshold 4. After Asinowski and others, *Coloring hypergraphs
//! induced by dynamic point sets and bottomless rectangles*.
//!
//! 1. Any four neighboring points hold both colors.
//! 2. No two neighbors have the same color.
//!
//! A new point leaves at most one window of four without a given color. By 2, one of the window's
//! middle points has no color yet, and giving it the missing one keeps 2.

use crate::collections::{BitSet, filled, prefetch_near, upcoming};
use crate::order::places;
use crate::{Color, Coloring, Model, NO_COLOR, Rows};

const WINDOW: usize = 4;

/// The colors and their times, by place on the line.
pub(crate) struct Outcome {
    pub(crate) colors: Vec<Color>,
    colored_at: Vec<u32>,
}

/// Colors points on a line with 2 colors at threshold 4.
pub(crate) fn run<R: Rows + ?Sized>(rows: &R) -> Coloring {
    let places = places(rows, 0);
    let outcome = two_colors(&places);
    let by_row = |values: &[u32]| places.iter().map(|&place| values[place as usize]).collect();
    Coloring {
        labels: by_row(&outcome.colors),
        colored_at: Some(by_row(&outcome.colored_at)),
        threshold: WINDOW,
        model: Model::SemiOnline,
        load: None,
    }
}

/// `places` has the place on the line of each point, in order of arrival.
pub(crate) fn two_colors(places: &[u32]) -> Outcome {
    let mut colors = filled(NO_COLOR, places.len());
    let mut colored_at = colors.clone();
    let mut present = BitSet::new(places.len());
    let mut nearby = Vec::new();
    for (time, &place) in (0..).zip(places) {
        prefetch_near(&colors, upcoming(places, time as usize) as usize);
        present.insert(place);
        // Only a window that holds the new point can break invariant 1.
        present.around(place, WINDOW - 1, &mut nearby);
        for color in [0, 1] {
            let lacks =
                |window: &&[u32]| window.iter().all(|&point| colors[point as usize] != color);
            if let Some(window) = nearby.windows(WINDOW).find(lacks) {
                // The two middle points lack this color, and by invariant 2 cannot both have the
                // other. Their neighbors are in the window, so giving it to one of them keeps 2.
                let waiting = if colors[window[1] as usize] == NO_COLOR {
                    window[1]
                } else {
                    window[2]
                };
                colors[waiting as usize] = color;
                colored_at[waiting as usize] = time;
            }
        }
    }
    Outcome { colors, colored_at }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_invariants_hold_after_every_point() {
        let mut rng = fastrand::Rng::with_seed(22);
        for _ in 0..1000 {
            let mut places: Vec<u32> = (0..rng.u32(..40)).collect();
            rng.shuffle(&mut places);
            let line = two_colors(&places);
            for len in 0..=places.len() {
                let mut present = places[..len].to_vec();
                present.sort_unstable();
                let color_so_far = |&place: &u32| {
                    let has_one = (line.colored_at[place as usize] as usize) < len;
                    has_one.then_some(line.colors[place as usize])
                };
                let colors: Vec<Option<Color>> = present.iter().map(color_so_far).collect();
                for four in colors.windows(WINDOW) {
                    assert!(
                        four.contains(&Some(0)) && four.contains(&Some(1)),
                        "invariant 1"
                    );
                }
                assert!(
                    colors.is_sorted_by(|a, b| a.is_none() || a != b),
                    "invariant 2"
                );
            }
        }
    }
}
