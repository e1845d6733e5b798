//! Giving each field of a row its column, and each quantity its conversion.

use super::Cell;
use super::probe::{self, Description, Request};
use crate::table::column::Column;
use crate::table::error::{Error, ErrorKind, Remedy, Result};
use crate::table::hook::Wanted;
use crate::table::naming::{find_plain, no_column};
use crate::table::source::Table;
use core::fmt;
use serde::de::DeserializeOwned;
use serde::de::value::MapDeserializer;
use std::format;
use std::io::Read;
use std::string::String;
use std::vec::Vec;
use unit_core::internal::{Conversion, Escaped, ScaledUnit};
use unit_core::{DynUnit, Registry};

/// How a field of a row reads its column. [`Rows::fields`](crate::table::Rows::fields) lists them.
///
/// It prints as one line, such as ``speed: `Speed (km/h)` in kilometers per hour (velocity)``.
pub struct Field {
    pub(super) name: &'static str,
    pub(super) column: Column,
    /// Set for a quantity.
    pub(super) wanted: Option<Wanted>,
    /// The unit of the column's numbers, where the field takes account of that.
    pub(super) unit: Option<ScaledUnit>,
    /// To base units, or for a field that is no quantity from a number to itself.
    pub(super) conversion: Conversion,
    pub(super) is_text: bool,
    /// Whether a cell may have a unit of its own.
    pub(super) has_units_in_cells: bool,
}

impl Field {
    /// The field's name.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The column that it is read from.
    pub fn column(&self) -> &Column {
        &self.column
    }

    /// The unit that the column's numbers are read in, as the field's dimension has settled it.
    /// There is none for a field that is no quantity, or where each cell has its own.
    pub fn unit(&self) -> Option<String> {
        self.unit.as_ref().map(|unit| format!("{unit}"))
    }

    fn new(
        name: &'static str,
        column: &Column,
        about: Description,
        unit: Option<ScaledUnit>,
    ) -> Result<Self> {
        let one: DynUnit = Registry::builtin().unit("")?;
        let to_base = unit.clone().filter(|_| about.wanted.is_some()).unwrap_or_else(|| one.into());
        let is_text = about.request == Request::Text && about.wanted.is_none();
        let (column, conversion) = (column.clone(), Conversion::to_base(&to_base));
        Ok(Self {
            name,
            column,
            wanted: about.wanted,
            unit,
            conversion,
            is_text,
            has_units_in_cells: false,
        })
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: `{}`", self.name, Escaped(&self.column.header))?;
        match (&self.unit, &self.wanted) {
            (Some(unit), _) if unit.words()[1].is_empty() => f.write_str(" as plain numbers"),
            (Some(unit), _) => write!(f, " in {} ({})", unit.words()[1], unit.unit.dimension()),
            (None, Some(_)) => f.write_str(" with a unit in each cell"),
            (None, None) => Ok(()),
        }
    }
}

impl fmt::Debug for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The fields of `T` that the table has columns for.
pub(super) fn bind<T: DeserializeOwned, R: Read>(
    table: &Table<R>,
    may_lack: &[String],
) -> Result<Vec<Field>> {
    let (mut fields, mut absent_options) = (Vec::<Field>::new(), Vec::new());
    for &name in probe::names::<T>()? {
        let about = probe::describe::<T>(name);
        let is_optional = about.is_optional;
        match field(table, name, about) {
            Ok(field) => {
                // A name and its alias may both lead to one column.
                let is_repeat = |other: &Field| {
                    other.column.index == field.column.index
                        && (!is_optional || probe::are_aliases::<T>([other.name, name]))
                };
                if !fields.iter().any(is_repeat) {
                    fields.push(field);
                }
            }
            Err(error) if error.kind() != ErrorKind::MissingColumn => return Err(error),
            Err(error) => absent_options.extend(is_optional.then_some((name, error))),
        }
    }
    check_required::<T>(&fields, &table.columns)?;
    // serde would make these `None` in every row, and so hide a misspelled name.
    let excused = absent_options
        .iter()
        .map(|(name, _)| *name)
        .filter(|name| may_lack.iter().any(|field| field == name));
    let known: Vec<_> = excused.chain(fields.iter().map(|field| field.name)).collect();
    for (name, error) in absent_options {
        if !known.iter().any(|&other| probe::are_aliases::<T>([other, name])) {
            return Err(error.with_remedy(Remedy::MayLack(name)));
        }
    }
    Ok(fields)
}

