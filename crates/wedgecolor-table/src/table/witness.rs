//! The range of a witness, in the units of the user's file.

use wedgecolor::{Place, Witness};

use super::Table;
use crate::rows::axis_of;
use crate::values::{Axis, Kind, SECONDS_PER_DAY, Wide};

impl Table {
    /// Each coordinate of a witness's range: its name, the kind of its axis and an exact value.
    pub fn range_of(&self, witness: &Witness<i64>) -> Vec<(&'static str, Kind, Wide)> {
        let ranges = self.layout.family.dual();
        let coordinate = |(column, (name, place))| {
            let axis = &self.axes[axis_of(ranges, column)];
            (name, axis.kind, pick(axis, place))
        };
        ranges
            .columns()
            .iter()
            .copied()
            .zip(&witness.range)
            .enumerate()
            .map(coordinate)
            .collect()
    }
}

/// A finite value at a place. An infinity is as good as any value beyond all others.
fn pick(axis: &Axis, place: &Place<i64>) -> Wide {
    let finite = |key: &i64| axis.value(*key).is_finite();
    let others = || axis.keys().iter().copied().filter(finite);
    let (low, high) = match *place {
        Place::At(key) if finite(&key) => return axis.value(key).into(),
        Place::At(i64::MAX) => (others().max(), None),
        Place::At(_) => (None, others().min()),
        Place::Between(low, high) => (low, high),
    };
    let bound = |key: Option<i64>| key.filter(finite).map(|key| axis.value(key).into());
    Wide::between(
        bound(low),
        bound(high),
        if axis.kind == Kind::Date {
            SECONDS_PER_DAY
        } else {
            1
        },
    )
}
