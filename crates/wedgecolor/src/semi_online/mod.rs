//! Coloring rows as they arrive, where a row may wait for its color.
//!
//! Waiting helps points on a line: 2 colors then keep threshold 4. It does not help intervals or
//! wedges (Cardinal, Knauer, Micek and Ueckerdt), so they are colored as in [`online`](crate::online).
//!
//! ```
//! use wedgecolor::{LinePoint, NO_COLOR, Request, semi_online};
//!
//! let points = [10, 20, 30, 40].map(LinePoint::new);
//! let coloring = semi_online::color(&points, &Request::new().with_colors(2))?;
//! assert_eq!(coloring.labels(), [NO_COLOR, 0, 1, NO_COLOR]);
//! assert_eq!(coloring.colored_at().unwrap()[1], 3);
//! # Ok::<(), wedgecolor::Error>(())
//! ```

pub(crate) mod line;

pub(crate) use line::run;

use crate::{Coloring, Error, Model, Request, Rows};

/// [`color`](crate::color) with the model fixed. No row's color depends on rows that arrive after
/// its [`colored_at`](Coloring::colored_at).
///
/// # Errors
///
/// As for [`color`](crate::color).
pub fn color<R: Rows + ?Sized>(rows: &R, request: &Request) -> Result<Coloring, Error> {
    crate::color(rows, &request.with_model(Model::SemiOnline))
}
