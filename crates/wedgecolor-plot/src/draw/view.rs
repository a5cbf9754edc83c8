//! The marks of a panel in one pair of axes.

use wedgecolor::Family;

use super::frame::Frame;
use super::marker::{self, LabelPlacer};
use super::scene::Scene;
use crate::palette::{INK, PAPER, SOFT_INK};
use crate::panel::Mark;
use crate::scale::Scale;
use crate::svg::{Path, Svg, list, shorten};
use crate::{Value, caption};

/// With more shapes than this, translucent fills would blend into one tone, so only corners show.
const MOST_FILLED: usize = 100;
const CORNER: f64 = 7.0;

/// One pair of axes.
pub(super) struct View<'a> {
    pub scene: &'a Scene<'a>,
    pub frame: Frame,
    pub x: Scale,
    pub y: Scale,
    /// Which of the plot's axes points up. Points on a line have none, and use their steps.
    pub upward: Option<usize>,
    pub radius: f64,
}

impl View<'_> {
    /// The radius of the ring around a mark of the violation.
    pub fn ring(&self) -> f64 {
        self.radius * 1.4 + 1.5
    }

    /// The pixel of a point or an apex, or of the upper right corner of a rectangle.
    pub fn corner(&self, mark: &Mark) -> (f64, f64) {
        let plot = self.scene.plot;
        let x = plot.position(mark.row, usize::from(plot.family().has_ends()));
        let y = match self.upward {
            Some(axis) => plot.position(mark.row, plot.axes()[axis][0]),
            None => Value::from(mark.step),
        };
        (self.x.place(x), self.y.place(y))
    }

    /// Where the symbol of a mark goes: on its corner, or in the middle of a rectangle's top.
    pub fn anchor(&self, mark: &Mark) -> (f64, f64) {
        let (x, y) = self.corner(mark);
        (self.start(mark).map_or(x, |start| (start + x) / 2.0), y)
    }

    fn start(&self, mark: &Mark) -> Option<f64> {
        let plot = self.scene.plot;
        plot.family()
            .has_ends()
            .then(|| self.x.place(plot.position(mark.row, 0)))
    }

    /// The sides of a wedge or a rectangle, followed for `reach` pixels at most where unbounded.
    pub fn sides(&self, mark: &Mark, reach: f64) -> Path {
        let (x, y) = self.corner(mark);
        let bottom = (y + reach).min(self.frame.bottom);
        let start = match self.start(mark) {
            Some(left) => Path::at(left, bottom).upright(y),
            None => Path::at((x - reach).max(self.frame.left), y),
        };
        start.across(x).upright(bottom)
    }

    /// The staircase is that of all rows, so it is left out where the window hides some.
    pub fn has_staircase(&self) -> bool {
        self.scene.plot.family() == Family::WedgePoints && self.scene.panel.hidden == 0
    }

    /// The steps through the points that have no other below and left of them.
    pub fn staircase(&self, svg: &mut Svg) {
        let Frame { top, right, .. } = self.frame;
        let mut points: Vec<_> = self
            .scene
            .panel
            .arrived()
            .iter()
            .map(|m| self.corner(m))
            .collect();
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut steps = Path::at(points.first().map_or(right, |point| point.0), top);
        let mut lowest = top;
        for (x, y) in points {
            if y > lowest {
                (steps, lowest) = (steps.across(x).upright(y), y);
            }
        }
        let steps = steps.across(right);
        svg.element("g")
            .set("class", "staircase")
            .set("data-corner", list(&[right, top]))
            .open();
        let above = steps.clone().upright(top).closed();
        svg.path(&above).set("fill-opacity", 0.04).end();
        svg.path(&steps).line(SOFT_INK, 1.25);
        svg.close("g");
    }

    pub fn marks(&self, svg: &mut Svg) {
        let Scene { plot, panel, .. } = self.scene;
        let anchors = panel.marks.iter().map(|mark| self.anchor(mark));
        let reach = if panel.highlight().is_some() {
            self.ring()
        } else {
            self.radius
        };
        let mut placer = self
            .scene
            .has_few_marks()
            .then(|| LabelPlacer::new(self.frame, anchors, reach));
        for mark in &panel.marks {
            let (x, y) = self.anchor(mark);
            self.scene
                .open_mark(svg, mark, self.has_staircase().then(|| list(&[x, y])));
            if !plot.family().is_points() {
                self.shape(svg, mark);
            } else if self.upward.is_none() {
                self.shadow(svg, x, y);
            }
            let symbol = marker::outline(
                self.scene.palette.swatch(mark.color).index,
                x,
                y,
                self.radius,
            );
            let symbol = svg.path(&symbol).set("fill", "currentColor");
            symbol.stroke(PAPER, self.radius / 6.0).end();
            if let Some(placer) = &mut placer {
                let text = shorten(&caption::label(plot, mark), caption::NAME_WIDTH);
                if let Some((x, y)) = placer.place(&text, x, y) {
                    svg.text(x, y)
                        .set("font-size", 12)
                        .set("fill", INK)
                        .content(&text);
                }
            }
            svg.close("g");
        }
    }

    /// A wedge or a rectangle. Its inside lets the pointer through to the marks beneath.
    fn shape(&self, svg: &mut Svg, mark: &Mark) {
        let count = self.scene.panel.marks.len();
        if count > MOST_FILLED {
            svg.path(&self.sides(mark, CORNER))
                .line("currentColor", 0.75);
            return;
        }
        let (x, y) = self.corner(mark);
        let left = self.start(mark).unwrap_or(self.frame.left);
        svg.path(&Path::rectangle(left, y, x, self.frame.bottom))
            .set("fill", "currentColor")
            .set(
                "fill-opacity",
                format_args!("{:.3}", (1.0 / count as f64).clamp(0.02, 0.14)),
            )
            .set("pointer-events", "none")
            .end();
        svg.path(&self.sides(mark, f64::INFINITY))
            .line("currentColor", 1.25);
    }

    /// Shows a point on the line itself, where its neighbors can be read off.
    fn shadow(&self, svg: &mut Svg, x: f64, y: f64) {
        let line = self.frame.bottom;
        if self.scene.has_few_marks() {
            let stem = svg.path(&Path::at(x, y).upright(line)).set("opacity", 0.4);
            stem.line("currentColor", 1.0);
        }
        svg.path(&Path::at(x, line - 11.0).upright(line))
            .line("currentColor", self.radius * 0.7);
    }
}
