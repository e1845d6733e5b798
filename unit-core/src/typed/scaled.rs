//! A unit that is chosen at run time, perhaps with a number before it, as in `100 ft`.

use super::stored_count::in_full;
use super::{Notation, Shape, key, unit_words};
use crate::algebra::Amount;
use crate::api::calculator::meanings;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::number::Exact;
use crate::reading::{self, Argument};
use crate::syntax::Cursor;
use crate::{DynUnit, Registry};
use std::fmt;

/// So many of a unit. The number stays apart from it, since `0.1 °C` and `0.1 dBm` scale the
/// reading, and are no products.
#[derive(Clone)]
pub struct ScaledUnit {
    pub(super) multiple: Exact,
    /// The unit without the number.
    pub unit: DynUnit,
}

impl From<DynUnit> for ScaledUnit {
    fn from(unit: DynUnit) -> Self {
        Self { multiple: Exact::ONE, unit }
    }
}

impl ScaledUnit {
    /// Reads a unit that must have a dimension. For a difference, a scale stands for its steps.
    pub fn fit(registry: &Registry, text: &str, shape: Shape) -> Result<Self> {
        let (catalog, (multiple, name)) = (registry.catalog(), split(text)?);
        let fit = |shape: Shape| {
            let argument = Argument::unit(catalog, &name, true)?;
            let fitted = reading::fit_dimension(registry.reader(), argument, &shape.wanted());
            fitted.map(|(one, _)| one.unit)
        };
        let may_be_steps =
            !shape.is_point && shape.key < key::POINT && catalog.has_points(&shape.signature());
        let as_point = Shape { is_point: true, key: key::PLAIN, ..shape };
        let unit = fit(shape).or_else(|error| {
            let scale = may_be_steps.then(|| fit(as_point).ok()).flatten();
            scale.map(|scale| scale.difference(catalog)).ok_or(error)
        })?;
        Ok(Self { multiple, unit: DynUnit { registry: registry.clone(), unit } })
    }

    /// Each unit that a text could be with no target, the first reading first.
    pub fn meanings(registry: &Registry, text: &str) -> Result<Vec<Self>> {
        let (multiple, name) = split(text)?;
        let units = meanings(registry, &name)?.into_iter();
        Ok(units.map(|unit| Self { multiple: multiple.clone(), unit }).collect())
    }

    /// Reads two units as they fit each other. If either is a difference, both are.
    pub fn pair(registry: &Registry, from: &str, to: &str) -> Result<[Self; 2]> {
        let ((from_multiple, from_name), (to_multiple, to_name)) = (split(from)?, split(to)?);
        let solved = reading::convert_value(registry.reader(), &Exact::ONE, &from_name, &to_name);
        let scaled = |multiple, one: &Amount| Self {
            multiple,
            unit: DynUnit { registry: registry.clone(), unit: one.unit.clone() },
        };
        let as_differences = || {
            let units = [from, to].map(|text| Self::meanings(registry, text).unwrap_or_default());
            let steps = units.iter().filter_map(|units| units.first());
            let shapes = steps.filter_map(|steps| Shape::of(&steps.unit).ok());
            // Any other refusal stands, such as that of `psid` for `psig`.
            let is_steps = |shape: &Shape| {
                !shape.is_point && registry.catalog().has_points(&shape.signature())
            };
            shapes.filter(is_steps).find_map(|shape| {
                Some([Self::fit(registry, from, shape).ok()?, Self::fit(registry, to, shape).ok()?])
            })
        };
        match solved {
            Ok(found) => Ok([
                scaled(from_multiple, &found.amounts[0]),
                scaled(to_multiple, &found.amounts[1]),
            ]),
            Err(error) => as_differences().ok_or(error),
        }
    }

    /// The unit that a quantity's text is in, which is that of its first part.
    pub fn of_quantity(notation: &Notation<'_>, text: &str) -> Result<Self> {
        let unit = notation.fit(text)?.0.unit;
        Ok(DynUnit { registry: notation.registry.clone(), unit }.into())
    }

    /// The unit that a field is written in.
    pub fn written(notation: &Notation<'_>) -> Result<Self> {
        Ok(DynUnit { registry: notation.registry.clone(), unit: notation.written_unit()? }.into())
    }

