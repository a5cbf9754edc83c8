//! Points, wedges and rectangles in the plane.
//!
//! Points on a line rise in their order of arrival. Octants and their points are seen along z and
//! along y: a point is in an octant exactly if it is in the octant's wedge in both views.

use super::axis::{self, Upright};
use super::frame::{Frame, MARGIN, WIDTH};
use super::range;
use super::scene::Scene;
use super::view::View;
use crate::scale::Scale;
use crate::svg::Svg;

/// Draws the panel from `top` down, and returns where it ends.
pub(super) fn draw(svg: &mut Svg, scene: &Scene, top: f64) -> f64 {
    let views: &[Option<usize>] = match scene.plot.axes().len() {
        1 => &[None],
        2 => &[Some(1)],
        _ => &[Some(1), Some(2)],
    };
    let height = match views {
        _ if scene.compact => 240.0,
        [Some(_)] => 420.0,
        _ => 320.0,
    };
    let width = (WIDTH - MARGIN) / views.len() as f64;
    let ends = views.iter().zip(0..).map(|(&upward, index)| {
        let left = MARGIN + f64::from(index) * width;
        let room = Frame {
            left,
            top,
            right: left + width - MARGIN,
            bottom: top + height,
        };
        draw_view(svg, scene, upward, room)
    });
    ends.fold(top, f64::max)
}

fn draw_view(svg: &mut Svg, scene: &Scene, upward: Option<usize>, room: Frame) -> f64 {
    let marks = &scene.panel.marks;
    let edges = (room.bottom, room.top);
    let (y, name) = match upward {
        Some(axis) => (scene.scale(axis, edges), scene.axis_name(axis)),
        None => {
            let steps = marks.iter().map(|mark| mark.step.into());
            (Scale::new(steps, false, edges), "order of arrival")
        }
    };
    let upright = Upright::along(name, &y);
    let left = (room.left + upright.width()).min(room.right - 100.0);
    let frame = Frame { left, ..room };
    let x = scene.scale(0, (frame.left, frame.right));
    let radius = (45.0 / (marks.len() as f64).sqrt()).clamp(1.5, 5.0);
    let view = View {
        scene,
        frame,
        x,
        y,
        upward,
        radius,
    };

    upright.draw(svg, frame);
    let bottom = axis::horizontal(svg, frame, &view.x, scene.axis_name(0));
    if view.has_staircase() {
        view.staircase(svg);
    }
    match scene.panel.highlight() {
        Some(violation) => range::draw_with_marks(svg, &view, violation),
        None => view.marks(svg),
    }
    bottom
}
