//! Groups and orders of arrival, against running each group alone.

use fastrand::Rng;
use wedgecolor::{
    Check, Error, Family, Groups, Interval, LaneOptions, LinePoint, Model, Request, Rule, check,
    color, lanes, split, thin,
};

use crate::cases::random;
use crate::oracle::Case;

fn pick<T: Clone>(values: &[T], rows: &[usize]) -> Vec<T> {
    rows.iter().map(|&row| values[row].clone()).collect()
}

#[test]
fn each_group_is_a_problem_of_its_own() {
    let mut rng = Rng::with_seed(15);
    for _ in 0..500 {
        let case = random(&mut rng, Family::Intervals, 40);
        let (table, len) = (case.columns(), case.rows.len());
        let ids: Vec<u32> = (0..len).map(|_| rng.u32(..3)).collect();
        let keys: Vec<i8> = (0..len).map(|_| rng.i8(-5..5)).collect();
        let labels: Vec<u32> = (0..len).map(|_| rng.u32(..2)).collect();
        let groups = Groups::by(&ids).ordered_by(&keys).unwrap();
        let report = groups.check(&table, &labels, &Check::new()).unwrap();

        let mut largest = 0;
        for id in 0..groups.count() {
            let mut rows: Vec<usize> = (0..len).filter(|&row| ids[row] as usize == id).collect();
            rows.sort_by_key(|&row| keys[row]);
            assert!(groups.rows(id).eq(rows.iter().copied()));
            let part = Case {
                rows: pick(&case.rows, &rows),
                ..case.clone()
            }
            .columns();
            let coloring = groups.color(&table, &Request::new()).unwrap();
            assert_eq!(
                pick(coloring.labels(), &rows),
                color(&part, &Request::new()).unwrap().labels()
            );
            assert_eq!(
                pick(&groups.lanes(&table, &LaneOptions::new()).unwrap(), &rows),
                lanes(&part).unwrap()
            );
            assert_eq!(
                pick(&groups.split(&table, 3).unwrap(), &rows),
                split(&part, 3).unwrap()
            );
            assert_eq!(
                pick(&groups.thin(&table, 2).unwrap(), &rows),
                thin(&part, 2).unwrap()
            );

            let own = check(&part, &pick(&labels, &rows), &Check::new()).unwrap();
            largest = own.largest_monochromatic.max(largest);
            if let Some(witness) = report
                .witness
                .as_ref()
                .filter(|w| w.group == Some(id as u32))
            {
                let own = own.witness.unwrap();
                let mut expected = pick(&rows, &own.rows);
                expected.sort();
                assert_eq!(
                    (&witness.rows, witness.after_row),
                    (&expected, rows[own.after_row])
                );
            }
        }
        assert_eq!(
            (report.largest_monochromatic, report.proper),
            (largest, largest < 2)
        );
    }
}

#[test]
fn colored_at_uses_the_rows_of_the_table() {
    let points = [1, 1, 2, 2, 3, 3, 4, 4].map(LinePoint::new);
    let groups = Groups::by(&[0, 1, 0, 1, 0, 1, 0, 1]);
    let coloring = groups
        .color(
            &points,
            &Request::new().with_model(Model::SemiOnline).with_colors(2),
        )
        .unwrap();
    let mut colored_at = coloring.colored_at().unwrap().to_vec();
    assert_eq!(colored_at[2..6], [6, 7, 6, 7]);

    let largest = |colored_at: &[u32]| {
        let options = Check::new().with_colored_at(colored_at);
        groups
            .check(&points, coloring.labels(), &options)
            .map(|report| report.largest_monochromatic)
    };
    assert_eq!(largest(&colored_at), Ok(3));
    // Row 7 is in the other group, and comes after all four points of this one.
    colored_at[2] = 7;
    assert_eq!(largest(&colored_at), Ok(4));
    colored_at[2] = 1;
    assert_eq!(largest(&colored_at).unwrap_err().row(), Some(2));
}

#[test]
fn the_earliest_row_at_fault_is_reported() {
    let rows = [5, 5, 4, 4].map(|start| Interval::new(start, 9).unwrap());
    let request = Request::new()
        .with_model(Model::Online)
        .with_rule(Rule::Sorted);
    let error = Groups::by(&[0, 1, 1, 0])
        .color(&rows, &request)
        .unwrap_err();
    assert!(matches!(error, Error::Unsorted { row: 2, .. }));
    assert!(Groups::whole(3).color(&rows, &Request::new()).is_err());
    assert!(
        Groups::whole(4)
            .ordered_by(&[0; 4])
            .unwrap()
            .color(&rows, &request)
            .is_err()
    );
}

#[test]
fn large_and_small_groups_interleave() {
    let mut rng = Rng::with_seed(17);
    let starts = (0..30_000).map(|_| rng.i32(0..9000));
    let rows: Vec<_> = starts
        .map(|start| Interval::new(start, start + 20).unwrap())
        .collect();
    let ids: Vec<u32> = rows
        .iter()
        .map(|_| rng.u32(..30).saturating_sub(10))
        .collect();
    let groups = Groups::by(&ids);
    let labels = groups.lanes(&rows, &LaneOptions::new()).unwrap();
    for id in 0..groups.count() {
        let members: Vec<usize> = groups.rows(id).collect();
        assert_eq!(
            pick(&labels, &members),
            lanes(&pick(&rows, &members)).unwrap()
        );
    }
}
