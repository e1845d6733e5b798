//! A file's bytes, in an encoding that has ASCII's bytes for separators, quotes and line ends.

use std::format;
use std::io::{self, Read};
use std::string::String;
use std::vec::Vec;
use unit_core::internal::Encoding;

const CHUNK_BYTES: u64 = 64 << 10;

/// Passes UTF-8 and Windows-1252 on as they are, and turns UTF-16 and UTF-32 into UTF-8.
pub(super) struct Input<R> {
    source: R,
    pub encoding: Encoding,
    /// Bytes that were read, but are not yet passed on.
    held: Vec<u8>,
    /// How many bytes were read.
    pub taken: u64,
    /// Whether the text went bad just after what was passed on last.
    is_malformed: bool,
}

impl<R: Read> Input<R> {
    pub fn new(mut source: R) -> io::Result<Self> {
        let mut held = Vec::new();
        let taken = source.by_ref().take(4).read_to_end(&mut held)? as u64;
        Ok(Self { source, encoding: Encoding::of_whole(&held), held, taken, is_malformed: false })
    }

    /// Adds more to `bytes`, and tells whether there was any.
    pub fn read_more(&mut self, bytes: &mut Vec<u8>) -> io::Result<bool> {
        let before = bytes.len();
        if self.encoding == Encoding::UTF_8 {
            bytes.append(&mut self.held);
            self.taken += self.source.by_ref().take(CHUNK_BYTES).read_to_end(bytes)? as u64;
        } else if !self.is_malformed {
            let count = self.source.by_ref().take(CHUNK_BYTES).read_to_end(&mut self.held)?;
            self.taken += count as u64;
            let whole =
                if count == 0 { self.held.len() } else { self.encoding.whole_len(&self.held) };
            let mut text = String::new();
            // The lines before a fault are passed on first, so that the error comes on its own line.
            let fault = self.encoding.decode(&self.held[..whole], &mut text);
            bytes.extend(&text.as_bytes()[..fault.unwrap_or(text.len())]);
            self.is_malformed = fault.is_some();
            self.held.drain(..whole);
        }
        if self.is_malformed && bytes.len() == before {
            let message = format!("the text is not valid UTF-{}", self.encoding.width * 8);
            return Err(io::Error::new(io::ErrorKind::InvalidData, message));
        }
        Ok(bytes.len() > before)
    }
}
