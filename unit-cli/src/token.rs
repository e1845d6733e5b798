//! A line cut into numbers, words and signs.
//!
//! Tokens only show where operands and targets begin and end. What their text means is for the
//! registry to say.

use std::ops::Range;
use units::__private::internal::cli::{fold, is_fraction, is_letter, superscript};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    Number,
    Word,
    Plus,
    Minus,
    Times,
    Slash,
    /// `^` or `**`.
    Power,
    Superscript,
    Open,
    Close,
    Comma,
    Equals,
    Other,
    /// What lies beyond the last token.
    End,
}

#[derive(Clone, Copy)]
pub struct Token {
    kind: Class,
    start: usize,
    end: usize,
}

/// A run of the tokens of a line. Indices count from the run's start, and spans from the line's.
#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    pub line: &'a str,
    list: &'a [Token],
    /// Where the run is, even if it is empty.
    end: usize,
}

pub fn scan(line: &str) -> Vec<Token> {
    let (mut tokens, mut start) = (Vec::new(), 0);
    while let Some(c) = line[start..].chars().next() {
        let rest = &line[start..];
        let run = |goes_on: fn(char) -> bool| rest.find(|c| !goes_on(c)).unwrap_or(rest.len());
        let (kind, len) = match fold(c) {
            ' ' => {
                start += c.len_utf8();
                continue;
            }
            '0'..='9' => (Class::Number, number_len(rest.as_bytes())),
            '.' if rest[1..].starts_with(|c: char| c.is_ascii_digit()) => {
                (Class::Number, number_len(rest.as_bytes()))
            }
            _ if is_letter(c) => (Class::Word, run(is_word_character)),
            _ if superscript(c).is_some() => {
                (Class::Superscript, run(|c| superscript(c).is_some()))
            }
            _ if rest.starts_with("**") => (Class::Power, 2),
            single => (kind_of(single), c.len_utf8()),
        };
        tokens.push(Token { kind, start, end: start + len });
        start += len;
    }
    tokens
}

pub fn is_word_character(c: char) -> bool {
    is_letter(c) || c.is_ascii_digit() || c == '_'
}

fn kind_of(c: char) -> Class {
    match c {
        '+' => Class::Plus,
        '-' => Class::Minus,
        '*' => Class::Times,
        '/' => Class::Slash,
        '^' => Class::Power,
        '(' => Class::Open,
        ')' => Class::Close,
        ',' => Class::Comma,
        '=' => Class::Equals,
        _ if is_fraction(c) => Class::Number,
        _ => Class::Other,
    }
}

fn number_len(text: &[u8]) -> usize {
    let mut len = 0;
    loop {
        len += match text[len..] {
            [b'0'..=b'9' | b'.', ..] | [b',' | b'_' | b'e' | b'E', b'0'..=b'9', ..] => 1,
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => 2,
            _ => return len,
        };
    }
}

impl<'a> Tokens<'a> {
    pub fn new(line: &'a str, list: &'a [Token]) -> Self {
        Self { line, list, end: list.last().map_or(0, |token| token.end) }
    }

    pub fn len(self) -> usize {
        self.list.len()
    }

    pub fn slice(self, range: Range<usize>) -> Self {
        let end = range.end.checked_sub(1).map_or(self.span().start, |last| self.list[last].end);
        Self { line: self.line, list: &self.list[range], end }
    }

    pub fn before(self, index: usize) -> Self {
        self.slice(0..index)
    }

    pub fn from(self, index: usize) -> Self {
        self.slice(index..self.len())
    }

    pub fn span(self) -> Range<usize> {
        self.span_at(0).start..self.end
    }

    pub fn text(self) -> &'a str {
        &self.line[self.span()]
    }

    pub fn kind(self, index: usize) -> Class {
        self.list.get(index).map_or(Class::End, |token| token.kind)
    }

    /// The kind of the token `steps` before `index`.
    pub fn kind_before(self, index: usize, steps: usize) -> Class {
        index.checked_sub(steps).map_or(Class::End, |index| self.kind(index))
    }

    pub fn span_at(self, index: usize) -> Range<usize> {
        self.list.get(index).map_or(self.end..self.end, |token| token.start..token.end)
    }

    pub fn text_at(self, index: usize) -> &'a str {
        &self.line[self.span_at(index)]
    }

    pub fn has(self, kind: Class) -> bool {
        self.list.iter().any(|token| token.kind == kind)
    }

    /// Whether there is space between this token and the one before it.
    pub fn is_spaced(self, index: usize) -> bool {
        index > 0 && self.span_at(index - 1).end < self.span_at(index).start
    }

    /// Whether the token touches both its neighbours.
    pub fn is_tight(self, index: usize) -> bool {
        !self.is_spaced(index) && !self.is_spaced(index + 1)
    }

    /// How many tokens make up the first `bytes` of the text, unless those end inside a number.
    pub fn count_in(self, bytes: usize) -> Option<usize> {
        let end = self.span().start + bytes;
        let count = self.list.partition_point(|token| token.start < end);
        let last = self.list[..count].last()?;
        (last.end <= end || last.kind != Class::Number).then_some(count)
    }

    pub fn starts_power(self, index: usize) -> bool {
        matches!(self.kind(index), Class::Power | Class::Superscript)
    }

    /// Whether the token is the number in `m^2`, `m^-2` or `m-2`.
    pub fn is_exponent(self, index: usize) -> bool {
        self.kind(index) == Class::Number
            && match (self.kind_before(index, 2), self.kind_before(index, 1)) {
                (_, Class::Power) | (Class::Power, Class::Minus | Class::Plus) => true,
                (Class::Word, Class::Minus) => self.is_tight(index - 1),
                _ => false,
            }
    }

    /// The index of the `)` that closes the `(` at `open`.
    pub fn closing(self, open: usize) -> Option<usize> {
        let mut depth = 0;
        (open..self.len()).find(|&index| {
            depth += self.nesting(index);
            depth == 0
        })
    }

    /// The index of the `(` that the `)` at `close` closes. Any other token is its own answer.
    pub fn opening(self, close: usize) -> Option<usize> {
        let mut depth = 0;
        (0..=close).rfind(|&index| {
            depth += self.nesting(index);
            depth >= 0
        })
    }

    /// The indices of the tokens that are inside no bracket.
    pub fn outermost(self) -> impl Iterator<Item = usize> {
        let mut depth = 0;
        (0..self.len()).filter(move |&index| {
            let is_outside = depth <= 0;
            depth += self.nesting(index);
            is_outside
        })
    }

    fn nesting(self, index: usize) -> i32 {
        i32::from(self.kind(index) == Class::Open) - i32::from(self.kind(index) == Class::Close)
    }
}
