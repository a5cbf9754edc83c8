//! The load of each class along the line: a B+ tree that adds a row to a stretch, and tallies one.
//!
//! [`Tree`](crate::collections::Tree) sums a path's siblings anew after each change, which is
//! several times slower here. This one changes its tallies in place, and knows no coordinates.
//!
//! 1. The loads in a cell are the bases on the way to its leaf, plus the steps of that leaf's posts
//!    up to its own.
//! 2. A child's tally counts its own base and all that is below, and no base above.
//! 3. Tints are always true. A cell changes its tint at most twice, which pays for going down to it.

use std::ops::Range;

use super::posts::{self, Post, TIED, Walk};
use super::tally::{Coat, Tally};
use super::vector::PerClass;
use crate::collections::prefetch_run;

/// The most children of a branch.
pub(super) const FANOUT: usize = 16;
/// Enough for [`MAX_ROWS`](crate::MAX_ROWS) in nodes that are a quarter full.
pub(super) const MAX_HEIGHT: usize = 15;

#[derive(Clone, Copy)]
pub(super) struct Child<const N: usize> {
    pub(super) base: PerClass<N>,
    pub(super) tally: Tally<N>,
}

/// Leaves and branches are numbered apart. Each owns a fixed number of slots in its array.
#[derive(Clone)]
pub(crate) struct Loads<const N: usize> {
    pub(super) posts: Vec<Post>,
    pub(super) leaf_widths: Vec<u8>,
    pub(super) children: Vec<Child<N>>,
    /// The leaf or branch that each child is, apart so that a search reads little.
    pub(super) nodes: Vec<u32>,
    pub(super) branch_widths: Vec<u8>,
    pub(super) root: u32,
    /// The number of branches on the way to a leaf.
    pub(super) height: usize,
}

/// What an endpoint finds where it belongs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Footing {
    /// A blank post that was put there for it.
    Reserved,
    /// An equal endpoint, before which it goes.
    Tied,
    /// The inside of a cell, which it cuts in two.
    Inside,
}

/// Where an endpoint belongs.
#[derive(Clone, Copy)]
pub(crate) struct Path {
    /// Slots of children, from the leaf's own upward.
    pub(super) slots: [u32; MAX_HEIGHT],
    pub(super) leaf: u32,
    pub(super) index: usize,
    pub(super) footing: Footing,
}

/// What a row meets, as [`Loads::survey`] leaves it for [`Loads::add`].
#[derive(Clone)]
pub(super) struct Survey<const N: usize> {
    /// The cells that it covers.
    pub(super) tally: Tally<N>,
    /// Those in the leaf of its start, and in that of its end if it is another; without bases.
    covered: [Tally<N>; 2],
    /// The cells that its endpoints add to those leaves.
    added: [Tally<N>; 2],
    /// The runs of children that it covers whole, from the leaves upward.
    runs: Vec<Tally<N>>,
}

impl<const N: usize> Survey<N> {
    pub(super) const NONE: Self = Self {
        tally: Tally::NONE,
        covered: [Tally::NONE; 2],
        added: [Tally::NONE; 2],
        runs: Vec::new(),
    };

    /// The greatest load along the row if it joins a class, or the greatest depth.
    #[inline]
    pub(super) fn peak_with_row(&self, place: usize) -> u32 {
        self.tally.peak.get(place).cast_unsigned() + 1
    }
}

impl<const N: usize> Loads<N> {
    /// The most posts in a leaf. Wide tallies take longer leaves, to bound the memory for a row.
    pub(super) const LEAF: usize = if N > 4 { 128 } else { 32 };

    /// The slots in use of a leaf.
    #[inline]
    pub(super) fn leaf(&self, leaf: u32) -> Range<usize> {
        let first = leaf as usize * Self::LEAF;
        first..first + usize::from(self.leaf_widths[leaf as usize])
    }

    /// The slots in use of a branch.
    #[inline]
    pub(super) fn branch(&self, branch: u32) -> Range<usize> {
        let first = branch as usize * FANOUT;
        first..first + usize::from(self.branch_widths[branch as usize])
    }

