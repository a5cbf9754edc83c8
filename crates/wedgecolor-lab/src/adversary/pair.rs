//! 2k - 1 rows beat 2 colors (the remark before Theorem 3).
//!
//! The left wedge has color 0 and the right wedge color 1. A point between them joins one of the
//! two, whichever color it gets. As an interval, it runs from inside a zone of color 0 to inside a
//! zone of color 1.

use super::window::{LEFT, RIGHT, Window};
use crate::Error;
use crate::duel::Arena;

pub(super) fn attack(arena: &mut Arena) -> Result<(), Error> {
    let mut window = Window::new(arena, |_, _| 1)?;
    while !window.sizes.contains(&arena.duel.threshold) {
        let side = if arena.ask(window.next_point())? == 0 {
            LEFT
        } else {
            RIGHT
        };
        window.join_last(arena, side);
    }
    Ok(())
}
