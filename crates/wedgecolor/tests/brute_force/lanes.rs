//! Items, kept lanes and online lanes, with ties, groups, gaps and every kind of ends.

use fastrand::Rng;
use wedgecolor::{
    Color, Error, Groups, Interval, Item, LaneOptions, Model, NO_COLOR, OnlineLanes, lanes_with,
};

use crate::oracle::{Case, Set, members, set_of};
use crate::schedule::{blocking, cases, depth};

/// A case with a gap, a limit and groups.
struct Trial {
    case: Case,
    gap: i64,
    limit: Option<u32>,
    ids: Vec<u32>,
}

fn trials(max_len: usize) -> impl Iterator<Item = Trial> {
    let mut rng = Rng::with_seed(21);
    cases(max_len).map(move |case| {
        let groups = rng.choice([1, 1, 2]).unwrap();
        Trial {
            gap: rng.choice([0, 0, 1, 4]).unwrap(),
            limit: rng.choice([None, None, Some(1), Some(2), Some(5)]).unwrap(),
            ids: case.rows.iter().map(|_| rng.u32(..groups)).collect(),
            case,
        }
    })
}

impl Trial {
    fn options(&self) -> LaneOptions<i64> {
        let (mut options, gap) = (LaneOptions::new(), self.gap);
        if gap > 0 {
            options = options.with_gap(move |end: &i64| end.checked_add(gap));
        }
        match self.limit {
            Some(limit) => options.with_max_lanes(limit),
            None => options,
        }
    }

    fn run(&self, options: &LaneOptions<i64>) -> Result<Vec<Color>, Error> {
        Groups::by(&self.ids).lanes(&self.case.columns(), options)
    }

    fn group_of(&self, row: usize) -> Set {
        set_of((0..self.ids.len()).filter(|&other| self.ids[other] == self.ids[row]))
    }

    /// For each row, the other rows of its group that it cannot share a lane with.
    fn rivals(&self) -> Vec<Set> {
        let (ranges, _) = blocking(&self.case, self.gap);
        let of = |row: usize| {
            let around = ranges.iter().filter(|&range| range >> row & 1 == 1);
            around.fold(0, |all, range| all | range) & self.group_of(row) & !(1 << row)
        };
        (0..self.ids.len()).map(of).collect()
    }

    /// The trial whose rows are the items, in the order of their first rows, and each row's item.
    fn hulls(&self, names: &[u32]) -> (Trial, Vec<usize>) {
        let rows = &self.case.rows;
        let same = |a: usize, b: usize| {
            a == b || names[a] != 0 && names[a] == names[b] && self.ids[a] == self.ids[b]
        };
        let mates = |row: usize| (0..rows.len()).filter(move |&other| same(row, other));
        let firsts: Vec<usize> = (0..rows.len())
            .filter(|&row| mates(row).next() == Some(row))
            .collect();
        let hull = |&first: &usize| {
            let start = mates(first).map(|row| rows[row][0]).min().unwrap();
            vec![start, mates(first).map(|row| rows[row][1]).max().unwrap()]
        };
        let hulls = Trial {
            case: Case {
                rows: firsts.iter().map(hull).collect(),
                ..self.case
            },
            ids: firsts.iter().map(|&row| self.ids[row]).collect(),
            ..*self
        };
        let item = |row| firsts.iter().position(|&first| same(first, row)).unwrap();
        (hulls, (0..rows.len()).map(item).collect())
    }

    /// Names from 0, which stands for none.
    fn names(&self, rng: &mut Rng) -> (Vec<u32>, Vec<Item>) {
        let most = 1 + self.ids.len() as u32 / 2;
        let names: Vec<u32> = self.ids.iter().map(|_| rng.u32(..=most)).collect();
        let item = |&name: &u32| match name {
            0 => Item::ALONE,
            _ => Item::numbered(name - 1),
        };
        let items = names.iter().map(item).collect();
        (names, items)
    }

