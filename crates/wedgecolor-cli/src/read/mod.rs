//! The one reader behind every command.
//!
//! Bytes come from a [`Source`], already unpacked and decoded. Its first lines give the
//! [`Layout`]: the format, the header and the columns to use. The rest is cut into [`Records`],
//! each record into [`Cells`], and a [`Parser`] turns those into values. Nothing is copied on the
//! way, so the writer can repeat each row exactly. Batch commands do this for the whole input at
//! once (`crate::table`), online runs block by block ([`Blocks`]).

mod attributes;
mod blocks;
mod cells;
mod columns;
mod encoding;
mod fault;
mod format;
mod habits;
mod head;
mod header;
mod interner;
mod json;
mod layout;
mod names;
mod parser;
mod records;
mod source;

pub use attributes::attributes_end;
pub use blocks::{Block, Blocks};
pub use cells::{Cells, Line};
pub use encoding::{Encoding, decode};
pub use fault::{Fault, Remedy, quoted};
pub use format::Format;
pub use habits::{Habits, Survey};
pub use head::Head;
pub use interner::Interner;
pub use layout::{Column, Labels, Layout, Needs};
pub use parser::{ORDER_AXIS, Parser, Row, axis_of};
pub use records::{Record, Records, count_lines};
pub use source::Source;
