//! The edges of intervals: a sweep along the line, with the intervals at hand stacked by time.

use std::collections::BTreeSet;

use super::listing::{Listing, Site, Stacked};
use crate::Error;

pub(super) fn list(sites: impl Iterator<Item = Site>, listing: &mut Listing) -> Result<(), Error> {
    let mut endpoints: Vec<(u32, Stacked)> = sites
        .filter(|site| site.at[0] < site.at[1])
        .flat_map(|Site { at, time, row }| at.map(|at| (at, Stacked { level: time, row })))
        .collect();
    endpoints.sort_unstable();

    let (mut covering, mut stack) = (BTreeSet::new(), Vec::new());
    for here in endpoints.chunk_by(|a, b| a.0 == b.0) {
        for &(_, entry) in here {
            // No empty row is here, so a row's first endpoint is its start and its second is its
            // end.
            if !covering.remove(&entry) {
                covering.insert(entry);
            }
        }
        stack.clear();
        for &entry in &covering {
            if !listing.wanted.admits(&stack, entry) {
                break;
            }
            stack.push(entry);
        }
        // Before the earliest row that starts or ends here, nothing has changed.
        listing.cuts(&stack, here[0].1.level)?;
    }
    Ok(())
}