    /// Some rows of a plan without clashes, under other numbers; at times with one row moved.
    fn kept(&self, plan: Vec<Color>, rng: &mut Rng) -> Vec<Color> {
        let keep = |lane: Color| match lane {
            NO_COLOR => lane,
            _ => rng.choice([NO_COLOR, lane + lane / 2 * 3 + 1]).unwrap(),
        };
        let mut kept: Vec<Color> = plan.into_iter().map(keep).collect();
        if !kept.is_empty() && rng.u8(..3) == 0 {
            let row = rng.usize(..kept.len());
            kept[row] = rng.u32(..3);
        }
        kept
    }
}

#[test]
fn online_each_row_takes_the_lowest_free_lane() {
    for trial in trials(120) {
        let mut expected: Vec<Color> = Vec::new();
        for (row, rivals) in trial.rivals().into_iter().enumerate() {
            let is_free = |&lane: &Color| !members(rivals).any(|r| r < row && expected[r] == lane);
            let lane = (0..trial.limit.unwrap_or(NO_COLOR)).find(is_free);
            expected.push(lane.unwrap_or(NO_COLOR));
        }
        let found = trial.run(&trial.options().with_model(Model::Online));
        assert_eq!(found, Ok(expected), "{:?}", trial.case);
    }
}

#[test]
fn online_lanes_know_their_number_and_the_depth() {
    for trial in trials(40) {
        let mut online = OnlineLanes::with_options(&trial.options(), trial.case.ends).unwrap();
        let rows = trial.case.rows.iter();
        let lanes: Vec<Color> = rows.map(|r| online.add(r[0], r[1]).unwrap()).collect();
        let highest = lanes.iter().filter(|&&lane| lane != NO_COLOR).max();
        assert_eq!(online.n_lanes(), highest.map_or(0, |&n| n as usize + 1));
        let (ranges, real) = blocking(&trial.case, trial.gap);
        assert_eq!(online.depth(), depth(&ranges, real) as usize);
        assert_eq!(online.rows(), lanes.len());
    }
}

#[test]
fn online_lanes_agree_with_trying_every_lane_when_there_are_hundreds() {
    let mut rng = Rng::with_seed(22);
    let (mut online, mut lanes) = (OnlineLanes::new(), Vec::<Vec<(u32, u32)>>::new());
    for _ in 0..8000 {
        let start = rng.u32(..2000);
        let end = start
            + rng
                .choice([rng.clone().u32(1..20), rng.clone().u32(1..600)])
                .unwrap();
        let fits = |lane: &Vec<(u32, u32)>| lane.iter().all(|&(a, b)| b <= start || end <= a);
        let lane = lanes.iter().position(fits).unwrap_or(lanes.len());
        lanes.resize(lanes.len().max(lane + 1), Vec::new());
        lanes[lane].push((start, end));
        assert_eq!(online.add(start, end), Ok(lane as Color));
    }
    assert!(lanes.len() > 500);
}

#[test]
fn a_refused_row_changes_nothing() {
    let only_forward = LaneOptions::new().with_gap(|&end: &i32| Some(end.max(5)));
    let mut online = OnlineLanes::with_options(&only_forward, Default::default()).unwrap();
    assert_eq!(online.add(3, 1).unwrap_err().row(), Some(0));
    assert!(online.add(0, 9).is_err());
    assert_eq!((online.add(0, 4), online.rows()), (Ok(0), 1));
}

#[test]
fn an_item_is_placed_as_one_row_from_its_first_start_to_its_last_end() {
    let mut rng = Rng::with_seed(23);
    for trial in trials(30) {
        let (names, items) = trial.names(&mut rng);
        let (hulls, item_of) = trial.hulls(&names);
        // The oracle vouches for the lanes of single rows in `schedule`.
        let lanes = hulls.run(&trial.options()).unwrap();
        let expected: Vec<Color> = item_of.iter().map(|&item| lanes[item]).collect();
        let found = trial.run(&trial.options().with_together(items));
        assert_eq!(found, Ok(expected), "{:?} {names:?}", trial.case);
    }
}

