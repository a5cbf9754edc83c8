//! A whole table, fed to an online kernel.

use super::{Kernel, Stream};
use crate::collections::with_capacity;
use crate::{Coloring, Error, Model, Rows};

/// Feeds `rows` to a kernel that has `promised` a threshold, or states one as it goes.
pub(crate) fn run<R: Rows + ?Sized>(
    rows: &R,
    kernel: Kernel,
    promised: Option<usize>,
    model: Model,
) -> Result<Coloring, Error> {
    let mut stream = Stream::with_kernel(rows.family(), rows.ends(), kernel, promised);
    let last = rows.family().columns().len() - 1;
    let mut labels = with_capacity(rows.count());
    for row in 0..rows.count() {
        labels.push(stream.add_pair(rows.coordinate(row, 0), rows.coordinate(row, last))?);
    }
    let colored_at = (model == Model::SemiOnline).then(|| (0..labels.len() as u32).collect());
    Ok(Coloring {
        labels,
        colored_at,
        threshold: stream.threshold(),
        model,
        load: stream.load(),
    })
}
