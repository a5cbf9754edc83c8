//! `wedgecolor thin`

mod reads;

use anyhow::{Result, ensure};
use wedgecolor::{Family, Pick, ThinOptions};
use wedgecolor_table::{Contents, Labels, Needs, Table};

use crate::input::Input;
use crate::options::{Destination, IntervalsOnly, one_of, whole_number};
use crate::status::Status;
use crate::summary::{Summarize, count};

const EXAMPLES: &str = "\
The input may also be BAM or SAM, in any order, and then needs no --format. All records of a read
name go together, the pick is random, and coverage is what `samtools depth -J` counts. --prefer
takes mapq, and --by takes strand or a tag such as RG. The output is BAM or SAM by its name, and
else like the input.

A point that few rows reach keeps them all, however rare they are elsewhere. On amplicons that
favors reads with a deletion, so take allele fractions from `samtools view --subsample` instead.

Examples:
  wedgecolor thin sensors.csv --depth 1                  The fewest sensors that cover it all
  wedgecolor thin reads.bed --depth 20 --pick random     A fair sample without holes
  wedgecolor thin reads.bam --depth 30 -o thinned.bam    The same with whole pairs of reads
  wedgecolor thin reads.bam --depth 15 --by strand --prefer mapq -o thinned.bam";

/// Drop intervals or aligned reads, but leave every point covered N times, or as often as before
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// How many rows each point keeps, where it has that many
    #[arg(long, value_name = "N", value_parser = |text: &str| whole_number(text, 1, usize::MAX as u64))]
    depth: u64,
    /// The fewest rows, which favors long rows and later rows on a tie, or a fair sample [default
    /// for tables: fewest, unless one of the next three options is given]
    #[arg(long, value_parser = one_of::<Pick>(Pick::ALL.iter().map(|pick| pick.name())))]
    pick: Option<Pick>,
    /// Chooses the random order; the same seed gives the same sample [default: 0]
    #[arg(long, value_name = "N", value_parser = |text: &str| whole_number(text, 0, u64::MAX))]
    seed: Option<u64>,
    /// Take rows with greater values in this column first, and ties at random
    #[arg(long, value_name = "COL")]
    prefer: Option<String>,
    /// Rows with one value in this column, in any group, are kept or dropped together
    #[arg(long, value_name = "COL")]
    together: Option<String>,
    #[command(flatten)]
    output: Destination,
    #[command(flatten)]
    shape: IntervalsOnly,
}

pub fn run(args: &Args) -> Result<Status> {
    ensure!(
        args.pick != Some(Pick::Fewest)
            || args.seed.is_none() && args.prefer.is_none() && args.together.is_none(),
        "--seed, --prefer and --together go with --pick random; leave them out, or --pick fewest"
    );
    let needs = Needs {
        prefer: args.prefer.as_deref(),
        ..Needs::new(Family::Intervals, Labels::Ignore)
    };
    let settings = args.input.settings(needs.family)?;
    match Contents::open(&settings, &needs, args.output.path())? {
        Contents::Table(table) => args.thin_rows(&table)?,
        Contents::Alignments(file) => args.thin_reads(&file, &settings)?,
    }
    Ok(Status::Done)
}

impl Args {
    fn thin_rows(&self, table: &Table) -> Result<()> {
        let mut options = self.options();
        if let Some(values) = &table.preferences {
            options = options.with_prefer(values.keys());
        }
        if let Some(column) = &self.together {
            options = options.with_together(table.named_items(column, "--together")?);
        }
        let depth = self.depth as usize;
        let kept = table.groups.thin_with(table, depth, &options)?;
        table.save_kept(self.output.path(), &kept)?;
        let kept = kept.iter().filter(|&&kept| kept).count();
        let floor = format!(
            "every point keeps {}, or all that it had",
            count(depth, "row")
        );
        table.intake.summarize(&match options.pick() {
            Pick::Fewest => format!("{kept} kept; {floor}, and fewer would not do"),
            _ => format!("{kept} kept {}; {floor}", self.manner()),
        });
        Ok(())
    }

    /// The pick and the seed.
    fn options<'a>(&self) -> ThinOptions<'a> {
        let mut options = ThinOptions::new();
        if let Some(pick) = self.pick {
            options = options.with_pick(pick);
        }
        if let Some(seed) = self.seed {
            options = options.with_seed(seed);
        }
        options
    }

    /// How a random pick was made.
    fn manner(&self) -> String {
        match &self.prefer {
            Some(column) => format!("by {column}, then at random"),
            None => "at random".into(),
        }
    }
}
