//! Random thinning: its rule, its order, and the fairness of its samples.

use std::cmp::Reverse;

use fastrand::Rng;
use wedgecolor::{Groups, Interval, Item, Pick, ThinOptions, thin, thin_with};

use crate::oracle::{Set, set_of};
use crate::schedule::cases;

/// The order of a seed, written out once more: it may never change.
fn ticket(seed: u64, name: &str, row: usize) -> u64 {
    let next = |state: u64| {
        let z = state.wrapping_add(0x9e3779b97f4a7c15);
        let z = (z ^ (z >> 30)).wrapping_mul(0xbf58476d1ce4e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d049bb133111eb);
        z ^ (z >> 31)
    };
    let word = |bytes: &[u8]| bytes.iter().rfold(0, |word, &b| word << 8 | u64::from(b));
    let words = name.as_bytes().chunks(8).map(word);
    let key = match name {
        "" => (1 << 33) + row as u64,
        _ => words.fold(next(name.len() as u64), |key, word| next(key ^ word)) | 1 << 63,
    };
    next(key ^ next(seed))
}

#[test]
fn an_item_is_kept_if_at_its_turn_some_point_of_it_lacks_rows() {
    let mut rng = Rng::with_seed(31);
    for case in cases(80) {
        let (count, floor, seed) = (case.rows.len(), rng.u32(1..5), rng.u64(..));
        let (groups, levels) = (rng.u32(1..4), rng.choice([1, 1, 3, 50]).unwrap());
        let ids: Vec<u32> = (0..count).map(|_| rng.u32(..groups)).collect();
        let values: Vec<i32> = (0..count).map(|_| rng.i32(0..levels) - 2).collect();
        let most = rng.choice([0, count / 2, count]).unwrap();
        let name = |_| match rng.usize(..=most) {
            0 => String::new(),
            number => format!("{}{number}", "read:".repeat(number % 4)),
        };
        let names: Vec<String> = (0..count).map(name).collect();

        let group = |id| set_of((0..count).filter(|&row| ids[row] == id));
        let all = case.ranges();
        let ranges: Vec<Set> = (0..groups)
            .flat_map(|id| all.iter().map(move |range| range & group(id)))
            .collect();
        let item = |row: usize| {
            let names = &names;
            (0..count).filter(move |&r| r == row || !names[r].is_empty() && names[r] == names[row])
        };
        let mut order: Vec<usize> = (0..count).collect();
        order.sort_by_cached_key(|&row| {
            let best = item(row).map(|row| values[row]).max();
            (Reverse(best), ticket(seed, &names[row], row))
        });
        let mut expected: Set = 0;
        for item in order.into_iter().map(|row| set_of(item(row))) {
            let lacks = |range: &Set| range & item != 0 && (range & expected).count_ones() < floor;
            if ranges.iter().any(lacks) {
                expected |= item;
            }
        }

        let mut options = ThinOptions::new().with_seed(seed);
        if levels > 1 {
            options = options.with_prefer(&values);
        }
        if most > 0 {
            options = options.with_together(Vec::from_iter(names.iter().map(Item::named)));
        }
        let mask = Groups::by(&ids)
            .thin_with(&case.columns(), floor as usize, &options)
            .unwrap();
        let kept = set_of((0..count).filter(|&row| mask[row]));
        assert_eq!(kept, expected, "{case:?} {names:?} {ids:?}");
        let holds = |range: &Set| (range & kept).count_ones() >= range.count_ones().min(floor);
        assert!(ranges.iter().all(holds));
    }
}

