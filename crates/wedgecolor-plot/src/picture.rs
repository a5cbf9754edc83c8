//! A finished picture.

use wedgecolor::Rows;

use crate::palette::Palette;
use crate::panel::Panel;
use crate::{Error, Plot, caption, draw, page};

/// A drawn [`Plot`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Picture {
    svg: String,
    title: String,
    summary: String,
}

impl Plot<'_> {
    /// Draws the picture, in O(n log n) time. The same plot always gives the same bytes.
    ///
    /// # Errors
    ///
    /// If it would show more than [`MAX_ROWS`](crate::MAX_ROWS) rows or [`MAX_PANELS`](crate::MAX_PANELS) panels, or if the colors,
    /// panels, window or threshold do not fit the rows.
    pub fn draw(mut self) -> Result<Picture, Error> {
        if self.panels.is_empty() {
            self.panels
                .push((String::new(), (0..self.ranks.count()).collect()));
        }
        self.check_input()?;
        self.check_size()?;
        let panels = self
            .panels
            .iter()
            .map(|(name, rows)| Panel::new(&self, name, rows));
        Ok(Picture::new(&self, &panels.collect::<Result<Vec<_>, _>>()?))
    }
}

impl Picture {
    fn new(plot: &Plot, panels: &[Panel]) -> Self {
        let marks = panels.iter().flat_map(|panel| &panel.marks);
        let palette = Palette::new(marks.map(|mark| mark.color));
        let summary = caption::summary(plot, panels, &palette);
        Self {
            svg: draw::figure(plot, panels, &palette, &summary),
            title: plot.title.clone(),
            summary,
        }
    }

    /// The picture as an SVG image, which can be saved as a file or put into a page as it is.
    pub fn svg(&self) -> &str {
        &self.svg
    }

    /// A web page with the picture, a slider that replays the arrivals, and each row's fields on
    /// hover. It loads nothing from anywhere.
    pub fn html(&self) -> String {
        let title = if self.title.is_empty() {
            &self.summary
        } else {
            &self.title
        };
        page::around(&self.svg, title)
    }

    /// A line that says what the picture shows, and whether the threshold holds.
    pub fn summary(&self) -> &str {
        &self.summary
    }
}
