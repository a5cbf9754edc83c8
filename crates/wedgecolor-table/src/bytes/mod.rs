//! From a file or a pipe to text: unpacking and decoding.

mod binary;
mod encoding;
mod source;

pub use encoding::Encoding;
pub use source::{MAX_RECORD_BYTES, Source, count_lines};
