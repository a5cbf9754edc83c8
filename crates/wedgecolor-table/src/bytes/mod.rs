//! From a file or a pipe to text: unpacking and decoding.

mod binary;
mod encoding;
mod gzip;
mod packing;
mod parallel;
mod source;

pub use encoding::Encoding;
pub use packing::{LAST_BLOCK, Packing};
pub use source::{MAX_RECORD_BYTES, Source, count_lines};
