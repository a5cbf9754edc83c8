//! An even load online: the rule step by step, its stops, and sorted starts.

use std::collections::BTreeSet;
use std::ops::Range;

use fastrand::Rng;
use wedgecolor::online::Stream;
use wedgecolor::{Color, Ends, Error, Family, Model, Rule, color};

use crate::balance::{balanced, many, rules};
use crate::cases::random;

/// The online rule as the docs state it, on half-open rows and without any data structure.
struct Plain {
    colors: u32,
    rows: Vec<(Range<i64>, Color)>,
    depth: usize,
    rule: Stream<i64>,
    /// The rows that went to the rule.
    handed_over: usize,
}

impl Plain {
    fn add(&mut self, row: Range<i64>) -> Color {
        if row.is_empty() {
            return 0;
        }
        let color = self.pick(&row, 0..self.colors, true).unwrap_or_else(|| {
            self.handed_over += 1;
            self.rule.add(&[row.start, row.end]).unwrap()
        });
        self.rows.push((row, color));
        color
    }

    fn pick(
        &mut self,
        row: &Range<i64>,
        colors: Range<Color>,
        must_be_harmless: bool,
    ) -> Option<Color> {
        if colors.len() == 1 {
            return Some(colors.start);
        }
        let classes = self.by_lightness(row, colors);
        match classes
            .iter()
            .find(|(_, is_alone)| !must_be_harmless || !is_alone)
        {
            Some((class, _)) => self.pick(row, class.clone(), false),
            None => self.pick(
                row,
                classes.into_iter().find(|(class, _)| class.len() > 1)?.0,
                true,
            ),
        }
    }

    /// The classes of some colors, lightest first, and whether each is alone somewhere on the row.
    fn by_lightness(
        &mut self,
        row: &Range<i64>,
        colors: Range<Color>,
    ) -> Vec<(Range<Color>, bool)> {
        let own: Vec<_> = self
            .rows
            .iter()
            .filter(|(_, color)| colors.contains(color))
            .collect();
        let near: Vec<_> = own
            .iter()
            .filter(|(other, _)| other.start < row.end && row.start < other.end)
            .collect();
        let cuts = near.iter().flat_map(|(other, _)| [other.start, other.end]);
        let cuts: BTreeSet<i64> = cuts
            .chain([row.start])
            .filter(|cut| row.contains(cut))
            .collect();
        let at = |cut| {
            near.iter()
                .filter(|(other, _)| other.contains(&cut))
                .map(|row| row.1)
                .collect()
        };
        let cells: Vec<Vec<Color>> = cuts.into_iter().map(at).collect();
        self.depth = self
            .depth
            .max(1 + cells.iter().map(Vec::len).max().unwrap());
        let cap = self.depth.div_ceil(self.colors as usize);

        let (len, count) = (colors.len(), colors.len().min(32));
        let first =
            |class: usize| colors.start + (class * (len / count) + class.min(len % count)) as Color;
        let is_alone = |class: &Range<Color>| {
            cells
                .iter()
                .any(|cell| !cell.is_empty() && cell.iter().all(|color| class.contains(color)))
        };
        let mut classes: Vec<_> = (0..count)
            .map(|class| first(class)..first(class + 1))
            .map(|class| (class.clone(), is_alone(&class)))
            .collect();
        classes.sort_by_cached_key(|(class, _)| {
            let loads = || {
                cells
                    .iter()
                    .map(|cell| cell.iter().filter(|color| class.contains(color)).count())
            };
            let rows = own
                .iter()
                .filter(|(_, color)| class.contains(color))
                .count();
            let for_each_color =
                |total: usize| total * (len / count) * (len / count + 1) / class.len();
            let over = (loads().max().unwrap() + 1).saturating_sub(cap * class.len());
            (over, for_each_color(loads().sum()), for_each_color(rows))
        });
        classes
    }
}

#[test]
fn a_stream_follows_the_stated_rule_and_stays_within_1_of_the_rules_threshold() {
    let mut rng = Rng::with_seed(5);
    let mut handed_over = 0;
    for round in 0..90 {
        let colors = [2, 3, 2, 3, 5, 12, 40, 70, 1100][round % 9];
        let request = balanced(Model::Online, colors)
            .with_rule(rng.choice(rules().collect::<Vec<_>>()).unwrap());
        let new = |request| Stream::new(Family::Intervals, Ends::HalfOpen, &request).unwrap();
        let (mut stream, rule) = (new(request), new(request.with_balance(false)));
        let mut plain = Plain {
            colors,
            rows: Vec::new(),
            depth: 0,
            rule,
            handed_over: 0,
        };
        // Some have enough rows for three levels of branches, and a few rows that span them.
        let len = if round < 5 { 4000 } else { 250 };
        let side = rng.choice([len / 4, 100 * len]).unwrap() as i64;
        let reach = [12, 1][round / 9 % 2];
        let mut rows = many(&mut rng, len, side, 1 + side * reach / len as i64).rows;
        for row in rows.iter_mut().skip(len / 3).step_by(len / 7) {
            row[1] += rng.i64(0..side);
        }
        match rng.u8(..4) {
            0 => rows.sort(),
            1 => rows.sort_by_key(|row| -row[0]),
            _ => {}
        }
        for row in rows {
            assert_eq!(
                stream.add(&row),
                Ok(plain.add(row[0]..row[1])),
                "round {round}"
            );
            assert!(stream.threshold() <= plain.rule.threshold() + 1);
        }
        handed_over += plain.handed_over;
    }
    assert!(handed_over > 100);
}

