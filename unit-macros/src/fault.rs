//! A mistake in a macro's input, as one compile error on the guilty tokens.

use crate::template::{append, quote_spanned};
use proc_macro::{Literal, Span, TokenStream};

pub(crate) type Result<T> = std::result::Result<T, Fault>;

/// The first and the last of some tokens. Stable Rust cannot join them into one span.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub first: Span,
    pub last: Span,
}

impl Place {
    pub fn to(self, end: Self) -> Self {
        Self { last: end.last, ..self }
    }

    /// The span for code that we write for these tokens. It is shown there, but has our hygiene,
    /// and lints know that the user did not write it.
    pub fn ours(self) -> Span {
        Span::mixed_site().located_at(self.first)
    }
}

impl From<Span> for Place {
    fn from(span: Span) -> Self {
        Self { first: span, last: span }
    }
}

pub(crate) struct Fault {
    place: Place,
    message: String,
}

impl Fault {
    pub fn new(place: impl Into<Place>, message: impl Into<String>) -> Self {
        Self { place: place.into(), message: message.into() }
    }

    /// An error from `unit-core`, whose place in the text the span already shows.
    pub fn from_core(place: impl Into<Place>, error: &unit_core::Error) -> Self {
        match (error.location(), error.help()) {
            (Some(_), _) => Self::new(place, error.to_string()),
            (None, Some(help)) => Self::new(place, format!("{}; {help}", error.message())),
            (None, None) => Self::new(place, error.message()),
        }
    }

    /// The compiler underlines a macro call from its first token to its last.
    pub fn into_tokens(self) -> TokenStream {
        let Place { first, last } = self.place;
        let mut message = Literal::string(&self.message);
        message.set_span(last);
        let mut tokens = quote_spanned!(first=> ::core::compile_error!);
        append(&mut tokens, quote_spanned!(last=> { #message }));
        tokens
    }
}
