//! Tokens as text for the unit language, with the way back from a place in it to a token.

use crate::fault::Place;
use crate::token::{Lexeme, Number, Token};
use proc_macro2::{Delimiter, Span, TokenTree};
use std::ops::Range;
use syn::Result;
use unit_core::{DynUnit, Error, Registry};

pub(crate) struct Phrase {
    pub text: String,
    pieces: Vec<Piece>,
    pub place: Place,
}

/// The part of the text that one token or bracket gave.
struct Piece {
    bytes: Range<usize>,
    span: Span,
    /// Which of the phrase's tokens it is, or is inside.
    token: usize,
}

impl Phrase {
    /// The text of `tokens`. `sign` goes before it.
    pub fn new(sign: &str, tokens: &[Token]) -> Self {
        let span = |token: Option<&Token>| token.map_or_else(Span::call_site, |t| t.tree.span());
        let place = Place { first: span(tokens.first()), last: span(tokens.last()) };
        let mut phrase = Self { text: sign.to_owned(), pieces: Vec::new(), place };
        for (index, token) in tokens.iter().enumerate() {
            phrase.push(token, index);
        }
        phrase
    }

    fn push(&mut self, token: &Token, index: usize) {
        let span = token.tree.span();
        match (&token.kind, &token.tree) {
            (Lexeme::Group(delimiter, inner), TokenTree::Group(group)) => {
                let (open, close) = match delimiter {
                    Delimiter::Parenthesis | Delimiter::None => ("(", ")"),
                    Delimiter::Bracket => ("[", "]"),
                    Delimiter::Brace => ("{", "}"),
                };
                self.piece(open, group.span_open(), index);
                inner.iter().for_each(|inner| self.push(inner, index));
                self.piece(close, group.span_close(), index);
            }
            (Lexeme::Word(text) | Lexeme::Sign(text), _) => {
                self.piece(text.strip_prefix("r#").unwrap_or(text), span, index);
            }
            (Lexeme::Number(Number { digits, unit, .. }), _) => {
                self.piece(digits, span, index);
                if !unit.is_empty() {
                    self.piece(unit, span, index);
                }
            }
            (Lexeme::Text(text), _) => self.piece(text, span, index),
            (_, other) => self.piece(&other.to_string(), span, index),
        }
    }

    /// A space goes wherever two tokens would otherwise run together into one.
    fn piece(&mut self, text: &str, span: Span, token: usize) {
        let binds = |byte: Option<&u8>| {
            matches!(byte, None | Some(b'*' | b'/' | b'^' | b'-' | b'+' | b'.'))
        };
        let (last, first) = (self.text.as_bytes().last(), text.as_bytes().first());
        if !binds(last) && !binds(first) && last != Some(&b'(') && first != Some(&b')') {
            self.text.push(' ');
        }
        let start = self.text.len();
        self.text.push_str(text);
        self.pieces.push(Piece { bytes: start..self.text.len(), span, token });
    }

    /// The first and the last piece that an error points at.
    fn guilty(&self, error: &Error) -> Option<(&Piece, &Piece)> {
        let span = error.span().filter(|_| error.text() == Some(&self.text))?;
        let first = self.pieces.iter().find(|piece| piece.bytes.end > span.start);
        let first = first.or(self.pieces.last())?;
        let within = first.bytes.start..span.end;
        let last = self.pieces.iter().rfind(|piece| within.contains(&piece.bytes.start));
        Some((first, last.unwrap_or(first)))
    }

    /// Which of the phrase's tokens an error is in.
    pub fn token_at(&self, error: &Error) -> Option<usize> {
        self.guilty(error).map(|(first, _)| first.token)
    }

    /// The tokens that an error points at.
    pub fn place_of(&self, error: &Error) -> Place {
        let place = |(first, last): (&Piece, &Piece)| Place { first: first.span, last: last.span };
        self.guilty(error).map_or(self.place, place)
    }

    /// The unit that is all of the input of `unit!`, or the first part of that of `Qty!`.
    pub fn unit(&self, registry: &Registry) -> Result<DynUnit> {
        if self.pieces.is_empty() {
            let message = "expected a unit, such as `km/h`, or `1` for a plain number";
            return Err(self.place.error(message));
        }
        registry.unit(&self.text).map_err(|error| self.place_of(&error).core_error(&error))
    }
}
