//! The range of a violation in the plane: a shape around its points, or a point in its shapes.

use wedgecolor::Family;

use super::frame::Frame;
use super::view::View;
use crate::palette::{HIGHLIGHT, INK};
use crate::svg::{Path, Svg};
use crate::violation::Violation;

/// How far a range reaches beyond its outermost points, unless other points are near.
const CLEARANCE: f64 = 12.0;

/// Draws the marks of `view`, with the range's tint behind them and its outline in front.
pub(super) fn draw_with_marks(svg: &mut Svg, view: &View, violation: &Violation) {
    let scene = view.scene;
    let extent = extent(view, violation);
    let shape = scene
        .plot
        .family()
        .is_points()
        .then(|| shape_around(view, extent));
    if let Some((inside, _)) = &shape {
        scene.backdrop(svg, inside);
    }
    view.marks(svg);

    scene.violation_group(svg).open();
    for mark in scene
        .panel
        .marks
        .iter()
        .filter(|mark| violation.holds(mark.row))
    {
        if shape.is_none() {
            let sides = view.sides(mark, f64::INFINITY);
            svg.path(&sides)
                .line(&scene.swatch(mark).fill, view.radius / 2.0);
        }
        let (x, y) = view.anchor(mark);
        svg.path(&Path::circle(x, y, view.ring()))
            .set("class", "witness")
            .line(INK, 1.5);
    }
    match &shape {
        Some((_, sides)) => svg
            .path(sides)
            .set("stroke-dasharray", "4 3")
            .line(INK, 1.25),
        None => point_within(svg, extent),
    }
    svg.close("g");
}

/// The violation's box in pixels.
fn extent(view: &View, violation: &Violation) -> Frame {
    let (low, high) = violation.extents[0];
    let (bottom, top) = match view.upward {
        Some(axis) => violation.extents[axis],
        None => (violation.step.into(), violation.step.into()),
    };
    Frame {
        left: view.x.place(low),
        top: view.y.place(top),
        right: view.x.place(high),
        bottom: view.y.place(bottom),
    }
}

fn point_within(svg: &mut Svg, cell: Frame) {
    let (x, y) = (
        (cell.left + cell.right) / 2.0,
        (cell.top + cell.bottom) / 2.0,
    );
    let halo = svg.path(&Path::circle(x, y, 9.0)).set("fill", HIGHLIGHT);
    halo.set("fill-opacity", 0.85)
        .stroke(INK, 1.0)
        .set("stroke-dasharray", "3 2")
        .end();
    svg.path(&Path::circle(x, y, 2.5))
        .set("class", "range")
        .end();
}

/// The inside and the sides of a wedge or a bottomless rectangle around the points in `bounds`.
fn shape_around(view: &View, bounds: Frame) -> (Path, Path) {
    let arrived = view.scene.panel.arrived();
    let points: Vec<_> = arrived.iter().map(|mark| view.corner(mark)).collect();
    let (xs, ys) = (|| points.iter().map(|p| p.0), || points.iter().map(|p| p.1));
    let right = bounds.right + clearance(xs().map(|x| x - bounds.right));
    let top = bounds.top - clearance(ys().map(|y| bounds.top - y));
    let floor = view.frame.bottom;
    let (left, start) = match view.scene.plot.family() {
        Family::WedgePoints | Family::OctantPoints => (view.frame.left, top),
        _ => (
            bounds.left - clearance(xs().map(|x| bounds.left - x)),
            floor,
        ),
    };
    let sides = Path::at(left, start)
        .upright(top)
        .across(right)
        .upright(floor);
    (Path::rectangle(left, top, right, floor), sides)
}

/// How far a side can move out, given how far beyond it each point is.
fn clearance(distances: impl Iterator<Item = f64>) -> f64 {
    let beyond = distances.filter(|&distance| distance > 0.0);
    beyond
        .map(|distance| distance / 2.0)
        .fold(CLEARANCE, f64::min)
}
