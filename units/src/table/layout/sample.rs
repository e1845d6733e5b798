//! The start of a file, from which its layout is found.

use crate::table::Options;
use crate::table::error::{Error, Result};
use crate::table::input::Input;
use crate::table::missing::Missing;
use crate::table::number::starts_as_number;
use crate::table::records::{RECORD_BYTES, Records, line_ends, trimmed};
use core::cell::RefCell;
use std::io::{self, Read};
use std::string::String;
use std::vec::Vec;
use unit_core::internal::narrow_text;

/// So many lines are looked at, after any that the caller has named.
const LINES: u64 = 1000;
/// Reading stops here however few the lines are. It leaves room for a header, its units and a row
/// that are each as long as a line may be.
const BYTES: usize = 3 * RECORD_BYTES;

pub(in crate::table) struct Sample {
    pub bytes: Vec<u8>,
    /// Whether it is the whole file.
    is_whole: bool,
    /// Why the rows stopped short, by the last separator for which they did.
    fault: RefCell<Option<Error>>,
}

/// A record that is not blank.
#[derive(Clone)]
pub(in crate::table) struct Row {
    pub line: u64,
    pub cells: Vec<String>,
    pub contents: Vec<Content>,
    pub is_comment: bool,
    pub follows_blank: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::table) enum Content {
    Missing,
    /// A number, or something that begins as one: a date, a time or a quantity.
    Value,
    Word,
}

impl Row {
    pub fn values(&self) -> usize {
        self.contents.iter().filter(|&&content| content == Content::Value).count()
    }

    /// Its cells up to the last that is not empty.
    pub fn filled(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    /// Whether it could be the header of `row`. Either may end in empty cells that the other lacks.
    pub fn heads(&self, row: &Self) -> bool {
        self.filled() <= row.cells.len() && row.filled() <= self.cells.len()
    }

    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }
}

fn last_line(options: &Options) -> u64 {
    let stated = [options.header_line, options.unit_line.flatten(), options.first_row];
    stated.into_iter().flatten().max().unwrap_or(0).saturating_add(LINES)
}

impl Sample {
    pub fn read<R: Read>(input: &mut Input<R>, options: &Options) -> Result<Self> {
        let (mut bytes, mut lines, mut is_whole) = (Vec::new(), 0, false);
        while lines <= last_line(options) && bytes.len() < BYTES && !is_whole {
            let before = bytes.len();
            let has_more = input.read_more(&mut bytes);
            is_whole = !has_more.map_err(|error| Error::from(error).on_line(lines + 1))?;
            lines += line_ends(&bytes[before..]);
        }
        Ok(Self { bytes, is_whole, fault: RefCell::default() })
    }

    pub fn has(&self, byte: u8) -> bool {
        self.bytes.contains(&byte)
    }

    pub fn is_blank(&self) -> bool {
        trimmed(self.text()).is_empty()
    }

    pub fn fault(&self) -> Option<Error> {
        self.fault.take()
    }

    fn text(&self) -> &[u8] {
        self.bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&self.bytes)
    }

    /// The separator that a first line such as `sep=;` tells spreadsheets.
    pub fn declared_separator(&self) -> Option<u8> {
        match self.text().strip_prefix(b"sep=")? {
            [separator @ (b',' | b';' | b'\t' | b'|'), b'\r' | b'\n', ..] => Some(*separator),
            _ => None,
        }
    }

    pub fn rows(&self, separator: u8, options: &Options, missing: &Missing) -> Vec<Row> {
        let mut records = Records::<io::Empty>::new(self.bytes.clone(), None, separator);
        let (mut rows, mut next_line) = (Vec::new(), 1);
        loop {
            match records.advance() {
                Ok(true) if records.is_blank() => continue,
                Ok(true) if records.line() <= last_line(options) => {}
                Ok(true) => return rows,
                Ok(false) => break,
                Err(fault) => {
                    self.fault.replace(Some(fault));
                    return rows;
                }
            }
            let cells = (0..records.len()).map(|index| records.cell(index));
            let (cells, contents) = cells.map(|cell| classified(cell, missing)).unzip();
            let (line, is_comment) = (records.line(), records.is_comment());
            if line > 1 || self.declared_separator().is_none() {
                rows.push(Row {
                    line,
                    cells,
                    contents,
                    is_comment,
                    follows_blank: line > next_line,
                });
            }
            next_line = line + 1 + line_ends(trimmed(records.raw()));
        }
        // The last row may have been cut short.
        rows.truncate(rows.len().saturating_sub(usize::from(!self.is_whole)));
        rows
    }
}

fn classified(cell: &[u8], missing: &Missing) -> (String, Content) {
    let text = String::from(narrow_text(cell).trim());
    // `1/s` begins as a number does, and is a unit.
    let is_reciprocal =
        text.strip_prefix("1/").is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()));
    let content = match () {
        () if starts_as_number(&text) && !is_reciprocal => Content::Value,
        () if text.is_empty() || missing.has_word(cell) => Content::Missing,
        () => Content::Word,
    };
    (text, content)
}
