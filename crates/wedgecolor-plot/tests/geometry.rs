//! Measures what is drawn, and compares it with the rows by brute force.

mod common;

use common::random_table;
use roxmltree::{Document, Node};
use wedgecolor::{Check, Columns, Ends, Family, Interval, Rows};
use wedgecolor_plot::{Plot, Value};

type Point = (f64, f64);

fn all<'a>(root: Node<'a, 'a>, class: &str) -> Vec<Node<'a, 'a>> {
    root.descendants()
        .filter(|node| node.attribute("class") == Some(class))
        .collect()
}

fn paths<'a>(group: Node<'a, 'a>) -> Vec<Node<'a, 'a>> {
    group
        .children()
        .filter(|node| node.has_tag_name("path"))
        .collect()
}

/// The corners of a path. A circle gives the two ends of its diameter.
fn corners(path: Node) -> Vec<Point> {
    let mut rest = path.attribute("d").unwrap();
    let mut points: Vec<Point> = Vec::new();
    while let Some(command) = rest.chars().next() {
        let end = rest[1..]
            .find(char::is_alphabetic)
            .map_or(rest.len(), |at| at + 1);
        let numbers: Vec<f64> = rest[1..end].split(' ').flat_map(str::parse).collect();
        let (x, y) = points.last().copied().unwrap_or_default();
        match command {
            'M' | 'L' => points.push((numbers[0], numbers[1])),
            'H' => points.push((numbers[0], y)),
            'V' => points.push((x, numbers[0])),
            'a' => return vec![(x, y), (x + 2.0 * numbers[0], y)],
            _ => {}
        }
        rest = &rest[end..];
    }
    points
}

fn center(path: Node) -> Point {
    let points = corners(path);
    let count = points.len() as f64;
    points.iter().fold((0.0, 0.0), |sum, p| {
        (sum.0 + p.0 / count, sum.1 + p.1 / count)
    })
}

/// Whether a path of level and upright sides encloses a point.
fn encloses(path: Node, (x, y): Point) -> bool {
    let points = corners(path);
    let sides = points.iter().zip(points.iter().cycle().skip(1));
    sides
        .filter(|(a, b)| a.1 < y && (a.0 <= x) != (b.0 <= x))
        .count()
        % 2
        == 1
}

/// The rows that are not pale and lie in the marked range, in every view.
fn rows_in_marked_range(root: Node, family: Family, count: usize) -> Vec<usize> {
    let (marks, ranges) = (all(root, "row"), all(root, "range"));
    let is_inside = |mark: Node, range: Node| {
        let shapes = paths(mark);
        mark.attribute("opacity").is_none()
            && match family {
                Family::Intervals => encloses(shapes[0], (center(range).0, center(shapes[0]).1)),
                _ if family.is_points() => encloses(range, center(shapes[shapes.len() - 1])),
                _ => encloses(shapes[0], center(range)),
            }
    };
    let views = || marks.chunks(count).zip(&ranges);
    (0..count)
        .filter(|&row| views().all(|(marks, &range)| is_inside(marks[row], range)))
        .collect()
}

#[test]
fn the_marked_range_holds_exactly_the_witness() {
    let mut violations = 0;
    for &family in Family::ALL {
        for seed in 0..200 {
            let ends =
                [Ends::HalfOpen, Ends::Inclusive][usize::from(family.has_ends() && seed % 3 == 0)];
            let count = 1 + seed as usize % 12;
            let (rows, colors) = random_table(seed, family, ends, count, 9);
            let witness = wedgecolor::check(&rows, &colors, &Check::new())
                .unwrap()
                .witness;
            let plot = Plot::new(&rows)
                .unwrap()
                .with_colors(&colors)
                .with_even_spacing(seed % 2 == 0);
            let picture = plot.with_threshold(2).draw().unwrap();
            let document = Document::parse(picture.svg()).unwrap();
            assert_eq!(picture.summary().contains("fails"), witness.is_some());
            let Some(witness) = witness else {
                assert!(all(document.root(), "violation").is_empty());
                continue;
            };
            let marked = rows_in_marked_range(document.root(), family, count);
            assert_eq!(marked, witness.rows, "{family:?}, seed {seed}");
            let views = all(document.root(), "range").len();
            assert_eq!(all(document.root(), "witness").len(), views * marked.len());
            violations += 1;
        }
    }
    assert!(violations > 500);
}

