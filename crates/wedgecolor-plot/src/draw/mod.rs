//! Laying out a figure: the heading, then one panel under another.
//!
//! Classes and `data-` attributes are for the page's script, `page/replay.js`.

mod axis;
mod depth;
mod heading;
mod marker;
mod plane;
mod range;
mod timeline;

use wedgecolor::Family;

use crate::palette::{HIGHLIGHT, INK, PAPER, Palette, Swatch};
use crate::panel::{Mark, Panel};
use crate::scale::Scale;
use crate::svg::{Element, FONT_SIZE, Path, Px, Svg};
use crate::{Plot, Value, caption};

const WIDTH: f64 = 800.0;
const MARGIN: f64 = 16.0;
/// The distance between lines of text.
const LINE: f64 = 20.0;
/// The opacity of rows that arrive after the violation.
const PALE: f64 = 0.3;
/// With more marks than this in a panel, their numbers would be clutter.
const FEW: usize = 60;

/// The area inside a pair of axes.
#[derive(Clone, Copy, Debug)]
struct Frame {
    left: f64,
    top: f64,
    right: f64,
    bottom: f64,
}

/// All that it takes to draw one panel.
struct Scene<'a> {
    plot: &'a Plot<'a>,
    panel: &'a Panel<'a>,
    palette: &'a Palette,
    /// Whether the panel shares the figure with others, and so should be low.
    compact: bool,
}

/// The whole SVG document. It brings its own white ground, so it reads the same on any page.
pub(crate) fn figure(plot: &Plot, panels: &[Panel], palette: &Palette, summary: &str) -> String {
    let mut body = Svg::default();
    let mut y = heading::figure(&mut body, plot, palette, summary);
    for panel in panels {
        let compact = panels.len() > 1;
        y = Scene {
            plot,
            panel,
            palette,
            compact,
        }
        .draw(&mut body, y + 10.0);
    }
    let height = (y + MARGIN / 2.0).ceil();

    let mut svg = Svg::default();
    svg.element("svg")
        .set("xmlns", "http://www.w3.org/2000/svg")
        .set("width", WIDTH)
        .set("height", height)
        .set("viewBox", format_args!("0 0 {WIDTH} {height}"))
        .set("font-family", "Helvetica, Arial, sans-serif")
        .set("font-size", FONT_SIZE)
        .set("fill", INK)
        .set("role", "img")
        .set("aria-label", summary)
        .set("data-blank", &palette.blank.fill)
        .open();
    let ground = svg
        .element("rect")
        .set("width", WIDTH)
        .set("height", height);
    ground.set("rx", 6).set("fill", PAPER).end();
    svg.append(&body);
    svg.close("svg");
    svg.finish()
}

impl Scene<'_> {
    /// Draws the panel from `top` down, and returns where it ends.
    fn draw(&self, svg: &mut Svg, top: f64) -> f64 {
        svg.element("g").set("class", "panel").open();
        let top = heading::panel(svg, self, top);
        let bottom = match self.plot.family() {
            _ if self.panel.marks.is_empty() => top,
            Family::Intervals => timeline::draw(svg, self, top),
            _ => plane::draw(svg, self, top),
        };
        svg.close("g");
        bottom
    }

    /// The scale of an axis between the pixels `edges`: around the marks, or over the window.
    fn scale(&self, axis: usize, edges: (f64, f64)) -> Scale {
        let Self { plot, panel, .. } = self;
        let columns = plot.axes()[axis];
        let mut values: Vec<Value> = (panel.marks.iter())
            .flat_map(|mark| {
                columns
                    .iter()
                    .map(|&column| plot.position(mark.row, column))
            })
            .collect();
        if axis == 0 {
            values.retain(|&value| plot.in_window(value, value));
            values.extend([plot.window.0, plot.window.1]);
        }
        Scale::new(values.into_iter(), plot.even, edges)
    }

    fn axis_name(&self, axis: usize) -> &str {
        let family = self.plot.family();
        match self.plot.axis_names.get(axis) {
            Some(name) => name,
            None if axis == 0 && family.has_ends() => "",
            None => family.columns()[self.plot.axes()[axis][0]],
        }
    }

    fn has_few_marks(&self) -> bool {
        self.panel.marks.len() <= FEW
    }

    /// How `mark` looks in the still picture.
    fn swatch(&self, mark: &Mark) -> &Swatch {
        self.palette.swatch(mark.color_at(self.panel.moment()))
    }

    /// Opens the group that holds the shapes of `mark`, which are drawn in `currentColor`.
    /// `geometry` is what the page needs to redraw the depth or the staircase.
    fn open_mark(&self, svg: &mut Svg, mark: &Mark, geometry: Option<String>) {
        let waits = mark.colored > mark.step;
        let last = &self.palette.swatch(mark.color).fill;
        svg.element("g")
            .set("class", "row")
            .set("color", &self.swatch(mark).fill)
            .set_some(
                "opacity",
                (mark.step > self.panel.moment()).then_some(Px(PALE)),
            )
            .set("data-step", mark.step)
            .set_some("data-colored", waits.then_some(mark.colored))
            .set_some("data-color", waits.then_some(last))
            .set_some("data-at", geometry)
            .open();
        svg.element("title")
            .content(&caption::hover(self.plot, mark));
    }

    /// Tints the range of the violation. This goes behind the marks, so as not to change their hue.
    fn backdrop(&self, svg: &mut Svg, range: &Path) {
        self.violation_group(svg).open();
        svg.path(range)
            .set("class", "range")
            .set("fill", HIGHLIGHT)
            .set("fill-opacity", 0.35)
            .end();
        svg.close("g");
    }

    /// Starts a group that belongs to the step of the violation alone.
    fn violation_group<'s>(&self, svg: &'s mut Svg) -> Element<'s> {
        svg.element("g")
            .set("class", "violation")
            .set("data-step", self.panel.moment())
            .set("pointer-events", "none")
    }
}
