//! SVG and HTML pictures of colored intervals, wedges and points.
//!
//! Describe a picture with a [`Plot`], then [draw](Plot::draw) it. The [`Picture`] comes as an SVG
//! image, or as a web page that replays the arrivals.
//!
//! ```
//! use wedgecolor::{Interval, Request};
//! use wedgecolor_plot::Plot;
//!
//! let jobs = [Interval::new(0, 5)?, Interval::new(3, 9)?, Interval::new(8, 12)?];
//! let coloring = wedgecolor::color(&jobs, &Request::new())?;
//!
//! let picture = Plot::new(&jobs)?
//!     .with_colors(coloring.labels())
//!     .with_threshold(2)
//!     .draw()?;
//! assert!(picture.svg().starts_with("<svg"));
//! assert!(picture.summary().ends_with("Threshold 2 holds at every prefix."));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod arrivals;
mod caption;
mod draw;
mod error;
mod page;
mod palette;
mod panel;
mod picture;
mod plot;
mod scale;
mod spell;
mod svg;
mod ticks;
mod value;
mod violation;

pub use error::Error;
pub use picture::Picture;
pub use plot::Plot;
pub use value::Value;

/// The most rows that one picture shows.
pub const MAX_ROWS: usize = 50_000;

/// The most panels that one picture has.
pub const MAX_PANELS: usize = 200;
