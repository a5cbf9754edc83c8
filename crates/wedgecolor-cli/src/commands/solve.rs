//! `wedgecolor solve`

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, ensure};
use wedgecolor::{Model, Property, Request};
use wedgecolor_lab::{Error, Formula, Solution, Solver};
use wedgecolor_table::{
    Labels, Needs, Table, is_same_file, is_standard_input, probe, quoted, save,
};

use crate::input::Input;
use crate::options::{self, Destination, Order, Shape};
use crate::progress;
use crate::status::Status;
use crate::summary::{self, Summarize, count};

const EXAMPLES: &str = "\
Examples:
  wedgecolor solve jobs.csv                  The fewest colors at threshold 2
  wedgecolor solve jobs.csv -c 2             The lowest threshold with 2 colors
  wedgecolor solve jobs.csv -c 3 --distinct 3   The lowest depth that ensures all 3 colors
  wedgecolor solve jobs.csv -c 2 -k 2 --time-limit 60 --dimacs jobs.cnf

The exit status is 1 if no such coloring exists, and 3 if a limit leaves that open.";

/// Find the best coloring of these very rows by exact search, or prove that there is none
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// Use at most this many colors [default: the fewest possible]
    #[arg(short, long, value_parser = options::colors)]
    colors: Option<u32>,
    /// Any spot with this many rows gets two colors [default: 2, or with -c the lowest possible]
    #[arg(short = 'k', long, value_parser = options::threshold)]
    threshold: Option<usize>,
    /// Such a spot gets J colors, or as many as it has rows; or `all` [default: 2]
    #[arg(long, value_name = "J", value_parser = options::distinct)]
    distinct: Option<Property>,
    /// Keep the threshold after every arrival, or for the whole set only [default: as for color]
    #[arg(long, value_parser = options::one_of::<Model>(["quasi-online", "offline"]))]
    model: Option<Model>,
    #[command(flatten)]
    shape: Shape,
    #[command(flatten)]
    order: Order,
    /// The name of the new column [default: color]
    #[arg(long, value_name = "COL")]
    color_column: Option<String>,
    #[command(flatten)]
    output: Destination,
    /// Give up after this long [default: never]
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    time_limit: Option<Duration>,
    /// Also write the problem as a CNF formula, for the pair that is given, found or left open
    #[arg(long, value_name = "FILE")]
    dimacs: Option<PathBuf>,
}

pub fn run(args: &Args) -> Result<Status> {
    let family = args.shape.family()?;
    let model = family.model_or_default(args.model)?;
    let needs = Needs {
        color_column: args.color_column.as_deref(),
        order: args.order.column(),
        ..Needs::new(family, Labels::Add("color"))
    };
    args.probe_files()?;
    let table = args.input.load(&needs)?;
    let given = args.colors.zip(args.threshold);
    args.export(&table, model, given)?;
    progress::stage("solving", None);
    let outcome = args.solver(model).solve_groups(&table, &table.groups);
    if given.is_none() {
        args.export(&table, model, args.last_pair(&outcome))?;
    }

    let solution = outcome.map_err(|error| args.explain(error, &table, model))?;
    table.save_labels(args.output.path(), solution.labels())?;
    let guarantee = match args.distinct {
        Some(_) if solution.n_colors() == 1 => {
            format!("no range has {} rows", solution.threshold())
        }
        property => summary::guarantee(
            family,
            model,
            property.unwrap_or_default(),
            solution.threshold(),
        ),
    };
    table
        .intake
        .summarize(&format!("{}; {guarantee}", args.describe(&solution)));
    Ok(Status::Done)
}

impl Args {
    fn request(&self, model: Model) -> Request {
        let mut request = Request::new()
            .with_model(model)
            .with_property(self.distinct.unwrap_or_default());
        (request.colors, request.threshold) = (self.colors, self.threshold);
        request
    }

    fn solver(&self, model: Model) -> Solver {
        let solver = Solver::new(self.request(model));
        self.time_limit
            .into_iter()
            .fold(solver, Solver::with_time_limit)
    }