#[test]
fn the_strip_shows_the_depth_of_each_color() {
    for seed in 0..100 {
        let (rows, colors) = random_table(seed, Family::Intervals, Ends::HalfOpen, 15, 10);
        let plot = Plot::new(&rows).unwrap().with_colors(&colors);
        let picture = plot
            .with_window(Some(0.into()), Some(10.into()))
            .draw()
            .unwrap();
        let document = Document::parse(picture.svg()).unwrap();
        let strip = all(document.root(), "depth")[0];
        let number = |name| strip.attribute(name).unwrap().parse::<f64>().unwrap();
        let tick = |label| {
            let text = document
                .descendants()
                .find(|node| node.has_tag_name("text") && node.text() == Some(label));
            text.unwrap()
                .attribute("x")
                .unwrap()
                .parse::<f64>()
                .unwrap()
        };
        let mut used = colors.clone();
        used.sort_unstable();
        used.dedup();
        for (layer, color) in paths(strip).into_iter().rev().zip(used) {
            for t in 0..10 {
                let x = tick("0") + (t as f64 + 0.5) / 10.0 * (tick("10") - tick("0"));
                let y =
                    |level: usize| number("data-base") - (level as f64 + 0.5) * number("data-unit");
                let covers = |row| (rows.coordinate(row, 0)..rows.coordinate(row, 1)).contains(&t);
                let depth = (0..15)
                    .filter(|&row| colors[row] <= color && covers(row))
                    .count();
                let drawn = (0..16)
                    .filter(|&level| encloses(layer, (x, y(level))))
                    .count();
                assert_eq!(drawn, depth, "seed {seed}, color {color}, at {t}");
            }
        }
    }
}

#[test]
fn a_peak_narrower_than_a_pixel_is_kept() {
    let spans = [
        (0, 1_000_000),
        (500_000, 500_001),
        (500_000, 500_002),
        (500_003, 500_004),
    ];
    let rows = spans.map(|(start, end)| Interval::new(start, end).unwrap());
    let picture = Plot::new(&rows).unwrap().draw().unwrap();
    let document = Document::parse(picture.svg()).unwrap();
    let strip = all(document.root(), "depth")[0];
    let number = |name| strip.attribute(name).unwrap().parse::<f64>().unwrap();
    let depths: Vec<f64> = (corners(paths(strip)[0]).iter().step_by(2))
        .map(|corner| ((number("data-base") - corner.1) / number("data-unit")).round())
        .collect();
    assert_eq!(depths, [0.0, 1.0, 3.0, 1.0, 0.0]);
}

#[test]
fn no_bar_hides_another() {
    for (seed, ends) in (0..40).zip(Ends::ALL.iter().copied().cycle()) {
        let (rows, _) = random_table(seed, Family::Intervals, ends, 40, 12);
        let picture = Plot::new(&rows).unwrap().draw().unwrap();
        let document = Document::parse(picture.svg()).unwrap();
        let bars: Vec<_> = all(document.root(), "row")
            .iter()
            .map(|&row| paths(row)[0])
            .collect();
        for &bar in &bars {
            assert_eq!(
                bars.iter()
                    .filter(|&&other| encloses(other, center(bar)))
                    .count(),
                1
            );
        }
    }
}

#[test]
fn the_staircase_passes_through_the_minimal_points() {
    for seed in 0..100 {
        let (rows, _) = random_table(seed, Family::WedgePoints, Ends::HalfOpen, 12, 8);
        let picture = Plot::new(&rows).unwrap().draw().unwrap();
        let document = Document::parse(picture.svg()).unwrap();
        let above = paths(all(document.root(), "staircase")[0])[0];
        for (row, &mark) in all(document.root(), "row").iter().enumerate() {
            let (x, y) = center(paths(mark)[0]);
            let beats = |other| (0..2).all(|c| rows.coordinate(other, c) < rows.coordinate(row, c));
            assert!(encloses(above, (x + 1.0, y - 1.0)));
            assert_eq!(
                encloses(above, (x - 1.0, y + 1.0)),
                (0..12).any(beats),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn extreme_coordinates_stay_inside_the_picture() {
    let reals = [
        f64::NEG_INFINITY,
        f64::MIN,
        -5e-324,
        0.0,
        1e-300,
        f64::MAX,
        f64::INFINITY,
    ];
    let wholes = [
        i128::MIN,
        -1,
        0,
        1 << 53,
        (1 << 53) + 1,
        i128::MAX - 1,
        i128::MAX,
    ];
    let tables = [
        reals.map(Value::Real),
        wholes.map(Value::Whole),
        wholes.map(Value::Time),
        wholes.map(Value::Clock),
    ];
    for (family, values) in Family::ALL
        .iter()
        .copied()
        .flat_map(|f| tables.map(|values| (f, values)))
    {
        for seed in 0..60 {
            let count = seed as usize % 4;
            let (rows, colors): (Columns<i64>, _) =
                random_table(seed, family, Ends::HalfOpen, count, 7);
            let value = |row, column| values[rows.coordinate(row, column) as usize];
            let plot = Plot::from_values(&rows, value)
                .unwrap()
                .with_colors(&colors);
            let picture = plot
                .with_even_spacing(seed % 5 == 0)
                .with_threshold(2)
                .draw()
                .unwrap();
            let document = Document::parse(picture.svg()).unwrap();
            let height: f64 = document
                .root_element()
                .attribute("height")
                .unwrap()
                .parse()
                .unwrap();
            assert!(!picture.svg().contains("NaN"));
            for (x, y) in document
                .descendants()
                .filter(|n| n.has_tag_name("path"))
                .flat_map(corners)
            {
                assert!(
                    (0.0..=800.0).contains(&x) && (0.0..=height).contains(&y),
                    "{family:?} {seed}"
                );
            }
        }
    }
}
