//! SVG and HTML pictures of colored intervals, wedges and points.
