//! What the caller controls while a search or a duel runs: the interrupt, and its own player.

use wedgecolor::{Family, LinePoint, Model, Request, Rule};
use wedgecolor_lab::{Adversary, Duel, Error, Game, Limit, Solver};

#[test]
fn an_interrupt_ends_each_search() {
    let points = [5, 0, 9, 1, 2, 8, 3, 4, 6, 7].map(LinePoint::new);
    let solver = Solver::new(Request::new().with_colors(2).with_threshold(3));
    let outcome = |interrupt| solver.with_interrupt(interrupt).solve(&points);
    assert!(matches!(outcome(|| true), Err(Error::TimeLimit { .. })));
    assert!(matches!(outcome(|| false), Err(Error::Impossible { .. })));

    let out_of_time = |error| {
        matches!(
            error,
            Error::Undecided {
                limit: Limit::Time,
                ..
            }
        )
    };
    let game = Game::new(Family::Intervals, 3, 5).with_interrupt(|| true);
    assert!(out_of_time(game.solve().unwrap_err()));

    let duel = Duel::new(Family::Intervals, 3, 5).with_interrupt(|| true);
    assert!(matches!(
        duel.against_rule(Rule::Greedy),
        Err(Error::Interrupted)
    ));
    let duel = duel.with_adversary(Adversary::Optimal);
    assert!(out_of_time(duel.against_rule(Rule::Greedy).unwrap_err()));
}

#[test]
fn a_function_may_let_rows_wait_only_semi_online() {
    let duel = Duel::new(Family::Intervals, 2, 3);
    let play = duel.against_function(|row, _| Ok(vec![(row, row as u32 % 2)]));
    assert_eq!(play.unwrap().labels(), [0, 1, 0, 1, 0]);

    let never = |_, _| Ok(Vec::new());
    assert!(matches!(
        duel.against_function(never),
        Err(Error::Opponent { row: Some(0), .. })
    ));
    let play = duel.with_model(Model::SemiOnline).against_function(never);
    assert_eq!(play.unwrap().largest_monochromatic(), 3);
}
