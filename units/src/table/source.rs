//! An open table: its columns, and its records one by one. The reader and the program share it.

use super::Options;
use super::column::{Column, Value};
use super::error::{Error, ErrorKind, Result};
use super::input::Input;
use super::layout::{self, Layout, Sample};
use super::lexicon::Lexicon;
use super::missing::Missing;
use super::naming::{self, Fit, Found};
use super::number::{Evidence, Marks, starts_as_number};
use super::records::Records;
use super::survey::{Survey, survey};
use super::totals;
use core::ops::Range;
use std::format;
use std::io::Read;
use std::string::String;
use std::sync::Arc;
use std::vec::Vec;
use unit_core::internal::{Encoding, ScaledUnit, narrow_text};

/// A table whose layout has been found, and whose records are yet to be read.
pub struct Table<R> {
    pub(super) records: Records<R>,
    /// Its columns.
    pub columns: Vec<Column>,
    pub(super) lexicon: Lexicon,
    /// The line with the names.
    pub header_line: u64,
    /// The line with the units, if they have one.
    pub unit_line: Option<u64>,
    /// The first line that may hold data.
    pub first_row: u64,
    /// How the file is encoded. Records are in UTF-8 if this is a wider encoding.
    pub encoding: Encoding,
    /// Whether the start of the file is in Windows-1252, or in Latin-1.
    pub is_windows_1252: bool,
    /// The columns up to the last that has a name.
    named: usize,
    is_in_body: bool,
    allows_totals: bool,
}

/// What a record is.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    /// The header.
    Names,
    /// The row of units.
    Units,
    /// A row of data.
    Row,
    /// A title, a comment or a blank line.
    Other,
}

impl<R: Read> Table<R> {
    /// Reads the start of the file, and finds what `options` do not state.
    pub fn open(input: R, options: &Options) -> Result<Self> {
        options.check()?;
        let mut input = Input::new(input)?;
        let sample = Sample::read(&mut input, options)?;
        let (missing, lexicon) = (Arc::new(Missing::new(options)), Lexicon::new(&options.registry));
        let layout = layout::find(&sample, options, &missing, &lexicon)?;
        let mut columns = columns(&layout, options, &missing, &lexicon);
        let Layout { separator, head, .. } = layout;
        for (name, unit) in &options.units {
            let named = naming::find_plain(&columns, name, &|unit| lexicon.is_unit(unit));
            let named = named.map_err(|error| error.on_line(head.names.line))?;
            let (index, split) = (named.column.index, named.split.cloned());
            columns[index].stated = Some((unit.clone(), split));
        }
        // A sample may end in the middle of a character, which is no fault.
        let is_windows_1252 =
            str::from_utf8(&sample.bytes).is_err_and(|fault| fault.error_len().is_some());
        Ok(Self {
            columns,
            lexicon,
            header_line: head.names.line,
            unit_line: head.units.as_ref().map(|units| units.line),
            first_row: head.first_row,
            encoding: input.encoding,
            is_windows_1252,
            named: head.names.filled(),
            is_in_body: false,
            allows_totals: options.allows_totals,
            records: Records::new(sample.bytes, Some(input), separator),
        })
    }

    /// The column that has a name, with the unit of it that fits.
    pub fn find(&self, name: &str, fit: Fit<'_>) -> Result<Found> {
        let found = naming::find(&self.columns, &self.lexicon, name, fit);
        found.map_err(|error| error.on_line(self.header_line))
    }

    /// What a column's unit is where there is no target.
    pub fn survey(&self, index: usize) -> Survey {
        survey(&self.columns[index], &self.columns, &self.lexicon)
    }

    /// Whether a column in `unit` may hold differences, by its name, though that unit is a scale.
    pub fn may_be_difference(&self, index: usize, unit: &ScaledUnit) -> bool {
        let column = &self.columns[index];
        column.stated.is_none() && super::doubt::may_be_difference(column.name(), unit)
    }

    /// Moves to the next record. Together the records are every byte of the file.
    #[inline]
    pub fn advance(&mut self) -> Result<Option<Part>> {
        if !self.records.advance()? {
            return Ok(None);
        } else if self.records.is_blank() {
            return Ok(Some(Part::Other));
        } else if !self.is_in_body {
            match self.records.line() {
                line if line == self.header_line => return Ok(Some(Part::Names)),
                line if Some(line) == self.unit_line => return Ok(Some(Part::Units)),
                line if line < self.first_row => return Ok(Some(Part::Other)),
                _ => self.is_in_body = true,
            }
        }
        if self.records.len() == self.columns.len() && !self.records.has_open_quote {
            return self.row().map(Some);
        }
        self.uneven_row().map(Some)
    }

    /// A record that fits the header is a row of data, unless its label is that of totals.
    #[inline]
    fn row(&mut self) -> Result<Part> {
        let first = (0..self.records.len()).find(|&index| !self.cell(index).is_empty());
        match first.filter(|&index| !self.allows_totals && totals::is_label(self.cell(index))) {
            Some(index) => Err(self.blame(index, totals::refusal())),
            None => Ok(Part::Row),
        }
    }

