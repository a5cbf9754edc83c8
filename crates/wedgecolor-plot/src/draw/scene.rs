//! What the drawings of a panel share: its scales, and the groups that the page's script finds.

use crate::palette::{HIGHLIGHT, Palette, Swatch};
use crate::panel::{Mark, Panel};
use crate::scale::Scale;
use crate::svg::{Element, Path, Px, Svg};
use crate::{Plot, Value, caption};

/// The opacity of rows that arrive after the violation.
const PALE: f64 = 0.3;
/// With more marks than this in a panel, their numbers would be clutter.
const FEW: usize = 60;

/// All that it takes to draw one panel.
pub(super) struct Scene<'a> {
    pub plot: &'a Plot<'a>,
    pub panel: &'a Panel<'a>,
    pub palette: &'a Palette,
    /// Whether the panel shares the figure with others, and so should be low.
    pub compact: bool,
}

impl Scene<'_> {
    /// The scale of an axis between the pixels `edges`: around the marks, or over the window.
    pub fn scale(&self, axis: usize, edges: (f64, f64)) -> Scale {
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

    pub fn axis_name(&self, axis: usize) -> &str {
        let family = self.plot.family();
        match self.plot.axis_names.get(axis) {
            Some(name) => name,
            None if axis == 0 && family.has_ends() => "",
            None => family.columns()[self.plot.axes()[axis][0]],
        }
    }

    pub fn has_few_marks(&self) -> bool {
        self.panel.marks.len() <= FEW
    }

    /// How `mark` looks in the still picture.
    pub fn swatch(&self, mark: &Mark) -> &Swatch {
        self.palette.swatch(mark.color_at(self.panel.moment()))
    }

    /// Opens the group that holds the shapes of `mark`, which are drawn in `currentColor`.
    /// `geometry` is what the page needs to redraw the depth or the staircase.
    pub fn open_mark(&self, svg: &mut Svg, mark: &Mark, geometry: Option<String>) {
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
    pub fn backdrop(&self, svg: &mut Svg, range: &Path) {
        self.violation_group(svg).open();
        svg.path(range)
            .set("class", "range")
            .set("fill", HIGHLIGHT)
            .set("fill-opacity", 0.35)
            .end();
        svg.close("g");
    }

    /// Starts a group that belongs to the step of the violation alone.
    pub fn violation_group<'s>(&self, svg: &'s mut Svg) -> Element<'s> {
        svg.element("g")
            .set("class", "violation")
            .set("data-step", self.panel.moment())
            .set("pointer-events", "none")
    }
}
