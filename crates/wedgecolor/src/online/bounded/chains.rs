//! The rules that never take a border color: Theorems 5 and 8 of the paper, and `grow`.
//!
//! A one-color wedge is then a chain of points, each displaced by the next. Taking a color extends
//! the longest displaced chain of that color. The rules differ only in which (color, length) they
//! prefer. `docs/proofs.md` has the bound for `grow`.

use crate::Color;
use crate::online::exact::Sizes;
use crate::online::staircase::Mark;

/// Colors come in groups of four, so that two of each group are not border colors.
const GROUP: u32 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Preference {
    /// With this many colors: the shortest chain, then the lowest color.
    Colors(u32),
    /// The lowest group that keeps this threshold, then the shortest chain.
    Threshold(usize),
    /// The smallest square that holds both the colors in use and the threshold.
    Grow,
}

impl Preference {
    /// `longest` has the longest displaced chain of each color. Each search ends at the first color
    /// that has none, so it takes time in proportion to the displaced points.
    #[inline]
    pub(super) fn choose(self, longest: &Sizes, borders: [Option<Color>; 2]) -> Mark {
        let shortest = |colors: std::ops::Range<Color>| {
            let mut best = (u32::MAX, 0);
            // A border color would let one wedge span two steps, and be more than a chain.
            for color in colors.filter(|&color| !borders.contains(&Some(color))) {
                best = best.min((longest.of(color) + 1, color));
                if best.0 == 1 {
                    break;
                }
            }
            best
        };
        let mut groups = (0..).map(|group| shortest(group * GROUP..(group + 1) * GROUP));
        let (size, color) = match self {
            Self::Colors(colors) => shortest(0..colors),
            Self::Threshold(threshold) => groups
                .find(|&(size, _)| (size as usize) < threshold)
                .expect("colors are unlimited"),
            Self::Grow => nearest_square(groups),
        };
        Mark {
            color,
            size,
            weight: 1,
        }
    }
}

/// Of each group's best (size, color), the first with the least max(colors in use, size + 1).
fn nearest_square(groups: impl Iterator<Item = (u32, Color)>) -> (u32, Color) {
    let (mut side, mut best) = (u32::MAX, (0, 0));
    for (colors, (size, color)) in (1..).map(|count| count * GROUP).zip(groups) {
        if colors.max(size + 1) < side {
            (side, best) = (colors.max(size + 1), (size, color));
        }
        // A later group makes the side at least that long by its colors alone.
        if side <= colors + GROUP {
            break;
        }
    }
    best
}
