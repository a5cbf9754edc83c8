//! Axes, with their ticks, grid lines and names.

use super::frame::{Frame, WIDTH};
use crate::palette::{GRID, SOFT_INK};
use crate::scale::Scale;
use crate::svg::{Path, Px, Svg, shorten, text_width};
use crate::ticks::Tick;

const TICK: f64 = 4.0;
const LABEL_LINE: f64 = 16.0;
/// The width of the strip that holds the name of an upright axis.
const NAME_STRIP: f64 = 20.0;

fn width(tick: &Tick) -> f64 {
    text_width(&tick.label).max(text_width(&tick.context))
}

/// Draws the axis along the bottom of `frame`, and returns where its text ends.
pub(super) fn horizontal(svg: &mut Svg, frame: Frame, scale: &Scale, name: &str) -> f64 {
    let ticks = scale.ticks(|tick| (width(tick) + 20.0).max(50.0));
    let mut bottom = frame.bottom + TICK + LABEL_LINE - 2.0;
    svg.element("g")
        .set("fill", SOFT_INK)
        .set("text-anchor", "middle")
        .open();
    for tick in &ticks {
        let x = scale.place(tick.value);
        svg.path(&Path::at(x, frame.top).upright(frame.bottom))
            .line(GRID, 1.0);
        svg.path(&Path::at(x, frame.bottom).upright(frame.bottom + TICK))
            .line(SOFT_INK, 1.0);
        let half = width(tick) / 2.0 + 2.0;
        label(svg, tick, x.max(half).min(WIDTH - half), bottom);
    }
    svg.path(&Path::at(frame.left, frame.bottom).across(frame.right))
        .line(SOFT_INK, 1.0);
    if ticks.iter().any(|tick| !tick.context.is_empty()) {
        bottom += LABEL_LINE;
    }
    if !name.is_empty() {
        bottom += LABEL_LINE + 2.0;
        let name = shorten(name, frame.right - frame.left);
        svg.text((frame.left + frame.right) / 2.0, bottom)
            .content(&name);
    }
    svg.close("g");
    bottom + 6.0
}

/// An upright axis. It is measured before it is drawn, as its labels decide where the frame starts.
pub(super) struct Upright<'a> {
    name: &'a str,
    /// Each with its height in the picture.
    ticks: Vec<(f64, Tick)>,
}

impl<'a> Upright<'a> {
    pub fn new(name: &'a str, ticks: Vec<(f64, Tick)>) -> Self {
        Self { name, ticks }
    }

    pub fn along(name: &'a str, scale: &Scale) -> Self {
        let ticks = scale.ticks(|_| 2.2 * LABEL_LINE).into_iter();
        Self::new(
            name,
            ticks.map(|tick| (scale.place(tick.value), tick)).collect(),
        )
    }

    /// The room that the axis needs left of its frame.
    pub fn width(&self) -> f64 {
        let labels = self.ticks.iter().map(|(_, tick)| width(tick));
        (NAME_STRIP + labels.fold(0.0, f64::max) + 2.0 * TICK).ceil()
    }

    pub fn draw(&self, svg: &mut Svg, frame: Frame) {
        svg.element("g")
            .set("fill", SOFT_INK)
            .set("text-anchor", "end")
            .open();
        for (y, tick) in &self.ticks {
            svg.path(&Path::at(frame.left, *y).across(frame.right))
                .line(GRID, 1.0);
            svg.path(&Path::at(frame.left - TICK, *y).across(frame.left))
                .line(SOFT_INK, 1.0);
            label(svg, tick, frame.left - 2.0 * TICK, y + 4.5);
        }
        svg.path(&Path::at(frame.left, frame.top).upright(frame.bottom))
            .line(SOFT_INK, 1.0);
        let (x, y) = (
            frame.left - self.width() + 10.0,
            (frame.top + frame.bottom) / 2.0,
        );
        // A single letter stays upright.
        let turn =
            (self.name.chars().count() > 1).then(|| format!("rotate(-90 {} {})", Px(x), Px(y)));
        let name = svg
            .text(x, y)
            .set("text-anchor", "middle")
            .set_some("transform", turn);
        name.content(&shorten(self.name, frame.bottom - frame.top));
        svg.close("g");
    }
}

fn label(svg: &mut Svg, tick: &Tick, x: f64, y: f64) {
    svg.text(x, y).content(&tick.label);
    if !tick.context.is_empty() {
        svg.text(x, y + LABEL_LINE).content(&tick.context);
    }
}
