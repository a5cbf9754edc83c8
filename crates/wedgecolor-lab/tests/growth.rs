//! The proved bounds on growth, against adversaries that watch the colors.
//!
//! On inputs that are fixed in advance, coin flips do as well as any rule. So each test also shows
//! that its adversaries beat coin flips within the bound.

use wedgecolor::bounds::{self, Count, RuleBounds};
use wedgecolor::online::{Colorer, Stream};
use wedgecolor::{Color, Ends, Family, Interval, Request, Rule, WedgePoint};
use wedgecolor_lab::{Duel, Error};

use Family::{Intervals, WedgePoints};

enum Player {
    Rule(Box<Stream<i64>>),
    Coins(fastrand::Rng, u32),
}

impl Player {
    fn color(&mut self, row: [i64; 2]) -> Result<Color, wedgecolor::Error> {
        match self {
            Self::Rule(stream) => stream.add(&row),
            Self::Coins(rng, colors) => Ok(rng.u32(..*colors)),
        }
    }
}

impl Colorer<Interval<i64>> for Player {
    fn add(&mut self, row: Interval<i64>) -> Result<Color, wedgecolor::Error> {
        self.color([*row.start(), *row.end()])
    }
}

impl Colorer<WedgePoint<i64>> for Player {
    fn add(&mut self, row: WedgePoint<i64>) -> Result<Color, wedgecolor::Error> {
        self.color([*row.x(), *row.y()])
    }
}

/// The player loses by a color too many, or by a one-color range of `threshold` rows.
#[derive(Clone, Copy, Debug)]
struct Contest {
    family: Family,
    colors: u32,
    threshold: usize,
}

impl Contest {
    /// The rows that the player survives against the best of the paper's adversaries.
    fn against_the_paper(self, mut player: Player) -> usize {
        let duel = Duel::new(self.family, self.colors, self.threshold);
        let outcome = match self.family {
            Intervals => duel.against_intervals(&mut player),
            _ => duel.against_points(&mut player),
        };
        match outcome {
            Ok(play) => play.labels().len() - 1,
            Err(Error::Opponent { row: Some(row), .. }) => row,
            Err(error) => panic!("{error}"),
        }
    }

    /// The same, up to `limit`, against rows that each cover half of the deepest one-color zone.
    /// One of that color deepens its half, and any other leaves the rest as it was.
    fn against_halving(self, mut player: Player, limit: usize) -> usize {
        let (mut zone, mut own, mut depth) = (0..1 << 62, None, 0);
        for row in 0..limit {
            let middle = i64::midpoint(zone.start, zone.end);
            let end = if self.family == Intervals {
                zone.end
            } else {
                -zone.end
            };
            let color = player.color([middle, end]).unwrap();
            if *own.get_or_insert(color) == color {
                (zone.start, depth) = (middle, depth + 1);
            } else {
                zone.end = middle;
            }
            if color >= self.colors || depth == self.threshold {
                return row;
            }
        }
        limit
    }

    fn assert_survives(self, request: Request, safe: Count) {
        let safe = safe.to_u64().unwrap() as usize;
        let rule = || {
            Player::Rule(
                Stream::new(self.family, Ends::HalfOpen, &request)
                    .unwrap()
                    .into(),
            )
        };
        assert!(self.against_the_paper(rule()) >= safe, "{self:?}");
        assert_eq!(
            self.against_halving(rule(), safe.min(60)),
            safe.min(60),
            "{self:?}"
        );

        let coins = |seed| Player::Coins(fastrand::Rng::with_seed(seed), self.colors);
        let loses = |&seed: &u64| {
            self.against_halving(coins(seed), safe.min(60)) < safe.min(60)
                || self.against_the_paper(coins(seed)) < safe
        };
        assert!(
            (0..20).filter(loses).count() >= 8,
            "{self:?} lets coin flips pass"
        );
    }
}

fn contest(family: Family, colors: u32, threshold: usize) -> Contest {
    Contest {
        family,
        colors,
        threshold,
    }
}

#[test]
fn fixed_colors_last_as_long_as_is_proved() {
    let cases = [
        (Rule::Bounded, Intervals, 2, 30),
        (Rule::Bounded, WedgePoints, 3, 14),
        (Rule::Bounded, Intervals, 3, 5),
        (Rule::Bounded, WedgePoints, 4, 5),
        (Rule::Bounded, Intervals, 6, 3),
        (Rule::Runs, Intervals, 2, 30),
        (Rule::Runs, Intervals, 3, 6),
        (Rule::Runs, Intervals, 4, 4),
    ];
    for (rule, family, colors, threshold) in cases {
        let bounds = RuleBounds::new(rule, family).unwrap();
        let safe = bounds.safe_rows(colors, threshold).unwrap().value;
        let request = Request::new().with_rule(rule).with_colors(colors);
        contest(family, colors, threshold).assert_survives(request, safe);
    }
}

#[test]
fn colors_are_added_as_slowly_as_is_proved() {
    for (colors, threshold) in [(4, 5), (8, 3)] {
        let safe = bounds::safe_rows_as_needed(colors, threshold).unwrap();
        let request = Request::new().with_threshold(threshold);
        contest(WedgePoints, colors, threshold).assert_survives(request, safe.value);
    }
}

/// A fifth color, or a range of 5 rows, takes 2^5 - 1 rows by the numbering in `docs/proofs.md`.
#[test]
fn the_rule_grow_grows_as_slowly_as_is_proved() {
    let request = Request::new().with_rule(Rule::Grow);
    contest(WedgePoints, 4, 5).assert_survives(request, Count::from(30));
}

/// From threshold 8 on, more is proved for `runs` than for the paper's rule, which these rows beat.
#[test]
fn runs_outlasts_the_square_of_the_threshold() {
    let play = Duel::new(WedgePoints, 3, 12)
        .against_rule(Rule::Bounded)
        .unwrap();
    let points = play.rows().column(0).iter().zip(play.rows().column(1));
    let rows: Vec<_> = points
        .map(|(&x, &y)| Interval::new(x, 2000 - y).unwrap())
        .collect();
    let runs = RuleBounds::new(Rule::Runs, Intervals).unwrap();
    assert!(runs.safe_rows(3, 12).unwrap().value >= Count::from(rows.len() as u64));

    let request = Request::new().with_colors(3).with_threshold(12);
    let survives = |rule| wedgecolor::online::color(&rows, &request.with_rule(rule)).is_ok();
    assert_eq!([Rule::Runs, Rule::Bounded].map(survives), [true, false]);
}
