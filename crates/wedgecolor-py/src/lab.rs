//! The lab: exact solving, edges, the game and duels.

use std::time::Duration;

use numpy::{IntoPyArray, PyArray1};
use pyo3::create_exception;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use wedgecolor::{Color, Family, Hypergraph, Rows};
use wedgecolor_lab::{Adversary, Duel, Error, Foul, Game, Limit, Solver};

use crate::convert::{Asked, Labels, parse, refusal, to_labels};
use crate::interrupt;
use crate::table::Table;

create_exception!(
    wedgecolor,
    LimitError,
    PyRuntimeError,
    "A limit on time, memory or size left the question open. The message says what to change."
);

type Returned<'py, T> = Bound<'py, PyArray1<T>>;

/// Returns the labels, the number of colors, the threshold and the model, if there is a coloring.
#[pyfunction]
pub fn solve<'py>(
    py: Python<'py>,
    table: Table<'py>,
    request: Asked,
    time_limit: f64,
) -> PyResult<Option<(Labels<'py>, usize, usize, &'static str)>> {
    let request = request.request()?;
    let solver = Solver::new(request)
        .with_time_limit(seconds(time_limit))
        .with_interrupt(interrupt::is_raised);
    let (family, outcome) = table.run_here(py, |rows, groups| {
        Ok((rows.family(), solver.solve_groups(rows, groups)))
    })?;
    interrupt::propagate()?;
    let solution = match outcome {
        Ok(solution) => solution,
        Err(Error::Impossible { .. }) => return Ok(None),
        Err(error) => return Err(explain(error, "solve fewer rows at a time")),
    };
    let model = request.model.unwrap_or(family.default_model()).name();
    let labels = to_labels(py, solution.labels().to_vec());
    Ok(Some((
        labels,
        solution.n_colors(),
        solution.threshold(),
        model,
    )))
}

/// Returns the rows of all edges, one edge after the other, and the size of each.
#[pyfunction]
pub fn edges<'py>(
    py: Python<'py>,
    table: Table<'py>,
    model: &str,
    minimal: Option<usize>,
) -> PyResult<(Returned<'py, u32>, Returned<'py, usize>)> {
    let model = parse(model)?;
    let advice = "list fewer rows, or only the smallest edges with minimal=2";
    let hypergraph = table.run_here(py, |rows, groups| {
        Hypergraph::of_groups(rows, groups, model, minimal)
            .map_err(|error| explain(error.into(), advice))
    })?;
    let rows: Vec<u32> = hypergraph.edges().flatten().copied().collect();
    let sizes: Vec<usize> = hypergraph.edges().map(<[u32]>::len).collect();
    Ok((rows.into_pyarray(py), sizes.into_pyarray(py)))
}

/// The options `shape`, `n_colors` and `threshold` of a game or a duel.
#[derive(FromPyObject)]
pub struct Contest(String, u32, usize);

/// Returns the value if it was found, and its lower and upper bound.
#[pyfunction]
pub fn game(
    py: Python<'_>,
    contest: Contest,
    time_limit: f64,
    mebibytes: Option<usize>,
) -> PyResult<(Option<u64>, u64, Option<u64>)> {
    let Contest(shape, colors, threshold) = contest;
    let bytes = mebibytes.map(|mebibytes| mebibytes.saturating_mul(1 << 20));
    let game = Game::new(online_family(&shape)?, colors, threshold)
        .with_time_limit(seconds(time_limit))
        .with_memory_limit(bytes.unwrap_or(Game::DEFAULT_MEMORY_LIMIT))
        .with_interrupt(interrupt::is_raised);
    let outcome = py.detach(|| game.solve().map(|strategy| strategy.rows() as u64));
    interrupt::propagate()?;
    match outcome {
        Ok(rows) => Ok((Some(rows), rows, Some(rows))),
        Err(Error::Undecided { at_least, .. }) => {
            let forced = wedgecolor::bounds::forced_rows(online_family(&shape)?, colors, threshold);
            Ok((
                None,
                at_least,
                forced.ok().and_then(|bound| bound.value.to_u64()),
            ))
        }
        Err(error) => Err(refusal(error)),
    }
}

/// The name of a built-in rule, or a function from a row and its coordinates to rows and colors.
#[derive(FromPyObject)]
pub enum Player {
    Rule(String),
    Function(Py<PyAny>),
}

