//! Why a line was refused. `report` draws it.

use std::ops::Range;
use units::__private::internal::Escaped;
use units::{Error, ErrorKind};

pub type Result<T> = std::result::Result<T, Problem>;

#[derive(Clone, Debug)]
pub struct Problem {
    pub kind: ErrorKind,
    pub message: String,
    pub help: Option<String>,
    /// The bytes at fault in the line.
    pub span: Option<Range<usize>>,
}

impl Problem {
    pub fn new(message: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Syntax, message: message.into(), help: None, span: None }
    }

    /// An error of the library, placed in whichever of the given parts of `line` it is about.
    pub fn within(error: &Error, line: &str, parts: &[Range<usize>]) -> Self {
        let part = parts.iter().find(|&part| error.text() == Some(&line[part.clone()]));
        let span = part
            .zip(error.span())
            .map(|(part, span)| part.start + span.start..part.start + span.end);
        Self { span: span.or_else(|| parts.first().cloned()), ..error.into() }
    }

    pub fn of_kind(self, kind: ErrorKind) -> Self {
        Self { kind, ..self }
    }

    /// Points at `span`, unless the problem already has a place.
    pub fn at(self, span: Range<usize>) -> Self {
        Self { span: self.span.or(Some(span)), ..self }
    }

    pub fn with_help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// Whether the text was understood, but its units do not go together.
    pub fn is_misfit(&self) -> bool {
        matches!(self.kind, ErrorKind::DimensionMismatch | ErrorKind::Scale)
    }
}

impl From<&Error> for Problem {
    fn from(error: &Error) -> Self {
        let (message, help) = (error.message().to_owned(), error.help().map(str::to_owned));
        Self { kind: error.kind(), message, help, span: None }
    }
}

impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        Self::from(&error)
    }
}

/// Users' text in a message: escaped, cut short and in backticks.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(72) {
        Some((cut, _)) => format!("`{}…`", Escaped(&text[..cut])),
        None => format!("`{}`", Escaped(text)),
    }
}
