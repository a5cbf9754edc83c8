//! The text above the figure and above each panel, and the legend.

use wedgecolor::Family;

use super::frame::{LINE, MARGIN, WIDTH};
use super::marker;
use super::scene::Scene;
use crate::caption::{self, NAME_WIDTH};
use crate::palette::{Palette, SOFT_INK, Swatch};
use crate::svg::{FONT_SIZE, Path, Svg, shorten, text_width};
use crate::{Plot, spell};

const TITLE_SIZE: f64 = 16.0;
const ROOM: f64 = WIDTH - 2.0 * MARGIN;
/// How much wider bold text is.
const BOLD: f64 = 1.1;

/// Draws the title, the summary and the legend, and returns where they end.
pub(super) fn figure(svg: &mut Svg, plot: &Plot, palette: &Palette, summary: &str) -> f64 {
    let mut y = MARGIN / 2.0;
    if !plot.title.is_empty() {
        y += LINE + 2.0;
        let title = shorten(&plot.title, ROOM * FONT_SIZE / TITLE_SIZE / BOLD);
        let text = svg.text(MARGIN, y).set("font-size", TITLE_SIZE);
        text.set("font-weight", "bold").content(&title);
    }
    y = paragraph(svg, summary, y);
    if !palette.swatches.is_empty() {
        y = legend(svg, plot, palette, y + LINE + 2.0);
    }
    y + 6.0
}

/// Draws a panel's name and what is wrong in it, and returns where they end.
pub(super) fn panel(svg: &mut Svg, scene: &Scene, top: f64) -> f64 {
    let Scene { plot, panel, .. } = scene;
    let mut y = top - 8.0;
    if !panel.name.is_empty() {
        y += LINE;
        let name = shorten(panel.name, ROOM * 0.7 / BOLD);
        svg.text(MARGIN, y)
            .set("font-weight", "bold")
            .content(&name);
        let size = svg.text(WIDTH - MARGIN, y).set("text-anchor", "end");
        size.set("fill", SOFT_INK)
            .content(&caption::count(panel.marks.len(), "row"));
    }
    if let Some(violation) = &panel.violation {
        let note = if violation.visible {
            scene.violation_group(svg)
        } else {
            svg.element("g")
        };
        note.set("font-style", "italic").open();
        y = paragraph(svg, &caption::violation(plot, panel, violation), y) + 6.0;
        svg.close("g");
    }
    y + 10.0
}

/// Draws `text` in as many lines below the baseline `y` as it takes, and returns the last baseline.
fn paragraph(svg: &mut Svg, text: &str, mut y: f64) -> f64 {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if text_width(&format!("{line} {word}")) <= ROOM => line.extend([" ", word]),
            _ => lines.push(word.to_owned()),
        }
    }
    for line in lines {
        y += LINE;
        svg.text(MARGIN, y).content(&line);
    }
    y
}

/// Draws the legend from the baseline `y` down, and returns its last baseline.
fn legend(svg: &mut Svg, plot: &Plot, palette: &Palette, mut y: f64) -> f64 {
    let named = palette
        .distinct()
        .map(|(color, swatch)| ((plot.color_name)(color), swatch));
    let blank = (palette.blank.rows > 0).then(|| ("no color".to_owned(), &palette.blank));
    let mut x = MARGIN;
    svg.element("g").set("class", "legend").open();
    for (name, swatch) in named.chain(blank) {
        let rows = spell::whole(swatch.rows as i128);
        let text = format!("{} ({rows})", shorten(&name, NAME_WIDTH));
        let width = 18.0 + text_width(&text);
        if x + width > WIDTH - MARGIN {
            (x, y) = (MARGIN, y + LINE);
        }
        svg.path(&key(plot, swatch, x + 6.0, y - 4.5))
            .set("fill", &swatch.fill)
            .end();
        svg.text(x + 18.0, y).content(&text);
        x += width + 16.0;
    }
    if palette.repeats() > 0 {
        let more = caption::count(palette.repeats(), "more color");
        y = paragraph(svg, &format!("These inks repeat for {more}."), y);
    }
    svg.close("g");
    y
}

fn key(plot: &Plot, swatch: &Swatch, x: f64, y: f64) -> Path {
    match plot.family() {
        Family::Intervals => Path::rectangle(x - 6.0, y - 6.0, x + 6.0, y + 6.0),
        _ => marker::outline(swatch.index, x, y, 5.0),
    }
}
