//! The symbols that stand for points, and the labels beside them.

use std::f64::consts::TAU;

use super::frame::Frame;
use crate::svg::{FONT_SIZE, Path, text_width};

/// The symbol of the swatch `index` around (`x`, `y`). All have about the area of the circle.
pub(super) fn outline(index: usize, x: f64, y: f64, radius: f64) -> Path {
    // The number of corners, the turn of the first, and the reach of even and odd ones.
    let (corners, turn, reach) = match index % 6 {
        0 => return Path::circle(x, y, radius),
        1 => (4, 0.125, [1.25; 2]),
        2 => (3, 0.0, [1.4; 2]),
        3 => (4, 0.0, [1.3; 2]),
        4 => (3, 0.5, [1.4; 2]),
        _ => (10, 0.0, [1.45, 0.75]),
    };
    let corner = |at: usize| {
        let (sine, cosine) = (TAU * (turn + at as f64 / corners as f64)).sin_cos();
        let distance = radius * reach[at % 2];
        (x + distance * sine, y - distance * cosine)
    };
    let start = Path::at(corner(0).0, corner(0).1);
    (1..corners)
        .map(corner)
        .fold(start, |path, (x, y)| path.to(x, y))
        .closed()
}

/// Finds places for labels where they cover neither a point nor each other.
pub(super) struct LabelPlacer {
    frame: Frame,
    radius: f64,
    taken: Vec<Frame>,
}

impl LabelPlacer {
    pub fn new(frame: Frame, points: impl Iterator<Item = (f64, f64)>, radius: f64) -> Self {
        let around = |(x, y)| Frame {
            left: x - radius,
            top: y - radius,
            right: x + radius,
            bottom: y + radius,
        };
        Self {
            frame,
            radius,
            taken: points.map(around).collect(),
        }
    }

    /// Where the baseline of a label for the point (`x`, `y`) starts, if any corner is free.
    pub fn place(&mut self, text: &str, x: f64, y: f64) -> Option<(f64, f64)> {
        let (width, height) = (text_width(text), 0.8 * FONT_SIZE);
        let (east, west) = (x + self.radius + 2.0, x - self.radius - 2.0 - width);
        let (north, south) = (y - 4.0, y + 4.0 + height);
        let corners = [(east, north), (west, north), (east, south), (west, south)];
        let mut boxes = corners.into_iter().map(|(left, bottom)| Frame {
            left,
            top: bottom - height,
            right: left + width,
            bottom,
        });
        let free = boxes.find(|spot| {
            (self.frame.left <= spot.left && spot.right <= self.frame.right)
                && !self.taken.iter().any(|other| overlap(spot, other))
        })?;
        self.taken.push(free);
        Some((free.left, free.bottom))
    }
}

fn overlap(a: &Frame, b: &Frame) -> bool {
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
}
