//! The fewest rows possible, by the strategy of the solved game.

use crate::duel::Arena;
use crate::{Error, Game};

pub(super) fn attack(arena: &mut Arena) -> Result<(), Error> {
    let duel = arena.duel;
    let game = Game::new(duel.family, duel.colors, duel.threshold);
    let game = duel
        .time_limit
        .into_iter()
        .fold(game, Game::with_time_limit);
    let game = duel.interrupt.into_iter().fold(game, Game::with_interrupt);
    game.solve()?
        .play(|[first, second]| arena.ask([first, second * arena.sign(1)]))
}
