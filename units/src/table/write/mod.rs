//! Writing rows of a struct as a table with units in its header.

mod column;
mod row;

pub(super) use row::CellWriter;

use super::error::{Error, ErrorKind, Result};
use super::options::{mark_byte, separator_byte};
use crate::text::Preferred;
use column::Output;
use core::{fmt, mem};
use serde::Serialize;
use std::format;
use std::io::Write;
use std::string::String;
use std::vec::Vec;
use unit_core::internal::Quoted;

/// How many rows are held back while some column has had nothing but `None`.
const HELD_ROWS: usize = 1000;
const BUFFER_BYTES: usize = 64 << 10;

/// Writes rows with each quantity's unit in the header, and plain numbers in the cells.
///
/// A [`Reader`](super::Reader) takes the table back, with every quantity the very one that was
/// written, unless [`places`](Self::places) rounds it. A column is in the unit stated for it, or
/// else in that of the preferred set, of its field's format or of its dimension.
///
/// # Example
///
/// ```
/// use units::table::Writer;
/// use units::{Temperature, Velocity, qty};
///
/// #[derive(serde::Serialize)]
/// struct Row { air: Temperature, wind: Option<Velocity> }
///
/// let mut writer = Writer::new(Vec::new()).unit("air", "°F");
/// writer.write(&Row { air: qty!(20 degC), wind: None })?;
/// writer.write(&Row { air: qty!(21.5 degC), wind: Some(qty!(18 km/h)) })?;
/// assert_eq!(writer.finish()?, "air [°F],wind [m/s]\n68,\n70.7,5\n".as_bytes());
/// # Ok::<(), units::table::Error>(())
/// ```
#[must_use]
pub struct Writer<W: Write> {
    /// `None` once it has been given back.
    output: Option<W>,
    buffer: Vec<u8>,
    choices: Choices,
    columns: Vec<Output>,
    /// The rows that wait for the header, until that is written.
    held: Option<Vec<Vec<String>>>,
}

/// What the caller has chosen.
struct Choices {
    units: Vec<(String, String)>,
    preferred: Option<Preferred>,
    separator: char,
    decimal_mark: char,
    places: Option<u8>,
}

impl<W: Write> Writer<W> {
    /// A table with commas between its cells and a decimal point. It does its own buffering.
    pub fn new(output: W) -> Self {
        let choices = Choices {
            units: Vec::new(),
            preferred: None,
            separator: ',',
            decimal_mark: '.',
            places: None,
        };
        Self {
            output: Some(output),
            buffer: Vec::new(),
            choices,
            columns: Vec::new(),
            held: Some(Vec::new()),
        }
    }

    /// The unit to write a field in. Like each choice, it is made before the first row.
    pub fn unit(mut self, field: &str, unit: &str) -> Self {
        self.choices.units.push((field.into(), unit.into()));
        self
    }

    /// The set that gives each other field its unit: the first that it lists for the dimension.
    pub fn preferred(mut self, set: &Preferred) -> Self {
        self.choices.preferred = Some(set.clone());
        self
    }

    /// The character between cells.
    pub fn separator(mut self, separator: char) -> Self {
        self.choices.separator = separator;
        self
    }

    /// The decimal mark, `.` or `,`.
    pub fn decimal_mark(mut self, mark: char) -> Self {
        self.choices.decimal_mark = mark;
        self
    }

    /// Rounds each number to at most this many decimal places in its column's unit, with halves
    /// away from zero. A reader then gets the rounded values back.
    pub fn places(mut self, places: u8) -> Self {
        self.choices.places = Some(places);
        self
    }

