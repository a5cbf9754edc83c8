//! Reading a source piece by piece, in memory that does not grow.

use crate::bytes::{Source, count_lines};
use crate::columns::Head;
use crate::message::{Fault, Message, Result};

/// Whole records that have arrived.
#[derive(Debug)]
pub struct Block<'a> {
    pub text: &'a [u8],
    /// Whether this is the FASTA tail of an annotation file, which holds no rows.
    pub is_tail: bool,
    file: &'a str,
    first_line: usize,
}

impl Block<'_> {
    /// The message for a fault in this block.
    pub fn locate(&self, fault: &Fault) -> Message {
        fault.located(
            self.file,
            self.first_line + count_lines(&self.text[..fault.offset]),
        )
    }
}

/// The body of a source, in blocks.
pub struct Blocks<'a> {
    source: &'a mut Source,
    head: &'a Head,
    /// The length of the last block, which is discarded before the next.
    taken: usize,
    /// The number of bytes discarded so far.
    pub offset: u64,
    line: usize,
    after_return: bool,
    in_tail: bool,
}

impl<'a> Blocks<'a> {
    pub fn new(source: &'a mut Source, head: &'a Head) -> Blocks<'a> {
        let in_tail = head.format.tail_in(&source.text[..head.body]).is_some();
        Blocks {
            source,
            head,
            taken: head.body,
            offset: 0,
            line: 1,
            after_return: false,
            in_tail,
        }
    }

    /// The next block. This waits for input only if no whole record is at hand.
    pub fn next(&mut self) -> Result<Option<Block<'_>>> {
        self.discard();
        while self.taken == 0 {
            // A CRLF that came in two reads is one line break.
            if self.after_return && !self.source.text.is_empty() {
                self.line -= usize::from(self.source.text[0] == b'\n');
                self.after_return = false;
            }
            self.taken = self
                .available()
                .map_err(|fault| self.block(fault.offset).locate(&fault))?;
            match self.taken {
                0 if self.source.ended => {
                    self.source.tear_at(0);
                    return Ok(None);
                }
                0 => self.source.fill()?,
                _ => {}
            }
        }
        Ok(Some(self.block(self.taken)))
    }

    fn block(&self, length: usize) -> Block<'_> {
        Block {
            text: &self.source.text[..length],
            is_tail: self.in_tail,
            file: &self.source.name,
            first_line: self.line,
        }
    }

    fn discard(&mut self) {
        let done = &self.source.text[..self.taken];
        self.line += count_lines(done);
        self.after_return = done.ends_with(b"\r");
        self.offset += self.taken as u64;
        self.source.text.drain(..std::mem::take(&mut self.taken));
    }

    /// The length of the whole records at hand.
    fn available(&mut self) -> Result<usize, Box<Fault>> {
        let (mut text, unfinished) = (&self.source.text[..], self.source.torn.is_some());
        let tail = self.head.format.tail_in(text);
        self.in_tail |= tail == Some(0);
        if self.in_tail {
            return Ok(text.len());
        }
        if unfinished && self.head.newline == b"\r\n" {
            text = text.strip_suffix(b"\r").unwrap_or(text);
        }
        let text = &text[..tail.unwrap_or(text.len())];
        self.head
            .records(text, 0)
            .more_to_come(unfinished || !self.source.ended)
            .skip_about(text.len())
    }
}