/// Only serde knows which fields have a default or an alias, and it tells at the end of a row. So a
/// row of ones is read. Should a field refuse that, the first real row tells in its place.
fn check_required<T: DeserializeOwned>(fields: &[Field], columns: &[Column]) -> Result<()> {
    let ones = fields.iter().map(|field| (field.name, Cell { field, bytes: b"1" }));
    match T::deserialize(MapDeserializer::new(ones)) {
        Err(error) if error.kind() == ErrorKind::MissingColumn => {
            Err(no_column(columns, error.message()))
        }
        _ => Ok(()),
    }
}

fn field<R: Read>(table: &Table<R>, name: &'static str, about: Description) -> Result<Field> {
    let Some(wanted) = &about.wanted else { return plain_field(table, name, about) };
    let fit = |text: &str| ScaledUnit::fit(&wanted.registry, text, wanted.shape);
    let found = table.find(name, &fit)?;
    let column = &table.columns[found.index];
    if let Some((_, unit)) = found.unit {
        return Field::new(name, column, about, Some(unit));
    }
    let (notation, example) = (wanted.notation(), column.quantity_example());
    if let Some(example) = &example
        && let Err(misfit) = ScaledUnit::of_quantity(&notation, example)
        && misfit.kind() == unit_core::ErrorKind::DimensionMismatch
    {
        return Err(column.blame(misfit).in_cell(example));
    }
    // A column that starts out empty may yet have a unit in each cell.
    let may_have_units = example.is_some() || (column.example.is_none() && about.is_optional);
    let of_numbers = match notation.takes_numbers() {
        true => Some(fit(wanted.bare.unwrap_or("1"))?),
        false if may_have_units => None,
        false => return Err(column.lacks_unit()),
    };
    Ok(Field { has_units_in_cells: true, ..Field::new(name, column, about, of_numbers)? })
}

/// A field that gives no target. Text and plain numbers take a cell as it is, but a field that
/// takes anything is told the unit, or it would lose that in silence.
fn plain_field<R: Read>(table: &Table<R>, name: &'static str, about: Description) -> Result<Field> {
    let named = find_plain(&table.columns, name, &|unit| table.lexicon.is_unit(unit))?;
    let column = named.column;
    // Only a target can tell that a suffix is a unit.
    if named.is_by_suffix() {
        return Err(no_column(&table.columns, name));
    }
    let unit = match about.request {
        Request::Several => {
            let message = format!("the field `{name}` holds several values, and a cell holds one");
            return Err(Error::new(ErrorKind::Usage, message));
        }
        Request::Any if table.has_numbers(column.index) || column.unit().is_some() => {
            let survey = table.survey(column.index);
            match survey.verdict {
                Ok(found) => found.unit.map(|(_, unit)| unit),
                Err(_) if survey.text.is_none() || survey.is_in_cells => None,
                Err(_) if survey.meanings.is_empty() && !table.has_numbers(column.index) => None,
                Err(doubt) => {
                    let remedy = Remedy::Unit(column.name().into());
                    return Err(column
                        .blame(Error::new(ErrorKind::Ambiguous, doubt))
                        .with_remedy(remedy));
                }
            }
        }
        _ => None,
    };
    let has_units_in_cells = unit.is_none() && column.unit_in_cells(&table.lexicon).is_some();
    Ok(Field { has_units_in_cells, ..Field::new(name, column, about, unit)? })
}
