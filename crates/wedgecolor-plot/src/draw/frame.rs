//! The measures of a figure, in pixels.

pub(super) const WIDTH: f64 = 800.0;
pub(super) const MARGIN: f64 = 16.0;
/// The distance between lines of text.
pub(super) const LINE: f64 = 20.0;

/// The area inside a pair of axes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Frame {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}
