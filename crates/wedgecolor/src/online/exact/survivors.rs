//! The points that are still in some one-color wedge, ready to be counted and cleared away.

use crate::Coordinate;
use crate::collections::{Cursor, Entry, Side, Tree};

/// A point under one coordinate, with the other as its `height`.
#[derive(Clone)]
struct Post<K, H> {
    key: K,
    height: H,
}

impl<K: Coordinate, H: Coordinate> Entry for Post<K, H> {
    type Key = K;
    /// How many points, and the greatest height.
    type Summary = (u32, H);

    fn key(&self) -> &K {
        &self.key
    }

    fn summary(&self) -> (u32, H) {
        (1, self.height.clone())
    }

    fn join(left: (u32, H), right: (u32, H)) -> (u32, H) {
        (left.0 + right.0, left.1.max(right.1))
    }
}

#[derive(Clone)]
pub(super) struct Survivors<X: Coordinate, Y: Coordinate> {
    by_x: Tree<Post<X, Y>>,
    by_y: Tree<Post<Y, ()>>,
}

impl<X: Coordinate, Y: Coordinate> Survivors<X, Y> {
    pub(super) fn new() -> Self {
        Self {
            by_x: Tree::new(),
            by_y: Tree::new(),
        }
    }

    pub(super) fn insert(&mut self, x: &X, y: &Y) {
        self.by_x.insert(
            self.by_x.seek(|key| key < x),
            Post {
                key: x.clone(),
                height: y.clone(),
            },
        );
        self.by_y.insert(
            self.by_y.seek(|key| key < y),
            Post {
                key: y.clone(),
                height: (),
            },
        );
    }

    /// Removes the points at or north-east of (x, y).
    pub(super) fn clear_quadrant(&mut self, x: &X, y: &Y) {
        while let Some(from) = self.by_x.entry_at(self.by_x.seek(|key| key < x))
            && let Some(at) = self
                .by_x
                .scan(from, Side::Right, |(_, highest)| highest < y)
        {
            let gone = &self.by_x.get(at).height;
            let twin = self.by_y.entry_at(self.by_y.seek(|key| key < gone));
            self.by_x.remove(at);
            self.by_y.remove(twin.expect("both trees hold every point"));
        }
    }

    /// The number of points in a wedge that has none at or north-east of its apex: those left of
    /// the apex, less those at or above it. `None` is infinity.
    pub(super) fn in_wedge(&mut self, x: Option<&X>, y: Option<&Y>) -> u32 {
        let left = self
            .by_x
            .left_of(self.by_x.seek(|key| x.is_none_or(|x| key < x)));
        let above = y.and_then(|y| self.by_y.entry_at(self.by_y.seek(|key| key < y)));
        let left = left.map_or(0, |from| count(&mut self.by_x, from, Side::Left));
        left - above.map_or(0, |from| count(&mut self.by_y, from, Side::Right))
    }
}

fn count<K: Coordinate, H: Coordinate>(
    tree: &mut Tree<Post<K, H>>,
    from: Cursor,
    side: Side,
) -> u32 {
    let mut total = 0;
    tree.scan(from, side, |(count, _)| {
        total += count;
        true
    });
    total
}
