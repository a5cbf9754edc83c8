//! Results as JSON: one line, with a space after each comma and colon.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};
use wedgecolor::Load;

/// A value as one line of JSON, with its line break.
pub fn line(value: &impl Serialize) -> String {
    let mut text = Vec::new();
    append(&mut text, value);
    text.push(b'\n');
    String::from_utf8(text).expect("JSON is UTF-8")
}

/// Adds a value to `text`, without a line break.
pub fn append(text: &mut Vec<u8>, value: &impl Serialize) {
    value
        .serialize(&mut Serializer::with_formatter(text, Spaced))
        .expect("a result has text for its keys");
}

/// The spacing of every result.
pub struct Spaced;

impl Formatter for Spaced {
    fn begin_array_value<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        out.write_all(if first { b"" } else { b", " })
    }

    fn begin_object_key<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.begin_array_value(out, first)
    }

    fn begin_object_value<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }
}

/// The object `load`, as `color` and `check` both write it.
#[derive(Serialize)]
pub struct LoadFields {
    depth: usize,
    peak: usize,
    excess: usize,
}

impl From<Load> for LoadFields {
    fn from(
        Load {
            depth,
            peak,
            excess,
            ..
        }: Load,
    ) -> Self {
        Self {
            depth,
            peak,
            excess,
        }
    }
}
