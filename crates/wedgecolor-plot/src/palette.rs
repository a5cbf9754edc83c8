//! The ink for each color of a coloring.

use std::collections::BTreeMap;

use wedgecolor::{Color, NO_COLOR};

pub(crate) const PAPER: &str = "#ffffff";
pub(crate) const INK: &str = "#1a1a1a";
pub(crate) const SOFT_INK: &str = "#595959";
pub(crate) const GRID: &str = "#e8e8e8";
/// Behind the range of a violation.
pub(crate) const HIGHLIGHT: &str = "#ffe14d";

/// The palette of Okabe and Ito, which readers with any common color blindness can tell apart.
/// Its black is left out, as that marks violations.
const HUES: [[u8; 3]; 7] = [
    [0x00, 0x72, 0xb2],
    [0xe6, 0x9f, 0x00],
    [0x00, 0x9e, 0x73],
    [0xcc, 0x79, 0xa7],
    [0x56, 0xb4, 0xe9],
    [0xd5, 0x5e, 0x00],
    [0xf0, 0xe4, 0x42],
];

/// How many colors get an ink of their own: each hue plain, dark and pale.
const INKS: usize = 3 * HUES.len();

/// How the rows of one color look.
#[derive(Debug)]
pub(crate) struct Swatch {
    /// Chooses the marker of a point, so that hue is not the only cue.
    pub index: usize,
    pub fill: String,
    /// An ink that can be read on `fill`.
    pub text: &'static str,
    pub rows: usize,
}

impl Swatch {
    fn new(index: usize, [red, green, blue]: [u8; 3], rows: usize) -> Self {
        let luma = 0.3 * f64::from(red) + 0.59 * f64::from(green) + 0.11 * f64::from(blue);
        Self {
            index,
            fill: format!("#{red:02x}{green:02x}{blue:02x}"),
            text: if luma < 125.0 { PAPER } else { INK },
            rows,
        }
    }
}

/// The swatches of the colors that a picture shows.
#[derive(Debug)]
pub(crate) struct Palette {
    pub swatches: BTreeMap<Color, Swatch>,
    /// For rows without a color.
    pub blank: Swatch,
}

impl Palette {
    /// Takes the color of each row shown. Small colors look the same in every picture.
    pub fn new(colors: impl Iterator<Item = Color>) -> Self {
        let mut counts = BTreeMap::new();
        for color in colors {
            *counts.entry(color).or_insert(0) += 1;
        }
        let blank = counts.remove(&NO_COLOR).unwrap_or(0);
        let small = counts.keys().all(|&color| (color as usize) < HUES.len());
        let swatches = counts.into_iter().enumerate().map(|(rank, (color, rows))| {
            let index = if small { color as usize } else { rank };
            (color, Swatch::new(index, ink(index), rows))
        });
        Self {
            swatches: swatches.collect(),
            blank: Swatch::new(0, [0xa6, 0xab, 0xb3], blank),
        }
    }

    pub fn swatch(&self, color: Color) -> &Swatch {
        self.swatches.get(&color).unwrap_or(&self.blank)
    }

    /// The colors that come before any ink repeats.
    pub fn distinct(&self) -> impl Iterator<Item = (Color, &Swatch)> {
        self.swatches
            .iter()
            .take(INKS)
            .map(|(&color, swatch)| (color, swatch))
    }

    /// How many colors share their ink with an earlier one.
    pub fn repeats(&self) -> usize {
        self.swatches.len().saturating_sub(INKS)
    }
}

fn ink(index: usize) -> [u8; 3] {
    let hue = HUES[index % HUES.len()];
    match index % INKS / HUES.len() {
        0 => hue,
        1 => hue.map(|channel| channel / 2),
        _ => hue.map(|channel| channel / 5 * 2 + 150),
    }
}
