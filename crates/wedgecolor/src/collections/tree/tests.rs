//! The tree against a sorted vector. Nodes are tiny under test, so the tree grows tall.

use super::{Body, Entry, Side, Tree};

impl Entry for u32 {
    type Key = u32;
    type Summary = u32;
    const FANOUT: usize = 3;

    fn key(&self) -> &u32 {
        self
    }

    fn summary(&self) -> u32 {
        *self
    }

    fn join(left: u32, right: u32) -> u32 {
        left + right
    }
}

fn spend(budget: &mut u32, cost: u32) -> bool {
    budget
        .checked_sub(cost)
        .map(|rest| *budget = rest)
        .is_some()
}

/// Asserts the numbered invariants under `node`, and returns its least and its greatest key.
fn assert_invariants(tree: &Tree<u32>, node: u32) -> Option<[u32; 2]> {
    let Body::Branch(branch) = &tree.nodes[node as usize].body else {
        let entries = tree.entries(node);
        assert!(entries.is_sorted(), "invariant 1");
        return Some([*entries.first()?, *entries.last()?]);
    };
    let mut keys = Vec::new();
    for (slot, &child) in branch.children.iter().enumerate() {
        keys.extend(assert_invariants(tree, child).expect("invariant 2"));
        keys.extend(branch.keys.get(slot));
        let [above, below] = [node, child].map(|node| tree.nodes[node as usize].is_summarized);
        assert!(below || !above, "invariant 3");
    }
    assert!(keys.is_sorted(), "invariant 1");
    Some([keys[0], keys[keys.len() - 1]])
}

#[test]
fn agrees_with_a_sorted_vector() {
    let mut rng = fastrand::Rng::with_seed(3);
    let (mut tree, mut model) = (Tree::<u32>::new(), Vec::new());
    for step in 0..40_000 {
        assert_invariants(&tree, tree.root);
        let key = rng.u32(..300);
        let (gap, place) = (tree.seek(|&k| k < key), model.partition_point(|&k| k < key));
        assert_eq!(
            tree.left_of(gap).map(|at| tree.get(at)),
            model[..place].last()
        );
        assert_eq!(tree.entry_at(gap).map(|at| tree.get(at)), model.get(place));

        let Some(at) = tree.entry_at(gap) else {
            if let Some(last) = tree.left_of(gap).filter(|_| step / 2000 % 2 == 1) {
                tree.remove(last);
                model.pop();
            } else {
                tree.insert(gap, key);
                model.push(key);
            }
            continue;
        };
        let budget = rng.u32(..100_000);
        let (mut ours, mut theirs) = (budget, budget);
        let stop = tree.scan(at, Side::Right, |&sum| spend(&mut ours, sum));
        let expected = model[place..].iter().find(|&&k| !spend(&mut theirs, k));
        assert_eq!((stop.map(|at| tree.get(at)), ours), (expected, theirs));
        let (mut ours, mut theirs) = (budget, budget);
        let stop = tree.scan(at, Side::Left, |&sum| spend(&mut ours, sum));
        let expected = model[..=place].iter().rfind(|&&k| !spend(&mut theirs, k));
        assert_eq!((stop.map(|at| tree.get(at)), ours), (expected, theirs));

        // Phases of growth alternate with phases that empty the tree.
        if rng.u32(..10) < [2, 9][step / 2000 % 2] {
            tree.remove(at);
            model.remove(place);
        } else {
            tree.insert(gap, key);
            model.insert(place, key);
        }
    }
}
