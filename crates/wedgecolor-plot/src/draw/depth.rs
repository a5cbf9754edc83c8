//! The strip under the lanes: how many intervals of each color cover each point.
//!
//! It is made of columns at least a pixel wide. Where the depth changes faster than that, a column
//! shows its deepest point, so that no peak is lost and every column is true of some point.

use wedgecolor::{NO_COLOR, Rows};

use super::axis::Upright;
use super::frame::Frame;
use super::scene::Scene;
use crate::Value;
use crate::palette::GRID;
use crate::panel::Mark;
use crate::scale::Scale;
use crate::svg::{Path, Svg, list};
use crate::ticks::{Tick, round_steps};

pub(super) struct Depth<'a> {
    scene: &'a Scene<'a>,
    frame: Frame,
    /// The pixels between the columns, one more than there are columns.
    edges: Vec<f64>,
    /// The rank of the point that each column shows, ascending.
    samples: Vec<u32>,
    deepest: i32,
}

impl<'a> Depth<'a> {
    pub fn new(scene: &'a Scene<'a>, scale: &Scale, frame: Frame) -> Self {
        let events = events(scene, scale);
        let mut edges = vec![events.first().map_or(frame.left, |event| event.x)];
        // The depth and the rank of each column's deepest point.
        let mut columns: Vec<(i32, u32)> = Vec::new();
        let mut depth = 0;
        for (event, next) in events.iter().zip(events.iter().skip(1)) {
            depth += event.change;
            if event.rank == next.rank {
                continue;
            }
            let edge = edges[columns.len()];
            match columns.last_mut() {
                Some(last) if next.x < edge => {
                    *last = (depth, event.rank).max(*last);
                }
                _ => {
                    columns.push((depth, event.rank));
                    edges.push(next.x.max(edge + 1.0));
                }
            }
        }
        Self {
            scene,
            frame,
            edges,
            samples: columns.iter().map(|column| column.1).collect(),
            deepest: columns.iter().map(|column| column.0).max().unwrap_or(1),
        }
    }

    /// The first column that `mark` covers and the first that it no longer does, for the page.
    pub fn columns_of(&self, mark: &Mark) -> String {
        let [first, end] = self.span(mark);
        format!("{first} {end}")
    }

    fn span(&self, mark: &Mark) -> [usize; 2] {
        [0, 1].map(|column| {
            let rank = self.scene.plot.ranks.coordinate(mark.row, column);
            self.samples.partition_point(|&sample| sample < rank)
        })
    }

    /// The pixels for one row.
    fn unit(&self) -> f64 {
        (self.frame.bottom - self.frame.top) / f64::from(self.deepest)
    }

    pub fn draw(&self, svg: &mut Svg) {
        let Scene { panel, palette, .. } = self.scene;
        self.axis().draw(svg, self.frame);
        // Behind the colors is the depth that all rows will reach.
        svg.path(&self.area(panel.marks.iter()))
            .set("fill", GRID)
            .end();

        // The first color lies at the bottom. Each layer is drawn down to the axis, so the top
        // one comes first. It takes all rows, also those that have no layer of their own.
        let mut layers = vec![NO_COLOR];
        if palette.repeats() == 0 {
            let used = |color: &u32| panel.marks.iter().any(|mark| mark.color == *color);
            layers.extend(palette.swatches.keys().rev().copied().filter(used));
        }
        svg.element("g")
            .set("class", "depth")
            .set("data-edges", list(&self.edges))
            .set("data-base", self.frame.bottom)
            .set("data-unit", self.unit())
            .open();
        for layer in layers {
            let below = |mark: &&Mark| mark.color_at(panel.moment()) <= layer;
            let area = self.area(panel.arrived().iter().filter(below));
            svg.path(&area)
                .set("fill", &palette.swatch(layer).fill)
                .end();
        }
        svg.close("g");
    }

    /// Ticks at 0, at the greatest depth, and at round depths that have room between them.
    fn axis(&self) -> Upright<'static> {
        let apart = |rows: i128| rows as f64 * self.unit() >= 16.0;
        let step = round_steps().find(|&step| apart(step)).unwrap_or(1);
        let deepest = i128::from(self.deepest);
        let round = (0..)
            .map(|n| n * step)
            .take_while(|&depth| apart(deepest - depth));
        let tick = |depth| {
            let y = self.frame.bottom - depth as f64 * self.unit();
            (y, Tick::full(Value::Whole(depth)))
        };
        Upright::new("depth", round.chain([deepest]).map(tick).collect())
    }

    /// The area under the depth of `marks`.
    fn area<'m>(&self, marks: impl Iterator<Item = &'m Mark>) -> Path {
        let mut changes = vec![0; self.edges.len()];
        for [first, end] in marks.map(|mark| self.span(mark)) {
            changes[first] += 1;
            changes[end] -= 1;
        }
        let mut path = Path::at(self.edges[0], self.frame.bottom);
        let mut depth = 0;
        for (&x, change) in self
            .edges
            .iter()
            .zip(changes)
            .filter(|(_, change)| *change != 0)
        {
            depth += change;
            path = path
                .across(x)
                .upright(self.frame.bottom - f64::from(depth) * self.unit());
        }
        path.closed()
    }
}

/// A start or an end.
struct Event {
    rank: u32,
    x: f64,
    change: i32,
}

/// The starts and ends of all marks that cover anything, from left to right.
fn events(scene: &Scene, scale: &Scale) -> Vec<Event> {
    let event = |mark: &Mark, column, change| Event {
        rank: scene.plot.ranks.coordinate(mark.row, column),
        x: scale.place(scene.plot.position(mark.row, column)),
        change,
    };
    let mut events: Vec<Event> = (scene.panel.marks.iter())
        .map(|mark| [event(mark, 0, 1), event(mark, 1, -1)])
        .filter(|[start, end]| start.rank < end.rank)
        .flatten()
        .collect();
    events.sort_by_key(|event| event.rank);
    events
}
