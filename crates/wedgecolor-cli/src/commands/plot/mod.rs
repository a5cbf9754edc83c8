//! `wedgecolor plot`

mod colors;
mod selection;
mod values;

use std::io::{IsTerminal, stdout};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use wedgecolor::{Model, Rows};
use wedgecolor_plot::{Error, Picture, Plot};
use wedgecolor_table::{Labels, Needs, Table, save};

use self::colors::Colors;
use self::selection::Selection;
use crate::input::Input;
use crate::options::{self, Order, Shape, Strength, named_file};
use crate::progress;
use crate::status::Status;
use crate::summary::Summarize;

const EXAMPLES: &str = "\
Examples:
  wedgecolor color jobs.csv | wedgecolor plot -o jobs.svg
  wedgecolor plot colored.csv -k 2 -o colored.html      Replay the arrivals, and mark a violation
  wedgecolor plot reads.bed --group chr1 --from 1000 --to 5000 -o reads.svg";

/// Draw rows and their colors as an SVG image, or as a page that replays their arrival
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// Write to this file: .svg for an image, .html for a page [default: SVG to standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Check this threshold, and highlight the largest violation in each group
    #[arg(short = 'k', long, value_parser = options::threshold)]
    threshold: Option<usize>,
    #[command(flatten)]
    strength: Strength,
    /// As for check; semi-online also shows rows waiting for their color [default: as for color]
    #[arg(long, value_parser = options::model())]
    model: Option<Model>,
    #[command(flatten)]
    shape: Shape,
    #[command(flatten)]
    order: Order,
    /// The column of colors, by name or number [default: color, or without a header the last]
    #[arg(long, value_name = "COL")]
    color_column: Option<String>,
    /// Label rows with this column, where there is room [default: their numbers]
    #[arg(long, value_name = "COL")]
    label: Option<String>,
    /// A title above the picture
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// Space the coordinates evenly, keeping only their order
    #[arg(long)]
    even: bool,
    #[command(flatten)]
    selection: Selection,
}

pub fn run(args: &Args) -> Result<Status> {
    let path = named_file(&args.output);
    let wants_page = wants_page(path)?;
    args.input.protect_from("picture", path)?;
    let family = args.shape.family()?;
    let model = family.model_or_default(args.model)?;
    let must_have_colors = args.threshold.is_some()
        || args.strength.property().is_some()
        || model == Model::SemiOnline;
    let needs = Needs {
        color_column: args.color_column.as_deref(),
        colored_at: model == Model::SemiOnline,
        order: args.order.column(),
        ..Needs::new(
            family,
            if must_have_colors {
                Labels::Read
            } else {
                Labels::ReadIfPresent
            },
        )
    };
    let table = args.input.load(&needs)?;
    let colors = Colors::read(&table, must_have_colors || args.color_column.is_some());
    let picture = draw(args, &table, colors.as_ref(), model, wants_page)?;
    if wants_page {
        save(path, picture.html().as_bytes())?;
    } else {
        save(path, picture.svg().as_bytes())?;
    }
    progress::summary(picture.summary());
    table.intake.remark();
    Ok(Status::Done)
}

/// Whether the name of the output asks for a page, and not an image.
fn wants_page(path: Option<&Path>) -> Result<bool> {
    let Some(path) = path else {
        ensure!(
            !stdout().is_terminal(),
            "a picture needs a file; add -o picture.svg or -o picture.html"
        );
        return Ok(false);
    };
    let name = path.to_string_lossy().to_lowercase();
    let name = Path::new(name.strip_suffix(".gz").unwrap_or(&name));
    match name.extension().and_then(|extension| extension.to_str()) {
        Some("html" | "htm") => Ok(true),
        Some("svg") | None => Ok(false),
        Some(other) => bail!(
            "plot writes no .{other} files; end the name after -o in .svg or .html. \
             rsvg-convert or Inkscape turns an SVG into PNG or PDF"
        ),
    }
}

fn draw(
    args: &Args,
    table: &Table,
    colors: Option<&Colors>,
    model: Model,
    for_page: bool,
) -> Result<Picture> {
    let label = args.label.as_deref().filter(|_| table.count() > 0);
    let label = label
        .map(|wanted| table.layout.find(wanted, "--label"))
        .transpose()?;
    let texts = (for_page || label.is_some()).then(|| table.row_texts());
    let mut plot = Plot::from_values(table, |row, column| values::of(table, row, column))?
        .with_model(model)
        .with_title(args.title.as_deref().unwrap_or_default())
        .with_axis_names(values::axis_names(table))
        .with_row_numbers(|row| table.row_number(row))
        .with_even_spacing(args.even);
    if let Some(colors) = colors {
        plot = plot
            .with_colors(&colors.of_rows)
            .with_color_names(|color| colors.name(color));
    }
    if model == Model::SemiOnline {
        plot = plot.with_colored_at(&table.colored_at);
    }
    if let Some(threshold) = args.threshold {
        plot = plot.with_threshold(threshold);
    }
    if let Some(property) = args.strength.property() {
        plot = plot.with_property(property);
    }
    if let (Some(texts), Some(column)) = (&texts, &label) {
        plot = plot.with_labels(|row| texts.cell(row, column));
    }
    // An image gets no fields, so that publishing it gives away nothing that it does not show.
    if let Some(texts) = texts.as_ref().filter(|_| for_page) {
        plot = plot.with_fields(|row| texts.fields(row));
    }
    let plot = args.selection.apply(plot, table, &args.input)?;
    plot.draw().map_err(|error| explain(error, table))
}

fn explain(error: Error, table: &Table) -> anyhow::Error {
    match error {
        Error::TooManyRows { .. } => {
            let group = if table.groups.count() > 1 {
                "--group NAME, "
            } else {
                ""
            };
            Status::Undecided.because(format!(
                "{error}; narrow it with {group}--from and --to, or --first N"
            ))
        }
        Error::TooManyPanels { .. } => Status::Undecided.because(format!(
            "{error}; choose some with --group NAME. {}",
            selection::list_groups(table)
        )),
        Error::EmptyWindow => anyhow::anyhow!("--from must come before --to"),
        Error::BadColoredAt { row } => table.bad_colored_at(row).into(),
        error => error.into(),
    }
}
