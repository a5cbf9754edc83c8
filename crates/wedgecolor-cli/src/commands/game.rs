//! `wedgecolor game`

use std::time::{Duration, Instant};

use anyhow::Result;
use serde::Serialize;
use wedgecolor::{Family, bounds};
use wedgecolor_lab::{Error, Game, Limit, Progress};
use wedgecolor_table::save;

use crate::json;
use crate::memory;
use crate::options::{self, OnlineShape};
use crate::progress;
use crate::status::Status;

const MEBIBYTE: usize = 1 << 20;
/// Bounds that are established sooner are not announced.
const PATIENCE: Duration = Duration::from_secs(2);

const EXAMPLES: &str = "\
Examples:
  wedgecolor game -c 3 -k 3                        13 intervals beat every 3-colorer
  wedgecolor game -c 3 -k 3 --shape wedges         and 9 points do
  wedgecolor game -c 4 -k 3 --time-limit 600 --memory-limit 8192 --json

If a limit ends the search, the bounds so far are printed and the exit status is 3.";

/// Find by search the fewest rows with which an adversary beats every online colorer
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The number of colors that the colorer has
    #[arg(short, long, value_parser = options::colors)]
    colors: u32,
    /// The adversary wins with a range of this many rows of one color
    #[arg(short = 'k', long, value_parser = options::threshold)]
    threshold: usize,
    #[command(flatten)]
    shape: OnlineShape,
    /// Give up after this long [default: never]
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    time_limit: Option<Duration>,
    /// Give up before the tables of positions pass this many mebibytes
    #[arg(
        long,
        value_name = "MIB",
        default_value_t = (Game::DEFAULT_MEMORY_LIMIT / MEBIBYTE) as u64,
        value_parser = |text: &str| options::whole_number(text, 1, (usize::MAX / MEBIBYTE) as u64),
    )]
    memory_limit: u64,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

/// What `--json` writes when the search has found the value.
#[derive(Serialize)]
struct Decided {
    rows: usize,
}

/// What it writes when a limit has ended the search. `rows` is null.
#[derive(Serialize)]
struct Undecided {
    rows: (),
    at_least: u64,
    at_most: Option<u64>,
}

pub fn run(args: &Args) -> Result<Status> {
    let game = Game::new(args.shape.family(), args.colors, args.threshold)
        .with_memory_limit(args.memory_limit as usize * MEBIBYTE);
    let game = args
        .time_limit
        .into_iter()
        .fold(game, Game::with_time_limit);
    progress::stage("searching", None);
    match memory::left_to(|| game.solve_with_progress(reporter())) {
        Ok(strategy) => {
            save(None, args.value(strategy.rows()).as_bytes())?;
            Ok(Status::Done)
        }
        Err(Error::Undecided {
            limit, at_least, ..
        }) => {
            save(None, args.bounds(at_least).as_bytes())?;
            let advice = match limit {
                Limit::Time => "raise --time-limit",
                Limit::Memory => "raise --memory-limit",
                _ => "it covers up to 8 colors and 64 rows, so see `wedgecolor bounds`",
            };
            Err(Status::Undecided.because(format!("the {limit} limit ended the search; {advice}")))
        }
        Err(error) => Err(error.into()),
    }
}

/// Keeps the spinner up to date, and prints each bound that took a while, also to a log.
fn reporter() -> impl FnMut(Progress) {
    let (start, mut announced) = (Instant::now(), 0);
    move |Progress {
              at_least,
              positions,
              ..
          }| {
        let state = format!(
            "at least {at_least} rows, after {} million positions",
            positions / 1_000_000
        );
        if at_least > announced && start.elapsed() > PATIENCE && !progress::is_quiet() {
            progress::tell(&format!("{:.0} s: {state}", start.elapsed().as_secs_f64()));
            announced = at_least;
        }
        progress::describe(state);
    }
}

impl Args {
    fn value(&self, rows: usize) -> String {
        match self.json {
            true => json::line(&Decided { rows }),
            false => format!("{} takes exactly {rows} {}.\n", self.goal(), self.noun()),
        }
    }

    /// The lower bound is the search's own. The upper one is that of `duel`'s best construction.
    fn bounds(&self, at_least: u64) -> String {
        let forced = bounds::forced_rows(self.shape.family(), self.colors, self.threshold);
        let at_most = forced.ok().and_then(|bound| bound.value.to_u64());
        if self.json {
            return json::line(&Undecided {
                rows: (),
                at_least,
                at_most,
            });
        }
        let at_most = at_most.map_or(String::new(), |rows| format!(", and at most {rows}"));
        format!(
            "{} takes at least {at_least} {}{at_most}.\n",
            self.goal(),
            self.noun()
        )
    }

    fn goal(&self) -> String {
        format!(
            "Beating every online colorer with {} colors at threshold {}",
            self.colors, self.threshold
        )
    }

    fn noun(&self) -> &'static str {
        if self.shape.family() == Family::Intervals {
            "intervals"
        } else {
            "points"
        }
    }
}