    /// Lets a bad path stop the run before it costs a search.
    fn probe_files(&self) -> Result<()> {
        self.output.path().map_or(Ok(()), probe)?;
        if self.dimacs.is_none() {
            return Ok(());
        }
        let path = options::named_file(&self.dimacs);
        let mut tables = [self.input.path(), self.output.path()]
            .into_iter()
            .flatten();
        let is_taken = match path {
            Some(path) => tables.any(|table| is_same_file(path, table)) || is_standard_input(path),
            None => self.output.path().is_none(),
        };
        ensure!(
            !is_taken,
            "--dimacs names the place of the input or the output; choose another file"
        );
        Ok(path.map_or(Ok(()), probe)?)
    }

    /// Writes the formula for a pair of colors and threshold, if `--dimacs` asks for it.
    fn export(&self, table: &Table, model: Model, pair: Option<(u32, usize)>) -> Result<()> {
        let (Some(_), Some((colors, threshold))) = (&self.dimacs, pair) else {
            return Ok(());
        };
        let request = self
            .request(model)
            .with_colors(colors)
            .with_threshold(threshold);
        let formula = Formula::of_groups(table, &table.groups, &request).map_err(explain_size)?;
        let (family, more) = (table.layout.family, self.more());
        let text = format!(
            "c wedgecolor: {model} {family}, {colors} colors, threshold {threshold}{more}\n\
             c Variable {colors} * (r - 1) + j + 1 allows color j for the r-th valid row.\n{formula}"
        );
        Ok(save(options::named_file(&self.dimacs), text.as_bytes())?)
    }

    /// The colors and threshold at which the search ended.
    fn last_pair(&self, outcome: &Result<Solution, Error>) -> Option<(u32, usize)> {
        match outcome {
            Ok(found) => Some((
                self.colors.unwrap_or(found.n_colors().max(2) as u32),
                found.threshold(),
            )),
            Err(Error::TimeLimit {
                colors, threshold, ..
            }) => Some((*colors, *threshold)),
            Err(_) => None,
        }
    }

    /// What the threshold is for, unless it is the usual two colors.
    fn more(&self) -> String {
        self.distinct
            .map_or(String::new(), |property| format!(" for {property}"))
    }

    fn describe(&self, solution: &Solution) -> String {
        let colors = count(solution.n_colors(), "color");
        match (self.colors, self.threshold) {
            (None, _) => format!("{colors}, the fewest possible"),
            (_, None) => format!(
                "{colors} at threshold {}, the lowest possible",
                solution.threshold()
            ),
            _ => colors,
        }
    }

    fn explain(&self, error: Error, table: &Table, model: Model) -> anyhow::Error {
        let question = |group: usize, colors, threshold| {
            let rows = table
                .group_name(group as u32)
                .map_or("these rows".into(), |name| {
                    format!("group {}", quoted(name))
                });
            format!(
                "{model} coloring of {rows} with {colors} colors at threshold {threshold}{}",
                self.more()
            )
        };
        match error {
            Error::Impossible {
                group,
                colors,
                threshold,
                ..
            } => Status::No.because(format!(
                "there is no {}; leave out -c or -k to find the least that works",
                question(group, colors, threshold)
            )),
            Error::TimeLimit {
                group,
                colors,
                threshold,
                ..
            } => {
                let settled = match (self.colors, self.threshold) {
                    (None, _) if colors > 2 => " (there is none with fewer colors)",
                    (Some(_), None) if threshold > 2 => " (there is none at a lower threshold)",
                    _ => "",
                };
                Status::Undecided.because(format!(
                    "the time limit left open whether there is any {}{settled}; raise --time-limit, \
                     or take a guaranteed coloring from `wedgecolor color`",
                    question(group, colors, threshold)
                ))
            }
            error => explain_size(error),
        }
    }
}

fn explain_size(error: Error) -> anyhow::Error {
    match error {
        Error::FormulaLimit | Error::Core(wedgecolor::Error::TooLarge { .. }) => {
            Status::Undecided.because(format!("{error}; solve fewer rows at a time"))
        }
        Error::Core(error) => error.into(),
        error => error.into(),
    }
}