    /// Writes a row, which is a struct with the same fields as every other.
    ///
    /// # Errors
    ///
    /// If the output fails, a stated unit has no field or does not fit it, or a value has no number
    /// in its unit. Nothing of the row is written then.
    pub fn write<T: Serialize + ?Sized>(&mut self, row: &T) -> Result<()> {
        separator_byte(self.choices.separator)?;
        mark_byte(self.choices.decimal_mark)?;
        let cells = row::cells(row)?;
        if self.columns.is_empty() {
            self.columns = self.choices.columns(cells.iter().map(|(name, _)| *name))?;
        } else if !self
            .columns
            .iter()
            .map(|column| column.name)
            .eq(cells.iter().map(|(name, _)| *name))
        {
            return Err(Error::new(ErrorKind::Usage, "the row has other fields than the first"));
        }
        let mut texts = Vec::with_capacity(cells.len());
        for (index, (column, (name, cell))) in self.columns.iter_mut().zip(cells).enumerate() {
            let text = column.text(cell, &self.choices, self.held.is_none());
            texts.push(text.map_err(|error| error.in_column(index, name))?);
        }
        match &mut self.held {
            None => self.put(&texts)?,
            Some(held) => {
                held.push(texts);
                if held.len() == HELD_ROWS || self.columns.iter().all(Output::is_settled) {
                    self.release()?;
                }
            }
        }
        if self.buffer.len() >= BUFFER_BYTES { self.drain() } else { Ok(()) }
    }

    /// Writes all that is held, and flushes the output. This settles the header.
    ///
    /// # Errors
    ///
    /// If the output fails.
    pub fn flush(&mut self) -> Result<()> {
        self.release()?;
        self.drain()?;
        Ok(self.output.as_mut().map_or(Ok(()), W::flush)?)
    }

    /// Flushes, and gives the output back. Dropping a writer flushes too, but hides any error.
    ///
    /// # Errors
    ///
    /// If the output fails.
    pub fn finish(mut self) -> Result<W> {
        self.flush()?;
        Ok(self.output.take().expect("only this method takes the output"))
    }

    /// Writes the header, and the rows that have waited for it.
    fn release(&mut self) -> Result<()> {
        let Some(held) = self.held.take_if(|held| !held.is_empty()) else { return Ok(()) };
        self.put(&self.columns.iter().map(Output::header).collect::<Vec<_>>())?;
        held.iter().try_for_each(|row| self.put(row))
    }

    fn put(&mut self, cells: &[String]) -> Result<()> {
        // A reader drops padding and empty rows, unless quotes show that they are meant.
        let needs_quotes = cells.iter().any(|cell| cell.trim_matches(|c| c <= ' ') != cell)
            || cells.iter().all(String::is_empty)
            || (self.choices.separator == ' ' && cells.iter().any(String::is_empty));
        let mut writer = csv::WriterBuilder::new()
            .delimiter(separator_byte(self.choices.separator)?)
            .quote_style(if needs_quotes {
                csv::QuoteStyle::Always
            } else {
                csv::QuoteStyle::Necessary
            })
            .comment(Some(b'#'))
            .buffer_capacity(256)
            .from_writer(&mut self.buffer);
        writer.write_record(cells).map_err(std::io::Error::from)?;
        Ok(writer.flush()?)
    }

    fn drain(&mut self) -> Result<()> {
        let bytes = mem::take(&mut self.buffer);
        Ok(self.output.as_mut().map_or(Ok(()), |output| output.write_all(&bytes))?)
    }
}

impl Choices {
    fn columns(&self, names: impl Iterator<Item = &'static str>) -> Result<Vec<Output>> {
        let stated = |name: &str| {
            self.units.iter().rfind(|(field, _)| field == name).map(|(_, unit)| unit.clone())
        };
        let columns: Vec<_> = names.map(|name| Output::new(name, stated(name))).collect();
        match self.units.iter().find(|(field, _)| columns.iter().all(|column| column.name != field))
        {
            None => Ok(columns),
            Some((field, _)) => {
                let names: Vec<_> =
                    columns.iter().map(|column| format!("{}", Quoted(column.name))).collect();
                let error = Error::new(
                    ErrorKind::MissingColumn,
                    format!("no field is called {}", Quoted(field)),
                );
                Err(error.with_help(format!("the fields are {}", names.join(", "))))
            }
        }
    }
}

impl<W: Write> Drop for Writer<W> {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            // There is nobody left to tell of a failure.
            let _ = self.flush();
        }
    }
}

impl<W: Write> fmt::Debug for Writer<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let headers: Vec<_> = self.columns.iter().map(Output::header).collect();
        f.debug_struct("Writer").field("columns", &headers).finish_non_exhaustive()
    }
}
