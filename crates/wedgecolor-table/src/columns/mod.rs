//! From the first lines of a file to its [`Layout`]: the format, the header, and the column for
//! each purpose.
//!
//! `settings` is what is asked for, `read_head` finds what the file has, and `choose` matches the two.

mod choose;
mod choose_labels;
mod find_header;
mod head;
mod layout;
mod match_names;
mod pick;
mod read_head;
mod settings;
mod top_lines;
pub mod usual_names;

pub use choose_labels::taken;
pub use head::{Head, MAX_COLUMNS, too_many_columns};
pub use layout::{Column, Duration, Layout};
pub use settings::{Labels, Needs, Settings};
