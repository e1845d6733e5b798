//! Cutting a file's text into pieces that remember their place.
//!
//! Every process reads the built-in files with these before its first conversion, and the macros
//! do so unoptimised, where `str`'s iterators are many times slower than these loops over bytes.

use crate::error::{Error, ErrorKind};
use std::ops::Range;

/// Some bytes of a file or a line. Errors point into the whole.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    pub whole: &'a str,
    pub start: usize,
    pub end: usize,
}

impl<'a> Piece<'a> {
    pub fn text(self) -> &'a str {
        &self.whole[self.start..self.end]
    }

    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }

    pub fn is_empty(self) -> bool {
        self.start == self.end
    }

    pub fn error(self, message: impl Into<String>) -> Error {
        Error::new(ErrorKind::Definition, message).at("", self.range())
    }

    /// Where the first of three marks is, or else the end. It looks at eight bytes at a time.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(self, [a, b, c]: [u8; 3]) -> usize {
        const ONES: u64 = u64::MAX / 255;
        let mut at = self.start;
        while at < self.end {
            let word = match self.whole.as_bytes().split_at(at).1 {
                &[s, t, u, v, w, x, y, z, ..] => u64::from_le_bytes([s, t, u, v, w, x, y, z]),
                last => last.iter().rfold(0, |word, &byte| word << 8 | byte as u64),
            };
            // Taking one from each byte sets the top bit of the first that is zero.
            let (a, b, c) =
                (word ^ (ONES * a as u64), word ^ (ONES * b as u64), word ^ (ONES * c as u64));
            let zeros = (a.wrapping_sub(ONES) & !a)
                | (b.wrapping_sub(ONES) & !b)
                | (c.wrapping_sub(ONES) & !c);
            if zeros & (ONES << 7) != 0 {
                return self.end.min(at + (zeros & (ONES << 7)).trailing_zeros() as usize / 8);
            }
            at += 8;
        }
        self.end
    }

    /// What comes before the first `mark`, and what comes after if there is one.
    #[inline]
    pub fn split(self, mark: u8) -> (Self, Option<Self>) {
        let at = self.find([mark; 3]);
        (
            Self { end: at, ..self },
            if at < self.end { Some(Self { start: at + 1, ..self }) } else { None },
        )
    }

    /// The first line without its comment, and the other lines if there are any.
    pub fn first_line(self) -> (Self, Option<Self>) {
        let at = self.find(*b"\n#;");
        (Self { end: at, ..self }, Self { start: at, ..self }.split(b'\n').1)
    }

    #[inline]
    pub fn trim(mut self) -> Self {
        let bytes = self.whole.as_bytes();
        while self.start < self.end && bytes[self.start] == b' ' {
            self.start += 1;
        }
        while self.start < self.end && bytes[self.end - 1] == b' ' {
            self.end -= 1;
        }
        if self.start < self.end
            && !matches!((bytes[self.start], bytes[self.end - 1]), (b'!'..=b'~', b'!'..=b'~'))
        {
            return self.trim_unusual();
        }
        self
    }

    #[cold]
    fn trim_unusual(mut self) -> Self {
        self.start = self.end - self.text().trim_start().len();
        self.end = self.start + self.text().trim_end().len();
        self
    }

    /// The first word, and the rest.
    pub fn word(self) -> (Self, Self) {
        let (bytes, mut at) = (self.whole.as_bytes(), self.start);
        while at < self.end && matches!(bytes[at], b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_') {
            at += 1;
        }
        (Self { end: at, ..self }, Self { start: at, ..self }.trim())
    }
}