#[test]
fn a_seed_always_picks_the_same_rows() {
    let rows = vec![Interval::new(0, 1).unwrap(); 1000];
    let picked = |options: ThinOptions| {
        let mask = thin_with(&rows, 3, &options).unwrap();
        (0..1000).filter(|&row| mask[row]).collect::<Vec<_>>()
    };
    let named = Vec::from_iter((0..1000).map(|row| Item::named(format!("machine:run:{row}"))));
    let numbered = Vec::from_iter((0..1000).map(Item::numbered));
    let found = [
        picked(ThinOptions::new().with_pick(Pick::Random)),
        picked(ThinOptions::new().with_seed(7)),
        picked(ThinOptions::new().with_together(named)),
        picked(ThinOptions::new().with_together(numbered)),
    ];
    assert_eq!(
        found,
        [
            [119, 273, 846],
            [5, 182, 850],
            [113, 118, 740],
            [249, 285, 780]
        ]
    );
}

#[test]
fn every_row_has_the_same_chance() {
    let rows = [Interval::new(0, 1).unwrap(); 10];
    let mut wins = [0; 10];
    for seed in 0..10_000 {
        let mask = thin_with(&rows, 3, &ThinOptions::new().with_seed(seed)).unwrap();
        for (wins, kept) in wins.iter_mut().zip(mask) {
            *wins += u32::from(kept);
        }
    }
    // Four standard deviations.
    assert!(wins.iter().all(|n| n.abs_diff(3000) < 184), "{wins:?}");
}

/// Pairs of 100-base reads at depth 1,000 around each of 200 sites, where 10% of the fragments lack
/// 20 bases. A read across the deletion spans more, which is what misleads `Pick::Fewest`.
#[test]
fn a_sample_keeps_the_share_of_a_deletion_and_of_each_strand() {
    let mut rng = Rng::with_seed(32);
    let (mut reads, mut items, mut traits) = (Vec::new(), Vec::new(), Vec::new());
    for site in (0..200).map(|site| 1000 + 2000 * site) {
        for fragment in 0..4000 {
            let (first, lacks) = (site - 550 + rng.u32(..800), rng.u32(..10) == 0);
            let on_reference = |at: u32| at + if lacks && at >= site { 20 } else { 0 };
            for (start, is_reverse) in [(first, false), (first + rng.u32(150..250), true)] {
                let (start, end) = (on_reference(start), on_reference(start + 99) + 1);
                reads.push(Interval::new(start, end).unwrap());
                items.push(Item::named(format!("{site}:{fragment}")));
                traits.push((start < site && site < end).then_some([lacks, is_reverse]));
            }
        }
    }
    let percent = |mask: &[bool], which: usize| {
        let across = traits
            .iter()
            .zip(mask)
            .filter_map(|(t, &kept)| t.filter(|_| kept));
        100.0 * across.clone().filter(|t| t[which]).count() as f64 / across.count() as f64
    };
    let random = ThinOptions::new().with_pick(Pick::Random);
    for options in [random.clone(), random.with_together(items)] {
        let mask = thin_with(&reads, 50, &options).unwrap();
        let (deleted, reverse) = (percent(&mask, 0), percent(&mask, 1));
        println!("{deleted:.1}% deleted, {reverse:.1}% reverse");
        assert!((8.0..13.0).contains(&deleted) && (40.0..60.0).contains(&reverse));
    }
    let deleted = percent(&thin(&reads, 50).unwrap(), 0);
    println!("{deleted:.1}% deleted among the fewest");
    assert!(deleted > 20.0);
}

#[test]
fn options_that_do_not_fit_are_refused() {
    let rows = [Interval::new(0, 1).unwrap(); 2];
    let fewest = || ThinOptions::new().with_pick(Pick::Fewest);
    for options in [
        fewest().with_seed(1),
        fewest().with_prefer(&[1, 2]),
        fewest().with_together(&[Item::ALONE; 2]),
        ThinOptions::new().with_prefer(&[1]),
        ThinOptions::new().with_together(&[Item::ALONE; 3]),
    ] {
        assert!(thin_with(&rows, 1, &options).is_err(), "{options:?}");
        assert!(Groups::by(&[1, 0]).thin_with(&rows, 1, &options).is_err());
    }
    assert!(thin_with(&rows, 0, &ThinOptions::new().with_seed(1)).is_err());
}
