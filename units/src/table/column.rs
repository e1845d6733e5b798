//! One column: what its header says, and what its cells hold.

use super::error::{Error, ErrorKind, Remedy, Result};
use super::heading::{Split, Style, bare, unit_in_row, unit_text};
use super::lexicon::Lexicon;
use super::missing::Missing;
use super::number::{Marks, is_number, split_number, standard_text, text_with_all_places};
use std::format;
use std::string::String;
use std::sync::Arc;
use std::vec::Vec;
use unit_core::internal::{CellNumber, Quoted, ScaledUnit, narrow_text};

/// A column of a table, as the file has it. [`Reader::columns`](super::Reader::columns) lists them.
#[derive(Clone)]
pub struct Column {
    pub(super) index: usize,
    pub(super) header: String,
    /// Its cell in the row of units, if there is such a row.
    pub(super) unit_cell: Option<String>,
    /// The unit that the caller has stated, and the split whose name the caller used.
    pub(super) stated: Option<(String, Option<Split>)>,
    pub(super) splits: Vec<Split>,
    /// The likeliest of those that has a unit.
    pub(super) likeliest: Option<Split>,
    pub(super) marks: Marks,
    pub(super) missing: Arc<Missing>,
    /// Whether the start of the file has a cell in it that is not missing.
    pub(super) has_cells: bool,
    /// The first cell that holds a value, if the start of the file has one.
    pub(super) example: Option<String>,
}

/// What a cell holds.
pub enum Value {
    /// A mark for a missing value.
    Missing,
    /// A plain number.
    Number(CellNumber),
    /// An infinity, and whether it is negative.
    Infinite(bool),
    /// Text with a number in it, for the unit language to read. Its decimal mark is a point.
    Quantity(String),
}

impl Column {
    /// Its place in a row, from 0.
    pub fn index(&self) -> usize {
        self.index
    }

    /// The whole of its header.
    pub fn header(&self) -> &str {
        &self.header
    }

    /// Its header without the unit. A suffix such as `_s` stays, since only a field can tell
    /// whether that is a unit.
    pub fn name(&self) -> &str {
        self.plain_split().map_or(bare(&self.header), |split| &split.name)
    }

    /// The text of its unit: the one stated, or else the one in the row of units or in the header.
    pub fn unit(&self) -> Option<&str> {
        let stated = self.stated.as_ref().map(|(unit, _)| unit.as_str());
        let in_header = || self.plain_split().map(|split| split.units[0].as_str());
        let in_row = self.unit_in_row();
        stated.or(in_row.filter(|_| !self.has_dash())).or_else(in_header).or(in_row)
    }

    /// Whether the row of units has a dash for it.
    pub(super) fn has_dash(&self) -> bool {
        self.unit_cell.as_deref().is_some_and(|cell| &cell[unit_in_row(cell)] == "-")
    }

    pub(super) fn plain_split(&self) -> Option<&Split> {
        self.likeliest.as_ref().filter(|split| split.style != Style::Suffix)
    }

    pub(super) fn unit_in_row(&self) -> Option<&str> {
        let cell = self.unit_cell.as_deref()?;
        Some(unit_text(&cell[unit_in_row(cell)])).filter(|unit| !unit.is_empty())
    }

    /// The quantity in its first cell, if its cells have units of their own.
    pub(super) fn quantity_example(&self) -> Option<String> {
        let example = self.example.as_ref()?;
        match self.value(example.as_bytes()) {
            Ok(Value::Quantity(text)) => Some(text),
            // What is wrong with it is told when its row is read.
            Err(_) if !is_number(example) => Some(example.clone()),
            _ => None,
        }
    }

    /// The unit in its first cell, if that is a number and one unit.
    pub(super) fn unit_in_cells(&self, lexicon: &Lexicon) -> Option<String> {
        let example = self.example.as_ref()?;
        let rest = split_number(example)?.1.trim();
        (rest.starts_with(|c: char| !"/-:.".contains(c)) && lexicon.is_unit(rest))
            .then(|| rest.into())
    }

    #[inline]
    pub(super) fn is_missing(&self, cell: &[u8]) -> bool {
        self.missing.has_word(cell)
            || (self.missing.has_numbers() && matches!(self.value(cell), Ok(Value::Missing)))
    }