/// The largest monochromatic size, the adversary, the two columns, the labels and `colored_at`.
type Played<'py> = (
    usize,
    &'static str,
    (Returned<'py, i64>, Returned<'py, i64>),
    Labels<'py>,
    Option<Labels<'py>>,
);

#[pyfunction]
pub fn duel<'py>(
    py: Python<'py>,
    player: Player,
    contest: Contest,
    adversary: &str,
    model: &str,
    max_rows: Option<usize>,
    time_limit: f64,
) -> PyResult<Played<'py>> {
    let (Contest(shape, colors, threshold), adversary) = (contest, adversary_named(adversary)?);
    let duel = Duel::new(online_family(&shape)?, colors, threshold)
        .with_adversary(adversary)
        .with_model(parse(model)?)
        .with_max_rows(max_rows.unwrap_or(Duel::DEFAULT_MAX_ROWS))
        .with_time_limit(seconds(time_limit))
        .with_interrupt(interrupt::is_raised);
    let outcome = match &player {
        Player::Rule(name) => {
            let rule = parse(name)?;
            py.detach(|| duel.against_rule(rule))
        }
        Player::Function(function) => {
            let play = || duel.against_function(|row, at| ask(function, row, at));
            // Only this adversary thinks for long. With the others, the GIL is needed for each row.
            if adversary == Adversary::Optimal {
                py.detach(play)
            } else {
                play()
            }
        }
    };
    interrupt::propagate()?;
    let play = outcome.map_err(|error| explain_duel(error, &player))?;
    let column = |column| play.rows().column(column).to_vec().into_pyarray(py);
    Ok((
        play.largest_monochromatic(),
        play.adversary().name(),
        (column(0), column(1)),
        to_labels(py, play.labels().to_vec()),
        play.colored_at().map(|at| to_labels(py, at.to_vec())),
    ))
}

/// Calls the player. Its exception waits until the duel has ended.
fn ask(function: &Py<PyAny>, row: usize, at: [i64; 2]) -> Result<Vec<(usize, Color)>, Error> {
    let answer = Python::attach(|py| function.call1(py, (row, at[0], at[1]))?.extract(py));
    answer.map_err(|exception| {
        interrupt::raise(exception);
        Error::Interrupted
    })
}

fn adversary_named(name: &str) -> PyResult<Adversary> {
    let known = Adversary::ALL.iter().find(|known| known.name() == name);
    known.copied().ok_or_else(|| {
        let names: Vec<&str> = Adversary::ALL.iter().map(|known| known.name()).collect();
        refusal(format!(
            "unknown adversary {name:?}; choose one of {}",
            names.join(", ")
        ))
    })
}

/// Online, `wedges` means points with respect to wedges.
pub fn online_family(shape: &str) -> PyResult<Family> {
    match shape {
        "intervals" => Ok(Family::Intervals),
        "wedges" => Ok(Family::WedgePoints),
        _ => Err(refusal(format!(
            "shape must be \"intervals\" or \"wedges\", not {shape:?}"
        ))),
    }
}

/// Infinity is no limit.
fn seconds(limit: f64) -> Duration {
    Duration::try_from_secs_f64(limit).unwrap_or(Duration::MAX)
}

/// Words an error, with `advice` if it is about a size.
pub fn explain(error: Error, advice: &str) -> PyErr {
    let advice = match error {
        Error::TimeLimit { .. } => "raise time_limit, or take a guaranteed coloring from color",
        Error::FormulaLimit | Error::Core(wedgecolor::Error::TooLarge { .. }) => advice,
        Error::Unverified { .. } => return PyRuntimeError::new_err(error.to_string()),
        _ => return refusal(error),
    };
    LimitError::new_err(format!("{error}; {advice}"))
}

fn explain_duel(error: Error, player: &Player) -> PyErr {
    let advice = match error {
        Error::RowLimit { .. } => "raise max_rows, or lower n_colors or threshold",
        Error::CoordinateLimit => "lower threshold, or choose another adversary or a built-in rule",
        Error::Undecided {
            limit: Limit::Time, ..
        } => "raise time_limit, or choose another adversary",
        Error::Undecided { .. } => "choose another adversary",
        Error::Opponent {
            foul: Foul::NoSuchColor { .. },
            ..
        } if matches!(player, Player::Rule(_)) => {
            return refusal(format!(
                "{error}; it adds colors as it goes, so raise n_colors"
            ));
        }
        _ => return explain(error, "lower n_colors or threshold"),
    };
    LimitError::new_err(format!("{error}; {advice}"))
}
