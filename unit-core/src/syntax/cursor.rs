//! A position in text, seen through look-alike characters.

use crate::base::chars;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::base::limits;

/// What [`Cursor::peek`] gives at the end. Text that holds this character sees `\u{fffd}` instead.
pub(crate) const END: char = '\0';

/// Cheap to copy, which is how the parsers look ahead.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    pub text: &'a str,
    pub at: usize,
}

impl<'a> Cursor<'a> {
    #[inline]
    pub fn new(text: &'a str) -> Result<Self> {
        if text.len() > limits::TEXT_BYTES {
            return Err(too_long(text));
        }
        Ok(Self { text, at: 0 })
    }

    /// The byte `ahead` places on, or zero past the end.
    #[inline]
    pub fn byte(&self, ahead: usize) -> u8 {
        let bytes = self.text.as_bytes();
        if self.at + ahead < bytes.len() { bytes[self.at + ahead] } else { 0 }
    }

    /// The next character, folded.
    #[inline]
    pub fn peek(&self) -> char {
        match self.byte(0) {
            byte @ b' '..=b'~' => byte as char,
            _ if self.is_done() => END,
            _ => self.peek_unusual(),
        }
    }

    fn peek_unusual(&self) -> char {
        match self.text[self.at..].chars().next() {
            Some(END) | None => char::REPLACEMENT_CHARACTER,
            Some(c) if chars::is_invisible(c) && !self.is_inside_word() => ' ',
            Some(c) => chars::fold(c),
        }
    }

    /// Between two letters, an invisible mark could as well join as part them.
    #[cold]
    fn is_inside_word(&self) -> bool {
        let is_letter = |c: Option<char>| c.is_some_and(|c| chars::is_letter(chars::fold(c)));
        let (before, after) = self.text.split_at(self.at);
        is_letter(before.chars().next_back())
            && is_letter(after.chars().find(|&c| !chars::is_invisible(c)))
    }

    #[inline]
    pub fn is_done(&self) -> bool {
        self.at >= self.text.len()
    }

    #[inline]
    pub fn bump(&mut self) {
        self.at += match self.byte(0) {
            0 => !self.is_done() as usize,
            1..0x80 => 1,
            lead => lead.leading_ones() as usize,
        };
    }

    /// The cursor one character on.
    #[inline]
    pub fn next(mut self) -> Self {
        self.bump();
        self
    }

    #[inline]
    pub fn eat(&mut self, expected: char) -> bool {
        let found = self.peek() == expected;
        if found {
            self.bump();
        }
        found
    }

    /// Takes a sign, if there is one, and tells whether it was a minus.
    #[inline]
    pub fn eat_sign(&mut self) -> bool {
        !self.eat('+') && self.eat('-')
    }

    #[inline]
    pub fn skip_spaces(&mut self) {
        while self.eat(' ') {}
    }

    /// The cursor past any spaces.
    #[inline]
    pub fn past_spaces(mut self) -> Self {
        self.skip_spaces();
        self
    }

    #[inline]
    pub fn at_digit(&self) -> bool {
        self.byte(0).is_ascii_digit()
    }

    /// How many digits follow.
    pub fn digits_ahead(&self) -> usize {
        (0..).take_while(|&ahead| self.byte(ahead).is_ascii_digit()).count()
    }

    pub fn at_letter(&self) -> bool {
        chars::is_letter(self.peek())
    }

    pub fn at_number(&self) -> bool {
        self.at_digit()
            || (self.peek() == '.' && self.next().at_digit())
            || self.typeset_fraction().is_some()
    }

    /// The text from `start` to here.
    pub fn since(&self, start: usize) -> &'a str {
        &self.text[start..self.at]
    }

    /// An error about the text from `start` to here.
    #[cold]
    pub fn error(&self, kind: ErrorKind, start: usize, message: impl Into<String>) -> Error {
        Error::new(kind, message).at(self.text, start..self.at)
    }

    /// An error about the next character.
    #[cold]
    pub fn expected(&self, what: &str) -> Error {
        let end = self.next();
        let message = match end.since(self.at) {
            "" => format!("expected {what}, but the text ends"),
            found => format!("expected {what}, found {}", Quoted(found)),
        };
        end.error(ErrorKind::Syntax, self.at, message)
    }
}

#[cold]
fn too_long(text: &str) -> Error {
    let (length, limit) = (text.len(), limits::TEXT_BYTES);
    Error::new(
        ErrorKind::Limit,
        format!("the text is {length} bytes long, past the limit of {limit} bytes (4 KiB)"),
    )
}
