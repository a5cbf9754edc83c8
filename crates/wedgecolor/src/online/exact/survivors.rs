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

/// The points in order of one coordinate.
#[derive(Clone)]
struct Fence<K: Coordinate, H: Coordinate> {
    posts: Tree<Post<K, H>>,
    /// Where the last search ended. All searches for one new point tend to end close together.
    finger: Cursor,
}

impl<K: Coordinate, H: Coordinate> Fence<K, H> {
    fn new() -> Self {
        let posts = Tree::new();
        let finger = posts.seek(|_| false);
        Self { posts, finger }
    }

    /// The gap before the first post at or after `key`. `None` is infinity.
    fn gap_before(&mut self, key: Option<&K>) -> Cursor {
        self.finger = match key {
            Some(key) => self.posts.seek_near(self.finger, |other| other < key),
            None => self.posts.seek(|_| true),
        };
        self.finger
    }

    fn first_from(&mut self, key: &K) -> Option<Cursor> {
        let gap = self.gap_before(Some(key));
        self.posts.entry_at(gap)
    }

    fn insert(&mut self, key: K, height: H) {
        let gap = self.gap_before(Some(&key));
        self.posts.insert(gap, Post { key, height });
    }

    /// The number of posts before `key` for [`Side::Left`], and else that of the rest.
    fn count(&mut self, key: Option<&K>, side: Side) -> u32 {
        let gap = self.gap_before(key);
        let nearest = match side {
            Side::Left => self.posts.left_of(gap),
            Side::Right => self.posts.entry_at(gap),
        };
        let mut total = 0;
        if let Some(nearest) = nearest {
            self.posts.scan(nearest, side, |(count, _)| {
                total += count;
                true
            });
        }
        total
    }
}

#[derive(Clone)]
pub(super) struct Survivors<X: Coordinate, Y: Coordinate> {
    by_x: Fence<X, Y>,
    by_y: Fence<Y, ()>,
}

impl<X: Coordinate, Y: Coordinate> Survivors<X, Y> {
    pub(super) fn new() -> Self {
        Self {
            by_x: Fence::new(),
            by_y: Fence::new(),
        }
    }

    pub(super) fn insert(&mut self, x: &X, y: &Y) {
        self.by_x.insert(x.clone(), y.clone());
        self.by_y.insert(y.clone(), ());
    }

    /// Removes the points at or north-east of (x, y).
    pub(super) fn clear_quadrant(&mut self, x: &X, y: &Y) {
        let is_below = |(_, highest): &(u32, Y)| highest < y;
        while let Some(from) = self.by_x.first_from(x)
            && let Some(at) = self.by_x.posts.scan(from, Side::Right, is_below)
        {
            // Posts of equal y are alike, so it does not matter which of them goes.
            let twin = self.by_y.first_from(&self.by_x.posts.get(at).height);
            let twin = twin.expect("both trees hold every point");
            self.by_x.posts.remove(at);
            self.by_y.posts.remove(twin);
        }
    }

    /// The number of points in a wedge that has none at or north-east of its apex: those left of
    /// the apex, less those at or above it. `None` is infinity.
    pub(super) fn in_wedge(&mut self, x: Option<&X>, y: Option<&Y>) -> u32 {
        self.by_x.count(x, Side::Left) - self.by_y.count(y, Side::Right)
    }
}