    /// A row may differ from the header only by empty cells at its end. Any other has cells that
    /// have moved, or has been cut short.
    fn uneven_row(&mut self) -> Result<Part> {
        let records = &mut self.records;
        let is_spare = |index| records.cell(index).is_empty();
        let fits = records.len() >= self.named && (self.columns.len()..records.len()).all(is_spare);
        let error = match (fits, records.has_open_quote) {
            (true, false) => return self.row(),
            _ if records.is_comment() && !records.has_open_quote => return Ok(Part::Other),
            (_, true) => Error::new(
                ErrorKind::Layout,
                "a cell begins with a quote, and does not end with one",
            ),
            (false, _) => {
                let (cells, named) = (records.len(), self.named);
                let plural = if cells == 1 { "" } else { "s" };
                let message =
                    format!("the row has {cells} cell{plural}, and the header has {named}");
                let error = Error::new(ErrorKind::Layout, message);
                match records.separator == b',' && cells > named {
                    true => error.with_help("a cell with a comma in it needs quotes"),
                    false => error,
                }
            }
        };
        Err(error.on_line(records.line()))
    }

    /// The record as it was written.
    #[inline]
    pub fn raw(&self) -> &[u8] {
        self.records.raw()
    }

    /// Where a cell is in [`raw`](Self::raw), unless the record ends before it.
    #[inline]
    pub fn span(&self, index: usize) -> Option<Range<usize>> {
        (index < self.records.len()).then(|| self.records.span(index))
    }

    /// A cell without its quotes and padding. Past the end of the record it is empty.
    #[inline]
    pub fn cell(&self, index: usize) -> &[u8] {
        if index < self.records.len() { self.records.cell(index) } else { &[] }
    }

    /// What a cell holds. Under a unit, that is never a quantity with its own.
    #[inline]
    pub fn value(&self, index: usize, unit: Option<&ScaledUnit>) -> Result<Value> {
        self.columns[index].value_in(self.cell(index), unit)
    }

    /// Places an error in a cell of the record.
    #[cold]
    pub fn blame(&mut self, index: usize, error: Error) -> Error {
        let error = self.columns[index].blame(error).in_cell(&narrow_text(self.cell(index)));
        error.on_line(self.records.line())
    }

    /// The error for a column that needs a unit and has none.
    pub fn lacks_unit(&self, index: usize) -> Error {
        self.columns[index].lacks_unit()
    }

    /// The quantity in a column's first cell, if its cells have units of their own.
    pub fn quantity_example(&self, index: usize) -> Option<String> {
        self.columns[index].quantity_example()
    }

    /// Whether a column's first value is a number, with a unit or without.
    pub fn has_numbers(&self, index: usize) -> bool {
        let column = &self.columns[index];
        column.example.as_deref().is_some_and(super::number::is_number)
            || column.unit_in_cells(&self.lexicon).is_some()
    }

    /// Whether a column has cells that are no numbers, and none that is.
    pub fn has_words(&self, index: usize) -> bool {
        self.columns[index].has_cells && !self.has_numbers(index)
    }

    /// Gives a number the decimal mark of the cell that it replaces, or else that of its column.
    #[inline]
    pub fn respell(&self, index: usize, number: &mut String) {
        self.columns[index].marks.like(self.cell(index)).respell(number);
    }

    /// The byte between cells.
    pub fn separator(&self) -> u8 {
        self.records.separator
    }

    /// How many bytes of the file have been read.
    pub fn bytes_read(&self) -> u64 {
        self.records.input.as_ref().map_or(0, |input| input.taken)
    }
}

fn columns(
    layout: &Layout,
    options: &Options,
    missing: &Arc<Missing>,
    lexicon: &Lexicon,
) -> Vec<Column> {
    let Layout { separator, head, rows } = layout;
    let cells = |index: usize| rows.iter().map(move |row| row.cell(index));
    let (mut whole, mut each) = (Evidence::default(), Vec::new());
    for index in 0..head.names.cells.len() {
        let mut own = Evidence::default();
        cells(index)
            .filter(|cell| !missing.has_word(cell.as_bytes()))
            .for_each(|cell| own.see(cell));
        whole = whole.with(own);
        each.push(own);
    }
    let column = |(index, header): (usize, &String)| Column {
        index,
        header: header.clone(),
        unit_cell: head.units.as_ref().map(|units| units.cell(index).into()),
        stated: None,
        splits: lexicon.splits(header),
        likeliest: lexicon.likeliest(header),
        marks: match options.decimal_mark {
            Some(mark) => Marks::stated(mark as u8),
            None => Marks::found(each[index], whole, *separator),
        },
        missing: missing.clone(),
        has_cells: cells(index).any(|cell| !missing.has_word(cell.as_bytes())),
        example: cells(index)
            .find(|cell| starts_as_number(cell) && !missing.has_word(cell.as_bytes()))
            .map(String::from),
    };
    head.names.cells.iter().enumerate().map(column).collect()
}
