//! `wedgecolor edges`

use std::io::Write;

use anyhow::{Result, ensure};
use serde_json::ser::Formatter;
use wedgecolor::{Error, Hypergraph, Model};
use wedgecolor_table::{Labels, Needs, Output, Table};

use crate::input::Input;
use crate::json::{self, Spaced};
use crate::options::{self, Destination, Order, Shape};
use crate::progress;
use crate::status::Status;
use crate::summary::{Summarize, count};

/// Output is written in pieces of about this many bytes.
const PIECE: usize = 1 << 16;

const EXAMPLES: &str = "\
Examples:
  wedgecolor edges jobs.csv                        Each set of jobs that run at some moment
  wedgecolor edges points.csv --shape wedges --points --json
  wedgecolor edges jobs.csv --model quasi-online --minimal 2

Without --json, each line has the row numbers of one edge. The empty edge is an empty line.";

/// List the hypergraph: every set of rows that one range selects
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// offline lists the edges of the whole set, the others those of every prefix
    #[arg(long, default_value = "offline", value_parser = options::model())]
    model: Model,
    #[command(flatten)]
    shape: Shape,
    #[command(flatten)]
    order: Order,
    /// List only the edges of K or more rows that contain no other such edge
    #[arg(long, value_name = "K", value_parser = options::threshold)]
    minimal: Option<usize>,
    /// Print an array of arrays of row numbers
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    output: Destination,
}

pub fn run(args: &Args) -> Result<Status> {
    args.input.protect_from("edges", args.output.path())?;
    let family = args.shape.family()?;
    let model = family.model_or_default(Some(args.model))?;
    let order = args.order.column();
    ensure!(
        model != Model::Online || order.is_none(),
        "online, rows arrive in file order; leave out --order, or use --model quasi-online"
    );
    let table = args.input.load(&Needs {
        order,
        ..Needs::new(family, Labels::Ignore)
    })?;
    progress::stage("listing", None);
    let hypergraph =
        Hypergraph::of_groups(&table, &table.groups, model, args.minimal).map_err(explain)?;
    let mut output = Output::replace(args.output.path())?;
    let write = if args.json { write_json } else { write_lines };
    write(&table, &hypergraph, &mut output)?;
    output.finish()?;
    table
        .intake
        .summarize(&count(hypergraph.edges().len(), "edge"));
    Ok(Status::Done)
}

fn write_lines(table: &Table, hypergraph: &Hypergraph, output: &mut Output) -> Result<()> {
    let mut text = Vec::new();
    for edge in hypergraph.edges() {
        for (place, &row) in edge.iter().enumerate() {
            let space = if place == 0 { "" } else { " " };
            write!(text, "{space}{}", table.row_number(row as usize))?;
        }
        text.push(b'\n');
        pass_on(&mut text, output)?;
    }
    Ok(output.write(&text)?)
}

fn write_json(table: &Table, hypergraph: &Hypergraph, output: &mut Output) -> Result<()> {
    // The whole text can run to hundreds of megabytes, so the outer array is written edge by edge.
    let (mut text, mut rows) = (Vec::new(), Vec::new());
    Spaced.begin_array(&mut text)?;
    for (index, edge) in hypergraph.edges().enumerate() {
        rows.clear();
        rows.extend(edge.iter().map(|&row| table.row_number(row as usize)));
        Spaced.begin_array_value(&mut text, index == 0)?;
        json::append(&mut text, &rows);
        pass_on(&mut text, output)?;
    }
    Spaced.end_array(&mut text)?;
    text.push(b'\n');
    Ok(output.write(&text)?)
}

/// Writes and empties `text` once it is a whole piece.
fn pass_on(text: &mut Vec<u8>, output: &mut Output) -> Result<()> {
    if text.len() >= PIECE {
        output.write(text)?;
        text.clear();
    }
    Ok(())
}

fn explain(error: Error) -> anyhow::Error {
    match error {
        Error::TooLarge { limit, .. } => Status::Undecided.because(format!(
            "the edges would hold more than the limit of {limit} row numbers; \
             list fewer rows, or only the smallest edges with --minimal 2"
        )),
        error => error.into(),
    }
}
