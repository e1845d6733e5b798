//! Tokens as text for the unit language, with the way back from a place in it to a token.

use crate::fault::{Fault, Place, Result};
use crate::literal::{self, Number};
use crate::tokens::{self, flatten};
use proc_macro::{Delimiter, Span, TokenTree};
use std::ops::Range;
use unit_core::{DynQuantity, DynUnit, Error, Registry};

pub(crate) struct Phrase {
    pub text: String,
    pieces: Vec<Piece>,
    pub place: Place,
}

/// A piece of the text: its bytes, its span, and which of the given tokens it is in.
type Piece = (Range<usize>, Span, usize);

impl Phrase {
    pub fn new(tokens: &[TokenTree]) -> Self {
        let mut phrase =
            Self { text: String::new(), pieces: Vec::new(), place: tokens::place(tokens) };
        for (index, token) in tokens.iter().enumerate() {
            phrase.push(token, index);
        }
        phrase
    }

    fn push(&mut self, token: &TokenTree, index: usize) {
        let text = match token {
            TokenTree::Group(group) => {
                let (open, close) = match group.delimiter() {
                    Delimiter::Parenthesis | Delimiter::None => ("(", ")"),
                    Delimiter::Bracket => ("[", "]"),
                    Delimiter::Brace => ("{", "}"),
                };
                self.piece(open, group.span_open(), index);
                flatten(group.stream()).iter().for_each(|inner| self.push(inner, index));
                return self.piece(close, group.span_close(), index);
            }
            TokenTree::Ident(ident) => match ident.to_string() {
                raw if matches!(raw.as_bytes(), [b'r', b'#', ..]) => raw[2..].to_owned(),
                name => name,
            },
            TokenTree::Punct(punct) => punct.as_char().to_string(),
            TokenTree::Literal(other) => match Number::of(Some(token)) {
                Some(Number { digits, unit, .. }) if unit.is_empty() => digits,
                Some(Number { digits, unit, .. }) => format!("{digits} {unit}"),
                None => literal::string(Some(token)).unwrap_or_else(|| other.to_string()),
            },
        };
        self.piece(&text, token.span(), index);
    }

    /// A space goes wherever two tokens would otherwise run together into one.
    fn piece(&mut self, text: &str, span: Span, index: usize) {
        let binds = |byte: Option<&u8>| {
            matches!(byte, None | Some(b'*' | b'/' | b'^' | b'-' | b'+' | b'.'))
        };
        let (last, first) = (self.text.as_bytes().last(), text.as_bytes().first());
        if !binds(last) && !binds(first) && last != Some(&b'(') && first != Some(&b')') {
            self.text.push(' ');
        }
        self.pieces.push((self.text.len()..self.text.len() + text.len(), span, index));
        self.text.push_str(text);
    }

    /// The pieces that an error points at.
    fn guilty(&self, error: &Error) -> Option<(&Piece, Span)> {
        let span = error.span().filter(|_| error.text() == Some(&self.text))?;
        let first =
            self.pieces.iter().find(|(range, ..)| range.end > span.start).or(self.pieces.last())?;
        let last = self
            .pieces
            .iter()
            .rfind(|(range, ..)| range.start < span.end && range.start >= first.0.start);
        Some((first, last.unwrap_or(first).1))
    }

    /// Which of the given tokens an error is in.
    pub fn token_at(&self, error: &Error) -> Option<usize> {
        self.guilty(error).map(|(first, _)| first.2)
    }

    pub fn place_of(&self, error: &Error) -> Place {
        self.guilty(error).map_or(self.place, |(first, last)| Place { first: first.1, last })
    }

    pub fn fault(&self, error: &Error) -> Fault {
        Fault::from_core(self.place_of(error), error)
    }

    pub fn unit(&self, registry: &Registry) -> Result<DynUnit> {
        registry.unit(&self.text).map_err(|error| self.fault(&error))
    }

    pub fn quantity(&self, registry: &Registry) -> Result<DynQuantity> {
        registry.quantity(&self.text).map_err(|error| self.fault(&error))
    }
}
