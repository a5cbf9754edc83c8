//! Intervals as bars in lanes, with their depth beneath.

use wedgecolor::{Columns, Ends, Family, Real};

use super::axis;
use super::depth::Depth;
use super::frame::{Frame, MARGIN, WIDTH};
use super::scene::Scene;
use crate::caption;
use crate::palette::INK;
use crate::panel::Mark;
use crate::scale::Scale;
use crate::svg::{Path, Svg, shorten, text_width};
use crate::violation::Violation;

const LEFT: f64 = 72.0;
const RIGHT: f64 = WIDTH - MARGIN;
/// No bar is narrower, so that every row can be seen.
const LEAST_WIDTH: f64 = 1.5;

/// Bars this tall have room for a label.
const LABELED_HEIGHT: f64 = 12.0;
/// Bars this wide and tall still show their color inside an outline.
const OUTLINED_SIZE: f64 = 6.0;

/// A mark in pixels.
struct Bar {
    area: Frame,
    /// Whether it goes on beyond the left and the right of the scale.
    open: [bool; 2],
}

/// Draws the panel from `top` down, and returns where it ends.
pub(super) fn draw(svg: &mut Svg, scene: &Scene, top: f64) -> f64 {
    let scale = scene.scale(0, (LEFT, RIGHT));
    let (bars, lanes_end) = bars(scene, &scale, top);
    let strip = Frame {
        left: LEFT,
        top: lanes_end + 14.0,
        right: RIGHT,
        bottom: lanes_end + if scene.compact { 54.0 } else { 84.0 },
    };
    let frame = Frame { top, ..strip };
    let depth = Depth::new(scene, &scale, strip);

    let bottom = axis::horizontal(svg, frame, &scale, scene.axis_name(0));
    let violation = scene.panel.highlight();
    let marked = violation.map(|violation| (violation, band(violation, &scale, frame)));
    if let Some((_, band)) = &marked {
        scene.backdrop(svg, band);
    }
    depth.draw(svg);
    for (mark, bar) in scene.panel.marks.iter().zip(&bars) {
        scene.open_mark(svg, mark, Some(depth.columns_of(mark)));
        svg.path(&bar.outline()).set("fill", "currentColor").end();
        label(svg, scene, mark, bar);
        svg.close("g");
    }
    if let Some((violation, band)) = &marked {
        highlight(svg, scene, violation, &bars, band);
    }
    bottom
}

/// The bars of all marks, and the height at which their lanes end.
fn bars(scene: &Scene, scale: &Scale, top: f64) -> (Vec<Bar>, f64) {
    let ends = |mark: &Mark| [0, 1].map(|column| scene.plot.position(mark.row, column));
    let spans: Vec<[f64; 2]> = (scene.panel.marks.iter())
        .map(|mark| ends(mark).map(|end| scale.place(end)))
        .map(|[left, right]| [left, right.max(left + LEAST_WIDTH)])
        .collect();
    let lanes = pack(&spans, scene.plot.ends);
    let count = f64::from(lanes.iter().max().map_or(1, |last| last + 1));
    let labeled = scene.has_few_marks() || scene.plot.label.is_some();
    let room = if scene.compact { 240.0 } else { 480.0 };
    let pitch = (room / count).min(if labeled { 24.0 } else { 14.0 });
    let height = if pitch < 2.0 { pitch } else { pitch * 0.8 };
    let bar = |((mark, [left, right]), lane): ((&Mark, [f64; 2]), u32)| {
        let top = top + f64::from(lane) * pitch;
        // A sliver of space tells bars that touch apart.
        let right = if right - left > 4.0 {
            right - 0.75
        } else {
            right
        };
        Bar {
            area: Frame {
                left,
                top,
                right,
                bottom: top + height,
            },
            open: ends(mark).map(|end| !scale.covers(end)),
        }
    };
    let bars = scene.panel.marks.iter().zip(spans).zip(lanes).map(bar);
    (bars.collect(), (top + count * pitch).ceil())
}

/// The fewest lanes in which no bar hides another, as they are drawn.
fn pack(spans: &[[f64; 2]], ends: Ends) -> Vec<u32> {
    let column = |side: usize| -> Result<Vec<Real>, _> {
        spans.iter().map(|span| Real::new(span[side])).collect()
    };
    let lanes = || {
        let columns = [column(0)?, column(1)?];
        let ends = if ends == Ends::Closed {
            ends
        } else {
            Ends::HalfOpen
        };
        wedgecolor::lanes(&Columns::new(Family::Intervals, ends, columns)?)
    };
    lanes().expect("a scale gives finite pixels, and every bar has a width")
}

impl Bar {
    /// A rectangle, pointed where it goes on.
    fn outline(&self) -> Path {
        let Frame {
            left,
            top,
            right,
            bottom,
        } = self.area;
        if self.open == [false; 2] {
            return Path::rectangle(left, top, right, bottom);
        }
        let middle = (top + bottom) / 2.0;
        let tip = (middle - top).min((right - left) / 2.0);
        let [before, after] = self.open.map(|open| if open { tip } else { 0.0 });
        let upper = Path::at(left, middle)
            .to(left + before, top)
            .across(right - after);
        upper
            .to(right, middle)
            .to(right - after, bottom)
            .across(left + before)
            .closed()
    }
}

fn label(svg: &mut Svg, scene: &Scene, mark: &Mark, bar: &Bar) {
    let Bar { area, open } = bar;
    let margins = if open.contains(&true) { 14.0 } else { 4.0 };
    let (room, height) = (area.right - area.left - margins, area.bottom - area.top);
    if height < LABELED_HEIGHT {
        return;
    }
    let text = caption::label(scene.plot, mark);
    // A number that is cut short would be another number.
    let may_cut = room > 40.0 && !text.bytes().all(|byte| byte.is_ascii_digit());
    if text_width(&text) <= room || may_cut {
        svg.text(
            (area.left + area.right) / 2.0,
            area.top + height / 2.0 + 4.2,
        )
        .set("font-size", 12)
        .set("text-anchor", "middle")
        .set("fill", scene.swatch(mark).text)
        .content(&shorten(&text, room));
    }
}

/// The stretch that the violation's rows alone cover, wide enough to be seen.
fn band(violation: &Violation, scale: &Scale, frame: Frame) -> Path {
    let (low, high) = violation.extents[0];
    let (left, right) = (scale.place(low), scale.place(high));
    let extra = (4.0 - (right - left)).max(0.0) / 2.0;
    Path::rectangle(left - extra, frame.top - 5.0, right + extra, frame.bottom)
}

/// Outlines the band and the violation's rows. Bars too thin for an outline are drawn anew.
fn highlight(svg: &mut Svg, scene: &Scene, violation: &Violation, bars: &[Bar], band: &Path) {
    scene.violation_group(svg).open();
    svg.path(band).set("stroke-dasharray", "4 3").line(INK, 1.0);
    for (mark, bar) in scene.panel.marks.iter().zip(bars) {
        if !violation.holds(mark.row) {
            continue;
        }
        let Frame {
            left,
            top,
            right,
            bottom,
        } = bar.area;
        if (right - left).min(bottom - top) >= OUTLINED_SIZE {
            svg.path(&bar.outline())
                .set("class", "witness")
                .line(INK, 2.0);
        } else {
            let thick = Path::rectangle(left - 1.0, top - 1.5, right + 1.0, bottom + 1.5);
            let thick = svg.path(&thick).set("class", "witness").stroke(INK, 0.75);
            thick.set("fill", &scene.swatch(mark).fill).end();
        }
    }
    svg.close("g");
}
