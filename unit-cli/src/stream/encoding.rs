//! Telling how the input is encoded, and decoding one line of it.

use crate::problem::Problem;
use units::__private::internal::cli::from_windows_1252;

/// UTF-8, UTF-16 or UTF-32. A line that is not valid UTF-8 is read as Windows-1252.
#[derive(Clone, Copy)]
pub struct Encoding {
    /// Bytes in a code unit.
    pub width: usize,
    big_endian: bool,
}

impl Encoding {
    pub const UTF_8: Self = Self { width: 1, big_endian: false };

    /// Goes by a byte-order mark, or by the zero bytes of a first character in ASCII. Gives `None`
    /// if it needs more bytes, which it never does once a line with text on it is complete.
    pub fn detect(start: &[u8]) -> Option<Self> {
        let (width, big_endian) = match start {
            [] | [_] | [0xff, 0xfe] | [0xff, 0xfe, _] | [_, 0] | [_, 0, _] => return None,
            [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => (4, false),
            [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=255, ..] => (4, true),
            [0xff, 0xfe, ..] | [1..=255, 0, ..] => (2, false),
            [0xfe, 0xff, ..] | [0, 1..=255, ..] => (2, true),
            _ => return Some(Self::UTF_8),
        };
        Some(Self { width, big_endian })
    }

    /// The value of the code unit in `bytes`.
    pub fn unit(self, bytes: &[u8]) -> u32 {
        let append = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
        if self.big_endian { bytes.iter().fold(0, append) } else { bytes.iter().rfold(0, append) }
    }

    /// Puts a line into `text`, with U+FFFD for what is malformed, and gives the first such fault.
    pub fn decode(self, bytes: &[u8], text: &mut String) -> Option<Problem> {
        let mut fault = None;
        let mut push = |text: &mut String, c: Option<char>| {
            // A byte-order mark begins each of several files that were joined.
            if c != Some('\u{feff}') || !text.is_empty() {
                let start = text.len();
                text.push(c.unwrap_or(char::REPLACEMENT_CHARACTER));
                fault = fault.take().or(c.is_none().then_some(start..text.len()));
            }
        };
        let units = bytes.chunks_exact(self.width).map(|unit| self.unit(unit));
        match self.width {
            1 => match str::from_utf8(bytes) {
                Ok(line) => line.chars().for_each(|c| push(text, Some(c))),
                Err(_) => {
                    let line = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
                    text.extend(line.iter().copied().map(from_windows_1252));
                }
            },
            2 => char::decode_utf16(units.map(|unit| unit as u16)).for_each(|c| push(text, c.ok())),
            _ => units.for_each(|unit| push(text, char::from_u32(unit))),
        }
        if !bytes.len().is_multiple_of(self.width) {
            push(text, None);
        }
        fault.map(|span| {
            Problem::new(format!("the text is not valid UTF-{}", self.width * 8))
                .at(span)
                .with_help("save the input as UTF-8")
        })
    }
}
