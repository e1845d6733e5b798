//! Cutting a file's text into excerpts that remember their place.

use crate::base::error::{Error, ErrorKind};
use std::ops::Range;

/// Some bytes of a file or a line. Errors point into the whole.
#[derive(Clone, Copy)]
pub(super) struct Excerpt<'a> {
    pub whole: &'a str,
    pub start: usize,
    pub end: usize,
}

impl<'a> Excerpt<'a> {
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

    /// Where the first of some marks is, or else the end.
    pub fn find<const N: usize>(self, marks: [u8; N]) -> usize {
        let bytes = &self.whole.as_bytes()[self.range()];
        let is_mark = |byte: &u8| marks.iter().any(|mark| mark == byte);
        bytes.iter().position(is_mark).map_or(self.end, |at| self.start + at)
    }

    /// What comes before the first `mark`, and what comes after if there is one.
    #[inline]
    pub fn split(self, mark: u8) -> (Self, Option<Self>) {
        let at = self.find([mark]);
        (Self { end: at, ..self }, (at < self.end).then_some(Self { start: at + 1, ..self }))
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
        let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
        let at = self.start + self.text().bytes().take_while(in_word).count();
        (Self { end: at, ..self }, Self { start: at, ..self }.trim())
    }
}
