//! Files to rows, and labels back to files, for the `wedgecolor` command.
//!
//! **This API is internal.** It serves the command, and may change in any release.
//!
//! The modules are the stages of the work, and each uses only those before it:
//!
//! | stage | its job |
//! | --- | --- |
//! | `message` | errors, warnings and progress, for a front end to show |
//! | `bytes` | unpacking and decoding |
//! | `records` | cutting text into records, without copying it |
//! | `formats` | one module for each format: its cells, and how a row gains one |
//! | `values` | exact numbers, dates and times |
//! | `columns` | finding the header, and the columns by name |
//! | `rows` | from the cells of a record to its coordinates |
//! | `output` | repeating the input with its labels, to a file that a failure leaves whole |
//! | `table`, `stream` | all of these on a whole file ([`Table`]), or row by row ([`Run`]) |
//! | `alignments` | BAM and SAM, which are no tables, for thinning ([`Alignments`]) |
//!
//! ```
//! use wedgecolor::{Family, LaneOptions};
//! use wedgecolor_table::{Labels, Needs, Settings, Table};
//!
//! let folder = tempfile::tempdir()?;
//! let path = folder.path().join("jobs.csv");
//! std::fs::write(&path, "start,end\n1,5\n2,6\n")?;
//!
//! let settings = Settings { file: Some(path.clone()), ..Settings::default() };
//! let table = Table::load(&settings, &Needs::new(Family::Intervals, Labels::Add("lane")))?;
//! let lanes = table.groups.lanes(&table, &LaneOptions::new())?;
//! table.save_labels(Some(&path), &lanes)?;
//! assert_eq!(std::fs::read_to_string(&path)?, "start,end,lane\n1,5,0\n2,6,1\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod alignments;
mod bytes;
mod columns;
mod formats;
mod message;
mod output;
mod records;
mod rows;
mod stream;
mod table;
mod values;

pub use alignments::{Alignments, Contents, Coverage, Trait};
pub use columns::{Column, Labels, Layout, Needs, Settings};
pub use formats::Format;
pub use message::{
    Advice, Error, Foreign, Message, Observer, Question, Result, Setting, observe, quoted,
};
pub use output::{Output, is_same_file, is_standard_input, probe, remove_unfinished, save};
pub use rows::Intake;
pub use stream::{Arrival, Labeler, Run};
pub use table::{GivenLabels, RowTexts, Table};
pub use values::{
    Axis, Decimal, Kind, Mark, SECONDS_PER_DAY, Spelling, Unit, Wide, parse_number,
    parse_with_units,
};
