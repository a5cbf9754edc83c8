//! Writing through the compression of a file.

use std::fs::File;
use std::io::{self, Write};

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::bytes::Packing;

/// A writer that must be finished.
pub enum Sink {
    Plain(Box<dyn Write>),
    Gzip(Box<GzEncoder<File>>),
    Bgzf(Box<noodles_bgzf::io::Writer<File>>),
}

impl Sink {
    pub fn new(file: File, packing: Packing) -> Sink {
        match packing {
            Packing::Plain => Sink::Plain(Box::new(file)),
            Packing::Gzip => Sink::Gzip(Box::new(GzEncoder::new(file, Compression::default()))),
            Packing::Bgzf => Sink::Bgzf(Box::new(noodles_bgzf::io::Writer::new(file))),
        }
    }

    pub fn writer(&mut self) -> &mut dyn Write {
        match self {
            Sink::Plain(writer) => writer,
            Sink::Gzip(writer) => writer,
            Sink::Bgzf(writer) => writer,
        }
    }

    pub fn finish(self) -> io::Result<()> {
        match self {
            Sink::Plain(mut writer) => writer.flush(),
            Sink::Gzip(writer) => writer.finish().map(drop),
            Sink::Bgzf(writer) => writer.finish().map(drop),
        }
    }
}
