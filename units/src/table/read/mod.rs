//! Reading a table into rows of a struct.

mod binding;
mod cell;
mod probe;

pub use binding::Field;
pub(super) use cell::Cell;
pub(super) use probe::Probe;

use super::error::{Error, ErrorKind, Result};
use super::naming::no_column;
use super::source::{Part, Table};
use super::{Column, Options};
use binding::bind;
use core::marker::PhantomData;
use core::{fmt, iter};
use serde::de::value::{MapAccessDeserializer, StrDeserializer};
use serde::de::{DeserializeOwned, DeserializeSeed, MapAccess};
use std::io::Read;
use std::string::String;
use std::vec::Vec;

/// A table that is being read. It finds the header, the units, the separator and the encoding from
/// the start of the file, and [`Options`] states what it cannot find.
///
/// It does its own buffering, and holds only the start of the file and one row at a time.
pub struct Reader<R> {
    table: Table<R>,
    may_lack: Vec<String>,
}

impl<R: Read> Reader<R> {
    /// Reads the start of a table.
    ///
    /// # Errors
    ///
    /// If the input cannot be read, no header is found, or the header or the separator has two
    /// readings.
    pub fn new(input: R) -> Result<Self> {
        Self::with_options(input, &Options::new())
    }

    pub(super) fn with_options(input: R, options: &Options) -> Result<Self> {
        Ok(Self { table: Table::open(input, options)?, may_lack: options.may_lack.clone() })
    }

    /// The columns, as the file has them. [`Rows::fields`] tells how a row's fields read them.
    pub fn columns(&self) -> &[Column] {
        &self.table.columns
    }

    /// The line with the columns' names, from 1.
    pub fn header_line(&self) -> u64 {
        self.table.header_line
    }

    /// The line with the columns' units, if they have one of their own.
    pub fn unit_line(&self) -> Option<u64> {
        self.table.unit_line
    }

    /// The character between cells.
    pub fn separator(&self) -> char {
        self.table.separator().into()
    }

    /// The rows, each as a struct with a field for every column that is wanted.
    ///
    /// If a field has no column, or that has no unit or one of another dimension, the error is the
    /// first item and the last. After an error in one row, the rows below it still follow.
    pub fn rows<T: DeserializeOwned>(self) -> Rows<R, T> {
        let Self { table, may_lack } = self;
        let (fields, fault) = match bind::<T, R>(&table, &may_lack) {
            Ok(fields) => (fields, None),
            Err(error) => (Vec::new(), Some(error.on_line(table.header_line))),
        };
        Rows { table, fields, fault, is_done: false, row: PhantomData }
    }
}

/// The rows of a table. [`Reader::rows`] makes it.
#[must_use]
pub struct Rows<R, T> {
    table: Table<R>,
    fields: Vec<Field>,
    /// Why the fields do not fit the columns.
    fault: Option<Error>,
    is_done: bool,
    row: PhantomData<fn() -> T>,
}

impl<R: Read, T: DeserializeOwned> Rows<R, T> {
    /// How each field reads its column. It is empty if the fields do not fit the columns.
    pub fn fields(&self) -> &[Field] {
        &self.fields
    }

    /// The line of the row that was given last, from 1.
    pub fn line(&mut self) -> u64 {
        self.table.records.line()
    }

    fn read_row(&mut self) -> Result<T> {
        let mut cells = Cells { table: &self.table, fields: self.fields.iter(), field: None };
        let row = T::deserialize(MapAccessDeserializer::new(&mut cells));
        let index = cells.field.map(|field| field.column.index);
        row.map_err(|error| match (error.kind(), index) {
            (ErrorKind::MissingColumn, _) => {
                self.is_done = true;
                no_column(&self.table.columns, error.message()).on_line(self.table.header_line)
            }
            (_, Some(index)) => self.table.blame(index, error),
            (_, None) => error.on_line(self.line()),
        })
    }
}

impl<R: Read, T: DeserializeOwned> Iterator for Rows<R, T> {
    type Item = Result<T>;

    fn next(&mut self) -> Option<Result<T>> {
        while !self.is_done {
            if self.fault.is_some() {
                self.is_done = true;
                return self.fault.take().map(Err);
            }
            match self.table.advance() {
                Ok(Some(Part::Row)) => return Some(self.read_row()),
                Ok(Some(_)) => {}
                Ok(None) => self.is_done = true,
                Err(error) => {
                    // Past any other error, it is not known where the next row begins.
                    self.is_done =
                        !matches!(error.kind(), ErrorKind::Layout | ErrorKind::PossibleTotals);
                    return Some(Err(error));
                }
            }
        }
        None
    }
}

impl<R: Read, T: DeserializeOwned> iter::FusedIterator for Rows<R, T> {}

/// The cells of one row, under the names of their fields.
struct Cells<'a, R> {
    table: &'a Table<R>,
    fields: core::slice::Iter<'a, Field>,
    /// The field that is being read.
    field: Option<&'a Field>,
}

impl<'de, R: Read> MapAccess<'de> for Cells<'_, R> {
    type Error = Error;

    #[inline]
    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>> {
        self.field = self.fields.next();
        self.field.map(|field| seed.deserialize(StrDeserializer::new(field.name))).transpose()
    }

    #[inline]
    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value> {
        let field = self.field.expect("serde asks for a key before its value");
        let index = field.column.index;
        let bytes = match field.is_text && self.table.span(index).is_some() {
            true => self.table.records.verbatim(index),
            false => self.table.cell(index),
        };
        seed.deserialize(Cell { field, bytes })
    }
}

impl<R: Read> fmt::Debug for Reader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("columns", &self.columns()).finish_non_exhaustive()
    }
}

impl<R, T> fmt::Debug for Rows<R, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rows").field("fields", &self.fields).finish_non_exhaustive()
    }
}
