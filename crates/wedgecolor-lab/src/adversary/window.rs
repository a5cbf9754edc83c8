//! The shrinking box in which `pair` and `square` place their points.
//!
//! Both keep a one-colored wedge on the left (north-west) of the box and another on its right
//! (south-east), so that any point in the box can join either. They play in rounds. A round lays a
//! chain of points from the box's north-east corner toward the south-west, and ends with one wedge
//! a point larger. The box then shrinks to a part beside that wedge.

use wedgecolor::Family;

use crate::Error;
use crate::duel::Arena;

/// Past this threshold even `pair` has no chance to fit in 64 bits.
const LARGEST_TABLE: usize = 40;

/// One of the two wedges, as an index: later points are beyond it along this axis.
pub(super) const LEFT: usize = 0;
pub(super) const RIGHT: usize = 1;

pub(super) struct Window {
    /// The sizes of the left and right wedge.
    pub(super) sizes: [usize; 2],
    /// The corners of the open box.
    low: [i64; 2],
    high: [i64; 2],
    /// The number of points in this round's chain.
    chain: usize,
    /// The widths of the boxes, or `None` if rows can be moved to make room.
    widths: Option<Vec<Vec<i64>>>,
}

impl Window {
    /// A box with room for every course of the duel. `longest_chain` takes the two sizes.
    pub(super) fn new(
        arena: &Arena,
        longest_chain: fn(usize, usize) -> usize,
    ) -> Result<Self, Error> {
        let widths = (!arena.rows_can_move())
            .then(|| widths(arena.duel.threshold, longest_chain).ok_or(Error::CoordinateLimit))
            .transpose()?;
        let width = widths
            .as_ref()
            .map_or(i64::from(u32::MAX), |widths| widths[0][0]);
        // An interval is (x, -y), and must end after it starts.
        let bottom = if arena.duel.family == Family::Intervals {
            -2 * width
        } else {
            0
        };
        Ok(Self {
            sizes: [0, 0],
            low: [0, bottom],
            high: [width, bottom + width],
            chain: 0,
            widths,
        })
    }

    /// The next point of the chain.
    pub(super) fn next_point(&mut self) -> [i64; 2] {
        self.chain += 1;
        [LEFT, RIGHT].map(|axis| self.coordinate(axis, self.chain))
    }

    /// Ends the round: the chain's last point has joined the wedge on this side.
    pub(super) fn join_last(&mut self, arena: &mut Arena, side: usize) {
        self.shrink(arena, side, self.chain);
    }

    /// Ends the round: the whole chain has taken the place of the wedge on this side.
    pub(super) fn replace_by_chain(&mut self, arena: &mut Arena, side: usize) {
        debug_assert_eq!(self.chain, self.sizes[side] + 1);
        self.shrink(arena, side, 1);
    }

    /// Along the axis of `side`, keeps the gap just beyond the chain's point `nth`. Along the other
    /// axis, keeps what is short of the whole chain.
    fn shrink(&mut self, arena: &mut Arena, side: usize, nth: usize) {
        let mut low = self.coordinate(side, nth);
        if self.widths.is_none() {
            // Moving the chain from point `nth` on toward the low side gives the next box all the
            // room left there, and changes no order.
            let slack = self.coordinate(side, self.chain) - self.low[side] - 1;
            arena.shift_last(self.chain - nth + 1, side, -slack);
            low -= slack;
        }
        self.high[1 - side] = self.coordinate(1 - side, self.chain);
        self.high[side] = self.coordinate(side, nth - 1);
        self.low[side] = low;
        self.sizes[side] += 1;
        self.chain = 0;
    }

    /// Where the chain's point `nth`, from 1, lies. Each leaves room for the box that may follow it.
    fn coordinate(&self, axis: usize, nth: usize) -> i64 {
        let (near, far) = (self.sizes[axis], self.sizes[1 - axis]);
        let step = self
            .widths
            .as_ref()
            .map_or(1, |widths| widths[near + 1][far]);
        self.high[axis] - nth as i64 * step
    }
}

/// `widths[l][r]` is the width that the box needs when the wedges have l and r points, and by
/// symmetry `widths[r][l]` is the height. `None` if they do not fit in 64 bits.
fn widths(threshold: usize, longest_chain: fn(usize, usize) -> usize) -> Option<Vec<Vec<i64>>> {
    let mut widths =
        (threshold <= LARGEST_TABLE).then(|| vec![vec![1i64; threshold + 1]; threshold + 1])?;
    for left in (0..threshold).rev() {
        for right in (0..threshold).rev() {
            // Each point of the chain needs room for the box in which the left wedge has grown.
            // Beyond them all lies the box for the right one.
            let chain = widths[left + 1][right].checked_mul(longest_chain(left, right) as i64)?;
            widths[left][right] = chain.checked_add(widths[left][right + 1])?;
        }
    }
    // The same limit for both shapes: intervals take two such widths, side by side.
    widths[0][0].checked_mul(2).map(|_| widths)
}
