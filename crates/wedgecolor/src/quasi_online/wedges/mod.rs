//! Points with respect to wedges. Each kernel builds a graph such that every large enough wedge
//! holds an edge at all times, and then colors the graph.
//!
//! A point is known by its rank in x, which no other point shares.

mod planar;
mod stair;
#[cfg(test)]
mod tests;
mod three;
mod two;

pub(super) use planar::six_colors;
pub(crate) use planar::{PLANAR, edges as wedge_graph};
pub(super) use three::three_colors;
pub(super) use two::two_colors;

use crate::collections::{BitSet, zeroed};
use crate::order::Dot;

/// The rank in y of each point.
fn heights(dots: &[Dot]) -> Vec<u32> {
    let mut heights = zeroed(dots.len());
    for &[x, y] in dots {
        heights[x as usize] = y;
    }
    heights
}

/// Points of which none lies north-east of another, so that they fall from left to right.
struct Antichain<'a> {
    members: BitSet,
    heights: &'a [u32],
}

impl<'a> Antichain<'a> {
    fn new(heights: &'a [u32]) -> Self {
        Self {
            members: BitSet::new(heights.len()),
            heights,
        }
    }

    /// A member south-west of `point`.
    #[inline]
    fn under(&self, point: u32) -> Option<u32> {
        // The members fall, so the nearest on the left is the lowest there.
        let left = self.members.before(point)?;
        (self.heights[left as usize] < self.heights[point as usize]).then_some(left)
    }

    /// Removes a member north-east of `point`, which has none to its south-west.
    #[inline]
    fn take_over(&mut self, point: u32) -> Option<u32> {
        // Likewise, the nearest on the right is the highest there.
        let right = self.members.after(point)?;
        (self.heights[right as usize] > self.heights[point as usize]).then(|| {
            self.members.remove(right);
            right
        })
    }
}
