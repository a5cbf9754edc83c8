//! What a request comes to, and what is refused.

use wedgecolor::{
    Columns, Ends, Error, Family, Interval, Model, Real, Request, Rows, Rule, color, lanes,
};

fn request(colors: Option<u32>, threshold: Option<usize>) -> Request {
    let mut request = Request::new();
    (request.colors, request.threshold) = (colors, threshold);
    request
}

#[test]
fn one_of_colors_and_threshold_settles_the_other() {
    let plan = |family, colors, threshold| {
        let plan = request(colors, threshold).plan(family).unwrap();
        (plan.colors.unwrap(), plan.threshold.unwrap())
    };
    assert_eq!(plan(Family::Intervals, None, None), (3, 2));
    assert_eq!(plan(Family::Intervals, None, Some(7)), (2, 3));
    assert_eq!(plan(Family::Intervals, Some(2), None), (2, 3));
    assert_eq!(plan(Family::Intervals, Some(5), Some(3)), (5, 2));
    assert_eq!(plan(Family::Octants, None, Some(8)), (3, 6));
    assert_eq!(plan(Family::Octants, None, Some(5)), (6, 2));
    assert_eq!(plan(Family::Wedges, Some(5), None), (5, 6));
}

#[test]
fn impossible_requests_are_refused() {
    let error = request(Some(2), Some(2))
        .plan(Family::Intervals)
        .unwrap_err();
    assert!(
        error
            .to_string()
            .ends_with("3 colors at threshold 2, or 2 colors at threshold 3")
    );
    let online = Request::new().with_model(Model::Online);
    for (request, family) in [
        (request(Some(1), None), Family::Intervals),
        (request(Some(u32::MAX), None), Family::Intervals),
        (request(None, Some(1)), Family::Intervals),
        (Request::new().with_rule(Rule::Bounded), Family::Intervals),
        (online, Family::Octants),
        (
            online.with_rule(Rule::Grow).with_colors(4),
            Family::Intervals,
        ),
        (online.with_rule(Rule::Sorted), Family::Wedges),
    ] {
        assert!(matches!(
            request.plan(family),
            Err(Error::OutOfRange { .. } | Error::Unsupported { .. })
        ));
    }
}

#[test]
fn spare_colors_even_out_the_totals() {
    let rows: Vec<_> = (0..1200)
        .map(|start| Interval::new(start, start + 5).unwrap())
        .collect();
    for colors in [2, 3, 4, 5, 6, 12, 40] {
        let counts = color(&rows, &Request::new().with_colors(colors))
            .unwrap()
            .counts();
        assert_eq!(counts.len(), colors as usize);
        assert!(
            counts
                .iter()
                .all(|&count| count * colors as usize <= 2 * rows.len()),
            "{counts:?}"
        );
    }
}

#[test]
fn any_ordered_type_gives_the_same_colors() {
    let mut rng = fastrand::Rng::with_seed(16);
    let pairs: Vec<_> = (0..3000)
        .map(|_| rng.i32(-999..999))
        .map(|a| (a, a + a.abs() % 40))
        .collect();
    fn colors<T: Ord + Clone + 'static>(pairs: &[(i32, i32)], convert: fn(i32) -> T) -> Vec<u32> {
        let rows: Vec<_> = pairs
            .iter()
            .map(|&(a, b)| Interval::new(convert(a), convert(b)).unwrap())
            .collect();
        color(&rows, &Request::new()).unwrap().into_labels()
    }
    let expected = colors(&pairs, |v| v);
    assert_eq!(colors(&pairs, i128::from), expected);
    assert_eq!(
        colors(&pairs, |v| Real::new(f64::from(v) / 3.0).unwrap()),
        expected
    );
    assert_eq!(colors(&pairs, |v| format!("{:04}", v + 999)), expected);
}

#[test]
fn a_range_is_an_interval_unless_it_is_reversed() {
    let convert = |start, end| Interval::try_from(start..end);
    assert_eq!(convert(2, 5), Ok(Interval::new(2, 5).unwrap()));
    assert_eq!(convert(3, 3), Ok(Interval::new(3, 3).unwrap()));
    assert!(matches!(
        convert(5, 2),
        Err(Error::Reversed { row: None, .. })
    ));
}

#[test]
fn bad_rows_are_refused_with_their_place() {
    assert!(Interval::new(2, 1).is_err());
    let columns = |columns: &[&[i32]]| {
        Columns::new(
            Family::Intervals,
            Ends::Closed,
            columns.iter().map(|c| c.to_vec()),
        )
    };
    assert_eq!(columns(&[&[0, 5], &[1, 4]]).unwrap_err().row(), Some(1));
    assert!(matches!(
        columns(&[&[0], &[]]),
        Err(Error::LengthMismatch { .. })
    ));
    assert!(matches!(
        columns(&[&[0]]),
        Err(Error::WrongColumnCount { found: 1, .. })
    ));
    let reals = [Interval::new(Real::default(), Real::new(-0.0).unwrap()).unwrap()];
    assert!(matches!(
        lanes(&reals.with_ends(Ends::Inclusive)),
        Err(Error::Unsupported { .. })
    ));
}
