//! Typed values as stored text, which reads back bit for bit.

use super::shape::round;
use super::{Float, Shape, parse};
use crate::Registry;
use crate::algebra::Amount;
use crate::base::error::{Error, ErrorKind, Result};
use crate::catalog::UnitExpr;
use crate::number::{Exact, shortest_text};
use crate::reading::{self, Argument};

/// How the values of one field are read and written.
#[derive(Clone, Copy)]
pub struct Notation<'a> {
    /// The units that may be read.
    pub registry: &'a Registry,
    /// The field's dimension.
    pub shape: Shape,
    /// The unit to write in, if not the dimension's usual one.
    pub written: Option<&'a str>,
    /// The unit of a number that has none.
    pub bare: Option<&'a str>,
}

impl Notation<'_> {
    /// Reads a value in base units. Unlike [`parse`], it takes `inf`, `-inf` and `NaN`.
    pub fn read<T: Float>(&self, text: &str) -> Result<T> {
        let (number, unit) = text.split_once(' ').unwrap_or((text, ""));
        let value = match number {
            "inf" => f64::INFINITY,
            "-inf" => f64::NEG_INFINITY,
            "NaN" => f64::NAN,
            _ if self.bare.is_none() => return parse(self.registry, text, self.shape),
            _ => return round(&self.exact(text)?).map_err(|error| error.at(text, 0..text.len())),
        };
        let unit = self.bare.filter(|_| unit.trim().is_empty()).unwrap_or(unit);
        let unit = Argument::unit(self.registry.catalog(), unit, true)?;
        let (one, _) = reading::fit_dimension(self.registry.reader(), unit, &self.shape.wanted())?;
        // A level of minus infinity is that of zero.
        Ok(T::narrow(if one.unit.measure.is_level() && value < 0.0 { 0.0 } else { value }))
    }

    /// The shortest text in the written unit that [`read`](Self::read) turns into `value`.
    pub fn write<T: Float>(&self, value: T) -> Result<String> {
        let wide: f64 = value.into();
        let is_same = |other: Result<T>| other.is_ok_and(|x| x.into().to_bits() == wide.to_bits());
        let number = |unit: &UnitExpr| {
            let measure = &unit.measure;
            if !wide.is_finite() || (T::IS_DOUBLE && measure.is_base()) {
                return Some(shortest_text(wide));
            }
            measure.reading_of(&Exact::from_bits(wide)).ok()?.shortest_text_that(|reading| {
                is_same(measure.to_base(reading).and_then(|base| round(&base)))
            })
        };
        let unit = self.written_unit()?;
        if let Some(text) = number(&unit).map(|number| self.join(&number, &unit))
            && (wide.is_nan() || is_same(self.read(&text)))
        {
            return Ok(text);
        }
        // No reading on a scale with an offset is minus zero in base units, and zero has no level.
        let unit = self.shape.coherent_unit(self.registry.catalog())?;
        let text = number(&unit).map(|number| self.join(&number, &unit));
        text.filter(|text| is_same(self.read(text))).ok_or_else(|| {
            Error::new(
                ErrorKind::Definition,
                format!("no text reads back as this {}", self.words()),
            )
        })
    }

    /// The exact value of `text` in base units.
    pub(super) fn exact(&self, text: &str) -> Result<Exact> {
        Ok(self.fit(text)?.1)
    }

    /// The amount that `text` says, and its value in base units.
    pub(super) fn fit(&self, text: &str) -> Result<(Amount, Exact)> {
        let (catalog, shape) = (self.registry.catalog(), self.shape);
        let argument = Argument::quantity(catalog, text, true)?;
        match self.bare {
            Some(unit) if argument.is_bare() => {
                let amount =
                    Amount { unit: shape.unit(catalog, unit)?, ..argument.amount(catalog)? };
                amount.base_value().map(|base| (amount, base))
            }
            _ => reading::fit_dimension(self.registry.reader(), argument, &shape.wanted()),
        }
    }

    pub(super) fn written_unit(&self) -> Result<UnitExpr> {
        let catalog = self.registry.catalog();
        let unit = match self.written {
            Some(unit) => self.shape.unit(catalog, unit)?,
            None => self.shape.usual_unit(catalog)?,
        };
        match self.bare {
            // A plain number would be read back in the unit of bare ones.
            Some(bare) if unit.factors.is_empty() => catalog.unit(bare),
            _ => Ok(unit),
        }
    }

    /// A number and its unit, as typed quantities print them.
    pub(super) fn join(&self, number: &str, unit: &UnitExpr) -> String {
        let unit = unit.text(self.registry.catalog());
        match unit.strip_prefix('1') {
            // CSV would take `-0` for an integer, and lose the sign.
            Some("") if number == "-0" => "-0.0".to_owned(),
            Some("") => number.to_owned(),
            Some(below) if below.starts_with('/') => format!("{number} {below}"),
            _ => format!("{number} {unit}"),
        }
    }

    /// The dimension, in words.
    pub fn words(&self) -> String {
        self.shape.words(self.registry.catalog())
    }

    /// Whether a number needs no unit.
    pub fn takes_numbers(&self) -> bool {
        self.bare.is_some() || self.shape.signature().is_none()
    }

    /// Text that can be read.
    pub fn example(&self) -> String {
        self.written_unit().map_or_else(|_| "5".to_owned(), |unit| self.join("5", &unit))
    }

    /// What can be read, in words that follow "expected".
    pub fn expected(&self) -> String {
        let example = self.example();
        let text = if self.shape.signature().is_none() {
            format!("a plain number, or text such as \"{example}\"")
        } else {
            format!("{} as text with a unit, such as \"{example}\"", self.words())
        };
        match self.bare {
            Some(unit) => format!("{text}; a bare number is in {unit}"),
            None => text,
        }
    }
}
