//! `wedgecolor lanes`

mod args;
mod counts;
mod gap;
mod keep;
mod stream;

use anyhow::{Result, ensure};
use wedgecolor::{Family, LaneOptions, Model};
use wedgecolor_table::{Labels, Needs, Run};

use crate::status::Status;
use crate::summary::{Summarize, count};
pub use args::Args;
use args::LANE;
use counts::{left_out, numbered_lanes};
use stream::Streams;

pub fn run(args: &Args) -> Result<Status> {
    let labels = if args.keep {
        Labels::Ignore
    } else {
        Labels::Add(LANE)
    };
    let needs = Needs {
        color_column: args.color_column.as_deref(),
        online: args.model == Model::Online,
        ..Needs::new(Family::Intervals, labels)
    };
    if needs.online {
        args.run_online(needs)?;
    } else {
        args.run_offline(&needs)?;
    }
    Ok(Status::Done)
}

impl Args {
    fn run_offline(&self, needs: &Needs) -> Result<()> {
        ensure!(
            self.resume.is_none(),
            "--resume continues an online run; add --model online"
        );
        let table = self.input.load(needs).map_err(keep::suggest)?;
        let options = self.options_for(&table)?;
        if self.keep {
            return self.fill(&table, options);
        }
        let lanes = table.groups.lanes(&table, &self.limited(options))?;
        table.save_labels(self.output.path(), &lanes)?;
        let unit = self.unit();
        let optimum = match (left_out(&lanes), &self.together) {
            (0, _) => "fewer lanes would not do".into(),
            (left, None) => format!(
                "{} got none, which is the fewest possible",
                count(left, "row")
            ),
            (left, _) => format!(
                "{} got none, in the fewest items possible",
                count(left, "row")
            ),
        };
        table.intake.summarize(&format!(
            "{}; no two {unit} of a lane overlap, and {optimum}",
            count(numbered_lanes(&lanes), "lane")
        ));
        Ok(())
    }

    fn run_online(&self, needs: Needs) -> Result<()> {
        ensure!(
            self.together.is_none(),
            "--together needs all rows of an item before it places one; leave out --model online"
        );
        ensure!(
            !self.keep,
            "--keep reads the whole plan first; leave out --model online, or go on from an online run with --resume"
        );
        let run = Run {
            settings: &self.input.settings(needs.family)?,
            needs,
            output: self.output.path(),
            resume: self.resume.as_deref(),
        };
        let options = self.limited(LaneOptions::new());
        let (streams, intake) = run.label(|| Streams::new(options.clone(), self.gap()))?;
        intake.summarize(&self.outcome(streams.lanes(), streams.depth(), streams.left_out));
        Ok(())
    }
}