    /// The unit that a dimension or a kind prints in.
    pub fn usual(registry: &Registry, shape: Shape) -> Result<Self> {
        Self::written(&Notation { registry, shape, written: None, bare: None })
    }

    /// The number before the unit, if there is one.
    pub fn multiple(&self) -> Option<f64> {
        (!self.multiple.is_one()).then(|| self.multiple.to_f64_saturating())
    }

    /// The same unit with the number inside it. A level keeps its number outside.
    pub fn merged(&self) -> DynUnit {
        let mut merged = self.unit.clone();
        let measure = &mut merged.unit.measure;
        if !measure.is_level() {
            measure.factor = measure.factor.mul(&self.multiple);
            measure.offset = measure.offset.as_ref().map(|offset| offset.div(&self.multiple));
        }
        merged
    }

    /// Its name in words, and the plural of that. A number is followed by the plural in both.
    pub fn words(&self) -> [String; 2] {
        // A second reading such as `F` has no words of its own, and the name that it stands for has.
        let exact = self.unit.registry.unit(&self.unit.to_string());
        let [name, plural] = unit_words(exact.as_ref().unwrap_or(&self.unit));
        if self.multiple.is_one() {
            return [name, plural];
        }
        let words = format!("{} {plural}", digits(&self.multiple)).trim_end().to_owned();
        [words.clone(), words]
    }

    /// The unit as it is written after a number, where `1/s` would make a mixed fraction.
    pub fn after_number(&self) -> String {
        let text = self.unit.to_string();
        let rest = text.strip_prefix('1').filter(|rest| rest.is_empty() || rest.starts_with('/'));
        rest.unwrap_or(&text).to_owned()
    }

    /// The text of the quantity that is `count` of this unit.
    pub(super) fn times(&self, count: &Exact) -> String {
        let registry = &self.unit.registry;
        let notation = Notation { registry, shape: Shape::PLAIN, written: None, bare: None };
        notation.join(&digits(&count.mul(&self.multiple)), &self.unit.unit)
    }
}

/// All the digits of a number that was read from decimal text.
fn digits(number: &Exact) -> String {
    let every_digit = || number.shortest_text_that(|digits| digits.sub(number).is_zero());
    in_full(number).or_else(every_digit).unwrap_or_else(|| number.to_f64_saturating().to_string())
}

/// The number before a unit, or else one, and the text of the unit.
fn split(text: &str) -> Result<(Exact, String)> {
    let text = text.trim();
    let is_reciprocal =
        text.strip_prefix('1').is_some_and(|rest| rest.trim_start().starts_with('/'));
    if is_reciprocal || !text.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
        return Ok((Exact::ONE, text.to_owned()));
    }
    let mut cursor = Cursor::new(text)?;
    let number = cursor.number()?;
    let multiple = number.exact(text);
    if multiple.is_zero() || number.fraction.is_some() || multiple.to_f64().is_err() {
        let message = format!("{} cannot scale a unit", Quoted(&text[..cursor.at]));
        return Err(Error::new(ErrorKind::OutOfRange, message)
            .at(text, 0..cursor.at)
            .with_help("the number before a unit is a decimal above zero, as in `100 ft`"));
    }
    // Statistics write `1.000 t` for a thousand tonnes, and laboratories `10E9/L` for `10^9/L`.
    let written = &text[..cursor.at];
    if written.ends_with(".000") || written.starts_with("10e") || written.starts_with("10E") {
        let message = format!("{} before a unit has two meanings", Quoted(written));
        return Err(Error::new(ErrorKind::Ambiguous, message)
            .at(text, 0..cursor.at)
            .with_help("write the number as in `1000` or `1e9`"));
    }
    let rest = text[cursor.at..].trim_start();
    let name = rest.strip_prefix(['*', '·', '×']).unwrap_or(rest).trim_start();
    Ok((multiple, if name.starts_with('/') { format!("1{name}") } else { name.to_owned() }))
}

impl PartialEq for ScaledUnit {
    fn eq(&self, other: &Self) -> bool {
        self.merged() == other.merged()
            && (!self.unit.is_level() || self.multiple.sub(&other.multiple).is_zero())
    }
}

/// The tidy text, which reads back as the same unit.
impl fmt::Display for ScaledUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.multiple.is_one() {
            true => self.unit.fmt(f),
            false => f.pad(&self.times(&Exact::ONE)),
        }
    }
}

impl fmt::Debug for ScaledUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
