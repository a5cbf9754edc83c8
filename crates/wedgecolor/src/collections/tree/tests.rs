//! The tree against a sorted vector. Nodes are tiny under test, so the tree grows tall.

use super::nodes::Node;
use super::{Cursor, Entry, Side, Tree};

/// A key, and a cost that can be lifted.
type Item = (u32, i32);

impl Entry for Item {
    type Key = u32;
    /// How many items, and their total cost.
    type Summary = (i32, i32);
    const FANOUT: usize = 3;

    fn key(&self) -> &u32 {
        &self.0
    }

    fn summary(&self) -> (i32, i32) {
        (1, self.1)
    }

    fn join(left: (i32, i32), right: (i32, i32)) -> (i32, i32) {
        (left.0 + right.0, left.1 + right.1)
    }

    fn lift(&mut self, by: i32) {
        self.1 += by;
    }

    fn lifted((count, cost): (i32, i32), by: i32) -> (i32, i32) {
        (count, cost + count * by)
    }
}

fn spend(budget: &mut i32, cost: i32) -> bool {
    let can_pay = cost <= *budget;
    if can_pay {
        *budget -= cost;
    }
    can_pay
}

fn read(tree: &Tree<Item>, at: Option<Cursor>) -> Option<Item> {
    at.map(|at| (tree.get(at).0, tree.get(at).1 + tree.lift_at(at)))
}

/// Asserts the numbered invariants under `node`, and returns its items, lifted up to there.
fn assert_invariants(tree: &Tree<Item>, node: Node) -> Vec<Item> {
    let mut items = Vec::new();
    if node.is_leaf() {
        items.extend(tree.entries_of(node));
    } else {
        for (slot, &child) in tree.children_of(node).iter().enumerate() {
            let below = assert_invariants(tree, child);
            assert!(!below.is_empty(), "invariant 2");
            if let Some(&(before, _)) = items.last() {
                let key = tree.keys.get(node.row(), slot);
                assert!((before..=below[0].0).contains(key), "invariant 1");
            }
            let [own, childs] = [node, child].map(|node| tree.head(node).is_summarized);
            assert!(childs || !own, "invariant 3");
            items.extend(below);
        }
    }
    if let Some(&stored) = tree.stored_summary(node) {
        let real = items.iter().map(Item::summary).reduce(Item::join);
        assert_eq!(Some(stored), real, "invariant 4");
    }
    for item in &mut items {
        item.lift(tree.head(node).lift);
    }
    items
}

#[test]
fn agrees_with_a_sorted_vector() {
    let mut rng = fastrand::Rng::with_seed(3);
    let (mut tree, mut model) = (Tree::<Item>::new(), Vec::<Item>::new());
    let (mut key, mut finger) = (0, tree.seek(|_| false));
    for step in 0..24_000 {
        assert_eq!(assert_invariants(&tree, tree.root), model);
        key = rng.choice([key, key + 1, key + 299, step]).unwrap() % 300;
        if rng.bool() {
            key = rng.u32(..300);
        }
        let gap = tree.seek(|&other| other < key);
        let place = model.partition_point(|item| item.0 < key);
        assert!(tree.seek_near(finger, |&other| other < key) == gap);
        // The finger is often stale, and now and then in a leaf that is gone.
        if rng.bool() {
            finger = gap;
        }
        let (left, right) = (tree.left_of(gap), tree.entry_at(gap));
        assert_eq!(read(&tree, left).as_ref(), model[..place].last());
        assert_eq!(read(&tree, right).as_ref(), model.get(place));

        if let Some(at) = right {
            let budget = rng.i32(0..100_000);
            let (mut ours, mut theirs) = (budget, budget);
            let stop = tree.scan(at, Side::Left, |sum| spend(&mut ours, sum.1));
            let expected = model[..=place].iter().rfind(|i| !spend(&mut theirs, i.1));
            assert_eq!((read(&tree, stop).as_ref(), ours), (expected, theirs));

            let (mut ours, mut theirs, by) = (budget, budget, rng.i32(0..2));
            let stop = match by {
                0 => tree.scan(at, Side::Right, |sum| spend(&mut ours, sum.1)),
                _ => tree.lift_while(at, |sum| spend(&mut ours, sum.1)),
            };
            let mut end = place;
            while end < model.len() && spend(&mut theirs, model[end].1) {
                model[end].lift(by);
                end += 1;
            }
            assert_eq!((read(&tree, stop).as_ref(), ours), (model.get(end), theirs));
        }

        // Phases of growth alternate with phases that empty the tree.
        if let Some(at) = right.or(left)
            && rng.u32(..10) < [2, 9][step as usize / 2000 % 2]
        {
            tree.remove(at);
            model.remove(place.min(model.len() - 1));
        } else {
            let cost = rng.i32(0..300);
            tree.insert(gap, (key, cost - tree.lift_at(gap)));
            model.insert(place, (key, cost));
        }
    }
}
