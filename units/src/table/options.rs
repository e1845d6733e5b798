//! What a caller can state about a table, where it is not to be found out.

use super::Reader;
use super::error::{Error, ErrorKind, Result};
use std::format;
use std::io::Read;
use std::string::String;
use std::vec::Vec;
use unit_core::Registry;

/// What is known about a table. Whatever is not stated is found from the start of the file.
///
/// # Example
///
/// ```
/// use units::table::Options;
/// use units::{Length, qty};
///
/// #[derive(serde::Deserialize)]
/// struct Row { depth: Option<Length> }
///
/// let file = "station,depth\nA,12\nB,-999\n".as_bytes();
/// let reader = Options::new().unit("depth", "fathoms").missing("-999").read(file)?;
/// let rows = reader.rows().collect::<Result<Vec<Row>, _>>()?;
/// assert_eq!([rows[0].depth, rows[1].depth], [Some(qty!(72 ft)), None]);
/// # Ok::<(), units::table::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(super) header_line: Option<u64>,
    pub(super) unit_line: Option<Option<u64>>,
    pub(super) first_row: Option<u64>,
    pub(super) separator: Option<char>,
    pub(super) decimal_mark: Option<char>,
    pub(super) units: Vec<(String, String)>,
    pub(super) missing: Vec<String>,
    pub(super) not_missing: Vec<String>,
    pub(super) may_lack: Vec<String>,
    pub(super) allows_totals: bool,
    pub(super) registry: Registry,
}

impl Options {
    /// States nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// The line with the columns' names, counted from 1.
    pub fn header_line(self, line: u64) -> Self {
        Self { header_line: Some(line), ..self }
    }

    /// The line with the columns' units, or `None` if they have no line of their own.
    pub fn unit_line(self, line: Option<u64>) -> Self {
        Self { unit_line: Some(line), ..self }
    }

    /// The line on which the data begin. Lines between the header and this one are skipped.
    pub fn first_row(self, line: u64) -> Self {
        Self { first_row: Some(line), ..self }
    }

    /// The character between cells. A space stands for any number of spaces.
    pub fn separator(self, separator: char) -> Self {
        Self { separator: Some(separator), ..self }
    }

    /// The decimal mark, `.` or `,`. The other of the two may then part thousands.
    pub fn decimal_mark(self, mark: char) -> Self {
        Self { decimal_mark: Some(mark), ..self }
    }

    /// The unit of a column, in place of any that the file gives it.
    pub fn unit(mut self, column: &str, unit: &str) -> Self {
        self.units.push((column.into(), unit.into()));
        self
    }

    /// One more mark for a missing value. A number stands for each way to write it.
    pub fn missing(mut self, mark: &str) -> Self {
        self.missing.push(mark.trim().into());
        self
    }

    /// Says that a cell such as `-999` or `NA` is an ordinary value here.
    pub fn not_missing(mut self, cell: &str) -> Self {
        self.not_missing.push(cell.trim().into());
        self
    }

    /// Lets the file lack the column of a field that is an `Option`, which is then always `None`.
    pub fn may_lack(mut self, field: &str) -> Self {
        self.may_lack.push(field.into());
        self
    }

    /// Reads a row with a label such as `Total` as any other, where it would be refused.
    pub fn allow_totals(self) -> Self {
        Self { allows_totals: true, ..self }
    }

    /// The units by which to tell a row of units from other rows, such as those of a `system!`.
    pub fn registry(self, registry: &Registry) -> Self {
        Self { registry: registry.clone(), ..self }
    }

    /// Reads the start of a table, and finds what was not stated.
    ///
    /// # Errors
    ///
    /// As for [`Reader::new`].
    pub fn read<R: Read>(&self, input: R) -> Result<Reader<R>> {
        Reader::with_options(input, self)
    }

    pub(super) fn check(&self) -> Result<()> {
        self.separator.map(separator_byte).transpose()?;
        self.decimal_mark.map(mark_byte).transpose()?;
        let lines = [self.header_line, self.unit_line.flatten(), self.first_row];
        if lines.contains(&Some(0)) {
            return Err(Error::new(ErrorKind::Usage, "lines are counted from 1"));
        }
        Ok(())
    }
}

pub(super) fn separator_byte(separator: char) -> Result<u8> {
    let is_usable = matches!(separator, '\t' | ' ')
        || (separator.is_ascii_punctuation() && !matches!(separator, '"' | '.' | '-' | '+'));
    if is_usable {
        return Ok(separator as u8);
    }
    Err(Error::new(ErrorKind::Usage, format!("{separator:?} cannot be the separator")))
}

pub(super) fn mark_byte(mark: char) -> Result<u8> {
    match mark {
        '.' | ',' => Ok(mark as u8),
        _ => Err(Error::new(
            ErrorKind::Usage,
            format!("the decimal mark is `.` or `,`, not {mark:?}"),
        )),
    }
}