    /// Prepares for a walk along a leaf.
    #[inline]
    pub(super) fn prefetch_leaf(&self, leaf: usize) {
        prefetch_run(&self.posts, leaf * Self::LEAF, Self::LEAF);
    }

    /// Prepares for a row from one leaf's child to another's.
    #[inline]
    pub(super) fn prefetch_children(&self, [left, right]: [usize; 2]) {
        let runs = match left / FANOUT == right / FANOUT {
            true => [left..right + 1, 0..0],
            false => [
                left..(left / FANOUT + 1) * FANOUT,
                right / FANOUT * FANOUT..right + 1,
            ],
        };
        for run in runs {
            prefetch_run(&self.children, run.start, run.len());
        }
    }

    /// The children that lie wholly between two slots of one level: after the first, and before
    /// the second.
    #[inline]
    fn between(&self, [left, right]: [usize; 2]) -> [Range<usize>; 2] {
        if left / FANOUT == right / FANOUT {
            return [left + 1..right, 0..0];
        }
        let end = self.branch((left / FANOUT) as u32).end;
        [left + 1..end, right / FANOUT * FANOUT..right]
    }

    /// Finds what lies from one endpoint to the other.
    pub(super) fn survey(&self, [from, to]: &[Path; 2], survey: &mut Survey<N>) {
        let mut level = 0;
        if from.leaf == to.leaf {
            self.survey_leaf(from.leaf, [Some(from), Some(to)], survey, 0);
            survey.tally = survey.covered[0];
        } else {
            self.survey_leaf(from.leaf, [Some(from), None], survey, 0);
            self.survey_leaf(to.leaf, [None, Some(to)], survey, 1);
            // Climb both paths until they meet, taking in what lies between them.
            let mut sides = survey.covered;
            survey.runs.clear();
            while level < self.height && from.slots[level] != to.slots[level] {
                let slots = [from, to].map(|path| path.slots[level] as usize);
                for (side, run) in self.between(slots).into_iter().enumerate() {
                    sides[side].raise(self.children[slots[side]].base);
                    if !run.is_empty() {
                        let tally = self.tally_of_children(run);
                        sides[side].join(&tally);
                        survey.runs.push(tally);
                    }
                }
                level += 1;
            }
            survey.tally = sides[0];
            survey.tally.join(&sides[1]);
        }
        // Above the place where the paths meet, each base lies under the whole row.
        let mut base = PerClass::ZERO;
        for &slot in &from.slots[level..self.height] {
            base += self.children[slot as usize].base;
        }
        survey.tally.raise(base);
    }

    #[inline]
    fn survey_leaf(
        &self,
        leaf: u32,
        [from, to]: [Option<&Path>; 2],
        survey: &mut Survey<N>,
        side: usize,
    ) {
        let posts = &self.posts[self.leaf(leaf)];
        let start = from.map_or(0, |path| path.index);
        let end = to.map_or(posts.len(), |path| path.index);
        let cuts = |path: Option<&Path>| path.is_some_and(|path| path.footing == Footing::Inside);
        let mut walk = Walk::past(&posts[..start]);
        // An endpoint inside a cell makes a new one with the same loads. The row covers the one
        // that its start makes, and not the one that its end makes.
        let mut added = match cuts(from) {
            true => walk.cell(posts::tint_before::<N>(posts, start)),
            false => Tally::NONE,
        };
        let mut covered = walk.over(&posts[start..end]);
        covered.join(&added);
        if cuts(to) {
            added.join(&walk.cell(posts::tint_before::<N>(posts, end)));
        }
        (survey.covered[side], survey.added[side]) = (covered, added);
    }