/// Users store these colors and resume from them, so this test may never change.
#[test]
fn the_online_colors_are_pinned() {
    let digest = |colors, rule| {
        let request = balanced(Model::Online, colors).with_rule(rule);
        let mut stream = Stream::new(Family::Intervals, Ends::Closed, &request).unwrap();
        let scattered = (0..3000_u64).map(|row| [row * row * 7919 % 5003, row * 31 % 97]);
        // Runs of lone rows, each followed by one over them all, which no color is harmless for.
        let windows = (0..3300).map(|row| match row % 1100 {
            1099 | 20 | 60 => [10_000 + 2 * (row / 1100 * 1100), 2 * (row % 1100)],
            _ => [10_000 + 2 * row, 1],
        });
        let digest = scattered
            .chain(windows)
            .fold(0_u32, |digest, [start, length]| {
                let color = stream.add(&[start, start + length]).unwrap();
                digest.wrapping_mul(1_000_003).wrapping_add(color)
            });
        (digest, stream.threshold())
    };
    let found = [2, 3, 8, 1000]
        .map(|colors| [Rule::Bounded, Rule::Greedy].map(|rule| digest(colors, rule)));
    assert_eq!(
        found,
        [
            [(3542822051, 6), (9826314, 4)],
            [(931534633, 3), (1482550307, 3)],
            [(2791586273, 3), (275151045, 3)],
            [(1331291350, 3), (1331291350, 3)]
        ]
    );
}

#[test]
fn a_harmless_color_is_found_inside_a_class() {
    let request = balanced(Model::Online, 1000).with_threshold(2);
    let mut stream = Stream::new(Family::Intervals, Ends::HalfOpen, &request).unwrap();
    let lone: Vec<Color> = (0..900)
        .map(|row| stream.add(&[row, row + 1]).unwrap())
        .collect();
    assert!(!lone.contains(&stream.add(&[0, 900]).unwrap()));
}

#[test]
fn sorted_starts_keep_threshold_2_and_forgetting_changes_no_color() {
    let mut rng = Rng::with_seed(6);
    for round in 0..500 {
        let mut case = match round % 25 {
            0..4 => many(&mut rng, 3000, 3000, [3, 30, 300, 3000][round % 25]),
            _ => random(&mut rng, Family::Intervals, 60),
        };
        case.rows.sort_by_key(|row| row[0]);
        let request = balanced(Model::Online, [2, 3, 9, 35, 1500, 2][round % 6]);
        let sorted = color(&case.columns(), &request.with_rule(Rule::Sorted)).unwrap();
        assert_eq!(sorted, color(&case.columns(), &request).unwrap());
        assert_eq!(sorted.threshold(), 2);
        assert!(case.rows.len() > 60 || case.largest(Model::Online, sorted.labels(), None) < 2);
    }
}

#[test]
fn a_stream_stops_exactly_at_a_real_break_and_leaves_no_trace() {
    let mut rng = Rng::with_seed(7);
    let mut stops = 0;
    for _ in 0..1000 {
        let mut case = random(&mut rng, Family::Intervals, 25);
        let free = balanced(Model::Online, rng.u32(2..=3))
            .with_rule(rng.choice(rules().collect::<Vec<_>>()).unwrap());
        let threshold = rng.usize(2..=3);
        let new = |request| Stream::new(case.family, case.ends, &request).unwrap();
        let (mut unlimited, mut limited) = (new(free), new(free.with_threshold(threshold)));
        let mut labels = Vec::new();
        for row in std::mem::take(&mut case.rows) {
            let mut trial = unlimited.clone();
            labels.push(trial.add(&row).unwrap());
            case.rows.push(row.clone());
            if case.largest(Model::Offline, &labels, None) < threshold {
                assert_eq!(limited.add(&row).ok(), labels.last().copied());
                unlimited = trial;
            } else {
                assert!(matches!(limited.add(&row), Err(Error::WouldBreak { .. })));
                labels.pop();
                case.rows.pop();
                stops += 1;
            }
            assert_eq!(limited.load(), unlimited.load());
        }
    }
    assert!(stops > 200);
}