    #[inline]
    pub(super) fn value(&self, cell: &[u8]) -> Result<Value> {
        match self.marks.plain(cell) {
            Some(number) => self.unless_marked(number, cell),
            None => self.unusual_value(cell),
        }
    }

    /// As [`value`](Self::value). Under a unit, that is never a quantity with its own.
    #[inline]
    pub(super) fn value_in(&self, cell: &[u8], unit: Option<&ScaledUnit>) -> Result<Value> {
        match (self.value(cell)?, unit) {
            (Value::Quantity(text), Some(unit)) => number_before(unit, &text).map(Value::Number),
            (value, _) => Ok(value),
        }
    }

    #[inline]
    fn unless_marked(&self, number: CellNumber, cell: &[u8]) -> Result<Value> {
        if self.missing.has_number(number) {
            return Ok(Value::Missing);
        }
        self.missing.check(number, cell).map(|()| Value::Number(number))
    }

    #[inline(never)]
    fn unusual_value(&self, cell: &[u8]) -> Result<Value> {
        let text = narrow_text(cell);
        let text = text.trim();
        if self.missing.has_word(text.as_bytes()) {
            return Ok(Value::Missing);
        } else if let Some(number) = self.marks.read(text)? {
            return self.unless_marked(number, cell);
        }
        if !text.contains(char::is_numeric) {
            return match text.parse::<f64>() {
                Ok(number) if number.is_infinite() => Ok(Value::Infinite(number < 0.0)),
                _ => Err(not_a_number().with_remedy(Remedy::Missing(text.into()))),
            };
        }
        let (digits, rest) = split_number(text).unwrap_or(("", text));
        // The unit language reads the later parts of `1 h 1.500 s`, and knows nothing of this mark.
        let is_point = |bytes: &[u8]| matches!(bytes, [b'0'..=b'9', b'.', b'0'..=b'9']);
        if self.marks.decimal == Some(b',') && rest.as_bytes().windows(3).any(is_point) {
            let message = "the decimal mark of this column is `,`";
            return Err(Error::new(ErrorKind::Ambiguous, message).with_remedy(Remedy::DecimalMark));
        }
        let Some(number) = self.marks.read(digits)? else {
            return Ok(Value::Quantity(text.into()));
        };
        Ok(match self.unless_marked(number, digits.as_bytes())? {
            Value::Missing => Value::Missing,
            _ if digits.bytes().all(|byte| byte.is_ascii_digit()) => Value::Quantity(text.into()),
            _ if rest.trim_start().starts_with('(') => {
                Value::Quantity(text_with_all_places(number) + rest)
            }
            _ => Value::Quantity(standard_text(number) + rest),
        })
    }

    /// Places an error in this column.
    pub(super) fn blame(&self, error: impl Into<Error>) -> Error {
        error.into().in_column(self.index, &self.header)
    }

    pub(super) fn lacks_unit(&self) -> Error {
        self.blame(Error::new(ErrorKind::MissingUnit, "the column has no unit"))
            .with_remedy(Remedy::Unit(bare(&self.header).into()))
    }
}

/// The number of a quantity in a column that has a unit. The cell may repeat that unit, but
/// any other is more likely a slip, or the `M` of a million, than a unit that was meant.
#[cold]
fn number_before(unit: &ScaledUnit, quantity: &str) -> Result<CellNumber> {
    let (digits, rest) = split_number(quantity).ok_or_else(not_a_number)?;
    let (own, rest) = (format!("{unit}"), rest.trim());
    let [theirs, ours] =
        ScaledUnit::pair(unit.unit.registry(), rest, &own).map_err(|_| not_a_number())?;
    let is_letter_for_number = matches!(rest, "M" | "k" | "K" | "G") && rest != own;
    // `mGy` and `mSv` are of one size, and yet measure different things.
    let is_same = theirs == ours && theirs.measured() == ours.measured();
    if !is_same || theirs.multiple().is_some() || is_letter_for_number {
        let message =
            format!("the cell is in {}, and its column is in {}", Quoted(rest), Quoted(&own));
        return Err(Error::new(ErrorKind::Ambiguous, message));
    }
    super::number::plain(digits.as_bytes(), b'.').ok_or_else(not_a_number)
}

pub(super) fn not_a_number() -> Error {
    Error::new(ErrorKind::Cell, "this is not a number")
}

impl core::fmt::Debug for Column {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Column").field("name", &self.name()).field("unit", &self.unit()).finish()
    }
}
