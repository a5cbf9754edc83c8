//! k² points beat 3 colors on wedges (Theorem 3).
//!
//! The left wedge, the chain and the right wedge have three different colors and l, m and r points.
//! Each new point raises l(l + 1)/2 + m + r(r + 1)/2, which is below k² while all three are below k.

use wedgecolor::Color;

use super::window::{LEFT, RIGHT, Window};
use crate::Error;
use crate::duel::Arena;

pub(super) fn attack(arena: &mut Arena) -> Result<(), Error> {
    let mut window = Window::new(arena, longest_chain)?;
    let mut colors = [0, 1];
    while !window.sizes.contains(&arena.duel.threshold) {
        play_round(arena, &mut window, &mut colors)?;
    }
    Ok(())
}

/// A chain is worth keeping once it outgrows the smaller wedge.
fn longest_chain(left: usize, right: usize) -> usize {
    left.min(right) + 1
}

/// Lays a chain until a point takes the color of a wedge, or the chain can replace one.
fn play_round(
    arena: &mut Arena,
    window: &mut Window,
    colors: &mut [Color; 2],
) -> Result<(), Error> {
    let [left, right] = window.sizes;
    for _ in 0..longest_chain(left, right) {
        let color = arena.ask(window.next_point())?;
        if let Some(side) = colors.iter().position(|&wedge| wedge == color) {
            window.join_last(arena, side);
            return Ok(());
        }
    }
    // The whole chain has the third color and outgrows the smaller wedge, so it takes that one's
    // place.
    let smaller = if left < right { LEFT } else { RIGHT };
    let third_color = 3 - colors[LEFT] - colors[RIGHT];
    colors[smaller] = third_color;
    window.replace_by_chain(arena, smaller);
    Ok(())
}
