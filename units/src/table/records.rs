//! Cutting a file into records and cells, with the bytes that each was written as.
//!
//! This uses the parser of the `csv` crate directly, because only that tells where a cell lies in
//! the file and lets a record be refused before all of it is in memory.

use super::error::{Error, ErrorKind, Result};
use super::input::Input;
use core::mem;
use core::ops::Range;
use csv_core::{ReadFieldResult, ReadRecordResult};
use std::io::Read;
use std::vec::Vec;
use std::{format, vec};

/// The most bytes in one record, which is one line unless a quoted cell holds line ends.
pub(super) const RECORD_BYTES: usize = 1 << 20;
/// The most cells in one record.
const CELLS: usize = 20_000;
const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// One record at a time, in a buffer that holds little more than that.
pub(super) struct Records<R> {
    /// `None` where the buffer is all there is.
    pub input: Option<Input<R>>,
    buffer: Vec<u8>,
    /// The record's bytes in the buffer, with any blank lines before it.
    raw: Range<usize>,
    /// How many of those come before its first cell.
    lead: usize,
    parser: csv_core::Reader,
    pub separator: u8,
    /// The record's cells, without their quotes.
    text: Vec<u8>,
    cells: Vec<Cell>,
    /// Where the parser puts the end of each cell.
    ends: Vec<usize>,
    /// Whether the last record had no quotes, so that the next is likely to have none.
    was_plain: bool,
    /// Whether a cell opens a quote and does not end with one.
    pub has_open_quote: bool,
    lines: Lines,
}

struct Cell {
    /// In `text`.
    text: Range<usize>,
    /// In the record's own bytes.
    raw: Range<usize>,
}

/// Lines are counted only when a number is needed, or before their bytes are dropped.
#[derive(Default)]
struct Lines {
    counted_bytes: usize,
    ends: u64,
    after_return: bool,
}

impl Lines {
    fn count(&mut self, buffer: &[u8], up_to: usize) {
        let bytes = &buffer[self.counted_bytes.min(up_to)..up_to];
        let Some(&last) = bytes.last() else { return };
        self.ends += line_ends(bytes) - u64::from(self.after_return && bytes[0] == b'\n');
        (self.counted_bytes, self.after_return) = (up_to, last == b'\r');
    }
}

/// A line ends with LF, CR LF or CR.
pub(super) fn line_ends(bytes: &[u8]) -> u64 {
    // Sums that fit a byte let the compiler compare many bytes at once.
    const BLOCK: usize = 240;

    let Some((&first, rest)) = bytes.split_first() else { return 0 };
    let ends = |(&before, &byte): (&u8, &u8)| {
        u8::from(byte == b'\r') | (u8::from(byte == b'\n') & u8::from(before != b'\r'))
    };
    let blocks = bytes.chunks(BLOCK).zip(rest.chunks(BLOCK));
    let sums = blocks.map(|(before, block)| before.iter().zip(block).map(ends).sum::<u8>());
    sums.map(u64::from).sum::<u64>() + u64::from(is_line_end(first))
}

fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// A cell without the padding around it. Old programs pad with zeros, and DOS ends a file with 0x1a.
#[inline]
pub(super) fn trimmed(mut cell: &[u8]) -> &[u8] {
    if let [b'#'..=255, .., b'#'..=255] = cell {
        return cell;
    }
    while let [b' ' | b'\t'..=b'\r' | 0 | 0x1a, rest @ ..]
    | [rest @ .., b' ' | b'\t'..=b'\r' | 0 | 0x1a] = cell
    {
        cell = rest;
    }
    cell
}

impl<R: Read> Records<R> {
    /// `start` is what has been taken from `input` already.
    pub fn new(start: Vec<u8>, input: Option<Input<R>>, separator: u8) -> Self {
        Self {
            input,
            buffer: start,
            raw: 0..0,
            lead: 0,
            parser: csv_core::ReaderBuilder::new().delimiter(separator).build(),
            separator,
            text: vec![0; 1024],
            cells: Vec::new(),
            ends: vec![0; 1024],
            was_plain: false,
            has_open_quote: false,
            lines: Lines::default(),
        }
    }