#[test]
fn kept_lanes_stay_and_the_others_go_by_start_to_the_first_that_fits() {
    let (mut rng, mut clashes) = (Rng::with_seed(24), 0);
    for trial in trials(60) {
        let plain = trial.run(&trial.options()).unwrap();
        let (kept, rivals) = (trial.kept(plain.clone(), &mut rng), trial.rivals());
        let clash =
            |a: usize, b| kept[a] != NO_COLOR && kept[a] == kept[b] && rivals[a] >> b & 1 == 1;
        let found = match trial.run(&trial.options().with_keep(kept.clone())) {
            Err(Error::Clash { rows: [a, b], .. }) => {
                assert!(a < b && clash(a, b), "{:?} {kept:?}", trial.case);
                clashes += 1;
                continue;
            }
            other => other.unwrap(),
        };
        assert!((0..kept.len()).all(|a| (0..a).all(|b| !clash(a, b))));

        let mut expected = kept.clone();
        let mut waiting: Vec<usize> = (0..kept.len()).filter(|&r| kept[r] == NO_COLOR).collect();
        waiting.sort_by_key(|&row| trial.case.rows[row][0]);
        for row in waiting {
            let mut lanes: Vec<Color> = members(trial.group_of(row)).map(|r| kept[r]).collect();
            lanes.retain(|&lane| lane != NO_COLOR);
            lanes.sort_unstable();
            lanes.dedup();
            if lanes.is_empty() {
                expected[row] = plain[row];
                continue;
            }
            let room = (trial.limit.unwrap_or(200) as usize).saturating_sub(lanes.len());
            let unused = (0..).filter(|lane| !lanes.contains(lane)).take(room);
            let is_free = |&lane: &Color| members(rivals[row]).all(|r| expected[r] != lane);
            let lane = lanes.iter().copied().chain(unused).find(is_free);
            expected[row] = lane.unwrap_or(NO_COLOR);
        }
        assert_eq!(found, expected, "{:?} {kept:?}", trial.case);
    }
    assert!(clashes > 100);
}

#[test]
fn one_kept_row_holds_its_whole_item() {
    let (mut rng, mut outcomes) = (Rng::with_seed(25), [0; 3]);
    for trial in trials(20) {
        let (names, items) = trial.names(&mut rng);
        let (hulls, item_of) = trial.hulls(&names);
        let together = trial.options().with_together(items);
        let kept = trial.kept(trial.run(&together).unwrap(), &mut rng);
        let placed = || (0..kept.len()).filter(|&row| kept[row] != NO_COLOR);
        let mut kept_by_items = vec![NO_COLOR; hulls.ids.len()];
        for row in placed() {
            kept_by_items[item_of[row]] = kept[row];
        }
        match trial.run(&together.with_keep(kept.clone())) {
            Err(Error::Divided { rows: [a, b], .. }) => {
                assert!(item_of[a] == item_of[b] && kept[a] != kept[b]);
                assert!(kept[a] != NO_COLOR && kept[b] != NO_COLOR);
                outcomes[0] += 1;
            }
            Err(Error::Clash { rows: [a, b], .. }) => {
                assert!(a < b && kept[a] == kept[b] && kept[a] != NO_COLOR);
                assert_eq!(hulls.rivals()[item_of[a]] >> item_of[b] & 1, 1);
                outcomes[1] += 1;
            }
            found => {
                let lanes = hulls
                    .run(&trial.options().with_keep(kept_by_items))
                    .unwrap();
                let expected: Vec<Color> = item_of.iter().map(|&item| lanes[item]).collect();
                assert!(placed().all(|row| expected[row] == kept[row]));
                assert_eq!(found, Ok(expected));
                outcomes[2] += 1;
            }
        }
    }
    assert!(outcomes.iter().all(|&count| count > 50), "{outcomes:?}");
}

#[test]
fn options_that_do_not_fit_are_refused() {
    let rows = [Interval::new(0, 1).unwrap(); 2];
    let online = || LaneOptions::new().with_model(Model::Online);
    for options in [
        online().with_keep([0, 1]),
        online().with_together([Item::ALONE; 2]),
        online().with_max_lanes(0),
        LaneOptions::new().with_model(Model::QuasiOnline),
        LaneOptions::new().with_keep([0]),
        LaneOptions::new().with_together([Item::ALONE; 3]),
    ] {
        assert!(lanes_with(&rows, &options).is_err(), "{options:?}");
        assert!(Groups::by(&[1, 0]).lanes(&rows, &options).is_err());
    }
}
