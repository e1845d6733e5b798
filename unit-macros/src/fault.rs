//! Where a mistake is in a macro's input, so that its compile error sits on the guilty tokens.

use proc_macro2::Span;
use quote::{ToTokens, quote_spanned};
use std::fmt::Display;
use syn::Error;

/// The first and the last of some tokens. Stable Rust cannot join them into one span.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub first: Span,
    pub last: Span,
}

impl Place {
    /// The place of some code, or of the whole call if there is none.
    pub fn of(code: impl ToTokens) -> Self {
        let mut spans = code.into_token_stream().into_iter().map(|token| token.span());
        let first = spans.next().unwrap_or_else(Span::call_site);
        Self { first, last: spans.last().unwrap_or(first) }
    }

    /// From the start of this place to the end of another.
    pub fn to(self, end: Self) -> Self {
        Self { last: end.last, ..self }
    }

    /// The span for code that we write for these tokens. It is shown there, but has our hygiene,
    /// and lints know that the user did not write it.
    pub fn ours(self) -> Span {
        Span::mixed_site().located_at(self.first)
    }

    /// An error that is underlined from the first token to the last.
    pub fn error(self, message: impl Display) -> Error {
        let mut ends = quote_spanned!(self.first=> _);
        ends.extend(quote_spanned!(self.last=> _));
        Error::new_spanned(ends, message)
    }

    /// An error from `unit-core`, without its place in the text, which the underline shows.
    pub fn core_error(self, error: &unit_core::Error) -> Error {
        match (error.location(), error.help()) {
            (Some(_), _) => self.error(error),
            (None, Some(help)) => self.error(format!("{}; {help}", error.message())),
            (None, None) => self.error(error.message()),
        }
    }
}

impl From<Span> for Place {
    fn from(span: Span) -> Self {
        Self { first: span, last: span }
    }
}