    /// Moves to the next record, and tells whether there is one. Every byte of the file belongs to
    /// a record, though that may have no cells.
    pub fn advance(&mut self) -> Result<bool> {
        (self.raw.start, self.lead, self.has_open_quote) = (self.raw.end, 0, false);
        self.cells.clear();
        if self.raw.end == self.buffer.len() && !self.refill()? {
            return Ok(false);
        }
        let rest = &self.buffer[self.raw.start..];
        let mark = if rest.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 };
        self.lead = mark + rest[mark..].iter().take_while(|&&byte| is_line_end(byte)).count();
        self.raw.end += self.lead;
        if self.raw.end < self.buffer.len() && !(self.was_plain && self.read_plain()) {
            self.read_cells()?;
        }
        Ok(true)
    }

    /// Reads a record in one call of the parser, and tells whether that will do. It will if the
    /// record has no quotes, so that the place of each cell follows from the lengths.
    #[inline]
    fn read_plain(&mut self) -> bool {
        let (result, taken, written, count) =
            self.parser.read_record(&self.buffer[self.raw.end..], &mut self.text, &mut self.ends);
        if result != ReadRecordResult::Record || taken != written + count || taken > RECORD_BYTES {
            self.parser.reset();
            return false;
        }
        let (mut start, lead) = (0, self.lead);
        self.cells.extend(self.ends[..count].iter().enumerate().map(|(index, &end)| {
            let text = mem::replace(&mut start, end)..end;
            Cell { raw: text.start + lead + index..end + lead + index, text }
        }));
        self.raw.end += taken;
        true
    }

    fn read_cells(&mut self) -> Result<()> {
        let (mut cell, mut written) = (Cell { text: 0..0, raw: self.lead..self.lead }, 0);
        loop {
            // The parser takes empty input for the end of the file.
            let is_at_end = self.raw.end == self.buffer.len() && !self.refill()?;
            let (result, taken, given) =
                self.parser.read_field(&self.buffer[self.raw.end..], &mut self.text[written..]);
            self.raw.end += taken;
            written += given;
            if self.raw.len() - self.lead > RECORD_BYTES || self.cells.len() == CELLS {
                return Err(self.past_limit());
            }
            match result {
                ReadFieldResult::InputEmpty => {}
                ReadFieldResult::OutputFull => self.text.resize(self.text.len() * 2, 0),
                ReadFieldResult::End => return Ok(()),
                ReadFieldResult::Field { record_end } => {
                    // The last byte that was taken is the separator or the line end.
                    (cell.text.end, cell.raw.end) =
                        (written, self.raw.len() - usize::from(!is_at_end));
                    self.push(cell);
                    if record_end {
                        let count = self.cells.len();
                        self.was_plain = self.separator != b' '
                            && count <= self.ends.len()
                            && self.raw.len() - self.lead == written + count;
                        return Ok(());
                    }
                    cell = Cell { text: written..written, raw: self.raw.len()..self.raw.len() };
                }
            }
        }
    }

    #[inline]
    fn push(&mut self, cell: Cell) {
        if cell.raw.len() != cell.text.len() {
            let raw = trimmed(&self.raw()[cell.raw.clone()]);
            let quotes = raw.iter().filter(|&&byte| byte == b'"').count();
            self.has_open_quote |= quotes > 0 && (quotes % 2 == 1 || !raw.ends_with(b"\""));
        }
        // Between aligned columns there are many spaces, and a lone `#` only marks the header.
        if self.separator != b' ' || !matches!(self.raw()[cell.raw.clone()], [] | [b'#']) {
            self.cells.push(cell);
        }
    }

    /// Drops the records that are done with, and reads on. Tells whether there was more.
    #[inline(never)]
    fn refill(&mut self) -> Result<bool> {
        let Some(input) = &mut self.input else { return Ok(false) };
        let done = self.raw.start;
        self.lines.count(&self.buffer, done);
        self.lines.counted_bytes -= done;
        self.buffer.drain(..done);
        self.raw = 0..self.raw.end - done;
        let has_more = input.read_more(&mut self.buffer);
        has_more.map_err(|error| Error::from(error).on_line(self.line()))
    }

    #[cold]
    fn past_limit(&mut self) -> Error {
        let message = match self.cells.len() {
            CELLS => format!("the line has more cells than the limit of {CELLS}"),
            _ => format!("the line is longer than the limit of {RECORD_BYTES} bytes (1 MiB)"),
        };
        let error = Error::new(ErrorKind::Limit, message).on_line(self.line());
        match line_ends(&self.raw()[self.lead..]) {
            0 | 1 => error,
            _ => error.with_help("a quote on it may lack its end"),
        }
    }

    /// The line on which the record begins, from 1.
    pub fn line(&mut self) -> u64 {
        self.lines.count(&self.buffer, self.raw.start + self.lead);
        self.lines.ends + 1
    }

    /// The record as it was written.
    #[inline]
    pub fn raw(&self) -> &[u8] {
        &self.buffer[self.raw.clone()]
    }

    /// Where a cell lies in [`raw`](Self::raw), with its quotes and padding.
    #[inline]
    pub fn span(&self, index: usize) -> Range<usize> {
        self.cells[index].raw.clone()
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// A cell without its quotes and padding.
    #[inline]
    pub fn cell(&self, index: usize) -> &[u8] {
        match trimmed(&self.text[self.cells[index].text.clone()]) {
            // The parser sees no quote that stands after a space.
            [b'"', inside @ .., b'"'] if self.raw()[self.cells[index].raw.start] != b'"' => {
                trimmed(inside)
            }
            cell => cell,
        }
    }

    /// The text of a cell. Padding stays only where it is inside quotes.
    pub fn verbatim(&self, index: usize) -> &[u8] {
        match self.raw()[self.span(index)] {
            [b'"', .., b'"'] => &self.text[self.cells[index].text.clone()],
            _ => self.cell(index),
        }
    }

    /// Whether it has nothing but separators. Quotes show that its empty cells are meant.
    #[inline]
    pub fn is_blank(&self) -> bool {
        (0..self.len()).all(|index| self.cell(index).is_empty()) && !self.raw().contains(&b'"')
    }

    pub fn is_comment(&self) -> bool {
        trimmed(&self.raw()[self.lead..]).starts_with(b"#")
    }
}
