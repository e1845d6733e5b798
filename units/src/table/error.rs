//! Why a table was refused: the cause, its place, and the option that settles it.

use core::fmt;
use std::boxed::Box;
use std::string::{String, ToString};
use std::{format, io};
use unit_core::internal::{Escaped, Quoted};

pub(super) type Result<T> = core::result::Result<T, Error>;

/// Why a table, or one row of it, could not be read or written.
///
/// `Display` gives one line with the place, the cause and any advice. Control characters from the
/// file are escaped in it, but not in [`column`](Self::column) and [`cell`](Self::cell).
pub struct Error(Box<Details>);

struct Details {
    kind: ErrorKind,
    message: String,
    help: Option<String>,
    remedy: Option<Remedy>,
    line: Option<u64>,
    column: Option<(usize, String)>,
    cell: Option<String>,
    source: Option<io::Error>,
}

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The file cannot be read or written, or is not valid in its encoding.
    Io,
    /// No header is found, or a row does not fit the header.
    Layout,
    /// The header, the separator, a decimal mark or a column's name has two readings.
    Ambiguous,
    /// A line is past one of the documented limits.
    Limit,
    /// No column has the name that was asked for.
    MissingColumn,
    /// A column or a cell has no unit, and needs one.
    MissingUnit,
    /// A cell is empty or marked as missing, and its field is no `Option`.
    MissingValue,
    /// A cell holds a number that loggers write for a missing value, such as -999.
    PossibleMark,
    /// A row has a label such as `Total`, and so may hold sums of the rows above it.
    PossibleTotals,
    /// A cell is not what its field needs.
    Cell,
    /// A unit or a quantity was refused, as it would be anywhere else.
    Unit(unit_core::ErrorKind),
    /// The type of the row, or an option, cannot be used.
    Usage,
}

/// The option that would settle an error. The library and the program each have a name for it.
#[derive(Clone, Debug)]
#[allow(missing_docs, reason = "only the program names these")]
pub enum Remedy {
    HeaderLine,
    Separator,
    DecimalMark,
    /// Stating the unit of the column with this name.
    Unit(String),
    /// Saying that this cell is a mark.
    Missing(String),
    /// Saying that this cell is a mark, or that it is none.
    MissingOrNot(String),
    /// Saying that this field needs no column.
    MayLack(&'static str),
    AllowTotals,
}

impl Remedy {
    fn in_library(&self) -> String {
        match self {
            Self::HeaderLine => "state the header's line with `Options::header_line`".into(),
            Self::MayLack(field) => {
                format!("if the file may lack it, say so with `Options::may_lack({field:?})`")
            }
            Self::AllowTotals => {
                "leave it out, or read it as any other row with `Options::allow_totals`".into()
            }
            Self::Separator => "state the separator with `Options::separator`".into(),
            Self::DecimalMark => "state the decimal mark with `Options::decimal_mark`".into(),
            Self::Unit(name) => format!("state the unit with `Options::unit({name:?}, ..)`"),
            Self::Missing(cell) => {
                format!("if it marks a missing value, say so with `Options::missing({cell:?})`")
            }
            Self::MissingOrNot(cell) => format!(
                "say that it is one with `Options::missing({cell:?})`, or that it is a number with \
                 `Options::not_missing({cell:?})`"
            ),
        }
    }
}

impl Error {
    #[cold]
    #[doc(hidden)]
    pub fn __new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self::new(kind, message)
    }

    #[cold]
    pub(super) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            kind,
            message: message.into(),
            help: None,
            remedy: None,
            line: None,
            column: None,
            cell: None,
            source: None,
        }))
    }

    pub(super) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    pub(super) fn with_remedy(mut self, remedy: Remedy) -> Self {
        self.0.remedy = Some(remedy);
        self
    }

    pub(super) fn on_line(mut self, line: u64) -> Self {
        self.0.line.get_or_insert(line);
        self
    }

    pub(super) fn in_column(mut self, index: usize, header: &str) -> Self {
        self.0.column.get_or_insert_with(|| (index, header.into()));
        self
    }

    pub(super) fn in_cell(mut self, cell: &str) -> Self {
        self.0.cell.get_or_insert_with(|| cell.into());
        self
    }

    pub(super) fn message(&self) -> &str {
        &self.0.message
    }

    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The line of the file, from 1.
    pub fn line(&self) -> Option<u64> {
        self.0.line
    }

    /// The header of the column.
    pub fn column(&self) -> Option<&str> {
        self.0.column.as_ref().map(|(_, header)| header.as_str())
    }

    /// The text of the cell.
    pub fn cell(&self) -> Option<&str> {
        self.0.cell.as_deref()
    }

    /// The place and the cause, and then any advice, with `name` for the words on an option.
    #[doc(hidden)]
    pub fn __parts(&self, name: fn(&Remedy) -> String) -> (String, Option<String>) {
        let Details { message, help, remedy, line, column, cell, .. } = &*self.0;
        let place = [
            line.map(|line| format!("line {line}")),
            column
                .as_ref()
                .map(|(index, header)| format!("column {} ({})", index + 1, Quoted(header))),
            cell.as_deref()
                .filter(|cell| !cell.is_empty())
                .map(|cell| format!("cell {}", Quoted(cell))),
        ];
        let join = |parts: &[Option<String>], between| {
            parts.iter().flatten().cloned().reduce(|all, part| all + between + &part)
        };
        let cause = join(&[join(&place, ", "), Some(message.clone())], ": ").unwrap_or_default();
        (cause, join(&[help.clone(), remedy.as_ref().map(name)], "; "))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (cause, advice) = self.__parts(Remedy::in_library);
        Escaped(&cause).fmt(f)?;
        advice.map_or(Ok(()), |advice| write!(f, "; {}", Escaped(&advice)))
    }
}

/// Shows the message too, since this is what `unwrap` and a failing `main` print.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.0.kind)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.source.as_ref().map(|source| source as _)
    }
}

impl From<io::Error> for Error {
    fn from(source: io::Error) -> Self {
        let mut error = Self::new(ErrorKind::Io, source.to_string());
        error.0.source = Some(source);
        error
    }
}

impl From<unit_core::Error> for Error {
    fn from(cause: unit_core::Error) -> Self {
        let kind = match cause.kind() {
            unit_core::ErrorKind::MissingUnit => ErrorKind::MissingUnit,
            kind => ErrorKind::Unit(kind),
        };
        let mut error = Self::new(kind, cause.message());
        error.0.help = cause.help().map(String::from);
        error
    }
}

impl serde::de::Error for Error {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self::new(ErrorKind::Cell, message.to_string())
    }

    /// The reader words this anew, since only it knows the columns.
    fn missing_field(field: &'static str) -> Self {
        Self::new(ErrorKind::MissingColumn, field)
    }

    fn duplicate_field(field: &'static str) -> Self {
        Self::new(ErrorKind::Ambiguous, format!("two columns have a name of the field `{field}`"))
    }
}

impl serde::ser::Error for Error {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self::new(ErrorKind::Cell, message.to_string())
    }
}