    /// Adds the row that was just surveyed. Its leaves must have room for it.
    pub(super) fn add(&mut self, [from, to]: &[Path; 2], survey: &Survey<N>, class: usize) {
        let coat = Walk::coat(class);
        self.put_ends(from, to, class, survey.tally.is_retinted_by(&coat));
        let change_in_leaf = |side: usize| {
            let mut change = survey.added[side];
            change.join_coated(&survey.covered[side], &coat);
            change
        };
        let (mut change, mut level) = (change_in_leaf(0), 0);
        if from.leaf != to.leaf {
            // The same climb as in the survey, now carrying what changes below each path.
            let (mut sides, mut runs) = ([change, change_in_leaf(1)], survey.runs.iter());
            while level < self.height && from.slots[level] != to.slots[level] {
                let slots = [from, to].map(|path| path.slots[level] as usize);
                for (side, run) in self.between(slots).into_iter().enumerate() {
                    self.apply(slots[side], &mut sides[side]);
                    if !run.is_empty() {
                        let covered = runs.next().expect("the survey has each run");
                        sides[side].join_coated(covered, &coat);
                        self.cover(run.clone(), &coat);
                        if covered.is_retinted_by(&coat) {
                            self.retint(run, level, &coat);
                        }
                    }
                }
                level += 1;
            }
            // The row is already there before the first post of its last leaf.
            self.children[to.slots[0] as usize].base += coat.loads;
            change = sides[0];
            change.join(&sides[1]);
        }
        for &slot in &from.slots[level..self.height] {
            self.apply(slot as usize, &mut change);
        }
    }

    /// Brings a change from below into a child's tally, and leaves it as that tally sees it.
    #[inline]
    fn apply(&mut self, slot: usize, change: &mut Tally<N>) {
        let child = &mut self.children[slot];
        change.raise(child.base);
        child.tally.join(change);
    }

    /// Puts a row over the whole of some children, apart from their tints.
    #[inline]
    fn cover(&mut self, run: Range<usize>, coat: &Coat<N>) {
        for child in &mut self.children[run] {
            child.base += coat.loads;
            child.tally.raise_by(coat);
        }
    }

    fn retint(&mut self, run: Range<usize>, level: usize, coat: &Coat<N>) {
        for slot in run {
            let tally = &mut self.children[slot].tally;
            // Going down only where a tint changes is what invariant 3 pays for.
            if !tally.is_retinted_by(coat) {
                continue;
            }
            tally.alone = tally.retinted(coat);
            if level > 0 {
                self.retint(self.branch(self.nodes[slot]), level - 1, coat);
            } else {
                let slots = self.leaf(self.nodes[slot]);
                posts::retint::<N>(&mut self.posts[slots], coat.class);
            }
        }
    }

    /// Writes a row's endpoints into their leaves, and tints the cells between them there.
    #[inline]
    fn put_ends(&mut self, from: &Path, to: &Path, class: usize, retints: bool) {
        // The end goes first, so that the start's index stays right.
        let end = self.put(to, class, true);
        let start = self.put(from, class, false);
        if retints && from.leaf == to.leaf {
            posts::retint::<N>(&mut self.posts[start..=end], class);
        } else if retints {
            for slots in [
                start..self.leaf(from.leaf).end,
                self.leaf(to.leaf).start..end,
            ] {
                posts::retint::<N>(&mut self.posts[slots], class);
            }
        }
    }

    /// Writes one endpoint, and returns its slot.
    #[inline]
    fn put(&mut self, path: &Path, class: usize, is_end: bool) -> usize {
        let slots = self.leaf(path.leaf);
        let slot = slots.start + path.index;
        let tint = match path.footing {
            Footing::Reserved => self.posts[slot].tint,
            Footing::Tied => TIED,
            Footing::Inside => posts::tint_before::<N>(&self.posts[slots.clone()], path.index),
        };
        if path.footing != Footing::Reserved {
            self.posts.copy_within(slot..slots.end, slot + 1);
            self.leaf_widths[path.leaf as usize] += 1;
        }
        self.posts[slot] = Post::new(class, is_end, tint);
        slot
    }

    /// The tally of all that is in a node, without its base. A leaf has level 0.
    pub(super) fn tally_of(&self, node: u32, level: usize) -> Tally<N> {
        match level {
            0 => Walk::past(&[]).over(&self.posts[self.leaf(node)]),
            _ => self.tally_of_children(self.branch(node)),
        }
    }

    #[inline]
    fn tally_of_children(&self, run: Range<usize>) -> Tally<N> {
        let mut tally = Tally::NONE;
        for child in &self.children[run] {
            tally.join(&child.tally);
        }
        tally
    }
}
