//! Text encodings.
//!
//! UTF-8 and one-byte code pages are read as the bytes that they are. UTF-16 is turned into UTF-8
//! on the way in and back on the way out.

use std::borrow::Cow;
use std::io::{self, Read};

use encoding_rs::{Decoder, DecoderResult, UTF_16BE, UTF_16LE};

use crate::message::decode;

/// How a file stores its text.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Encoding {
    /// The byte order mark that it starts with, if any.
    pub bom: &'static [u8],
    utf16: Option<&'static encoding_rs::Encoding>,
}

impl Encoding {
    pub fn detect(start: &[u8]) -> Encoding {
        let (bom, utf16): (&[u8], _) = match start {
            [0xef, 0xbb, 0xbf, ..] => (b"\xef\xbb\xbf", None),
            [0xff, 0xfe, ..] => (b"\xff\xfe", Some(UTF_16LE)),
            [0xfe, 0xff, ..] => (b"\xfe\xff", Some(UTF_16BE)),
            [9..127, 0, 9..127, 0, ..] => (b"", Some(UTF_16LE)),
            [0, 9..127, 0, 9..127, ..] => (b"", Some(UTF_16BE)),
            _ => (b"", None),
        };
        Encoding { bom, utf16 }
    }

    pub fn is_utf16(self) -> bool {
        self.utf16.is_some()
    }

    /// Wraps a reader, placed after the byte order mark, so that it gives no UTF-16.
    pub fn reader(self, inner: Box<dyn Read>) -> Box<dyn Read> {
        match self.utf16 {
            None => inner,
            Some(encoding) => Box::new(Utf16Reader {
                inner,
                decoder: Some(encoding.new_decoder_without_bom_handling()),
            }),
        }
    }

    /// Turns whole lines back into this encoding.
    pub fn encode(self, text: &[u8]) -> Cow<'_, [u8]> {
        let Some(encoding) = self.utf16 else {
            return text.into();
        };
        let to_bytes = if encoding == UTF_16LE {
            u16::to_le_bytes
        } else {
            u16::to_be_bytes
        };
        decode(text).encode_utf16().flat_map(to_bytes).collect()
    }
}

/// Decodes UTF-16 strictly, and never waits for more input while it has text to give.
struct Utf16Reader {
    inner: Box<dyn Read>,
    decoder: Option<Decoder>,
}

impl Read for Utf16Reader {
    /// `out` must have room for a few characters, as the blocks of a `Source` do.
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let mut raw = vec![0; out.len() / 2];
        while let Some(decoder) = &mut self.decoder {
            let length = self.inner.read(&mut raw)?;
            let ended = length == 0;
            let (result, _, written) =
                decoder.decode_to_utf8_without_replacement(&raw[..length], out, ended);
            if ended {
                self.decoder = None;
            }
            if result != DecoderResult::InputEmpty {
                let kind = if ended {
                    io::ErrorKind::UnexpectedEof
                } else {
                    io::ErrorKind::InvalidData
                };
                return Err(io::Error::new(kind, "broken UTF-16 text"));
            }
            if written > 0 {
                return Ok(written);
            }
        }
        Ok(0)
    }
}
