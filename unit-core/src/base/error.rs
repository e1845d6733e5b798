//! The one error type: a kind, a place and advice, kept apart so that each front end can draw them.

use super::chars;
use std::fmt::{self, Write};
use std::ops::Range;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why some text, a definition file or a calculation was refused. It needs the feature `std`.
///
/// `Display` gives one line with the cause, its place and any advice. The parts are also
/// available one by one. Messages show control characters escaped; [`text`](Self::text) does not.
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    help: Option<String>,
    suggestion: Option<String>,
    place: Option<(String, Range<usize>)>,
    location: Option<Location>,
}

/// The class of an [`Error`]. It needs the feature `std`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text does not follow the grammar.
    Syntax,
    /// A name is not a unit.
    UnknownUnit,
    /// A number stands alone where a unit is needed.
    MissingUnit,
    /// The text has more than one reading.
    Ambiguous,
    /// Two dimensions differ that must be the same.
    DimensionMismatch,
    /// A point on a scale, such as 25 °C, is used as a difference, or the reverse.
    Scale,
    /// A number is not finite, or a result does not exist or does not fit its type.
    OutOfRange,
    /// The input is past one of the documented limits.
    Limit,
    /// A definition breaks a rule of the file format: a duplicate or a cycle, for example.
    Definition,
    /// A definition file cannot be read.
    Io,
}

/// A place in a definition file. It prints as `file:line:column`. It needs the feature `std`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The file's path, or `<text>` for definitions given as a string.
    pub file: String,
    /// The line, from 1.
    pub line: usize,
    /// The character in the line, from 1.
    pub column: usize,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        let message = message.into();
        Self(Box::new(Details {
            kind,
            message,
            help: None,
            suggestion: None,
            place: None,
            location: None,
        }))
    }

    /// Points at part of `text`, unless the error already has a place.
    pub(crate) fn at(mut self, text: &str, span: Range<usize>) -> Self {
        self.0.place.get_or_insert_with(|| (text.to_owned(), span));
        self
    }

    /// Points at the whole of `original`, if the error is about the text that it was rewritten as.
    pub(crate) fn traced(mut self, rewritten: &str, original: &str) -> Self {
        if rewritten != original && self.text() == Some(rewritten) {
            self.0.place = Some((original.to_owned(), 0..original.len()));
            self.0.suggestion = None;
        }
        self
    }

    pub(crate) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    pub(crate) fn with_suggestion(mut self, suggestion: impl Into<String>) -> Self {
        self.0.suggestion = Some(suggestion.into());
        self
    }

    /// Moves the error to byte `start` of a file, where the text that it points into begins.
    pub(crate) fn in_file(mut self, file: &str, contents: &str, start: usize) -> Self {
        if self.0.location.is_some() {
            return self;
        }
        let span = self.0.place.take().map_or(0..0, |(_, span)| span);
        let (start, end) = (start + span.start, start + span.end);
        let line_start = contents[..start].rfind('\n').map_or(0, |newline| newline + 1);
        let line = contents[line_start..].lines().next().unwrap_or("");
        self.0.location = Some(Location {
            file: file.to_owned(),
            line: contents[..start].matches('\n').count() + 1,
            column: contents[line_start..start].chars().count() + 1,
        });
        self.at(line, start - line_start..end - line_start)
    }

    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause alone, without its place or advice.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Advice in words, such as ``did you mean `meters`?``.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// Text to put in place of the [`span`](Self::span), where one fix is likely.
    pub fn suggestion(&self) -> Option<&str> {
        self.0.suggestion.as_deref()
    }

    /// The text at fault: one argument of the call, or one line of a definition file.
    pub fn text(&self) -> Option<&str> {
        self.0.place.as_ref().map(|(text, _)| text.as_str())
    }

    /// The bytes at fault in [`text`](Self::text). The range is empty where something is missing.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.place.as_ref().map(|(_, span)| span.clone())
    }

    /// The place of a fault in a definition file.
    pub fn location(&self) -> Option<&Location> {
        self.0.location.as_ref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { message, help, place, location, .. } = &*self.0;
        match (location, place) {
            (Some(location), _) => write!(f, "{location}: {message}")?,
            (None, Some((text, span))) if !text.is_empty() => {
                f.write_str(message)?;
                if span.len() < text.trim().len() {
                    let column = text[..span.start].chars().count() + 1;
                    write!(f, ", at column {column} of {}", Quoted(text))?;
                } else if !message.contains(&Quoted(text.trim()).to_string()) {
                    write!(f, ", in {}", Quoted(text))?;
                }
            }
            _ => f.write_str(message)?,
        }
        match help {
            Some(help) => write!(f, "; {help}"),
            None => Ok(()),
        }
    }
}

/// Shows the message too, since this is what `unwrap` and a failing `main` print.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.0.kind)
    }
}

impl std::error::Error for Error {}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", Escaped(&self.file), self.line, self.column)
    }
}

/// Users' text with everything that could steer a terminal, or hide in one, spelled out.
pub struct Escaped<'a>(pub &'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| {
            let invisible = chars::is_invisible(c) || matches!(c, '\u{2028}' | '\u{2029}');
            if c.is_control() || invisible {
                write!(f, "{}", c.escape_default())
            } else {
                f.write_char(c)
            }
        })
    }
}

/// Users' text in a message: escaped, cut short and in backticks.
pub struct Quoted<'a>(pub &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.char_indices().nth(72) {
            Some((cut, _)) => write!(f, "`{}…`", Escaped(&self.0[..cut])),
            None => write!(f, "`{}`", Escaped(self.0)),
        }
    }
}

/// Joins alternatives as `a, b or c`.
pub(crate) fn either(items: &[String]) -> String {
    match items {
        [first @ .., last] if !first.is_empty() => format!("{} or {last}", first.join(", ")),
        _ => items.concat(),
    }
}
