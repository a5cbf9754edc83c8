//! `lanes`, `split` and `thin`.

use crate::harness::{lanes, pipe, random_table};

/// The number of rows over each whole number, among the rows that pass `wanted`.
fn depths(table: &str, wanted: impl Fn(&[&str]) -> bool) -> Vec<usize> {
    let mut depths = vec![0; 250];
    for cells in table
        .lines()
        .skip(1)
        .map(|line| line.split(',').collect::<Vec<_>>())
        .filter(|cells| wanted(cells))
    {
        for depth in &mut depths[cells[1].parse::<usize>().unwrap()..cells[2].parse().unwrap()] {
            *depth += 1;
        }
    }
    depths
}

#[test]
fn results_agree_with_counted_depths() {
    let table = random_table(200, 4);
    let all = depths(&table, |_| true);
    let thinned = depths(&pipe("thin --depth 3", &table).text(), |_| true);
    assert!(
        all.iter()
            .zip(thinned)
            .all(|(&before, after)| after >= before.min(3))
    );

    let (laned, deepest) = (pipe("lanes", &table).text(), *all.iter().max().unwrap());
    for lane in 0..=deepest {
        let depth = depths(&laned, |cells| cells[7] == lane.to_string())
            .into_iter()
            .max();
        assert_eq!(depth, Some(usize::from(lane < deepest)));
    }

    let parts = pipe("split --parts 3 --by group", &table).text();
    let in_group = depths(&table, |cells| cells[0] == "g1");
    for part in ["0", "1", "2"] {
        let in_part = depths(&parts, |cells| cells[0] == "g1" && cells[7] == part);
        assert!(
            in_group
                .iter()
                .zip(in_part)
                .all(|(whole, part)| (whole / 3..=whole.div_ceil(3)).contains(&part))
        );
    }
}

#[test]
fn gaps_are_exact() {
    let numbers = "start,end\n0,0.1\n0.3,1\n";
    assert_eq!(lanes("--gap 0.2", numbers), "00");
    assert_eq!(lanes("--gap 0.2000000000000000000001", numbers), "01");
    assert_eq!(lanes("--gap 1e300", numbers), "01");
    let times = "start,end\n09:00,10:00\n10:15,11:00\n";
    assert_eq!(lanes("--gap 15m", times), "00");
    assert_eq!(lanes("--gap 901s", times), "01");
    let dates = "start,end\n2026-01-01,2026-01-05\n2026-01-07,\n";
    assert_eq!(lanes("--gap 2d", dates), "00");
    assert_eq!(lanes("--gap 2.5d", dates), "01");
    pipe("lanes --gap 2", dates).ends_with(2, &["15m"]);
    pipe("lanes --gap 2d", numbers).ends_with(2, &["a number"]);
    pipe("lanes --gap -1", numbers).ends_with(2, &["negative"]);
    pipe("lanes --gap 1mo", dates).ends_with(2, &["weeks"]);
}

#[test]
fn rows_without_a_lane_get_an_empty_cell() {
    let outcome = pipe("lanes --max-lanes 1", "start,end\n0,9\n1,2\n3,4\n");
    outcome.ends_with(0, &["1 row got none"]);
    assert_eq!(outcome.text(), "start,end,lane\n0,9,\n1,2,0\n3,4,0\n");
}

#[test]
fn thin_drops_rows_and_nothing_else() {
    assert_eq!(
        pipe("thin --depth 1", "# a\nstart,end,n\n1,2\n0,9\n\n12,12\n").text(),
        "# a\nstart,end,n\n0,9\n\n"
    );
}
