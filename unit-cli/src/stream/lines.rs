//! Cutting bytes into lines as they arrive, in bounded memory.

use crate::limits;
use crate::problem::Problem;
use std::{io, mem};
use units::__private::internal::Encoding;

const LINE_FEED: u32 = 0x0a;
const RETURN: u32 = 0x0d;
/// Ends a text file that DOS wrote.
const END_OF_FILE: char = '\x1a';

pub struct Line<'a> {
    /// From 1.
    pub number: u64,
    pub text: &'a str,
    /// Why the text is not what was sent.
    pub fault: Option<Problem>,
}

type Sink<'a> = &'a mut dyn FnMut(Line<'_>) -> io::Result<()>;

#[derive(Default)]
pub struct Lines {
    encoding: Option<Encoding>,
    /// The line so far, perhaps with part of a code unit at its end.
    bytes: Vec<u8>,
    text: String,
    count: u64,
    after_return: bool,
    /// Whether the line was too long, and the rest of it is being dropped.
    is_dropping: bool,
}

impl Lines {
    /// Hands on each line that `chunk` completes. A line ends with LF, CR LF or CR.
    pub fn feed(&mut self, chunk: &[u8], sink: Sink<'_>) -> io::Result<()> {
        if let Some(encoding) = self.encoding {
            return chunk.iter().try_for_each(|&byte| self.push(encoding, byte, sink));
        }
        self.bytes.extend(chunk);
        Encoding::detect(&self.bytes).map_or(Ok(()), |encoding| self.begin(encoding, sink))
    }

    /// Hands on a last line that has no line end.
    pub fn finish(&mut self, sink: Sink<'_>) -> io::Result<()> {
        let encoding = self.encoding.unwrap_or_else(|| Encoding::of_whole(&self.bytes));
        if self.encoding.is_none() {
            self.begin(encoding, sink)?;
        }
        if self.bytes.is_empty() || self.is_dropping { Ok(()) } else { self.emit(encoding, sink) }
    }

    fn begin(&mut self, encoding: Encoding, sink: Sink<'_>) -> io::Result<()> {
        self.encoding = Some(encoding);
        let held = mem::take(&mut self.bytes);
        self.feed(&held, sink)
    }

    fn push(&mut self, encoding: Encoding, byte: u8, sink: Sink<'_>) -> io::Result<()> {
        self.bytes.push(byte);
        // The width is a power of two.
        if self.bytes.len() & (encoding.width - 1) != 0 {
            return Ok(());
        }
        let last = self.bytes.len() - encoding.width;
        let unit = encoding.unit(&self.bytes[last..]);
        let after_return = mem::replace(&mut self.after_return, unit == RETURN);
        if unit == LINE_FEED || unit == RETURN {
            self.bytes.truncate(last);
            let is_done = mem::take(&mut self.is_dropping) || (unit == LINE_FEED && after_return);
            return if is_done { Ok(()) } else { self.emit(encoding, sink) };
        }
        if self.is_dropping {
            self.bytes.clear();
        } else if self.is_too_long(encoding) {
            // Reported at once, since its end may never come.
            self.is_dropping = true;
            self.emit(encoding, sink)?;
        }
        Ok(())
    }

    /// Leaves room for a byte-order mark. The exact limit applies to the decoded text.
    fn is_too_long(&self, encoding: Encoding) -> bool {
        self.bytes.len() > (limits::LINE_BYTES + 3) * encoding.width
    }

    fn emit(&mut self, encoding: Encoding, sink: Sink<'_>) -> io::Result<()> {
        self.text.clear();
        let malformed = encoding.decode(&self.bytes, &mut self.text);
        // A byte-order mark begins each of several files that were joined.
        let text = self.text.trim_start_matches('\u{feff}');
        let malformed =
            malformed.map(|at| not_valid(encoding, at - (self.text.len() - text.len())));
        let fault = self.is_dropping.then(limits::line_too_long).or(malformed);
        self.bytes.clear();
        self.count += 1;
        sink(Line { number: self.count, text: text.trim_end_matches(END_OF_FILE), fault })
    }
}

fn not_valid(encoding: Encoding, at: usize) -> Problem {
    Problem::new(format!("the text is not valid UTF-{}", encoding.width * 8))
        .at(at..at + char::REPLACEMENT_CHARACTER.len_utf8())
        .with_help("save the input as UTF-8")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines_of<'a>(chunks: impl Iterator<Item = &'a [u8]>) -> Vec<(u64, String, bool)> {
        let (mut lines, mut seen) = (Lines::default(), Vec::new());
        let mut sink = |line: Line<'_>| {
            seen.push((line.number, line.text.to_owned(), line.fault.is_some()));
            Ok(())
        };
        chunks.for_each(|chunk| lines.feed(chunk, &mut sink).unwrap());
        lines.finish(&mut sink).unwrap();
        seen
    }

    #[test]
    fn a_read_may_end_anywhere() {
        // U+010A and U+0D0A hold the bytes of line ends in UTF-16.
        let text = "\u{feff}5 µm\r\n\r\n\u{10a}\u{d0a}𝜋\rlast";
        let expected = [(1, "5 µm"), (2, ""), (3, "\u{10a}\u{d0a}𝜋"), (4, "last")]
            .map(|(number, text)| (number, text.to_owned(), false));
        for bytes in [
            text.as_bytes().to_vec(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
            text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
        ] {
            for size in 1..=bytes.len() {
                assert_eq!(lines_of(bytes.chunks(size)), expected, "{bytes:x?} by {size}");
            }
        }
    }

    #[test]
    fn input_too_short_to_show_its_encoding_is_still_read() {
        for bytes in [&b"5"[..], b"5\0"] {
            assert_eq!(lines_of([bytes].into_iter()), [(1, "5".to_owned(), false)]);
        }
    }

    #[test]
    fn an_endless_line_is_reported_once_and_not_kept() {
        let (mut lines, mut faults) = (Lines::default(), 0);
        for _ in 0..1000 {
            let mut sink = |line: Line<'_>| {
                faults += usize::from(line.fault.is_some());
                Ok(())
            };
            lines.feed(&[b'1'; 1000], &mut sink).unwrap();
        }
        assert_eq!(faults, 1);
        assert!(lines.bytes.capacity() + lines.text.capacity() <= 4 * limits::LINE_BYTES);
    }
}
