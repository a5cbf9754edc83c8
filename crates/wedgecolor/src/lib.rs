//! Color intervals, wedges or points with a few colors, so that wherever `k` or more of them meet
//! they are not all one color, at every moment of their arrival.
//!
//! The algorithms are those of Keszegh, Lemons and Pálvölgyi, *Online and quasi-online colorings of
//! wedges and intervals* ([arXiv:1207.4415](https://arxiv.org/abs/1207.4415)), and of the work that
//! it cites. Coordinates are only ever compared, so every result is exact.
//!
//! ```
//! use wedgecolor::{Check, Interval, Request, check, color};
//!
//! let jobs = [Interval::new(2, 5)?, Interval::new(0, 3)?, Interval::new(4, 7)?];
//! let coloring = color(&jobs, &Request::new().with_threshold(2))?;
//! assert!(coloring.n_colors() <= 3);
//!
//! let report = check(&jobs, coloring.labels(), &Check::new().with_threshold(2))?;
//! assert!(report.proper);
//! # Ok::<(), wedgecolor::Error>(())
//! ```
//!
//! # Words
//!
//! A *row* is one object to color; rows arrive in order and are numbered from 0. A *range* selects
//! rows: it is a point if the rows are shapes, and a shape if the rows are points. A coloring has
//! *threshold* `k` if every range with `k` or more rows holds two colors.
//!
//! # Where to look
//!
//! | to | use |
//! | --- | --- |
//! | color rows under any [`Model`] | [`color`], with a [`Request`] |
//! | see what each model guarantees | [`online`], [`semi_online`], [`quasi_online`], [`offline`] |
//! | answer rows one by one | [`online::Online`] |
//! | spread the load evenly over the colors | [`Request::with_balance`] |
//! | ask for more than two colors in a range, or for a unique one | [`Property`] |
//! | verify any coloring, or measure its load | [`check`], [`load`] |
//! | know how many rows an online rule is proved to survive | [`bounds`] |
//! | list the sets of rows that ranges select | [`Hypergraph`] |
//! | schedule intervals | [`lanes`], [`OnlineLanes`], [`split`], [`thin`] |
//! | handle many groups, or another order of arrival | [`Groups`] |
//! | pass your own storage without a copy | [`Columns`], [`Rows`] |
//!
//! With the feature `parallel`, [`Groups`] uses all cores. The results are the same.

mod balance;
pub mod bounds;
mod check;
mod collections;
mod coloring;
mod error;
mod groups;
mod hypergraph;
mod limits;
mod model;
mod names;
pub mod offline;
pub mod online;
mod order;
mod property;
pub mod quasi_online;
mod refusals;
mod request;
mod schedule;
pub mod semi_online;
mod shapes;
mod sparse;
mod strong;
#[cfg(test)]
mod testing;

pub use check::load::load;
pub use check::{Check, Place, Report, Witness, check};
pub use coloring::{Color, Coloring, Load, NO_COLOR};
pub use error::{Error, Mismatch};
pub use groups::Groups;
pub use hypergraph::Hypergraph;
pub use limits::{MAX_COLORS, MAX_ROWS};
pub use model::{Model, Rule};
pub use order::ranked;
pub use property::Property;
pub use request::{Guarantee, Plan, Request, color};
pub use schedule::{
    Item, LaneOptions, OnlineLanes, Pick, ThinOptions, lanes, lanes_with, split, thin, thin_with,
};
pub use shapes::{
    Bottomless, BottomlessPoint, Columns, Coordinate, Ends, Family, Interval, LinePoint, Octant,
    OctantPoint, Real, Rows, Shape, Wedge, WedgePoint, WithEnds,
};

/// Runs the example in the README.
#[cfg(doctest)]
#[doc = include_str!("../../../README.md")]
struct Readme;
