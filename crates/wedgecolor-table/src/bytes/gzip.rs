//! Reading gzip files of any number of members, BGZF included.
//!
//! `flate2`'s reader of many members refuses zeros after the last, which tapes and some archivers
//! add, and does not tell how the file ended.

use std::cell::Cell;
use std::io::{self, BufRead, BufReader, Read};
use std::rc::Rc;

use flate2::bufread::GzDecoder;

type Packed = BufReader<Box<dyn Read>>;

pub struct Gunzip {
    /// `None` after the last member.
    member: Option<GzDecoder<Packed>>,
    member_has_text: bool,
    lacks_end_block: Rc<Cell<bool>>,
}

impl Gunzip {
    /// At the end, `lacks_end_block` tells whether this is BGZF without its empty last block.
    pub fn new(packed: Box<dyn Read>, lacks_end_block: Rc<Cell<bool>>) -> Gunzip {
        let member = Some(GzDecoder::new(BufReader::with_capacity(1 << 16, packed)));
        Gunzip {
            member,
            member_has_text: false,
            lacks_end_block,
        }
    }
}

impl Read for Gunzip {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = self.member.as_mut().filter(|_| !out.is_empty()) {
            let length = member.read(out)?;
            if length > 0 {
                self.member_has_text = true;
                return Ok(length);
            }
            let is_bgzf = member
                .header()
                .and_then(|header| header.extra())
                .is_some_and(|extra| extra.starts_with(b"BC"));
            if skip_zeros(member.get_mut())? {
                self.member = self
                    .member
                    .take()
                    .map(|member| GzDecoder::new(member.into_inner()));
                self.member_has_text = false;
            } else {
                self.lacks_end_block.set(is_bgzf && self.member_has_text);
                self.member = None;
            }
        }
        Ok(0)
    }
}

/// Tells whether anything follows the zeros.
fn skip_zeros(packed: &mut Packed) -> io::Result<bool> {
    loop {
        let ahead = packed.fill_buf()?;
        match ahead.iter().take_while(|&&byte| byte == 0).count() {
            0 => return Ok(!ahead.is_empty()),
            zeros => packed.consume(zeros),
        }
    }
}
