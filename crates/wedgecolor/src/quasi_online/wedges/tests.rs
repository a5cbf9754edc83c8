//! The numbered invariants of the stair and its two kernels, after every arrival.

use fastrand::Rng;

use super::stair::Stair;
use super::two::NO_PARTNER;
use super::{heights, three, two};
use crate::order::Dot;

/// A kernel's state in plain lists, from left to right.
struct Picture {
    steps: Vec<Dot>,
    below: Vec<Dot>,
    above: Vec<Dot>,
    /// Each point with each of its partners.
    pairs: Vec<[Dot; 2]>,
}

fn in_wedge([x, y]: Dot, apex: Dot) -> bool {
    x <= apex[0] && y <= apex[1]
}

/// The apex of the smallest wedge around a falling stretch of points.
fn apex(stretch: &[Dot]) -> Dot {
    [stretch[stretch.len() - 1][0], stretch[0][1]]
}

impl Picture {
    fn new(stair: &Stair<'_>, arrived: &[Dot], pairs: Vec<[u32; 2]>) -> Self {
        let dot = |point| [point, stair.height(point)];
        let (mut steps, mut below, mut above) = (Vec::new(), Vec::new(), Vec::new());
        for &[x, y] in arrived {
            match [&stair.steps, &stair.below].map(|chain| chain.members.contains(x)) {
                [true, false] => steps.push([x, y]),
                [false, true] => below.push([x, y]),
                [false, false] => above.push([x, y]),
                [true, true] => panic!("a point is on the stair and below it"),
            }
        }
        steps.sort_unstable();
        below.sort_unstable();
        Self {
            steps,
            below,
            above,
            pairs: pairs.into_iter().map(|pair| pair.map(dot)).collect(),
        }
    }

    fn is_good(&self, apex: Dot) -> bool {
        let inside = |pair: &[Dot; 2]| pair.iter().all(|&point| in_wedge(point, apex));
        self.pairs.iter().any(inside)
    }

    fn holds_step(&self, apex: Dot) -> bool {
        self.steps.iter().any(|&step| in_wedge(step, apex))
    }

    fn bad_gaps(&self) -> Vec<[Dot; 2]> {
        let gaps = self.steps.array_windows().copied();
        gaps.filter(|gap| !self.is_good(apex(gap))).collect()
    }

    fn assert_stair_invariants(&self, crowd: usize) {
        for chain in [&self.steps, &self.below] {
            assert!(chain.is_sorted_by(|a, b| a[1] > b[1]), "invariant 1");
        }
        assert!(self.below.iter().all(|&point| !self.holds_step(point)));
        for &point in &self.above {
            assert!(self.holds_step(point) && self.is_good(point), "invariant 2");
        }
        for crowd in self.below.windows(crowd) {
            assert!(self.holds_step(apex(crowd)), "invariant 3");
        }
    }

    /// The point from below that following partners leads to.
    fn root(&self, mut point: Dot) -> Dot {
        for _ in 0..=self.pairs.len() {
            match self.pairs.iter().find(|pair| pair[0] == point) {
                Some(pair) => point = pair[1],
                None => break,
            }
        }
        assert!(self.below.contains(&point), "invariant 6: a forest");
        point
    }
}

fn watch_two_colors(dots: &[Dot]) {
    let heights = heights(dots);
    let mut kernel = two::Pairing::new(&heights);
    for (time, &[point, _]) in dots.iter().enumerate() {
        kernel.arrive(point);
        let pairs = (0..).zip(&kernel.pairs.partners).map(|(a, &b)| [a, b]);
        let pairs = pairs.filter(|pair| pair[1] != NO_PARTNER).collect();
        let picture = Picture::new(&kernel.stair, &dots[..=time], pairs);
        picture.assert_stair_invariants(4);
        let bad = picture.bad_gaps();
        assert!(bad.is_sorted_by(|a, b| a[1] != b[0]), "invariant 4");
        for [left, right] in bad {
            let in_box = |&[x, y]: &Dot| left[0] < x && right[1] < y;
            let mut inside = picture.below.iter().filter(|point| in_box(point));
            assert!(
                !inside.any(|&point| in_wedge(point, apex(&[left, right]))),
                "invariant 5"
            );
            assert!(picture.root(right)[1] < right[1], "invariant 6: lower");
        }
        for &step in &picture.steps {
            picture.root(step);
        }
    }
}

fn watch_three_colors(dots: &[Dot]) {
    let heights = heights(dots);
    let mut kernel = three::Promoting::new(&heights);
    for (time, &[point, _]) in dots.iter().enumerate() {
        kernel.arrive(point);
        let mut pairs = Vec::new();
        for promotion in &kernel.promotions {
            pairs.extend(promotion.partners.map(|partner| [promotion.point, partner]));
        }
        let landings = dots.iter().zip(&kernel.anchors).map(|(a, &b)| [a[0], b]);
        pairs.extend(landings.filter(|[point, anchor]| point != anchor));
        let picture = Picture::new(&kernel.stair, &dots[..=time], pairs);
        picture.assert_stair_invariants(3);
        assert!(picture.bad_gaps().is_empty(), "invariant 4");
    }
}

/// Every order of the numbers below `len`.
fn permutations(len: u32) -> Vec<Vec<u32>> {
    let mut all = vec![Vec::new()];
    for next in 0..len {
        let insert = |order: &[u32], at| [&order[..at], &[next], &order[at..]].concat();
        all = (all.iter())
            .flat_map(|order| (0..=order.len()).map(|at| insert(order, at)))
            .collect();
    }
    all
}

/// All inputs of five points, then points near a falling line, which keep the stair busy.
fn inputs() -> Vec<Vec<Dot>> {
    let zip = |xs: &[u32], ys: &[u32]| xs.iter().zip(ys).map(|(&x, &y)| [x, y]).collect();
    let orders = permutations(5);
    let mut inputs: Vec<Vec<Dot>> = Vec::new();
    for xs in &orders {
        inputs.extend(orders.iter().map(|ys| zip(xs, ys)));
    }
    let mut rng = Rng::with_seed(14);
    for _ in 0..1500 {
        let (len, noise) = (rng.u32(6..60), rng.choice([1, 3, 8, 25]).unwrap());
        let mut xs: Vec<u32> = (0..len).collect();
        xs.sort_by_cached_key(|&x| len - x + rng.u32(..noise));
        let mut dots: Vec<Dot> = zip(&xs, &Vec::from_iter(0..len));
        rng.shuffle(&mut dots);
        if rng.bool() {
            // Later points tend to lie under earlier ones.
            dots.sort_by_cached_key(|&[x, y]| u32::MAX - x - y - rng.u32(..noise));
        }
        inputs.push(dots);
    }
    inputs
}

#[test]
fn two_colors_keep_their_invariants() {
    for dots in inputs() {
        watch_two_colors(&dots);
    }
}

#[test]
fn three_colors_keep_their_invariants() {
    for dots in inputs() {
        watch_three_colors(&dots);
    }
}
