//! The web page around a picture.

use crate::svg::escape;

/// A page that needs no other file. Its policy keeps the browser from fetching any.
pub(crate) fn around(svg: &str, title: &str) -> String {
    format!(
        include_str!("page.html"),
        title = escape(title),
        style = include_str!("page.css"),
        svg = svg,
        script = include_str!("replay.js"),
    )
}
