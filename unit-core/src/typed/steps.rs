//! The step of a whole-number quantity, such as the `50 mV` of `Qty![50 mV, u16]`.

use super::Shape;
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::catalog::{Catalog, Factor, UnitExpr};
use crate::number::Exact;
pub use crate::number::Rational;
use crate::{DynQuantity, DynUnit, Registry};

/// The most bytes in the text of a step's unit.
const MAX_SYMBOL: usize = 64;

/// What the type of a step is made from.
pub struct Step {
    /// Its dimension.
    pub shape: Shape,
    /// Its size in base units.
    pub size: Rational,
    /// Where a count of zero lies, in base units.
    pub zero: Rational,
    /// How many of its unit it is. This has no power of ten or of π.
    pub multiple: Rational,
    /// Its unit as it is written after a number, in symbols.
    pub symbol: String,
    /// For a point on a scale, the same for the difference between two.
    pub difference: Option<String>,
}

impl Step {
    /// Reads a unit, or a number and a unit.
    pub fn read(registry: &Registry, text: &str) -> Result<Self> {
        let catalog = registry.catalog();
        let (number, unit) = number_and_unit(registry, text)?;
        let refuse = |fault: &str| refusal(text, &format!("cannot be a step: {fault}"));
        if number.is_zero() || number.is_negative() {
            return Err(refuse("a step is more than zero"));
        }
        if unit.is_level() {
            return Err(refuse("the steps of a level are not all of one size"));
        }
        let (shape, measure) = (Shape::of(&unit)?, &unit.unit.measure);
        let parts = |value: &Exact| {
            value.to_rational().ok_or_else(|| refuse("it is irrational, or has too many digits"))
        };
        let (size, named) = (number.mul(&measure.factor), without_numbers(catalog, &unit.unit)?);
        let multiple = parts(&size.div(&named.measure.factor))?;
        if (multiple.ten, multiple.pi) != (0, 0) {
            return Err(refuse("its number has too many digits"));
        }
        let symbol = in_symbols(catalog, &named);
        let is_point = shape.is_point || shape.key != super::key::PLAIN;
        let difference = is_point.then(|| in_symbols(catalog, &named.difference(catalog)));
        if symbol.len().max(difference.as_ref().map_or(0, String::len)) > MAX_SYMBOL {
            return Err(refuse(&format!("its unit is longer than {MAX_SYMBOL} bytes")));
        }
        let (size, zero) = (parts(&size)?, parts(&measure.to_base(&Exact::ZERO)?)?);
        Ok(Self { shape, size, zero, multiple, symbol, difference })
    }
}

/// A number in front makes the text a quantity, which is how `0.01 °C` can be a point on a scale.
fn number_and_unit(registry: &Registry, text: &str) -> Result<(Exact, DynUnit)> {
    let as_unit = || registry.unit(text).map(|unit| (Exact::ONE, unit));
    if !text.trim_start().starts_with(|c: char| c.is_ascii_digit() || matches!(c, '-' | '.')) {
        return as_unit();
    }
    match super::literal(registry, text) {
        Ok(quantity) => Ok((quantity.exact, quantity.unit)),
        Err(error) => as_unit().map_err(|_| error),
    }
}

/// The `V` of `V/4096`.
fn without_numbers(catalog: &Catalog, unit: &UnitExpr) -> Result<UnitExpr> {
    let mut names = unit.factors.clone();
    names.retain(|(factor, _)| matches!(factor, Factor::Name(_)));
    if names.len() == unit.factors.len() {
        Ok(unit.clone())
    } else {
        UnitExpr::product(catalog, names)
    }
}

/// A unit's text with the first symbol of each name, so that `millivolts` and `mV` give one type.
fn in_symbols(catalog: &Catalog, unit: &UnitExpr) -> String {
    let (names, mut unit) = (&catalog.names, unit.clone());
    for (factor, _) in &mut unit.factors {
        let Factor::Name(name) = factor else { continue };
        let stem = names.symbol(name.unit);
        let symbol = match names.prefix_of(*name) {
            Some(prefix) => names.with_prefix(stem, names.symbol(prefix).spelling),
            None => Some(stem),
        };
        // Another unit may have taken the symbol, as the metric horsepower has `PS`.
        let reads_back = |symbol: &_| {
            let read = names.find(names.written(*symbol).as_bytes(), names.root());
            read.is_some_and(|read| names.same_unit(read, *symbol))
        };
        *name = symbol.filter(reads_back).unwrap_or(*name);
    }
    let text = unit.text(catalog);
    let after_one = text.strip_prefix('1').filter(|rest| rest.is_empty() || rest.starts_with('/'));
    after_one.unwrap_or(&text).to_owned()
}

/// The value of a literal in base units, unless it is irrational or has too many digits.
pub fn base_rational(quantity: &DynQuantity) -> Option<Rational> {
    quantity.base_value().ok()?.to_rational()
}

/// The error for text that is understood, but whose value will not do. `fault` follows the text.
pub fn refusal(text: &str, fault: &str) -> Error {
    Error::new(ErrorKind::OutOfRange, format!("{} {fault}", Quoted(text.trim())))
        .at(text, 0..text.len())
}
