//! What gets colored: coordinates, families of shapes, and tables of rows.

mod coordinate;
mod ends;
mod family;
mod rows;
mod typed;

pub use coordinate::{Coordinate, Real};
pub(crate) use coordinate::{has_radix_key, radix_key, successor};
pub(crate) use ends::Cut;
pub use ends::Ends;
pub use family::Family;
pub(crate) use family::SHAPES;
pub use rows::{Columns, Rows, WithEnds};
pub(crate) use rows::{covers_nothing, gathered, validate};
pub use typed::{
    Bottomless, BottomlessPoint, Interval, LinePoint, Octant, OctantPoint, Shape, Wedge, WedgePoint,
};
