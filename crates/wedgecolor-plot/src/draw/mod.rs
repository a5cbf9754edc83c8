//! Laying out a figure: the heading, then one panel under another.
//!
//! Classes and `data-` attributes are for the page's script, `page/replay.js`.

mod axis;
mod depth;
mod frame;
mod heading;
mod marker;
mod plane;
mod range;
mod scene;
mod timeline;
mod view;

use wedgecolor::Family;

use frame::{MARGIN, WIDTH};
use scene::Scene;

use crate::Plot;
use crate::palette::{INK, PAPER, Palette};
use crate::panel::Panel;
use crate::svg::{FONT_SIZE, Svg};

/// The whole SVG document. It brings its own white ground, so it reads the same on any page.
pub(crate) fn figure(plot: &Plot, panels: &[Panel], palette: &Palette, summary: &str) -> String {
    let mut body = Svg::default();
    let mut y = heading::figure(&mut body, plot, palette, summary);
    for panel in panels {
        let compact = panels.len() > 1;
        let scene = Scene {
            plot,
            panel,
            palette,
            compact,
        };
        y = draw_panel(&mut body, &scene, y + 10.0);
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

/// Draws the panel from `top` down, and returns where it ends.
fn draw_panel(svg: &mut Svg, scene: &Scene, top: f64) -> f64 {
    svg.element("g").set("class", "panel").open();
    let top = heading::panel(svg, scene, top);
    let bottom = match scene.plot.family() {
        _ if scene.panel.marks.is_empty() => top,
        Family::Intervals => timeline::draw(svg, scene, top),
        _ => plane::draw(svg, scene, top),
    };
    svg.close("g");
    bottom
}
