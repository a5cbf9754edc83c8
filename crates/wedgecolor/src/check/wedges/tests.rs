//! The numbered invariants of the regions, after every point.

use super::*;
use crate::testing::{
    SIDE, falling_points, has_two_colors, in_wedge, mixed_corners, streaky_color,
};

#[test]
fn the_invariants_hold_after_every_point() {
    let mut rng = fastrand::Rng::with_seed(21);
    for _ in 0..150 {
        let points = falling_points(&mut rng);
        let [xs, ys] = [0, 1].map(|axis| Vec::from_iter(points.iter().map(|point| point[axis])));
        let (mut regions, mut rows, mut largest) = (Regions::new(&xs, &ys), Vec::new(), 0);
        for (time, &[x, y]) in (0..).zip(&points) {
            let color = streaky_color(&mut rng, [x, y]);
            regions.color(x, y, color, time);
            regions.arrive(time as usize);
            rows.push(([x, y], color));

            let outline = &regions.mixed;
            let corners = std::iter::successors(outline.xs.from(0), |&x| outline.xs.after(x));
            let corners: Vec<[u32; 2]> = corners.map(|x| [x, outline.y(x)]).collect();
            assert_eq!(corners, mixed_corners(&rows), "invariant 1");

            let live = rows.iter().filter(|row| !has_two_colors(&rows, row.0));
            assert_eq!(regions.unmixed.count as usize, live.count(), "invariant 3");
            let sides = corners.iter().map(|corner| corner[0]).chain([SIDE]);
            let tops = [SIDE]
                .into_iter()
                .chain(corners.iter().map(|corner| corner[1]));
            let mut still_open = 0;
            for (side, top) in sides.zip(tops) {
                let real = in_wedge(&rows, [side - 1, top - 1]).count() as u32;
                assert_eq!(regions.unmixed.in_wedge(side, top), real, "invariant 3");
                still_open = still_open.max(real);
            }
            // The largest wedge so far has been counted, unless its notch is still there.
            largest = still_open.max(largest);
            assert_eq!(regions.largest.size.max(still_open), largest, "invariant 2");
        }
    }
}
